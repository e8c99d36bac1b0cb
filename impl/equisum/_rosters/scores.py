"""A column of numbers to rank by."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

from equisum._rosters import kinds
from equisum._text.errors import Unreadable, quoted
from equisum._text.records import Record


def scores_in(rows: list[Record], at: int) -> list[Decimal]:
    """With signs, and a decimal point or comma. 1,050 beside 980 reads two ways, so it stops."""
    cells = [re.sub(r"(?<=\d)['’ \xa0\u202f](?=\d{3}(?!\d))| ?%$", "", x[at]) for _, x in rows]
    cells = [re.sub("^[−–]", "-", cell) for cell in cells]
    for mark in ",.":
        grouped = re.compile(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+(?:[^\d{mark}]\d+)?")
        marked = [(i, cell.lstrip("+-")) for i, cell in enumerate(cells) if mark in cell]
        if not marked or not all(grouped.fullmatch(cell) for _, cell in marked):
            continue
        if any(len(re.findall("[.,]", cell)) > 1 for _, cell in marked):
            cells = [cell.replace(mark, "") for cell in cells]
        elif any(re.fullmatch(r"[-+]?\d{2,3}", cell) for cell in cells):
            cause = "may have a thousands mark or a decimal one. Save the column without the first"
            raise Unreadable(rows[marked[0][0]][0], f"{quoted(marked[0][1])} {cause}")
    for (line, row), cell in zip(rows, cells, strict=True):
        if not re.fullmatch(r"[-+]?(?=[.,]?\d)\d{0,18}(?:[.,]\d{0,20})?(?:[eE][-+]\d\d)?", cell):
            what = f"{quoted(row[at])} is no number" if cell else "there is no value"
            raise Unreadable(line, f"{what} in the column to rank by")
    return [Decimal(cell.replace(",", ".")) for cell in cells]


def out_of_order(rows: list[Record], titles: list[str], shape: list[str]) -> Iterator[str]:
    """The columns that look like ratings, if the rows follow none of them."""
    found = {}
    for at in (at for at, kind in enumerate(shape) if kind == "number"):
        title = titles[at] if titles and titles[at] else str(at + 1)
        with suppress(Unreadable):
            values = scores_in([row for row in rows if kinds.kind_of(row[1][at]) == "number"], at)
            is_rating, steps = kinds.is_called(kinds.RATING, title, True), sorted(values)
            if not kinds.is_called(kinds.NO_RATING, title, True) and steps[-1] < 10**7:
                if values != steps[::-1] and (values != steps or is_rating):
                    found[title] = is_rating
                elif is_rating:
                    return
    yield from (title for title, is_rating in found.items() if is_rating or not any(found.values()))
