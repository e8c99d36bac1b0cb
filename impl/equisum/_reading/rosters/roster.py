"""Reads a roster, rule by rule. Each dropped line is quoted in a note."""

from collections.abc import Iterator
from typing import NamedTuple

from equisum._reading.rosters import titles
from equisum._reading.rosters.asking import Question, column_argument
from equisum._reading.rosters.cells import RosterRow
from equisum._reading.rosters.columns import name_column, place_of
from equisum._reading.rosters.entries import Entry
from equisum._reading.rosters.header import header_of_table
from equisum._reading.rosters.numbering import with_item_1_apart
from equisum._reading.rosters.order import counts_down, order_notes
from equisum._reading.rosters.players import Body, dropped, must_remain, players_of
from equisum._reading.rosters.request import Request
from equisum._reading.rosters.rows import Grid, grid_of, within
from equisum._reading.rosters.values import Rating, Values, values_in
from equisum._reading.text.collecting import without_collecting
from equisum._reading.text.decoding import Document
from equisum._reading.text.errors import Unreadable, quoted
from equisum._support.errors import bad_input, is_refusal
from equisum._support.inputs import counted


class Roster(NamedTuple):
    """The players in the file's order, their values if a column ranks them, and what to tell."""

    names: list[str]
    values: Values | None
    notes: list[str]


def read_roster(document: Document, request: Request) -> Roster:
    """Raises `ValueError` for bad input, and for a file that can be read in two ways."""
    try:
        with without_collecting():
            return _read(document, request)
    except Question as question:
        further = _further_questions(document, request, question)
        raise Unreadable(0, "\n  ".join([str(question), *further])) from None


def _further_questions(document: Document, request: Request, question: Question) -> Iterator[str]:
    """What each answer would leave to ask, so that one more run can settle all."""
    for option, setting in question.answers.items():
        try:
            read_roster(document, request._replace(**setting))
        except Unreadable as error:
            yield f"With {option}: {error}".replace("\n", "\n  ")
        except ValueError as error:
            if not is_refusal(error):
                raise


def _read(document: Document, request: Request) -> Roster:
    notes = [*document.notes, *_encoding_notes(document)]
    if request.lines:
        headings = None if request.header is False else request.headings
        document = within(document, request.lines, headings)
    grid = grid_of(document, request.wanted)
    notes += grid.notes
    body = _below_the_header(grid, request, notes)
    chosen = _columns_of_names(body, request, notes)
    players = players_of(body, chosen, request, notes)
    names = [each.name for each in players]
    ends = f"from {quoted(names[0])} to {quoted(names[-1])}"
    notes.append(f"read {counted(len(names), 'name')}, {ends}")
    if request.ranked_by is None:
        return Roster(names, None, [*notes, *_order_notes(players, body, chosen, request)])
    at = place_of(request.ranked_by, body.headings, request.ranking_option)
    values = values_in(_ratings(players, at, chosen), grid.separator, request.decimal_mark)
    return Roster(names, values, [*notes, values.note] if values.note else notes)


def _ratings(players: list[Entry], at: int, chosen: list[int]) -> list[Rating]:
    """In the column of names, they are the numbers of the list."""
    if at in chosen and any(each.number is not None for each in players):
        return [
            Rating(x.row.line, x.name, "" if x.number is None else str(x.number)) for x in players
        ]
    return [Rating(each.row.line, each.name, each.row.cells[at]) for each in players]


def _order_notes(
    players: list[Entry], body: Body, chosen: list[int], request: Request
) -> Iterator[str]:
    if counts_down(players):
        cause = "the list's numbers count down, against the file's order"
        column = column_argument(chosen[0], body.headings)
        options = (
            f"Add --lowest {column} if 1 is the best, or --highest {column} if it is the worst"
        )
        if not request.is_settled(body.is_a_table) and all(each.number for each in players):
            raise Unreadable(0, f"{cause}. {options}")
        yield f"{cause}, which was used"
    yield from order_notes([each.row for each in players], body.headings, chosen)


def _encoding_notes(document: Document) -> list[str]:
    if document.guess == "?":
        raise bad_input("the file is not UTF-8, and its encoding is unclear; give --encoding")
    if not document.guess:
        return []
    example = quoted(next(line for line in document.text.split("\n") if not line.isascii()))
    return [f"the file was read as {document.guess}, as in {example}; --encoding overrides that"]


def _below_the_header(grid: Grid, request: Request, notes: list[str]) -> Body:
    """Rule 1: the header and all above it go, and so do the titles above a list."""
    must_remain(grid.rows)
    rows = with_item_1_apart(grid.rows)
    is_a_table = sum(map(any, zip(*(row.cells for row in rows), strict=True))) > 1
    at = _header_place(rows, is_a_table, request)
    if at is None and request.header is not False:
        start = _count_titles(rows, request)
        at = start - 1 if request.header else None
    else:
        start = _count_senders(rows) if at is None else at + 1
    advice = "; --no-header keeps it" if request.header is None else ""
    for place, row in enumerate(rows[:start]):
        if row.line > 0:
            notes.append(dropped(row, "a header" if place == at else "a title") + advice)
    must_remain(rows[start:])
    if at is None:
        return Body(
            [""] * len(rows[0].cells), rows[start:], is_a_table, start > 0, grid.blank_lines
        )
    if not rows[at].is_lone:
        _must_fit_the_header(rows[start:], grid.widths[rows[at].line])
    return Body(rows[at].cells, rows[start:], is_a_table, start > 0, grid.blank_lines)


def _count_titles(rows: list[RosterRow], request: Request) -> int:
    if request.lines:
        return int(bool(request.header)) or _count_senders(rows)
    return titles.count_titles(rows, is_told=bool(request.header))


def _count_senders(rows: list[RosterRow]) -> int:
    """1 if the first row is only what stood before item 1, on its line."""
    return int(len(rows) > 1 and rows[0].line == rows[1].line)


def _header_place(rows: list[RosterRow], is_a_table: bool, request: Request) -> int | None:
    has_json_keys = rows[0].line == 0
    if has_json_keys:
        return 0
    if request.header is False:
        return None
    find = header_of_table if is_a_table else titles.heading_of_list
    return find(rows, request.headings, request.header)


def _must_fit_the_header(rows: list[RosterRow], width: int) -> None:
    for row in rows:
        if any(row.cells[width:]):
            cause = "this row has more cells than the header; put a name with a comma in quotes"
            raise Unreadable(row.line, cause)


def _columns_of_names(body: Body, request: Request, notes: list[str]) -> list[int]:
    if request.columns:
        return [place_of(each, body.headings, "--column") for each in request.columns]
    at = name_column(body.headings, [row for row in body.rows if row.cells != body.headings])
    if body.is_a_table:
        heading = quoted(body.headings[at] or at + 1)
        notes.append(f"the names are from the column {heading}; --column picks another")
    return [at]
