"""Checks printed numbers without parsing them.

Where all lines have one layout, the sum of each column of bytes gives the exact total of the
numbers. One wrong digit changes that total, and one wrong mark changes the sum of its own column.
"""

from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from equisum._listing.blocks import Numbers
from equisum._listing.checks.arrays import sums_to
from equisum._listing.text import Text

_POWERS = np.array([10**place for place in range(19)], np.int64)
# NumPy sums slowly along a short row, and quickly in 16 bits, which hold the sum of 256 bytes.
_LONG_ROW, _MOST_ROWS = 4096, 256


def are_lines(text: Text, rows: Numbers, separator: bytes, ending: bytes) -> bool:
    """Whether the text has a line for each row. Rows ascend, and their columns move evenly."""
    first, last = (np.searchsorted(row, _POWERS).tolist() for row in (rows[0], rows[-1]))
    counts = [high - low for low, high in pairwise([*first, rows.shape[1]])]
    length = sum(width * count for width, count in enumerate(counts, 2)) - 1 + len(ending)
    if first != last or len(text) != len(rows) * length:
        return False
    sums = _column_sums(np.frombuffer(text, np.uint8), length)
    if sums[-len(ending) :].tolist() != [len(rows) * byte for byte in ending]:
        return False
    total, at = 0, 0
    for width, count in ((width, count) for width, count in enumerate(counts, 2) if count):
        # The last cell of a run is read apart, since the ending may stand for its separator.
        end = at + width * count
        *digits, marks = _column_sums(sums[at : end - width], width).tolist()
        is_last = end - 1 + len(ending) == length
        marks += len(rows) * ord(separator) if is_last else int(sums[end - 1])
        if marks != len(rows) * count * ord(separator):
            return False
        total += _total(digits, [len(rows) * (count - 1)] * len(digits))
        total += _total(sums[end - width : end - 1].tolist(), [len(rows)] * len(digits))
        at = end
    return sums_to(rows, total)


def are_rows(text: Text, elements: range, owners: NDArray[Any]) -> bool:
    """Whether the text has a line `element,owner + 1` for each, with NUL for a leading zero."""
    count, least, most = len(elements), int(owners.min()) + 1, int(owners.max()) + 1
    left, right = len(str(elements[-1])), len(str(most))
    if least < 1 or len(owners) != count or len(text) != count * (left + right + 2):
        return False
    sums = _column_sums(np.frombuffer(text, np.uint8), left + right + 2).tolist()
    in_left = [len(range(max(elements[0], power), elements.stop)) for power in _powers(left)]
    in_right = [
        count if power <= least else int(np.count_nonzero(owners >= power - 1))
        for power in _powers(right)
    ]
    return (
        (sums[left], sums[-1]) == (count * ord(","), count * ord("\n"))
        and 2 * _total(sums[:left], in_left) == count * (elements[0] + elements[-1])
        and sums_to(owners, _total(sums[left + 1 : -1], in_right) - count)
    )


def _powers(length: int) -> list[int]:
    """What each place of a number that long counts, from the left."""
    return [10**place for place in reversed(range(length))]


def _total(sums: list[int], digits: list[int]) -> int:
    """Of some numbers, from the sum of the bytes in each place and how many digits stand there."""
    places = zip(_powers(len(sums)), sums, digits, strict=True)
    return sum(power * (byte_sum - count * ord("0")) for power, byte_sum, count in places)


def _column_sums(values: NDArray[Any], length: int) -> NDArray[Any]:
    """The exact sums, with the values set out in rows of that length."""
    rows = values.reshape(-1, length)
    if len(rows) == 1:
        return values
    narrow = np.uint16 if values.dtype == np.uint8 else np.uint32
    if len(rows) <= _MOST_ROWS:
        return np.asarray(rows.sum(axis=0, dtype=narrow))
    together = max(_LONG_ROW // length, len(rows) // _MOST_ROWS) + 1
    folded, rest = np.split(rows, [len(rows) // together * together])
    sums = folded.reshape(-1, together * length).sum(axis=0, dtype=narrow).reshape(-1, length)
    return np.asarray(np.einsum("ij->j", np.vstack([sums, rest], dtype=np.uint32)))
