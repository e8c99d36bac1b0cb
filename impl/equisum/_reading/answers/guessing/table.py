"""Takes the words out of a body: each row becomes a label and its numeric cells."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.accounting import Aside, must_be_words
from equisum._reading.answers.guessing.cells import Cell, filled, numbers_in
from equisum._reading.answers.guessing.headers import has_row_names
from equisum._reading.answers.guessing.labelling import with_members_apart
from equisum._reading.answers.guessing.numerals import NUMBER, not_a_number, number
from equisum._reading.answers.guessing.outline import Outline
from equisum._reading.answers.guessing.roles import in_labels
from equisum._reading.answers.guessing.rows import Figure, Row
from equisum._reading.text.errors import Unreadable, quoted
from equisum._reading.text.sheet_details import ERROR

_NUMERIC_ROLES = ("numbers", "sum", "size")
_CALL = re.compile(r"(?<![\w.])([^\W\d][\w.]*[^\W\d])\(")


class Line(NamedTuple):
    """A row without its words. A label may be a number."""

    row: Row
    label: Cell
    cells: Sequence[Cell]
    figures: Sequence[Figure] = ()

    @property
    def is_a_total(self) -> bool:
        """A row of sums, under the subsets."""
        return isinstance(self.label, str) and words.is_one_of(words.SUM, self.label)


class Table(NamedTuple):
    """`names` are the header's for the numeric cells, and `label_name` its name for the labels."""

    lines: list[Line]
    names: Sequence[str] = ()
    label_name: str | None = None
    asides: Sequence[Aside] = ()


def table_of(outline: Outline) -> Table:
    """Raises `Unreadable` for a word where other rows have numbers."""
    if outline.header:
        return _under_header(outline.header, outline.body)
    if not any(row.labelled or str in map(type, row.cells) for row in outline.body):
        return Table([Line(row, None, row.cells, row.figures) for row in outline.body])
    _must_hold_no_call(outline.body)
    parted = [_parted(row) for row in with_members_apart(outline.body)]
    _must_be_alike(parted[:-1] if len(parted) > 1 and parted[-1][0].is_a_total else parted)
    lines = [each[0] for each in parted]
    _must_swallow_no_member(parted)
    after = [x for _, before, after in parted if before for x in after]
    return Table(lines, asides=_passed_over("last column", after))


def _must_swallow_no_member(parted: list[tuple[Line, list[Cell], list[Cell]]]) -> None:
    """Raises `Unreadable` if a number among the words before or after the members has no role."""
    rows = [(line.row, before, after) for line, before, after in parted if not line.is_a_total]
    marked = [(row, _has_a_marked_label(row, len(rows)), before) for row, before, _ in rows]
    opening = [(row.line, " ".join(map(str, x[is_marked:]))) for row, is_marked, x in marked]
    closing = [(row.line, " ".join(map(str, after))) for row, _, after in rows]
    are_names = not any(row.labelled or before[1:] for row, before, _ in rows)
    in_labels(opening, are_names)
    in_labels(closing)


def _has_a_marked_label(row: Row, rows: int) -> bool:
    """In a file of one line, quotes hold subsets."""
    return row.labelled or (rows > 1 and row.text.lstrip().startswith('"'))


def _passed_over(role: str, cells: Sequence[Cell]) -> list[Aside]:
    return [Aside(0, role, ", ".join(map(str, cells)))] if cells else []


def _must_hold_no_call(body: list[Row]) -> None:
    """In 'Reds(1, 4)' the word is a label. In 'range(1, 4)' it may do anything to the numbers."""
    calls = [(row.line, name) for row in body for name in _CALL.findall(row.text[:200])]
    uses = Counter(name for _, name in calls)
    for line, name in calls:
        if (name[0].islower() or uses[name] > 1) and not words.is_one_of(words.GROUP, name):
            raise Unreadable(line, f"{quoted(name + '(')} starts a call. Write out its numbers")


def _parted(row: Row) -> tuple[Line, list[Cell], list[Cell]]:
    """With the words before the numbers, and those after."""
    cells = list(row.cells)
    if row.labelled and list(map(type, cells)) == [int, str]:
        cells.reverse()
    numeric = [at for at, x in enumerate(cells) if isinstance(x, int | list) and at >= row.labelled]
    start, stop = (numeric[0], numeric[-1] + 1) if numeric else (len(cells), len(cells))
    if word := next((each for each in cells[start:stop] if isinstance(each, str)), None):
        raise not_a_number(word, row.line)
    before, after = filled(cells[:start]), filled(cells[stop:])
    for part in filter(None, (before[row.labelled :], after)):
        must_be_words(" ".join(map(str, part)), row.line, is_a_label=True)
    named = before or after
    label = named[0] if len(named) == 1 else " ".join(map(str, named)) or None
    first = max((at + 1 for at in range(start) if cells[at] is not None), default=0)
    return Line(row, label, cells[first:stop], row.figures), before, after


def _must_be_alike(parted: list[tuple[Line, list[Cell], list[Cell]]]) -> None:
    """A stray word is a typo for a number, and a line that is unlike the rest may be no subset."""
    first, fewest = parted[0][0], min(len(before) for _, before, _ in parted)
    ends_in_words = len(parted) > 1 and all(after for _, _, after in parted)
    for line, before, after in parted:
        is_spaced = line.row.delimiter == " " and not line.row.labelled
        if after and not ends_in_words:
            raise not_a_number(after[0], line.row.line)
        if (len(before) > max(fewest, 1) and not is_spaced) or (before[1:] and not line.cells):
            raise not_a_number(before[-1], line.row.line)
        if (line.label is None) != (first.label is None):
            named, bare = (first, line) if line.label is None else (line, first)
            if not (named.row.labelled or str(named.label)[0].isalpha()):
                raise not_a_number(named.label, named.row.line)
            cause = f"has a label, {quoted(named.label)}, and line {bare.row.line} has none"
            advice = "Label all subsets or none, and start remarks with '# '"
            raise Unreadable(named.row.line, f"this line {cause}. {advice}")


