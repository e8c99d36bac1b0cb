"""The invariant of `plan_of` on an instance of the paper."""

from icontract import ensure, require

from equisum._core.jobs import Job
from equisum._core.phases import phase_of
from equisum._core.plans import plan_of
from equisum_proofs.claims.proofs.lookups import State, doubled_sum, is_sound, next_layer
from equisum_proofs.claims.proofs.phases import (
    Iteration,
    has_one_sum,
    keeps_one_sum,
    owed,
    pays,
    phase_pays,
)
from equisum_proofs.claims.statements.library import Answers, Question, answers, main_theorem
from equisum_proofs.claims.statements.logic import within
from equisum_proofs.trusted.marks import induction
from equisum_proofs.trusted.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.transform.loops import recursion_of, single_iteration_of
from equisum_spec.cases import case_of
from equisum_spec.instance import is_instance


def is_done(job: Job) -> bool:
    """No number is left, and none is wanted."""
    return (job.n == 0) & ((job.t == 0) | (job.k == 0))


def suits(job: Job, asked: Question, last: int) -> bool:
    """The question may be put to this job's layers."""
    return (asked.rank >= 0) & (job.last <= last)


@require(lambda n, k, t, rows: is_instance(n, k, t) and within(n, 2 * k * rows, n + 2))
@ensure(lambda n, k, t, rows: rows * (2 * n + 1 - 2 * k * rows) == t)
def meander_rows_make_t(n: int, k: int, t: int, rows: int) -> None:
    """Each row gives a subset a pair with that sum."""
    # crosshair: specs_complete=True
    if 2 * k * rows == n:
        assert rows * (n + 1) == t  # Splits the proof.


@about(single_iteration_of(plan_of))
@require(lambda job: has_one_sum(job) and is_instance(job.n, job.k, job.t))
@ensure(lambda job, asked, result: pays(job, result, asked.j))
@ensure(lambda job, result: keeps_one_sum(job, result))
@ensure(
    lambda result: is_done(result.rest) or is_instance(result.rest.n, result.rest.k, result.rest.t)
)
def paper_iteration(job: Job, asked: Question) -> Iteration:
    """On an instance, the loop takes the paper's phase."""
    # crosshair: specs_complete=True
    if case_of(job.n, job.k, job.t) == "m":
        meander_rows_make_t(job.n, job.k, job.t, (job.n + 1) // (2 * job.k))
    result = unfold()
    phase_pays(job, phase_of(job.n, job.k, job.t), result, asked.j)
    return result


@about(recursion_of(answers, plan_of))
@induction(lambda job: job.n)
@require(lambda job: is_done(job) or is_instance(job.n, job.k, job.t))
@require(lambda job, asked, last: has_one_sum(job) & suits(job, asked, last))
@ensure(lambda job, asked, last, result: is_sound(result, job.n, asked, last))
@ensure(lambda job, asked, result: doubled_sum(result) == owed(job, asked.j))
def paper_loop(job: Job, asked: Question, last: int) -> State:
    """The layers that the loop goes on to add cover the job's numbers, and give what is due."""
    # crosshair: specs_complete=True
    return unfold(paper_iteration, paper_loop, next_layer)


@proves(main_theorem)
def main_proof(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    last = k - 1
    return unfold(paper_loop)
