"""Subsets that are written as a heading, with their numbers on the lines under it."""

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.cells import filled, numbers_in
from equisum._reading.answers.guessing.rows import NESTED_BULLET, Row


def with_blocks_joined(rows: list[Row]) -> list[Row]:
    """A heading and the numbers under it become one labelled row, if there are several such."""
    blocks: list[list[Row]] = []
    for row in rows:
        if row.labelled or row.has_words or _heading(row) is not None:
            blocks.append([])
        if not blocks:
            return rows
        blocks[-1].append(row)
    full = [at for at, each in enumerate(blocks) if each[1:] or _heading(each[0]) == NESTED_BULLET]
    if len(full) < 2 or len(blocks) == len(rows) or not all(map(_is_one_subset, blocks[full[0] :])):
        return rows
    return [head for head, *_ in blocks[: full[0]]] + list(map(_joined, blocks[full[0] :]))


def _heading(row: Row) -> str | None:
    """The text of a row that can stand above a subset's numbers, such as 'Team 1'."""
    cells = filled(row.cells)
    if row.labelled and cells[0] == NESTED_BULLET:
        return NESTED_BULLET
    is_numbered = len(cells) == 2 and words.is_one_of(words.GROUP, str(cells[0]))
    is_heading = (is_numbered and not row.labelled) or not row.has_numbers
    return " ".join(map(str, cells)) if is_heading else None


def _is_one_subset(block: list[Row]) -> bool:
    head, *under = block
    is_a_grid = len(under) > 1 and any(len(list(numbers_in(row.cells))) > 1 for row in under)
    return _heading(head) is not None and not is_a_grid


def _joined(block: list[Row]) -> Row:
    head, *under = block
    own = head.after_its_label if _heading(head) == NESTED_BULLET else []
    cells = [_heading(head), *own, *(cell for row in under for cell in row.cells)]
    figures = [each for row in block for each in row.figures]
    return head._replace(cells=cells, labelled=True, figures=figures, names_a_list=False)
