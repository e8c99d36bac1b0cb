import pytest

from mutation.mutants import mutants, rewritten
from mutation.run import EQUIVALENT, audit_with, fate

# What CI has time for. tests/mutation/run.py runs any others.
SAMPLE = [
    "reductions.after_ge: t - n - 1 => t - n - 2",
    "phases.phase_of: case == 'ge' => case == 'go'",
    "cases.case_of: t % 2 == 0 => t % 2 != 0",
    "lookups.member_of: member is wrong above 10^30",
    "lookups.owner_of: owner if x >= 1 and owner < k else NOBODY is wrong above 10^30",
    "tiles.layer_break: first is wrong in 10^4..10^6",
    "planned.size: size_of(self.plan, j) is wrong above 10^30",
    "subset.sum: self._backing.total(self._index) is wrong above 10^30",
]
LOOP = "    owner = NOBODY\n    for layer"
# Whole statements, each with the claim that it must make fail in the default audit.
REAL_FAULTS = [
    (
        "main-theorem",
        "_core/subproblems.py",
        "rest_map = compose",
        "rest_map = subproblem.index_map if 32 < subproblem.n <= 1000 else compose",
    ),
    ("main-theorem", "_core/plans.py", "layers += iteration.layers", "layers = iteration.layers"),
    (
        "main-theorem",
        "_core/lookups.py",
        LOOP,
        f"    if 40_000 < k < 90_000:\n        plan = []\n{LOOP}",
    ),
    ("main-theorem", "_core/bands.py", "1 - column)", "1 - column) if __debug__ else 0"),
    ("lemma-2.1", "paper.py", "range(1, n // (2 * k) + 1)", "range(1, min(n // (2 * k), 64) + 1)"),
    ("teams", "_api/calls/teams.py", "k, near_size=True))", "k))"),
    (
        "bulk-listing",
        "_api/backings/recast.py",
        "np.array(self._places, out.dtype)",
        "np.array(self._places).astype(np.int8)",
    ),
]
PLANTED = [
    rewritten(
        "_core/lookups.py",
        "owner_of",
        "x <= layer.band.top",
        "x <= layer.band.top + (1 if x > 10**9 else 0)",
    ),
]


@pytest.fixture(scope="module")
def by_name():
    return {mutant.name: mutant for mutant in (*mutants(), *PLANTED)}


@pytest.mark.long
@pytest.mark.parametrize("name", [*SAMPLE, *(each.name for each in PLANTED)])
def test_the_audit_catches_it_and_in_the_core_by_a_proof(name, by_name):
    mutant = by_name[name]
    catcher = "a proof" if mutant.in_core else "a concrete check"
    assert fate(mutant)[0] == f"{catcher} has a counterexample"


@pytest.mark.long
@pytest.mark.parametrize(("claim", "file", "old", "new"), REAL_FAULTS)
def test_a_real_fault_makes_its_claim_fail(claim, file, old, new):
    process, report = audit_with(rewritten(file, "", old, new), claim)
    (verdict,) = report["claims"]
    assert (process.returncode, verdict["status"] in ("failed", "unknown")) == (1, True)
    assert not any("timed out" in each["reason"] for each in verdict["obligations"])


@pytest.mark.long
def test_the_list_of_equivalent_mutants_is_current(by_name):
    assert len(by_name) >= 1000
    assert EQUIVALENT.keys() <= by_name.keys()


@pytest.mark.long
def test_right_code_that_no_longer_fits_its_proof_is_not_called_wrong():
    rows = "[2 * k * i - (j - 1), 2 * k * (i - 1) + j]"
    mirrored = rewritten("paper.py", "", rows, "[2 * k * i - (k - j), 2 * k * i - k - (j - 1)]")
    process, report = audit_with(mirrored, "lemma-2.1")
    assert (process.returncode, report["wrong_call"]) == (1, None)
    assert process.stdout.startswith("No wrong answer was found up to n = 32")
