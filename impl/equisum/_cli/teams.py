"""The command `teams`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import click

import equisum
from equisum._cli import options, output
from equisum._cli.exits import Command
from equisum._cli.numbers import LINES, POSITIVE

if TYPE_CHECKING:
    from equisum._cli.team_formats import Teams
    from equisum._reading.rosters.roster import Roster
    from equisum._reading.rosters.values import Values


@click.command(
    cls=Command,
    epilog=options.examples(
        "teams names.txt 4",
        "teams club.xlsx --size 5 --highest Rating",
        "teams league.csv 4 --column player --format csv -o teams.csv",
    ),
)
@click.argument("file", type=options.FILE)
@options.optional_k
@click.option("--size", type=POSITIVE, metavar="S", help="In place of K: S players a team at most.")
@click.option(
    "--highest", multiple=True, metavar="COLUMN", help="Rank by a column: the best has the highest."
)
@click.option(
    "--lowest", multiple=True, metavar="COLUMN", help="Rank by a column: the best has the lowest."
)
@click.option(
    "--in-order", is_flag=True, help="Rank by the file's order, whatever its columns say."
)
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="NAME",
    help="The names' column, by heading or by number from 1. Repeat it to join columns.",
)
@click.option("--header/--no-header", default=None, help="Whether the first line is a header.")
@click.option(
    "--lines",
    type=LINES,
    multiple=True,
    metavar="A-B",
    help="The lines that hold the players, counted from 1. Repeat it to skip lines between.",
)
@click.option(
    "--decimal-mark",
    type=click.Choice(["point", "comma"]),
    help="Of the column that ranks, if a value such as 2,105 reads in two ways.",
)
@options.encoding
@options.sheet
@options.form
@options.output
def teams(
    file: str,
    k: int | None,
    size: int | None,
    highest: tuple[str, ...],
    lowest: tuple[str, ...],
    in_order: bool,
    columns: tuple[str, ...],
    header: bool | None,
    lines: tuple[range, ...],
    decimal_mark: Literal["point", "comma"] | None,
    encoding: str | None,
    sheet: str | None,
    form: str,
    path: str | None,
) -> None:
    """Deal a list of names, best first, into K even teams. A FILE of - is stdin."""
    from equisum._cli.team_formats import Teams
    from equisum._reading.rosters.options import RosterOptions
    from equisum._reading.rosters.roster import read_roster
    from equisum._reading.text.decoding import decode, read_bytes

    if (k is None) == (size is None):
        raise click.UsageError("give either K, the number of teams, or --size")
    if len(highest) + len(lowest) + in_order > 1:
        raise click.UsageError(
            "give just one of --highest, --lowest and --in-order, and give it once."
            " Ties keep the file's order"
        )
    output.must_not_be_the_input(path, file)
    by, option = next(iter(highest + lowest), None), "--lowest" if lowest else "--highest"
    request = RosterOptions(columns, header, by, option, in_order, decimal_mark, lines)
    with output.showing_progress():
        roster = read_roster(decode(read_bytes(Path(file)), encoding, sheet), request)
    for note in roster.notes:
        output.warn(note)
    names, scores = _ranked(roster, by, is_highest_best=not lowest)
    with output.showing_progress():
        places = equisum.teams(range(len(names)), k or -(-len(names) // (size or 1)))
    column = f"column {by}" if by and by.isdecimal() else by or ""
    _write(Teams(names, places, scores.numbers, column, scores.are_times), form, path)


def _ranked(roster: "Roster", by: str | None, is_highest_best: bool) -> tuple[list[str], "Values"]:
    """The names and their values, best first. Ties keep the file's order."""
    from equisum._reading.rosters.values import Values
    from equisum._reading.text.errors import quoted

    if roster.values is None:
        return roster.names, Values([])
    numbers = roster.values.numbers
    order = sorted(range(len(numbers)), key=numbers.__getitem__, reverse=is_highest_best)
    names = [roster.names[at] for at in order]
    output.warn(f"ranked by {quoted(by)}, from {quoted(names[0])} to {quoted(names[-1])}")
    return names, roster.values._replace(numbers=[numbers[at] for at in order])


def _write(dealt: "Teams", form: str, path: str | None) -> None:
    is_watched = form == "text" and output.is_stdout(path) and sys.stdout.isatty()
    if form != "json" and output.may_be_a_terminal(path):
        dealt = dealt.escaped()
    if form == "text":
        text = dealt.as_text(with_weights=is_watched)
    else:
        text = dealt.as_json() if form == "json" else dealt.as_csv()
    # Without this mark, Excel takes a file's accents for another encoding.
    is_marked = form == "csv" and not output.is_stdout(path) and not text.isascii()
    output.warn_of_suffix(path, form)
    data = text.encode("utf-8-sig" if is_marked else "utf-8", "backslashreplace")
    output.write([(data, len(dealt.names))], len(dealt.names), path)
    if not is_watched:
        headings = (dealt.heading(j, with_weight=True) for j in range(len(dealt.places)))
        output.note("\n".join(headings))
