"""Mends wrong sums by chains of exchanges, as in M. Hall's theorem on differences in a group.

A wrong subset is emptied into a pool and filled anew, but for one number. If another subset holds
that number, it gives it up, and is filled next from what the pool held before. So each link leaves
the same amount over, a chain cannot walk back along itself, and it ends within O(n) links. A
walk that picks each exchange at random needs about the square of that to go as far.
"""

from collections.abc import Sequence
from random import Random

from equisum._search.local_search import LocalSearch

_FREE = -1


class Mender(LocalSearch):
    """Bags of numbers, of which the open ones lack part of their sum. The pool holds the rest."""

    def __init__(self, sums: Sequence[int], bags: list[list[int]], rng: Random) -> None:
        self.bags, self._rng = bags, rng
        self._lack = [target - sum(bag) for bag, target in zip(bags, sums, strict=True)]
        self._open = [b for b, lack in enumerate(self._lack) if lack]
        self._holder = {x: b for b, bag in enumerate(bags if self._open else ()) for x in bag}
        self._largest = max(self._holder, default=0)
        # It may hold stale entries, which `_draw` drops.
        self._pool = [x for b in self._open for x in self._empty(b)]

    def _wrong_count(self) -> int:
        return len(self._open)

    def _exchange(self, idle: int) -> int:
        """Run one chain from an open bag, and say how many links it had."""
        lack, holder = self._lack, self._holder
        b = self._take(self._open)
        if not self._open:
            self._fill(b, [x for x in dict.fromkeys(self._pool) if holder[x] == _FREE])
            return 1
        ready, waiting = self._draw(lack[b])
        visited = set()
        while b not in visited:
            visited.add(b)
            wanted = lack[b] - sum(ready)
            giver = holder.get(wanted, b) if wanted else _FREE
            if giver == b or wanted in ready:
                break
            goes_on = giver != _FREE and lack[giver] == 0
            if giver != _FREE:
                self.bags[giver].remove(wanted)
                lack[giver] += wanted
            self._fill(b, [*ready, wanted] if wanted else ready)
            if not goes_on:
                self._pool += waiting
                return len(visited)
            b, ready, waiting = giver, waiting, self._empty(giver)
        self._open.append(b)
        self._pool += ready + waiting
        return len(visited)

    def _draw(self, lack: int) -> tuple[list[int], list[int]]:
        """Free numbers that just exceed the lack, in two parts. One more can complete the first."""
        drawn: dict[int, None] = {}
        total = 0
        while self._pool and total <= lack:
            x = self._take(self._pool)
            if self._holder[x] == _FREE and x not in drawn:
                drawn[x] = None
                total += x
        ready = list(drawn)
        waiting = [ready.pop()]
        left = lack - total + waiting[0]
        while len(ready) > 1 and left + ready[-1] <= self._largest and self._rng.random() < 0.5:
            left += ready[-1]
            waiting.append(ready.pop())
        return ready, waiting

    def _empty(self, b: int) -> list[int]:
        """Free the bag's numbers. Of a large bag, enough to make room for any two."""
        bag, freed = self.bags[b], []
        while bag and self._lack[b] < 2 * self._largest:
            freed.append(x := bag.pop())
            self._lack[b] += x
            self._holder[x] = _FREE
        return freed

    def _fill(self, b: int, numbers: list[int]) -> None:
        self.bags[b] += numbers
        self._lack[b] = 0
        for x in numbers:
            self._holder[x] = b

    def _take(self, items: list[int]) -> int:
        place = int(self._rng.random() * len(items))
        items[place], items[-1] = items[-1], items[place]
        return items.pop()
