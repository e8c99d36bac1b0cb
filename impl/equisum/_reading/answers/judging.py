"""Judges one reading against a goal and against what the file states."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from equisum._api.calls.check import UNEXPLAINED, misplaced
from equisum._reading.answers.goal import Goal
from equisum._reading.answers.reading import Reading
from equisum._support.inputs import brief, counted


class Judgement(NamedTuple):
    """The n that was judged by, the subsets' sums, and the faults."""

    n: int
    sums: Sequence[int]
    faults: list[str]

    def lines(self, goal: Goal) -> list[str]:
        """The verdict in words."""
        if self.faults:
            return [self._denial(goal), *(f"  {each}" for each in self.faults)]
        pool = goal.pool_name(self.n) if goal.numbers else f"1..{self.n}"
        least, most, k = min(self.sums), max(self.sums), counted(len(self.sums), "subset")
        sums = f"sum {most}" if least == most else f"sums {least} to {most}"
        verb = "in" if goal.uses_all else "holds"
        return [f"ok: {pool} {verb} {k} of {sums}{goal.quality()}"]

    def _denial(self, goal: Goal) -> str:
        pool = goal.pool_name(self.n)
        what = f"partition of {pool} into" if goal.uses_all else f"choice from {pool} of"
        sums = "sums" if goal.kind in ("balanced", "prescribed") else "equal sum"
        k = counted(goal.k or len(self.sums), "subset")
        return f"not a {what} {k} of {sums}{goal.quality()}:"


class CheckReport(NamedTuple):
    """The lines for stdout and those for stderr. `subsets` may be empty unless it was asked for."""

    holds: bool
    lines: list[str]
    told: list[str]
    subsets: list[list[int]]


def is_right(reading: Reading, goal: Goal) -> bool:
    """As `judge` would find, but quickly, since it words no fault."""
    n, subsets, sizes = _as_meant(reading, goal)
    if not goal.allows_figures(n, list(map(sum, subsets)), sizes):
        return False
    return goal.allows_numbers(n, subsets) and not any(_false_statements(reading, goal, n))


def _as_meant(reading: Reading, goal: Goal) -> tuple[int, list[list[int]], list[int]]:
    """n, the subsets as numbers from 1, and their sizes."""
    subsets = reading.subsets
    if goal.zero == "shifted" and reading.count is None:
        subsets = [[x + 1 for x in subset] for subset in subsets]
    n, sizes = _n_of(reading, subsets, goal), list(map(len, subsets))
    if goal.zero == "allowed" and sum(subset.count(0) for subset in subsets) == 1:
        subsets = [[x for x in subset if x] for subset in subsets]
    return n, subsets, sizes


def judge(reading: Reading, goal: Goal) -> Judgement:
    """The spec gives the verdict on a reading, which must hold a subset. The faults word it."""
    n, subsets, sizes = _as_meant(reading, goal)
    sums, faults = list(map(sum, subsets)), list[str]()
    if not (goal.allows_numbers(n, subsets) and goal.allows_figures(n, sums, sizes)):
        faults = [
            *misplaced(goal.pool(n), goal.pool_name(n), subsets, reading.name, goal.uses_all),
            *goal.faults(n, sums, sizes, reading.name),
        ] or [UNEXPLAINED]
    return Judgement(n, sums, [*faults, *islice(_false_statements(reading, goal, n), 5)])


def _n_of(reading: Reading, subsets: list[list[int]], goal: Goal) -> int:
    """Unless it is given: the n that leaves the fewest numbers missing or outside 1..n."""
    if given := goal.n or (goal.numbers and goal.numbers[-1][-1]) or reading.count:
        return given
    count, largest = sum(map(len, subsets)), max(chain.from_iterable(subsets), default=1)
    if not goal.uses_all:
        # Any n that holds the members will do, so the one that the file states is true.
        return max(largest, 1, *(value for kind, value, _ in reading.stated if kind == "n"))
    if count == largest:
        return largest
    present = sorted({x for x in chain.from_iterable(subsets) if x >= 1}) or [1]
    return max((2 * inside - x, x) for inside, x in enumerate(present, 1))[1]


def _false_statements(reading: Reading, goal: Goal, n: int) -> Iterator[str]:
    """A stated sum, size or count is checked against the numbers as they are written."""
    if not reading.stated:
        return
    sums, sizes = list(map(sum, reading.subsets)), list(map(len, reading.subsets))
    of_the_whole = _true_figures(sums, sizes, goal, n)
    for kind, value, j in reading.stated:
        actual, what = of_the_whole.get(kind, []), f"the file states ({kind})"
        if j is not None and j < len(sums):
            actual = {"sum": [sums[j]], "size": [sizes[j]], "either": [sums[j], sizes[j]]}[kind]
            what = f"{reading.name(j)} is said to have {'a size' if kind == 'size' else 'a sum'} of"
        elif kind in ("n", "k", "t"):
            what = f'the file says "{kind}":'
        if value not in actual:
            truth = f"not {brief(actual[0])}" if actual else "which is not so"
            yield f"{what} {brief(value)}, {truth}"


def _true_figures(sums: list[int], sizes: list[int], goal: Goal, n: int) -> dict[str, list[int]]:
    """For each word by which a file can state a figure of the whole, the values that are true."""
    k = len(sums)
    t = [sums[0]] if min(sums) == max(sums) else []
    return {
        "n": [n, n - 1 if goal.zero == "shifted" else n],
        "k": [k],
        "t": t,
        "any": [n, k, *t],
        "total": [sum(sums), *t, sums[-1]],
        "count": [n, k, sum(sizes), sizes[-1]],
    }
