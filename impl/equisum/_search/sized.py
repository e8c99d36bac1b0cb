"""Searches for subsets whose sizes are fixed: a greedy deal, then swaps that pass errors along."""

from bisect import bisect_left
from collections.abc import Sequence
from heapq import heapify, heapreplace
from random import Random

from equisum._search.clock import Clock
from equisum._search.local_search import LocalSearch

_MEMBERS_TRIED = 6
_PARTIAL = 0.05
_LINKS = 200
_BETWEEN_TICKS = 1 << 12


def deal(
    numbers: Sequence[int], sums: Sequence[int], sizes: Sequence[int], clock: Clock
) -> list[list[int]]:
    """Each number, from the top, goes to the subset that lacks most for each empty place."""
    bags: list[list[int]] = [[] for _ in sums]
    lack = list(sums)
    queue = [(-(lack[j] << 8) // size, j) for j, size in enumerate(sizes)]
    heapify(queue)
    never = (sum(sums) + sum(numbers)) << 8
    for placed, x in enumerate(reversed(numbers)):
        if placed % _BETWEEN_TICKS == 0:
            clock.tick(f"placing: {100 * placed // len(numbers)}% of {len(numbers):,} numbers")
        j = queue[0][1]
        bags[j].append(x)
        lack[j] -= x
        empty = sizes[j] - len(bags[j])
        heapreplace(queue, (-(lack[j] << 8) // empty if empty else never, j))
    return bags


class Swapper(LocalSearch):
    """Bags of fixed sizes. Each must come to its sum."""

    def __init__(self, bags: list[list[int]], sums: Sequence[int], rng: Random) -> None:
        self.bags, self._random = bags, rng.random
        self._over = [sum(bag) - target for bag, target in zip(bags, sums, strict=True)]
        self._place = {x: (b, i) for b, bag in enumerate(bags) for i, x in enumerate(bag)}
        self._numbers = sorted(self._place)
        self._suspects = [b for b in range(len(bags)) if self._over[b]]
        self._wrong = len(self._suspects)

    def _wrong_count(self) -> int:
        return self._wrong

    def _exchange(self, idle: int) -> int:
        """Put a bag right at another's cost, and that one next, never by the swap just made."""
        suspects, random = self._suspects, self._random
        place = int(random() * len(suspects))
        suspects[place], suspects[-1] = suspects[-1], suspects[place]
        a, just_got, links = suspects.pop(), 0, 0
        while self._over[a] and links < _LINKS:
            links += 1
            x, y = self._choose(a, just_got)
            b = self._place[y][0]
            if b == a:
                continue
            was_wrong = bool(self._over[b])
            self._swap(x, y)
            self._wrong += bool(self._over[a]) + bool(self._over[b]) - 1 - was_wrong
            if self._over[a]:
                suspects.append(a)
            if was_wrong:
                return links
            a, just_got = b, x
        if self._over[a]:
            suspects.append(a)
        return links

    def _choose(self, a: int, just_got: int) -> tuple[int, int]:
        """A member, and the number to swap it for. An error is best passed to an opposite one."""
        bag, error, random = self.bags[a], self._over[a], self._random
        if len(bag) > _MEMBERS_TRIED:
            bag = [bag[int(random() * len(bag))] for _ in range(_MEMBERS_TRIED)]
        swaps = [(x, x - error) for x in bag if x != just_got and x - error in self._place]
        for x, y in swaps:
            if self._over[self._place[y][0]] * error < 0:
                return x, y
        if swaps and random() > _PARTIAL:
            return swaps[int(random() * len(swaps))]
        x = bag[int(random() * len(bag))]
        # A part of the error, rounded away from 0.
        part = -(-abs(error) * (1 + int(random() * 64)) // 64) * (1 if error > 0 else -1)
        nearest = bisect_left(self._numbers, x - part) - (part > 0 and x - part not in self._place)
        return x, self._numbers[min(max(nearest, 0), len(self._numbers) - 1)]

    def _swap(self, x: int, y: int) -> None:
        place = self._place
        (a, i), (b, j) = place[x], place[y]
        place[x], place[y] = place[y], place[x]
        self.bags[a][i], self.bags[b][j] = y, x
        self._over[a] += y - x
        self._over[b] += x - y
