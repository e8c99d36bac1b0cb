"""What every backing answers. The bulk answers here are the plain way, which some can better."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from equisum._listing import text
from equisum._listing.text import Chunk, Punctuation

if TYPE_CHECKING:
    from equisum._listing.labels import Labels


class Backing(ABC):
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
    def members(self, j: int) -> Iterator[int]:
        """All of them, ascending."""

    @abstractmethod
    def used(self) -> Iterator[int]:
        """The numbers of all subsets, ascending."""

    @abstractmethod
    def fill(self, out: "Labels", start: int) -> None:
        """Write the owner of start + i, or NOBODY, to each out[i]."""

    @abstractmethod
    def has_labels(self, labels: "Labels", start: int) -> bool:
        """The postcondition of `fill`, which takes in every label."""

    @abstractmethod
    def parts(self) -> list[tuple[str, range]]:
        """Stretches that were each placed by one rule, the lowest first, with the rule's name."""

    def members_at(self, j: int, ranks: Iterable[int]) -> Iterator[int]:
        """The members of those ranks."""
        return map(partial(self.member, j), ranks)

    def totals(self) -> Iterator[int]:
        """The sum of each subset."""
        return map(self.total, range(self.k))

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

    def line(self, j: int, marks: Punctuation) -> Iterator[Chunk]:
        """Subset j as a line."""
        return text.line(self.members(j), marks)

    def lines(self, subsets: range, marks: Punctuation) -> Iterator[Chunk]:
        """A line for each of those subsets."""
        for j in subsets:
            yield from self.line(j, marks)

    def rows(self) -> Iterator[Chunk]:
        """A line `element,subset` for each number used, with subsets counted from 1."""
        return text.rows((x, self.owner(x)) for x in self.used())