def _under_header(header: Row, body: list[Row]) -> Table:
    totals = _row_of_totals(body)
    rows = body[: len(body) - len(totals)]
    names = _column_names(header, rows)
    grid = [[*row.cells, *[None] * len(names)][: len(names)] for row in rows]
    columns = [filled(each) for each in zip(*grid, strict=True)]
    roles = _roles(names, columns)
    for at in (at for at, role in enumerate(roles) if role == "words" and _is_unknown(names[at])):
        in_labels([(x.line, y[at]) for x, y in zip(rows, grid, strict=True)], at == 0)
    label_at = next((roles.index(x) for x in ("group", "words", "index") if x in roles), None)
    lines = [_line_of(row, cells, roles, label_at) for row, cells in zip(rows, grid, strict=True)]
    if label_at is not None and roles[label_at] != "group":
        _must_label_something(lines)
    others = [at for at, role in enumerate(roles) if at != label_at and role not in _NUMERIC_ROLES]
    asides = [x for at in others for x in _passed_over(f"column {quoted(names[at])}", columns[at])]
    label_name = None
    if label_at is not None:
        label_name = "" if roles[label_at] == "index" else names[label_at] or "?"
    numeric_names = [name for name, role in zip(names, roles, strict=True) if role == "numbers"]
    return Table(lines + totals, numeric_names, label_name, asides)


def _must_label_something(lines: list[Line]) -> None:
    """A number that is alone in its row is a label only if the labels count the rows."""
    alone = (x for x in lines if isinstance(x.label, int) and not (filled(x.cells) or x.figures))
    if (line := next(alone, None)) and not words.counts_up([each.label for each in lines]):
        cause = "stands alone among the labels. Remove it, or start its line with '# '"
        raise Unreadable(line.row.line, f"{quoted(line.label)} {cause}")


def _is_unknown(name: str) -> bool:
    """Whether a heading leaves open that its column holds members."""
    return not re.search("(?i)name", name)


def _row_of_totals(body: list[Row]) -> list[Line]:
    """The last row, if a word such as 'Total' names it, or else nothing."""
    word = next((cell for cell in body[-1].cells if isinstance(cell, str)), None)
    last = Line(body[-1], word, list(numbers_in(body[-1].cells)))
    return [last] if len(body) > 1 and last.is_a_total else []


def _column_names(header: Row, rows: list[Row]) -> list[str]:
    """A header may lack a name for the column of row names, as R and pandas write it."""
    names = ["" if cell is None else str(cell) for cell in header.cells[: header.width]]
    are_one_wider = {len(row.cells) for row in rows} == {len(names) + 1}
    if are_one_wider and has_row_names(rows) and any(row.cells[-1] is not None for row in rows):
        names = ["", *names]
    if wide := next((row for row in rows if row.width > len(names)), None):
        raise Unreadable(wide.line, "this row has more cells than the header")
    return names


def _line_of(row: Row, cells: list[Cell], roles: list[str], label_at: int | None) -> Line:
    pairs = list(zip(roles, cells, strict=True))
    members = [cell for role, cell in pairs if role == "numbers"]
    stated = [(role, cell) for role, cell in pairs if role in ("sum", "size")]
    for word in (x for x in (*members, *(cell for _, cell in stated)) if isinstance(x, str)):
        if NUMBER.fullmatch(word):
            # This says why the number could not be read.
            number(word, row.line)
        raise not_a_number(word, row.line)
    figures = [(role, cell) for role, cell in stated if isinstance(cell, int)]
    label = None if label_at is None else cells[label_at]
    label = str(label) if isinstance(label, list) else label
    return Line(row, label, members, [*row.figures, *figures])


def _roles(names: list[str], columns: list[list[Cell]]) -> list[str]:
    """In a table with a row for each number, one of the numeric columns holds the members."""
    roles = [_role(*each, at == 0) for at, each in enumerate(zip(names, columns, strict=True))]
    for at in [at for at, role in enumerate(roles) if role == "group" and roles.count(role) > 1]:
        roles[at] = _role("?", columns[at], False)
    labels = next((columns[roles.index(x)] for x in ("group", "words") if x in roles), [])
    numeric = {at for at, role in enumerate(roles) if role == "numbers"}
    # Unless the labels repeat, only our own two headings show such a table.
    kinds = words.NUMBER.split("|")[: None if len(set(map(str, labels))) < len(labels) else 2]
    called = ({at for at in numeric if words.is_one_of(kind, names[at])} for kind in kinds)
    best = next(filter(None, called), numeric)
    unused = numeric - best if labels and len(best) == 1 else set()
    return ["others" if at in unused else role for at, role in enumerate(roles)]


def _role(name: str, cells: list[Cell], is_first: bool) -> str:
    if words.is_one_of(words.GROUP, name) and list not in map(type, cells):
        return "group"
    if words.is_one_of(words.REMARKS, name) or not (cells or name):
        return "others"
    texts = [each for each in cells if isinstance(each, str)]
    are_words = texts == cells and not all(NUMBER.fullmatch(x) or ERROR.match(x) for x in texts)
    if are_words or (cells and words.stem(name) == "name"):
        return "words"
    if cells and (words.is_one_of(words.SUM, name) or words.is_one_of(words.SIZE, name)):
        return "sum" if words.is_one_of(words.SUM, name) else "size"
    is_index = not name or (words.is_one_of(words.INDEX, name) and words.counts_up(cells))
    return "index" if is_first and is_index else "numbers"
