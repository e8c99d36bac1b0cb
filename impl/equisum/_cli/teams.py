"""The command `teams`, and its three formats."""

import io
import sys
from pathlib import Path

import click

from equisum._cli import options, output
from equisum._cli.exits import Command
from equisum._inputs import counted

# A spreadsheet would run a cell that starts with one of these as a formula.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


@click.command(
    cls=Command,
    epilog=options.examples(
        "teams names.txt 4", "teams league.csv 4 --column player --format csv -o teams.csv"
    ),
)
@click.argument("file", type=options.FILE)
@options.k
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="NAME",
    help="By name, or by number from 1. Repeat it to join columns.",
)
@click.option("--header/--no-header", default=None, help="Whether the first line is a header.")
@click.option("--encoding", metavar="NAME", help="Such as cp1250, if the guess is wrong.")
@options.sheet
@options.form
@options.output
def teams(
    file: str,
    k: int,
    columns: tuple[str, ...],
    header: bool | None,
    encoding: str | None,
    sheet: str | None,
    form: str,
    path: str | None,
) -> None:
    """Deal a list of names, best first, into K even teams. A FILE of - is stdin."""
    from equisum._calls.teams import team_places
    from equisum._reading.decoding import decode, read_bytes
    from equisum._reading.names import read_names

    names, notes = read_names(decode(read_bytes(Path(file)), encoding, sheet), columns, header)
    for note in notes:
        output.warn(note)
    with output.showing_progress():
        places = team_places(len(names), k)
    is_watched = output.is_stdout(path) and sys.stdout.isatty()
    if form == "text":
        text = _as_text(names, places, is_watched)
    else:
        text = _as_json(names, places) if form == "json" else _as_csv(names, places)
    # Without this mark, Excel takes a file's accents for another encoding.
    is_marked = form == "csv" and not output.is_stdout(path) and not text.isascii()
    output.warn_of_suffix(path, form)
    output.write(
        [(text.encode("utf-8-sig" if is_marked else "utf-8"), len(names))], len(names), path
    )
    if not (is_watched and form == "text"):
        output.note("\n".join(_heading(j, team, len(names)) for j, team in enumerate(places, 1)))


def _heading(j: int, team: list[int], n: int) -> str:
    return f"Team {j}: {counted(len(team), 'member')}, total weight {n * len(team) - sum(team)}"


def _as_text(names: list[str], places: list[list[int]], is_watched: bool) -> str:
    lines = []
    for j, team in enumerate(places, 1):
        lines.append(_heading(j, team, len(names)) if is_watched else f"Team {j}")
        # A name must not drive the terminal.
        lines += [f"  {_printable(names[place]) if is_watched else names[place]}" for place in team]
    return "\n".join([*lines, ""])


def _printable(name: str) -> str:
    return "".join(
        repr(each)[1:-1] if each < " " or "\x7f" <= each <= "\x9f" else each for each in name
    )


def _as_json(names: list[str], places: list[list[int]]) -> str:
    import json

    rows = (json.dumps([names[place] for place in team], ensure_ascii=False) for team in places)
    return '{"teams": [\n' + ",\n".join(rows) + "\n]}\n"


def _as_csv(names: list[str], places: list[list[int]]) -> str:
    import csv

    stream = io.StringIO()
    plain = csv.writer(stream, lineterminator="\n")
    # Where the separator is a semicolon, an unquoted one would start a cell, and so a formula.
    quoting = csv.writer(stream, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    plain.writerow(["team", "name", "rank", "weight"])
    for j, team in enumerate(places, 1):
        for place in team:
            name = "'" * names[place].startswith(_FORMULA_STARTS) + names[place]
            (quoting if set(name) & set(";\t") else plain).writerow(
                [j, name, place + 1, len(names) - place]
            )
    return stream.getvalue()
