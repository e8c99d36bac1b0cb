"""Checks on what callers pass in. None is an assertion, so they all hold under `python -O`."""

import operator
import reprlib
from collections.abc import Iterable
from contextlib import suppress
from numbers import Number
from typing import Any, SupportsIndex, cast

from equisum._support.errors import bad_input, past_a_limit

# Keeps t below the 4,300 digits that Python is willing to print.
MAX_DIGITS = 2000
MAX_N: int = 10**MAX_DIGITS
DEFAULT_SECONDS = 30.0
OWN_NUMBERS = "To balance repeated numbers or scores of your own, use prtpy"

_PRINTABLE_BITS = 14_000


def brief(number: int) -> str:
    """A number short enough for a message."""
    if number.bit_length() > _PRINTABLE_BITS:
        return f"a number of {number.bit_length()} bits"
    text = str(number)
    return (
        text if len(text) <= 40 else f"{text[:10]}...{text[-10:]} ({len(str(abs(number)))} digits)"
    )


def counted(count: int, noun: str) -> str:
    """'1 row' or '2 rows'."""
    return f"{brief(count)} {noun}{'s' * (count != 1)}"


def is_integer(value: object) -> bool:
    """Python's and NumPy's integers count, and their booleans do not."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        return False
    kind = getattr(getattr(value, "dtype", None), "kind", "i")
    return kind in "iu" and not getattr(value, "ndim", 0)


def integer(name: str, value: SupportsIndex) -> int:
    """The value as a Python int, which cannot overflow."""
    if type(value) is int:
        return value
    if not is_integer(value):
        kind = type(value).__name__
        raise TypeError(f"{name} must be an integer, not the {kind} {reprlib.repr(value)}")
    return int(operator.index(value))


def equal_integer(value: Any) -> int | None:
    """The integer up to MAX_N that a number such as 9.0 equals, or None."""
    if is_integer(value):
        return integer("x", value)
    if isinstance(value, bool) or not isinstance(value, Number):
        return None
    real: Any = getattr(value, "real", None)
    with suppress(ArithmeticError, TypeError, ValueError):
        # A Decimal such as 1e999999999 must be ruled out before it is spelled as an integer.
        if not hasattr(real, "adjusted") or real.adjusted() <= MAX_DIGITS:
            return int(real) if int(real) == cast("Any", value) else None
    return None


def positive(name: str, value: SupportsIndex) -> int:
    """The value as an int of at least 1."""
    number = integer(name, value)
    if number < 1:
        raise bad_input(f"{name} must be at least 1, not {brief(number)}")
    return number


def not_a_score(name: str, value: SupportsIndex) -> int:
    """As `positive`, where people bring numbers that this library does not balance."""
    try:
        return positive(name, value)
    except (TypeError, ValueError) as error:
        error.args = (f"{error}. {OWN_NUMBERS}",)
        raise


def valid_n(value: SupportsIndex) -> int:
    """The value as an int in 1..MAX_N."""
    n = (not_a_score if isinstance(value, Iterable) else positive)("n", value)
    if n > MAX_N:
        raise past_a_limit(f"n is past the limit of 10^{MAX_DIGITS}")
    return n


def position(what: str, index: SupportsIndex, length: int) -> int:
    """An index into a sequence, where negative ones count from the end."""
    place = integer(f"a {what} index", index)
    try:
        return range(length)[place]
    except IndexError:
        raise IndexError(f"{what} index {brief(place)} is outside 0..{brief(length - 1)}") from None


def length_of(places: range) -> int:
    """`len`, for a range that may be too long for it."""
    return max(0, -((places.start - places.stop) // places.step))
