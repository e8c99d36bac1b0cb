"""The numbers of a subset, gone through one by one. CrossHair can hold no list of unbounded length,
so a summary stands for the list."""

from typing import NamedTuple

from equisum._core.bands import Band, row_stretches
from equisum._core.layers import Layer, children, layer_member, layer_size


class Summary(NamedTuple):
    """Of a list of numbers: their sum, their count, how many equal x and how many are below x."""

    total: int
    size: int
    copies: int
    below: int


NOTHING = Summary(0, 0, 0, 0)


def summary_of(number: int, x: int) -> Summary:
    """The summary of a list of one number."""
    return Summary(number, 1, 1 if number == x else 0, 1 if number < x else 0)


def add(a: Summary, b: Summary) -> Summary:
    """The summary of two lists together."""
    return Summary(a.total + b.total, a.size + b.size, a.copies + b.copies, a.below + b.below)


def summarize_all(numbers: list[int], x: int) -> Summary:
    """The summary of a list."""
    summary = NOTHING
    for number in numbers:
        summary = add(summary, summary_of(number, x))
    return summary


def summarize_range(start: int, stop: int, x: int) -> Summary:
    """The summary of range(start, stop)."""
    if start >= stop:
        return NOTHING
    return add(summary_of(start, x), summarize_range(start + 1, stop, x))


def summarize_stretches(a: int, b: int, c: int, d: int, x: int) -> Summary:
    """The summary of range(a, b) and range(c, d)."""
    return add(summarize_range(a, b, x), summarize_range(c, d, x))


def summarize_row(band: Band, low: int, high: int, row: int, x: int) -> Summary:
    """The summary of what one row of a band lists for the children low ≤ i < high."""
    a, b, c, d = row_stretches(band, low, high, row)
    return summarize_stretches(a, b, c, d, x)


def summarize_rows(band: Band, low: int, high: int, rows: int, x: int) -> Summary:
    """The summary of what the lowest rows of a band list for those children."""
    if rows == 0:
        return NOTHING
    return add(
        summarize_rows(band, low, high, rows - 1, x), summarize_row(band, low, high, rows - 1, x)
    )


def summarize_band(band: Band, low: int, high: int, x: int) -> Summary:
    """The summary of all that a band lists for those children."""
    return summarize_rows(band, low, high, band.rows, x)


def summarize_layer(layer: Layer, j: int, x: int) -> Summary:
    """The summary of what a layer lists for subset j."""
    if layer.order == "meander":
        low, high = children(layer, j)
        return summarize_band(layer.band, low, high, x)
    if layer_size(layer, j) == 0:
        return NOTHING
    return summary_of(layer_member(layer, j, 0), x)


def summarize_subset(plan: list[Layer], j: int, x: int) -> Summary:
    """The summary of all that a plan lists for subset j."""
    summary = NOTHING
    for layer in plan:
        summary = add(summary, summarize_layer(layer, j, x))
    return summary
