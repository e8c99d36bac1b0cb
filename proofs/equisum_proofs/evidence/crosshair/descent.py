"""What one call of ΠSolve leaves for the next."""

from typing import Any

from icontract import ensure, require

from equisum.paper import _descend
from equisum_proofs.claims.logic import fails, implies, same_instance
from equisum_proofs.claims.reductions import empty_rest_is_a_meander
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import single_iteration_of
from equisum_spec.cases import case_of, even_meander_applies, odd_meander_applies
from equisum_spec.instance import Instance, is_instance, totals_agree

SingleIteration: Any = result_type(single_iteration_of(_descend))


def is_valid(instance: Instance) -> bool:
    """`is_instance` as one formula, which saves CrossHair its forks."""
    n, k, t = instance
    return (n >= 1) & (k >= 1) & (t >= n) & totals_agree(n, k, t)


def meanders(n: int, k: int) -> bool:
    """Case m as one formula."""
    return even_meander_applies(n, k) | odd_meander_applies(n, k)


@require(lambda n, k: k >= 1 and n >= 2 * k)
@ensure(lambda n, k: meanders(n - 2 * k, k) == meanders(n, k))
def a_row_less_meanders_alike(n: int, k: int) -> None:
    """Taking 2k from n changes neither remainder."""
    # crosshair: specs_complete=True
    division_is_unique(n - 2 * k, 2 * k, n // (2 * k) - 1)
    division_is_unique(n + 1 - 2 * k, 2 * k, (n + 1) // (2 * k) - 1)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, t: (n + 1 >= 2 * k) & ((t > n + 1) == (n > 2 * k)))
@ensure(lambda n, k, t: (t >= 2 * n) == (n + 1 >= 4 * k))
def t_against_n(n: int, k: int, t: int) -> None:
    """t/n = (n + 1)/2k, so a guard on t is a guard on k."""
    # crosshair: specs_complete=True


@require(lambda n, k: n >= 0 and k >= 1)
@ensure(lambda n, k: implies(k == 1, meanders(n, k)))
@ensure(lambda n, k: implies(k == 2, meanders(n, k) | (n % 4 == 1) | (n % 4 == 2)))
def few_subsets_meander(n: int, k: int) -> None:
    """The guard of case m, for the two values of k where it is nearly always met."""
    # crosshair: specs_complete=True
    if k <= 2:
        division_is_unique(n, 2 * k, n // 2 if k == 1 else n // 4)
        division_is_unique(n + 1, 2 * k, (n + 1) // 2 if k == 1 else (n + 1) // 4)


@require(lambda fours: fours >= 0)
@ensure(lambda fours, t: 4 * t != (4 * fours + 1) * (4 * fours + 2))
@ensure(lambda fours, t: 4 * t != (4 * fours + 2) * (4 * fours + 3))
def triangle_is_odd(fours: int, t: int) -> None:
    """Δn cannot be halved if n leaves 1 or 2 when divided by 4."""
    # crosshair: specs_complete=True


@require(lambda n, k, t: is_instance(n, k, t) and not meanders(n, k))
@ensure(lambda n, k: (k >= 3) & (n > 2 * k) & (n + 1 != 4 * k))
def beyond_meanders(n: int, k: int, t: int) -> None:
    """What follows from testing the meander cases first."""
    # crosshair: specs_complete=True
    t_against_n(n, k, t)
    few_subsets_meander(n, k)
    if k == 2:
        triangle_is_odd(n // 4, t)


def is_step(start: Instance, rest: Instance) -> bool:
    """All that the invariants need to know of a call that is no meander."""
    n, k, t = start
    by_s = (rest.n == n - 2 * k) & (rest.k == k) & (rest.t == t - 2 * (n - k) - 1)
    by_ge = 2 * rest.t == t
    by_go = (rest.t == t) & (2 * (k - rest.k) == n - rest.n)
    return (
        ((k >= 3) & (n > 2 * k) & (t > n + 1) & ((t >= 2 * n) == (n >= 4 * k)))
        & ((rest.n < n) & (rest.t <= t))
        & implies(t >= 2 * n, by_s & fails(meanders(rest.n, rest.k)))
        & implies(t >= 2 * n, (rest.t >= 2 * rest.n) == (rest.n >= 4 * k))
        & implies(t < 2 * n, rest.n == t - n - 1)
        & implies((t < 2 * n) & (t % 2 == 0), by_ge)
        & implies((t < 2 * n) & (t % 2 == 1), by_go)
    )


@about(single_iteration_of(_descend))
@require(lambda start: is_valid(start) and not meanders(start.n, start.k))
@ensure(lambda start, result: is_valid(result.rest) and is_step(start, result.rest))
@ensure(lambda start, result: result.item.case == case_of(start.n, start.k, start.t))
@ensure(
    lambda start, result: same_instance(
        Instance(result.item.n, result.item.k, result.item.t), start
    )
)
def one_step(start: Instance) -> SingleIteration:
    """One iteration of the descent notes its call, and leaves a smaller instance."""
    # crosshair: specs_complete=True
    n, k, t = start
    t_against_n(n, k, t)
    beyond_meanders(n, k, t)
    result = unfold()
    if t >= 2 * n:
        a_row_less_meanders_alike(n, k)
        beyond_meanders(result.rest.n, result.rest.k, result.rest.t)
        t_against_n(result.rest.n, result.rest.k, result.rest.t)
    return result


@proves(empty_rest_is_a_meander)
def small_t_meanders(n: int, k: int, t: int) -> None:
    t_against_n(n, k, t)
    return unfold()
