"""Which row of a table is its header."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from equisum._reading.rosters import titles, words
from equisum._reading.rosters.asking import header_or_player
from equisum._reading.rosters.cells import (
    SAMPLE,
    Column,
    RosterRow,
    columns_of,
    is_a_full_name,
    kind_of,
)

Role = Literal["header", "unclear", "player"]


class Top(NamedTuple):
    """A cell that may be a heading, and the column below it."""

    cell: str
    below: Column

    @property
    def is_data(self) -> bool:
        """Whether it is a figure above figures, or a value that its column repeats."""
        is_a_figure = kind_of(self.cell) in ("number", "code")
        return (is_a_figure and self.below.holds_figures) or self.cell in self.below.cells

    @property
    def is_surely_a_heading(self) -> bool:
        """Whether it is a heading that no player's row would hold at this place."""
        if self.is_data:
            return False
        if self.below.holds_figures and words.is_one_of(words.FIGURE, self.cell):
            return True
        is_a_question = self.cell.endswith("?") and self.cell.count(" ") > 1
        return is_a_question or words.is_one_of(f"{words.NAME}|.+ name|surname", self.cell)

    @property
    def is_a_known_heading(self) -> bool:
        """Whether it is a heading, though perhaps a value too, as 'Player' and 'No' are."""
        is_misplaced = self.below.kind == "text" and not words.is_one_of(_ABOVE_TEXT, self.cell)
        is_known = words.is_a_heading(self.cell) and not (self.is_data or is_misplaced)
        return is_known or self.is_surely_a_heading

    @property
    def is_a_word_above_figures(self) -> bool:
        """Whether it is text in a column of numbers or codes."""
        return kind_of(self.cell) == "text" and self.below.holds_figures and not self.is_data

    @property
    def may_be_a_name(self) -> bool:
        """Whether it is like the distinct names below it."""
        if self.is_a_known_heading or not self._is_above_names:
            return False
        return is_a_full_name(self.cell) or not self.below.holds_full_names

    @property
    def is_unlike_the_names(self) -> bool:
        """Whether it stands above full names and is none."""
        return self._is_above_names and not self.may_be_a_name

    @property
    def is_unlike_a_choice(self) -> bool:
        """Whether it stands above a few values that repeat, as 'Side' above Left and Right."""
        cells = self.below.cells
        has_few_values = len(set(cells)) <= max(2, len(cells) // 4)
        return len(cells) >= 4 and self.below.has_repeats and has_few_values

    @property
    def _is_above_names(self) -> bool:
        return self.below.kind == "text" and self.below.is_mostly_distinct


_ABOVE_TEXT = f"{words.NAME}|{words.PERSON}|{words.PART_OF_A_NAME}|{words.DETAIL}"


def header_of_table(rows: list[RosterRow], named: set[str], header: bool | None) -> int | None:
    """The header's place. `named` are the headings that the user gave, and `header` is the flag.

    Raises `Unreadable` if a row that would be dropped may be a player.
    """
    for at, row in enumerate(rows[: titles.MOST_TITLES]):
        if named & {cell.casefold() for cell in row.cells} and not _is_a_title_too(rows, at, named):
            return at
    is_first_full_row = True
    for at, tops in _candidates(rows):
        role = _role(tops, is_first_full_row) if not rows[at].is_lone else _role_alone(tops[0], at)
        if role == "header" and not _stands_above_a_header(rows, at):
            return at if header else _without_players_above(rows, at)
        if role == "unclear":
            if header:
                return at
            if not any(_has_sure_headings(later) for i, later in _candidates(rows) if i > at):
                raise header_or_player(rows[at])
        is_first_full_row &= rows[at].is_lone
    return None


def _stands_above_a_header(rows: list[RosterRow], at: int) -> bool:
    """Headings may fill two rows, of which the lower names the columns."""
    following = rows[at + 1]
    is_another = following.cells != rows[at].cells and not following.is_lone and rows[at + 2 :]
    return bool(is_another) and all(map(words.is_a_heading, following.filled))


def _is_a_title_too(rows: list[RosterRow], at: int, named: set[str]) -> bool:
    """A title such as 'Players' may stand above a header with the same word."""
    later = (cell.casefold() for row in rows[at + 1 : at + 3] for cell in row.cells)
    return rows[at].is_lone and not named.isdisjoint(later)


def _candidates(rows: list[RosterRow]) -> Iterator[tuple[int, list[Top]]]:
    for at, row in enumerate(rows[: min(titles.MOST_TITLES, len(rows) - 1)]):
        below = [each for each in rows[at + 1 : at + SAMPLE] if each.cells != row.cells]
        if below:
            # A lone cell may be a label, which says nothing of its column.
            columns = columns_of([each for each in below if not each.is_lone] or below)
            yield at, [Top(*pair) for pair in zip(row.cells, columns, strict=True) if pair[0]]


def _role_alone(top: Top, at: int) -> Role:
    """A header may name only the column of names, as 'Name,' does."""
    heads_names = words.is_one_of(f"{words.NAME}|{words.PERSON}", top.cell) and at == 0
    is_a_title = any(map(words.is_a_heading, top.below.cells[:1]))
    return "header" if heads_names and not is_a_title else "player"


def _has_sure_headings(tops: list[Top]) -> bool:
    known = sum(top.is_a_known_heading for top in tops)
    return len(tops) > 1 and (known > 1 or any(top.is_surely_a_heading for top in tops))


def _role(tops: list[Top], is_first_full_row: bool) -> Role:
    """Weaker signs than sure headings count only for the first row with several cells."""
    if _has_sure_headings(tops):
        return "header"
    if not is_first_full_row:
        return "player"
    if any(top.is_a_known_heading for top in tops):
        return _role_with_one_heading(tops)
    if any(top.is_data for top in tops):
        return "player"
    if any(top.is_a_word_above_figures for top in tops):
        return "header" if _cannot_be_a_player(tops) else "unclear"
    return "unclear" if _is_unlike_the_players(tops) else "player"


def _is_unlike_the_players(tops: list[Top]) -> bool:
    """Above full names, the row must have none. Above names of one word, the other cells tell."""
    if any(top.below.holds_full_names for top in tops if top.may_be_a_name):
        return False
    if any(top.is_unlike_the_names for top in tops):
        return all(top.is_unlike_the_names or top.below.has_repeats for top in tops)
    return any(top.is_unlike_a_choice for top in tops)


def _role_with_one_heading(tops: list[Top]) -> Role:
    """'Player,Shirt' is a header, and 'Ada,Player' may be a player and her role."""
    known = next(at for at, top in enumerate(tops) if top.is_a_known_heading)
    if any(top.is_data and top.below.kind == "text" for top in tops):
        return "unclear"
    heads_names = words.is_one_of(f"{words.PERSON}|{words.PART_OF_A_NAME}", tops[known].cell)
    rivals = tops[:known] if heads_names and tops[known].below.is_mostly_distinct else tops
    has_more_signs = any(top.is_a_word_above_figures for top in tops)
    return "header" if has_more_signs or not any(x.may_be_a_name for x in rivals) else "unclear"


def _cannot_be_a_player(tops: list[Top]) -> bool:
    """'Ada,injured' has a word above figures too, so one such word is not enough."""
    above_figures = {top.cell for top in tops if top.is_a_word_above_figures}
    if len({top.cell[0].islower() for top in tops if top.cell[0].isalpha()}) > 1:
        return False
    return len(above_figures) > 1 or not any(top.may_be_a_name for top in tops)


def _without_players_above(rows: list[RosterRow], at: int) -> int:
    """A sort can carry a header into the middle of its table."""
    columns = columns_of(rows[at + 1 :])
    for row in rows[:at]:
        is_a_setting = words.holds_one_of(words.SETTING, row.filled[0])
        fits = all(
            kind_of(cell) in (column.kind, "blank")
            for cell, column in zip(row.cells, columns, strict=True)
        )
        is_apart = row.is_lone or row.filled[0].endswith(":") or _has_gap(rows, at)
        if fits and not (is_a_setting or is_apart):
            raise header_or_player(row)
    return at


def _has_gap(rows: list[RosterRow], at: int) -> bool:
    return rows[at - 1].line + 1 < rows[at].line
