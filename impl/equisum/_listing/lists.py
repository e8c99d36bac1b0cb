"""A whole split as lists, by way of NumPy."""

import numpy as np

from equisum._core.layers import Layer
from equisum._listing.blocks import CHUNK, blocks
from equisum._listing.checks.blocks import checked_blocks, judged_blocks
from equisum._listing.members import used_stretches
from equisum._support.contracts import ensure


def _have_every_number(lists: list[list[int]], plan: list[Layer], k: int) -> bool:
    return len(lists) == k and sum(map(len, lists)) == sum(map(len, used_stretches(plan, k)))


@ensure(lambda plan, k, result: _have_every_number(result, plan, k), "the lists are complete")
def as_lists(plan: list[Layer], k: int, chunk: int = CHUNK) -> list[list[int]]:
    """The first k subsets. Their numbers must fit in int64."""
    checked = checked_blocks(blocks(plan, range(k), chunk), plan, range(k))
    lists: list[list[int]] = []
    pieces = []
    for rows, closes in judged_blocks(checked, plan, used_stretches(plan, k)):
        pieces.append(rows)
        if closes:
            whole, pieces = np.hstack(pieces), []
            lists += whole.tolist()
    return lists
