"""Checks each block against the core's closed forms, and a whole split as the spec judges it."""

from collections.abc import Iterable, Iterator

import numpy as np

from equisum._core.layers import Layer, layer_size
from equisum._core.lookups import member_of, size_of, sum_of
from equisum._core.tiles import Tile, next_break, tile_width, tiles_of
from equisum._listing.blocks import Block, Numbers
from equisum._listing.checks.arrays import WORD, sums_to
from equisum._support.contracts import demand

_HOLDS_THE_MEMBERS = "a block holds the next members"


def checked_blocks(blocks: Iterable[Block], plan: list[Layer], subsets: range) -> Iterator[Block]:
    """The blocks, which must hold those subsets in their order. Each is checked before it goes."""
    j, rank = subsets.start, 0
    for rows, closes in blocks:
        height, width = rows.shape
        # Most layers of a deep plan give a subset nothing, and need not be asked again.
        giving = [layer for layer in plan if layer_size(layer, j)]
        is_next = j in subsets and closes == (rank + width == size_of(giving, j))
        demand(is_next and _are_members(rows[0], giving, j, rank), _HOLDS_THE_MEMBERS)
        if height > 1:
            is_a_group = closes and rank == 0 and j + height <= next_break(plan, j, subsets.stop)
            demand(is_a_group and _follow_the_first(rows, giving, j), _HOLDS_THE_MEMBERS)
        j, rank = (j + height, 0) if closes else (j, rank + width)
        yield Block(rows, closes)
    demand((j, rank) == (subsets.stop, 0), "the listing is complete")


def _are_members(numbers: Numbers, plan: list[Layer], j: int, rank: int) -> bool:
    """From that rank on: they ascend between the right ends, and have the right sum."""
    tiles, stop = [tile for layer in plan for tile in tiles_of(layer, j)], rank + len(numbers)
    return (
        (numbers[0], numbers[-1]) == (member_of(plan, j, rank), member_of(plan, j, stop - 1))
        and bool((numbers[1:] > numbers[:-1]).all())
        and sums_to(numbers, _sum_of_lowest(tiles, stop) - _sum_of_lowest(tiles, rank))
    )


def _sum_of_lowest(tiles: list[Tile], count: int) -> int:
    total = 0
    for tile in tiles:
        taken = min(count, tile.rows * tile_width(tile))
        rows, rest = divmod(taken, tile_width(tile)) if taken else (0, 0)
        total += rows * _sum_in_row(tile, tile_width(tile)) + _sum_in_row(tile, rest)
        total += tile.stride * (tile_width(tile) * rows * (rows - 1) // 2 + rest * rows)
        count -= taken
    return total


def _sum_in_row(tile: Tile, count: int) -> int:
    """Of that many numbers of the lowest row."""
    first = min(count, tile.b - tile.a)
    runs = (tile.a, first), (tile.c, count - first)
    return sum(length * start + length * (length - 1) // 2 for start, length in runs)


def _follow_the_first(rows: Numbers, plan: list[Layer], j: int) -> bool:
    """Within a group each column moves evenly, so the first and the last row fix all others."""
    steps = rows[1:] - rows[:-1]
    is_even = np.array_equal(steps[1:], steps[:-1])
    return is_even and _are_members(rows[-1], plan, j + len(rows) - 1, 0)


def judged_blocks(
    blocks: Iterable[Block], plan: list[Layer], used: Iterable[range]
) -> Iterator[Block]:
    """The checked blocks of a whole split, which must hold each used number once, in right sums."""
    seen = {stretch: np.zeros(len(stretch), bool) for stretch in _joined(used)}
    j = count = carried = 0
    for rows, closes in blocks:
        numbers = rows.ravel()
        for stretch, marks in seen.items():
            marks[_within(numbers, stretch) - stretch.start] = True
        sums = np.einsum("ij->i", rows)
        carried, count = carried + int(sums[0]), count + rows.size
        if closes:
            demand(_are_the_sums(carried, sums[1:], plan, j), "condition (3): each sum is right")
            j, carried = j + len(rows), 0
        yield Block(rows, closes)
    are_all_seen = all(marks.all() for marks in seen.values())
    demand(
        are_all_seen and count == sum(map(len, seen)), "conditions (1) and (2): each number once"
    )


def _joined(stretches: Iterable[range]) -> list[range]:
    joined: list[range] = []
    for stretch in stretches:
        adjoins = bool(joined) and joined[-1].stop == stretch.start
        joined.append(range(joined.pop().start, stretch.stop) if adjoins else stretch)
    return joined


def _within(numbers: Numbers, stretch: range) -> Numbers:
    if stretch.start <= numbers.min() and numbers.max() < stretch.stop:
        return numbers
    return numbers[(stretch.start <= numbers) & (numbers < stretch.stop)]


def _are_the_sums(first: int, later: Numbers, plan: list[Layer], j: int) -> bool:
    """Within a group, the sums move evenly too."""
    total = sum_of(plan, j)
    step = sum_of(plan, j + 1) - total if len(later) else 0
    wanted = np.arange(1, len(later) + 1, dtype=np.uint64) * np.uint64(step % WORD)
    wanted += np.uint64(total % WORD)
    return (first - total) % WORD == 0 and np.array_equal(later.view(np.uint64), wanted)
