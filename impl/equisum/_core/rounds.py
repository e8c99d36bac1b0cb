"""Rounds: k consecutive numbers dealt one to each of k subsets.

The offsets that a subset draws in a straight, a rotated and an interleaved round add up to the
same value for every subset when k is odd, and to one of two neighbouring values when k is even.
"""

from typing import Literal

# "meander" is the order of a band. The others are those of a round.
Order = Literal["meander", "straight", "reversed", "rotated", "interleaved"]


def round_offset(order: Order, k: int, j: int) -> int:
    """Which of the round's numbers, from 0, subset j draws."""
    if order == "straight":
        return j
    if order == "reversed":
        return k - 1 - j
    early = k - k // 2
    if order == "rotated":
        return j + k // 2 if j < early else j - early
    return k - 1 - 2 * j if j < early else k - 2 - 2 * (j - early)


def round_owner(order: Order, k: int, offset: int) -> int:
    """The inverse of `round_offset`."""
    if order == "straight":
        return offset
    from_top = k - 1 - offset
    if order == "reversed":
        return from_top
    early = k - k // 2
    if order == "rotated":
        return offset + early if offset < k // 2 else offset - k // 2
    return from_top // 2 if from_top % 2 == 0 else from_top // 2 + early
