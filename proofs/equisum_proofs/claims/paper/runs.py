"""Section 4: which case can follow which. Every call of a run meets an instance, so a fact about
one step holds at each step."""

from typing import NamedTuple

from icontract import ensure, require

from equisum import paper
from equisum_proofs.claims.division import division_is_unique
from equisum_proofs.claims.logic import implies
from equisum_proofs.trusted.language.loops import cut_build
from equisum_proofs.trusted.marks import induction, only_cases
from equisum_spec.cases import case_of, even_meander_applies, odd_meander_applies
from equisum_spec.instance import Instance, is_instance, totals_agree


class Turn(NamedTuple):
    """The calls that a turn of the descent notes, and the instance that it goes on with."""

    calls: list[paper.Call]
    rest: Instance


descends, descent_turn = cut_build(paper._descend, Turn, backwards=False)


def same(a: Instance, b: Instance) -> bool:
    """a == b as one formula."""
    return (a.n == b.n) & (a.k == b.k) & (a.t == b.t)


def is_valid(instance: Instance) -> bool:
    """`is_instance` as one formula, which saves CrossHair its forks."""
    n, k, t = instance
    return (n >= 1) & (k >= 1) & (t >= n) & totals_agree(n, k, t)


def meanders(n: int, k: int) -> bool:
    """Case m as one formula."""
    return even_meander_applies(n, k) | odd_meander_applies(n, k)


@ensure(lambda n, k, t: is_valid(Instance(n, k, t)) == is_instance(n, k, t))
@ensure(lambda n, k, t: k < 1 or meanders(n, k) == (case_of(n, k, t) == "m"))
def formulas_equal_the_spec(n: int, k: int, t: int) -> None:
    """`one_step` calls this, so every claim that uses those two formulas rests on it."""
    # crosshair: specs_complete=True


def after(n: int, k: int, t: int) -> Instance:
    """One turn of the descent in `pi_solve`. It must note just this call, with its case."""
    assert descends(Instance(n, k, t))
    calls, rest = descent_turn(Instance(n, k, t))
    assert len(calls) == 1 and calls[0].case == case_of(n, k, t)
    assert same(Instance(calls[0].n, calls[0].k, calls[0].t), Instance(n, k, t))
    return rest


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, t, result: result == (case_of(n, k, t) != "m"))
def only_a_meander_ends_the_descent(n: int, k: int, t: int) -> bool:
    """So a lemma may follow the descent by `case_of` and `one_step`, which calls this."""
    # crosshair: specs_complete=True
    return descends(after(n, k, t))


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


@require(lambda n, k, t: is_instance(n, k, t) and not meanders(n, k))
@ensure(lambda n, t, result: is_valid(result) & (result.n < n) & (result.t <= t))
@ensure(lambda n, k, t: (k >= 3) & (n > 2 * k) & (t > n + 1) & ((t >= 2 * n) == (n >= 4 * k)))
@ensure(
    lambda n, k, t, result: implies(
        t >= 2 * n, (result.n == n - 2 * k) & (result.k == k) & (result.t == t - 2 * (n - k) - 1)
    )
)
@ensure(lambda n, t, result: implies(t < 2 * n, result.n == t - n - 1))
@ensure(lambda n, t, result: implies((t < 2 * n) & (t % 2 == 0), 2 * result.t == t))
@ensure(
    lambda n, k, t, result: implies(
        (t < 2 * n) & (t % 2 == 1), (result.t == t) & (2 * (k - result.k) == n - result.n)
    )
)
def one_step(n: int, k: int, t: int) -> Instance:
    """`after`, with all that the inductions need to know about it."""
    # crosshair: specs_complete=True
    formulas_equal_the_spec(n, k, t)
    t_against_n(n, k, t)
    beyond_meanders(n, k, t)
    only_a_meander_ends_the_descent(n, k, t)
    return after(n, k, t)


@induction(lambda n: n)
@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 1, "a run ends, and has one meander")
def meanders_in_run(n: int, k: int, t: int) -> int:
    """Follow the calls. They end, because n falls, and only a meander makes no further call."""
    # crosshair: specs_complete=True
    if case_of(n, k, t) == "m":
        return 1
    rest = one_step(n, k, t)
    return meanders_in_run(rest.n, rest.k, rest.t)


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda result: not result, "m never follows s")
def meander_follows_s(n: int, k: int, t: int) -> bool:
    """Whether the next call is a meander."""
    # crosshair: specs_complete=True
    a_row_less_meanders_alike(n, k)
    rest = after(n, k, t)
    return case_of(rest.n, rest.k, rest.t) == "m"


@only_cases("s", "ge", "go")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) != "m")
@ensure(lambda result: result, "the call before the meander is ge or go")
def is_a_fold_or_not_last(n: int, k: int, t: int) -> bool:
    """Any call but the meander is case ge or go, or no meander follows it."""
    case = case_of(n, k, t)
    return case == "ge" or case == "go" or not meander_follows_s(n, k, t)


@require(lambda n, k, t: n >= 1 and k >= 1 and t >= 2 * n)
@ensure(lambda result: result)
def large_t_means_s_or_m(n: int, k: int, t: int) -> bool:
    """Whether the case is s or m."""
    # crosshair: specs_complete=True
    case = case_of(n, k, t)
    return case == "s" or case == "m"


@only_cases("go")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "go")
@ensure(lambda result: result, "s or m follows go")
def s_or_m_follows_go(n: int, k: int, t: int) -> bool:
    """Whether the next call is in case s or m."""
    rest = after(n, k, t)
    return large_t_means_s_or_m(rest.n, rest.k, rest.t)
