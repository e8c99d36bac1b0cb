"""Reads a roster: its header, its column of names, its players and their order."""

from collections.abc import Iterator
from typing import NamedTuple

from equisum._reading.rosters import titles
from equisum._reading.rosters.asking import Question
from equisum._reading.rosters.body import Body
from equisum._reading.rosters.cells import RosterRow
from equisum._reading.rosters.columns import name_column, place_of
from equisum._reading.rosters.entries import Entry
from equisum._reading.rosters.header import header_of_table
from equisum._reading.rosters.numbering import with_item_1_apart
from equisum._reading.rosters.options import RosterOptions
from equisum._reading.rosters.order import must_be_in_order
from equisum._reading.rosters.players import dropped, must_remain, players_of
from equisum._reading.rosters.rows import Grid, grid_of
from equisum._reading.rosters.values import Rating, Values, values_in
from equisum._reading.text.decoding import Document
from equisum._reading.text.errors import Unreadable, quoted
from equisum._support.collecting import without_collecting
from equisum._support.errors import is_refusal
from equisum._support.inputs import counted


class Roster(NamedTuple):
    """The players in the file's order, their values if a column ranks them, and what to tell."""

    names: list[str]
    values: Values | None
    notes: list[str]


def read_roster(document: Document, given: RosterOptions) -> Roster:
    """Raises `ValueError` for bad input, and for a file that can be read in two ways."""
    try:
        with without_collecting():
            return _read(document, given)
    except Question as question:
        further = _further_questions(document, given, question)
        raise Unreadable(0, "\n  ".join([str(question), *further])) from None


def _further_questions(
    document: Document, given: RosterOptions, question: Question
) -> Iterator[str]:
    """What each answer would leave to ask, so that one more run can settle all."""
    for option, setting in question.answers.items():
        try:
            read_roster(document, given._replace(**setting))
        except Unreadable as error:
            yield f"With {option}: {error}".replace("\n", "\n  ")
        except ValueError as error:
            if not is_refusal(error):
                raise


def _read(document: Document, given: RosterOptions) -> Roster:
    headings = None if given.header is False else given.headings
    grid = grid_of(document, given.wanted, given.lines, headings)
    notes = [*document.notes, *grid.notes]
    body = _below_the_header(grid, given, notes)
    chosen = _columns_of_names(body, given, notes)
    players = players_of(body, chosen, given, notes)
    names = [each.name for each in players]
    ends = f"from {quoted(names[0])} to {quoted(names[-1])}"
    notes.append(f"read {counted(len(names), 'name')}, {ends}")
    if given.ranked_by is None:
        if not given.in_order:
            must_be_in_order(players, body, chosen)
        return Roster(names, None, notes)
    at = place_of(given.ranked_by, body.headings, given.ranking_option)
    ratings = _ratings(players, at, chosen)
    return Roster(names, values_in(ratings, grid.separator, given.decimal_mark), notes)


def _ratings(players: list[Entry], at: int, chosen: list[int]) -> list[Rating]:
    """In the column of names, they are the numbers of the list."""
    if at in chosen and any(each.number is not None for each in players):
        return [
            Rating(x.row.line, x.name, "" if x.number is None else str(x.number)) for x in players
        ]
    return [Rating(each.row.line, each.name, each.row.cells[at]) for each in players]


def _below_the_header(grid: Grid, given: RosterOptions, notes: list[str]) -> Body:
    """The header and all above it go, and so do the titles above a list."""
    must_remain(grid.rows)
    rows = with_item_1_apart(grid.rows)
    is_a_table = sum(map(any, zip(*(row.cells for row in rows), strict=True))) > 1
    at = _header_place(rows, is_a_table, given)
    if at is None and given.header is not False:
        start = _count_titles(rows, given)
        at = start - 1 if given.header else None
    else:
        start = _count_senders(rows) if at is None else at + 1
    advice = "; --no-header keeps it" if given.header is None else ""
    for place, row in enumerate(rows[:start]):
        if row.line > 0:
            notes.append(dropped(row, "a header" if place == at else "a title") + advice)
    must_remain(rows[start:])
    if at is None:
        return Body(grid, rows[start:], [""] * len(rows[0].cells), 0, is_a_table)
    if not rows[at].is_lone:
        _must_fit_the_header(rows[start:], grid.widths[rows[at].line])
    return Body(grid, rows[start:], rows[at].cells, rows[at].line, is_a_table)


def _count_titles(rows: list[RosterRow], given: RosterOptions) -> int:
    if given.lines:
        return int(bool(given.header)) or _count_senders(rows)
    return titles.count_titles(rows, is_told=bool(given.header))


def _count_senders(rows: list[RosterRow]) -> int:
    """1 if the first row is only what stood before item 1, on its line."""
    return int(len(rows) > 1 and rows[0].line == rows[1].line)


def _header_place(rows: list[RosterRow], is_a_table: bool, given: RosterOptions) -> int | None:
    has_json_keys = rows[0].line == 0
    if has_json_keys:
        return 0
    if given.header is False:
        return None
    find = header_of_table if is_a_table else titles.heading_of_list
    return find(rows, given.headings, given.header)


def _must_fit_the_header(rows: list[RosterRow], width: int) -> None:
    for row in rows:
        if any(row.cells[width:]):
            cause = "this row has more cells than the header; put a name with a comma in quotes"
            raise Unreadable(row.line, cause)


def _columns_of_names(body: Body, given: RosterOptions, notes: list[str]) -> list[int]:
    if given.columns:
        return [place_of(each, body.headings, "--column") for each in given.columns]
    at = name_column(body.headings, [row for row in body.rows if row.cells != body.headings])
    if body.is_a_table:
        heading = quoted(body.headings[at] or at + 1)
        notes.append(f"the names are from the column {heading}; --column picks another")
    return [at]
