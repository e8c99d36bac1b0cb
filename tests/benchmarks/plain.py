"""Iteration and slices, against a `range` of the same length."""

from functools import partial
from operator import getitem

from benchmarks.measuring import best, figure, ms, row, table
from equisum import partition

SUBSETS = {
    "two numbers a row": lambda: partition(10**6 - 1, 3)[1],
    "many layers": lambda: partition(2**24 - 1, (2**24 - 1) // 3)[-1],
    "wide rows": lambda: partition(10**6 - 1, 1)[0],
}


def plain_python():
    table("Plain Python", "subset", "members", "list", "to a range", "slice of 1000")
    for name, make in SUBSETS.items():
        subset = make()
        works = (partial(list, each) for each in (subset, range(1000, 1000 + subset.size)))
        ours, baseline, sliced = best(*works, partial(getitem, subset, slice(1000)))
        row(name, f"{subset.size:,}", ms(ours), figure(ours / baseline), ms(sliced))
