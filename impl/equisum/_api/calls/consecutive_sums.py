"""Prescribed sums of which all but one are consecutive. The numbers left over make that one."""

from collections.abc import Sequence
from functools import partial
from itertools import chain

from equisum._api.calls.built_sums import fewest_numbers
from equisum._core.consecutive import with_consecutive_sums
from equisum._support.memory import if_it_fits
from equisum_spec.instance import triangle
from equisum_spec.variants import all_but_one_are_consecutive

_BYTES_PER_NUMBER = 300
_ADVICE = "subsets with consecutive sums are listed in full"


def subsets_for(sums: Sequence[int]) -> list[list[int]] | None:
    """Out of the fewest numbers that will do. None if the sums are of another kind."""
    n = fewest_numbers(sum(sums))
    unused = triangle(n) - sum(sums)
    whole = [*sums, unused] if unused else sums
    if len(whole) < 2 or not all_but_one_are_consecutive(n, whole):
        return None
    return if_it_fits(partial(_subsets, n, whole), n, _BYTES_PER_NUMBER, _ADVICE)[: len(sums)]


def _subsets(n: int, sums: Sequence[int]) -> list[list[int]]:
    k, distinct = len(sums) - 1, sorted(set(sums))
    lowest = distinct[0] if distinct[k - 1] == distinct[0] + k - 1 else distinct[1]
    by_sum = dict(enumerate(with_consecutive_sums(n, k, lowest), lowest))
    left_over = list(set(range(1, n + 1)).difference(chain.from_iterable(by_sum.values())))
    return [by_sum.pop(each, left_over) for each in sums]
