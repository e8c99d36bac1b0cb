"""The check that every searched result passes, under `python -O` too."""

from collections.abc import Iterable, Sequence

from equisum._contracts import ensure
from equisum_spec.variants import meets_sums

Table = tuple[tuple[int, ...], ...]


@ensure(lambda n, sums, result: meets_sums(n, sums, result), "the subsets meet the sums")
def checked(n: int, sums: Sequence[int], subsets: Iterable[Iterable[int]]) -> Table:
    """The subsets, each ascending."""
    return tuple(tuple(sorted(subset)) for subset in subsets)
