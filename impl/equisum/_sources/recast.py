"""A source with its subsets in another order, or with other numbers."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from equisum._core.lookups import NOBODY
from equisum._listing.text import Chunk
from equisum._sources.source import Source

if TYPE_CHECKING:
    from equisum._listing.labels import Labels


class Reordered(Source):
    """Subset i of the inner source becomes subset `places[i]`."""

    def __init__(self, inner: Source, places: Sequence[int]) -> None:
        self._inner, self.k, self.placed = inner, inner.k, inner.placed
        # The extra entry is the one that NOBODY, as an index, finds.
        self._places = [*places, NOBODY]
        self._origins = sorted(range(self.k), key=self._places.__getitem__)

    def owner(self, x: int) -> int:
        return self._places[self._inner.owner(x)]

    def size(self, j: int) -> int:
        return self._inner.size(self._origins[j])

    def total(self, j: int) -> int:
        return self._inner.total(self._origins[j])

    def member(self, j: int, rank: int) -> int:
        return self._inner.member(self._origins[j], rank)

    def batches(self, j: int) -> Iterator[Sequence[int]]:
        return self._inner.batches(self._origins[j])

    def used(self) -> Iterator[int]:
        return self._inner.used()

    def fill(self, out: "Labels", start: int) -> None:
        import numpy as np

        self._inner.fill(out, start)
        out[:] = np.array(self._places, out.dtype)[out]

    def parts(self) -> list[tuple[str, range]]:
        return self._inner.parts()

    def lists(self) -> list[list[int]]:
        lists = self._inner.lists()
        return [lists[i] for i in self._origins]

    def lines(self, subsets: range, separator: bytes, ending: bytes) -> Iterator[Chunk]:
        for shift, group in groupby(subsets, key=lambda j: self._origins[j] - j):
            run = list(group)
            yield from self._inner.lines(
                range(run[0] + shift, run[-1] + shift + 1), separator, ending
            )


class Spaced(Source):
    """The numbers 1, 2, ... of the inner source become first, first + step, ..."""

    def __init__(self, inner: Source, first: int, step: int) -> None:
        self._inner, self.k, self.placed = inner, inner.k, inner.placed
        self._zero, self._step = first - step, step

    def _number(self, place: int) -> int:
        return self._zero + self._step * place

    def owner(self, x: int) -> int:
        place, between = divmod(x - self._zero, self._step)
        return NOBODY if between else self._inner.owner(place)

    def size(self, j: int) -> int:
        return self._inner.size(j)

    def total(self, j: int) -> int:
        return self._zero * self._inner.size(j) + self._step * self._inner.total(j)

    def member(self, j: int, rank: int) -> int:
        return self._number(self._inner.member(j, rank))

    def batches(self, j: int) -> Iterator[Sequence[int]]:
        zero, step = self._zero, self._step
        return ([zero + step * place for place in batch] for batch in self._inner.batches(j))

    def used(self) -> Iterator[int]:
        return map(self._number, self._inner.used())

    def fill(self, out: "Labels", start: int) -> None:
        place = max(-((self._zero - start) // self._step), 1)
        out[:] = NOBODY
        self._inner.fill(out[self._number(place) - start :: self._step], place)

    def parts(self) -> list[tuple[str, range]]:
        return [
            (name, range(self._number(part.start), self._number(part.stop), self._step))
            for name, part in self._inner.parts()
        ]
