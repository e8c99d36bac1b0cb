"""Lists a plan as NumPy blocks of bounded size, in the order of its subsets.

Between two of the layers' breaks all subsets have one size, and each member moves by a fixed step
from one subset to the next. So two subsets, listed in full, give the whole group by addition.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from equisum._core.bands import count_per_row
from equisum._core.index_maps import parent
from equisum._core.layers import Layer, children, layer_member, layer_size
from equisum._core.lookups import size_of
from equisum._listing.members import row_of

Numbers = NDArray[np.int64]

CHUNK = 1 << 16


class Block(NamedTuple):
    """Whole subsets, one in each row, or one row with a piece of a large subset."""

    rows: Numbers
    closes: bool


def blocks(plan: list[Layer], subsets: range, chunk: int = CHUNK) -> Iterator[Block]:
    """Those subsets, in blocks of at most `chunk` numbers, which must fit in int64."""
    breaks = {j for layer in plan for j in _breaks(layer) if j in subsets}
    for low, high in pairwise(sorted({subsets.start, subsets.stop, *breaks})):
        size = size_of(plan, low)
        if size <= chunk:
            yield from _group(plan, low, high, chunk // size, chunk)
            continue
        for j in range(low, high):
            listed = 0
            for piece in pieces(plan, j, chunk):
                listed += len(piece)
                yield Block(piece[None, :], listed == size)


def as_lists(plan: list[Layer], subsets: range, chunk: int = CHUNK) -> list[list[int]]:
    """Those subsets as lists."""
    lists: list[list[int]] = []
    opens = True
    for rows, closes in blocks(plan, subsets, chunk):
        if opens:
            lists += rows.tolist()
        else:
            lists[-1] += rows[0].tolist()
        opens = closes
    return lists


def _breaks(layer: Layer) -> list[int]:
    """The subsets at which a layer starts, turns or ends, and those just after."""
    turns = [parent(layer.index_map, child) for child in (0, layer.band.width // 2)]
    return [j + after for j in (*turns, layer.last) for after in (0, 1)]


def _group(plan: list[Layer], low: int, high: int, height: int, chunk: int) -> Iterator[Block]:
    first = np.concatenate(list(pieces(plan, low, chunk)))
    if high - low == 1:
        yield Block(first[None, :], True)
        return
    step = np.concatenate(list(pieces(plan, low + 1, chunk))) - first
    height = min(height, high - low)
    rows = first + np.arange(height, dtype=np.int64)[:, None] * step
    stride = np.tile(height * step, (height, 1))
    for j in range(low, high, height):
        yield Block(rows[: high - j], True)
        rows = rows + stride


def pieces(plan: list[Layer], j: int, chunk: int = CHUNK) -> Iterator[Numbers]:
    """Subset j, ascending, at most `chunk` numbers at a time."""
    for layer in plan:
        if layer_size(layer, j) == 0:
            continue
        if layer.order == "meander":
            yield from _band_pieces(layer, j, chunk)
        else:
            yield np.array([layer_member(layer, j, 0)], dtype=np.int64)


def _band_pieces(layer: Layer, j: int, chunk: int) -> Iterator[Numbers]:
    _, width, rows = layer.band
    height = min(chunk // count_per_row(layer.band, *children(layer, j)), rows - 1)
    # Row 0 may lack the helper 0, so row 1 is the pattern for the others.
    for row in range(1 if height else rows):
        for stretch in row_of(layer, j, row):
            for start in stretch[::chunk]:
                yield np.arange(start, min(start + chunk, stretch.stop), dtype=np.int64)
    if height == 0:
        return
    pattern = np.r_[tuple(np.arange(r.start, r.stop, dtype=np.int64) for r in row_of(layer, j, 1))]
    template = (pattern + width * np.arange(height, dtype=np.int64)[:, None]).ravel()
    for row in range(1, rows, height):
        yield template[: (rows - row) * len(pattern)] + width * (row - 1)
