"""Puts the sums of a deal right by passing errors from subset to subset.

A subset that is e too high gives x for x − e, and the error moves on. Leaders swap with leaders
alone. Each error grows a tree of the places that it could reach, and only when two trees touch are
their swaps made. Trees touch after about √k steps, where two walks would need k.
"""

from array import array
from collections import deque
from math import isqrt
from random import Random

from equisum._search.clock import Clock
from equisum._search.leading import Deal
from equisum._search.local_search import LocalSearch
from equisum._support.progress import report

_NONE = -1
_PASSES_WITHOUT_GAIN = 30
_BETWEEN_REPORTS = 1 << 12


class Passer(LocalSearch):
    """Flat arrays, since a million lists would not fit the processor's cache."""

    def __init__(self, deal: Deal, rng: Random) -> None:
        self._rng, self._followers, k = rng, deal.followers, len(deal.leaders)
        self._over = array("q", (-each for each in deal.lack))
        # Subset j has the slots from 4j on, its leader in the first. An empty slot holds 0.
        self._number, self._slot = array("i", [0]) * (4 * k), array("i", [_NONE])
        self._slot *= deal.followers + k + 2
        filled = bytearray([1]) * k
        for j, x in enumerate(deal.leaders):
            self._number[4 * j], self._slot[x] = x, 4 * j
        for x, j in enumerate(deal.home[1:], 1):
            self._number[4 * j + filled[j]], self._slot[x] = x, 4 * j + filled[j]
            filled[j] += 1
        # The tree that reached each subset, and by which number. A tree that is done has error 0.
        self._tree, self._via = array("i", [0]) * k, array("i", [0]) * k
        self._errors, self._roots = array("q", [0]), array("i", [0])
        self._queue: deque[int] = deque()
        # Errors of one sign may join, so that they do not block each other. But a large error runs
        # out of numbers to swap with, so they must stay small, and smaller when the search stalls.
        self._largest = min((deal.followers - k) // 4, k // 4, 32 * isqrt(k))
        self._wrong = [j for j, over in enumerate(self._over) if over]

    def subsets(self) -> list[list[int]] | None:
        """Each with its leader first, or None if the search stalls."""
        if not self.run(_PASSES_WITHOUT_GAIN, Clock()):
            return None
        return [self._members(j) for j in range(len(self._over))]

    def _members(self, j: int) -> list[int]:
        return [x for x in self._number[4 * j : 4 * j + 4] if x]

    def _wrong_count(self) -> int:
        return len(self._wrong)

    def _exchange(self, idle: int) -> int:
        """One pass: grow a tree from each wrong subset, and then shake those that met no other."""
        first = len(self._errors)
        for j in self._wrong:
            self._plant(j)
        self._grow(len(self._wrong), self._largest >> idle % 6)
        trees = range(first, len(self._errors))
        self._wrong = self._shake([each for each in trees if self._errors[each]])
        return 1

    def _plant(self, j: int) -> None:
        self._tree[j], self._via[j] = len(self._errors), 0
        self._queue.extend((j, len(self._errors)))
        self._errors.append(self._over[j])
        self._roots.append(j)

    def _grow(self, wrong: int, largest: int) -> None:
        """Breadth first, until each tree has met another or can grow no more.

        This is the hot loop, so it keeps all in local names and calls nothing that it need not.
        """
        number, slot, tree, via = self._number, self._slot, self._tree, self._via
        errors = self._errors
        queue, followers, stop = self._queue, self._followers, len(self._slot)
        take, put = queue.popleft, queue.append
        while queue:
            j, own = take(), take()
            if not (error := errors[own]):
                continue
            came = via[j]
            for x in number[4 * j : 4 * j + 4]:
                y = x - error
                if not x or x == came or not 0 < y < stop or (x > followers) != (y > followers):
                    continue
                if (next_one := slot[y] >> 2) == _NONE:
                    continue
                other = tree[next_one]
                if not (met := errors[other]):
                    tree[next_one], via[next_one] = own, y
                    put(next_one)
                    put(own)
                elif other == own or via[next_one] == y:
                    continue
                elif error * met < 0 or abs(error + met) <= largest:
                    self._join(j, y, next_one, own, other)
                    wrong -= 1 + (error == -met)
                    if wrong % _BETWEEN_REPORTS < 2:
                        report(f"searching: {wrong:,} sums to correct")
                    break

    def _join(self, j: int, y: int, meeting: int, own: int, other: int) -> None:
        """Bring both errors to the subset where their trees touch."""
        slot, via, errors = self._slot, self._via, self._errors
        swaps = [(y + errors[own], y)]
        for place, error in ((j, errors[own]), (meeting, errors[other])):
            while came := via[place]:
                swaps.append((came + error, came))
                place = slot[came + error] >> 2
        for each in swaps:
            self._swap(*each)
        errors[own] = errors[other] = 0
        if self._over[meeting]:
            self._plant(meeting)

    def _shake(self, trees: list[int]) -> list[int]:
        """Move a random part of each error that found no other. Gives the wrong subsets."""
        touched = set()
        for each in trees:
            j, error, self._errors[each] = self._roots[each], self._errors[each], 0
            x = self._rng.choice(self._members(j))
            y = x - self._rng.randint(1, abs(error) + 1) * (1 if error > 0 else -1)
            y = self._nearest_peer(x, y)
            touched.add(j)
            if self._slot[y] != _NONE:
                touched.add(self._slot[y] >> 2)
                self._swap(x, y)
        return [j for j in sorted(touched) if self._over[j]]

    def _nearest_peer(self, x: int, y: int) -> int:
        """The number nearest to y that is a leader if x is one, and a follower if x is one."""
        if x > self._followers:
            return min(max(y, self._followers + 1), len(self._slot) - 1)
        return min(max(y, 1), self._followers)

    def _swap(self, x: int, y: int) -> None:
        a, b = self._slot[x], self._slot[y]
        self._number[a], self._number[b], self._slot[x], self._slot[y] = y, x, b, a
        self._over[a >> 2] += y - x
        self._over[b >> 2] += x - y
