"""One or two sums out of evenly spaced numbers, decided by arithmetic at any size.

Number the pool 1..m. A subset's size then fixes the sum of its places, and c places can have any
sum from that of the lowest c to that of the highest c. The unused places are a third part.
"""

from collections.abc import Iterator, Sequence
from itertools import permutations
from math import gcd
from typing import NamedTuple

from equisum._search.pool import Pool, first_where
from equisum._search.witnesses import ForcedNumber, PossibleSizes, Refusal
from equisum._support.errors import Undecided
from equisum_spec.instance import triangle

Stretches = list[range]

# Only a part of one number can fail within the bounds, so sizes near the ends settle the matter.
_NEAR = 4


class Part(NamedTuple):
    """How many places, and their sum."""

    size: int
    total: int


def two_sums(
    pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None
) -> list[Stretches] | Refusal:
    """The places of each subset, or why there is no answer."""
    stuck = False
    for choice in [sizes] if sizes else _sizes_to_try(pool, sums):
        parts = _parts(pool, sums, choice)
        if found := _three_parts(pool.count, parts):
            return found[: len(sums)]
        stuck |= all(part.size > 1 for part in parts)
    if stuck:
        raise Undecided("these two sums pass every bound, and yet no answer was found")
    reason = f"no choice of sizes lets disjoint subsets of {pool} have these sums"
    if sizes:
        return Refusal(reason, ForcedNumber([*sizes, pool.count - sum(sizes)]))
    totals = (*sums, pool.total - sum(sums))
    return Refusal(reason, PossibleSizes({total: _sizes(pool, total) for total in totals}))


def _parts(pool: Pool, sums: Sequence[int], sizes: Sequence[int]) -> list[Part]:
    """Two subsets, of which the second may be empty, and then the unused places."""
    pairs = zip(sums, sizes, strict=True)
    parts = [Part(size, (total - size * pool.first) // pool.step + size) for total, size in pairs]
    parts += [Part(0, 0)] * (2 - len(parts))
    unused_total = triangle(pool.count) - sum(each.total for each in parts)
    return [*parts, Part(pool.count - sum(sizes), unused_total)]


def _sizes(pool: Pool, target: int) -> range:
    """The sizes that a subset with this sum can have."""
    within, divisor = pool.sizes_for(target), gcd(pool.first, pool.step)
    period = pool.step // divisor
    size = target // divisor * pow(pool.first // divisor, -1, period)
    return range(within.start + (size - within.start) % period, within.stop, period)


def _sizes_to_try(pool: Pool, sums: Sequence[int]) -> Iterator[tuple[int, ...]]:
    def near_ends(sizes: range, low: int, high: int) -> list[int]:
        start = max(sizes.start, low + (sizes.start - low) % sizes.step)
        between = range(start, min(sizes.stop, high + 1), sizes.step)
        return sorted({*between[:_NEAR], *between[-_NEAR:]})

    together = _sizes(pool, sum(sums))
    if len(sums) == 1:
        yield from ((size,) for size in together[:1])
        return
    firsts, seconds = (_sizes(pool, target) for target in sums)
    if together and seconds:
        for first in near_ends(firsts, together[0] - seconds[-1], together[-1] - seconds[0]):
            for second in near_ends(seconds, together[0] - first, together[-1] - first):
                yield first, second


def _three_parts(count: int, parts: list[Part]) -> list[Stretches] | None:
    """Place one part as compactly as can be, and share out what that leaves."""
    everything = range(1, count + 1)
    if not all(
        _reach(everything, size)[0] <= total <= _reach(everything, size)[1] for size, total in parts
    ):
        return None
    for a, b, c in permutations(range(3)):
        compact = _take(everything, parts[a])
        left = _without([everything], compact)
        if (second := _take_across(left, parts[b])) is not None:
            found = {a: compact, b: second, c: _without(left, second)}
            return [found[j] for j in range(3)]
    return None


def _reach(stretch: range, size: int) -> tuple[int, int]:
    """The least and the greatest sum of that many numbers of a stretch."""
    return size * (stretch.start - 1) + triangle(size), size * stretch.stop - triangle(size)


def _take(stretch: range, part: Part) -> Stretches:
    """Consecutive numbers, of which the highest few are moved up by one."""
    if part.size == 0:
        return []
    shift, moved = divmod(part.total - _reach(stretch, part.size)[0], part.size)
    start, stop = stretch.start + shift, stretch.start + shift + part.size
    return [
        each for each in (range(start, stop - moved), range(stop - moved + 1, stop + 1)) if each
    ]


def _around(stretch: range, gap: range) -> tuple[range, range]:
    """The parts of a stretch below and above a gap."""
    below = range(stretch.start, min(stretch.stop, gap.start))
    return below, range(max(stretch.start, gap.stop), stretch.stop)


def _without(stretches: Stretches, taken: Stretches) -> Stretches:
    for gap in taken:
        stretches = [part for each in stretches for part in _around(each, gap) if part]
    return stretches


def _take_across(stretches: Stretches, part: Part) -> Stretches | None:
    """Of three stretches, the middle one is a single number."""
    if len(stretches) == 3:
        low, middle, high = stretches
        rest = _take_across([low, high], Part(part.size - 1, part.total - middle.start))
        return _take_across([low, high], part) if rest is None else [*rest, middle]
    low, high = [*stretches, range(0), range(0)][:2]

    def reach(upper: int) -> tuple[int, int]:
        below, above = _reach(low, part.size - upper), _reach(high, upper)
        return below[0] + above[0], below[1] + above[1]

    fewest = max(part.size - (low.stop - low.start), 0)
    most = min(part.size, high.stop - high.start)
    upper = first_where(lambda each: reach(each)[1] >= part.total, fewest, most + 1)
    if upper > most or reach(upper)[0] > part.total:
        return None
    lower_total = min(_reach(low, part.size - upper)[1], part.total - _reach(high, upper)[0])
    lower = _take(low, Part(part.size - upper, lower_total))
    return lower + _take(high, Part(upper, part.total - lower_total))
