"""Which rows below the header are players. Each of the others is quoted in a note."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from equisum._reading.rosters import ambiguities, non_players
from equisum._reading.rosters.asking import column_options, lines_options
from equisum._reading.rosters.cells import RosterRow
from equisum._reading.rosters.entries import Entry, entries_of
from equisum._reading.rosters.request import Request
from equisum._reading.rosters.signs import Signs
from equisum._reading.text.errors import Unreadable, quoted
from equisum._reading.text.sheet_details import ERROR
from equisum._support.errors import bad_input

_MOST_REMARKS = 20


class Body(NamedTuple):
    """The rows below the header. A table with no header has blank headings."""

    headings: list[str]
    rows: list[RosterRow]
    is_a_table: bool
    has_lines_above: bool
    blank_lines: set[int]


def dropped(row: RosterRow, role: str) -> str:
    """The note on a line that is left out."""
    return f"line {row.line} was taken for {role}: {row.quote()}"


def must_remain(rows: Sequence[object]) -> None:
    """Raises `ValueError` if there are none."""
    if not rows:
        raise bad_input("the input holds no names")


def players_of(body: Body, chosen: list[int], request: Request, notes: list[str]) -> list[Entry]:
    """Rows with no name go, and so do those with two signs. A row with one gets a note."""
    entries = entries_of(body.rows, chosen)
    gaps = {at for at, row in enumerate(body.rows) if at and row.line - 1 in body.blank_lines}
    signs = Signs(entries, chosen, gaps)
    gone = dict.fromkeys(non_players.repeated_headers(entries, body.headings), "a repeated header")
    ends = {end for span in request.lines for end in (span[0], span[-1])}
    noted = {}
    for at in (each for each in signs.suspects() if each not in gone):
        against = signs.against(at)
        if role := non_players.role_of(at, signs, [] if entries[at].row.line in ends else against):
            gone[at] = role
        elif against:
            noted[at] = ", and ".join(against)
    notes += [dropped(entries[at].row, gone[at]) for at in sorted(gone)]
    players = [each for at, each in enumerate(entries) if at not in gone]
    must_remain(players)
    if not request.is_settled(body.is_a_table):
        options = _settling_options(body, chosen)
        _ask_about_nameless([entries[at] for at in gone], players, signs, options)
        _ask_about_unclear(
            list(ambiguities.unclear_rows(noted, signs, players, chosen)), players, options
        )
    may_lack_a_header = request.header is None and not (any(body.headings) or request.lines)
    odd = ambiguities.odd_rows(noted, signs, players, may_lack_a_header)
    notes += _remarks(odd, list(_error_notes(players, chosen)))
    return players


def _settling_options(body: Body, chosen: list[int]) -> str:
    """With these, nothing is left to guess."""
    header = "--header" if body.has_lines_above else "--no-header"
    return f"{column_options(chosen, body.headings)} {header}" if body.is_a_table else header


def _ask_about_nameless(
    gone: list[Entry], players: list[Entry], signs: Signs, options: str
) -> None:
    for entry in (each for each in gone if not each.name):
        is_a_title = entry.row.is_lone and entry.row.line < players[0].row.line
        if non_players.may_hide_a_name(entry, signs.shape) and not is_a_title:
            cause = f"this row has no name in the column of names: {entry.row.quote()}"
            raise Unreadable(entry.row.line, f"{cause}. Fill it in, or add {options} to skip it")


def _ask_about_unclear(
    unclear: list[tuple[Entry, str]], players: list[Entry], options: str
) -> None:
    if not unclear:
        return
    (entry, role), skipped = unclear[0], {each.row.line for each, _ in unclear}
    cause = f"{entry.row.quote()} may be {role} or a player"
    if others := sorted(skipped - {entry.row.line}):
        cause += f", like line {', '.join(map(str, others[:_MOST_REMARKS]))}"
    spans = lines_options([each.row.line for each in players], skipped)
    advice = f"To leave it out, add {spans}. Or add" if spans else "Add"
    raise Unreadable(entry.row.line, f"{cause}. {advice} {options} to deal it")


def _remarks(odd: Iterator[tuple[Entry, str]], errors: list[str]) -> list[str]:
    """The notes on a spreadsheet's errors, and on players who look odd."""
    told = (
        f"line {entry.row.line} was taken for a player: {quoted(entry.name)}; {reason}"
        for entry, reason in odd
    )
    remarks = chain(errors, told)
    shown = list(islice(remarks, _MOST_REMARKS))
    if left := sum(1 for _ in remarks):
        shown.append(f"and {left} more such notes")
    return shown


def _error_notes(players: list[Entry], chosen: list[int]) -> Iterator[str]:
    for line, cells in (each.row for each in players if any(map(ERROR.fullmatch, each.row.cells))):
        for at in (at for at, cell in enumerate(cells) if ERROR.fullmatch(cell)):
            if at in chosen:
                raise Unreadable(line, f"the name is the spreadsheet's error {cells[at]}")
            yield f"line {line} holds the error {cells[at]}, in column {at + 1}"
