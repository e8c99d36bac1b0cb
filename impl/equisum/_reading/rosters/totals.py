"""Whether a row holds a figure that sums up the rows above it."""

from collections.abc import Iterator
from decimal import Decimal
from statistics import median
from typing import NamedTuple

from equisum._reading.rosters.entries import Entry, Shape
from equisum._reading.rosters.values import loosely, loosely_all

# Where the values lie closer together, many a player has the mean.
_LEAST_RANGE = 50


class Figure(NamedTuple):
    """A row's own value in one column, and the values above it."""

    own: Decimal
    above: list[Decimal]

    def is_the_sum(self) -> bool:
        """Of three or more values. The next rank is no sum."""
        return len(self.above) > 2 and max(self.above) + 1 < self.own == sum(self.above)

    def is_the_mean(self) -> bool:
        """To as many places as it is written with."""
        count, last_place = len(self.above), min(int(self.own.as_tuple().exponent), 0)
        return 2 * abs(self.own * count - sum(self.above)) <= count * Decimal(10) ** last_place

    def is_an_inner_mean(self) -> bool:
        """Of values that differ."""
        return self.is_the_mean() and min(self.above) < self.own < max(self.above)

    def is_an_unlikely_mean(self) -> bool:
        """One that a player would seldom have by chance."""
        return self.is_the_mean() and max(self.above) - min(self.above) >= _LEAST_RANGE

    def is_a_summary(self) -> bool:
        """Their sum, count, median or mean."""
        exact = sum(self.above), len(self.above), median(self.above)
        return self.own in exact or self.is_the_mean()


def figures_of(entry: Entry, above: list[Entry], shape: Shape) -> Iterator[Figure]:
    """One for each column of numbers that the entry fills."""
    for at in shape.others:
        own = loosely(entry.row.cells[at])
        if own is None or not shape.columns[at].holds_figures:
            continue
        if values := loosely_all([each.row.cells[at] for each in above]):
            yield Figure(own, values)


def holds_only_summaries(entry: Entry, above: list[Entry], shape: Shape) -> bool:
    """Two rows are too few, since a third rank is their sum."""
    figures = list(figures_of(entry, above, shape))
    return bool(figures) and len(above) > 2 and all(each.is_a_summary() for each in figures)
