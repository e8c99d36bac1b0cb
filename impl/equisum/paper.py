"""The paper's algorithm, line by line from its Figures 1 to 3, with its lemmas as contracts.

Everything here is listed in full and checked in full, under `python -O` too. For a large n use
`equisum.partition`, which gives the same subsets in the same order.

The figures work on lists, which both checkers can follow, and these very lines are proved for
every n. The public names, at the end, are the same functions with sets for a result.
"""

from typing import NamedTuple

from equisum._api.paper_wrappers import (
    NoInstance,
    WrongCase,
    as_sets,
    no_instance,
    public_wrapper,
    with_sets,
    wrong_case,
)
from equisum._core.reductions import after_ge, after_go, after_s, pair_count
from equisum._support.contracts import ensure, require
from equisum_spec import runs
from equisum_spec.cases import Case, case_of, even_meander_applies, odd_meander_applies
from equisum_spec.instance import Instance, is_instance, totals_agree
from equisum_spec.partition import each_sums_to, hold_once, is_partition

__all__ = [
    "Instance",
    "NoInstance",
    "Reduction",
    "WrongCase",
    "meander_even",
    "meander_odd",
    "pi_solve",
    "reduce_ge",
    "reduce_go",
    "reduce_s",
]

Sets = list[list[int]]


class Reduction(NamedTuple):
    """The sets that a case of ΠSolve fills, and the instance that it leaves."""

    case: Case
    placed: list[set[int]]
    rest: Instance


class Placement(NamedTuple):
    """A `Reduction` with lists in place of sets, as the checkers need it."""

    case: Case
    placed: Sets
    rest: Instance


class Call(NamedTuple):
    """A call of ΠSolve, and the case that it takes."""

    case: Case
    n: int
    k: int
    t: int


@require(lambda n, k: even_meander_applies(n, k), "§2.1: 2k divides n", error=wrong_case)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=no_instance)
@ensure(lambda n, k, t, result: is_partition(n, k, t, result), "Theorem 2.1: a (k, t)-partition")
@ensure(lambda t, result: each_sums_to(result, t), "Lemma 2.2: each set sums to t")
@ensure(lambda n, result: hold_once(result, 1, n), "Lemma 2.1: the sets cover 1..n, once each")
def _meander_even(n: int, k: int, t: int) -> Sets:
    """Figure 1: the k sets, when 2k divides n."""
    return [
        [
            x
            for i in range(1, n // (2 * k) + 1)
            for x in [2 * k * i - (j - 1), 2 * k * (i - 1) + j]  # (I), (II)
        ]
        for j in range(1, k + 1)
    ]


@require(lambda n, k: odd_meander_applies(n, k), "§2.2: 2k divides n + 1")
@require(lambda n, k, first: n >= 1 and k >= 1 and 0 <= first <= 1, "the helper is kept or not")
@ensure(
    lambda n, first, result: hold_once(result, first, n), "Lemma 2.3: each number is placed once"
)
def _figure_2(n: int, k: int, first: int) -> Sets:
    """The figure places 0..n, where 0 is the helper of Remark 2.1. This keeps first..n."""
    return [
        [
            x
            # Misprint corrected: Figure 2 stops i at n/2k, one row short.
            for i in range(1, (n + 1) // (2 * k) + 1)
            for x in [2 * k * i - j, 2 * k * (i - 1) + (j - 1)]  # (I), (II)
            if x >= first
        ]
        for j in range(1, k + 1)
    ]


@require(lambda n, k: odd_meander_applies(n, k), "§2.2: 2k divides n + 1", error=wrong_case)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=no_instance)
@ensure(lambda n, k, t, result: is_partition(n, k, t, result), "Theorem 2.2: a (k, t)-partition")
@ensure(lambda t, result: each_sums_to(result, t), "Lemma 2.4: each set sums to t")
def _meander_odd(n: int, k: int, t: int) -> Sets:
    """Figure 2: the k sets, when 2k divides n + 1, without the paper's helper element 0."""
    return _figure_2(n, k, 1)


@require(lambda n, k, t: case_of(n, k, t) == "s", "§3.2: no meander, t ≥ 2n", error=wrong_case)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=no_instance)
@ensure(
    lambda n, result: hold_once(result.placed, result.rest.n + 1, n),
    "§3.2: n′ + 1..n are placed, once each",
)
@ensure(
    lambda t, result: each_sums_to(result.placed, t - result.rest.t),
    "§3.2: each pair sums to t − t′",
)
@ensure(lambda result: totals_agree(result.rest.n, result.rest.k, result.rest.t), "Δn′ = k′t′")
@ensure(lambda result: result.rest.t >= result.rest.n >= 1 <= result.rest.k, "t′ ≥ n′ ≥ 1 ≤ k′")
def _reduce_s(n: int, k: int, t: int) -> Placement:
    """Figure 3, case II: `placed` starts each of the k sets with a pair, and `rest` is left."""
    return Placement("s", [[n - 2 * k + j, n - (j - 1)] for j in range(1, k + 1)], after_s(n, k, t))


