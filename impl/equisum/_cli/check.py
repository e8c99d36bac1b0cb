"""The command `check`."""

from pathlib import Path
from typing import Any

import click

from equisum._cli import options, output
from equisum._cli.exits import Command
from equisum._cli.numbers import LIST, POSITIVE


@click.command(
    cls=Command,
    epilog=options.examples(
        "check teams.csv --show",
        "check answer.txt --strict --n 15 --k 5",
        "check sheet.csv --layout columns",
        "pack 11 4 16 | equisum check - --packing",
    ),
)
@click.argument("file", type=options.FILE)
@click.option("--n", type=POSITIVE, metavar="N", help="The largest number; inferred if absent.")
@click.option("--k", type=POSITIVE, metavar="K", help="How many subsets; inferred if absent.")
@options.total
@options.balanced
@options.same_size
@options.near_size
@click.option("--packing", is_flag=True, help="Equal sums, and numbers may stay unused.")
@click.option(
    "--sums", type=LIST, metavar="LIST", help="Each subset's sum; numbers may stay unused."
)
@options.sizes
@options.numbers
@click.option("--from-zero", is_flag=True, help="The numbers count from 0: add 1 to each.")
@click.option("--with-zero", is_flag=True, help="0 is one of the numbers, and adds nothing.")
@click.option(
    "--layout",
    metavar="NAME",
    help="lines, columns, number-group, group-number, labels, sizes-first or blocks. Each may end"
    " in -counts, -header, -index or -sums.",
)
@options.encoding
@options.sheet
@click.option("--show", is_flag=True, help="Print the subsets as they were read, first.")
@click.option(
    "--strict",
    is_flag=True,
    help="Guess nothing: bare integers with a subset a line, or equisum's own JSON or CSV.",
)
def check(
    file: str,
    layout: str | None,
    encoding: str | None,
    sheet: str | None,
    show: bool,
    strict: bool,
    **flags: Any,
) -> None:
    """Check a split made anywhere. A FILE of - is stdin."""
    from equisum._reading.answers.goal import Goal

    if strict and (layout or sheet):
        raise click.UsageError("--strict does not go with --layout or --sheet")
    if flags["numbers"] and (flags["n"] or flags["balanced"] or flags["near_size"]):
        raise click.UsageError("--numbers does not go with --n, --balanced or --near-size")
    if flags["t"] and flags["sums"]:
        raise click.UsageError("give --sum or --sums, not both")
    kinds = {
        "balanced": "balanced",
        "near_size": "balanced",
        "packing": "packing",
        "sums": "prescribed",
    }
    goal = Goal(
        kind=_one_of(flags, kinds),
        sizes=_one_of(flags, {"same_size": "same", "near_size": "near", "sizes": flags["sizes"]}),
        zero=_one_of(flags, {"from_zero": "shifted", "with_zero": "allowed"}),
        **{key: flags[key] for key in ("n", "k", "t", "sums", "numbers")},
    )
    with output.showing_progress():
        if strict:
            from equisum._reading.answers.strict import strict_verdict

            found = strict_verdict(Path(file), goal, encoding)
        else:
            from equisum._reading.answers.guessing.verdict import verdict

            found = verdict(Path(file), goal, layout, encoding, sheet, show)
    for subset in found.subsets if show else ():
        click.echo(" ".join(map(str, subset)))
    click.echo("\n".join(found.lines))
    click.echo("\n".join(found.told), err=True)
    if not found.holds:
        click.get_current_context().exit(1)


def _one_of(flags: dict[str, Any], meanings: dict[str, Any]) -> Any:
    given = [name for name in meanings if flags[name]]
    if any(meanings[name] != meanings[given[0]] for name in given):
        raise click.UsageError(
            f"{' and '.join('--' + name.replace('_', '-') for name in given)} do not go together"
        )
    return meanings[given[0]] if given else None
