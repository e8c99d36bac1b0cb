"""Reasons why sums cannot be met, each with the few lines that confirm it.

This imports nothing of the search. A bound that is wrong gives a witness that fails here.
"""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from math import gcd
from typing import NamedTuple, Protocol


def _count(numbers: range) -> int:
    return (numbers[-1] - numbers[0]) // numbers.step + 1 if numbers else 0


@dataclass(frozen=True)
class Request:
    """Disjoint subsets of the ascending `numbers`, with these sums and perhaps these sizes."""

    numbers: Sequence[int]
    sums: Sequence[int]
    sizes: Sequence[int] | None

    @cached_property
    def count(self) -> int:
        return _count(self.numbers) if isinstance(self.numbers, range) else len(self.numbers)

    @cached_property
    def _running_totals(self) -> list[int]:
        return [0, *accumulate(self.numbers)]

    def lowest(self, count: int) -> int:
        """The sum of that many of the smallest numbers."""
        if isinstance(self.numbers, range):
            return count * (self.numbers[0] + self.numbers[count - 1]) // 2
        return self._running_totals[count]

    def highest(self, count: int) -> int:
        """The sum of that many of the largest."""
        return self.lowest(self.count) - self.lowest(self.count - count)

    def are_alike(self, divisor: int) -> bool:
        """Whether all numbers leave one remainder."""
        some = self.numbers[:2] if isinstance(self.numbers, range) else self.numbers
        return len({x % divisor for x in some}) == 1

    @property
    def parts(self) -> list[int]:
        """The sums, and then that of the numbers which stay unused."""
        return [*self.sums, self.lowest(self.count) - sum(self.sums)]


class Witness(Protocol):
    def refutes(self, request: Request) -> bool: ...


class Refusal(NamedTuple):
    """The reason in words, and in a form that can be confirmed."""

    reason: str
    witness: Witness


class SmallSums(NamedTuple):
    """The sums up to a limit total more than the numbers up to it, which are all they can use."""

    limit: int

    def refutes(self, request: Request) -> bool:
        numbers = request.numbers
        if isinstance(numbers, range):
            usable = _count(range(numbers.start, min(self.limit + 1, numbers.stop), numbers.step))
        else:
            usable = bisect_right(numbers, self.limit)
        return sum(each for each in request.sums if each <= self.limit) > request.lowest(usable)


class GivenSizes(NamedTuple):
    """These subsets, by their indices, want more numbers than there are or an impossible total."""

    subsets: Sequence[int]

    def refutes(self, request: Request) -> bool:
        size = sum((request.sizes or ())[j] for j in set(self.subsets))
        total = sum(request.sums[j] for j in set(self.subsets))
        return size > request.count or not request.lowest(size) <= total <= request.highest(size)


class Remainder(NamedTuple):
    """All numbers leave one remainder, and some sum does not leave what its numbers would."""

    divisor: int

    def refutes(self, request: Request) -> bool:
        left = request.numbers[0] % self.divisor
        if not request.are_alike(self.divisor) or (left and not request.sizes):
            return False
        wanted = zip(request.sums, request.sizes or request.sums, strict=True)
        return any((total - size * left) % self.divisor for total, size in wanted)


class PossibleSizes(NamedTuple):
    """For the sum of each part, a range that holds every size it could have. No choice fits."""

    sizes: Mapping[int, range]

    def refutes(self, request: Request) -> bool:
        if not all(_misses_no_size(request, each, self.sizes[each]) for each in {*request.parts}):
            return False
        ranges = [self.sizes[total] for total in request.parts]
        if not all(ranges):
            return True
        if not sum(each[0] for each in ranges) <= request.count <= sum(each[-1] for each in ranges):
            return True
        return len(ranges) == 3 and all(
            ForcedNumber(choice).fails(request) for choice in _choices(request.count, *ranges)
        )


def _misses_no_size(request: Request, total: int, sizes: range) -> bool:
    """The size before the first is too small, the one after the last too large, and those between
    two leave a wrong remainder."""
    first, before = request.numbers[0], sizes.start - sizes.step
    after = sizes.start + _count(sizes) * sizes.step
    if sizes.step > 1:
        spacing = getattr(request.numbers, "step", 1)
        if sizes.step != spacing // gcd(first, spacing) or (sizes.start * first - total) % spacing:
            return False
    is_too_small = before < 0 or request.highest(min(before, request.count)) < total
    return is_too_small and (after > request.count or request.lowest(max(after, 0)) > total)


def _choices(count: int, firsts: range, seconds: range, thirds: range) -> Iterator[list[int]]:
    """Each three sizes that add up to the count."""

    def between(sizes: range, low: int, high: int) -> range:
        start = max(sizes.start, low + (sizes.start - low) % sizes.step)
        return range(start, min(sizes.stop, high + 1), sizes.step)

    for first in between(firsts, count - seconds[-1] - thirds[-1], count - seconds[0] - thirds[0]):
        for second in between(seconds, count - first - thirds[-1], count - first - thirds[0]):
            yield [first, second, count - first - second]


class ForcedNumber(NamedTuple):
    """With these sizes, one part is a single number. Without it, another part cannot be made."""

    sizes: Sequence[int]

    def refutes(self, request: Request) -> bool:
        given = list(request.sizes or ())
        return list(self.sizes) == [*given, request.count - sum(given)] and self.fails(request)

    def fails(self, request: Request) -> bool:
        parts = list(zip(self.sizes, request.parts, strict=True))
        return any(
            _is_out_of_reach(request, x, *other)
            for j, (size, x) in enumerate(parts)
            for other in parts[:j] + parts[j + 1 :]
            if size == 1
        )


def _is_out_of_reach(request: Request, x: int, size: int, total: int) -> bool:
    """Whether no `size` numbers other than x make the total. Between the least sum and the next
    there is none, nor between the greatest and the next."""
    numbers, rest = request.numbers, request.count - 1
    if x not in numbers or (size == 1 and total == x):
        return True
    place = numbers.index(x)

    def lowest(count: int) -> int:
        return request.lowest(count) if count <= place else request.lowest(count + 1) - x

    def is_too_low(size: int, total: int) -> bool:
        next_least = lowest(size - 1) + lowest(size + 1) - lowest(size) if 0 < size < rest else 0
        return total < lowest(size) or lowest(size) < total < next_least

    return is_too_low(size, total) or is_too_low(rest - size, lowest(rest) - total)
