"""Rows and columns, and what a cell looks like."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from equisum._reading.rosters import words
from equisum._reading.text.errors import quoted
from equisum._reading.text.sheet_details import ERROR

# A column's kind is judged by this many rows.
SAMPLE = 200

# A code is a date, a time, an address, an id or a spreadsheet's error.
Kind = Literal["blank", "number", "code", "text"]

_NUMBER = re.compile(r"[-+−–]?[$€£¥]? ?[.,]?\d[\d.,'’ \xa0\u202f]*+(?:[%$€£¥]|st|nd|rd|th)?")
# Spaces, joiners, marks of direction and fillers, which chats put around names.
_INVISIBLE = (
    " \t\n\xa0\xad\u034f\u061c\u180e\u2007\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d"
    "\u202e\u202f\u2060\u2061\u2062\u2063\u2064\u2066\u2067\u2068\u2069\u2800\u3164\ufeff\uffa0"
)


class RosterRow(NamedTuple):
    """The cells of one line of the file."""

    line: int
    cells: list[str]

    @property
    def filled(self) -> list[str]:
        """The cells that are not blank."""
        return [cell for cell in self.cells if cell]

    @property
    def is_lone(self) -> bool:
        """Whether just one cell is filled."""
        return len(self.filled) == 1

    def quote(self) -> str:
        """The row, for a message."""
        return quoted(",".join(self.cells).strip(","))


class Column:
    """The cells of one column that hold a value."""

    def __init__(self, cells: Sequence[str]) -> None:
        self.cells = [cell for cell in cells if kind_of(cell) != "blank"]

    @cached_property
    def kind(self) -> Kind:
        """The most common kind. In a tie the lower rows count, since headings stand above."""
        kinds = Counter(map(kind_of, reversed(self.cells)))
        return kinds.most_common(1)[0][0] if kinds else "blank"

    @property
    def holds_figures(self) -> bool:
        """Whether it holds numbers or codes."""
        return self.kind in ("number", "code")

    @property
    def has_repeats(self) -> bool:
        """Whether any value occurs twice."""
        return len(set(self.cells)) < len(self.cells)

    @property
    def is_mostly_distinct(self) -> bool:
        """Whether its repeats are few enough to be namesakes."""
        return 5 * len(set(self.cells)) > 3 * len(self.cells)

    @cached_property
    def holds_full_names(self) -> bool:
        """Whether most cells are full names."""
        return 2 * sum(map(is_a_full_name, self.cells)) > len(self.cells)


def columns_of(rows: Sequence[RosterRow]) -> list[Column]:
    """The columns of the first rows, which must be equally wide."""
    return [Column(cells) for cells in zip(*(row.cells for row in rows[:SAMPLE]), strict=True)]


def kind_of(cell: str) -> Kind:
    """A stand-in such as 'n/a' or '?' is blank."""
    if _NUMBER.fullmatch(cell):
        return "number"
    if ERROR.match(cell) or re.search(r"\w@\w|://", cell):
        return "code"
    if words.is_one_of(words.NO_VALUE, cell):
        return "blank"
    return "code" if sum(map(str.isalpha, cell)) < sum(map(str.isdigit, cell)) else "text"


def trimmed(cell: str) -> str:
    """The cell without spaces or invisible characters at its ends."""
    return cell.strip().strip(_INVISIBLE).strip()


def is_a_full_name(cell: str) -> bool:
    """Whether it has several words, of which the first and the last have a capital."""
    parts = cell.split()
    return len(parts) > 1 and parts[0][0].isupper() and parts[-1][0].isupper()


def has_letters(cell: str) -> bool:
    """Whether it holds a letter of any script."""
    return any(map(str.isalpha, cell))
