"""Parts a file's rows into titles, a header, the body and what they state."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from equisum._reading import words
from equisum._reading.cells import Cell
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.notation import JOINED
from equisum._reading.rows import NESTED_BULLET, Row

_MOST_TITLES = 20
_PLAIN_NUMBER = re.compile(r"(?<![\w.:/-])\d{1,30}+(?![\w/]|[.:-]\d)")
# Alone, or after a bullet or a short label, '10-11-12' is as likely a subset as a date.
_ONLY_JOINED = re.compile(
    rf"(?:[-*•] |(?:\w\d*+|(?:{words.GROUP}) \w++): ?)?{JOINED.pattern}", re.I
)
_TIME = re.compile(r"\d\d?h\d\d")
_NOUNS = rf"(?:{words.GROUP}|{words.NUMBER}|row|people|name|way|equal|student|entrie)s?\b"
# What a title can state, each with the value that the split must then have.
_STATED = [
    (name, re.compile(pattern, re.I))
    for name, pattern in (
        ("n", r"\bn\"? ?[=:] ?(\d++)|(?<![\d.])1 ?(?:\.\.\.?|…|to) ?(\d++)"),
        ("k", rf"\bk\"? ?[=:] ?(\d++)|\binto (\d++) (?=(?:{words.GROUP}))"),
        ("t", r"\bt\"? ?[=:] ?(\d++)"),
        ("total", rf"\b(?:{words.SUM})\"?(?: of| to| is)? ?[=:,;\t]? ?(\d++)"),
    )
]
_EXPLAINED = re.compile(
    rf"\b(?:{words.TITLE})\b[.: #]{{0,3}}\d++(?! ?(?:,|and)? ?\d)"
    rf"|(?<!\d)\d++ {_NOUNS}|{_NOUNS}: ?\d++$",
    re.I,
)


@dataclass
class Outline:
    """`suspects` are numbers in titles that could be members of a subset."""

    body: list[Row]
    header: Row | None = None
    titles: list[Row] = field(default_factory=list)
    stated: list[tuple[str, int]] = field(default_factory=list)
    suspects: list[tuple[Row, list[int]]] = field(default_factory=list)


def numbers_in(cells: Sequence[Cell]) -> Iterator[int]:
    """Whatever grouping they have."""
    for cell in cells:
        if isinstance(cell, int):
            yield cell
        elif isinstance(cell, list):
            yield from cell


def data_of(row: Row) -> Sequence[Cell]:
    """The cells after a marked label."""
    return row.cells[1:] if row.labelled else row.cells


def _has_numbers(row: Row) -> bool:
    is_pair = row.labelled and isinstance(row.cells[0], int) and len(row.cells) > 1
    return is_pair or any(isinstance(cell, int | list) for cell in data_of(row))


def _has_words(row: Row) -> bool:
    return any(isinstance(cell, str) for cell in row.cells)


def _style(row: Row) -> str:
    """Where the words stand among the numbers, as in 'wn' for 'Team A 1 4'."""
    kinds = ("w" if isinstance(cell, str) else "n" for cell in data_of(row) if cell is not None)
    return ":" * row.labelled + "".join(kind for kind, _ in groupby(kinds))


def outline_of(rows: list[Row]) -> Outline:
    """The body is the rows in the style that holds the most numbers, and all between them."""
    outline = Outline([])
    rows = [row for row in rows if not _only_states(row, outline)]
    rows = _with_blocks_joined(rows)
    weights: Counter[str] = Counter()
    for row in reversed(rows):
        weights[_style(row)] += sum(1 for _ in numbers_in(row.cells)) if _has_numbers(row) else 0
    style, weight = next(iter(weights.most_common(1)), ("", 0))
    if weight == 0:
        outline.body = rows
        return outline
    data = [at for at, row in enumerate(rows) if _is_data(row, style)]
    if len(data) > 1 and _is_a_dated_title(rows[data[0]], rows[data[1]]):
        data.pop(0)
    start, stop = data[0], data[-1] + 1
    while (
        start and _has_numbers(rows[start - 1]) and _have_like_labels(rows[start - 1], rows[start])
    ):
        start -= 1
    has_ruler = _is_a_ruler(rows[start], rows[start + 1 : stop])
    start += has_ruler
    while stop < len(rows) and _continues(rows[stop], rows[stop - 1]):
        stop += 1
    above, outline.body = rows[:start], rows[start:stop]
    if above and _is_an_empty_subset(above[-1], outline.body[0]):
        outline.body.insert(0, above.pop())
    elif has_ruler or (above and _heads(above[-1], outline.body)):
        outline.header = header = above.pop()
        outline.body = [row for row in outline.body if row.cells != header.cells]
    if len(above) > _MOST_TITLES:
        raise Unreadable(
            above[0].line, f"{quoted(above[0].text)} is no subset, and none follows soon"
        )
    for row in (*above, *rows[stop:]):
        _set_aside(row, outline)
    return outline


def _is_data(row: Row, style: str) -> bool:
    """A row of bare numbers is never a title."""
    return _has_numbers(row) and (_style(row) == style or not _has_words(row))


def _only_states(row: Row, outline: Outline) -> bool:
    """Takes in a line such as 'Total: 28', 'n = 7, k = 2' or '// by hand'."""
    if (
        row.stated
        and not _has_numbers(row)
        and not words.is_one_of(
            rf"(?:{words.GROUP})(?: .*)?", str(row.cells[0] if row.cells else "")
        )
    ):
        kinds = {"sum": "total", "size": "count"}
        outline.stated += [(kinds.get(each.kind, "total"), each.value) for each in row.stated]
        return True
    if not row.text or not re.fullmatch(
        r"""(?>(?:"?[nkt]"? ?[=:] ?\d++[,; ]*+)+)|//.*+""", row.text.strip()
    ):
        return False
    _set_aside(row, outline)
    return True


