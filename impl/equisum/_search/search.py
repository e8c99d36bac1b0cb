"""Searches for subsets of 1..n with given sums: a greedy pass, then a walk that mends its errors.

Nothing here is proved, so callers check what it returns. All chance comes from fixed seeds.
"""

import math
import time
from collections.abc import Iterator, Sequence
from itertools import count
from random import Random

from equisum._search.greedy import greedy
from equisum._search.mending import Mender

# In steps of the walk for each of the n numbers.
_PATIENCE = 3


def search(n: int, sums: Sequence[int]) -> list[list[int]]:
    """For sums that are known to have an answer: try until one turns up."""
    return next(found for found in attempts(n, sums) if found is not None)


def attempts(
    n: int, sums: Sequence[int], deadline: float = math.inf
) -> Iterator[list[list[int]] | None]:
    """An answer or None for each fresh start, until the deadline. The sums must total Δn."""
    for seed in count():
        if time.monotonic() >= deadline:
            return
        chance = Random(seed)
        # Later starts stray from the greedy rule more often, so no answer is out of reach.
        strays = chance.random() * min(seed, n) / n
        mender = Mender(n, sums, greedy(n, sums, chance, strays), chance)
        _walk(mender, _PATIENCE * n, deadline)
        yield None if mender.wrong else mender.subsets()


def _walk(mender: Mender, patience: int, deadline: float) -> None:
    """Give up after `patience` steps that put no further sum right."""
    fewest, idle = mender.wrong, 0
    while mender.wrong and idle < patience and time.monotonic() < deadline:
        mender.step()
        fewest, idle = (mender.wrong, 0) if mender.wrong < fewest else (fewest, idle + 1)
