"""The guards around Coq, and how its proofs take changes to the code."""

import os
import re
import shutil
import subprocess

import bogus
import pytest

from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted.coq import checker, project, tools
from equisum_proofs.trusted.coq.contracts import theorem_of
from equisum_proofs.trusted.theorems import coq_project
from mutation.mutants import rewritten
from mutation.run import coq_failures
from processes import python

STATEMENTS = "Definition claim : Prop := 1 = 2.\nDefinition truth : Prop := 1 = 1."
OPENING = "From Equisum Require Paper.\n"
HONEST = f"{OPENING}Theorem truth : Paper.truth.\nProof. reflexivity. Qed."


def verdict_on(proofs, name="claim", seconds=60):
    whole = project.Project({"Paper": STATEMENTS}, {"Proofs": proofs}, [name])
    return checker.check(whole, 2, seconds).theorems[name]


def test_the_register_names_every_statement():
    whole = coq_project(CLAIMS.values())
    assert sorted(project.theorems_in(whole.statements)) == sorted(set(whole.theorems))


def test_every_proved_claim_and_false_result_has_a_theorem():
    for claim in CLAIMS.values():
        if claim.expected == "proved" or (claim.finding and claim.finding.kind == "false"):
            assert claim.theorems, claim.id


@pytest.mark.long
def test_without_coq_the_flag_says_what_to_install(tmp_path):
    process = python("-m", "equisum_proofs", "--coq", env={"PATH": str(tmp_path)})
    assert (process.returncode, process.stdout) == (2, "")
    assert "opam install rocq-prover" in process.stderr


@pytest.mark.parametrize(
    ("present", "compiler", "install"),
    [
        ("apt-get make coqc coqchk coqdep", ["coqc"], "apt-get install"),
        ("brew make rocq", ["rocq", "compile"], "brew install rocq"),
        ("coqc", None, "opam install"),
    ],
)
def test_the_programs_and_the_advice_fit_the_system(present, compiler, install, monkeypatch):
    monkeypatch.setattr(tools.shutil, "which", lambda name: name in present.split())
    assert tools.compiler() == compiler
    assert install in tools.install_command()


@pytest.mark.coq
def test_an_honest_proof_passes():
    assert verdict_on(HONEST, "truth") is None


@pytest.mark.coq
def test_a_theorem_that_is_missing_or_says_something_else():
    assert "the_missing_statement" in verdict_on(HONEST, "unheard_of").message
    assert "the_missing_proof_of_claim" in verdict_on(HONEST).message
    assert (
        "expected to have type"
        in verdict_on("Theorem claim : 2 = 2. Proof. reflexivity. Qed.").message
    )


@pytest.mark.coq
def test_a_theorem_missing_from_the_output(monkeypatch):
    def without_the_question(*arguments, whole=project._check):
        return whole(*arguments).partition("Print")[0]

    monkeypatch.setattr(project, "_check", without_the_question)
    assert "did not report" in verdict_on(HONEST, "truth").message


@pytest.mark.coq
def test_a_stale_build_is_never_used(tmp_path, monkeypatch):
    for root, name, text in (("Equisum", "Paper", STATEMENTS), ("Evidence", "Proofs", HONEST)):
        (library := tmp_path / root).mkdir()
        (library / f"{name}.v").write_text(text)
        roots = ["-Q", tmp_path / "Equisum", "Equisum", "-Q", library, root]
        subprocess.run([*tools.compiler(), *roots, f"{name}.v"], cwd=library, check=True)
    monkeypatch.setenv(
        "COQPATH", os.pathsep.join(filter(None, [str(tmp_path), os.getenv("COQPATH")]))
    )
    monkeypatch.chdir(library)
    failure = verdict_on(HONEST.replace("reflexivity", "discriminate"), "truth")
    assert failure.place == "truth at Proofs.v:3"


@pytest.mark.coq
def test_a_time_out_is_no_pass():
    endless = HONEST.replace("Proof.", "Proof. do 100000 do 100000 idtac.")
    assert "timed out" in verdict_on(endless, "truth", seconds=1).message


