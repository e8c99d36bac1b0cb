"""Triples (row, column, s), whose value is row − column + s. A diagonal holds triples of one value.

Think of b balls on a line of places. A throw from x to y is the triple with row x and column y − b,
and a place that no ball uses is the triple with s = 0 and value b. If the balls start on the first
b places, and no two use one place, then each row and each column occurs once.
"""

from typing import NamedTuple

Triple = tuple[int, int, int]


class Diagonal(NamedTuple):
    """From its first triple on, the column rises by 1 and the row moves by `step`, 1 or −1."""

    length: int
    row: int
    column: int
    s: int
    step: int


def throws(length: int, row: int, column: int, s: int) -> Diagonal:
    """Each starts one place earlier, lands one later, and has an s that is 2 larger."""
    return Diagonal(length, row, column, s, -1)


def idle(start: int, stop: int, b: int) -> Diagonal:
    """The places start..stop − 1, which no ball uses."""
    return Diagonal(stop - start, start, start - b, 0, 1)


def reversal(stop: int, b: int, s: int, a: int) -> tuple[list[Diagonal], int]:
    """A block of rows and columns that ends at `stop`, and its start. Its throws take s, s + 2, and
    so on, and have the value b − a."""
    start = stop - (s + a + b - 1)
    return [throws(b, start + b - 1, stop - b, s), idle(start + b, stop, b)], start


def two_reversals(stop: int, b: int, s: int, a: int, other_a: int) -> tuple[list[Diagonal], int]:
    """Together they take s..s + 2b − 1."""
    first, middle = reversal(stop, b, s, a)
    second, start = reversal(middle, b, s + 1, other_a)
    return first + second, start


def triples_of(diagonals: list[Diagonal]) -> list[Triple]:
    """All of them, listed."""
    return [
        (each.row + each.step * i, each.column + i, each.s + (1 - each.step) * i)
        for each in diagonals
        for i in range(0, each.length)
    ]
