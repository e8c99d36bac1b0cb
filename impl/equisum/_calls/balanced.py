"""The nearest split, for when equal sums cannot be had."""

from typing import SupportsIndex

from equisum._calls.feasibility import feasible
from equisum._calls.partition import dealt, ends_have_equal_shares, partition, unequal_sizes
from equisum._contracts import ensure
from equisum._core.plans import nearest_plan, singles_plan
from equisum._errors import Infeasible
from equisum._inputs import brief, positive, valid_n
from equisum._results.split import Split, WholeSplit
from equisum._sources.planned import Planned
from equisum_spec.variants import least_spread


def _ends_are_close(split: Split, same_size: bool) -> bool:
    """A sample that costs O(layers). The proofs cover every subset."""
    gap = abs(split[0].sum - split[-1].sum)
    return gap <= least_spread(split.n, split.k) and (
        not same_size or ends_have_equal_shares(split)
    )


@ensure(lambda same_size, result: _ends_are_close(result, same_size), "the least possible spread")
def balanced(n: SupportsIndex, k: SupportsIndex, *, same_size: bool = False) -> WholeSplit:
    """Split 1..n into k subsets, 1 ≤ k ≤ n, with sums as close as they can be.

    The largest sum exceeds the smallest by 0 if `feasible(n, k)`, by 1 for other k ≤ (n + 1)/2,
    and by 2k − n − 1 above that. With `same_size`, k must divide n.
    """
    n, k = valid_n(n), positive("k", k)
    if k > n:
        raise Infeasible(f"{brief(n)} numbers cannot fill {brief(k)} subsets; k may be n at most")
    if same_size and n % k:
        raise unequal_sizes(n, k, lambda other: n % other == 0)
    if feasible(n, k):
        return partition(n, k, same_size=same_size)
    if same_size:
        return WholeSplit(n, None, dealt(n, k), ("dealt", n, k))
    if 2 * k > n + 1:
        plan = singles_plan(n, k)
        source = Planned(plan, k, lambda: ["pairs", "singles"][-len(plan) :])
        return WholeSplit(n, None, source, ("singles", n, k))
    return WholeSplit(n, None, Planned(nearest_plan(n, k), k), ("nearest", n, k))
