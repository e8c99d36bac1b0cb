"""The numbers of a plan in plain Python, at any size: ranges whose ends come from the core."""

from collections.abc import Iterable, Iterator
from itertools import chain, count, islice

from equisum._core.layers import Layer, layer_size
from equisum._core.lookups import NOBODY
from equisum._core.stretches import layer_ends, stretch_at
from equisum._core.tiles import Tile, next_break, tile_stop, tile_width, tiles_of

# Python looks for Ctrl-C only between two batches.
BATCH = 1 << 15
# A narrower tile is listed column beside column.
_NARROW = 100


def cut(numbers: range, length: int) -> Iterator[range]:
    """Consecutive parts of that length, and a shorter one for the rest."""
    while numbers:
        yield numbers[:length]
        numbers = numbers[length:]


def groups(plan: list[Layer], subsets: range) -> Iterator[range]:
    """Those subsets, parted at the plan's breaks."""
    while subsets:
        until = next_break(plan, subsets.start, subsets.stop)
        yield range(subsets.start, until)
        subsets = range(until, subsets.stop)


def subset_tiles(plan: list[Layer], j: int) -> list[Tile]:
    """The tiles of subset j, the lowest first."""
    return [tile for layer in plan for tile in tiles_of(layer, j)]


def runs(tile: Tile) -> Iterator[range]:
    """The tile's runs, row by row."""
    ends = (count(end, tile.stride) for end in (tile.a, tile.b, tile.c, tile.d))
    for _, a, b, c, d in zip(range(tile.rows), *ends, strict=False):
        yield range(a, b)
        yield range(c, d)


def members(plan: list[Layer], j: int) -> Iterator[int]:
    """Subset j, ascending. No number is worked out here, and no range is cut."""
    numbers = chain.from_iterable(map(_numbers, subset_tiles(plan, j)))
    return chain.from_iterable(_batches(numbers))


def _numbers(tile: Tile) -> Iterator[int]:
    if tile_width(tile) > min(4 * tile.rows, _NARROW):
        return chain.from_iterable(runs(tile))
    stop, lowest_row = tile_stop(tile), chain(range(tile.a, tile.b), range(tile.c, tile.d))
    columns = [range(x, stop, tile.stride) for x in lowest_row]
    return chain.from_iterable(zip(*columns, strict=True))


def _batches(numbers: Iterator[int]) -> Iterator[Iterable[int]]:
    for first in numbers:
        yield (first,)
        yield islice(numbers, BATCH)


def used_stretches(plan: list[Layer], k: int) -> Iterator[range]:
    """The numbers that the first k subsets hold, ascending. Subset k has all the others."""
    for layer in plan:
        numbers = range(*layer_ends(layer))
        if not layer_size(layer, k):
            yield numbers
            continue
        while numbers:
            stretch = stretch_at(layer, k, numbers.start)
            if stretch.owner != NOBODY:
                yield range(numbers.start, stretch.stop)
            numbers = range(stretch.stop, numbers.stop)
