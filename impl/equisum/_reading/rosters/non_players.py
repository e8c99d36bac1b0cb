"""The rows below the header that are dropped: those with no name, and those with two signs."""

import re
from collections.abc import Iterator, Sequence

from equisum._reading.rosters import titles
from equisum._reading.rosters.cells import has_letters
from equisum._reading.rosters.entries import Entry, Shape
from equisum._reading.rosters.signs import Signs, is_a_label, is_no_name

_MARKS = re.compile(r"[-–—_=*~.?…+#\s]++")


def lacks_a_name(entry: Entry) -> bool:
    """Whether its name is blank, or is mere marks, as in a rule or an open place."""
    if not entry.name:
        return True
    if not _MARKS.fullmatch(entry.name):
        return False
    has_data = any(not _MARKS.fullmatch(cell) for cell in entry.row.cells[1:] if cell)
    is_numbered = entry.is_an_item or entry.row.cells[0].isdecimal()
    return not has_data and (is_numbered or len(entry.name) > 1)


def repeated_headers(entries: list[Entry], headings: Sequence[str]) -> Iterator[int]:
    """Their places."""
    header = [heading.casefold() for heading in headings]
    alike = (at for at, each in enumerate(entries) if each.row.cells[0].casefold() == header[0])
    for at in alike if any(header) else ():
        if [cell.casefold() for cell in entries[at].row.cells] == header:
            yield at


def role_of(at: int, signs: Signs, against: list[str]) -> str | None:
    """What an entry is taken for, unless that is a player."""
    entry = signs.entries[at]
    if lacks_a_name(entry):
        return "a row with no name"
    if len(against) < 2:
        return None
    if signs.sums_up_the_rest(at) or not entry.row.is_lone:
        return "a row of totals" if not is_no_name(entry.name) else "a remark"
    return "a remark" if is_no_name(entry.name) or titles.is_a_remark(entry.name) else "a title"


def may_hide_a_name(entry: Entry, shape: Shape) -> bool:
    """Whether a row with no name holds words that could be one, and that no player's row has."""
    return any(
        has_letters(cell)
        and not (is_a_label(cell) or is_no_name(cell) or cell in shape.columns[at].cells)
        for at in shape.others
        if (cell := entry.row.cells[at])
    )
