"""The check of each table of prescribed sums, and of each stored one, under `python -O` too."""

from collections.abc import Iterable, Sequence

from equisum._search.pool import Pool
from equisum._support.contracts import ensure
from equisum_spec.variants import has_sizes, meets_sums, takes_from

Table = tuple[tuple[int, ...], ...]


@ensure(lambda pool, result: takes_from(pool, result), "only the given numbers are used")
@ensure(lambda sizes, result: not sizes or has_sizes(sizes, result), "the subsets have the sizes")
@ensure(lambda pool, sums, result: meets_sums(pool.last, sums, result), "the subsets meet the sums")
def checked(
    pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None, subsets: Iterable[Iterable[int]]
) -> Table:
    """The subsets, each ascending."""
    return tuple(tuple(sorted(subset)) for subset in subsets)
