"""Sizes within one, the closest sums and the best k apart, for the numbers below a meander."""

from operator import itemgetter
from random import Random

from equisum._search.acceptance import Table, checked
from equisum._search.leading import Deal
from equisum._search.passing import Passer
from equisum._search.pool import Pool
from equisum._support.contracts import ensure
from equisum._support.errors import Undecided
from equisum_spec.instance import triangle
from equisum_spec.variants import has_the_best_apart

MAX_K = 1_000_000
_STARTS = 200


def _shape(n: int, k: int) -> tuple[int, list[int]]:
    """How many numbers are searched, and their subsets' sizes: 2 and 3, or else 3 and 4."""
    size, longer = 2 + n // k % 2, n % k
    return size * k + longer, [size + 1] * longer + [size] * (k - longer)


@ensure(lambda n, k, result: has_the_best_apart(_shape(n, k)[0], result), "the best k are apart")
def near_sizes(n: int, k: int) -> list[list[int]]:
    """For n > 2k. The larger sums come first."""
    count, rng = _shape(n, k)[0], Random(0)
    for _ in range(_STARTS):
        deal = Deal(count, k, rng)
        if found := Passer(deal, rng).subsets():
            # The leaders that were not raised are the lowest, and give the larger sums.
            found.sort(key=itemgetter(0))
            for subset in found:
                subset[0] -= subset[0] > deal.unused
            return found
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
