"""Turns arrays of numbers into text with NumPy, four digits at a table look-up.

Members run in arithmetic progressions, so nearly all in a block are equally long. Each then has a
fixed place in the text, and its digits are written straight there.
"""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from equisum._listing.blocks import Block, Numbers

Bytes = NDArray[np.uint8]

_POWERS = 10 ** np.arange(19, dtype=np.int64)
_GROUP = 10_000
# NumPy is slow along a short axis, so that few columns are written one by one.
_FEW_COLUMNS = 8


def with_one_layout(block: Block) -> Iterator[Block]:
    """The block, in parts whose numbers are equally long down each column."""
    rows, closes = block
    if np.array_equal(rows[0].searchsorted(_POWERS), rows[-1].searchsorted(_POWERS)):
        yield block
        return
    for half in np.array_split(rows, 2):
        yield from with_one_layout(Block(half, closes))


def lines(rows: Numbers, separator: bytes, ending: bytes) -> bytearray:
    """A line for each row. The rows must ascend, and have one layout."""
    edges = rows[0].searchsorted(_POWERS).tolist()
    spans = enumerate(pairwise([*edges, rows.shape[1]]), 1)
    runs = [(length, rows[:, low:high]) for length, (low, high) in spans if low < high]
    size = sum((length + 1) * run.shape[1] for length, run in runs) - 1
    buffer, text = _blank(len(rows), size + len(ending))
    at = 0
    for length, run in runs:
        cells = text[:, at : at + (length + 1) * run.shape[1]].reshape(*run.shape, length + 1)
        if run.shape[1] < min(_FEW_COLUMNS, len(run)):
            for column in range(run.shape[1]):
                _spell(cells[:, column], run[:, column].copy(), separator)
        else:
            _spell(cells, run, separator)
        at += (length + 1) * run.shape[1]
    for place, byte in enumerate(ending, size):
        text[:, place] = byte
    return buffer


def pairs(left: Numbers, right: Numbers) -> bytearray:
    """A line `left,right` for each place in two arrays. NUL fills up the shorter numbers."""
    lengths = [len(str(column.max())) for column in (left, right)]
    buffer, text = _blank(len(left), sum(lengths) + 2)
    for column, cells, separator in (
        (left, text[:, : lengths[0] + 1], b","),
        (right, text[:, lengths[0] + 1 :], b"\n"),
    ):
        _spell(cells, column, separator)
        length = cells.shape[1] - 1
        for place in range(length - len(str(column.min()))):
            cells[:, place] *= column >= _POWERS[length - 1 - place]
    return buffer


def _blank(height: int, width: int) -> tuple[bytearray, Bytes]:
    """Room for lines of equal length, and an array that writes to it."""
    buffer = bytearray(height * width)
    return buffer, np.frombuffer(buffer, np.uint8).reshape(height, width)


@cache
def _words(length: int, size: int) -> NDArray[Any]:
    """Every number of `length` digits, with zeros in front, as a word of `size` bytes."""
    table = np.zeros((10**length, size), np.uint8)
    table[:, :length] = np.arange(10**length)[:, None] // _POWERS[:length][::-1] % 10 + ord("0")
    return table.view(f"u{size}").ravel()


def _spell(cells: Bytes, numbers: Numbers, separator: bytes) -> None:
    """Fill each cell with its number, and the separator in the last byte."""
    length = cells.shape[-1] - 1
    groups = []
    while length > 4:
        higher = numbers // _GROUP
        length -= 4
        groups.append((length, _words(4, 4).take(numbers - higher * _GROUP, mode="wrap")))
        numbers = higher
    # The first word may be too long, so it goes in before those that cover its end.
    groups.append((0, _words(length, 4 if length > 2 else length).take(numbers, mode="wrap")))
    for place, words in reversed(groups):
        cells[..., place : place + words.itemsize].view(words.dtype)[..., 0] = words
    cells[..., -1] = separator[0]
