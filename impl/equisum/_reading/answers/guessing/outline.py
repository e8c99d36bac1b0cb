"""Parts a file's rows into titles, a header and the body.

Each guess has a module of its own, and is asked once, in the order of `outline_of`.
"""

import re
from dataclasses import dataclass, field
from itertools import zip_longest

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.accounting import (
    Aside,
    must_be_words,
    stated_by,
    unexplained,
)
from equisum._reading.answers.guessing.blocks import with_blocks_joined
from equisum._reading.answers.guessing.body import is_an_empty_subset, span_of_body
from equisum._reading.answers.guessing.cells import filled
from equisum._reading.answers.guessing.headers import names_the_columns, numbers_the_columns
from equisum._reading.answers.guessing.rows import Row
from equisum._reading.answers.reading import Statement
from equisum._reading.text.errors import Unreadable

_MOST_TITLES = 20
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


def outline_of(rows: list[Row]) -> Outline:
    """Raises `Unreadable` if too many rows would be titles."""
    outline = Outline([])
    for row in (each for each in rows if each.remark):
        must_be_words(row.remark, row.line, is_a_label=True)
        outline.asides.append(Aside(row.line, "remark after a sum", row.remark))
    rows = with_blocks_joined([row for row in rows if not _only_states(row, outline)])
    names = [row for row in rows if row.names_a_list]
    name_of_all = names if len(names) == 1 else []
    rows = [row for row in rows if row not in name_of_all]
    if (span := span_of_body(rows)) is None:
        outline.body = rows
        return outline
    above, header, outline.body = _with_its_header(rows[: span[0]], rows[slice(*span)])
    if header:
        _take_header(outline, header)
    if len(above) > _MOST_TITLES:
        raise Unreadable(above[0].line, f"no subset starts within {_MOST_TITLES} lines of here")
    for row in (*above, *name_of_all, *rows[span[1] :]):
        outline.set_aside(row)
    return outline


def _with_its_header(above: list[Row], body: list[Row]) -> tuple[list[Row], Row | None, list[Row]]:
    """The titles, the header and the body, once the two rows where they meet are settled."""
    if numbers_the_columns(body[0], body[1:]):
        return above, body[0], body[1:]
    if above and is_an_empty_subset(above[-1], body[0]):
        return above[:-1], None, [above[-1], *body]
    if above and names_the_columns(above[-1], body):
        return above[:-1], above[-1], body
    return above, None, body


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
    is_a_subset = row.has_numbers or words.is_one_of(f"(?:{words.GROUP}).*", first)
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
