"""Theorem 4.1(a): a family whose depth outgrows the paper's bound, and the bound that holds."""

from typing import NamedTuple

from icontract import ensure, require

from equisum_proofs.claims.division import division_is_unique
from equisum_proofs.claims.logic import implies
from equisum_proofs.claims.paper.runs import after, one_step, same, t_against_n
from equisum_proofs.claims.paper.s_runs import s_run_shrinks_t, whole_s_run
from equisum_proofs.trusted.marks import induction
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance


def family(a: int) -> Instance:
    """After one step go, k collapses to 3, and a long run of s follows."""
    return Instance(24 * a * a - 2 * a - 2, 12 * a * a - 7 * a + 1, 24 * a * a + 10 * a + 1)


@require(lambda a: a >= 1)
@ensure(lambda a: is_instance(family(a).n, family(a).k, family(a).t), "every member is an instance")
@ensure(lambda a: family(a).n < 4 * family(a).k, "n/2k < 2")
@ensure(lambda a, result: result == 2 * a + 2, "the depth is 2a + 2")
def family_depth(a: int) -> int:
    """Follow the run go s^(2a − 1) ge m, checking the case of each call."""
    # crosshair: specs_complete=True
    n, k, t = family(a)
    division_is_unique(n, 2 * k, 1)
    division_is_unique(n + 1, 2 * k, 1)
    assert case_of(n, k, t) == "go"
    assert same(after(n, k, t), Instance(12 * a + 2, 3, t))
    assert case_of(12 * a + 2, 3, t) == "s"
    run = whole_s_run(12 * a + 2, 3, t)
    assert run.steps == 2 * a - 1 and same(run.rest, Instance(8, 3, 12))
    assert case_of(8, 3, 12) == "ge"
    n, k, t = after(8, 3, 12)
    assert case_of(n, k, t) == "m"
    return 1 + run.steps + 1 + 1


@induction(lambda exponent: exponent)
@require(lambda exponent: exponent >= 0)
@ensure(lambda exponent, result: 4 * result >= exponent * exponent + 4)
def power_of_two(exponent: int) -> int:
    """2^exponent."""
    # crosshair: specs_complete=True
    return 1 if exponent == 0 else 2 * power_of_two(exponent - 1)


class Member(NamedTuple):
    """A member of the family, and the depth of its run."""

    a: int
    depth: int


@require(lambda c: c >= 1)
@ensure(lambda result: family(result.a).n < 4 * family(result.a).k, "n/2k < 2")
@ensure(lambda result: family(result.a).t <= 64 * result.a * result.a, "log₂t ≤ 16c + 6")
@ensure(lambda c, result: result.depth > c * (2 + 16 * c + 6), "depth > c·(n/2k + log₂t)")
def family_beats_any_constant(c: int) -> Member:
    """Whatever constant c hides in the O, the member a = 2^(8c) is too deep for it."""
    a = power_of_two(8 * c)
    return Member(a, family_depth(a))


@require(lambda a, b, t: a >= 0 and b >= 0 and 6 * a * a <= t and 9 * b * b <= 8 * t)
@ensure(lambda a, b, t: (a + b) * (a + b) <= 2 * t)
def roots_add_up(a: int, b: int, t: int) -> None:
    """√(t/6) + √(8t/9) ≤ √(2t)."""
    # crosshair: specs_complete=True
    assert (5 * a - 2 * b) * (5 * a - 2 * b) >= 0


@induction(lambda n: n)
@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: (result >= 1) & (result * result <= 2 * t), "depth ≤ √(2t)")
@ensure(lambda n, t, result: implies(t >= 2 * n, (result + 1) * (result + 1) <= 2 * t))
def depth(n: int, k: int, t: int) -> int:
    """How many calls of ΠSolve a run has."""
    # crosshair: specs_complete=True
    case = case_of(n, k, t)
    if case == "m":
        return 1
    if case != "s":
        rest = one_step(n, k, t)
        return 1 + depth(rest.n, rest.k, rest.t)
    run = s_run_shrinks_t(n, k, t)
    below = depth(run.rest.n, run.rest.k, run.rest.t)
    roots_add_up(run.steps + 1, below, t)
    return run.steps + below


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result * result <= 2 * t)
def depth_within_root(n: int, k: int, t: int) -> int:
    """`depth`, without the facts that only its own induction needs."""
    # crosshair: specs_complete=True
    return depth(n, k, t)


@require(lambda n, k, t: is_instance(n, k, t) and t < 2 * n)
@ensure(lambda k, result: result * result < 16 * k)
def depth_from_a_fold(n: int, k: int, t: int) -> int:
    """Where t < 2n, n < 4k and so t < 8k."""
    # crosshair: specs_complete=True
    t_against_n(n, k, t)
    return depth_within_root(n, k, t)


class Depth(NamedTuple):
    """The depth in two parts: the opening run of s, and all that follows."""

    opening: int
    later: int


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, result: 2 * k * result.opening <= n, "the opening steps s number n/2k at most")
@ensure(lambda k, result: result.later * result.later < 16 * k, "the others number less than 4√k")
def depth_is_bounded(n: int, k: int, t: int) -> Depth:
    """Count the calls of a run."""
    case = case_of(n, k, t)
    if case == "m":
        return Depth(0, 1)
    if case != "s":
        return Depth(0, depth_from_a_fold(n, k, t))
    run = s_run_shrinks_t(n, k, t)
    return Depth(run.steps, depth_within_root(run.rest.n, run.rest.k, run.rest.t))
