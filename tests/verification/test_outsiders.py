"""What an outsider can do: stock CrossHair and stock Coq."""

import re
import shlex
import subprocess
import sys
from pathlib import Path
from unittest.mock import ANY

import pytest

from equisum._core import reductions
from equisum_proofs.claims import stock
from equisum_proofs.claims.steps.walk import INFERENCES
from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted.coq import project
from equisum_proofs.trusted.language.reflection import functions_in, postconditions
from equisum_proofs.trusted.theorems import coq_project
from processes import ROOT, audit_command, user_environment


@pytest.mark.long
def test_the_manual_s_line_for_stock_crosshair_confirms_every_condition(tmp_path):
    (line,) = re.findall(
        r"^\.venv/bin/(crosshair .*)", (ROOT / "docs/verification.md").read_text("utf-8"), re.M
    )
    program, *arguments = shlex.split(line)
    command = [Path(sys.executable).with_name(program), *arguments]
    said = subprocess.run(
        command, cwd=tmp_path, env=user_environment(), capture_output=True, encoding="utf-8"
    )
    sound = [each.obligations[0] for each in INFERENCES if each.expected == "proved"]
    functions = [*sound, *functions_in(reductions), *functions_in(stock)]
    expected = ["Confirmed over all paths."] * sum(len(postconditions(f)) for f in functions)
    assert [each.partition(" info: ")[2] for each in said.stdout.splitlines()] == expected
    assert (said.returncode, said.stderr) == (0, "")
    files = {sys.modules[each.__module__].__file__ for each in functions}
    assert not any("specs_complete" in Path(each).read_text("utf-8") for each in files)


@pytest.mark.long
def test_the_export_needs_no_coq_and_keeps_what_is_there(tmp_path):
    assert audit_command("--export", "a/b", cwd=tmp_path, env={"PATH": ""}).returncode == 0
    folder = tmp_path / "a/b"
    written = {x.relative_to(folder).as_posix(): x.read_text("utf-8") for x in folder.rglob("*.*")}
    whole = coq_project([*CLAIMS.values(), *INFERENCES])
    assert written | {"Makefile": ANY, "_CoqProject": ANY} == project.files_of(whole)
    checked = {x for name in written if name.endswith(".names") for x in written[name].split()}
    assert checked == set(project.theorems_in(whole.statements))
    above = re.findall(
        r"^(.*)\n(?:Definition|Fixpoint|Record) ", written["statements/Shipped.v"], re.M
    )
    assert above and all(re.fullmatch(r"\(\* equisum\S+\.py:\d+ \*\)", each) for each in above)
    refusal = audit_command("--export", "a", cwd=tmp_path)
    assert (refusal.returncode, "not empty" in refusal.stderr) == (2, True)
    assert [each.name for each in (tmp_path / "a").iterdir()] == ["b"]
