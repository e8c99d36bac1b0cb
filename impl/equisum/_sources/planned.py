"""A constructed split: look-ups go to the core, and long listings to NumPy."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from equisum._core.bands import band_first
from equisum._core.layers import Layer
from equisum._core.lookups import NOBODY, member_of, owner_of, size_of, sum_of
from equisum._listing.members import batches, used_stretches
from equisum._listing.text import Chunk
from equisum._sources.source import Source

if TYPE_CHECKING:
    from equisum._listing.labels import Labels

# Below these counts, loading NumPy takes longer than the listing itself.
MANY_LISTED, MANY_PRINTED = 2000, 50_000
_LARGEST_IN_BULK = 10**18
# Nor does NumPy pay for a few short lines.
_FEW = 20


def shape_of(layer: Layer) -> str:
    """A name for the picture's legend."""
    if layer.order != "meander":
        return f"{layer.order} round"
    if layer.index_map.offset == layer.last * layer.index_map.scale and layer.band.rows == 1:
        return "left over"
    return "meander" if layer.band.rows > 1 else "pairs"


class Planned(Source):
    """The first k subsets of a plan. `names` gives those of its layers, the lowest first."""

    def __init__(
        self, plan: list[Layer], k: int, names: Callable[[], Iterable[str]] | None = None
    ) -> None:
        self.plan, self.k, self._names = plan, k, names

    @cached_property
    def placed(self) -> int:  # type: ignore[override]
        covered = self.plan[-1].band.top + 1 - band_first(self.plan[0].band)
        # A plan keeps its unused numbers as one more subset.
        return covered - size_of(self.plan, self.k)

    def owner(self, x: int) -> int:
        return owner_of(self.plan, self.k, x)

    def size(self, j: int) -> int:
        return size_of(self.plan, j)

    def total(self, j: int) -> int:
        return sum_of(self.plan, j)

    def member(self, j: int, rank: int) -> int:
        return member_of(self.plan, j, rank)

    def batches(self, j: int) -> Iterator[Sequence[int]]:
        return (batch for layer in self.plan for batch in batches(layer, j))

    def used(self) -> Iterator[int]:
        return chain.from_iterable(used_stretches(self.plan, self.k))

    def fill(self, out: "Labels", start: int) -> None:
        from equisum._listing.labels import fill

        out[max(self.plan[-1].band.top + 1 - start, 0) :] = NOBODY
        fill(out, self.plan, self.k, start)

    def parts(self) -> list[tuple[str, range]]:
        names = self._names() if self._names else map(shape_of, self.plan)
        stretches = (range(band_first(layer.band), layer.band.top + 1) for layer in self.plan)
        return list(zip(names, stretches, strict=True))

    def lists(self) -> list[list[int]]:
        if not self._is_bulk(MANY_LISTED):
            return super().lists()
        from equisum._listing.blocks import as_lists

        return as_lists(self.plan, range(self.k))

    def lines(self, subsets: range, separator: bytes, ending: bytes) -> Iterator[Chunk]:
        is_short = not subsets[_FEW:] and self.size(subsets.start) < _FEW**2
        if is_short or not self._is_bulk(MANY_PRINTED):
            yield from super().lines(subsets, separator, ending)
            return
        from equisum._listing import blocks, digits

        for rows, closes in blocks.blocks(self.plan, subsets):
            yield from digits.lines(rows, separator, ending if closes else separator)

    def rows(self) -> Iterator[Chunk]:
        if not self._is_bulk(MANY_PRINTED):
            return super().rows()
        from equisum._listing.table import rows

        return rows(self.fill, used_stretches(self.plan, self.k))

    def _is_bulk(self, many: int) -> bool:
        """NumPy pays off, and its integers hold every number used."""
        return self.placed >= many and self._largest <= _LARGEST_IN_BULK

    @cached_property
    def _largest(self) -> int:
        return max(each[-1] for each in used_stretches(self.plan, self.k) if each)
