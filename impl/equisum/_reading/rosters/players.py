"""Which rows below the header are players. Each of the others is quoted, or is asked about."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from equisum._reading.rosters.asking import Question, lines_argument
from equisum._reading.rosters.body import Body, Lineup
from equisum._reading.rosters.cells import RosterRow
from equisum._reading.rosters.doubts import doubts, may_hide_a_name
from equisum._reading.rosters.entries import Entry
from equisum._reading.rosters.left_out import NAMELESS, left_out
from equisum._reading.rosters.options import RosterOptions
from equisum._reading.text.errors import Unreadable, first_few
from equisum._reading.text.sheet_details import ERROR
from equisum._support.errors import bad_input


def dropped(row: RosterRow, role: str) -> str:
    """The note on a line that is left out."""
    return f"line {row.line} was taken for {role}: {row.quote()}"


def must_remain(rows: Sequence[object]) -> None:
    """Raises `ValueError` if there are none."""
    if not rows:
        raise bad_input("the input holds no names")


def players_of(
    body: Body, chosen: list[int], given: RosterOptions, notes: list[str]
) -> list[Entry]:
    """Raises `Question` if a row may be a player or not, unless the lines are given."""
    lineup = Lineup(body, chosen)
    ends = {end for span in given.lines for end in (span[0], span[-1])}
    gone = {
        at: role
        for at, role in left_out(lineup).items()
        if role == NAMELESS or body.rows[at].line not in ends
    }
    notes += [dropped(body.rows[at], gone[at]) for at in sorted(gone)]
    players = [each for at, each in enumerate(lineup.entries) if at not in gone]
    must_remain(players)
    if errors := list(_errors(players, chosen)):
        notes.append(first_few(errors, joint="; "))
    if not given.lines:
        _ask_about_nameless(lineup, gone, players)
        _ask_about_doubts(lineup, gone, players, given.header)
    return players


def _ask_about_nameless(lineup: Lineup, gone: dict[int, str], players: list[Entry]) -> None:
    for entry in (lineup.entries[at] for at in sorted(gone) if not lineup.entries[at].name):
        is_a_title = entry.row.is_lone and entry.row.line < players[0].row.line
        if may_hide_a_name(entry, lineup.shape) and not is_a_title:
            cause = f"this row has no name in the column of names: {entry.row.quote()}"
            others = lines_argument(_spans(lineup.body, players, set()))
            raise Unreadable(entry.row.line, f"{cause}. Fill it in, or add {others} to skip it")


def _ask_about_doubts(
    lineup: Lineup, gone: dict[int, str], players: list[Entry], header: bool | None
) -> None:
    body = lineup.body
    found = doubts(lineup, gone, may_lack_a_header=header is None and not any(body.headings))
    if header is False:
        found.pop(0, None)
    causes = {
        body.rows[at].line: f"{body.rows[at].quote()} may be {role} or a player"
        for at, role in found.items()
    }
    for row in (each.row for each in players if each.row.line in body.grid.hidden_lines):
        causes[row.line] = f"{row.quote()} is a hidden row"
    if not causes:
        return
    listed = first_few([f"line {line}: {causes[line]}" for line in sorted(causes)], joint="; ")
    them = "them" if len(causes) > 1 else "it"
    readings = {f"deal {them}": _spans(body, players, set())}
    if len(causes) < len(players):
        readings = {f"leave {them} out": _spans(body, players, set(causes))} | readings
    if ending := _ending_in_doubt(lineup, players, set(causes)):
        readings[f"leave out all from line {min(ending)}"] = _spans(
            body, players, {*causes, *ending}
        )
    offers = ", or ".join(f"{lines_argument(each)} to {what}" for what, each in readings.items())
    answers = {lines_argument(each): {"lines": each} for each in readings.values()}
    others = ". To deal only some, give their lines too" if len(causes) > 1 else ""
    raise Question(0, f"{listed}. Add {offers}{others}", answers)


def _ending_in_doubt(lineup: Lineup, players: list[Entry], doubted: set[int]) -> set[int]:
    """The lines below the last gap, if the first is in doubt: a greeting has a name below it."""
    start = lineup.body.rows[max(lineup.after_gaps, default=0)].line
    lines = {each.row.line for each in players if each.row.line >= start}
    is_in_doubt = start in doubted and not lines <= doubted
    return lines if is_in_doubt and 2 * len(lines) < len(players) else set()


def _spans(body: Body, players: list[Entry], skipped: set[int]) -> list[range]:
    """The lines of the header and of the players, but for those to skip."""
    lines = [*filter(None, [body.header_line]), *(each.row.line for each in players)]
    runs = (list(run) for is_skipped, run in groupby(lines, skipped.__contains__) if not is_skipped)
    return [range(body.grid.start_of(run[0]), run[-1] + 1) for run in runs]


def _errors(players: list[Entry], chosen: list[int]) -> Iterator[str]:
    """A spreadsheet's errors. Raises `Unreadable` for one that stands for a name."""
    for line, cells in (each.row for each in players if any(map(ERROR.fullmatch, each.row.cells))):
        for at in (at for at, cell in enumerate(cells) if ERROR.fullmatch(cell)):
            if at in chosen:
                raise Unreadable(line, f"the name is the spreadsheet's error {cells[at]}")
            yield f"line {line} holds the error {cells[at]}, in column {at + 1}"
