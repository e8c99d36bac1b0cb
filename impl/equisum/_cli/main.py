"""The command's entry point, and the two commands that show runs."""

import click

import equisum
from equisum._api.calls.chosen import run_of
from equisum._api.calls.feasibility import partition_of
from equisum._cli import check, exits, options, solving, teams
from equisum._cli.options import examples
from equisum_spec.instance import Instance, triangle


@click.group(
    cls=exits.Group,
    commands=[
        solving.solve,
        solving.pack,
        solving.sticks,
        solving.owner,
        solving.subset,
        solving.draw,
        teams.teams,
        check.check,
    ],
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog=examples(
        "solve 15 5", "teams names.txt 4", "owner 1e100 5 123456789", "check answer.csv"
    )
    + "\n\nExit codes: 0 done, 1 no such partition or a failed check, 2 bad input, 3 undecided.",
)
@click.version_option(equisum.__version__, message="equisum %(version)s")
def cli() -> None:
    """Split the numbers 1..N into K subsets of equal sum.

    Subsets count from 1. Type numbers as 1000000, 1_000_000, 1,000,000, 1e6, 10^6 or 10**6.
    In cmd.exe write 1e6, since it drops a ^ that is not in quotes.
    """


@cli.command("list", epilog=examples("list 1337"))
@options.n
def list_(n: int) -> None:
    """Show every K that works for N, with its sum and run."""
    ks, total = equisum.feasible_ks(n), triangle(n)
    k_width, t_width = len(str(ks[-1])), len(str(total))
    click.echo(f"{'k':>{k_width}}  {'t':>{t_width}}  run")
    for k in ks:
        click.echo(f"{k:>{k_width}}  {total // k:>{t_width}}  {run_of(Instance(n, k, total // k))}")


@cli.command(epilog=examples("explain 20 6", "explain 1e100-1 3"))
@options.n
@options.optional_k
@options.total
def explain(n: int, k: int | None, t: int | None) -> None:
    """Show how the paper's algorithm proceeds, phase by phase."""
    from equisum._cli.explain import explanation

    solving.needs_k_or_sum(k, t)
    for text in explanation(Instance(*partition_of(n, k, t)[1:])):
        click.echo(text)


def main() -> None:
    """The entry point."""
    exits.run(cli, "equisum")
