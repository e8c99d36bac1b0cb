"""Whether a row holds a figure that sums up the rows above it."""

from collections.abc import Iterator
from decimal import Decimal
from statistics import median

from equisum._reading.rosters.entries import Entry, Shape
from equisum._reading.rosters.values import loosely, loosely_all

# Where the values lie closer together, many a player has the mean.
_LEAST_RANGE = 50


def _figures(
    entry: Entry, above: list[Entry], shape: Shape
) -> Iterator[tuple[list[Decimal], Decimal]]:
    """For each column of numbers: the values above, and the entry's own."""
    for at in shape.others:
        own = loosely(entry.row.cells[at])
        if own is None or not shape.columns[at].holds_figures:
            continue
        if values := loosely_all([each.row.cells[at] for each in above]):
            yield values, own


def _is_the_sum(values: list[Decimal], own: Decimal) -> bool:
    """Of three or more values. The next rank is no sum."""
    return len(values) > 2 and max(values) + 1 < own == sum(values)


def _is_the_mean(values: list[Decimal], own: Decimal) -> bool:
    """To as many places as it is written with."""
    last_place = Decimal(1).scaleb(min(int(own.as_tuple().exponent), 0))
    return 2 * abs(own * len(values) - sum(values)) <= len(values) * last_place


def holds_a_sum(entry: Entry, above: list[Entry], shape: Shape) -> bool:
    """In any column."""
    return any(_is_the_sum(*each) for each in _figures(entry, above, shape))


def holds_a_sum_or_mean(entry: Entry, above: list[Entry], shape: Shape) -> bool:
    """In any column whose values differ."""
    return any(
        _is_the_sum(values, own) or (_is_the_mean(values, own) and min(values) < own < max(values))
        for values, own in _figures(entry, above, shape)
    )


def holds_an_unlikely_figure(entry: Entry, above: list[Entry], shape: Shape) -> bool:
    """A sum, or a mean that is unlikely to be chance."""
    return any(
        _is_the_sum(values, own)
        or (_is_the_mean(values, own) and max(values) - min(values) >= _LEAST_RANGE)
        for values, own in _figures(entry, above, shape)
    )


def _is_a_summary(values: list[Decimal], own: Decimal) -> bool:
    return own in (sum(values), len(values), median(values)) or _is_the_mean(values, own)


def holds_a_summary(entry: Entry, above: list[Entry], shape: Shape) -> bool:
    """Their sum, count, median or mean, in any column."""
    return any(_is_a_summary(*each) for each in _figures(entry, above, shape))


def holds_only_summaries(entry: Entry, above: list[Entry], shape: Shape) -> bool:
    """In each column that it fills. Two rows are too few, since a third rank is their sum."""
    figures = list(_figures(entry, above, shape))
    return bool(figures) and len(above) > 2 and all(_is_a_summary(*each) for each in figures)


def exceeds(entry: Entry, above: list[Entry], shape: Shape) -> bool:
    """Whether it holds more than any of them."""
    return any(own > max(values) for values, own in _figures(entry, above, shape))
