"""The nearest split, for when equal sums cannot be had."""

from typing import SupportsIndex, cast

from equisum._api.calls.chosen import split_for
from equisum._api.calls.feasibility import unequal_sizes
from equisum._api.calls.partition import ends_have_equal_shares
from equisum._api.results.split import Split, WholeSplit
from equisum._core.choices import balanced_choice
from equisum._support.contracts import ensure
from equisum._support.errors import Infeasible, bad_input
from equisum._support.inputs import brief, counted, positive, valid_n
from equisum_spec.variants import least_spread


def _ends_are_close(split: Split, same_size: bool) -> bool:
    """A sample that costs O(layers). The proofs cover every subset."""
    gap = abs(split[0].sum - split[-1].sum)
    return gap <= least_spread(split.n, split.k) and (
        not same_size or ends_have_equal_shares(split)
    )


def _ends_have_one_of_the_best(split: Split) -> bool:
    """Whether the first and the last subset each have one of the k largest numbers."""
    return all(sum(x > split.n - split.k for x in split[j][-2:]) == 1 for j in (0, -1))


@ensure(
    lambda near_size, result: not near_size or _ends_have_one_of_the_best(result),
    "the best k are apart",
)
@ensure(lambda same_size, result: _ends_are_close(result, same_size), "the least possible spread")
def balanced(
    n: SupportsIndex, k: SupportsIndex, *, same_size: bool = False, near_size: bool = False
) -> WholeSplit:
    """Split 1..n into k subsets, 1 ≤ k ≤ n, with sums as close as they can be.

    The largest sum exceeds the smallest by 0 if `feasible(n, k)`, by 1 for other k ≤ (n + 1)/2,
    and by 2k − n − 1 above that. With `same_size`, k must divide n. With `near_size`, sizes
    differ by 1 at most, and each subset holds one of the k largest numbers. That may need a
    search, which takes k up to 10^6 and any n.
    """
    n, k = valid_n(n), positive("k", k)
    choice = balanced_choice(n, k, bool(same_size), bool(near_size))
    if choice.kind == "refused" and k > n:
        numbers = counted(n, "number")
        raise Infeasible(f"{numbers} cannot fill {brief(k)} subsets; k may be n at most")
    if choice.kind == "refused":
        raise unequal_sizes(n, k, needs_equal_sums=False)
    return _searched(n, k) if choice.kind == "searched" else cast("WholeSplit", split_for(choice))


def _searched(n: int, k: int) -> WholeSplit:
    from equisum._search.near_size import MAX_K, near_sizes

    if k > MAX_K:
        raise bad_input(
            f"sizes within 1 need a search here, and k = {brief(k)} is past its limit of {MAX_K:,}"
        )
    return with_near_sizes(n, k, near_sizes(n, k))


def with_near_sizes(n: int, k: int, subsets: list[list[int]]) -> WholeSplit:
    """A table of the lowest numbers, once it is checked, and a meander above it."""
    from equisum._api.backings.searched import under_meander
    from equisum._search.near_size import checked_near_sizes

    table = checked_near_sizes(n, k, subsets)
    t = balanced_choice(n, k, False, True).t or None
    return WholeSplit(n, t, under_meander(table, n), ("near", n, k, table))
