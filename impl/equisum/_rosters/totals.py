"""Whether a row holds a figure that sums up the rows above it."""

from collections.abc import Iterator
from decimal import Decimal
from statistics import median

from equisum._rosters.entries import Entry, Shape
from equisum._rosters.values import loosely


def _figures(entry: Entry, above: list[Entry], shape: Shape) -> Iterator[list[Decimal]]:
    """For each column of numbers: the values above, and then the entry's own."""
    for at in shape.others:
        own = loosely(entry.row.cells[at])
        if own is not None and shape.columns[at].holds_figures:
            values = (loosely(each.row.cells[at]) for each in above)
            yield [*(value for value in values if value is not None), own]


def holds_a_sum(entry: Entry, above: list[Entry], shape: Shape) -> bool:
    """Whether it holds the exact sum of three or more values above it, and is no next rank."""
    return any(
        len(values) > 2 and max(values) + 1 < own == sum(values)
        for *values, own in _figures(entry, above, shape)
    )


def holds_a_summary(entry: Entry, above: list[Entry], shape: Shape) -> bool:
    """Whether it holds their count, mean or median, or more than any of them."""
    for *values, own in _figures(entry, above, shape):
        if values and (own > max(values) or own in (len(values), median(values))):
            return True
        if values and 2 * abs(own * len(values) - sum(values)) <= len(values):
            return True
    return False
