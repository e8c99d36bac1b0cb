"""A plan as text in bulk. Each chunk is checked twice: as numbers, and then as digits."""

from collections.abc import Iterable, Iterator

import numpy as np

from equisum._core.layers import Layer
from equisum._listing import digits, labels
from equisum._listing.blocks import CHUNK, Block
from equisum._listing.checks.blocks import checked_blocks
from equisum._listing.checks.digits import are_lines, are_rows
from equisum._listing.checks.labels import are_labels
from equisum._listing.members import cut, used_stretches
from equisum._listing.text import Chunk, Punctuation
from equisum._support.contracts import demand

_IS_SPELLED = "the printed digits are those of the numbers"


def lines(
    blocks: Iterable[Block], plan: list[Layer], subsets: range, marks: Punctuation
) -> Iterator[Chunk]:
    """A line for each of those subsets, which the blocks are to hold."""
    alike = (part for block in blocks for part in digits.with_one_layout(block))
    for rows, closes in checked_blocks(alike, plan, subsets):
        ending = marks.ending if closes else marks.separator
        text = digits.lines(rows, marks.separator, ending)
        demand(are_lines(text, rows, marks.separator, ending), _IS_SPELLED)
        yield text, rows.size


def rows(plan: list[Layer], k: int) -> Iterator[Chunk]:
    """A line `element,subset` for each number used, with subsets counted from 1."""
    for stretch in used_stretches(plan, k):
        for elements in cut(stretch, CHUNK):
            owners = np.empty(len(elements), np.int64)
            labels.fill(owners, plan, k, elements.start)
            demand(are_labels(owners, plan, k, elements.start), "the labels are the owners")
            text = digits.pairs(
                np.arange(elements.start, elements.stop, dtype=np.int64), owners + 1
            )
            demand(are_rows(text, elements, owners), _IS_SPELLED)
            yield text.replace(b"\0", b""), len(elements)
