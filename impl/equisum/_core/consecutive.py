"""Subsets of 1..n with the sums lowest, lowest + 1, and so on (Fu and Hu, 1992).

Each round deals the largest free numbers to the subsets that are still open, and finishes the first
few of them. What the others lack is consecutive again.
"""

from typing import NamedTuple

from equisum._support.contracts import ensure, require
from equisum_spec.variants import are_apart_within, have_consecutive_sums


class Lacks(NamedTuple):
    """`subsets` open subsets lack t, t + 1, and so on, and 1..top are free."""

    top: int
    t: int
    subsets: int


def pair_sum(lacks: Lacks) -> int:
    """That of a pair from both ends of the numbers that a round of pairs deals."""
    return 2 * (lacks.top - lacks.subsets) + 1


def finished(lacks: Lacks) -> int:
    """How many subsets the round finishes: each with a single number, or else with a pair."""
    top, t, subsets = lacks
    if t <= top:
        return min(subsets, top - t + 1)
    return min(subsets, max(0, 2 * (pair_sum(lacks) - t) + 1))


def share_of(lacks: Lacks, done: int, i: int) -> list[int]:
    """What the round gives to the open subset i, if it finishes `done` of them."""
    top, t, subsets = lacks
    if t <= top:
        if i >= done:
            return []
        return [t + i]
    upper = top - subsets + 1
    if i >= done:
        return [upper + i, upper - 1 - i]
    high = upper + i // 2 + (done // 2 if i % 2 == 0 else 0)
    return [high, t + i - high]


def after_round(lacks: Lacks, done: int) -> Lacks:
    """The round has dealt all numbers above the new top, unless it was the last."""
    top, t, subsets = lacks
    if t <= top:
        return Lacks(t - 1, t + done, subsets - done)
    return Lacks(top - 2 * subsets, t + done - pair_sum(lacks), subsets - done)


def open_subset(lacks: Lacks, i: int) -> list[int]:
    """Its share of each round, up to the one that finishes it."""
    members: list[int] = []
    while i >= 0:
        done = finished(lacks)
        members += share_of(lacks, done, i)
        lacks = after_round(lacks, done)
        i -= done
    return members


@require(lambda n, k, lowest: k * (2 * lowest + k - 1) <= n * (n + 1), "the sums total Δn at most")
@require(lambda n, k, lowest: n >= 1 and k >= 1 and lowest >= 1, "all three are positive")
@ensure(lambda n, result: are_apart_within(result, 1, n), "no number is used twice, or is past n")
@ensure(
    lambda k, lowest, result: len(result) == k and have_consecutive_sums(result, lowest),
    "subset j sums to lowest + j",
)
def with_consecutive_sums(n: int, k: int, lowest: int) -> list[list[int]]:
    """k subsets. The time follows the count of their members."""
    return [open_subset(Lacks(n, lowest, k), i) for i in range(0, k)]
