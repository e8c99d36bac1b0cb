"""The numbers of a plan one by one, in plain Python and at any size."""

from collections.abc import Iterable, Iterator
from itertools import chain

from equisum._core.bands import band_first, count_per_row, row_stretches
from equisum._core.layers import Layer, children, layer_member, layer_size
from equisum._core.lifts import first_child

# Python looks for Ctrl-C only between two batches.
BATCH = 1 << 15


def members(plan: list[Layer], j: int) -> Iterator[int]:
    """Subset j, ascending."""
    return chain.from_iterable(batch for layer in plan for batch in batches(layer, j))


def row_of(layer: Layer, j: int, row: int) -> tuple[range, range]:
    """What subset j takes from one row of a band."""
    a, b, c, d = row_stretches(layer.band, *children(layer, j), row)
    return range(a, b), range(c, d)


def batches(layer: Layer, j: int, batch: int = BATCH) -> Iterator[Iterable[int]]:
    """What subset j takes from a layer, at most `batch` numbers at a time."""
    if layer_size(layer, j) == 0:
        return
    if layer.order != "folded":
        yield [layer_member(layer, j, 0)]
        return
    _, width, rows = layer.band
    height = batch // count_per_row(layer.band, *children(layer, j))
    for row in range(1 if height else rows):
        for stretch in row_of(layer, j, row):
            yield from (range(x, min(x + batch, stretch.stop)) for x in stretch[::batch])
    # Narrow rows go column beside column. Row 0 went alone, since it may lack the helper 0.
    for row in range(1, rows, height) if height else ():
        span = width * min(height, rows - row)
        columns = (range(x, x + span, width) for x in chain(*row_of(layer, j, row)))
        yield chain.from_iterable(zip(*columns, strict=True))


def used_stretches(plan: list[Layer], k: int) -> Iterator[range]:
    """The numbers that the first k subsets hold, ascending."""
    for layer in plan:
        if layer_size(layer, k) == 0:
            yield range(band_first(layer.band), layer.band.top + 1)
        else:
            # Only the middle of a single row is ever left over.
            a, b, c, d = row_stretches(layer.band, 0, first_child(layer.lift, k), 0)
            yield from (range(a, b), range(c, d))
