"""The paper's algorithm, line by line from its Figures 1 to 3, with its lemmas as contracts.

Everything here is listed in full and checked in full, under `python -O` too. For a large n use
`equisum.partition`, which gives the same subsets in the same order.
"""

from collections.abc import Callable, Sequence
from functools import wraps
from typing import NamedTuple, Protocol, SupportsIndex, TypeVar

from icontract import ViolationError

from equisum._calls.feasibility import refusal
from equisum._contracts import ensure, require
from equisum._core import cells
from equisum._core.reductions import after_ge, after_go, after_s
from equisum._errors import Infeasible
from equisum._inputs import positive, valid_n
from equisum._memory import must_fit
from equisum_spec import runs
from equisum_spec.cases import Case, case_of, even_meander_applies, odd_meander_applies
from equisum_spec.instance import Instance, is_instance, totals_agree
from equisum_spec.partition import are_disjoint, cover, each_sums_to, is_partition

__all__ = ["meander_even", "meander_odd", "pi_solve", "reduce_ge", "reduce_go", "reduce_s"]

_Result = TypeVar("_Result", covariant=True)
_BYTES_PER_NUMBER = 300


class _Step(NamedTuple):
    """The sets that a case of ΠSolve fills, and the instance that it leaves."""

    case: Case
    placed: list[set[int]]
    rest: Instance


class _NoInstance(Infeasible, ViolationError):
    """A broken precondition that is bad input too, and can be caught as either."""


class _WrongCase(ValueError, ViolationError):
    """Likewise, for an instance that belongs to another function."""


class _OnInstances(Protocol[_Result]):
    def __call__(self, n: SupportsIndex, k: SupportsIndex, t: SupportsIndex) -> _Result: ...


def _on_integers(function: Callable[[int, int, int], _Result]) -> _OnInstances[_Result]:
    """Convert the arguments before any contract computes with them."""

    @wraps(function)
    def converted(n: SupportsIndex, k: SupportsIndex, t: SupportsIndex) -> _Result:
        n, k, t = valid_n(n), positive("k", k), positive("t", t)
        must_fit(n, _BYTES_PER_NUMBER, "equisum.partition is lazy: try its owner, size and sum")
        return function(n, k, t)

    return converted


def _no_instance(n: int, k: int, t: int) -> Exception:
    return _NoInstance(refusal(n, k, t))


def _wrong_case(n: int, k: int, t: int) -> Exception:
    case: str = case_of(n, k, t)
    right = f"meander_{'odd' if n % 2 else 'even'}" if case == "m" else f"reduce_{case}"
    return _WrongCase(f"Π({n}, {k}, {t}) falls under case {case}, so it needs {right}")


@_on_integers
@require(lambda n, k: even_meander_applies(n, k), "§2.1: 2k divides n", error=_wrong_case)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=_no_instance)
@ensure(lambda n, result: cover(result, 1, n), "Lemma 2.1: the sets cover 1..n")
@ensure(lambda result: are_disjoint(result), "Lemma 2.1: no number is placed twice")
@ensure(lambda t, result: each_sums_to(result, t), "Lemma 2.2: each set sums to t")
@ensure(lambda n, k, t, result: is_partition(n, k, t, result), "Theorem 2.1: a (k, t)-partition")
def meander_even(n: int, k: int, t: int) -> list[set[int]]:
    """Figure 1: the k sets, when 2k divides n."""
    sets: list[set[int]] = [set() for _ in range(k)]
    for j in range(1, k + 1):
        for i in range(1, cells.even_meander_rows(n, k) + 1):
            sets[j - 1].update(cells.even_meander_pair(k, i, j))
    return sets


@ensure(lambda n, result: cover(result, 0, n), "Lemma 2.3, Remark 2.1: the sets cover 0..n")
@ensure(lambda result: are_disjoint(result), "Lemma 2.3: no number is placed twice")
def _meander_from_zero(n: int, k: int) -> list[set[int]]:
    sets: list[set[int]] = [set() for _ in range(k)]
    for j in range(1, k + 1):
        # Misprint corrected: Figure 2 stops i at n/2k, one row short of (n + 1)/2k.
        for i in range(1, cells.odd_meander_rows(n, k) + 1):
            sets[j - 1].update(cells.odd_meander_pair(k, i, j))
    return sets


@_on_integers
@require(lambda n, k: odd_meander_applies(n, k), "§2.2: 2k divides n + 1", error=_wrong_case)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=_no_instance)
@ensure(lambda t, result: each_sums_to(result, t), "Lemma 2.4: each set sums to t")
@ensure(lambda n, k, t, result: is_partition(n, k, t, result), "Theorem 2.2: a (k, t)-partition")
def meander_odd(n: int, k: int, t: int) -> list[set[int]]:
    """Figure 2: the k sets, when 2k divides n + 1, without the paper's helper element 0."""
    sets = _meander_from_zero(n, k)
    sets[0].remove(0)
    return sets


def _places_the_top(n: int, step: _Step) -> bool:
    return are_disjoint(step.placed) and cover(step.placed, step.rest.n + 1, n)


def _totals_agree(rest: Instance) -> bool:
    return totals_agree(*rest)


def _leaves_work(step: _Step) -> bool:
    return step.rest.n >= 1 and step.rest.k >= 1


