"""The loop of `plan_of` on a job with one sum that may leave numbers over."""

from icontract import ensure, require

from equisum._core.choices import plan_for
from equisum._core.jobs import Job
from equisum._core.packing import fold_phase, rows_until_fold
from equisum._core.phases import snake_phase
from equisum._core.plans import packing_plan, plan_of
from equisum._core.reductions import after_s_steps
from equisum_proofs.claims.library.lookups import Question, View, stack
from equisum_proofs.claims.library.partition import Move, covers, paper_loop, suits
from equisum_proofs.claims.library.phases import (
    Turn,
    follows,
    has_a_known_shape,
    has_one_sum,
    keeps_one_sum,
    owed,
    pays,
    phase_pays,
    single_turn,
)
from equisum_proofs.claims.logic import fails, implies
from equisum_proofs.trusted.language.loops import through
from equisum_proofs.trusted.marks import induction
from equisum_spec.instance import totals_agree


def has_room(n: int, k: int, t: int) -> bool:
    """Ando's bounds, widened to a job that wants nothing more."""
    wants = (k >= 1) & (t >= 2 * k - 1) & (2 * k * t <= n * (n + 1))
    return (n >= 0) & (wants | ((k == 0) & (t == 0)))


def is_packing(job: Job) -> bool:
    """The invariant."""
    return has_one_sum(job) & has_room(job.n, job.k, job.t)


def has_slack(job: Job) -> bool:
    """Numbers are left, and more of them than the paper's algorithm could place."""
    return is_packing(job) & (job.n >= 1) & fails(totals_agree(job.n, job.k, job.t))


@require(lambda n, k, t: (n >= 0) & (t >= n) & (t >= 1) & (2 * k * t <= n * (n + 1)))
@ensure(lambda k, t: t >= 2 * k - 1)
def small_numbers_make_few_sums(n: int, k: int, t: int) -> None:
    """Where n ≤ t, the upper of Ando's bounds implies the lower."""
    # crosshair: specs_complete=True


@require(lambda n, k, t: has_room(n, k, t) & (k >= 1))
@ensure(lambda n, k, t: (n >= 1) & implies(totals_agree(n, k, t), t >= n))
@ensure(lambda k, t: 2 * k * t <= t * (t + 1))
def room_needs_numbers(n: int, k: int, t: int) -> None:
    """A packing without slack is an instance, and any packing fits into 1..t."""
    # crosshair: specs_complete=True


def wants_a_row(n: int, k: int, t: int, m: int) -> bool:
    """t ≥ 2n will hold when snake rows have brought n down to m, by the slack that they keep."""
    return m * (m + 1) - 4 * k * m >= n * (n + 1) - 2 * k * t


@require(lambda n, k, t: has_room(n, k, t) & (k >= 1) & (t >= 2 * n))
@ensure(lambda n, k, t, result: result == rows_until_fold(n, k, t))
@ensure(lambda n, k, result: (result >= 1) & (n - 2 * k * result >= 1))
@ensure(lambda n, k, t, result: wants_a_row(n, k, t, n - 2 * k * (result - 1)))
@ensure(lambda n, k, t, result: not wants_a_row(n, k, t, n - 2 * k * result))
def counted_rows(n: int, k: int, t: int) -> int:
    """The square root finds the last row that is wanted."""
    # crosshair: specs_complete=True
    return rows_until_fold(n, k, t)


@require(lambda n, k, t, rows: has_room(n, k, t) & (k >= 1) & (n - 2 * k * rows >= 1))
@require(lambda n, k, t, rows: wants_a_row(n, k, t, n - 2 * k * (rows - 1)))
@ensure(lambda n, k, t, rows: has_room(n - 2 * k * rows, k, after_s_steps(n, k, t, rows).t))
def rows_keep_room(n: int, k: int, t: int, rows: int) -> None:
    """A row taken where t ≥ 2n leaves t ≥ 2k − 1."""
    # crosshair: specs_complete=True
    before = after_s_steps(n, k, t, rows - 1)
    assert before.t >= 2 * before.n


@require(lambda job: has_slack(job) & (job.t >= 2 * job.n))
@ensure(lambda job, result: follows(job, result.phase, result.turn))
@ensure(lambda job, result: has_a_known_shape(result.phase, job.k, job.t))
@ensure(lambda result: has_room(result.turn.rest.n, result.turn.rest.k, result.turn.rest.t))
def snake_move(job: Job) -> Move:
    """Where t ≥ 2n."""
    # crosshair: specs_complete=True
    rows = counted_rows(job.n, job.k, job.t)
    rows_keep_room(job.n, job.k, job.t, rows)
    return Move(snake_phase(job.n, job.k, job.t, rows), single_turn(job))


@require(lambda job: has_slack(job) & (job.n <= job.t) & (job.t < 2 * job.n))
@ensure(lambda job, result: follows(job, result.phase, result.turn))
@ensure(lambda job, result: has_a_known_shape(result.phase, job.k, job.t))
@ensure(lambda result: has_room(result.turn.rest.n, result.turn.rest.k, result.turn.rest.t))
def fold_move(job: Job) -> Move:
    """Where n ≤ t < 2n."""
    # crosshair: specs_complete=True
    phase = fold_phase(job.n, job.k, job.t)
    if phase.rest.k > 0:
        small_numbers_make_few_sums(phase.rest.n, phase.rest.k, phase.rest.t)
    return Move(phase, single_turn(job))


@require(lambda job: has_slack(job) & (job.n > job.t))
@ensure(lambda job, j, result: pays(job, result, j))
@ensure(lambda job, result: keeps_one_sum(job, result) & is_packing(result.rest))
def spare_turn(job: Job, j: int) -> Turn:
    """Where n > t, the numbers above t are left over."""
    # crosshair: specs_complete=True
    if job.k >= 1:
        room_needs_numbers(job.n, job.k, job.t)
    return single_turn(job)


@require(lambda job: has_slack(job))
@ensure(lambda job, j, result: pays(job, result, j))
@ensure(lambda job, result: keeps_one_sum(job, result) & is_packing(result.rest))
def packing_turn(job: Job, j: int) -> Turn:
    """Each turn keeps the invariant."""
    # crosshair: specs_complete=True
    if job.n > job.t:
        return spare_turn(job, j)
    phase, turn = snake_move(job) if job.t >= 2 * job.n else fold_move(job)
    phase_pays(job, phase, turn, j)
    return turn


@induction(lambda job: job.n)
@require(lambda job, asked: is_packing(job) & suits(job, asked))
@ensure(lambda job, asked, result: covers(result, job, asked))
@ensure(lambda job, asked, result: 2 * result.listed.total == owed(job, asked.j))
def packing_loop(job: Job, asked: Question) -> View:
    """The layers that the loop goes on to add. It ends, because n falls at each turn."""
    # crosshair: specs_complete=True
    if job.k >= 1:
        room_needs_numbers(job.n, job.k, job.t)
    if totals_agree(job.n, job.k, job.t):
        return paper_loop(job, asked)
    layer, rest = packing_turn(job, asked.j)
    return stack(packing_loop(rest, asked), layer, asked)


packed_view = through(plan_for, packing_plan, through(packing_plan, plan_of, packing_loop))
