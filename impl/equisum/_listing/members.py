"""The numbers of a plan in batches, in plain Python and at any size."""

from collections.abc import Iterator, Sequence
from itertools import chain

from equisum._core.bands import band_first, count_per_row, row_stretches
from equisum._core.index_maps import first_child
from equisum._core.layers import Layer, children, layer_member, layer_size

# Python looks for Ctrl-C only between two batches.
BATCH = 1 << 15
# Batches of narrow rows start this small, so that a caller who wants a few members waits for few.
_FIRST_HEIGHT = 16
_MOST_BITS_IN_A_BATCH = 1 << 23


def row_of(layer: Layer, j: int, row: int) -> tuple[range, range]:
    """What subset j takes from one row of a band."""
    a, b, c, d = row_stretches(layer.band, *children(layer, j), row)
    return range(a, b), range(c, d)


def batches(layer: Layer, j: int, batch: int = BATCH) -> Iterator[Sequence[int]]:
    """What subset j takes from a layer, at most `batch` numbers at a time."""
    if layer_size(layer, j) == 0:
        return
    if layer.order != "meander":
        yield [layer_member(layer, j, 0)]
        return
    top, _, rows = layer.band
    in_a_list = min(batch, _MOST_BITS_IN_A_BATCH // top.bit_length())
    most_rows = in_a_list // count_per_row(layer.band, *children(layer, j))
    # Row 0 always goes alone, since it may lack the helper 0.
    for row in range(1 if most_rows else rows):
        for stretch in row_of(layer, j, row):
            yield from (range(x, min(x + batch, stretch.stop)) for x in stretch[::batch])
    row, height = 1, _FIRST_HEIGHT
    while most_rows and row < rows:
        height = min(height, most_rows, rows - row)
        yield _narrow_rows(layer, j, row, height)
        row, height = row + height, 8 * height


def _narrow_rows(layer: Layer, j: int, row: int, height: int) -> list[int]:
    """Several rows from that one on, filled in column by column."""
    firsts, width = list(chain(*row_of(layer, j, row))), layer.band.width
    numbers = firsts * height
    for column, x in enumerate(firsts if height > 1 else ()):
        numbers[column :: len(firsts)] = range(x, x + width * height, width)
    return numbers


def used_stretches(plan: list[Layer], k: int) -> Iterator[range]:
    """The numbers that the first k subsets hold, ascending."""
    for layer in plan:
        if layer_size(layer, k) == 0:
            yield range(band_first(layer.band), layer.band.top + 1)
        else:
            # Only the middle of a single row is ever left over.
            a, b, c, d = row_stretches(layer.band, 0, first_child(layer.index_map, k), 0)
            yield from (range(a, b), range(c, d))
