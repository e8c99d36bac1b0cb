"""Tiles: what a layer gives to a whole group of subsets, as runs that a listing has only to repeat.

From one break to the next, all subsets have one size, and each member moves by a fixed step from a
subset to the next one. So the tiles of a group's first subset describe all of the group.
"""

from typing import NamedTuple

from equisum._core.bands import count_per_row, helper_count, row_stretches
from equisum._core.index_maps import parent
from equisum._core.layers import Layer, children, layer_member, layer_size


class Tile(NamedTuple):
    """Subset j takes the runs range(a, b) and range(c, d), in each of `rows` rows `stride` apart.

    For subset j + i, the first run lies i·step higher, and the second i·step lower.
    """

    a: int
    b: int
    c: int
    d: int
    step: int
    stride: int
    rows: int


def tile_stop(tile: Tile) -> int:
    """For any x of the lowest row, range(x, tile_stop(tile), tile.stride) is its whole column."""
    return tile.a + tile.rows * tile.stride


def tile_width(tile: Tile) -> int:
    """How many numbers a row holds."""
    return tile.b - tile.a + tile.d - tile.c


def tiles_of(layer: Layer, j: int) -> list[Tile]:
    """What subset j takes from a layer, the lowest numbers first."""
    order, band, index_map, _ = layer
    if order != "meander":
        if layer_size(layer, j) == 0:
            return []
        x = layer_member(layer, j, 0)
        return [Tile(x, x + 1, x + 1, x + 1, layer_member(layer, j + 1, 0) - x, 1, 1)]
    low, high = children(layer, j)
    if count_per_row(band, low, high) == 0:
        return []
    a, b, c, d = row_stretches(band, low, high, 0)
    if band.rows == 1 or helper_count(band, low, high) == 0:
        return [Tile(a, b, c, d, index_map.scale, band.width, band.rows)]
    # The lowest row lacks the helper 0, so it is a tile of its own.
    lowest = Tile(a, b, c, d, index_map.scale, band.width, 1)
    a, b, c, d = row_stretches(band, low, high, 1)
    return [lowest, Tile(a, b, c, d, index_map.scale, band.width, band.rows - 1)]


def layer_break(layer: Layer, j: int, stop: int) -> int:
    """The first subset after j at which the layer's tiles change, or `stop` if there is none."""
    order, band, index_map, last = layer
    if order == "meander":
        # The subsets of the outermost and the innermost child are each in a group of their own.
        first = min(parent(index_map, 0), last)
        turn = min(parent(index_map, band.width // 2), last)
        if (j == first) | (j == turn):
            return j + 1
        last = turn
    else:
        first = index_map.offset
        turn = first + band.width - band.width // 2
    if j < first:
        return first
    if j < turn:
        return turn
    return last + 1 if j <= last else stop


def next_break(plan: list[Layer], j: int, stop: int) -> int:
    """Where the group of subset j ends: at the first break after j, or else at `stop`."""
    for layer in plan:
        stop = min(stop, layer_break(layer, j, stop))
    return stop
