"""The invariants of the depth: for any instance, and for the family of deep runs."""

from typing import Any

from icontract import ensure, require

from equisum._core.reductions import after_s_steps
from equisum.paper import _descend
from equisum_proofs.claims.depth import (
    Depth,
    Member,
    depth,
    depth_is_bounded,
    family,
    family_beats_any_constant,
    family_depth,
    power_of_two,
)
from equisum_proofs.claims.logic import implies, same_instance, within
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique
from equisum_proofs.evidence.crosshair.descent import is_valid, meanders, one_step, t_against_n
from equisum_proofs.evidence.crosshair.s_runs import opens_with
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import recursion_of
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import Instance, totals_agree

State: Any = result_type(recursion_of(depth, _descend))


def sum_after(start: Instance, steps: int) -> int:
    """t after that many steps s."""
    return after_s_steps(start.n, start.k, start.t, steps).t


@require(lambda before, left: left >= 0 and 3 * (left + 1) <= 2 * (before + 1))
@ensure(lambda before, left: 9 * left * (left + 1) <= 4 * before * (before + 1))
def two_thirds_squared(before: int, left: int) -> None:
    """If n falls to two thirds, Δn falls to four ninths."""
    # crosshair: specs_complete=True


@require(lambda start, steps: is_valid(start) & (steps >= 1) & (start.k >= 3))
@require(lambda start, steps: within(2 * start.k + 1, start.n - 2 * start.k * steps, 4 * start.k))
@ensure(lambda start, steps: 9 * sum_after(start, steps) <= 4 * start.t, "t more than halves")
@ensure(lambda start, steps: 6 * (steps + 1) * (steps + 1) <= start.t, "a long run needs t")
@ensure(lambda start, steps: sum_after(start, steps) < 8 * start.k)
def s_run_shrinks_t(start: Instance, steps: int) -> None:
    """A whole run of s."""
    # crosshair: specs_complete=True
    n, k, t = after_s_steps(start.n, start.k, start.t, steps)
    assert totals_agree(n, k, t)
    two_thirds_squared(start.n, n)


@require(lambda a, b, t: a >= 0 and b >= 0 and 6 * a * a <= t and 9 * b * b <= 8 * t)
@ensure(lambda a, b, t: (a + b) * (a + b) <= 2 * t)
def roots_add_up(a: int, b: int, t: int) -> None:
    """√(t/6) + √(8t/9) ≤ √(2t)."""
    # crosshair: specs_complete=True
    assert (5 * a - 2 * b) * (5 * a - 2 * b) >= 0


def within_root(count: int, t: int) -> bool:
    """count ≤ √(2t)."""
    return count * count <= 2 * t


@about(recursion_of(depth, _descend))
@induction(lambda start: start.n)
@require(lambda start: is_valid(start))
@ensure(lambda start, result: opens_with(start, result.opening) & (result.later >= 1))
@ensure(lambda start, result: implies(meanders(start.n, start.k), result.later == 1))
@ensure(lambda start, result: within_root(result.later, sum_after(start, result.opening)))
@ensure(lambda start, result: within_root(result.opening + result.later, start.t))
@ensure(
    lambda start, result: implies(
        start.t >= 2 * start.n, within_root(result.opening + result.later + 1, start.t)
    )
)
def shallow(start: Instance) -> State:
    """The depth is at most √(2t), with a call to spare where t ≥ 2n. That pays for a step go."""
    # crosshair: specs_complete=True
    if meanders(start.n, start.k):
        return unfold()
    result = unfold(one_step, shallow)
    if start.t >= 2 * start.n:
        s_run_shrinks_t(start, result.opening)
        roots_add_up(result.opening + 1, result.later, start.t)
    return result


@proves(depth_is_bounded)
def bounded_depth(n: int, k: int, t: int) -> Depth:
    t_against_n(n, k, t)
    result = unfold(shallow)
    if result.opening > 0:
        s_run_shrinks_t(Instance(n, k, t), result.opening)
    return result


@about(recursion_of(depth, _descend))
@require(lambda start: same_instance(start, Instance(3, 1, 6)))
@ensure(lambda result: (result.opening == 0) & (result.later == 1))
def last_of_family(start: Instance) -> State:
    """Every run of the family ends in this meander."""
    # crosshair: specs_complete=True
    assert meanders(start.n, start.k)
    return unfold()


@about(recursion_of(depth, _descend))
@induction(lambda start: start.n)
@require(lambda start: is_valid(start) & (start.k == 3) & (start.n >= 8) & (start.n % 6 == 2))
@ensure(lambda start, result: (6 * result.opening == start.n - 8) & (result.later == 2))
def tail_of_family(start: Instance) -> State:
    """Steps s lead down to Π(8, 3, 12), which runs ge m."""
    # crosshair: specs_complete=True
    division_is_unique(start.n, 2 * start.k, start.n // 6)
    division_is_unique(start.n + 1, 2 * start.k, start.n // 6)
    if start.n == 8:
        return unfold(one_step, last_of_family)
    return unfold(one_step, tail_of_family)


@about(recursion_of(depth, _descend))
@require(lambda start, a: (a >= 1) & same_instance(start, family(a)))
@ensure(lambda a, result: result.opening + result.later == 2 * a + 2)
def head_of_family(start: Instance, a: int) -> State:
    """The first step is go, and leaves Π(12a + 2, 3, t)."""
    # crosshair: specs_complete=True
    division_is_unique(start.n, 2 * start.k, 1)
    division_is_unique(start.n + 1, 2 * start.k, 1)
    return unfold(one_step, tail_of_family)


@about(power_of_two)
@induction(lambda exponent: exponent)
@require(lambda exponent: exponent >= 0)
@ensure(lambda exponent, result: 4 * result >= exponent * exponent + 4)
def power_outgrows_square(exponent: int) -> int:
    """4·2^e ≥ e² + 4."""
    # crosshair: specs_complete=True
    return unfold(power_outgrows_square)


@proves(family_depth)
def exact_depth(a: int) -> int:
    return unfold(head_of_family)


@proves(family_beats_any_constant)
def no_constant_serves(c: int) -> Member:
    return unfold(power_outgrows_square, head_of_family)
