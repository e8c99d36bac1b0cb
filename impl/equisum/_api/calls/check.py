"""Judges subsets made anywhere. The verdict is the spec's; this file only explains it."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from operator import length_hint
from typing import SupportsIndex, cast

from equisum._support.errors import InvalidPartition, bad_input
from equisum._support.inputs import brief, integer, length_of, valid_n
from equisum._support.memory import must_fit
from equisum_spec.instance import triangle
from equisum_spec.partition import is_partition, splits
from equisum_spec.variants import are_closest, least_spread

Namer = Callable[[int], str]

UNEXPLAINED = "the subsets do not meet the conditions"
_SHOWN = 5
_BYTES_PER_NUMBER = 100
_TOO_LARGE = "`check` reads every number, so use `size`, `sum` and `owner` on a lazy partition"


def check(
    n: SupportsIndex, subsets: Iterable[Iterable[SupportsIndex]], *, balanced: bool = False
) -> None:
    """Return if the subsets hold each of 1..n once and have equal sums.

    With `balanced`, the sums need only be as close as they can be for that many subsets.
    Otherwise raise `InvalidPartition`, which names subsets by their index from 0.
    """
    n = valid_n(n)
    if not isinstance(subsets, list | tuple):
        must_fit(n, _BYTES_PER_NUMBER, _TOO_LARGE)
    lists = [_listed(subset) for subset in subsets]
    if set(map(type, chain.from_iterable(lists))) - {int}:
        lists = [[integer("a member of a subset", x) for x in subset] for subset in lists]
    numbers = cast("list[list[int]]", lists)
    if not _holds(n, numbers, balanced):
        raise InvalidPartition("; ".join(_faults(n, numbers, balanced) or [UNEXPLAINED]))


def _holds(n: int, subsets: Sequence[Sequence[int]], balanced: bool) -> bool:
    if balanced:
        return splits(n, subsets) and are_closest(n, list(map(sum, subsets)))
    return bool(subsets) and is_partition(n, len(subsets), triangle(n) // len(subsets), subsets)


def _faults(n: int, subsets: Sequence[Sequence[int]], balanced: bool) -> list[str]:
    if not subsets:
        return ["there are no subsets"]
    name, whole = "subset {}".format, f"1..{brief(n)}"
    sums = list(map(sum, subsets))
    return [
        *misplaced([range(1, n + 1)], whole, subsets, name, uses_all=True),
        *(wrong_spread(n, sums, name) if balanced else wrong_sums(whole, triangle(n), sums, name)),
    ]


def _listed(subset: Iterable[SupportsIndex]) -> list[SupportsIndex]:
    if type(subset) is list:
        return subset
    if not isinstance(subset, Iterable):
        raise TypeError(f"a subset must be a collection of integers, not {type(subset).__name__}")
    try:
        must_fit(length_hint(subset), _BYTES_PER_NUMBER, _TOO_LARGE)
    except OverflowError:
        raise bad_input(f"a subset is too large to list; {_TOO_LARGE}") from None
    return list(subset)


def some(messages: Iterable[str], count: int, kind: str) -> Iterator[str]:
    """The first few of that many messages."""
    yield from islice(messages, _SHOWN)
    if count > _SHOWN:
        yield f"and {brief(count - _SHOWN)} more {kind}"


def misplaced(
    pool: Sequence[range], whole: str, subsets: Sequence[Sequence[int]], name: Namer, uses_all: bool
) -> Iterator[str]:
    """The numbers that are outside the pool's ascending stretches, repeated or missing."""
    size = sum(map(length_of, pool))
    if pool[-1][-1] == size and splits(size, subsets):
        return
    copies = Counter(chain.from_iterable(subsets))
    starts = [stretch.start for stretch in pool]

    def places(x: int) -> str:
        holders = (name(j) for j, subset in enumerate(subsets) if x in subset)
        return " and ".join(islice(holders, _SHOWN))

    strays = [x for x in copies if x not in pool[bisect_right(starts, x) - 1]]
    repeats = [x for x, times in copies.items() if times > 1]
    yield from some(
        (f"{brief(x)} in {places(x)} is outside {whole}" for x in strays), len(strays), "outside"
    )
    yield from some(
        (f"{brief(x)} is repeated: {copies[x]} times, in {places(x)}" for x in repeats),
        len(repeats),
        "repeated",
    )
    if uses_all:
        missing = (f"{x} is missing" for x in chain.from_iterable(pool) if x not in copies)
        yield from some(missing, size - (len(copies) - len(strays)), "missing")


def wrong_sums(whole: str, total: int, sums: Sequence[int], name: Namer) -> Iterator[str]:
    """The subsets that do not have an equal share of the total."""
    due, remainder = divmod(total, len(sums))
    if remainder:
        yield f"{whole} totals {brief(total)}, which {len(sums)} subsets cannot share equally"
        due = Counter(sums).most_common(1)[0][0]
    usual = f"where {name(sums.index(due))} sums to" if remainder else "not"
    wrong = [j for j, each in enumerate(sums) if each != due]
    yield from some(
        (f"{name(j)} sums to {brief(sums[j])}, {usual} {brief(due)}" for j in wrong),
        len(wrong),
        "with a wrong sum",
    )


def wrong_spread(n: int, sums: Sequence[int], name: Namer) -> Iterator[str]:
    """The largest and the smallest sum, if a split of 1..n can have them closer."""
    least = least_spread(n, len(sums)) if len(sums) <= n else 0
    if (gap := max(sums) - min(sums)) > least:
        ends = (f"{name(sums.index(x))} sums to {brief(x)}" for x in (max(sums), min(sums)))
        yield f"{' and '.join(ends)}: {brief(gap)} apart, where {brief(least)} can be had"
