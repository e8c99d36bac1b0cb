"""How many phases a partition has, and that `Partition.run` reads them as the paper's calls."""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.choices import partition_choice, plan_for
from equisum._core.jobs import Job
from equisum._core.phases import phase_of
from equisum._core.plans import partition_plan, plan_of
from equisum._core.stages import Stage, stages_of
from equisum_proofs.claims.library.phases import goes_on, single_turn
from equisum_proofs.claims.logic import implies
from equisum_proofs.claims.paper.runs import (
    after,
    formulas_equal_the_spec,
    is_valid,
    meanders,
    same,
)
from equisum_proofs.claims.paper.s_runs import Stretch, s_run_has_exact_length
from equisum_proofs.trusted.language.loops import cut_build, through
from equisum_proofs.trusted.marks import induction
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance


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


count_layers = through(plan_for, partition_plan, through(partition_plan, plan_of, count_turns))


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result.power <= t, "2^halvings ≤ t")
@ensure(lambda result: result.phases <= 2 * result.halvings + 2, "phases ≤ 2·halvings + 2")
def count_phases(n: int, k: int, t: int) -> Count:
    """Count the layers of the plan."""
    return count_layers(partition_choice(n, k, t, False))


class Turn(NamedTuple):
    """The stages that a turn of `stages_of` notes, and the instance that it goes on with."""

    stages: list[Stage]
    rest: Instance


has_stages, stage_turn = cut_build(stages_of, Turn, backwards=False)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, t, result: result.case == case_of(n, k, t), "it has the case of its calls")
@ensure(lambda n, k, t, result: same(result.instance, Instance(n, k, t)))
@ensure(lambda n, k, t, result: same(result.phase.rest, phase_of(n, k, t).rest))
def a_stage_stands_for_its_calls(n: int, k: int, t: int) -> Stage:
    """A turn of `stages_of` goes as far as that many turns of the paper's descent, and both loops
    end together."""
    assert has_stages(Instance(n, k, t))
    stages, rest = stage_turn(Instance(n, k, t))
    is_s = case_of(n, k, t) == "s"
    calls = s_run_has_exact_length(n, k, t) if is_s else Stretch(1, after(n, k, t))
    assert len(stages) == 1 and stages[0].calls == calls.steps and same(rest, calls.rest)
    assert has_stages(rest) == (rest.n > 0)
    return stages[0]
