"""The numbers of a plan in plain Python, at any size: ranges whose ends come from the core."""

from collections.abc import Iterable, Iterator
from itertools import chain, count, repeat

from equisum._core.layers import Layer, layer_size
from equisum._core.lookups import NOBODY
from equisum._core.stretches import layer_ends, stretch_at
from equisum._core.tiles import Tile, next_break, tile_stop, tile_width, tiles_of

# Python looks for Ctrl-C only between two batches.
BATCH = 1 << 15
# A narrow tile is listed column beside column, so many rows in a batch.
_NARROW, _HEIGHT = 100, 1 << 10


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


def runs(tile: Tile, length: int) -> Iterator[range]:
    """The tile's runs, row by row, in parts of that length at most."""
    ends = (count(end, tile.stride) for end in (tile.a, tile.b, tile.c, tile.d))
    for _, a, b, c, d in zip(range(tile.rows), *ends, strict=False):
        yield from cut(range(a, b), length)
        yield from cut(range(c, d), length)


def members(plan: list[Layer], j: int) -> Iterator[int]:
    """Subset j, ascending."""
    return chain.from_iterable(chain.from_iterable(_batches(plan, j)))


def _batches(plan: list[Layer], j: int) -> Iterator[Iterable[Iterable[int]]]:
    for layer in plan:
        for tile in tiles_of(layer, j):
            if tile_width(tile) > min(4 * tile.rows, _NARROW):
                yield runs(tile, BATCH)
                continue
            stop, lowest_row = tile_stop(tile), (*range(tile.a, tile.b), *range(tile.c, tile.d))
            columns = [range(x, stop, tile.stride) for x in lowest_row]
            if tile.rows <= _HEIGHT:
                yield zip(*columns, strict=True)
                continue
            # The first rows come one by one, for a caller who wants only a few.
            yield zip(*(column[:_HEIGHT] for column in columns), strict=True)
            higher = (cut(column[_HEIGHT:], _HEIGHT) for column in columns)
            for parts in zip(*higher, strict=True):
                yield [_interleaved(parts)]


def _interleaved(columns: tuple[range, ...]) -> list[int]:
    """Row by row. A slice takes in a range faster than `zip` does."""
    numbers = list(repeat(NOBODY, sum(map(len, columns))))
    for place, column in enumerate(columns):
        numbers[place :: len(columns)] = column
    return numbers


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
