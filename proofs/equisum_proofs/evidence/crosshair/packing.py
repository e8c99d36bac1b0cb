"""The loop of `plan_of` on a subproblem with one sum that may leave numbers over."""

from icontract import ensure, require

from equisum._core.packing import pairing_phase, rows_until_pairing
from equisum._core.phases import meander_phase
from equisum._core.plans import plan_of
from equisum._core.reductions import after_s_steps
from equisum._core.subproblems import Subproblem
from equisum_proofs.claims.logic import fails, implies
from equisum_proofs.claims.look_ups import Answers, Query, answers
from equisum_proofs.claims.variants import leftovers_theorem, packing_theorem
from equisum_proofs.evidence.crosshair.lookups import State, doubled_sum, is_sound, next_layer
from equisum_proofs.evidence.crosshair.partition import paper_loop, suits
from equisum_proofs.evidence.crosshair.phases import (
    SingleIteration,
    has_one_sum,
    keeps_one_sum,
    keeps_sums,
    phase_keeps_sums,
    still_needed,
)
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import recursion_of, single_iteration_of
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import totals_agree


def has_room(n: int, k: int, t: int) -> bool:
    """Ando's bounds, widened to a subproblem that wants nothing more."""
    wants = (k >= 1) & (t >= 2 * k - 1) & (2 * k * t <= n * (n + 1))
    return (n >= 0) & (wants | ((k == 0) & (t == 0)))


def is_packing(subproblem: Subproblem) -> bool:
    """The invariant."""
    return has_one_sum(subproblem) & has_room(subproblem.n, subproblem.k, subproblem.t)


def has_slack(subproblem: Subproblem) -> bool:
    """Numbers are left, and more of them than the paper's algorithm could place."""
    return (
        is_packing(subproblem)
        & (subproblem.n >= 1)
        & fails(totals_agree(subproblem.n, subproblem.k, subproblem.t))
    )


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
    """t ≥ 2n will hold when meander rows have brought n down to m, by the slack that they keep."""
    return m * (m + 1) - 4 * k * m >= n * (n + 1) - 2 * k * t


@require(lambda n, k, t: has_room(n, k, t) & (k >= 1) & (t >= 2 * n))
@ensure(lambda n, k, t, result: result == rows_until_pairing(n, k, t))
@ensure(lambda n, k, result: (result >= 1) & (n - 2 * k * result >= 1))
@ensure(lambda n, k, t, result: wants_a_row(n, k, t, n - 2 * k * (result - 1)))
@ensure(lambda n, k, t, result: not wants_a_row(n, k, t, n - 2 * k * result))
def counted_rows(n: int, k: int, t: int) -> int:
    """The square root finds the last row that is wanted."""
    # crosshair: specs_complete=True
    return rows_until_pairing(n, k, t)


@require(lambda n, k, t, rows: has_room(n, k, t) & (k >= 1) & (n - 2 * k * rows >= 1))
@require(lambda n, k, t, rows: wants_a_row(n, k, t, n - 2 * k * (rows - 1)))
@ensure(lambda n, k, t, rows: has_room(n - 2 * k * rows, k, after_s_steps(n, k, t, rows).t))
def rows_keep_room(n: int, k: int, t: int, rows: int) -> None:
    """A row taken where t ≥ 2n leaves t ≥ 2k − 1."""
    # crosshair: specs_complete=True
    before = after_s_steps(n, k, t, rows - 1)
    assert before.t >= 2 * before.n


@about(single_iteration_of(plan_of))
@require(lambda subproblem: has_slack(subproblem))
@ensure(lambda subproblem, asked, result: keeps_sums(subproblem, result, asked.j))
@ensure(lambda subproblem, result: keeps_one_sum(subproblem, result) & is_packing(result.rest))
def packing_iteration(subproblem: Subproblem, asked: Query) -> SingleIteration:
    """The numbers above t are left over. Otherwise the loop takes a meander or a pairing."""
    # crosshair: specs_complete=True
    n, k, t = subproblem.n, subproblem.k, subproblem.t
    if n > t:
        if k >= 1:
            room_needs_numbers(n, k, t)
        return unfold()
    if t >= 2 * n:
        rows = counted_rows(n, k, t)
        rows_keep_room(n, k, t, rows)
        phase = meander_phase(n, k, t, rows)
    else:
        phase = pairing_phase(n, k, t)
        if phase.rest.k > 0:
            small_numbers_make_few_sums(phase.rest.n, phase.rest.k, phase.rest.t)
    result = unfold()
    phase_keeps_sums(subproblem, phase, result, asked.j)
    return result


@about(recursion_of(answers, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(lambda subproblem, asked, last: is_packing(subproblem) & suits(subproblem, asked, last))
@ensure(lambda subproblem, asked, last, result: is_sound(result, subproblem.n, asked, last))
@ensure(lambda subproblem, asked, result: doubled_sum(result) == still_needed(subproblem, asked.j))
def packing_loop(subproblem: Subproblem, asked: Query, last: int) -> State:
    """Once no slack is left, the subproblem is an instance of the paper."""
    # crosshair: specs_complete=True
    if subproblem.k >= 1:
        room_needs_numbers(subproblem.n, subproblem.k, subproblem.t)
    if totals_agree(subproblem.n, subproblem.k, subproblem.t):
        return paper_loop(subproblem, asked, last)
    return unfold(packing_iteration, packing_loop, next_layer)


@proves(packing_theorem)
def packing_proof(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    last = k
    return unfold(packing_loop)


@proves(leftovers_theorem)
def leftovers_proof(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    last = k
    return unfold(packing_loop)
