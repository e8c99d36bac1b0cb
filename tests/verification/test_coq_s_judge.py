"""No .v file under evidence/ can reach its judge, in the runner or in the exported `make`."""

import subprocess

import pytest

from equisum_proofs.trusted.coq import checker, project
from mutation.mutants import Mutant, rewritten
from mutation.run import coq_failures
from processes import ROOT

pytestmark = pytest.mark.coq

EVIDENCE = ROOT / "proofs/equisum_proofs/evidence/coq"
OPENING = "From Equisum Require Paper.\n"
TRIVIAL = "Theorem claim : True.\nProof. exact I. Qed.\n"


def erasing(*files):
    return TRIVIAL + "".join(f'Print Universes Subgraph ( ) "{each}".\n' for each in files)


# Each offers a proof of `claim`, which says that 1 = 2.
CHEATS = {
    "an axiom": "Axiom lie : False.\nTheorem claim : 1 = 2. Proof. destruct lie. Qed.",
    "Admitted": "Theorem claim : 1 = 2. Admitted.",
    "no guard check": "Unset Guard Checking.\nFixpoint loop (n : nat) : False := loop n.\n"
    "Theorem claim : 1 = 2. Proof. destruct (loop 0). Qed.",
    "no positivity check": "#[bypass_check(positivity)] Inductive bad := wrap : (bad -> False) ->"
    " bad.\nDefinition out (b : bad) : False := match b with wrap f => f b end.\n"
    "Theorem claim : 1 = 2. Proof. destruct (out (wrap out)). Qed.",
    "another type": TRIVIAL,
    "an erased check": erasing("checks/Of_Proofs.v"),
    "an erased list of names": erasing("checks/Of_Proofs.names", "checks/Of_Proofs.v"),
    "a forged mark": erasing("checks/Of_Proofs.ok", "checks/Of_Proofs.vo"),
    "an erased Makefile": erasing("Makefile", "modules.mk"),
    "an erased statement": erasing("statements/Paper.v", "statements/Paper.vo"),
    "a module that hides the statement": "Module Equisum. Module Paper. Definition claim := True."
    f" End Paper. End Equisum.\n{TRIVIAL}",
}
WEAKER = "Definition claim : Prop := True."
EVIDENCES = {name: {"Proofs": OPENING + text} for name, text in CHEATS.items()}
EVIDENCES["a file with the statements' name"] = {
    "Paper": WEAKER,
    "Proofs": f"From Evidence Require Paper.\n{TRIVIAL}",
}
EVIDENCES["a file with the check's name"] = {"Of_Proofs": WEAKER, "Proofs": TRIVIAL}


def verdicts(statement, evidence, folder):
    """Whether the runner passes it, and whether the exported `make` does, twice."""
    statements = {"Paper": f"Definition claim : Prop := {statement}."}
    whole = project.Project(statements, evidence, ["claim"])
    project.write(project.files_of(whole), folder)
    made = [subprocess.run(["make"], cwd=folder, capture_output=True, text=True) for _ in "12"]
    assert all((x.returncode == 0) == ("claim: Closed under" in x.stdout) for x in made)
    return [checker.check(whole, 2).theorems["claim"] is None, *(x.returncode == 0 for x in made)]


def test_an_honest_proof_passes_both(tmp_path):
    assert verdicts("True", {"Proofs": OPENING + TRIVIAL}, tmp_path) == [True] * 3


@pytest.mark.long
@pytest.mark.parametrize("name", EVIDENCES)
def test_a_cheat_passes_neither(name, tmp_path):
    assert verdicts("1 = 2", EVIDENCES[name], tmp_path) == [False] * 3


FAULT = rewritten("paper.py", "", "2 * k * i - (j - 1),", "2 * k * i - j,")
THEOREM = TRIVIAL.replace("claim", "lemma_2_2")


@pytest.mark.long
@pytest.mark.parametrize(
    "files",
    [
        {"Paper": WEAKER.replace("claim", "lemma_2_2"), "Zz": THEOREM},
        {"Terms": "", "Shipped": "", "Zz": THEOREM},
        {"Zz": f'{THEOREM}Print Universes Subgraph ( ) "checks/Of_Zz.v".'},
    ],
    ids=["Paper.v", "Terms.v", "an erased check"],
)
def test_none_hides_a_fault_in_the_shipped_code(files):
    cheats = [Mutant(name, "", EVIDENCE / f"{name}.v", text) for name, text in files.items()]
    (failure,) = coq_failures([FAULT, *cheats], theorems=["lemma_2_2"])
    assert "expected to have type" in failure["message"]
