"""A first deal of 1..n, for 2k < n < 4k, in which each of the best k leads a subset.

The subsets that must have the smaller sum get a leader that is 1 too high. All then aim at one sum,
and the leaders are n − k + 1..n + 1 with one left out.
"""

from heapq import heapify, heappop, heapreplace
from random import Random

from equisum._support.progress import report
from equisum_spec.instance import triangle

_STEPS_TRIED = 8
_BETWEEN_REPORTS = 1 << 14


class Deal:
    """Subset j has `leaders[j]` and the numbers x with `home[x] == j`, and is `lack[j]` short."""

    def __init__(self, n: int, k: int, rng: Random) -> None:
        share, larger = divmod(triangle(n), k)
        self.followers, self.unused = n - k, n - k + 1 + larger
        self.leaders = [x for x in range(n + 1, n - k, -1) if x != self.unused]
        self.lack = [share + 1 - x for x in self.leaders]
        self.home = [-1] * (self.followers + 1)
        self._size, self._longer = divmod(n - k, k)
        if self._size == 1:
            self._meet_needs(share + 1 - self.unused, rng)
        self._fill_up(rng)

    def _meet_needs(self, spare: int, rng: Random) -> None:
        """A need takes its own number. If that is gone, it takes a lower one and a small step.

        No subset needs the number `spare`, so a chain of such steps should end there.
        """
        home, lack, highest = self.home, self.lack, self.followers
        steps, shorter = list(range(1, min(lack[0], highest))), len(lack) - self._longer
        rng.shuffle(steps)
        for j in reversed(range(len(lack))):
            if j % _BETWEEN_REPORTS == 0:
                report(f"placing: {j:,} subsets to go")
            need = lack[j]
            if need <= highest and home[need] < 0:
                if shorter:
                    home[need], lack[j], shorter = j, 0, shorter - 1
                continue
            while steps and home[steps[-1]] >= 0:
                steps.pop()
            closing = [need - spare] if 0 < need - spare < lack[0] else []
            for step in (*closing, *steps[: -_STEPS_TRIED - 1 : -1]) if self._longer else ():
                low = need - step
                if 0 < min(low, step) < max(low, step) <= highest and home[low] == home[step] < 0:
                    home[low], home[step], lack[j] = j, j, 0
                    self._longer -= 1
                    break

    def _fill_up(self, rng: Random) -> None:
        """Each number, from the top, goes to the subset that lacks most for each empty place."""
        home, lack = self.home, self.lack
        waiting, reach = [j for j, need in enumerate(lack) if need], self._size * self.followers
        forced = min(sum(lack[j] > reach for j in waiting), self._longer)
        free = len(waiting) - forced
        empty = [self._size] * len(lack)
        for j in waiting[free:] + rng.sample(waiting[:free], self._longer - forced):
            empty[j] += 1
        # One integer sorts far faster than a pair: it holds the urgency, and then the subset.
        k = len(lack)
        queue = [-(6 * lack[j] // empty[j]) * k + j for j in waiting]
        heapify(queue)
        for x in (each for each in range(self.followers, 0, -1) if home[each] < 0):
            if x % _BETWEEN_REPORTS == 0:
                report(f"placing: {x:,} numbers to go")
            j = home[x] = queue[0] % k
            lack[j] -= x
            empty[j] -= 1
            if empty[j]:
                heapreplace(queue, -(6 * lack[j] // empty[j]) * k + j)
            else:
                heappop(queue)
