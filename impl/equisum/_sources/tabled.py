"""A searched split, alone or under a meander."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from equisum._core.bands import Band
from equisum._core.index_maps import IDENTITY
from equisum._core.layers import Layer
from equisum._core.lookups import NOBODY
from equisum._listing import text
from equisum._listing.text import Chunk
from equisum._search.table import Table
from equisum._sources.planned import Planned
from equisum._sources.source import Source

if TYPE_CHECKING:
    from equisum._listing.labels import Labels


class Tabled(Source):
    """An ascending tuple for each subset. Memory follows how many numbers there are."""

    def __init__(self, subsets: Table) -> None:
        self.subsets, self.k, self.placed = subsets, len(subsets), sum(map(len, subsets))

    @cached_property
    def _owners(self) -> dict[int, int]:
        return {x: j for j, subset in enumerate(self.subsets) for x in subset}

    @cached_property
    def _used(self) -> list[int]:
        return sorted(self._owners)

    def owner(self, x: int) -> int:
        return self._owners.get(x, NOBODY)

    def size(self, j: int) -> int:
        return len(self.subsets[j])

    def total(self, j: int) -> int:
        return sum(self.subsets[j])

    def member(self, j: int, rank: int) -> int:
        return self.subsets[j][rank]

    def batches(self, j: int) -> Iterator[Sequence[int]]:
        yield self.subsets[j]

    def used(self) -> Iterator[int]:
        return iter(self._used)

    def fill(self, out: "Labels", start: int) -> None:
        low, high = (bisect_left(self._used, x) for x in (start, start + len(out)))
        inside = self._used[low:high]
        out[:] = NOBODY
        out[[x - start for x in inside]] = [self._owners[x] for x in inside]

    def parts(self) -> list[tuple[str, range]]:
        return [("search", range(1, self._used[-1] + 1))]


class UnderMeander(Source):
    """A table of all the numbers from 1 on, and whole rows of a meander from there to n."""

    def __init__(self, table: Tabled, n: int) -> None:
        self._table, self.k, self.placed = table, table.k, n
        band = Band(n, 2 * self.k, (n - table.placed) // (2 * self.k))
        meander = Layer("meander", band, IDENTITY, self.k - 1)
        self._meander = Planned([meander], self.k, lambda: ["meander"])

    def owner(self, x: int) -> int:
        return (self._table if x <= self._table.placed else self._meander).owner(x)

    def size(self, j: int) -> int:
        return self._table.size(j) + self._meander.size(j)

    def total(self, j: int) -> int:
        return self._table.total(j) + self._meander.total(j)

    def member(self, j: int, rank: int) -> int:
        above = rank - self._table.size(j)
        return self._table.member(j, rank) if above < 0 else self._meander.member(j, above)

    def batches(self, j: int) -> Iterator[Sequence[int]]:
        return chain(self._table.batches(j), self._meander.batches(j))

    def used(self) -> Iterator[int]:
        return iter(range(1, self.placed + 1))

    def fill(self, out: "Labels", start: int) -> None:
        self._table.fill(out[: max(self._table.placed + 1 - start, 0)], start)
        self._meander.fill(out, start)

    def parts(self) -> list[tuple[str, range]]:
        return [*self._table.parts(), *self._meander.parts()]

    def lists(self) -> list[list[int]]:
        lists = self._meander.lists()
        for subset, lowest in zip(lists, self._table.subsets, strict=True):
            subset[:0] = lowest
        return lists

    def lines(self, subsets: range, separator: bytes, ending: bytes) -> Iterator[Chunk]:
        for j in subsets:
            yield from text.line(self._table.members(j), separator, separator)
            yield from self._meander.lines(range(j, j + 1), separator, ending)

    def rows(self) -> Iterator[Chunk]:
        return chain(self._table.rows(), self._meander.rows())


def under_meander(subsets: Table, n: int) -> Source:
    """The table, with a meander above it if it stops short of n."""
    table = Tabled(subsets)
    return table if table.placed == n else UnderMeander(table, n)
