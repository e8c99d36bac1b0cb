"""The options of `teams` that say how to read the file."""

from collections.abc import Sequence
from typing import NamedTuple

from equisum._reading.rosters.values import DecimalMark


class RosterOptions(NamedTuple):
    """What the user said of the file. A column is a heading, or a number from 1."""

    columns: Sequence[str] = ()
    header: bool | None = None
    ranked_by: str | None = None
    # The option that named `ranked_by`, for messages.
    ranking_option: str = "--highest"
    in_order: bool = False
    decimal_mark: DecimalMark | None = None
    # The players' lines. None is in doubt, and the first and the last of a span are not left out.
    lines: Sequence[range] = ()

    @property
    def wanted(self) -> list[str]:
        """The columns that the user has named."""
        return [*self.columns, *filter(None, [self.ranked_by])]

    @property
    def headings(self) -> set[str]:
        """Those of them that are named by a heading."""
        return {each.casefold() for each in self.wanted if not each.isdecimal()}
