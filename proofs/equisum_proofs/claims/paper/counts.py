"""How often each case occurs. A logarithm is carried as a ghost value: the matching power of 2."""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.jobs import Job
from equisum_proofs.claims.library.partition import partition_job
from equisum_proofs.claims.library.phases import goes_on, single_turn
from equisum_proofs.claims.logic import implies
from equisum_proofs.claims.paper.runs import formulas_equal_the_spec, is_valid, meanders, one_step
from equisum_proofs.trusted.marks import induction
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance


@induction(lambda n: n)
@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result >= -1, "#s ≥ #go − 1")
@ensure(lambda n, k, t, result: implies(meanders(n, k) | (t >= 2 * n), result >= 0))
def s_steps_minus_go_steps(n: int, k: int, t: int) -> int:
    """#s − #go over the whole run."""
    # crosshair: specs_complete=True
    case = case_of(n, k, t)
    if case == "m":
        return 0
    rest = one_step(n, k, t)
    later = s_steps_minus_go_steps(rest.n, rest.k, rest.t)
    return later + (1 if case == "s" else -1 if case == "go" else 0)


@induction(lambda n: n)
@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result <= t, "2^#ge ≤ t")
def two_to_the_ge_steps(n: int, k: int, t: int) -> int:
    """1, doubled for each step ge of the run."""
    # crosshair: specs_complete=True
    case = case_of(n, k, t)
    if case == "m":
        return 1
    rest = one_step(n, k, t)
    return (2 if case == "ge" else 1) * two_to_the_ge_steps(rest.n, rest.k, rest.t)


class Count(NamedTuple):
    """The phases, those among them that halve t, and 2 to the power of the latter."""

    phases: int
    halvings: int
    power: int


def is_go(job: Job) -> bool:
    """Case go as one formula, where no meander applies."""
    return (job.t < 2 * job.n) & (job.t % 2 == 1)


def is_papers(job: Job) -> bool:
    """The job is an instance."""
    return (job.larger == 0) & is_valid(Instance(job.n, job.k, job.t))


@require(lambda job: is_papers(job))
@ensure(lambda job, result: (result.n < job.n) & (meanders(job.n, job.k) == (result.n == 0)))
@ensure(lambda result: (result.n == 0) | is_papers(result))
@ensure(lambda job, result: is_go(job) | (2 * result.t <= job.t), "s and ge at least halve t")
@ensure(
    lambda job, result: implies(
        is_go(job) & (result.n > 0), (result.t == job.t) & (job.t >= 2 * result.n)
    )
)
def after_turn(job: Job) -> Job:
    """What one turn of the loop of `plan_of` leaves. The turn adds one layer."""
    # crosshair: specs_complete=True
    formulas_equal_the_spec(job.n, job.k, job.t)
    return single_turn(job).rest


@induction(lambda job: job.n)
@require(lambda job: is_papers(job))
@ensure(lambda job, result: result.power <= job.t)
@ensure(lambda result: result.phases <= 2 * result.halvings + 2)
@ensure(lambda job, result: implies(job.t >= 2 * job.n, result.phases <= 2 * result.halvings + 1))
def count_turns(job: Job) -> Count:
    """Go through the turns of that loop."""
    # crosshair: specs_complete=True
    rest = after_turn(job)
    if not goes_on(rest):
        return Count(1, 0, 1)
    phases, halvings, power = count_turns(rest)
    if is_go(job):
        return Count(phases + 1, halvings, power)
    return Count(phases + 1, halvings + 1, 2 * power)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result.power <= t, "2^halvings ≤ t")
@ensure(lambda result: result.phases <= 2 * result.halvings + 2, "phases ≤ 2·halvings + 2")
def count_phases(n: int, k: int, t: int) -> Count:
    """Count the layers of `partition_plan`."""
    return count_turns(partition_job(n, k, t))
