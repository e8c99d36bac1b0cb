"""What a proof keeps of a list of numbers, since CrossHair can hold no list of unbounded length."""

from typing import NamedTuple


class Tally(NamedTuple):
    """Of a list of numbers: their sum, their count, how many equal x and how many are below x."""

    total: int
    size: int
    copies: int
    below: int


NOTHING = Tally(0, 0, 0, 0)


def tally_of(number: int, x: int) -> Tally:
    """The tally of a list of one number."""
    return Tally(number, 1, 1 if number == x else 0, 1 if number < x else 0)


def add(a: Tally, b: Tally) -> Tally:
    """The tally of two lists together."""
    return Tally(a.total + b.total, a.size + b.size, a.copies + b.copies, a.below + b.below)


def tally_all(numbers: list[int], x: int) -> Tally:
    """For a list whose length is known."""
    tally = NOTHING
    for number in numbers:
        tally = add(tally, tally_of(number, x))
    return tally
