"""The numbers on offer."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from math import gcd

from equisum._support.inputs import brief, length_of


def first_where(holds: Callable[[int], bool], low: int, high: int) -> int:
    """The first of low..high − 1 from which on the test holds, else `high`, at any size."""
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle + 1, high)
    return low


class Pool:
    """Distinct positive numbers, ascending. Evenly spaced ones are kept as a range."""

    def __init__(self, numbers: Sequence[int]) -> None:
        if isinstance(numbers, range):
            self.count, self.step = length_of(numbers), numbers.step
        else:
            self.count, self.step = len(numbers), gcd(*(b - a for a, b in pairwise(numbers))) or 1
        self.first, self.last = numbers[0], numbers[-1]
        self.is_even = self.last - self.first == self.step * (self.count - 1)
        self.numbers = range(self.first, self.last + 1, self.step) if self.is_even else numbers
        self.total = self.smallest(self.count)

    def __str__(self) -> str:
        if self.is_even and self.step == 1:
            return f"{brief(self.first)}..{brief(self.last)}"
        return f"the set of {brief(self.count)} numbers"

    def __contains__(self, x: object) -> bool:
        return x in (self.numbers if self.is_even else self._set)

    @property
    def is_from_one(self) -> bool:
        """Whether this is 1..n."""
        return self.last == self.count

    @cached_property
    def _set(self) -> frozenset[int]:
        return frozenset(self.numbers)

    @cached_property
    def _totals(self) -> list[int]:
        return [0, *accumulate(self.numbers)]

    def smallest(self, count: int) -> int:
        """The sum of that many of the smallest."""
        if self.is_even:
            return count * self.first + self.step * count * (count - 1) // 2
        return self._totals[count]

    def largest(self, count: int) -> int:
        """The sum of that many of the largest."""
        return self.total - self.smallest(self.count - count)

    def count_up_to(self, x: int) -> int:
        """How many are x or less."""
        if self.is_even:
            return min(max((x - self.first) // self.step + 1, 0), self.count)
        return bisect_right(self.numbers, x)

    def sizes_for(self, target: int) -> range:
        """The sizes at which the smallest numbers do not exceed a sum, and the largest reach it."""
        stop = self.count + 1
        low = first_where(lambda size: self.largest(size) >= target, 0, stop)
        return range(low, first_where(lambda size: self.smallest(size) > target, 0, stop))
