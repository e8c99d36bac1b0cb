"""Judges one reading against a goal and against what the file states."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from equisum._calls.check import misplaced
from equisum._inputs import brief
from equisum._reading.goal import Goal
from equisum._reading.layouts import Reading


class Judgement(NamedTuple):
    """The n that was judged by, the subsets' sums, and the faults."""

    n: int
    sums: Sequence[int]
    faults: list[str]


def judge(reading: Reading, goal: Goal) -> Judgement:
    """There must be a subset."""
    subsets = reading.subsets
    if goal.zero == "shifted" and reading.count is None:
        subsets = [[x + 1 for x in subset] for subset in subsets]
    sums, sizes = list(map(sum, reading.subsets)), list(map(len, subsets))
    n = _n_of(reading, subsets, goal)
    if goal.zero == "allowed" and sum(subset.count(0) for subset in subsets) == 1:
        subsets = [[x for x in subset if x] for subset in subsets]
    faults = [
        *misplaced(goal.pool(n), goal.pool_name(n), subsets, reading.name, goal.uses_all),
        *goal.faults(n, judged := list(map(sum, subsets)), sizes, reading.name),
        *false_statements(reading, n - (goal.zero == "shifted"), n, sums, sizes),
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


def false_statements(
    reading: Reading, largest: int, n: int, sums: Sequence[int], sizes: Sequence[int]
) -> Iterator[str]:
    """A stated sum, size or count is checked against the numbers as they are written."""
    k, total = len(sums), sum(sums)
    t = [sums[0]] if min(sums) == max(sums) else []
    true = {
        "n": [n, largest],
        "k": [k],
        "t": t,
        "any": [n, k, *t],
        "total": [total, *t, *sums[-1:]],
    }
    true["count"] = [n, k, sum(sizes), *sizes[-1:]]
    shown = 0
    for kind, value, j in reading.stated:
        if j is not None:
            actual = {"sum": [sums[j]], "size": [sizes[j]], "either": [sums[j], sizes[j]]}[kind]
            what = f"{reading.name(j)} is said to have {'a size' if kind == 'size' else 'a sum'} of"
        else:
            actual = true.get(kind, [])
            what = (
                f'the file says "{kind}":'
                if kind in ("n", "k", "t")
                else f"the file states ({kind})"
            )
        if value not in actual and (shown := shown + 1) <= 5:
            truth = f"not {brief(actual[0])}" if actual else "which is not so"
            yield f"{what} {brief(value)}, {truth}"
