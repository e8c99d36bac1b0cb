"""Throws a group of balls that has one gap in it so that they land side by side.

A row counts downwards here, as y = −row, which makes rows and columns alike. One of the two has the
gap. Its shorter side is matched first, which leaves the gap in the other, as in Euclid's algorithm.
"""

from typing import NamedTuple

from equisum._core.diagonals import Diagonal, throws


class Gap(NamedTuple):
    """`size` places from y on, with `width` skipped after the first `front`. They are to be matched
    with as many from z on, and with s, s + 2, and so on. `raised` throws get the lower value."""

    size: int
    front: int
    width: int
    y: int
    z: int
    s: int
    raised: int


def matched(is_in_rows: bool, length: int, y: int, z: int, s: int) -> Diagonal:
    """With the gap in the rows, y stands for a row. Otherwise z does."""
    return throws(length, -y, z, s) if is_in_rows else throws(length, -z, y, s)


def shorter_side(gap: Gap, is_in_rows: bool, high: int) -> tuple[Diagonal, Gap]:
    """Its throws, all of the value `high` or all one lower, and what they leave."""
    size, front, width, y, z, s, raised = gap
    behind = y + front + width
    if 2 * front <= size:
        length, own_y, own_s, other_y, other_s = front, y, s, behind, s + 2 * front
    else:
        length, own_y, own_s, other_y, other_s = size - front, behind, s + 2 * front, y, s
    lowered = 1 if raised >= length else 0
    own_z = own_s - own_y - high + lowered
    rest = Gap(size - length, own_z - z, length, z, other_y, other_s, raised - lowered * length)
    return matched(is_in_rows, length, own_y, own_z, own_s), rest


def closed(gap: Gap, high: int) -> list[Diagonal]:
    """For a gap in the rows that is no wider than the group."""
    diagonals: list[Diagonal] = []
    is_in_rows = True
    while 0 < gap.front < gap.size:
        side, gap = shorter_side(gap, is_in_rows, high)
        diagonals += [side]
        is_in_rows = not is_in_rows
    y = gap.y + gap.width if gap.front == 0 else gap.y
    return diagonals + [matched(is_in_rows, gap.size, y, gap.z, gap.s)]
