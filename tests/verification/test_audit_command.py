"""The options of `equisum-audit`, and the machines that it must run on."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from equisum_proofs.register import CLAIMS
from equisum_proofs.report.command import cli
from equisum_proofs.trusted.coq import tools
from processes import audit_command, python, user_environment


@pytest.mark.coq
@pytest.mark.long
def test_both_checkers_prove_a_lemma():
    assert "(crosshair, coq)" in audit_command("lemma-2.2", "--coq").stdout.splitlines()[0]


@pytest.mark.long
def test_without_the_flag_coq_s_part_is_not_claimed(tmp_path):
    process = audit_command("figure-3-mended", "--json", "a.json", cwd=tmp_path)
    (claim,) = json.loads((tmp_path / "a.json").read_text())["claims"]
    assert (process.returncode, claim["status"], claim["checkers"]) == (0, "bounded", ["crosshair"])
    assert "second checker did not run" in process.stdout
    assert ("install Coq" in process.stdout) == (not tools.compiler())


@pytest.mark.parametrize("encoding", ["cp1252", pytest.param("ascii", marks=pytest.mark.long)])
def test_no_verdict_depends_on_the_console(encoding):
    command = [sys.executable, "-m", "equisum_proofs", "corollary-4.2"]
    environment = user_environment(PYTHONIOENCODING=encoding, PYTHONUTF8="0", LC_ALL="C")
    assert subprocess.run(command, env=environment, capture_output=True).returncode == 0


@pytest.mark.long
def test_one_claim_runs_only_what_it_needs_and_with_contracts_on(tmp_path):
    options = {"flags": ["-O"], "env": {"PYTHONOPTIMIZE": "2"}, "cwd": tmp_path}
    process = audit_command("lemma-2.2", "--json", "a.json", "--jobs", 1, **options)
    assert process.returncode == 0
    assert "def even_meander_sums_to_t" in process.stdout
    (claim,) = json.loads((tmp_path / "a.json").read_text())["claims"]
    assert claim["id"] == "lemma-2.2"
    assert not any("odd" in each["function"] for each in claim["obligations"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["lemma4.4"], "nearest ids are lemma-4.4"),
        (["--steps", "3.9"], "no step, section or claim"),
        (["--accept", "tested"], "goes with --file"),
        (["--bound", "0"], "--bound"),
        (["--jobs", "0"], "--jobs"),
        (["--html", "no/such/folder.html"], "cannot write"),
    ],
)
def test_bad_usage(run, arguments, message):
    result = run(arguments, program=cli)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.long
def test_without_the_extra_it_lists_and_says_what_to_install():
    script = (
        "import sys; sys.modules.update(crosshair=None, hypothesis=None)\n"
        "import equisum_proofs.report.command as m; m.cli()"
    )
    listing = python("-c", script, "--list")
    assert [line.split()[0] for line in listing.stdout.splitlines()[1:]] == list(CLAIMS)
    refusal = python("-c", script)
    assert refusal.returncode == 2
    assert "pip install '.[proofs]'" in refusal.stderr


@pytest.mark.long
def test_one_section_of_the_steps():
    text = audit_command("--steps", "4.1").stdout
    assert set(re.findall(r"^§(\S+)", text, re.M)) == {"4.1"}
    assert "4 steps of the paper: 3 proved, 1 refuted (1 false result)" in text


@pytest.mark.long
def test_one_step_shows_its_premises_and_its_source():
    text = audit_command("--steps", "subtraction").stdout
    assert all(each in text for each in ("n + 1 ≥ 4k", "def subtraction(", "n=4, k=1, t=8"))
    assert "true of every instance" in text and "refuted" not in text.splitlines()[0]


@pytest.mark.long
def test_a_module_in_the_working_folder_hides_nothing(tmp_path):
    (tmp_path / "numbers.py").write_text("raise SystemExit(3)")
    program = Path(sys.executable).with_name("equisum-audit")
    assert subprocess.run([program, "corollary-4.2"], cwd=tmp_path).returncode == 0


def test_a_long_temporary_folder_stops_nothing(tmp_path):
    (folder := tmp_path / ("t" * 84)).mkdir()
    process = audit_command("lemma-2.2", env={"TMPDIR": str(folder)})
    assert (process.returncode, process.stderr) == (0, "")
