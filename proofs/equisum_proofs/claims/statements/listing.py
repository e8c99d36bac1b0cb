"""The numbers of a subset, gone through one by one. CrossHair can hold no list of unbounded length,
so a tally stands for the list."""

from typing import NamedTuple

from equisum._core.bands import Band, row_stretches
from equisum._core.layers import Layer, children, layer_member, layer_size


class Tally(NamedTuple):
    """Of a list of numbers: their sum, their count, how many equal x and how many are below x."""

    total: int
    size: int
    copies: int
    below: int


NOTHING = Tally(0, 0, 0, 0)


def tally_of(number: int, x: int) -> Tally:
    """The tally of a list of one number."""
    return Tally(number, 1, 1 if number == x else 0, 1 if number < x else 0)


def add(a: Tally, b: Tally) -> Tally:
    """The tally of two lists together."""
    return Tally(a.total + b.total, a.size + b.size, a.copies + b.copies, a.below + b.below)


def tally_all(numbers: list[int], x: int) -> Tally:
    """The tally of a list."""
    tally = NOTHING
    for number in numbers:
        tally = add(tally, tally_of(number, x))
    return tally


def tally_range(start: int, stop: int, x: int) -> Tally:
    """The tally of range(start, stop)."""
    if start >= stop:
        return NOTHING
    return add(tally_of(start, x), tally_range(start + 1, stop, x))


def tally_stretches(a: int, b: int, c: int, d: int, x: int) -> Tally:
    """The tally of range(a, b) and range(c, d)."""
    return add(tally_range(a, b, x), tally_range(c, d, x))


def tally_row(band: Band, low: int, high: int, row: int, x: int) -> Tally:
    """The tally of what one row of a band lists for the children low ≤ i < high."""
    a, b, c, d = row_stretches(band, low, high, row)
    return tally_stretches(a, b, c, d, x)


def tally_rows(band: Band, low: int, high: int, rows: int, x: int) -> Tally:
    """The tally of what the lowest rows of a band list for those children."""
    if rows == 0:
        return NOTHING
    return add(tally_rows(band, low, high, rows - 1, x), tally_row(band, low, high, rows - 1, x))


def tally_band(band: Band, low: int, high: int, x: int) -> Tally:
    """The tally of all that a band lists for those children."""
    return tally_rows(band, low, high, band.rows, x)


def tally_layer(layer: Layer, j: int, x: int) -> Tally:
    """The tally of what a layer lists for subset j."""
    if layer.order == "meander":
        low, high = children(layer, j)
        return tally_band(layer.band, low, high, x)
    if layer_size(layer, j) == 0:
        return NOTHING
    return tally_of(layer_member(layer, j, 0), x)


def tally_subset(plan: list[Layer], j: int, x: int) -> Tally:
    """The tally of all that a plan lists for subset j."""
    tally = NOTHING
    for layer in plan:
        tally = add(tally, tally_layer(layer, j, x))
    return tally