@require(
    lambda n, k, t: case_of(n, k, t) == "ge", "§3.1.1: no meander, t < 2n, t even", error=wrong_case
)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=no_instance)
@ensure(
    lambda n, result: hold_once(result.placed, result.rest.n + 1, n),
    "§3.1.1: n′ + 1..n are placed, once each",
)
@ensure(lambda t, result: each_sums_to(result.placed[:-1], t), "§3.1.1: each pair sums to t")
@ensure(lambda result: totals_agree(result.rest.n, result.rest.k, result.rest.t), "Δn′ = k′t′")
@ensure(lambda result: result.rest.t >= result.rest.n >= 1 <= result.rest.k, "t′ ≥ n′ ≥ 1 ≤ k′")
def _reduce_ge(n: int, k: int, t: int) -> Placement:
    """Figure 3, case III: `placed` is the finished pairs and then {t/2}, and `rest` is left."""
    pairs = pair_count(n, t)
    return Placement(
        "ge",
        [[t - n + (j - 1), n - (j - 1)] if j <= pairs else [t // 2] for j in range(1, pairs + 2)],
        after_ge(n, k, t),
    )


@require(
    lambda n, k, t: case_of(n, k, t) == "go", "§3.1.2: no meander, t < 2n, t odd", error=wrong_case
)
@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=no_instance)
@ensure(
    lambda n, result: hold_once(result.placed, result.rest.n + 1, n),
    "§3.1.2: n′ + 1..n are placed, once each",
)
@ensure(lambda t, result: each_sums_to(result.placed, t), "§3.1.2: each pair sums to t")
@ensure(lambda result: totals_agree(result.rest.n, result.rest.k, result.rest.t), "Δn′ = k′t′")
@ensure(lambda result: result.rest.t >= result.rest.n >= 1 <= result.rest.k, "t′ ≥ n′ ≥ 1 ≤ k′")
def _reduce_go(n: int, k: int, t: int) -> Placement:
    """Figure 3, case IV: `placed` is the finished pairs, and `rest` is left."""
    pairs = pair_count(n, t)
    return Placement(
        "go", [[t - n + (j - 1), n - (j - 1)] for j in range(1, pairs + 1)], after_go(n, k, t)
    )


@require(lambda start: is_instance(start.n, start.k, start.t), "Π(n, k, t) is an instance")
@ensure(
    lambda result: runs.ends_in_its_only_meander([c.case for c in result]),
    "Lemma 4.1: a run ends in its only meander",
)
@ensure(
    lambda result: runs.no_s_before_meander([c.case for c in result]),
    "Lemma 4.2: no meander follows a step s",
)
@ensure(
    lambda result: runs.go_leads_to_s_or_meander([c.case for c in result]),
    "Lemma 4.3: s or a meander follows a step go",
)
@ensure(
    lambda start, result: runs.opens_with_few_s(start, [c.case for c in result]),
    "Lemma 4.4: a run opens with at most n/2k steps s",
)
def _descend(start: Instance) -> list[Call]:
    """The calls of Figure 3, as a loop: a run can be far deeper than Python's stack."""
    calls: list[Call] = []
    while start.n > 0:
        n, k, t = start
        case = case_of(n, k, t)
        calls += [Call(case, n, k, t)]
        if case == "m":
            start = Instance(0, k, 0)
        elif case == "s":
            start = after_s(n, k, t)
        elif case == "ge":
            start = after_ge(n, k, t)
        else:
            start = after_go(n, k, t)
    return calls


def _united(parts: list[Sets], k: int) -> Sets:
    """T_j is the union of the j-th set of each part."""
    return [[x for part in parts for x in part[j - 1]] for j in range(1, k + 1)]


def _join(call: Call, parts: list[Sets]) -> Sets:
    """Cases I, IV and III of Figure 3, given the parts that the recursive call has filled."""
    case, n, k, t = call
    if case == "m":
        return _meander_even(n, k, t) if even_meander_applies(n, k) else _meander_odd(n, k, t)
    if case == "go":
        _, placed, rest = _reduce_go(n, k, t)
        return placed + _united(parts, rest.k)
    _, placed, rest = _reduce_ge(n, k, t)
    pairs = pair_count(n, t)
    halves = [placed[pairs]] + _united(parts, rest.k)
    # Misprint corrected: Figure 3 offsets the index of the halves by the number of pairs.
    return [
        placed[j - 1] if j <= pairs else halves[2 * (j - pairs) - 2] + halves[2 * (j - pairs) - 1]
        for j in range(1, k + 1)
    ]


@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance", error=no_instance)
@ensure(lambda n, k, t, result: is_partition(n, k, t, result), "Figure 3: a (k, t)-partition")
def _pi_solve(n: int, k: int, t: int) -> Sets:
    """Figure 3: k sets that hold each of 1..n once and each sum to t."""
    parts: list[Sets] = []
    for call in _descend(Instance(n, k, t))[::-1]:
        if call.case == "s":
            # The unions of case II wait for the end of their run, which keeps the work linear.
            parts += [_reduce_s(call.n, call.k, call.t).placed]
        else:
            parts = [_join(call, parts)]
    return _united(parts, k)


def _as_reduction(made: Placement) -> Reduction:
    return Reduction(*with_sets(made))


meander_even = public_wrapper(_meander_even, as_sets)
meander_odd = public_wrapper(_meander_odd, as_sets, inner=[_figure_2])
reduce_s = public_wrapper(_reduce_s, _as_reduction)
reduce_ge = public_wrapper(_reduce_ge, _as_reduction)
reduce_go = public_wrapper(_reduce_go, _as_reduction)
pi_solve = public_wrapper(_pi_solve, as_sets, inner=[_descend])

# Stored pickles give it this name.
_Step = Reduction
