"""Parts a file's rows into titles, a header and the body."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby, zip_longest

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.accounting import (
    Aside,
    must_be_words,
    stated_by,
    unexplained,
)
from equisum._reading.answers.guessing.cells import Cell, filled, numbers_in
from equisum._reading.answers.guessing.rows import NESTED_BULLET, Row
from equisum._reading.answers.reading import Statement
from equisum._reading.text.errors import Unreadable

_MOST_TITLES = 20
_TIME = re.compile(r"\d\d?h\d\d\w*")
_SETTINGS = re.compile(r"""(?>(?:"?[nkt]"? ?[=:] ?\d++[,; ]*+)+)|//.*+""")


@dataclass
class Outline:
    """With all that is no row of the body: what the file states, and what is set aside."""

    body: list[Row]
    header: Row | None = None
    asides: list[Aside] = field(default_factory=list)
    stated: list[Statement] = field(default_factory=list)
    # Of JSON: each value that is not understood, after its text.
    other_values: list[tuple[str, object]] = field(default_factory=list)

    def set_aside(self, row: Row) -> None:
        """As a title, whose figures are checked too."""
        self.asides.append(Aside(row.line, "title", row.text.strip()))
        self.stated += stated_by(row.text)


def _data(row: Row) -> Sequence[Cell]:
    return row.cells[row.labelled :]


def _has_numbers(row: Row) -> bool:
    is_pair = row.labelled and isinstance(row.cells[0], int) and len(row.cells) > 1
    return is_pair or any(isinstance(cell, int | list) for cell in _data(row))


def _has_words(row: Row) -> bool:
    return str in map(type, row.cells)


def _style(row: Row) -> str:
    """Where the words stand among the numbers, as in 'wn' for 'Team A 1 4'."""
    kinds = ("w" if isinstance(cell, str) else "n" for cell in filled(_data(row)))
    return ":" * row.labelled + "".join(kind for kind, _ in groupby(kinds))


def width_of(row: Row) -> int:
    """Without the empty cells at its end."""
    return next((at for at in range(len(row.cells), 0, -1) if row.cells[at - 1] is not None), 0)


def has_row_names(rows: list[Row]) -> bool:
    """Whether the first column only names or counts the rows."""
    firsts = [row.cells[0] for row in rows]
    return all(isinstance(each, str) for each in firsts) or words.counts_up(firsts)


def outline_of(rows: list[Row]) -> Outline:
    """The body is the rows in the style that holds the most numbers, and all between them."""
    outline = Outline([])
    for row in (each for each in rows if each.remark):
        must_be_words(row.remark, row.line, is_a_label=True)
        outline.asides.append(Aside(row.line, "remark after a sum", row.remark))
    rows = _with_blocks_joined([row for row in rows if not _only_states(row, outline)])
    names = [row for row in rows if row.names_a_list]
    rows = [row for row in rows if [row] != names]
    style = _commonest_style(rows)
    if style is None:
        outline.body = rows
        return outline
    start, stop = _span_of_body(rows, style)
    has_ruler = _is_a_ruler(rows[start], rows[start + 1 : stop])
    if has_ruler:
        start += 1
    while stop < len(rows) and _continues(rows[stop], rows[stop - 1]):
        stop += 1
    above, outline.body = rows[:start], rows[start:stop]
    if above and _is_an_empty_subset(above[-1], outline.body[0]):
        outline.body.insert(0, above.pop())
    elif has_ruler or (above and _heads(above[-1], outline.body)):
        _take_header(outline, above.pop())
    if len(above) > _MOST_TITLES:
        raise Unreadable(above[0].line, f"no subset starts within {_MOST_TITLES} lines of here")
    for row in (*above, *(names if len(names) == 1 else ()), *rows[stop:]):
        outline.set_aside(row)
    return outline


def _commonest_style(rows: list[Row]) -> str | None:
    """The style whose rows hold the most numbers, or None if no row has one."""
    weights: Counter[str] = Counter()
    for row in filter(_has_numbers, reversed(rows)):
        weights[_style(row)] += sum(1 for _ in numbers_in(row.cells))
    return weights.most_common(1)[0][0] if weights.total() else None


