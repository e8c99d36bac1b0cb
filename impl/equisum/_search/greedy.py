"""The first pass of the search. It places every number, and may leave a few sums wrong."""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from random import Random

from equisum._search.clock import Clock

_CANDIDATES_TRIED = 32
_BETWEEN_TICKS = 1 << 12


class _OpenTargets:
    """The subsets by what they still lack. The heaps keep stale entries until these surface."""

    def __init__(self, n: int, sums: Sequence[int]) -> None:
        self.lacking: dict[int, list[int]] = {}
        for j, target in enumerate(sums):
            self.lacking.setdefault(target, []).append(j)
        self.above_x = sorted(lack for lack in self.lacking if n < lack < 2 * n)
        self._negated = [-lack for lack in self.lacking]
        heapify(self._negated)

    def take(self, lack: int) -> int:
        j = self.lacking[lack].pop()
        if not self.lacking[lack]:
            del self.lacking[lack]
        return j

    def put(self, j: int, lack: int, x: int) -> None:
        if lack not in self.lacking:
            self.lacking[lack] = []
            heappush(self._negated, -lack)
            if x < lack < 2 * x:
                heappush(self.above_x, lack)
        self.lacking[lack].append(j)

    def largest(self) -> int:
        while -self._negated[0] not in self.lacking:
            heappop(self._negated)
        return -self._negated[0]

    def closed_by_pair(self, x: int, free: bytearray) -> int | None:
        """The smallest lack that x closes with a free number which no subset is waiting for."""
        passed: list[int] = []
        found = None
        while self.above_x and self.above_x[0] < 2 * x and len(passed) < _CANDIDATES_TRIED:
            lack = self.above_x[0]
            if lack in self.lacking:
                if free[lack - x] and lack - x not in self.lacking:
                    found = lack
                    break
                passed.append(lack)
            heappop(self.above_x)
        for lack in passed:
            heappush(self.above_x, lack)
        return found


def greedy(
    n: int, sums: Sequence[int], rng: Random, strays: float, clock: Clock
) -> list[list[int]]:
    """Place n down to 1: to close a subset alone, else with a partner, else in the emptiest."""
    subsets: list[list[int]] = [[] for _ in sums]
    targets = _OpenTargets(n, sums)
    free = bytearray([1]) * (n + 1)
    for x in range(n, 0, -1):
        if x % _BETWEEN_TICKS == 0:
            clock.tick(f"placing: {100 - 100 * x // n}% of {n:,} numbers")
        if free[x]:
            stray = strays and rng.random() < strays
            if stray:
                lack = rng.choice([each for each in targets.lacking if each >= x] or [0])
            else:
                lack = x if x in targets.lacking else targets.closed_by_pair(x, free) or 0
            paired = lack > x and not stray
            lack = lack or targets.largest()
            j = targets.take(lack)
            subsets[j].append(x)
            if paired:
                subsets[j].append(lack - x)
                free[lack - x] = 0
            elif lack != x:
                targets.put(j, lack - x, x)
        if x in targets.lacking:
            heappush(targets.above_x, x)
    return subsets
