"""The library's main call."""

from typing import SupportsIndex, cast

from equisum._api.calls.chosen import split_for
from equisum._api.calls.feasibility import partition_of
from equisum._api.results.split import Partition, Split
from equisum._support.contracts import ensure


def _ends_sum_to_t(result: Partition) -> bool:
    """A sample that costs O(phases). The proofs cover every subset."""
    return result[0].sum == result.t == result[-1].sum


def ends_have_equal_shares(split: Split) -> bool:
    """Whether the first and the last subset each have n/k numbers."""
    return split[0].size * split.k == split.n == split[-1].size * split.k


@ensure(lambda result: _ends_sum_to_t(result), "condition (3): a subset sums to t")
@ensure(lambda same_size, result: not same_size or ends_have_equal_shares(result), "equal sizes")
def partition(
    n: SupportsIndex,
    k: SupportsIndex | None = None,
    t: SupportsIndex | None = None,
    *,
    same_size: bool = False,
) -> Partition:
    """Split 1..n into k subsets that each sum to t. Give k, t or both.

    Nothing is listed until asked for, so n may reach 10^2000. With `same_size`, the subsets also
    hold equally many numbers. Raises `Infeasible`, with the reason, if there is no such split.
    """
    return cast("Partition", split_for(partition_of(n, k, t, bool(same_size))))
