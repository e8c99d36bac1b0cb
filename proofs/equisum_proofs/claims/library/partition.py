"""The loop of `plan_of` on an instance of the paper, by induction over its turns."""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.choices import plan_for
from equisum._core.jobs import Job
from equisum._core.phases import Phase, phase_of
from equisum._core.plans import partition_plan, plan_of
from equisum_proofs.claims.library.lookups import Question, View, empty_view, is_sound, stack
from equisum_proofs.claims.library.phases import (
    Turn,
    follows,
    goes_on,
    has_a_known_shape,
    has_one_sum,
    keeps_one_sum,
    owed,
    pays,
    phase_pays,
    single_turn,
)
from equisum_proofs.claims.logic import within
from equisum_proofs.trusted.language.loops import through
from equisum_proofs.trusted.marks import induction
from equisum_spec.cases import case_of
from equisum_spec.instance import is_instance


class Move(NamedTuple):
    """A turn of the loop, and the phase that it takes."""

    phase: Phase
    turn: Turn


def is_done(job: Job) -> bool:
    """No number is left, and none is wanted."""
    return (job.n == 0) & ((job.t == 0) | (job.k == 0))


def covers(view: View, job: Job, asked: Question) -> bool:
    """The view is sound, and is that of layers for all of the job's numbers."""
    return is_sound(view, asked) & (view.top == job.n)


def suits(job: Job, asked: Question) -> bool:
    """The question may be put to this job's layers."""
    return (asked.rank >= 0) & (job.last <= asked.last)


@require(lambda n, k, t, rows: is_instance(n, k, t) and within(n, 2 * k * rows, n + 2))
@ensure(lambda n, k, t, rows: rows * (2 * n + 1 - 2 * k * rows) == t)
def meander_rows_make_t(n: int, k: int, t: int, rows: int) -> None:
    """Each row gives a subset a pair with that sum."""
    # crosshair: specs_complete=True
    if 2 * k * rows == n:
        assert rows * (n + 1) == t  # Splits the proof.


@require(lambda job: has_one_sum(job) and is_instance(job.n, job.k, job.t))
@ensure(lambda job, result: follows(job, result.phase, result.turn))
@ensure(lambda job, result: has_a_known_shape(result.phase, job.k, job.t))
@ensure(
    lambda result: (
        is_done(result.turn.rest)
        or is_instance(result.turn.rest.n, result.turn.rest.k, result.turn.rest.t)
    )
)
def paper_move(job: Job) -> Move:
    """On an instance, the loop takes the paper's phase."""
    # crosshair: specs_complete=True
    if case_of(job.n, job.k, job.t) == "m":
        meander_rows_make_t(job.n, job.k, job.t, (job.n + 1) // (2 * job.k))
    return Move(phase_of(job.n, job.k, job.t), single_turn(job))


@require(lambda job: has_one_sum(job) and is_instance(job.n, job.k, job.t))
@ensure(lambda job, j, result: pays(job, result, j))
@ensure(lambda job, result: keeps_one_sum(job, result))
@ensure(
    lambda result: is_done(result.rest) or is_instance(result.rest.n, result.rest.k, result.rest.t)
)
def paper_turn(job: Job, j: int) -> Turn:
    """That turn keeps the invariant."""
    # crosshair: specs_complete=True
    phase, turn = paper_move(job)
    phase_pays(job, phase, turn, j)
    return turn


@induction(lambda job: job.n)
@require(lambda job: is_done(job) or is_instance(job.n, job.k, job.t))
@require(lambda job, asked: has_one_sum(job) & suits(job, asked))
@ensure(lambda job, asked, result: covers(result, job, asked))
@ensure(lambda job, asked, result: 2 * result.listed.total == owed(job, asked.j))
def paper_loop(job: Job, asked: Question) -> View:
    """The layers that the loop goes on to add. It ends, because n falls at each turn."""
    # crosshair: specs_complete=True
    if not goes_on(job):
        return empty_view(asked)
    layer, rest = paper_turn(job, asked.j)
    return stack(paper_loop(rest, asked), layer, asked)


equal_view = through(plan_for, partition_plan, through(partition_plan, plan_of, paper_loop))
