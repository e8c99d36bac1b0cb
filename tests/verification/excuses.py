"""Functions that fail in ways which a trial could mistake for something else."""

from dataclasses import dataclass
from enum import Enum

from icontract import ensure, require


@require(lambda n: n >= 0)
@ensure(lambda result: result >= 0)
def misses_its_base_case(n: int) -> int:
    return 0 if n == 1 else 1 + misses_its_base_case(n - 1)


@ensure(lambda result: len(result) == 50)
def has_no_sign(n: int) -> bytes:
    return n.to_bytes(50, "big")


@require(lambda n: n >= 0)
@ensure(lambda result: len(result) == 8)
def outgrows_its_bytes(n: int) -> bytes:
    return n.to_bytes(8, "big")


@ensure(lambda xs, result: not result or len(xs) >= 2)
def pairs_an_item_with_itself(xs: list[int], goal: int) -> bool:
    return any(a + b == goal for a in xs for b in xs)


@ensure(lambda xs, result: result == sum(xs))
def clears_its_list(xs: list[int]) -> int:
    total = sum(xs)
    xs.clear()
    return total


@ensure(lambda result: result != "found")
def hides_a_needle(xs: list[int]) -> str:
    return "found" if len(xs) == 2 and xs[0] - 3 * xs[1] == 70_001 and xs[1] > 9 else str(xs)


@ensure(lambda x, result: result == x)
def meets_nan(x: float) -> float:
    return x


@dataclass
class Point:
    x: int
    y: int


@ensure(lambda result: result >= 0)
def takes_a_dataclass(point: Point) -> int:
    return point.x * point.y


class Suit(Enum):
    RED = 1
    BLACK = 2


@ensure(lambda result: result == 1)
def takes_an_enum(suit: Suit) -> int:
    return suit.value


@require(lambda xs: len(xs) >= 1)
@ensure(lambda result: result >= 0)
def empties_its_list(xs: list[int]) -> int:
    return xs.pop()
