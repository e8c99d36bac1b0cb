"""The rows below the header, and how each stands among the others."""

from collections.abc import Sequence
from typing import NamedTuple

from equisum._reading.rosters import words
from equisum._reading.rosters.cells import SAMPLE, RosterRow
from equisum._reading.rosters.entries import Entry, Shape, entries_of
from equisum._reading.rosters.labels import is_wholly, labels_among
from equisum._reading.rosters.rows import Grid


class Body(NamedTuple):
    """With no header, the headings are blank and `header_line` is 0."""

    grid: Grid
    rows: list[RosterRow]
    headings: list[str]
    header_line: int
    is_a_table: bool


class Lineup:
    """The body's entries. Each set holds places among them."""

    def __init__(self, body: Body, chosen: Sequence[int]) -> None:
        self.body, self.chosen = body, chosen
        self.entries = entries = entries_of(body.rows, chosen)
        blank = body.grid.blank_lines
        gaps = {at for at, row in enumerate(body.rows) if at and row.line - 1 in blank}
        is_double_spaced = 2 * len(gaps) >= len(entries) - 1
        self.after_gaps = set() if is_double_spaced else gaps
        labelled, named = (
            labels_among([x.name for x in entries]),
            sum(bool(x.name) for x in entries),
        )
        # The entrants may be teams, such as 'Team A' to 'Team D'.
        self.labelled = labelled if len(labelled) < named else set()
        self.are_most_labels = 2 * len(self.labelled) > named
        first = enumerate(entries[: 2 * SAMPLE])
        players = [each for at, each in first if each.name and at not in self.labelled]
        self.shape = Shape(players or entries, chosen)

    def stands_apart(self, at: int) -> bool:
        """It follows a gap, or lacks the number, bullet or cells that the players have."""
        entry = self.entries[at]
        lacks_all_cells = entry.row.is_lone and self.shape.lacks_cells(entry)
        return at in self.after_gaps or self.shape.lacks_a_number(entry) or lacks_all_cells

    def players_above(self, at: int) -> list[Entry]:
        """The entries above that have a name and no label."""
        above = enumerate(self.entries[:at])
        return [each for place, each in above if each.name and not self._is_a_label(place)]

    def _is_a_label(self, at: int) -> bool:
        return at in self.labelled and not is_wholly(words.TOTAL_OR_NAME, self.entries[at].name)

    def section_above(self, at: int) -> list[Entry]:
        """The entries since the last label."""
        start = max((each + 1 for each in self.labelled if each < at), default=0)
        return self.entries[start:at]
