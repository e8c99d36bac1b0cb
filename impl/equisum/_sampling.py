"""The one way in which unproved code is checked as it runs: at some places, against look-ups.

A sample is no proof. It finds a fault that spoils an end, a length or much of a result, and may
miss one that spoils a few numbers in between. ICONTRACT_SLOW=true makes it cover every place.
"""

import os
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from icontract import ViolationError

Item = TypeVar("Item")

IS_FULL = os.environ.get("ICONTRACT_SLOW", "").lower() not in ("", "0", "false", "no", "off")

PLACES = 12
# A stream is checked again and again, so each of its chunks gets fewer.
PLACES_IN_A_CHUNK = 4


def demand(holds: bool, clause: str) -> None:
    """A contract on a chunk of a stream. A decorator cannot look inside a generator."""
    if not holds:
        raise ViolationError(clause)


def sample(length: int, count: int = PLACES) -> Iterable[int]:
    """Both ends of range(length) and places spread between, `count` in all, ascending."""
    if IS_FULL or length <= count:
        return range(length)
    gap = (length - 1) // (count - 1)
    # The shifts keep the places from falling in step with the rows of a meander.
    return [0, *(gap * i - i * i % gap for i in range(1, count - 1)), length - 1]


def agrees(items: Sequence[Item] | Any, length: int, is_right: Callable[[int, Item], bool]) -> bool:
    """Whether there are `length` items, and `is_right(place, item)` holds for a sample of them."""
    return len(items) == length and all(is_right(at, items[at]) for at in sample(length))
