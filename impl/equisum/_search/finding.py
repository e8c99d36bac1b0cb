"""The stages that lead from sums to a table, a proof that there is none, or `Undecided`."""

from bisect import bisect_right
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice

from equisum._search.clock import Clock
from equisum._search.exact import decide
from equisum._search.pool import Pool, first_where
from equisum._search.search import Attempt, attempts
from equisum._support.errors import Infeasible, Undecided, past_a_limit
from equisum._support.inputs import brief
from equisum_spec.variants import at_most_one_is_short

Sizes = Sequence[int] | None

MAX_SEARCHED = 10**7
# Counted in numbers placed, not in seconds, so that the answer is the same on any machine.
_SEARCH_EFFORT = 10_000
_FEWEST_STARTS, _MOST_STARTS = 3, 30
_SMALL_SUMS = (8, 32, 128, 512)


def find(
    pool: Pool, sums: Sequence[int], sizes: Sizes, time_limit: float, max_wait: float
) -> list[list[int]]:
    """`time_limit` spares the lists that a theorem guarantees, and `max_wait` spares none."""
    clock = Clock(min(time_limit, max_wait))
    fewest = _enough(pool, sums, sizes)
    if fewest.count > MAX_SEARCHED:
        raise past_a_limit(
            f"this needs a search over {brief(fewest.count)} numbers, past the limit of 10^7"
        )
    if pool.is_from_one and not sizes and _is_guaranteed(fewest, sums):
        return next(filter(None, attempts(fewest, sums, None, Clock(max_wait))))
    _decide_small_sums(pool, sums, sizes, clock)
    if found := _searched(pool, sums, sizes, clock) or decide(pool, sums, sizes, clock):
        return found
    raise Infeasible(
        f"an exhaustive search (CP-SAT) shows that {pool} has no {len(sums)} disjoint subsets"
        f" with these sums{' and sizes' * bool(sizes)}"
    )


def _enough(pool: Pool, sums: Sequence[int], sizes: Sizes) -> Pool:
    """As few of the smallest numbers as the sums could come from."""
    total = sum(sums)
    wants = [(total, sum(sizes)), *zip(sums, sizes, strict=True)] if sizes else []

    def suffices(count: int) -> bool:
        have = pool.smallest(count)
        return have >= total and all(
            size <= count and have - pool.smallest(count - size) >= target for target, size in wants
        )

    count = first_where(suffices, 1, pool.count)
    return Pool(pool.numbers[:count])


def _is_guaranteed(pool: Pool, sums: Sequence[int]) -> bool:
    unused = pool.total - sum(sums)
    whole = [*sums, unused] if unused else sums
    return at_most_one_is_short(pool.count, whole)


def _searched(pool: Pool, sums: Sequence[int], sizes: Sizes, clock: Clock) -> Attempt:
    """On as few numbers as might do, and then on more."""
    fewest = _enough(pool, sums, sizes).count
    most = max(fewest, min(pool.count_up_to(max(sums)), 2 * fewest, MAX_SEARCHED))
    for count in sorted({fewest, most}):
        part = Pool(pool.numbers[:count])
        if sizes and (sum(sizes) == count) != (sum(sums) == part.total):
            continue
        starts = min(max(_SEARCH_EFFORT // count, _FEWEST_STARTS), _MOST_STARTS)
        if found := next(filter(None, islice(attempts(part, sums, sizes, clock), starts)), None):
            return found
    return None


def _decide_small_sums(pool: Pool, sums: Sequence[int], sizes: Sizes, clock: Clock) -> None:
    """A few small sums may have no answer even alone, which a large model would hide."""
    ascending = sorted(range(len(sums)), key=sums.__getitem__)
    limits = (pool.numbers[count - 1] for count in _SMALL_SUMS if count <= pool.count)
    counts = {bisect_right(ascending, limit, key=sums.__getitem__) for limit in limits}
    for count in sorted(counts - {0, len(sums)}):
        small = [sums[j] for j in ascending[:count]]
        their_sizes = sizes and [sizes[j] for j in ascending[:count]]
        if _searched(pool, small, their_sizes, clock):
            continue
        share = Clock(clock.left() / len(_SMALL_SUMS))
        with suppress(Undecided):
            if decide(pool, small, their_sizes, share) is None:
                raise Infeasible(
                    f"the {count} smallest sums, up to {brief(small[-1])}, cannot be met even"
                    " alone, as an exhaustive search (CP-SAT) shows"
                )