def _is_a_dated_title(row: Row, following: Row) -> bool:
    """'Draft 2026' has the style of 'T1 3 4 7', but is no subset."""
    label, *others = [cell for cell in row.cells if cell is not None]
    return (
        isinstance(label, str)
        and label != following.cells[0]
        and len(others) == 1
        and words.is_one_of(words.TITLE, label)
    )


def counts_up(cells: Sequence[Cell]) -> bool:
    """0, 1, 2, ... or 1, 2, 3, ..."""
    start = cells[0] if cells else None
    return (
        isinstance(start, int)
        and start in (0, 1)
        and list(cells) == list(range(start, start + len(cells)))
    )


def has_row_names(rows: list[Row]) -> bool:
    """Whether the first column only names or counts the rows."""
    firsts = [row.cells[0] for row in rows]
    return all(isinstance(each, str) for each in firsts) or counts_up(firsts)


def _is_a_ruler(row: Row, below: list[Row]) -> bool:
    """The ',0,1' of pandas: numbers for the columns, with none above the rows' names."""
    cells = row.cells[: width_of(row)]
    if not below or not cells or not has_row_names(below):
        return False
    if cells[0] is None:
        return counts_up(cells[1:]) and (cells[1] == 0 or len(below) > 1)
    return (
        cells[0] == 0
        and counts_up(cells)
        and max(map(width_of, below)) == len(cells) + 1
        and below[0].cells[0] != 1
    )


def _with_blocks_joined(rows: list[Row]) -> list[Row]:
    """A heading and the numbers under it become one labelled row, if there are several such."""

    def heading(row: Row) -> str | None:
        cells = [cell for cell in row.cells if cell is not None]
        is_numbered = (
            len(cells) == 2 and words.is_one_of(words.GROUP, str(cells[0])) and not row.labelled
        )
        if row.labelled and cells[0] == NESTED_BULLET:
            return NESTED_BULLET
        return " ".join(map(str, cells)) if is_numbered or not _has_numbers(row) else None

    blocks: list[tuple[Row, list[Row]]] = []
    for row in rows:
        if heading(row) is not None or row.labelled or _has_words(row):
            blocks.append((row, []))
        elif blocks:
            blocks[-1][1].append(row)
        else:
            return rows
    full = [
        at for at, (head, under) in enumerate(blocks) if under or heading(head) == NESTED_BULLET
    ]
    if len(full) < 2 or not any(under for _, under in blocks):
        return rows
    joined = []
    for head, under in blocks[full[0] :]:
        if heading(head) is None or (
            len(under) > 1 and any(len(list(numbers_in(row.cells))) > 1 for row in under)
        ):
            return rows
        own = data_of(head) if heading(head) == NESTED_BULLET else []
        cells = [heading(head), *own, *(cell for row in under for cell in row.cells)]
        stated = [each for row in (head, *under) for each in row.stated]
        joined.append(head._replace(cells=cells, labelled=True, stated=stated))
    return [head for head, _ in blocks[: full[0]]] + joined


