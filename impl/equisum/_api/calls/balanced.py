"""The nearest split, for when equal sums cannot be had."""

from functools import partial
from typing import TYPE_CHECKING, SupportsIndex, cast

from equisum._api.calls.chosen import split_for
from equisum._api.calls.feasibility import unequal_sizes
from equisum._api.calls.partition import ends_have_equal_shares
from equisum._api.results.split import Split, WholeSplit
from equisum._core.choices import balanced_choice
from equisum._core.tiers import table_size, tiered_table
from equisum._support.collecting import without_collecting
from equisum._support.contracts import ensure
from equisum._support.errors import Infeasible
from equisum._support.inputs import brief, counted, positive, valid_n
from equisum._support.memory import if_it_fits
from equisum_spec.variants import keep_the_tiers, least_spread

if TYPE_CHECKING:
    from equisum._search.acceptance import Table

_BYTES_PER_NUMBER = 170
_ADVICE = "sizes within 1 need a table for this k, which `balanced` without near_size does not"


def _ends_are_close(split: Split, same_size: bool) -> bool:
    """A sample that costs O(layers). The proofs cover every subset."""
    gap = abs(split[0].sum - split[-1].sum)
    return gap <= least_spread(split.n, split.k) and (
        not same_size or ends_have_equal_shares(split)
    )


def _ends_keep_the_tiers(split: Split) -> bool:
    """A sample: the largest members of the first and the last subset. The proofs cover them all."""
    return keep_the_tiers(split.n, split.k, [split[j][-4:] for j in (0, -1)])


@ensure(lambda near_size, result: not near_size or _ends_keep_the_tiers(result), "the tiers")
@ensure(lambda same_size, result: _ends_are_close(result, same_size), "the least possible spread")
def balanced(
    n: SupportsIndex, k: SupportsIndex, *, same_size: bool = False, near_size: bool = False
) -> WholeSplit:
    """Split 1..n into k subsets, 1 ≤ k ≤ n, with sums as close as they can be.

    The largest sum exceeds the smallest by 0 if `feasible(n, k)`, by 1 for other k ≤ (n + 1)/2,
    and by 2k − n − 1 above that. With `same_size`, k must divide n. With `near_size`, sizes
    differ by 1 at most: each subset holds one of the k largest numbers, one of the next k, and so
    on. That may need memory in proportion to k, whatever n is.
    """
    n, k = valid_n(n), positive("k", k)
    choice = balanced_choice(n, k, bool(same_size), bool(near_size))
    if choice.kind == "refused" and k > n:
        numbers = counted(n, "number")
        raise Infeasible(f"{numbers} cannot fill {brief(k)} subsets; k may be n at most")
    if choice.kind == "refused":
        raise unequal_sizes(n, k, needs_equal_sums=False)
    if choice.kind == "tiered":
        return if_it_fits(partial(_tiered, n, k), table_size(n, k), _BYTES_PER_NUMBER, _ADVICE)
    return cast("WholeSplit", split_for(choice))


def _tiered(n: int, k: int) -> WholeSplit:
    """The larger sums come first."""
    with without_collecting():
        table = tuple(map(tuple, sorted(tiered_table(table_size(n, k), k), key=sum, reverse=True)))
    return with_near_sizes(n, k, table)


def with_near_sizes(n: int, k: int, table: "Table") -> WholeSplit:
    """A table of the lowest numbers that has been checked, and a meander above it."""
    from equisum._api.backings.tables import under_meander

    t = balanced_choice(n, k, False, True).t or None
    return WholeSplit(n, t, under_meander(table, n), ("near", n, k, table))
