"""Takes the words out of a body: each row becomes a label and its numeric cells."""

from collections.abc import Sequence
from typing import NamedTuple

from equisum._reading import words
from equisum._reading.cells import Cell
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.labelling import with_members_apart
from equisum._reading.outline import Outline, counts_up, has_row_names, width_of
from equisum._reading.rows import Row, Statement

Numeric = int | list[int] | None


class Line(NamedTuple):
    """A row without its words. A label may be a number."""

    row: Row
    label: int | str | None
    cells: Sequence[Numeric]
    stated: Sequence[Statement] = ()


class Table(NamedTuple):
    """`names` are the header's for the numeric cells, and `label_name` its name for the labels."""

    lines: list[Line]
    names: Sequence[str] = ()
    label_name: str | None = None


def table_of(outline: Outline) -> Table:
    """Raises `Unreadable` for a word where other rows have numbers."""
    if outline.header:
        return _under_header(outline.header, outline.body)
    if not any(row.labelled or str in map(type, row.cells) for row in outline.body):
        return Table([Line(row, None, row.cells, row.stated) for row in outline.body])  # type: ignore[arg-type]
    return Table(_without_header(outline.body))


def _not_a_number(row: Row, cell: Cell) -> Unreadable:
    return Unreadable(row.line, f"{quoted(cell)} is not a whole number")


def _without_header(body: list[Row]) -> list[Line]:
    lines, shapes = [], []
    for row in with_members_apart(body):
        cells = list(row.cells)
        if (
            row.labelled
            and isinstance(cells[0], int)
            and [type(each) for each in cells[1:]] == [str]
        ):
            cells.reverse()
        numeric = [
            at
            for at, cell in enumerate(cells)
            if isinstance(cell, int | list) and at >= row.labelled
        ]
        start, stop = (numeric[0], numeric[-1] + 1) if numeric else (len(cells), len(cells))
        before, after = (
            [each for each in part if each is not None] for part in (cells[:start], cells[stop:])
        )
        if word := next((each for each in cells[start:stop] if isinstance(each, str)), None):
            raise _not_a_number(row, word)
        named = before or after
        label = named[0] if len(named) == 1 else " ".join(map(str, named)) or None
        first = max((at + 1 for at in range(start) if cells[at] is not None), default=0)
        lines.append(Line(row, label, cells[first:stop], row.stated))  # type: ignore[arg-type]
        shapes.append((before, after))
    _must_be_alike(lines, shapes)
    return lines


def _must_be_alike(
    lines: list[Line], shapes: Sequence[tuple[Sequence[Cell], Sequence[Cell]]]
) -> None:
    """A stray word is a typo for a number, and a line that is unlike the rest may be no subset."""
    if len(lines) > 1 and is_a_total(lines[-1]):
        lines, shapes = lines[:-1], shapes[:-1]
    fewest = min(len(before) for before, _ in shapes)
    ends_in_words = len(lines) > 1 and all(after for _, after in shapes)
    for line, (before, after) in zip(lines, shapes, strict=True):
        is_spaced = line.row.delimiter == " " and not line.row.labelled
        if after and not ends_in_words:
            raise _not_a_number(line.row, after[0])
        if (len(before) > max(fewest, 1) and not is_spaced) or (before[1:] and not line.cells):
            raise _not_a_number(line.row, before[-1])
        if (line.label is None) != (lines[0].label is None):
            odd = lines[0] if line.label is None else line
            if not odd.row.labelled and not str(odd.label)[0].isalpha():
                raise _not_a_number(odd.row, odd.label)
            here, there = ("has no label", "one") if line.label is None else ("has a label", "none")
            raise Unreadable(
                line.row.line,
                f"this line {here}{f', {quoted(line.label)},' * (line.label is not None)} and line"
                f" {lines[0].row.line} has {there}, so one of them may be no subset. Label all or"
                " none, and start remarks with '# '",
            )


def is_a_total(line: Line) -> bool:
    """A row of totals under columns."""
    return isinstance(line.label, str) and words.is_one_of(words.SUM, line.label)


def _under_header(header: Row, body: list[Row]) -> Table:
    names = ["" if cell is None else str(cell) for cell in header.cells[: width_of(header)]]
    totals = _row_of_totals(body)
    rows = body[:-1] if totals else body
    if (
        all(len(row.cells) == len(names) + 1 for row in rows)
        and any(row.cells[-1] is not None for row in rows)
        and has_row_names(rows)
    ):
        names.insert(0, "")
    for row in rows:
        if width_of(row) > len(names):
            raise Unreadable(row.line, "this row has more cells than the header")
    grid = [[*row.cells, *[None] * len(names)][: len(names)] for row in rows]
    roles = [_role(name, [cells[at] for cells in grid], at) for at, name in enumerate(names)]
    groups = [at for at, role in enumerate(roles) if role == "group"]
    if len(groups) > 1:
        roles = [
            _role("?", [cells[at] for cells in grid], at) if at in groups else role
            for at, role in enumerate(roles)
        ]
    label_at = next(
        (roles.index(each) for each in ("group", "words", "index") if each in roles), None
    )
    numeric = [at for at, role in enumerate(roles) if role == "numbers"]
    said = [(at, role) for at, role in enumerate(roles) if role in ("sum", "size")]
    lines = []
    for row, cells in zip(rows, grid, strict=True):
        for at in (*numeric, *(at for at, _ in said)):
            if isinstance(cells[at], str):
                raise _not_a_number(row, cells[at])
        stated = [
            Statement(role, value, len(cells))
            for at, role in said
            if isinstance(value := cells[at], int)
        ]
        label = None if label_at is None else cells[label_at]
        label = str(label) if isinstance(label, list) else label
        lines.append(Line(row, label, [cells[at] for at in numeric], [*row.stated, *stated]))  # type: ignore[misc]
    label_name = (
        None if label_at is None else "" if roles[label_at] == "index" else names[label_at] or "?"
    )
    return Table(lines + totals, [names[at] for at in numeric], label_name)


def _row_of_totals(body: list[Row]) -> list[Line]:
    row = body[-1]
    named = [cell for cell in row.cells if isinstance(cell, str)]
    line = Line(
        row, named[0] if named else None, [each for each in row.cells if isinstance(each, int)]
    )
    return [line] if len(body) > 1 and is_a_total(line) else []


def _role(name: str, column: list[Cell], at: int) -> str:
    filled = [cell for cell in column if cell is not None]
    if words.is_one_of(words.GROUP, name) and not any(isinstance(each, list) for each in filled):
        return "group"
    if words.is_one_of(words.REMARKS, name) or not (filled or name):
        return "remarks"
    if not filled:
        return "numbers"
    if all(isinstance(cell, str) for cell in filled) or words.stem(name) == "name":
        return "words"
    for role, kind in (("sum", words.SUM), ("size", words.SIZE)):
        if words.is_one_of(kind, name):
            return role
    is_index = not name or (words.is_one_of(words.INDEX, name) and counts_up(column))
    return "index" if at == 0 and is_index else "numbers"