def _span_of_body(rows: list[Row], style: str) -> tuple[int, int]:
    """From the first row of that style, or of bare numbers, to the last."""
    numeric = ((at, row) for at, row in enumerate(rows) if _has_numbers(row))
    data = [at for at, row in numeric if not _has_words(row) or _style(row) == style]
    starts_with_a_title = len(data) > 1 and _is_dated(rows[data[0]], rows[data[1]])
    start = data[1] if starts_with_a_title else data[0]
    while start and _has_numbers(rows[start - 1]) and _are_alike(rows[start - 1], rows[start]):
        start -= 1
    return start, data[-1] + 1


def _take_header(outline: Outline, header: Row) -> None:
    """Its repeats and a grand total leave the body with it."""
    outline.header = header
    repeats = (row for row in outline.body if row.cells == header.cells)
    outline.asides += [Aside(row.line, "repeated header", row.text) for row in repeats]
    outline.body = [row for row in outline.body if row.cells != header.cells]
    _take_grand_total(outline, header)


def _has_loose_numbers(row: Row) -> bool:
    """Whether it holds a number that no word such as 'total' or 'round' explains."""
    if not re.search(rf"(?i){words.SUM}|{words.SIZE}", row.text):
        return bool(filled(row.cells))
    return any(True for cell in filled(row.cells) for _ in unexplained(str(cell)))


def _only_states(row: Row, outline: Outline) -> bool:
    """Takes in a line such as 'Total: 28', 'n = 7, k = 2' or '// by hand'."""
    first = str([*row.cells, ""][0])
    is_a_subset = _has_numbers(row) or words.is_one_of(f"(?:{words.GROUP}).*", first)
    if row.figures and not (is_a_subset or _has_loose_numbers(row)):
        outline.stated += [("count" if k == "size" else "total", x, None) for k, x in row.figures]
        outline.asides.append(Aside(row.line, "remark" if filled(row.cells) else "", row.text))
    elif _SETTINGS.fullmatch(row.text.strip()):
        outline.set_aside(row)
    else:
        return False
    return True


def _take_grand_total(outline: Outline, header: Row) -> None:
    """A last row with no name, and numbers only in the columns of sums and sizes, is no subset."""
    if len(outline.body) < 2:
        return
    last, stated = outline.body[-1], list[Statement]()
    for name, cell in zip_longest(header.cells, last.cells):
        if isinstance(cell, int) and words.is_one_of(words.SUM, str(name)):
            stated.append(("total", cell, None))
        elif isinstance(cell, int) and words.is_one_of(words.SIZE, str(name)):
            stated.append(("count", cell, None))
        elif cell is not None and not words.is_one_of("grand total", str(cell)):
            return
    outline.stated += stated
    outline.asides.append(Aside(last.line, "grand total", last.text))
    outline.body.pop()


def _is_dated(row: Row, following: Row) -> bool:
    """'Draft 2026' has the style of 'T1 3 4 7', but is no subset."""
    label, *others = filled(row.cells)
    is_its_own = isinstance(label, str) and label != following.cells[0]
    return is_its_own and len(others) == 1 and words.is_one_of(words.TITLE, str(label))


def _is_a_ruler(row: Row, below: list[Row]) -> bool:
    """The ',0,1' of pandas: numbers for the columns, with none above the rows' names."""
    cells = row.cells[: width_of(row)]
    if not below or not cells or not has_row_names(below):
        return False
    if cells[0] is None:
        return words.counts_up(cells[1:]) and (cells[1] == 0 or len(below) > 1)
    lacks_corner = max(map(width_of, below)) == len(cells) + 1
    return cells[0] == 0 and words.counts_up(cells) and lacks_corner and below[0].cells[0] != 1


def _heading(row: Row) -> str | None:
    """The text of a row that can stand above a subset's numbers, such as 'Team 1'."""
    cells = filled(row.cells)
    if row.labelled and cells[0] == NESTED_BULLET:
        return NESTED_BULLET
    is_numbered = len(cells) == 2 and words.is_one_of(words.GROUP, str(cells[0]))
    is_heading = (is_numbered and not row.labelled) or not _has_numbers(row)
    return " ".join(map(str, cells)) if is_heading else None


