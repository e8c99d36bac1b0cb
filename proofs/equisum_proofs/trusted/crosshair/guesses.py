"""Values of n and k that take the paths of our own code. With them fixed, Z3 finds inputs that it
would not by itself. A guess can only show that a path is open, so a poor one costs just time."""

import re
from collections.abc import Iterable, Iterator
from random import Random
from typing import Any

import z3
from crosshair import smt_z3

from equisum_proofs.trusted.crosshair.witnesses import in_every_case

_PAIRS = [(each.n, each.k) for each in in_every_case(10**40 + 1, 10**40 + 3, 5, 7)] + [
    (k * eighths // 8 + extra, k)
    for k in (10**40, 10**35 + 7, 11)
    for eighths in (17, 23, 30, 75)
    for extra in (1, 2, 3, 4, 5)
]
# A rare branch: the pairing has just as many pairs as the smaller sum wants.
_EXACT_PAIRING = (24 * 10**40 + 2, 9 * 10**40 + 1)
GUESSES = [{"n": n, "k": k} for n, k in [_EXACT_PAIRING, *Random(0).sample(_PAIRS, len(_PAIRS))]]


def pinned(query: str, guesses: Iterable[dict[str, int]]) -> Iterator[list[Any]]:
    """For each guess, the equations that fix the query's first n and k. None if it has no n."""
    # A symbol is named for its parameter, with a serial number in hexadecimal.
    declared = re.findall(r"declare-fun ([nk])_([0-9a-f]+) ", query)
    earliest = dict(sorted(declared, key=lambda each: -int(each[1], 16)))
    for guess in guesses if "n" in earliest else ():
        yield [
            z3.Int(f"{name}_{serial}", smt_z3.ctx) == guess[name]
            for name, serial in earliest.items()
        ]
