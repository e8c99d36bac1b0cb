"""A row below the header, and what the players' rows have in common."""

from collections.abc import Sequence
from typing import NamedTuple

from equisum._reading.rosters import numbering
from equisum._reading.rosters.cells import SAMPLE, RosterRow, columns_of, is_a_full_name


class Entry(NamedTuple):
    """A row with its name. `is_an_item` if a list's number or bullet stood before that."""

    row: RosterRow
    name: str
    is_an_item: bool = False
    number: int | None = None


def entries_of(rows: list[RosterRow], chosen: Sequence[int]) -> list[Entry]:
    """The names are joined from the chosen columns."""
    names = [row.cells[chosen[0]] for row in rows]
    if chosen[1:]:
        names = [" ".join(row.cells[at] for at in chosen if row.cells[at]) for row in rows]
    entries = list(map(Entry, rows, names))
    for at, item in numbering.items_of(names).items():
        entries[at] = Entry(rows[at], item.name, True, item.number)
    return entries


class Shape:
    """What nearly all of some players' entries have in common."""

    def __init__(self, players: list[Entry], chosen: Sequence[int]) -> None:
        sample = players[:SAMPLE]
        self.columns = columns_of([each.row for each in sample])
        self.others = [at for at in range(len(self.columns)) if at not in chosen]
        self._usually_filled = [
            at for at in self.others if 2 * len(self.columns[at].cells) > len(sample)
        ]
        self._are_items = 2 * sum(each.is_an_item for each in sample) > len(sample)
        self._are_full_names = len(sample) > 1 and all(is_a_full_name(x.name) for x in sample)

    def lacks_cells(self, entry: Entry) -> bool:
        """Whether it leaves blank a column that most players fill."""
        cells = entry.row.cells
        return "" in cells and not all(cells[at] for at in self._usually_filled)

    def lacks_a_number(self, entry: Entry) -> bool:
        """Whether it stands in a list without a number or a bullet."""
        return self._are_items and not entry.is_an_item

    def lacks_a_full_name(self, entry: Entry) -> bool:
        """Whether its name is no full name, as all the players' are."""
        return self._are_full_names and not is_a_full_name(entry.name)