def _continues(row: Row, before: Row) -> bool:
    """A last row that is off in some way stays in the body, to be refused or to fail there."""
    if not _has_numbers(row):
        return _is_an_empty_subset(row, before)
    return (
        sum(isinstance(cell, str) for cell in row.cells) < 2
        or row.delimiter != " "
        or words.stem(row.text) == words.stem(before.text)
    )


def _have_like_labels(row: Row, other: Row) -> bool:
    first, second = row.cells[0], other.cells[0]
    if not (isinstance(first, str) and isinstance(second, str)) or row.labelled != other.labelled:
        return False
    return (
        words.stem(first).split()[:1] == words.stem(second).split()[:1]
        or max(len(first), len(second)) <= 2
    )


def _is_an_empty_subset(row: Row, neighbour: Row) -> bool:
    label, other = row.cells[0], neighbour.cells[0]
    if any(cell is not None for cell in row.cells[1:]) or row.labelled != neighbour.labelled:
        return False
    if not (isinstance(label, str) and isinstance(other, str)):
        return row.labelled and isinstance(label, int)
    is_next = row.line == neighbour.line + 1 and len(label.split()) == len(other.split())
    return is_next or _have_like_labels(row, neighbour)


def _heads(row: Row, body: list[Row]) -> bool:
    """A header has a name for each column, in the body's own delimiter."""
    names = [str(cell) for cell in row.cells[: width_of(row)]]
    delimiters = {each.delimiter for each in body[:100] if len(each.cells) > 1}
    if row.labelled or any(each.labelled for each in body[:100]) or delimiters - {row.delimiter}:
        return False
    if any(isinstance(cell, list) for cell in row.cells) or len(names) < 2:
        return False
    if _TIME.fullmatch(names[-1]) and not _TIME.fullmatch(names[-2]):
        return False
    if all(
        any(words.is_one_of(kind, name) for name in names) for kind in (words.GROUP, words.NUMBER)
    ):
        return True
    if row.delimiter == " " and not _is_a_row_of_names(row, body[0]):
        return False
    width = max(map(width_of, body))
    lacks_corner = has_row_names(body) and {len(each.cells) for each in body} == {len(names) + 1}
    if lacks_corner and not words.is_one_of(f"{words.GROUP}|name", names[0]):
        return True
    return len(names) == width or (row.delimiter != " " and len(names) > width)


def _is_a_row_of_names(row: Row, first: Row) -> bool:
    """'Red Blue' heads two columns, and 'Our split' is a title."""
    is_prose = words.ABOUT_A_SPLIT.search(row.text) or not all(
        isinstance(each, str) for each in row.cells
    )
    return (
        not is_prose
        and row.line + 1 == first.line
        and len({str(each)[0].isupper() for each in row.cells}) == 1
    )


def width_of(row: Row) -> int:
    """Without the empty cells at its end."""
    return next((at for at in range(len(row.cells), 0, -1) if row.cells[at - 1] is not None), 0)


def _set_aside(row: Row, outline: Outline) -> None:
    outline.titles.append(row)
    # A typo among numbers is no title.
    is_numbers = 2 * sum(1 for _ in numbers_in(row.cells)) > width_of(row) > 2
    if is_numbers and "nw" in _style(row) and not re.search(r"\band\b", row.text):
        word = [cell for cell in row.cells if isinstance(cell, str)][-1]
        raise Unreadable(row.line, f"{quoted(word)} is not a whole number")
    if width_of(row) == 1 and re.fullmatch(r"\d++[^\W\d]", row.text.strip()):
        raise Unreadable(row.line, f"{quoted(row.cells[0])} is not a whole number")
    if loose := _read_title(row, outline):
        outline.suspects.append((row, loose))


def _read_title(row: Row, outline: Outline) -> list[int]:
    """Note what a title states, and give the numbers in it that nothing explains."""
    text = row.text
    for name, pattern in _STATED:
        outline.stated += [
            (name, int(found[found.lastindex or 0][:100])) for found in pattern.finditer(text)
        ]
        text = pattern.sub(" ", text)
    if _ONLY_JOINED.fullmatch(text.strip()):
        text = re.sub("[-./]", " ", text)
    return list(map(int, _PLAIN_NUMBER.findall(_EXPLAINED.sub(" ", text))))
