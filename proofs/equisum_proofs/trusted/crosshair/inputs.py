"""Arguments for a shipped function, by the names of its parameters. Its preconditions sift them."""

import inspect
from collections.abc import Iterator
from itertools import product
from math import gcd
from typing import Any

from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import meets_the_precondition
from equisum_spec.instance import Instance, triangle

Arguments = dict[str, Any]

_SMALL = 50


def _lowest_sums(n: int, k: int) -> list[int]:
    """Of k consecutive ones within Δn: all for a small n, and else some of each size."""
    most = (triangle(n) - triangle(k - 1)) // k
    return list(range(1, most + 1)) if n <= _SMALL else [1, n, most // 2, most]


def _at(function: Function, n: int, k: int) -> Iterator[Arguments]:
    t = triangle(n) // k
    values: dict[str, list[Any]] = {"n": [n], "k": [k], "t": [t], "first": [0, 1]}
    values["lowest"] = _lowest_sums(n, k)
    values["start"] = [Instance(n, k, t)]
    names = list(inspect.signature(function).parameters)
    for chosen in product(*map(values.__getitem__, names)):
        if meets_the_precondition(function, given := dict(zip(names, chosen, strict=True))):
            yield given


def with_every_k(function: Function, n: int) -> Iterator[Arguments]:
    """All that have this n."""
    for k in range(1, n + 2):
        yield from _at(function, n, k)


def near(function: Function, a: int, b: int, rows: int) -> Iterator[Arguments]:
    """Instances of each case with 2k near ab, where one factor divides n and the other n + 1."""
    while (common := gcd(a, b)) > 1:
        b //= common
    a *= 1 + a * b % 2
    width, first = a * b, a * (-pow(a, -1, b) % b)
    for n in dict.fromkeys([width * rows, width * rows - 1, first + width, first + width * rows]):
        yield from _at(function, n, width // 2)