@_on_integers
@require(lambda n, k, t: case_of(n, k, t) == "s", "§3.2: t ≥ 2n", error=_wrong_case)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=_no_instance)
@ensure(lambda n, result: _places_the_top(n, result), "§3.2: n′ + 1..n are placed, once each")
@ensure(lambda t, result: each_sums_to(result.placed, t - result.rest.t), "§3.2: t′ is to come")
@ensure(lambda result: _totals_agree(result.rest), "§3.2: Δn′ = k′t′")
@ensure(lambda result: result.rest.t >= result.rest.n, "§3.2: t′ ≥ n′")
@ensure(lambda result: _leaves_work(result), "§3.2: n′, k′ ≥ 1")
def reduce_s(n: int, k: int, t: int) -> _Step:
    """Figure 3, case II: `placed` starts each of the k sets with a pair, and `rest` is left."""
    return _Step("s", [set(cells.s_pair(n, k, j)) for j in range(1, k + 1)], after_s(n, k, t))


def _closed_pairs(n: int, t: int) -> list[set[int]]:
    return [set(cells.fold_pair(n, t, j)) for j in range(1, cells.fold_pair_count(n, t) + 1)]


@_on_integers
@require(lambda n, k, t: case_of(n, k, t) == "ge", "§3.1.1: t < 2n, even", error=_wrong_case)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=_no_instance)
@ensure(lambda n, result: _places_the_top(n, result), "§3.1.1: n′ + 1..n are placed, once each")
@ensure(lambda t, result: each_sums_to(result.placed[:-1], t), "§3.1.1: each pair sums to t")
@ensure(lambda result: _totals_agree(result.rest), "§3.1.1: Δn′ = k′t′")
@ensure(lambda result: result.rest.t >= result.rest.n, "§3.1.1: t′ ≥ n′")
@ensure(lambda result: _leaves_work(result), "§3.1.1: n′, k′ ≥ 1")
def reduce_ge(n: int, k: int, t: int) -> _Step:
    """Figure 3, case III: `placed` is the finished pairs and then {t/2}, and `rest` is left."""
    return _Step("ge", [*_closed_pairs(n, t), {t // 2}], after_ge(n, k, t))


@_on_integers
@require(lambda n, k, t: case_of(n, k, t) == "go", "§3.1.2: t < 2n, odd", error=_wrong_case)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=_no_instance)
@ensure(lambda n, result: _places_the_top(n, result), "§3.1.2: n′ + 1..n are placed, once each")
@ensure(lambda t, result: each_sums_to(result.placed, t), "§3.1.2: each pair sums to t")
@ensure(lambda result: _totals_agree(result.rest), "§3.1.2: Δn′ = k′t′")
@ensure(lambda result: result.rest.t >= result.rest.n, "§3.1.2: t′ ≥ n′")
@ensure(lambda result: _leaves_work(result), "§3.1.2: n′, k′ ≥ 1")
def reduce_go(n: int, k: int, t: int) -> _Step:
    """Figure 3, case IV: `placed` is the finished pairs, and `rest` is left."""
    return _Step("go", _closed_pairs(n, t), after_go(n, k, t))


def _run(steps: Sequence[_Step]) -> runs.Run:
    return [step.case for step in steps]


@ensure(lambda result: runs.ends_in_its_only_meander(_run(result)), "Lemma 4.1: m comes last")
@ensure(lambda result: runs.no_s_before_meander(_run(result)), "Lemma 4.2: m never follows s")
@ensure(lambda result: runs.go_leads_to_s_or_meander(_run(result)), "Lemma 4.3: s or m follows go")
@ensure(lambda n, k, result: 2 * k * runs.leading_s_steps(_run(result)) <= n, "Lemma 4.4: ℓ ≤ n/2k")
def _descend(n: int, k: int, t: int) -> list[_Step]:
    """The calls of Figure 3 as a loop: runs get deep, and icontract skips recursive calls."""
    steps = []
    while (case := case_of(n, k, t)) != "m":
        steps.append({"s": reduce_s, "ge": reduce_ge, "go": reduce_go}[case](n, k, t))
        n, k, t = steps[-1].rest
    meander = meander_even if even_meander_applies(n, k) else meander_odd
    return [*steps, _Step("m", meander(n, k, t), Instance(0, k, 0))]


def _join(step: _Step, solved: list[set[int]]) -> list[set[int]]:
    """What Figure 3 does after its recursive call. Sets grow in place, so the work is linear."""
    if step.case == "s":
        for subset, pair in zip(solved, step.placed, strict=True):
            subset |= pair
        return solved
    if step.case == "go":
        return step.placed + solved
    *pairs, middle = step.placed
    halves = [middle, *solved]
    # Misprint corrected: Figure 3 offsets the index of the halves by the number of pairs.
    for first, second in zip(halves[::2], halves[1::2], strict=True):
        second |= first
    return pairs + halves[1::2]


@_on_integers
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=_no_instance)
@ensure(lambda n, k, t, result: is_partition(n, k, t, result), "Figure 3: a (k, t)-partition")
def pi_solve(n: int, k: int, t: int) -> list[set[int]]:
    """Figure 3: k sets that hold each of 1..n once and each sum to t."""
    *reductions, meander = _descend(n, k, t)
    solved = meander.placed
    for step in reversed(reductions):
        solved = _join(step, solved)
    return solved
