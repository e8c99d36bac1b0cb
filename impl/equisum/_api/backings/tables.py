"""A split that is listed in a table, alone or under a meander."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from equisum._api.backings.backing import Backing
from equisum._api.backings.planned import Planned
from equisum._core.lookups import NOBODY
from equisum._core.tiers import meander_above
from equisum._core.well_formed import is_plan
from equisum._listing import text
from equisum._listing.text import Chunk, Punctuation
from equisum._search.acceptance import Table
from equisum._support.contracts import ensure

if TYPE_CHECKING:
    from equisum._listing.labels import Labels


class Tabulated(Backing):
    """An ascending tuple for each subset. Memory follows how many numbers there are."""

    def __init__(self, subsets: Table) -> None:
        self.subsets, self.k, self.placed = subsets, len(subsets), sum(map(len, subsets))

    @cached_property
    def owners(self) -> dict[int, int]:
        """The subset of each number used."""
        return {x: j for j, subset in enumerate(self.subsets) for x in subset}

    @cached_property
    def _used(self) -> list[int]:
        return sorted(self.owners)

    def owner(self, x: int) -> int:
        return self.owners.get(x, NOBODY)

    def size(self, j: int) -> int:
        return len(self.subsets[j])

    def total(self, j: int) -> int:
        return sum(self.subsets[j])

    def member(self, j: int, rank: int) -> int:
        return self.subsets[j][rank]

    def members(self, j: int) -> Iterator[int]:
        return iter(self.subsets[j])

    def used(self) -> Iterator[int]:
        return iter(self._used)

    def fill(self, out: "Labels", start: int) -> None:
        low, high = (bisect_left(self._used, x) for x in (start, start + len(out)))
        inside = self._used[low:high]
        out[:] = NOBODY
        out[[x - start for x in inside]] = [self.owners[x] for x in inside]

    def has_labels(self, labels: "Labels", start: int) -> bool:
        (places,) = (labels != NOBODY).nonzero()
        found = [start + place for place in places.tolist()]
        used = self._used[
            bisect_left(self._used, start) : bisect_left(self._used, start + len(labels))
        ]
        return found == used and labels[places].tolist() == list(map(self.owner, used))

    def parts(self) -> list[tuple[str, range]]:
        return [("table", range(1, self._used[-1] + 1))]


def _is_a_meander_above(meander: Planned, table: Tabulated, n: int) -> bool:
    """It leaves just the table's numbers over, and gives all subsets one size and one sum."""
    return (
        is_plan(meander.plan, n)
        and (meander.placed, next(meander.used())) == (n - table.placed, table.placed + 1)
        and len(set(meander.of_each_subset(meander.size))) == len(set(meander.totals())) == 1
        and meander.k * meander.size(0) == meander.placed
    )


@ensure(lambda table, n, result: _is_a_meander_above(result, table, n), "the rest is dealt evenly")
def _meander_above(table: Tabulated, n: int) -> Planned:
    return Planned(meander_above(table.placed, n, table.k), table.k)


class UnderMeander(Backing):
    """A table of all the numbers from 1 on, and whole rows of a meander from there to n."""

    def __init__(self, table: Tabulated, n: int) -> None:
        self._table, self._meander = self._both = table, _meander_above(table, n)
        self.k, self.placed = table.k, n

    def owner(self, x: int) -> int:
        return self._table.owners.get(x, self._meander.owner(x))

    def size(self, j: int) -> int:
        return sum(part.size(j) for part in self._both)

    def total(self, j: int) -> int:
        return sum(part.total(j) for part in self._both)

    def member(self, j: int, rank: int) -> int:
        higher = range(self._table.size(j), self.size(j))
        if rank in higher:
            return self._meander.member(j, higher.index(rank))
        return self._table.member(j, rank)

    def members(self, j: int) -> Iterator[int]:
        return chain(self._table.members(j), self._meander.members(j))

    def used(self) -> Iterator[int]:
        return chain(self._table.used(), self._meander.used())

    def fill(self, out: "Labels", start: int) -> None:
        self._meander.fill(out, start)
        self._table.fill(out[: max(self._table.placed + 1 - start, 0)], start)

    def has_labels(self, labels: "Labels", start: int) -> bool:
        above = max(next(self._meander.used()), start)
        lower, higher = labels[: above - start], labels[above - start :]
        return self._table.has_labels(lower, start) and self._meander.has_labels(higher, above)

    def parts(self) -> list[tuple[str, range]]:
        return [*self._table.parts(), ("meander", range(self._table.placed + 1, self.placed + 1))]

    def lists(self) -> list[list[int]]:
        both = zip(self._table.subsets, self._meander.lists(), strict=True)
        return [[*lower, *higher] for lower, higher in both]

    def line(self, j: int, marks: Punctuation) -> Iterator[Chunk]:
        lowest = text.line(self._table.members(j), marks._replace(ending=marks.separator))
        return chain(lowest, self._meander.line(j, marks))

    def rows(self) -> Iterator[Chunk]:
        return chain(self._table.rows(), self._meander.rows())


@ensure(lambda n, result: result.placed == n, "every number is placed")
def under_meander(subsets: Table, n: int) -> Backing:
    """The table, with a meander above it if it stops short of n."""
    table = Tabulated(subsets)
    return table if table.placed == n else UnderMeander(table, n)
