"""What a list, a slice or an array must have in common with the look-ups of its source."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from equisum._sampling import PLACES_IN_A_CHUNK, agrees, demand, sample
from equisum._sources.source import Source

if TYPE_CHECKING:
    from numpy.typing import NDArray

_SHORT = 200


def lists_subset(source: Source, j: int, members: Sequence[int]) -> bool:
    """Whether these are the members of subset j, ascending."""
    return agrees(members, source.size(j), lambda rank, x: x == source.member(j, rank))


def lists_split(source: Source, subsets: Sequence[Sequence[int]]) -> bool:
    """Whether these are the k subsets."""
    return agrees(subsets, source.k, lambda j, members: lists_subset(source, j, members))


def labels_window(source: Source, start: int, stop: int, labels: "NDArray[Any]") -> bool:
    """Whether these are the owners of start ≤ x < stop."""
    return agrees(labels, stop - start, lambda at, j: int(j) == source.owner(start + at))


def holds_subset(source: Source, j: int, array: "NDArray[Any]") -> bool:
    """Whether the array holds subset j: exactly, unless its dtype is not one of integers."""
    import numpy as np

    def is_right(rank: int, item: Any) -> bool:
        x = source.member(j, rank)
        if array.dtype.kind in "iuO":
            return int(item) == x
        # NumPy has two ways to round an integer, by the type that it starts from.
        starts = (np.array([x]), np.array([x], object))
        return any(item == each.astype(array.dtype)[0] for each in starts)

    return agrees(array, source.size(j), is_right)


def holds_split(source: Source, array: "NDArray[Any]") -> bool:
    """Whether the array has a row for each subset, or else each subset as one object."""
    if array.ndim == 1:
        return agrees(array, source.k, lambda j, subset: subset[0] == source.member(j, 0))
    return agrees(array, source.k, lambda j, row: holds_subset(source, j, row))


def looks_up_alike(source: Source, t: int | None) -> bool:
    """Whether a subset owns its members, and sums to t if there is one."""
    return all(
        t in (None, source.total(j))
        and all(source.owner(source.member(j, rank)) == j for rank in _few(source.size(j)))
        for j in _few(source.k)
    )


def _few(length: int) -> set[int]:
    """Never all, since a stored split may be far too large to go through."""
    return {0, length // 2, length - 1}


def checked_batches(source: Source, j: int, size: int) -> Iterator[Sequence[int]]:
    """The members of subset j. Each batch is checked before it is handed on."""
    rank = 0
    for batch in _joined(source.batches(j)):
        places = sample(len(batch), PLACES_IN_A_CHUNK)
        demand(rank + len(batch) <= size, "a subset has as many members as its size")
        demand(
            all(batch[at] == source.member(j, rank + at) for at in places),
            "the members agree with the look-ups",
        )
        rank += len(batch)
        yield batch
    demand(rank == size, "a subset has as many members as its size")


def _joined(batches: Iterator[Sequence[int]]) -> Iterator[Sequence[int]]:
    """Short batches are joined, so that checking them costs little."""
    waiting: list[int] = []
    for batch in batches:
        if len(batch) < _SHORT:
            waiting += batch
        if waiting and max(len(batch), len(waiting)) >= _SHORT:
            yield waiting
            waiting = []
        if len(batch) >= _SHORT:
            yield batch
    if waiting:
        yield waiting
