"""Every form that the translator knows, and under REFUSED some that it must not."""

from math import isqrt
from typing import Literal, NamedTuple

from icontract import ensure, require

from equisum._core.index_maps import IDENTITY
from equisum._core.index_maps import parent as other_parent

Side = Literal["left", "right"]


class Point(NamedTuple):
    x: int
    side: Side


ORIGIN = Point(-3, "left")


def divisions(a: int, b: int) -> tuple[int, int, int, int]:
    return a // b, a % b, -a // 3, a % -2 + 10**3


def lazy_operators(a: int, b: int) -> tuple[bool, bool, int, bool]:
    return b != 0 and a // b > 0, b == 0 or a % b == 0, a // b if b > 0 else 0, 0 < b <= a // b


def eager_operators(a: int, b: int) -> bool:
    return ((b != 0) & (a // b > 0) | (not a >= b)) != (a == b)


def swaps(a: int, b: int) -> tuple[int, int, int]:
    a, b = b, a - b
    (c, _), d = Point(a, "right"), (b, a, 1)
    e, f, g = d
    a -= c - e * 2
    return a, f - g, min(a, b) - max(a, b)


def merges_branches(a: int, b: int) -> Point:
    point = ORIGIN
    if a > b:
        a = isqrt(b)
    elif a < 0:
        point = Point(b, "right")
        b = 1
    return Point(a - b + point.x, "left" if point.side != "left" else "right")


@require(lambda a, b: a % b < 2)
@require(lambda b: b != 0)
@ensure(lambda a, result: result > a)
def has_contracts(a: int, b: int) -> int:
    a = a - 1
    return a + b


def halvings(a: int, b: int) -> list[Point]:
    points: list[Point] = []
    while a > 0:
        points += [Point(a, "left"), ORIGIN]
        if a % 7 == b:
            break
        a = a // 2
    return points[::-1]


def scans(a: int, b: int) -> int:
    total = 0
    for point in halvings(a, b):
        if point.x > 20:
            break
        total = 2 * total - 100 // (point.x - b)
    return total


def comprehends(a: int, b: int) -> list[list[int]]:
    rows = [[x for i in range(b % 5, j) for x in [i, a // i] if x != 2] for j in range(-1, a % 9)]
    return [rows[b % 4] + [b]] + rows  # noqa: RUF005


def returns_nothing(a: int, b: int) -> None:
    assert a > b


def asserts(a: int, b: int) -> int:
    assert a != 6
    returns_nothing(a, b)
    return a


def counts(a: int, b: int) -> tuple[int, list[int]]:
    items = [x + a for x in range(0, b % 4)]
    return len(items), items[:-1]


ACCEPTED = [
    counts,
    returns_nothing,
    asserts,
    comprehends,
    divisions,
    lazy_operators,
    eager_operators,
    swaps,
    merges_branches,
    has_contracts,
    halvings,
    scans,
]


def recurses(a: int) -> int:
    return 0 if a == 0 else recurses(a - 1)  # here


def loops_twice(a: int) -> int:
    while a > 9:  # here
        a -= 9
    while a > 2:
        a -= 2
    return a


def slices(a: int) -> list[int]:
    return [a, 1][1:]  # here


def hides_a_variable(a: int) -> list[int]:
    return [a for a in range(0, 3)]  # here  # noqa: C416


def adds_up_outside_the_spec(a: int) -> int:
    return sum([a])  # here


def fails_in_the_middle(a: int) -> bool:
    return 0 < a < 9 // a < 5  # here


def has_an_odd_word(a: int) -> Literal["a b"]:  # here
    return "a b"


def parent(a: int) -> int:  # here
    return a


def shares_a_name(a: int) -> int:
    return other_parent(IDENTITY, a) + parent(a)


def counts_a_bool(a: int) -> int:
    return a + (a > 0)  # here


def divides_as_floats(a: int) -> int:
    return a / 2  # here


def may_be_unset(a: int) -> int:
    if a > 0:
        b = 1
    return b  # here


REFUSED = [
    recurses,
    loops_twice,
    slices,
    hides_a_variable,
    adds_up_outside_the_spec,
    fails_in_the_middle,
    has_an_odd_word,
    shares_a_name,
    counts_a_bool,
    divides_as_floats,
    may_be_unset,
]
