"""Arguments and options that several commands share."""

from collections.abc import Callable

import click

from equisum._cli.formats import FORMATS
from equisum._cli.numbers import LIST, POSITIVE, SIZE, STRETCHES
from equisum._cli.paths import InputFile, OutputFile

FILE = InputFile(dir_okay=False, readable=False, allow_dash=True)
NEW_FILE = OutputFile(dir_okay=False, readable=False, allow_dash=True)

n = click.argument("n", type=SIZE)
k = click.argument("k", type=POSITIVE)
optional_k = click.argument("k", type=POSITIVE, required=False)
total = click.option("--sum", "t", type=POSITIVE, metavar="T", help="The sum of each subset.")
same_size = click.option("--same-size", is_flag=True, help="Equally many numbers in each subset.")
near_size = click.option("--near-size", is_flag=True, help="Sizes within 1, and the closest sums.")
balanced = click.option("--balanced", is_flag=True, help="Sums as close as they can be.")
numbers = click.option(
    "--numbers",
    type=STRETCHES,
    metavar="LIST",
    help="In place of 1..N, such as 1..18,20 or 1,3,...,17.",
)
sizes = click.option("--sizes", type=LIST, metavar="LIST", help="Each subset's size, such as 2,3.")
sheet = click.option("--sheet", metavar="NAME", help="Which sheet of a workbook to read.")
encoding = click.option("--encoding", metavar="NAME", help="The file's encoding, such as cp1250.")
output = click.option(
    "-o", "--output", "path", type=NEW_FILE, help="Write to FILE, whole or not at all."
)
form = click.option(
    "--format", "form", type=click.Choice(FORMATS), default="text", show_default=True
)


def examples(*commands: str) -> str:
    """The end of a help text."""
    return "\b\nExamples:\n" + "\n".join(f"  equisum {command}" for command in commands)


def split_request(command: Callable[..., None]) -> Callable[..., None]:
    """The arguments and options that say which split of 1..n is wanted."""
    for option in reversed((n, optional_k, total, same_size, near_size, balanced)):
        command = option(command)
    return command
