"""What the checks on a result cost, against the same listing without them."""

import sys
from collections import deque
from functools import partial
from inspect import unwrap

import equisum
from benchmarks.core import TEN_MILLION
from benchmarks.measuring import best, figure, process, row, table
from equisum._cli import formats
from equisum._results.split import source_of

# Iterating millions of subsets takes minutes, and each costs the same.
MOST_ITERATED = 20_000
COMMAND = "from equisum._cli import formats, main; {} main.main()"
UNCHECKED = "formats.checked_lines = formats.checked_rows = lambda chunks, *_: chunks;"
SCRIPTS = [COMMAND.format(""), COMMAND.format(UNCHECKED)]


def drain(items):
    deque(items, maxlen=0)


def pairs_of_works(split):
    source, all_subsets = source_of(split), range(split.k)
    indices = all_subsets[:: split.k // MOST_ITERATED + 1]
    return {
        "tolist": (split.tolist, source.lists),
        "labels": (split.labels, partial(unwrap(type(split).labels), split)),
        "iteration": (
            lambda: drain(drain(split[j]) for j in indices),
            lambda: drain(map(drain, map(source.members, indices))),
        ),
    }


def command_ratio(split, form):
    """Of whole processes, as the command's other benchmark has it."""
    arguments = ["solve", split.n, split.k, "--format", form]
    runs = [
        [process(sys.executable, "-c", script, *arguments, repeats=1)[0] for script in SCRIPTS]
        for _ in range(15)
    ]
    ours, bare = map(min, zip(*runs, strict=True))
    return ours / bare


def checks():
    splits = [equisum.partition(n, k) for n, k in TEN_MILLION]
    columns = [*pairs_of_works(splits[0]), *(f"solve, {form}" for form in formats.FORMATS)]
    table("With its checks, to without", "n", "k", *columns)
    for split in splits:
        times = [best(*works) for works in pairs_of_works(split).values()]
        ratios = [ours / bare for ours, bare in times]
        ratios += [command_ratio(split, form) for form in formats.FORMATS]
        row(f"{split.n:,}", f"{split.k:,}", *map(figure, ratios))
