"""The rows `element,subset` in bulk."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from equisum._listing import digits
from equisum._listing.blocks import CHUNK
from equisum._listing.labels import Labels
from equisum._listing.text import Chunk


def rows(fill: Callable[[Labels, int], None], stretches: Iterable[range]) -> Iterator[Chunk]:
    """`fill` writes the owners of a window. Every number of the stretches must have one."""
    for stretch in stretches:
        for start in stretch[::CHUNK]:
            elements = np.arange(start, min(start + CHUNK, stretch.stop), dtype=np.int64)
            owners = np.empty_like(elements)
            fill(owners, start)
            yield digits.pairs(elements, owners + 1)