@pytest.mark.coq
def test_coqchk_has_the_last_word(monkeypatch):
    def on_a_damaged_file(folder, *arguments, make=tools.make):
        if "recheck" in arguments:
            shutil.copy(folder / "statements/Paper.vo", folder / "evidence/Proofs.vo")
        return make(folder, *arguments)

    monkeypatch.setattr(tools, "make", on_a_damaged_file)
    assert verdict_on(HONEST, "truth").place == "coqchk"


@pytest.mark.skipif(os.name != "posix", reason="it needs a shell script")
def test_an_untried_version_is_named(monkeypatch, tmp_path):
    (tmp_path / "coqc").write_text("#!/bin/sh\necho The Rocq Prover, version 9.9\n")
    (tmp_path / "coqc").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert tools.version().startswith("9.9 (untried")


HARMLESS = [
    ("_core/phases.py", "IndexMap(2 * pairs + 1, 2)", "IndexMap(1 + pairs * 2, 2)"),
    (
        "_core/bands.py",
        "min(column, band.width - 1 - column)",
        "min(band.width - (column + 1), column)",
    ),
    (
        "_core/index_maps.py",
        "(i + index_map.offset) // index_map.scale",
        "(index_map.offset + i) // index_map.scale",
    ),
    ("_core/reductions.py", "2 * (k - n) + t - 1", "t + 2 * k - 2 * n - 1"),
    ("_core/packing.py", "if t >= 2 * n:", "if not n + n > t:"),
    ("_core/nearest.py", "n + 1 >= 4 * k", "4 * k - 1 <= n"),
    ("_core/lookups.py", "x <= layer.band.top", "layer.band.top >= x"),
    ("_core/plans.py", "while subproblem.n > 0:", "while 1 <= subproblem.n:"),
    ("paper.py", "2 * k * i - (j - 1),", "1 - j + 2 * i * k,"),
    ("_core/choices.py", "if t > 0:", "if 1 <= t:"),
    ("_core/rounds.py", "return k - 1 - j\n", "last = k - 1\n        return last - j\n"),
]


@pytest.mark.coq
@pytest.mark.long
def test_the_proofs_survive_harmless_edits():
    """This is also the control for the faults below, which run the same way."""
    assert coq_failures([rewritten(file, "", old, new) for file, old, new in HARMLESS]) == []


@pytest.mark.coq
@pytest.mark.long
@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        (
            "_core/bands.py",
            "(place // count) + column",
            "(place // count) + column + (1 if band.top > 10**30 else 0)",
        ),
        (
            "_core/lookups.py",
            "x <= layer.band.top",
            "x <= layer.band.top + (1 if x > 10**9 else 0)",
        ),
        ("_core/lookups.py", "return total", "return total + (1 if j > 10**30 else 0)"),
    ],
)
def test_coq_alone_refuses_a_fault_at_huge_n(file, old, new):
    (failure,) = coq_failures([rewritten(file, "", old, new)], theorems=["same_size"])
    assert re.fullmatch(r"\S+ at (?!Shipped)\w+\.v:\d+", failure["place"])
    assert "Error" in failure["message"]


@pytest.mark.coq
@pytest.mark.long
@pytest.mark.parametrize("where", ["10**4 < {} < 10**6", "{} > 10**30"])
@pytest.mark.parametrize(
    ("claim", "file", "old", "size"),
    [
        ("tiers", "_core/gaps.py", "own_s - own_y - high + lowered", "size"),
        ("consecutive-sums", "_core/consecutive.py", "t + i - high", "top"),
    ],
)
def test_coq_refuses_a_construction_that_is_wrong_at_large_n(claim, file, old, size, where):
    fault = rewritten(file, "", old, f"{old} + (1 if {where.format(size)} else 0)")
    (failure,) = coq_failures([fault], 1, CLAIMS[claim].theorems[:1])
    assert re.fullmatch(r"\S+ at (Gaps|Consecutive)\.v:\d+", failure["place"])


@pytest.mark.coq
@pytest.mark.parametrize("function", [bogus.false_lemma, bogus.second_condition_false])
@pytest.mark.long
def test_coq_refuses_a_false_contract(function):
    whole = project.project_of({"Guess": [function]})._replace(theorems=[theorem_of(function)])
    run = checker.check(whole, 2)
    assert "Error" in run.theorems[theorem_of(function)].message
