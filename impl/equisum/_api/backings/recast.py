"""A backing with its subsets in another order, or with other numbers."""

from collections.abc import Iterator, Sequence
from itertools import chain, groupby
from typing import TYPE_CHECKING

from equisum._api.backings.backing import Backing
from equisum._api.backings.planned import Planned
from equisum._core.lookups import NOBODY
from equisum._listing.text import Chunk, Punctuation
from equisum._support.contracts import ensure
from equisum._support.inputs import length_of

if TYPE_CHECKING:
    from equisum._listing.labels import Labels


class Reordered(Backing):
    """Subset i of the inner backing becomes subset `places[i]`."""

    def __init__(self, inner: Backing, places: Sequence[int]) -> None:
        self._inner, self.k, self.placed = inner, inner.k, inner.placed
        # The extra entry is the one that NOBODY, as an index, finds.
        self._places = [*places, NOBODY]
        self._origins = sorted(range(self.k), key=self._places.__getitem__)

    def owner(self, x: int) -> int:
        return self._places[self._inner.owner(x)]

    def size(self, j: int) -> int:
        return self._inner.size(self._origins[j])

    def total(self, j: int) -> int:
        return self._inner.total(self._origins[j])

    def member(self, j: int, rank: int) -> int:
        return self._inner.member(self._origins[j], rank)

    def members(self, j: int) -> Iterator[int]:
        return self._inner.members(self._origins[j])

    def totals(self) -> Iterator[int]:
        return map(list(self._inner.totals()).__getitem__, self._origins)

    def used(self) -> Iterator[int]:
        return self._inner.used()

    def fill(self, out: "Labels", start: int) -> None:
        import numpy as np

        self._inner.fill(out, start)
        out[:] = np.array(self._places, out.dtype)[out]

    def has_labels(self, labels: "Labels", start: int) -> bool:
        import numpy as np

        are_owners = len(labels) == 0 or (labels.min() >= NOBODY and labels.max() < self.k)
        origins = np.array([*self._origins, NOBODY], labels.dtype)
        return bool(are_owners) and self._inner.has_labels(origins[labels], start)

    def parts(self) -> list[tuple[str, range]]:
        return self._inner.parts()

    def lists(self) -> list[list[int]]:
        lists = self._inner.lists()
        return [lists[i] for i in self._origins]

    def lines(self, subsets: range, marks: Punctuation) -> Iterator[Chunk]:
        for run in _runs(self._origins[subsets.start : subsets.stop]):
            yield from self._inner.lines(run, marks)


@ensure(lambda subsets, result: list(chain.from_iterable(result)) == subsets, "the order is kept")
def _runs(subsets: list[int]) -> list[range]:
    """Consecutive subsets are printed together."""
    alike = groupby(enumerate(subsets), key=lambda each: each[1] - each[0])
    runs = ([j for _, j in run] for _, run in alike)
    return [range(run[0], run[-1] + 1) for run in runs]


class Spaced(Backing):
    """The numbers 1, 2, ... of a plan become the evenly spaced `numbers`."""

    @ensure(lambda self, numbers: self._numbers[1:] == numbers, "place 1 is the first number")
    def __init__(self, inner: Planned, numbers: range) -> None:
        self._inner, self.k, self.placed = inner, inner.k, inner.placed
        # One more number in front, at place 0, which no subset holds.
        self._numbers = range(numbers.start - numbers.step, numbers.stop, numbers.step)

    def owner(self, x: int) -> int:
        return self._inner.owner(self._numbers.index(x)) if x in self._numbers else NOBODY

    def size(self, j: int) -> int:
        return self._inner.size(j)

    def total(self, j: int) -> int:
        return self._numbers.start * self.size(j) + self._numbers.step * self._inner.total(j)

    def totals(self) -> Iterator[int]:
        return self._inner.of_each_subset(self.total)

    def member(self, j: int, rank: int) -> int:
        return self._numbers[self._inner.member(j, rank)]

    def members(self, j: int) -> Iterator[int]:
        return map(self._numbers.__getitem__, self._inner.members(j))

    def used(self) -> Iterator[int]:
        return map(self._numbers.__getitem__, self._inner.used())

    def fill(self, out: "Labels", start: int) -> None:
        zero, step = self._numbers.start, self._numbers.step
        place = max(-((zero - start) // step), 1)
        out[:] = NOBODY
        self._inner.fill(out[zero + step * place - start :: step], place)

    def has_labels(self, labels: "Labels", start: int) -> bool:
        import numpy as np

        first, step = self._numbers[1], self._numbers.step
        passed = length_of(range(first, start, step))
        on_offer = labels[first + passed * step - start :: step]
        owned = (np.count_nonzero(each != NOBODY) for each in (labels, on_offer))
        return len(set(owned)) == 1 and self._inner.has_labels(on_offer, passed + 1)

    def parts(self) -> list[tuple[str, range]]:
        return [(name, self._numbers[part.start : part.stop]) for name, part in self._inner.parts()]
