"""Judges subsets made anywhere. The verdict is the spec's; this file only explains it."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from operator import length_hint
from typing import SupportsIndex, cast

from equisum._errors import InvalidPartition
from equisum._inputs import brief, integer, valid_n
from equisum._memory import must_fit
from equisum_spec.instance import triangle
from equisum_spec.partition import is_partition, splits

Namer = Callable[[int], str]

_SHOWN = 5
_BYTES_PER_NUMBER = 100
_TOO_LARGE = "`check` reads every number, so use `size`, `sum` and `owner` on a lazy partition"


def check(n: SupportsIndex, subsets: Iterable[Iterable[SupportsIndex]]) -> None:
    """Return if the subsets hold each of 1..n once and have equal sums.

    Otherwise raise `InvalidPartition`, which names subsets by their index from 0.
    """
    n = valid_n(n)
    if not isinstance(subsets, list | tuple):
        must_fit(n, _BYTES_PER_NUMBER, _TOO_LARGE)
    lists = [_listed(subset) for subset in subsets]
    if set(map(type, chain.from_iterable(lists))) - {int}:
        lists = [[integer("a member of a subset", x) for x in subset] for subset in lists]
    if found := faults(n, len(lists), cast("list[list[int]]", lists), "subset {}".format):
        raise InvalidPartition("; ".join(found))


def faults(n: int, k: int, subsets: Sequence[Sequence[int]], name: Namer) -> list[str]:
    """What keeps the subsets from being a partition of 1..n into k equal sums, if anything."""
    if not subsets:
        return ["there are no subsets"]
    if is_partition(n, k, triangle(n) // k, subsets):
        return []
    found = [] if len(subsets) == k else [f"there are {len(subsets)} subsets, not {brief(k)}"]
    if not splits(n, subsets):
        found.extend(_misplaced(n, subsets, name))
    found.extend(_wrong_sums(n, subsets, name))
    return found


def _listed(subset: Iterable[SupportsIndex]) -> list[SupportsIndex]:
    if type(subset) is list:
        return subset
    if not isinstance(subset, Iterable):
        raise TypeError(f"a subset must be a collection of integers, not {type(subset).__name__}")
    try:
        must_fit(length_hint(subset), _BYTES_PER_NUMBER, _TOO_LARGE)
    except OverflowError:
        raise ValueError(f"a subset is too large to list; {_TOO_LARGE}") from None
    return list(subset)


def _some(messages: Iterable[str], count: int, kind: str) -> Iterator[str]:
    yield from islice(messages, _SHOWN)
    if count > _SHOWN:
        yield f"and {brief(count - _SHOWN)} more {kind}"


def _misplaced(n: int, subsets: Sequence[Sequence[int]], name: Namer) -> Iterator[str]:
    copies = Counter(chain.from_iterable(subsets))

    def places(x: int) -> str:
        holders = (name(j) for j, subset in enumerate(subsets) if x in subset)
        return " and ".join(islice(holders, _SHOWN))

    strays = [x for x in copies if not 1 <= x <= n]
    repeats = [x for x, times in copies.items() if times > 1]
    yield from _some(
        (f"{brief(x)} in {places(x)} is outside 1..{brief(n)}" for x in strays),
        len(strays),
        "outside",
    )
    yield from _some(
        (f"{brief(x)} is repeated: {copies[x]} times, in {places(x)}" for x in repeats),
        len(repeats),
        "repeated",
    )
    yield from _some(
        (f"{x} is missing" for x in range(1, n + 1) if x not in copies),
        n - (len(copies) - len(strays)),
        "missing",
    )


def _wrong_sums(n: int, subsets: Sequence[Sequence[int]], name: Namer) -> Iterator[str]:
    sums = list(map(sum, subsets))
    due, remainder = divmod(triangle(n), len(sums))
    if remainder:
        total = brief(triangle(n))
        yield f"1..{brief(n)} totals {total}, which {len(sums)} subsets cannot share equally"
        due = Counter(sums).most_common(1)[0][0]
    usual = f"where {name(sums.index(due))} sums to" if remainder else "not"
    wrong = [j for j, total in enumerate(sums) if total != due]
    yield from _some(
        (f"{name(j)} sums to {brief(sums[j])}, {usual} {brief(due)}" for j in wrong),
        len(wrong),
        "with a wrong sum",
    )
