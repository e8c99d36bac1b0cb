"""The answer: conditions (1) to (3) of the paper's Section 2."""

from collections.abc import Collection
from itertools import chain

Subsets = Collection[Collection[int]]


def are_disjoint(subsets: Subsets) -> bool:
    """Condition (1): no number occurs twice."""
    union = set(chain.from_iterable(subsets))
    return len(union) == sum(map(len, subsets))


def cover(subsets: Subsets, first: int, last: int) -> bool:
    """Condition (2): together the subsets hold first..last and nothing else."""
    union = set(chain.from_iterable(subsets))
    return len(union) == last - first + 1 and union.issuperset(range(first, last + 1))


def each_sums_to(subsets: Subsets, t: int) -> bool:
    """Condition (3)."""
    return all(sum(subset) == t for subset in subsets)


def hold_once(subsets: Subsets, first: int, last: int) -> bool:
    """Conditions (1) and (2) at once: each of first..last occurs exactly once, and nothing else."""
    return sum(map(len, subsets)) == last - first + 1 and cover(subsets, first, last)


def splits(n: int, subsets: Subsets) -> bool:
    """The subsets hold each of 1..n exactly once."""
    return hold_once(subsets, 1, n)


def is_partition(n: int, k: int, t: int, subsets: Subsets) -> bool:
    """The subsets are a (k, t)-partition of 1..n."""
    return len(subsets) == k and splits(n, subsets) and each_sums_to(subsets, t)
