import pytest

from mutation.mutants import mutants, rewritten
from mutation.run import EQUIVALENT, audit_with, fate

MUTANTS = {mutant.name: mutant for mutant in mutants()}
SAMPLE = [
    "reductions.after_ge: t - n - 1 => t - n - 2",
    "reductions.s_run_length: n // (2 * k) - 1 => n // (2 * k) - 0",
    "phases.phase_of: case == 'ge' => case == 'go'",
    "cases.case_of: t % 2 == 0 => t % 2 != 0",
    "packing.fold_phase: k <= pairs is wrong above 10^30",
    "nearest.closing_step: n - count is wrong above 10^9",
    "lookups.size_of: size is wrong above 10^30",
    "lookups.sum_of: total is wrong above 10^30",
    "lookups.member_of: member is wrong above 10^30",
    "lookups.owner_of: owner if x >= 1 and owner < k else NOBODY is wrong above 10^30",
    "planned.size: size_of(self.plan, j) is wrong above 10^30",
    "subset.sum: self._source.total(self._index) is wrong above 10^30",
    "subset._item: self._source.member(self._index, place) is wrong above 10^30",
    "split.owner: None if owner == NOBODY else owner is wrong above 10^30",
]
DROPPED_LIFT = rewritten(
    "_core/jobs.py",
    "phase_step",
    "compose(job.lift, phase.lift), job",
    "job.lift if 32 < job.n <= 1000 else compose(job.lift, phase.lift), job",
)
PLANTED = [
    rewritten(
        "_core/lookups.py",
        "owner_of",
        "x <= layer.band.top",
        "x <= layer.band.top + (1 if x > 10**9 else 0)",
    ),
    rewritten("_listing/members.py", "batches", "range(1 if height else rows)", "range(1)"),
]


@pytest.mark.long
@pytest.mark.parametrize(
    "mutant", [*map(MUTANTS.get, SAMPLE), *PLANTED], ids=lambda each: each.name
)
def test_the_audit_catches_it_and_in_the_core_by_a_proof(mutant):
    catcher = "a proof" if mutant.in_core else "a concrete check"
    assert fate(mutant)[0] == f"{catcher} has a counterexample"


@pytest.mark.long
def test_a_fault_in_the_loop_sinks_the_main_theorem():
    code, report = audit_with(DROPPED_LIFT, "main-theorem")
    assert (code, [claim["status"] for claim in report["claims"]]) == (1, ["failed"])


def test_the_list_of_equivalent_mutants_is_current():
    assert len(MUTANTS) >= 1000
    assert EQUIVALENT.keys() <= MUTANTS.keys()
