"""The commands that print a split, a part of one, or a picture."""

from itertools import chain
from pathlib import PurePath
from typing import Any

import click

import equisum
from equisum._api.results.split import Split, backing_of, picture_of
from equisum._cli import formats, options, output
from equisum._cli.exits import Command
from equisum._cli.numbers import MAX_GIVEN, POSITIVE, SUM
from equisum._cli.options import examples
from equisum._support.errors import Infeasible, bad_input
from equisum._support.inputs import DEFAULT_SECONDS, brief, counted, length_of

# Listing is done in 64-bit integers.
_MAX_LISTED = 10**18
_MAX_MEMBERS_PRINTED = 10**9


def needs_k_or_sum(k: int | None, t: int | None) -> None:
    """Either will do."""
    if k is None and t is None:
        raise click.UsageError("give K, the number of subsets, or --sum T")


def _split(
    n: int, k: int | None, t: int | None, same_size: bool, near_size: bool, balanced: bool
) -> Split:
    needs_k_or_sum(k, t)
    if not (balanced or near_size):
        return equisum.partition(n, k, t, same_size=same_size)
    if k is None or t is not None:
        flag = "--balanced" if balanced else "--near-size"
        raise click.UsageError(f"{flag} takes K and no --sum, because its sums may differ")
    with output.showing_progress():
        return equisum.balanced(n, k, same_size=same_size, near_size=near_size)


def _print(split: Split, form: str, path: str | None, **goal: Any) -> None:
    """`goal` is what JSON adds, so that `check` knows what was asked for."""
    placed = backing_of(split).placed
    if placed > _MAX_LISTED:
        raise bad_input(
            f"printing {brief(placed)} numbers is past the limit of 10^18;"
            " `owner`, `subset` and `explain` work at any size"
        )
    output.warn_of_suffix(path, form)
    output.write(formats.chunks(split, form, goal), placed, path)
    sums = f" of sum {brief(split.t)}" if split.t else ""
    run = f"; run: {split.run}" if isinstance(split, equisum.Partition) and split.run else ""
    numbers = f"1..{brief(split.n)}" if placed == split.n else counted(placed, "number")
    output.note(f"{numbers} in {counted(split.k, 'subset')}{sums}{run}")


@click.command(
    cls=Command,
    epilog=examples(
        "solve 15 5", "solve 15 --sum 24 --format json", "solve 31 4 --balanced --near-size"
    ),
)
@options.split_request
@options.form
@options.output
def solve(form: str, path: str | None, **request: Any) -> None:
    """Print a partition of 1..N into K subsets."""
    split = _split(**request)
    sizes = "near" if request["near_size"] else None
    _print(split, form, path, kind=None if split.t else "balanced", sizes=sizes)


@click.command(cls=Command, epilog=examples("pack 11 4 16", "pack 1e100 3 100 --format csv"))
@options.n
@options.k
@click.argument("t", type=POSITIVE)
@options.form
@options.output
def pack(n: int, k: int, t: int, form: str, path: str | None) -> None:
    """Print K disjoint subsets of 1..N that each sum to T."""
    _print(equisum.pack(n, k, t), form, path, kind="packing")


@click.command(cls=Command, epilog=examples("owner 15 5 8", "owner 1e100 5 123456789"))
@options.n
@options.k
@click.argument("x", type=POSITIVE)
@options.same_size
@options.near_size
@options.balanced
def owner(x: int, **request: Any) -> None:
    """Print which subset holds the number X."""
    click.echo((_split(t=None, **request).owner(x) or 0) + 1)


@click.command(cls=Command, epilog=examples("subset 15 5 4", "subset 1e100 5 2"))
@options.n
@options.k
@click.argument("j", type=POSITIVE)
@options.same_size
@options.near_size
@options.balanced
@click.option("--all", "in_full", is_flag=True, help="Print every number, however many.")
def subset(j: int, in_full: bool, **request: Any) -> None:
    """Print subset J. Past 10^9 numbers, print its ends, size and sum."""
    split = _split(t=None, **request)
    if j > split.k:
        raise bad_input(f"J must lie in 1..{brief(split.k)}, and {brief(j)} does not")
    members = split[j - 1]
    if in_full or members.size <= _MAX_MEMBERS_PRINTED:
        output.write(formats.line(split, j - 1), members.size)
        output.note(f"{counted(members.size, 'number')} of sum {brief(members.sum)}")
    else:
        click.echo(" ".join(map(str, [*members[:5], "...", *members[-2:]])))
        click.echo(f"size {members.size}\nsum {members.sum}")


