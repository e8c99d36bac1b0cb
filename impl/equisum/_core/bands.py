"""Bands: consecutive numbers cut into rows, with each row paired from both ends.

Child i takes the i-th number from either end of each row. A meander is a band of rows 2k wide. A
pairing is a band of one row, which has a lone middle number if its width is odd.

Functions that take `low` and `high` speak of the children low ≤ i < high together.
"""

from typing import NamedTuple


class Band(NamedTuple):
    """`rows` rows of `width` numbers, the largest of which is `top`."""

    top: int
    width: int
    rows: int


def band_base(band: Band) -> int:
    """Where the lowest row starts. That may be the helper 0, which is never listed."""
    return band.top + 1 - band.width * band.rows


def band_first(band: Band) -> int:
    """The smallest number placed."""
    return max(band_base(band), 1)


def band_owner(band: Band, x: int) -> int:
    """The child that takes x."""
    column = (x - band_base(band)) % band.width
    return min(column, band.width - 1 - column)


def count_per_row(band: Band, low: int, high: int) -> int:
    """How many columns the children take."""
    return min(2 * high, band.width) - min(2 * low, band.width)


def row_stretches(band: Band, low: int, high: int, row: int) -> tuple[int, int, int, int]:
    """The numbers in those columns of one row: range(a, b), then range(c, d)."""
    count = count_per_row(band, low, high)
    start = band_base(band) + band.width * row + low
    stop = start + band.width - 2 * low
    return max(start, 1), start + (count + 1) // 2, stop - count // 2, stop


def helper_count(band: Band, low: int, high: int) -> int:
    """1 if the helper 0 lies in the children's columns, else 0."""
    return min(high, 1) if low + band_base(band) == 0 else 0


def band_size(band: Band, low: int, high: int) -> int:
    """How many numbers the children take."""
    return count_per_row(band, low, high) * band.rows - helper_count(band, low, high)


def band_sum(band: Band, low: int, high: int) -> int:
    """The sum of the children's numbers, which lie symmetrically about the middle of the band."""
    return count_per_row(band, low, high) * band.rows * (band_base(band) + band.top) // 2


def band_member(band: Band, low: int, high: int, rank: int) -> int:
    """The rank-th smallest of the children's numbers, counted from 0."""
    count = count_per_row(band, low, high)
    place = rank + helper_count(band, low, high)
    step = place % count
    column = low + step if 2 * step < count else band.width - low - count + step
    return band_base(band) + band.width * (place // count) + column