def _with_blocks_joined(rows: list[Row]) -> list[Row]:
    """A heading and the numbers under it become one labelled row, if there are several such."""
    blocks: list[list[Row]] = []
    for row in rows:
        if row.labelled or _has_words(row) or _heading(row) is not None:
            blocks.append([])
        if not blocks:
            return rows
        blocks[-1].append(row)
    full = [at for at, each in enumerate(blocks) if each[1:] or _heading(each[0]) == NESTED_BULLET]
    if len(full) < 2 or len(blocks) == len(rows) or not all(map(_is_one_subset, blocks[full[0] :])):
        return rows
    return [head for head, *_ in blocks[: full[0]]] + list(map(_joined, blocks[full[0] :]))


def _is_one_subset(block: list[Row]) -> bool:
    head, *under = block
    is_a_grid = len(under) > 1 and any(len(list(numbers_in(row.cells))) > 1 for row in under)
    return _heading(head) is not None and not is_a_grid


def _joined(block: list[Row]) -> Row:
    head, *under = block
    own = _data(head) if _heading(head) == NESTED_BULLET else []
    cells = [_heading(head), *own, *(cell for row in under for cell in row.cells)]
    figures = [each for row in block for each in row.figures]
    return head._replace(cells=cells, labelled=True, figures=figures, names_a_list=False)


def _continues(row: Row, before: Row) -> bool:
    """A last row that is off in some way stays in the body, to be refused or to fail there."""
    if not _has_numbers(row):
        is_a_record = row.delimiter == before.delimiter != " " and len(row.cells) == len(
            before.cells
        )
        return (is_a_record and any(unexplained(row.text))) or _is_an_empty_subset(row, before)
    is_prose = row.delimiter == " " and sum(isinstance(cell, str) for cell in row.cells) > 1
    return not is_prose or words.stem(row.text) == words.stem(before.text)


def _are_alike(row: Row, other: Row) -> bool:
    a, b = row.cells[0], other.cells[0]
    if not (isinstance(a, str) and isinstance(b, str)) or row.labelled != other.labelled:
        return type(a) is type(b) is int and len(row.cells) == len(other.cells) > 3
    return words.stem(a).split()[:1] == words.stem(b).split()[:1] or max(len(a), len(b)) <= 2


def _is_an_empty_subset(row: Row, neighbour: Row) -> bool:
    label, other = row.cells[0], neighbour.cells[0]
    if filled(row.cells[1:]) or row.labelled != neighbour.labelled:
        return False
    if not (isinstance(label, str) and isinstance(other, str)):
        return row.labelled and isinstance(label, int)
    is_next = row.line == neighbour.line + 1 and len(label.split()) == len(other.split())
    return is_next or _are_alike(row, neighbour)


def _heads(row: Row, body: list[Row]) -> bool:
    """A header has a name for each column, in the body's own delimiter."""
    names = [str(cell) for cell in row.cells[: width_of(row)]]
    delimiters = {each.delimiter for each in body[:100] if len(each.cells) > 1}
    if any(each.labelled for each in (row, *body[:100])) or delimiters - {row.delimiter}:
        return False
    if list in map(type, row.cells) or len(names) < 2:
        return False
    if _TIME.fullmatch(names[-1]) and not _TIME.fullmatch(names[-2]):
        return False
    if all(any(words.is_one_of(kind, x) for x in names) for kind in (words.GROUP, words.NUMBER)):
        return True
    if row.delimiter == " " and _is_prose(row, names, body[0]):
        return False
    lacks_corner = has_row_names(body) and {len(each.cells) for each in body} == {len(names) + 1}
    if lacks_corner and not words.is_one_of(f"{words.GROUP}|name", names[0]):
        return True
    width = max(map(width_of, body))
    return len(names) == width or (row.delimiter != " " and len(names) > width)


def _is_prose(row: Row, names: list[str], below: Row) -> bool:
    """'Our split' is a title, where 'Red Blue' heads two columns."""
    holds_a_number = set(map(type, row.cells)) != {str}
    stands_apart = row.line + 1 < below.line
    mixes_cases = len({name[0].isupper() for name in names}) > 1
    return (
        bool(words.ABOUT_A_SPLIT.search(row.text)) or holds_a_number or stands_apart or mixes_cases
    )
