"""Sizes within one of each other and the closest sums, for the numbers below a snake."""

from itertools import islice

from equisum._errors import Undecided
from equisum._search.clock import Clock
from equisum._search.pool import Pool
from equisum._search.search import attempts
from equisum._search.table import Table, checked
from equisum_spec.instance import triangle

MAX_K = 10**6
_STARTS = 50


def _shape(n: int, k: int) -> tuple[int, list[int]]:
    """How many numbers are searched, and their subsets' sizes: 2 and 3, or else 3 and 4."""
    size, longer = 2 + n // k % 2, n % k
    return size * k + longer, [size + 1] * longer + [size] * (k - longer)


def near_sizes(n: int, k: int) -> list[list[int]]:
    """For n > 2k. The larger sums come first."""
    count, sizes = _shape(n, k)
    share, larger = divmod(triangle(count), k)
    tries = attempts(Pool(range(1, count + 1)), [share] * k, sizes, Clock(), leeway=min(larger, 1))
    for found in filter(None, islice(tries, _STARTS)):
        return sorted(found, key=lambda subset: (-sum(subset), -max(subset)))
    raise Undecided(f"the search for sizes and sums within 1 failed for n = {count} and k = {k}")


def checked_near_sizes(n: int, k: int, subsets: list[list[int]]) -> Table:
    """The full check of such a table."""
    count, sizes = _shape(n, k)
    share, larger = divmod(triangle(count), k)
    if sorted(map(len, subsets), reverse=True) == sizes:
        sizes = list(map(len, subsets))
    return checked(
        Pool(range(1, count + 1)), [share + 1] * larger + [share] * (k - larger), sizes, subsets
    )
