"""Lists a plan as NumPy blocks of bounded size, in the order of its subsets."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from equisum._core.layers import Layer
from equisum._core.lookups import size_of
from equisum._core.tiles import Tile, tile_width
from equisum._listing.members import cut, groups, runs, subset_tiles

Numbers = NDArray[np.int64]

CHUNK = 1 << 16


class Block(NamedTuple):
    """Whole subsets, one in each row, or one row with a piece of a large subset."""

    rows: Numbers
    closes: bool


def blocks(plan: list[Layer], subsets: range, chunk: int = CHUNK) -> Iterator[Block]:
    """Those subsets, in blocks of at most `chunk` numbers, which must fit in int64."""
    for group in groups(plan, subsets):
        if size_of(plan, group.start) <= chunk:
            yield from _whole_subsets(subset_tiles(plan, group.start), len(group), chunk)
        else:
            for j in group:
                yield from pieces_of_subset(plan, j, chunk)


def pieces_of_subset(plan: list[Layer], j: int, chunk: int = CHUNK) -> Iterator[Block]:
    """Subset j, at most `chunk` numbers at a time."""
    left = size_of(plan, j)
    for piece in _pieces(subset_tiles(plan, j), chunk):
        left -= len(piece)
        yield Block(piece[None, :], left == 0)


def _whole_subsets(tiles: list[Tile], count: int, chunk: int) -> Iterator[Block]:
    """The first subset of a group gives the others by addition."""
    first = np.concatenate(list(_pieces(tiles, chunk)))
    if count == 1:
        yield Block(first[None, :], True)
        return
    step = np.concatenate(list(map(_steps, tiles)))
    height = min(chunk // len(first), count)
    rows = first + np.arange(height, dtype=np.int64)[:, None] * step
    stride = np.tile(height * step, (height, 1))
    for listed in range(0, count, height):
        yield Block(rows[: count - listed], True)
        rows = rows + stride


def _steps(tile: Tile) -> Numbers:
    """How far each number of the tile moves from one subset to the next."""
    steps = np.array([tile.step, -tile.step], np.int64)
    return np.tile(steps.repeat([tile.b - tile.a, tile.d - tile.c]), tile.rows)


def _pieces(tiles: list[Tile], chunk: int) -> Iterator[Numbers]:
    for tile in tiles:
        if tile.rows == 1 or tile_width(tile) > chunk:
            parts = (part for run in runs(tile) for part in cut(run, chunk))
            yield from (np.arange(part.start, part.stop, dtype=np.int64) for part in parts)
            continue
        row = np.concatenate(list(_pieces([tile._replace(rows=1)], chunk)))
        height = min(chunk // len(row), tile.rows)
        template = (row + tile.stride * np.arange(height, dtype=np.int64)[:, None]).ravel()
        for listed in range(0, tile.rows, height):
            yield template[: (tile.rows - listed) * len(row)] + tile.stride * listed
