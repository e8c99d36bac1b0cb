"""The commands and their options."""

from pathlib import Path
from typing import Any

import click

import equisum
from equisum._calls.feasibility import instance_of
from equisum._cli import exits, formats, output
from equisum._cli.numbers import POSITIVE
from equisum._inputs import DEFAULT_SECONDS, brief, counted
from equisum._results.split import picture_of, source_of

# Listing is done in 64-bit integers.
_MAX_LISTED = 10**18
_MAX_MEMBERS_PRINTED = 10**9
_FILE = click.Path(dir_okay=False, readable=False, allow_dash=True, path_type=Path)

_n = click.argument("n", type=POSITIVE)
_k = click.argument("k", type=POSITIVE)
_optional_k = click.argument("k", type=POSITIVE, required=False)
_sum = click.option("--sum", "t", type=POSITIVE, metavar="T", help="The sum, beside or for K.")
_same_size = click.option("--same-size", is_flag=True, help="Equally many numbers in each subset.")
_balanced = click.option("--balanced", is_flag=True, help="Sums as close as they can be.")
_output = click.option(
    "-o", "--output", "path", type=_FILE, help="Write to FILE, whole or not at all."
)
_format = click.option(
    "--format", "form", type=click.Choice(formats.FORMATS), default="text", show_default=True
)


def _examples(*commands: str) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  equisum {command}" for command in commands)


@click.group(
    cls=exits.Group,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog=_examples("solve 15 5", "list 1337", "owner 10^100 5 123456789", "sticks 11 12 13")
    + "\n\nExit codes: 0 done, 1 no such partition or a failed check, 2 bad input, 3 undecided.",
)
@click.version_option(equisum.__version__, message="equisum %(version)s")
def cli() -> None:
    """Split the numbers 1..N into K subsets of equal sum.

    Subsets count from 1. Type numbers as 1000000, 1_000_000, 1,000,000, 1e6, 10^6 or 10**6.
    """


def _needs_k_or_sum(k: int | None, t: int | None) -> None:
    if k is None and t is None:
        raise click.UsageError("give K, the number of subsets, or --sum T")


def _split(n: int, k: int | None, t: int | None, same_size: bool, balanced: bool) -> equisum.Split:
    _needs_k_or_sum(k, t)
    if not balanced:
        return equisum.partition(n, k, t, same_size=same_size)
    if k is None or t is not None:
        raise click.UsageError("--balanced takes K and no --sum, because its sums may differ")
    return equisum.balanced(n, k, same_size=same_size)


def _print(split: equisum.Split, form: str, path: Path | None) -> None:
    placed = source_of(split).placed
    if placed > _MAX_LISTED:
        raise ValueError(
            f"printing {brief(placed)} numbers is past the limit of 10^18;"
            " `owner`, `subset` and `explain` work at any size"
        )
    output.write(formats.pieces(split, form), placed, path)
    sums = f" of sum {brief(split.t)}" if split.t else ""
    run = f"; run: {split.run}" if isinstance(split, equisum.Partition) and split.run else ""
    output.note(f"1..{brief(split.n)} in {counted(split.k, 'subset')}{sums}{run}")


@cli.command(
    epilog=_examples("solve 15 5", "solve 15 --sum 24 --format json", "solve 60 12 --balanced")
)
@_n
@_optional_k
@_sum
@_same_size
@_balanced
@_format
@_output
def solve(n: int, form: str, path: Path | None, **request: Any) -> None:
    """Print a partition of 1..N into K subsets."""
    _print(_split(n, **request), form, path)


@cli.command(epilog=_examples("pack 11 4 16", "pack 10^100 3 100 --format csv"))
@_n
@_k
@click.argument("t", type=POSITIVE)
@_format
@_output
def pack(n: int, k: int, t: int, form: str, path: Path | None) -> None:
    """Print K disjoint subsets of 1..N that each sum to T. Numbers may stay unused."""
    _print(equisum.pack(n, k, t), form, path)


@cli.command("list", epilog=_examples("list 1337"))
@_n
def list_(n: int) -> None:
    """Show every K that works for N, with its sum and run."""
    ks = equisum.feasible_ks(n)
    k_width, t_width = len(str(ks[-1])), len(str(equisum.partition(n, 1).t))
    click.echo(f"{'k':>{k_width}}  {'t':>{t_width}}  run")
    for k in ks:
        found = equisum.partition(n, k)
        click.echo(f"{k:>{k_width}}  {found.t:>{t_width}}  {found.run}")


