"""Reads a roster, rule by rule. Each dropped line is quoted in a note."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from equisum._errors import bad_input
from equisum._inputs import counted
from equisum._rosters import ambiguities, non_players, titles
from equisum._rosters.cells import RosterRow
from equisum._rosters.columns import name_column, place_of
from equisum._rosters.entries import Entry, Shape, entries_of
from equisum._rosters.header import header_of_table
from equisum._rosters.order import order_notes
from equisum._rosters.questions import column_options
from equisum._rosters.sources import Grid, grid_of
from equisum._rosters.values import DecimalMark, Values, values_in
from equisum._text.decoding import Document
from equisum._text.errors import Unreadable, quoted
from equisum._text.sheet_marks import ERROR

_MOST_REMARKS = 20


class Request(NamedTuple):
    """What the user said of the file. A column is a heading, or a number from 1."""

    columns: Sequence[str] = ()
    header: bool | None = None
    ranked_by: str | None = None
    # The option that named `ranked_by`, for messages.
    ranking_option: str = "--highest"
    decimal_mark: DecimalMark | None = None


class Roster(NamedTuple):
    """The players in the file's order, their values if a column ranks them, and what to tell."""

    names: list[str]
    values: Values | None
    notes: list[str]


class Body(NamedTuple):
    """The rows below the header. A table with no header has blank headings."""

    headings: list[str]
    rows: list[RosterRow]
    is_a_table: bool
    has_lines_above: bool


def read_roster(document: Document, request: Request) -> Roster:
    """Raises `ValueError` for bad input, and for a file that can be read in two ways."""
    grid = grid_of(document, bool(request.columns or request.ranked_by))
    notes = [*document.notes, *_encoding_notes(document), *grid.notes]
    body = _below_the_header(grid, request, notes)
    chosen = _columns_of_names(body, request, notes)
    players = _players(body, chosen, request, notes)
    notes += _remarks(players, body, chosen, request)
    names, rows = [each.name for each in players], [each.row for each in players]
    ends = f"from {quoted(names[0])} to {quoted(names[-1])}"
    notes.append(f"read {counted(len(names), 'name')}, {ends}")
    if request.ranked_by is None:
        return Roster(names, None, [*notes, *order_notes(rows, body.headings, chosen)])
    at = place_of(request.ranked_by, body.headings, request.ranking_option)
    values = values_in(rows, at, grid.separator, request.decimal_mark)
    return Roster(names, values, [*notes, values.note] if values.note else notes)


def _encoding_notes(document: Document) -> list[str]:
    if document.guess == "?":
        raise bad_input("the file is not UTF-8, and its encoding is unclear; give --encoding")
    if not document.guess:
        return []
    example = quoted(next(line for line in document.text.split("\n") if not line.isascii()))
    return [f"the file was read as {document.guess}, as in {example}; --encoding overrides that"]


def _dropped(row: RosterRow, role: str) -> str:
    return f"line {row.line} was taken for {role}: {row.quote()}"


def _must_remain(rows: Sequence[object]) -> None:
    if not rows:
        raise bad_input("the input holds no names")


def _below_the_header(grid: Grid, request: Request, notes: list[str]) -> Body:
    """Rule 1: the header and all above it go, and so do the titles above a list."""
    rows = grid.rows
    _must_remain(rows)
    is_a_table = sum(map(any, zip(*(row.cells for row in rows), strict=True))) > 1
    at = _header_place(rows, is_a_table, request)
    if at is None and request.header is not False:
        start = titles.count_titles(rows, is_told=bool(request.header))
        at = start - 1 if request.header else None
    else:
        start = 0 if at is None else at + 1
    advice = "; --no-header keeps it" if request.header is None else ""
    for place, row in enumerate(rows[:start]):
        if row.line > 0:
            notes.append(_dropped(row, "a header" if place == at else "a title") + advice)
    _must_remain(rows[start:])
    if at is None:
        return Body([""] * len(rows[0].cells), rows[start:], is_a_table, start > 0)
    if not rows[at].is_lone:
        _must_fit_the_header(rows[start:], grid.widths[rows[at].line])
    return Body(rows[at].cells, rows[start:], is_a_table, start > 0)


def _header_place(rows: list[RosterRow], is_a_table: bool, request: Request) -> int | None:
    has_json_keys = rows[0].line == 0
    if has_json_keys:
        return 0
    if request.header is False:
        return None
    given = [*request.columns, request.ranked_by]
    named = {each.casefold() for each in given if each and not each.isdecimal()}
    find = header_of_table if is_a_table else titles.heading_of_list
    return find(rows, named, request.header)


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


def _players(body: Body, chosen: list[int], request: Request, notes: list[str]) -> list[Entry]:
    """Rules 2 and 3: rows with no name go, and so do known labels. All other rows are players."""
    entries = entries_of(body.rows, chosen)
    labelled = {at for at, each in enumerate(entries) if non_players.is_a_label(each.name)}
    named = [each for at, each in enumerate(entries) if each.name and at not in labelled]
    shape = Shape([x for x in named if x.row.cells != body.headings] or entries, chosen)
    gone = dict(non_players.non_players(entries, labelled, shape, body.headings))
    notes += [_dropped(entries[at].row, role) for at, role in gone.items()]
    players = [each for at, each in enumerate(entries) if at not in gone]
    _must_remain(players)
    is_settled = request.header is not None and (request.columns or not body.is_a_table)
    if not is_settled:
        nameless = (entries[at] for at in gone if not entries[at].name)
        _ask_if_unclear(players, nameless, shape, chosen, _settling_options(body, chosen))
    return players


def _settling_options(body: Body, chosen: list[int]) -> str:
    """With these, nothing is left to guess."""
    header = "--header" if body.has_lines_above else "--no-header"
    return f"{column_options(chosen, body.headings)} {header}" if body.is_a_table else header


def _ask_if_unclear(
    players: list[Entry], nameless: Iterator[Entry], shape: Shape, chosen: list[int], options: str
) -> None:
    for entry in nameless:
        is_a_title = entry.row.is_lone and entry.row.line < players[0].row.line
        if non_players.may_hide_a_name(entry, shape) and not is_a_title:
            cause = f"this row has no name in the column of names: {entry.row.quote()}"
            raise Unreadable(entry.row.line, f"{cause}. Fill it in, or add {options} to skip it")
    for entry, role in ambiguities.unclear_rows(players, chosen):
        cause = f"{entry.row.quote()} may be {role} or a player"
        raise Unreadable(entry.row.line, f"{cause}. Delete the line, or add {options} to deal it")


def _remarks(players: list[Entry], body: Body, chosen: list[int], request: Request) -> list[str]:
    """The notes on players who look odd, and on a spreadsheet's errors."""
    errors = list(_error_notes(players, chosen))
    may_lack_a_header = request.header is None and not any(body.headings)
    odd = (
        f"line {entry.row.line} was taken for a player: {quoted(entry.name)}; {reason}"
        for entry, reason in ambiguities.odd_rows(players, chosen, may_lack_a_header)
    )
    remarks = chain(errors, odd)
    shown = list(islice(remarks, _MOST_REMARKS))
    if left := sum(1 for _ in remarks):
        shown.append(f"and {left} more such notes")
    return shown


def _error_notes(players: list[Entry], chosen: list[int]) -> Iterator[str]:
    for line, cells in (each.row for each in players):
        for at in (at for at, cell in enumerate(cells) if ERROR.fullmatch(cell)):
            if at in chosen:
                raise Unreadable(line, f"the name is the spreadsheet's error {cells[at]}")
            yield f"line {line} holds the error {cells[at]}, in column {at + 1}"
