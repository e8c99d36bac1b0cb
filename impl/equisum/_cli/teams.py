"""The command `teams`."""

import sys
from pathlib import Path

import click

from equisum._cli import options, output
from equisum._cli.exits import Command
from equisum._cli.numbers import POSITIVE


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
@click.option("--highest", metavar="COLUMN", help="Rank by a column: the best has the highest.")
@click.option("--lowest", metavar="COLUMN", help="Rank by a column: the best has the lowest.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="NAME",
    help="The names' column, by heading or by number from 1. Repeat it to join columns.",
)
@click.option("--header/--no-header", default=None, help="Whether the first line is a header.")
@click.option("--encoding", metavar="NAME", help="Such as cp1250, if the guess is wrong.")
@options.sheet
@options.form
@options.output
def teams(
    file: str,
    k: int | None,
    size: int | None,
    highest: str | None,
    lowest: str | None,
    columns: tuple[str, ...],
    header: bool | None,
    encoding: str | None,
    sheet: str | None,
    form: str,
    path: str | None,
) -> None:
    """Deal a list of names, best first, into K even teams. A FILE of - is stdin."""
    from equisum._calls.teams import team_places
    from equisum._cli.team_formats import Teams
    from equisum._rosters.roster import Roster
    from equisum._text.decoding import decode, read_bytes
    from equisum._text.errors import quoted

    if (k is None) == (size is None):
        raise click.UsageError("give either K, the number of teams, or --size")
    if highest is not None and lowest is not None:
        raise click.UsageError("give --highest or --lowest, not both")
    by = lowest if highest is None else highest
    with output.showing_progress():
        document = decode(read_bytes(Path(file)), encoding, sheet)
        roster = Roster(document, columns, header, by)
    names, notes, scores = roster.names, roster.notes, [] if by is None else roster.scores(by)
    if scores:
        order = sorted(range(len(names)), key=scores.__getitem__, reverse=lowest is None)
        names, scores = [names[at] for at in order], [scores[at] for at in order]
        notes.append(f"ranked by {quoted(by)}, from {quoted(names[0])} to {quoted(names[-1])}")
    for note in notes:
        output.warn(note)
    with output.showing_progress():
        places = team_places(len(names), k or -(-len(names) // (size or 1)))
    dealt = Teams(names, places, scores, f"column {by}" if by and by.isdecimal() else by or "")
    is_watched = form == "text" and output.is_stdout(path) and sys.stdout.isatty()
    if form == "text":
        text = dealt.as_text(is_watched)
    else:
        text = dealt.as_json() if form == "json" else dealt.as_csv()
    # Without this mark, Excel takes a file's accents for another encoding.
    is_marked = form == "csv" and not output.is_stdout(path) and not text.isascii()
    output.warn_of_suffix(path, form)
    data = text.encode("utf-8-sig" if is_marked else "utf-8", "backslashreplace")
    output.write([(data, len(names))], len(names), path)
    if not is_watched:
        output.note("\n".join(dealt.heading(j, with_weight=True) for j in range(len(places))))
