"""The lists of prescribed sums that need no search. Their results are lazy."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import cast

from equisum._api.backings.backing import Backing
from equisum._api.backings.planned import Planned
from equisum._api.backings.recast import Reordered, Spaced
from equisum._api.calls.chosen import backing_for
from equisum._api.results.split import Split, backing_of
from equisum._core.choices import Choice
from equisum._core.layers import Layer, whole_layer
from equisum._core.plans import nearest_plan, packing_plan
from equisum._core.well_formed import is_plan
from equisum._search.pool import Pool
from equisum._support.contracts import ensure, require
from equisum_spec.instance import triangle
from equisum_spec.variants import are_equal, has_same_size_partition, is_packable


@ensure(lambda sums, result: result == (min(sums) if are_equal(sums) else None), "t is each sum")
def common(sums: Sequence[int]) -> int | None:
    """The sum of every subset, if they have one."""
    return sums[0] if len(set(sums)) == 1 else None


def fewest_numbers(total: int) -> int:
    """The smallest n with Δn ≥ total."""
    return (math.isqrt(8 * total - 7) + 1) // 2


def _meets(sums: Sequence[int], split: Split | None) -> bool:
    """The plans are proved, but not their choice here, or the backings that recast them."""
    return split is None or list(backing_of(split).totals()) == list(sums)


def _has_sizes(sizes: Sequence[int] | None, split: Split | None) -> bool:
    """Sizes are given only to a deal, whose subsets are proved to have one size."""
    return split is None or not sizes or list(sizes) == [split[0].size] * split.k


@ensure(lambda sums, result: _meets(sums, result), "the subsets meet the sums")
@ensure(lambda sizes, result: _has_sizes(sizes, result), "the subsets have the sizes")
def constructed(pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None) -> Split | None:
    """By a proved construction, if one serves. Pickles rely on which one does."""
    k, t = len(sums), common(sums)
    if pool.is_from_one and not sizes:
        backing = _from_one(pool.last, sums)
        return Split(pool.last, t, backing, ("sums", pool.last, tuple(sums))) if backing else None
    uses_all_alike = t and t * k == pool.total and set(sizes or ()) <= {pool.count // k}
    if pool.is_even and uses_all_alike and has_same_size_partition(pool.count, k):
        recipe = ("spaced", pool.last, pool.first, pool.step, k)
        dealt = backing_for(Choice("dealt", pool.count, k, 0))
        return Split(pool.last, t, _spaced(dealt, pool), recipe)
    return None


def _from_one(n: int, sums: Sequence[int]) -> Backing | None:
    k, counts = len(sums), Counter(sums)
    usual, times = counts.most_common(1)[0]
    if times == k:
        return Planned(packing_plan(n, k, usual), k) if is_packable(n, k, usual) else None
    n = fewest_numbers(sum(sums))
    if len(counts) > 2 or triangle(n) != sum(sums):
        return None
    if max(counts) - min(counts) == 1 and 2 * k <= n + 1:
        plan, first = nearest_plan(n, k), max(counts)
    elif times == k - 1 and is_packable(n, times, usual):
        plan, first = packing_plan(n, times, usual), usual
    else:
        return None
    places = sorted(range(k), key=lambda j: sums[j] != first)
    return Planned(plan, k) if places == list(range(k)) else Reordered(Planned(plan, k), places)


def _spaced(backing: Planned, pool: Pool) -> Backing:
    return backing if pool.is_from_one else Spaced(backing, cast("range", pool.numbers))


@require(lambda plan, top: is_plan(plan, top), "the plan is well formed")
def _planned(plan: list[Layer], top: int, k: int) -> Planned:
    return Planned(plan, k, lambda: ["stretch"] * len(plan))


def _lie_apart(count: int, subsets: Sequence[Sequence[range]]) -> bool:
    ordered = sorted((each for subset in subsets for each in subset), key=lambda each: each.start)
    edges = [1, *(edge for each in ordered for edge in (each.start, each.stop)), count + 1]
    return all(each and each.step == 1 for each in ordered) and edges == sorted(edges)


@ensure(
    lambda sums, result: [each.sum for each in result] == list(sums), "the subsets meet the sums"
)
@ensure(
    lambda sizes, result: not sizes or [each.size for each in result] == list(sizes), "and sizes"
)
@ensure(lambda pool, subsets: _lie_apart(pool.count, subsets), "no number is used twice")
def from_stretches(
    pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None, subsets: Sequence[Sequence[range]]
) -> Split:
    """Each subset is a few stretches of places in the pool, so a full check costs little."""
    k = len(subsets)
    owners = {each.start: j for j, subset in enumerate(subsets) for each in subset}
    edges = sorted({1, *owners, *(each.stop for subset in subsets for each in subset)})
    plan = [
        whole_layer(stop - 1, stop - start, owners.get(start, k)) for start, stop in pairwise(edges)
    ]
    ends = tuple(tuple((each.start, each.stop) for each in subset) for subset in subsets)
    recipe = ("stretches", pool.last, pool.first, pool.step, tuple(sums), ends)
    backing = _planned(plan, edges[-1] - 1, k)
    return Split(pool.last, common(sums), _spaced(backing, pool), recipe)
