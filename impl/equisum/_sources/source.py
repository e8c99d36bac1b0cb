"""What every source answers. The bulk answers here are the plain way, which some can better."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING

from equisum._listing import text
from equisum._listing.text import Chunk

if TYPE_CHECKING:
    from equisum._listing.labels import Labels


class Source(ABC):
    """k subsets that hold `placed` numbers in all. Indices and ranks arrive checked."""

    k: int
    placed: int

    @abstractmethod
    def owner(self, x: int) -> int:
        """The subset that holds the integer x, or NOBODY."""

    @abstractmethod
    def size(self, j: int) -> int:
        """How many numbers subset j holds."""

    @abstractmethod
    def total(self, j: int) -> int:
        """The sum of subset j."""

    @abstractmethod
    def member(self, j: int, rank: int) -> int:
        """The rank-th smallest of them."""

    @abstractmethod
    def batches(self, j: int) -> Iterator[Sequence[int]]:
        """All of them, ascending, some at a time."""

    @abstractmethod
    def used(self) -> Iterator[int]:
        """The numbers of all subsets, ascending."""

    @abstractmethod
    def fill(self, out: "Labels", start: int) -> None:
        """Write the owner of start + i, or NOBODY, to each out[i]."""

    @abstractmethod
    def parts(self) -> list[tuple[str, range]]:
        """Stretches that were each placed by one rule, the lowest first, with the rule's name."""

    def members(self, j: int) -> Iterator[int]:
        """The numbers of subset j one by one."""
        return chain.from_iterable(self.batches(j))

    def rank(self, j: int, x: int) -> int:
        """The rank of a member of subset j, by bisection."""
        low, high = 0, self.size(j)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self.member(j, middle) <= x else (low, middle)
        return low

    def lists(self) -> list[list[int]]:
        """Every subset."""
        return [list(self.members(j)) for j in range(self.k)]

    def lines(self, subsets: range, separator: bytes, ending: bytes) -> Iterator[Chunk]:
        """A line for each of those subsets."""
        for j in subsets:
            yield from text.line(self.members(j), separator, ending)

    def rows(self) -> Iterator[Chunk]:
        """A line `element,subset` for each number used, with subsets counted from 1."""
        return text.pairs((x, self.owner(x) + 1) for x in self.used())
