"""Judges one reading against a goal and against what the file states."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from equisum._answers.goal import Goal
from equisum._answers.reading import Reading
from equisum._calls.check import misplaced
from equisum._inputs import brief, counted


class Judgement(NamedTuple):
    """The n that was judged by, the subsets' sums, and the faults."""

    n: int
    sums: Sequence[int]
    faults: list[str]

    def lines(self, goal: Goal) -> list[str]:
        """The verdict in words."""
        pool = goal.pool_name(self.n) if goal.numbers or self.faults else f"1..{self.n}"
        if not self.faults:
            least, most, k = min(self.sums), max(self.sums), counted(len(self.sums), "subset")
            sums = f"sum {most}" if least == most else f"sums {least} to {most}"
            verb = "in" if goal.uses_all else "holds"
            return [f"ok: {pool} {verb} {k} of {sums}{goal.quality()}"]
        what = f"partition of {pool} into" if goal.uses_all else f"choice from {pool} of"
        sums = "sums" if goal.kind in ("balanced", "prescribed") else "equal sum"
        k = counted(goal.k or len(self.sums), "subset")
        return [f"not a {what} {k} of {sums}{goal.quality()}:", *(f"  {x}" for x in self.faults)]


def judge(reading: Reading, goal: Goal) -> Judgement:
    """There must be a subset."""
    subsets = reading.subsets
    if goal.zero == "shifted" and reading.count is None:
        subsets = [[x + 1 for x in subset] for subset in subsets]
    n, sizes = _n_of(reading, subsets, goal), list(map(len, subsets))
    if goal.zero == "allowed" and sum(subset.count(0) for subset in subsets) == 1:
        subsets = [[x for x in subset if x] for subset in subsets]
    faults = [
        *misplaced(goal.pool(n), goal.pool_name(n), subsets, reading.name, goal.uses_all),
        *goal.faults(n, judged := list(map(sum, subsets)), sizes, reading.name),
        *islice(_false_statements(reading, goal, n), 5),
    ]
    return Judgement(n, judged, faults)


def _n_of(reading: Reading, subsets: list[list[int]], goal: Goal) -> int:
    """Unless it is given: the n that leaves the fewest numbers missing or outside 1..n."""
    if given := goal.n or (goal.numbers and goal.numbers[-1][-1]) or reading.count:
        return given
    count, largest = sum(map(len, subsets)), max(chain.from_iterable(subsets), default=1)
    if count == largest or not goal.uses_all:
        return max(largest, 1)
    present = sorted({x for x in chain.from_iterable(subsets) if x >= 1}) or [1]
    return max((2 * inside - x, x) for inside, x in enumerate(present, 1))[1]


def _false_statements(reading: Reading, goal: Goal, n: int) -> Iterator[str]:
    """A stated sum, size or count is checked against the numbers as they are written."""
    sums, sizes = list(map(sum, reading.subsets)), list(map(len, reading.subsets))
    k, total = len(sums), sum(sums)
    t = [sums[0]] if min(sums) == max(sums) else []
    true = {"n": [n, n - (goal.zero == "shifted")], "k": [k], "t": t, "any": [n, k, *t]}
    true |= {"total": [total, *t, *sums[-1:]], "count": [n, k, sum(sizes), *sizes[-1:]]}
    for kind, value, j in reading.stated:
        actual, what = true.get(kind, []), f"the file states ({kind})"
        if j is not None and j < k:
            actual = {"sum": [sums[j]], "size": [sizes[j]], "either": [sums[j], sizes[j]]}[kind]
            what = f"{reading.name(j)} is said to have {'a size' if kind == 'size' else 'a sum'} of"
        elif kind in ("n", "k", "t"):
            what = f'the file says "{kind}":'
        if value not in actual:
            truth = f"not {brief(actual[0])}" if actual else "which is not so"
            yield f"{what} {brief(value)}, {truth}"
