"""What an outsider can do: a question of their own, stock CrossHair and stock Coq."""

import hashlib
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from equisum._core import reductions
from equisum_proofs.claims import stock
from equisum_proofs.claims.steps.walk import QUESTIONS
from equisum_proofs.trusted.coq import sources
from equisum_proofs.trusted.language.reflection import postconditions
from equisum_proofs.trusted.runner.coverage import functions_in
from processes import ROOT, python, user_environment

HEADING = "from icontract import ensure, require\nfrom equisum_spec.instance import is_instance\n"
# A premise, a conclusion and a body, with the status that they earn.
GUESSES = {
    "true": ("is_instance(n, k, t) and t < 2 * n", "4 * k > n + 1", "pass", "proved"),
    "false": ("is_instance(n, k, t)", "2 * k <= n", "pass", "failed"),
    "false_far_out": ("n >= 1", "n != 10**40", "pass", "failed"),
    "vacuous": ("is_instance(n, k, t) and 2 * k > n + 1", "n == 0", "pass", "unknown"),
    "small": ("1 <= n <= 10**100", "n != 0", "pass", "bounded"),
    "rejected": ("n >= 1", "n >= 1", "print(n)", "unknown"),
    "untyped": ("n >= 1", "~(n == 77)", "pass", "unknown"),
}


def audit(*arguments, **options):
    return python("-m", "equisum_proofs", *arguments, **options)


def source(*names):
    return HEADING + "".join(
        "@require(lambda n, k, t: {})\n@ensure(lambda n, k, t: {})\n".format(*GUESSES[name])
        + f"def {name}(n: int, k: int, t: int) -> None:\n    {GUESSES[name][2]}\n"
        for name in names
    )


def test_each_guess_gets_the_status_that_it_earns(tmp_path):
    (tmp_path / "my-guesses.py").write_text(source(*GUESSES))
    process = audit("--file", "my-guesses.py", "--json", "a.json", "--html", "a.html", cwd=tmp_path)
    report = json.loads((tmp_path / "a.json").read_text())
    assert process.returncode == 1
    assert {each["id"]: each["status"] for each in report["claims"]} == {
        name: guess[-1] for name, guess in GUESSES.items()
    }
    replay = report["claims"][1]["counterexample"]["replay"]
    assert "ViolationError" in python("-c", replay, cwd=tmp_path).stderr
    digest = hashlib.sha256((tmp_path / "my-guesses.py").read_bytes()).hexdigest()
    assert report["sources"]["my-guesses.py"] == digest


@pytest.mark.parametrize("name", ["mine.py", "colorsys.py"])
def test_a_true_guess_passes_and_shows_its_premise(name, tmp_path):
    (tmp_path / name).write_text(source("true"))
    process = audit("--file", tmp_path / name)
    assert process.returncode == 0
    assert "given is_instance(n, k, t) and t < 2 * n" in process.stdout


@pytest.mark.parametrize(
    "rest",
    [
        "class Box:\n    @ensure(lambda result: False)\n    def f(self) -> int:\n        return 1",
        source("false") + "del false",
    ],
)
def test_a_contract_that_is_not_checked_is_no_pass(rest, tmp_path):
    (tmp_path / "mine.py").write_text(source("true") + rest)
    process = audit("--file", "mine.py", cwd=tmp_path)
    assert (process.returncode, "is not checked" in process.stdout) == (1, True)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("mine.py", "x = 1", "no function in it has a contract"),
        ("mine.py", "def (", "SyntaxError"),
        ("mine.py", "\nraise SystemExit(0)", "SystemExit at line 2"),
        ("sys.py", source("true"), "rename the file"),
        ("mine.txt", source("true"), "must end in .py"),
    ],
)
def test_a_file_that_cannot_be_checked(name, text, cause, tmp_path):
    (tmp_path / name).write_text(text)
    process = audit("--file", tmp_path / name)
    assert (process.returncode, process.stdout) == (2, "")
    assert cause in process.stderr and "Traceback" not in process.stderr


def test_the_readme_s_line_for_stock_crosshair_confirms_every_condition(tmp_path):
    (line,) = re.findall(
        r"^\.venv/bin/(crosshair .*)", (ROOT / "README.md").read_text("utf-8"), re.M
    )
    program, *arguments = shlex.split(line)
    command = [Path(sys.executable).with_name(program), *arguments]
    said = subprocess.run(
        command, cwd=tmp_path, env=user_environment(), capture_output=True, encoding="utf-8"
    )
    sound = [each.obligations[0] for each in QUESTIONS if each.expected == "proved"]
    functions = [*sound, *functions_in(reductions), *functions_in(stock)]
    expected = ["Confirmed over all paths."] * sum(len(postconditions(f)) for f in functions)
    assert [each.partition(" info: ")[2] for each in said.stdout.splitlines()] == expected
    assert (said.returncode, said.stderr) == (0, "")
    files = {sys.modules[each.__module__].__file__ for each in functions}
    assert not any("specs_complete" in Path(each).read_text("utf-8") for each in files)


def test_the_export_needs_no_coq_and_keeps_what_is_there(tmp_path):
    assert audit("--export", "a/b", cwd=tmp_path, env={"PATH": ""}).returncode == 0
    written = {each.name: each.read_text("utf-8") for each in (tmp_path / "a/b").iterdir()}
    assert {"Makefile", "README.md", "_CoqProject"} < written.keys()
    assert all(written[f"{name}.v"] == text for name, text in sources.project().items())
    above = re.findall(r"^(.*)\n(?:Definition|Fixpoint|Record) ", written["Shipped.v"], re.M)
    assert above and all(re.fullmatch(r"\(\* equisum\S+\.py:\d+ \*\)", each) for each in above)
    refusal = audit("--export", "a", cwd=tmp_path)
    assert (refusal.returncode, "not empty" in refusal.stderr) == (2, True)
    assert [each.name for each in (tmp_path / "a").iterdir()] == ["b"]


@pytest.mark.coq
@pytest.mark.parametrize(
    ("proof", "passes"), [("Proof. reflexivity. Qed.", True), ("Admitted.", False), ("Qed.", False)]
)
def test_make_prints_the_assumptions_and_fails_on_any(proof, passes, tmp_path):
    modules = {
        "Paper": "Definition truth : Prop := 1 = 1.",
        "Proofs": f"From Equisum Require Paper.\nTheorem truth : Paper.truth.\n{proof}",
    }
    sources.export(sources.with_checks(modules), tmp_path)
    for _ in ("afresh", "again"):
        made = subprocess.run(["make", "-j2"], cwd=tmp_path, capture_output=True, text=True)
        assert (made.returncode == 0) == passes
        assert ("truth: Closed under the global context" in made.stdout) == passes