@click.command(
    cls=Command,
    epilog=examples("draw 20 6 -o split.svg", "draw 8 --sticks 11 --sticks 25 -o cut.png"),
)
@options.split_request
@click.option("--pack", "packed", is_flag=True, help="K subsets of --sum T, with numbers unused.")
@click.option("--sticks", type=SUM, multiple=True, metavar="SUM", help="Once for each sum.")
@options.output
def draw(n: int, packed: bool, sticks: tuple[int, ...], path: str | None, **request: Any) -> None:
    """Draw a split as SVG, or as PNG if FILE ends in .png. N may reach 2000, and K 250."""
    from equisum._api.pictures.picture import must_be_drawable
    from equisum._api.pictures.png import png
    from equisum._api.pictures.svg import svg

    given = {key for key, value in request.items() if value}
    if sticks and (given or packed):
        raise click.UsageError(
            "--sticks stands in place of K, --sum and the flags for a kind of split"
        )
    if packed and given != {"k", "t"}:
        raise click.UsageError("--pack takes K and --sum T, and no other kind of split")
    must_be_drawable(n, request["k"] or len(sticks) or 1)
    if packed:
        split = equisum.pack(n, request["k"], request["t"])
    else:
        split = equisum.prescribed(sticks, n) if sticks else _split(n, **request)
    suffix = PurePath(path or "").suffix.lower()
    if suffix not in ("", ".svg", ".png"):
        output.warn(f"{path} will hold SVG; the formats are .svg and .png")
    picture = picture_of(split)
    output.write([(png(picture) if suffix == ".png" else svg(picture).encode(), n)], n, path)


@click.command(
    cls=Command,
    epilog=examples(
        "sticks 11 12 13",
        "sticks 30 45 --numbers 10..19 --sizes 2,3",
        "sticks --k 2 --numbers 10..21",
    ),
)
@click.argument("sums", metavar="[SUM]...", type=SUM, nargs=-1)
@click.option("--n", type=POSITIVE, metavar="N", help="Use 1..N, and let numbers stay unused.")
@options.numbers
@options.sizes
@click.option("--k", type=POSITIVE, metavar="K", help="For the sums: K equal ones, of all numbers.")
@click.option(
    "--time-limit",
    type=float,
    default=DEFAULT_SECONDS,
    show_default=True,
    metavar="SECONDS",
    help="When to give up on a list that no theorem guarantees.",
)
@click.option("--max-wait", type=float, metavar="SECONDS", help="When to give up on any list.")
@options.form
@options.output
def sticks(
    sums: tuple[int, ...],
    n: int | None,
    numbers: list[range] | None,
    sizes: list[int] | None,
    k: int | None,
    form: str,
    path: str | None,
    **limits: Any,
) -> None:
    """Print subsets with the given sums, in their order. Part the sums with spaces."""
    if n and numbers:
        raise click.UsageError("give --n or --numbers, not both")
    if sums and k:
        raise click.UsageError("--k stands in place of the sums")
    wanted = list(sums) or _equal_sums(
        numbers or ([range(1, n + 1)] if n else None), k or len(sizes or ())
    )
    if numbers and len(numbers) > 1 and sum(map(length_of, numbers)) > MAX_GIVEN:
        raise bad_input("--numbers with gaps may hold 10^7 numbers at most")
    pool = numbers and (numbers[0] if len(numbers) == 1 else chain.from_iterable(numbers))
    with output.showing_progress():
        split = equisum.prescribed(wanted, n, numbers=pool, sizes=sizes, **limits)  # type: ignore[arg-type]
    ends = [[each[0], each[-1], *[each.step] * (each.step > 1)] for each in numbers or ()]
    _print(split, form, path, kind="prescribed", sums=wanted, sizes=sizes, numbers=ends)


def _equal_sums(numbers: list[range] | None, k: int) -> list[int]:
    if not (numbers and k):
        raise click.UsageError("give the sums, or else --numbers or --n with --k K or --sizes")
    count = sum(map(length_of, numbers))
    total = sum(length_of(each) * (each[0] + each[-1]) // 2 for each in numbers)
    if k > count:
        raise Infeasible(f"{counted(count, 'number')} cannot fill {brief(k)} subsets")
    if k > MAX_GIVEN:
        raise bad_input("--k may be 10^7 at most")
    if total % k:
        why = "is odd" if k == 2 else f"{brief(k)} does not divide"
        raise Infeasible(f"the numbers total {brief(total)}, which {why}")
    return [total // k] * k
