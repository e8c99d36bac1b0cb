"""A constructed split: look-ups go to the core, and long listings to NumPy."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from itertools import chain, count, islice
from typing import TYPE_CHECKING

from equisum._api.backings.backing import Backing
from equisum._core.layers import Layer, layer_size
from equisum._core.lookups import member_of, owner_of, size_of, sum_of
from equisum._core.stretches import layer_ends
from equisum._listing.members import groups, members, used_stretches
from equisum._listing.text import Chunk, Punctuation

if TYPE_CHECKING:
    from equisum._listing.labels import Labels

# Below these counts, loading NumPy takes longer than the listing itself.
MANY_LISTED, MANY_PRINTED = 2000, 50_000
_LARGEST_IN_BULK = 10**18
# Nor does NumPy pay for a few short lines.
_FEW_LINES, _SHORT_LINE = 50, 2000


def shape_of(layer: Layer) -> str:
    """A name for the picture's legend."""
    if layer.order != "meander":
        return f"{layer.order} round"
    if layer.index_map.offset == layer.last * layer.index_map.scale and layer.band.rows == 1:
        return "left over"
    return "meander" if layer.band.rows > 1 else "pairs"


class Planned(Backing):
    """The first k subsets of a well-formed plan. `names` gives those of its layers."""

    def __init__(
        self, plan: list[Layer], k: int, names: Callable[[], Iterable[str]] | None = None
    ) -> None:
        self.plan, self.k, self._names = plan, k, names

    @cached_property
    def placed(self) -> int:  # type: ignore[override]
        # A plan keeps its unused numbers as one more subset.
        return self.plan[-1].band.top - size_of(self.plan, self.k)

    def owner(self, x: int) -> int:
        return owner_of(self.plan, self.k, x)

    def size(self, j: int) -> int:
        return size_of(self.plan, j)

    def total(self, j: int) -> int:
        return sum_of(self.plan, j)

    def member(self, j: int, rank: int) -> int:
        return member_of(self.plan, j, rank)

    def members(self, j: int) -> Iterator[int]:
        return members(self.plan, j)

    def members_at(self, j: int, ranks: Iterable[int]) -> Iterator[int]:
        giving = [layer for layer in self.plan if layer_size(layer, j)]
        return map(partial(member_of, giving, j), ranks)

    def totals(self) -> Iterator[int]:
        return self.of_each_subset(self.total)

    def of_each_subset(self, measure: Callable[[int], int]) -> Iterator[int]:
        """A size or a sum, for all k. Within a group it moves evenly, as the members do."""
        return chain.from_iterable(
            islice(count(measure(group[0]), measure(group[0] + 1) - measure(group[0])), len(group))
            for group in groups(self.plan, range(self.k))
        )

    def used(self) -> Iterator[int]:
        return chain.from_iterable(used_stretches(self.plan, self.k))

    def fill(self, out: "Labels", start: int) -> None:
        from equisum._listing.labels import fill

        fill(out, self.plan, self.k, start)

    def has_labels(self, labels: "Labels", start: int) -> bool:
        from equisum._listing.checks.labels import are_labels

        return are_labels(labels, self.plan, self.k, start)

    def parts(self) -> list[tuple[str, range]]:
        names = self._names() if self._names else map(shape_of, self.plan)
        return list(zip(names, (range(*layer_ends(layer)) for layer in self.plan), strict=True))

    def lists(self) -> list[list[int]]:
        if not self._is_bulk(MANY_LISTED):
            return super().lists()
        from equisum._listing.lists import as_lists

        return as_lists(self.plan, self.k)

    def line(self, j: int, marks: Punctuation) -> Iterator[Chunk]:
        if self.size(j) < _SHORT_LINE or not self._is_bulk(MANY_PRINTED):
            return super().line(j, marks)
        from equisum._listing import blocks, printing

        return printing.lines(
            blocks.pieces_of_subset(self.plan, j), self.plan, range(j, j + 1), marks
        )

    def lines(self, subsets: range, marks: Punctuation) -> Iterator[Chunk]:
        if not subsets[_FEW_LINES:] or not self._is_bulk(MANY_PRINTED):
            return super().lines(subsets, marks)
        from equisum._listing import blocks, printing

        return printing.lines(blocks.blocks(self.plan, subsets), self.plan, subsets, marks)

    def rows(self) -> Iterator[Chunk]:
        if not self._is_bulk(MANY_PRINTED):
            return super().rows()
        from equisum._listing.printing import rows

        return rows(self.plan, self.k)

    def _is_bulk(self, many: int) -> bool:
        """NumPy pays off, and its integers hold every number used."""
        return self.placed >= many and self._largest <= _LARGEST_IN_BULK

    @cached_property
    def _largest(self) -> int:
        return max(each[-1] for each in used_stretches(self.plan, self.k))
