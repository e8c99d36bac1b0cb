"""A random walk over full assignments that passes errors along until they meet and cancel."""

from collections.abc import Sequence
from math import gcd
from random import Random
from typing import TypeVar

_Option = TypeVar("_Option")
_MEMBERS_TRIED = 8


class Mender:
    """Bags of numbers, each aimed at one of the sums. A bag's error is its sum minus its aim."""

    def __init__(self, n: int, sums: Sequence[int], bags: list[list[int]], chance: Random) -> None:
        self._n, self._sums, self._bags, self._chance = n, sums, bags, chance
        self._aim = list(range(len(sums)))
        self._error = [sum(bag) - target for bag, target in zip(bags, sums, strict=True)]
        self._wrong = [b for b, error in enumerate(self._error) if error]
        self._place = {b: place for place, b in enumerate(self._wrong)}
        # One short or one huge sum should not hide a pattern in the rest.
        inner = sorted(sums)[1:-1]
        self._stride = gcd(*(each - inner[0] for each in inner)) or 1
        self._holder = [0] * (n + 1)
        for b, bag in enumerate(bags if self._wrong else ()):
            for x in bag:
                self._holder[x] = b

    @property
    def wrong(self) -> int:
        """How many bags miss their aim."""
        return len(self._wrong)

    def subsets(self) -> list[list[int]]:
        """The bags in the order of the sums."""
        ordered = self._bags.copy()
        for bag, j in zip(self._bags, self._aim, strict=True):
            ordered[j] = bag
        return ordered

    def step(self) -> None:
        """Work on two wrong bags. The errors total 0, so there are never fewer."""
        a, b = self._pick(self._wrong), self._pick(self._wrong)
        if self._pass_error_on(a, b):
            return
        if a != b:
            self._narrow(a, b)
        if self._error[a]:
            self._shake(a)

    def _pass_error_on(self, a: int, b: int) -> bool:
        """Put bag a right by one swap, y for y − error, best with a bag that is wrong already."""
        bag, error = self._bags[a], self._error[a]
        tried = bag if len(bag) <= _MEMBERS_TRIED else self._chance.sample(bag, _MEMBERS_TRIED)
        swaps = [
            (y, y - error, self._holder[y - error] if y != error else b)
            for y in (0, *tried)
            if 0 <= y - error <= self._n
        ]
        swaps = [swap for swap in swaps if swap[2] != a]
        best = [swap for swap in swaps if self._error[swap[2]]]
        if not best and swaps:
            swap = self._pick(swaps)
            # An error that passes to a pair tends to stay trapped among the pairs.
            if len(self._bags[swap[2]]) > 2:
                best = [swap]
        if best:
            self._swap(a, *best[0])
        return bool(best)

    def _narrow(self, a: int, b: int) -> None:
        """Move two errors towards each other, by trading members or aims."""
        y, z = self._pick([0, *self._bags[a][-_MEMBERS_TRIED:]]), self._pick(self._bags[b] or [0])
        gap = self._error[a] - self._error[b]
        opposed = self._error[a] * self._error[b] < 0
        gain = self._gain_in_step(a, b, y - z)
        if gain > 0 or (gain == 0 and opposed and 0 < (y - z) * gap < gap * gap):
            self._swap(a, y, z, b)
            return
        # A small overshoot keeps the walk alive without letting an error run away.
        change = self._target(b) - self._target(a)
        if (
            opposed
            and change * gap > 0
            and abs(change) < max(abs(gap), self._n // 2)
            and self._gain_in_step(a, b, change) >= 0
        ):
            self._trade_aims(a, b)

    def _gain_in_step(self, a: int, b: int, moved: int) -> int:
        """Trading aims changes errors by multiples of the stride, so only those can reach 0."""
        first, second, stride = self._error[a], self._error[b], self._stride
        before = (first % stride == 0) + (second % stride == 0)
        return ((first - moved) % stride == 0) + ((second + moved) % stride == 0) - before

    def _shake(self, a: int) -> None:
        """Meet a's aim with some members and a number from elsewhere, and adopt that bag's aim.

        The error stays, but the members and the aim change, which opens new swaps.
        """
        bag, partner = self._bags[a], self._target(a)
        kept: list[int] = []
        for _ in range(min(len(bag), _MEMBERS_TRIED)):
            if (y := self._pick(bag)) not in kept:
                kept.append(y)
                partner -= y
            if partner <= self._n:
                break
        if not 1 <= partner <= self._n or (b := self._holder[partner]) == a:
            return
        if len(self._bags[b]) > _MEMBERS_TRIED:
            return
        for x in [x for x in self._bags[b] if x != partner]:
            self._move(x, b, a)
        for y in kept:
            self._move(y, a, b)
        self._trade_aims(a, b)

    def _target(self, b: int) -> int:
        return self._sums[self._aim[b]]

    def _pick(self, options: Sequence[_Option]) -> _Option:
        return options[int(self._chance.random() * len(options))]

    def _swap(self, a: int, y: int, z: int, b: int) -> None:
        self._move(y, a, b)
        self._move(z, b, a)

    def _move(self, x: int, source: int, destination: int) -> None:
        """0 stands for no number."""
        if x:
            self._bags[source].remove(x)
            self._bags[destination].append(x)
            self._holder[x] = destination
            self._add_error(source, -x)
            self._add_error(destination, x)

    def _trade_aims(self, a: int, b: int) -> None:
        change = self._target(a) - self._target(b)
        self._aim[a], self._aim[b] = self._aim[b], self._aim[a]
        self._add_error(a, change)
        self._add_error(b, -change)

    def _add_error(self, b: int, change: int) -> None:
        self._error[b] += change
        if self._error[b] and b not in self._place:
            self._place[b] = len(self._wrong)
            self._wrong.append(b)
        elif not self._error[b] and b in self._place:
            place, last = self._place.pop(b), self._wrong.pop()
            if last != b:
                self._wrong[place], self._place[last] = last, place