@cli.command(epilog=_examples("explain 20 6", "explain 10^100-1 3"))
@_n
@_optional_k
@_sum
def explain(n: int, k: int | None, t: int | None) -> None:
    """Show how the paper's algorithm proceeds, phase by phase."""
    from equisum._cli.explain import explanation

    _needs_k_or_sum(k, t)
    for text in explanation(instance_of(n, k, t)):
        click.echo(text)


@cli.command(epilog=_examples("owner 15 5 8", "owner 10^100 5 123456789"))
@_n
@_k
@click.argument("x", type=POSITIVE)
@_same_size
@_balanced
def owner(x: int, **request: Any) -> None:
    """Print which subset holds the number X."""
    click.echo((_split(t=None, **request).owner(x) or 0) + 1)


@cli.command(epilog=_examples("subset 15 5 4", "subset 10^100 5 2"))
@_n
@_k
@click.argument("j", type=POSITIVE)
@_same_size
@_balanced
@click.option("--all", "in_full", is_flag=True, help="Print every number, however many.")
def subset(j: int, in_full: bool, **request: Any) -> None:
    """Print subset J. Past 10^9 numbers, print its ends, size and sum."""
    split = _split(t=None, **request)
    if j > split.k:
        raise ValueError(f"J must lie in 1..{brief(split.k)}, and {brief(j)} does not")
    members = split[j - 1]
    if in_full or members.size <= _MAX_MEMBERS_PRINTED:
        output.write(source_of(split).lines(range(j - 1, j), b" ", b"\n"), members.size)
        output.note(f"{counted(members.size, 'number')} of sum {brief(members.sum)}")
    else:
        click.echo(" ".join(map(str, [*members[:5], "...", *members[-2:]])))
        click.echo(f"size {members.size}\nsum {members.sum}")


@cli.command(
    epilog=_examples("draw 20 6 -o split.svg", "draw 8 --sticks 11 --sticks 25 -o cut.svg")
)
@_n
@_optional_k
@_sum
@_same_size
@_balanced
@click.option("--sticks", type=POSITIVE, multiple=True, metavar="SUM", help="Once for each sum.")
@_output
def draw(n: int, sticks: tuple[int, ...], path: Path | None, **request: Any) -> None:
    """Draw a partition as SVG, for N up to 2000 and K up to 250."""
    from equisum._pictures.picture import must_be_drawable
    from equisum._pictures.svg import svg

    if sticks and any(request.values()):
        raise click.UsageError("--sticks stands in place of K, --sum, --same-size and --balanced")
    must_be_drawable(n, request["k"] or len(sticks) or 1)
    split = equisum.prescribed(sticks, n) if sticks else _split(n, **request)
    output.write([(svg(picture_of(split)).encode(), n)], n, path)


@cli.command(epilog=_examples("sticks 11 12 13", "sticks 16 16 16 16 --n 11"))
@click.argument("sums", metavar="SUM...", type=POSITIVE, nargs=-1, required=True)
@click.option("--n", type=POSITIVE, metavar="N", help="Use 1..N, and let numbers stay unused.")
@click.option(
    "--time-limit",
    type=float,
    default=DEFAULT_SECONDS,
    show_default=True,
    metavar="SECONDS",
    help="When to give up on a list that no theorem guarantees.",
)
@_format
@_output
def sticks(
    sums: tuple[int, ...], n: int | None, time_limit: float, form: str, path: Path | None
) -> None:
    """Print subsets with the given sums, in their order."""
    _print(equisum.prescribed(sums, n, time_limit=time_limit), form, path)


@cli.command(epilog=_examples("check teams.csv", "solve 15 5 | equisum check - --n 15 --k 5"))
@click.argument("file", type=_FILE)
@click.option("--n", type=POSITIVE, metavar="N", help="The largest number; inferred if absent.")
@click.option("--k", type=POSITIVE, metavar="K", help="How many subsets; inferred if absent.")
def check(file: Path, n: int | None, k: int | None) -> None:
    """Check a partition made anywhere. A FILE of - is stdin."""
    from equisum._reading.verdict import verdict

    holds, lines = verdict(file, n, k)
    click.echo("\n".join(lines))
    if not holds:
        click.get_current_context().exit(1)


def main() -> None:
    """The entry point."""
    exits.run(cli, "equisum")
