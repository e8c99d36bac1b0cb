"""Theorem 4.1: a family that is too deep for its bound, the bound that holds, and the work."""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.reductions import pair_count
from equisum.paper import Call, _descend
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_spec.instance import Instance, is_instance


class Depth(NamedTuple):
    """The number of calls in two parts: the steps s that open the run, and all that follow."""

    opening: int
    later: int


def depth(calls: list[Call]) -> Depth:
    """Count the calls, from the last to the first."""
    opening, later = 0, 0
    for call in calls[::-1]:
        if call.case == "s":
            opening += 1
        else:
            opening, later = 0, 1 + opening + later
    return Depth(opening, later)


depth_of_run = composed(depth, _descend)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, result: 2 * k * result.opening <= n, "the opening steps s number n/2k at most")
@ensure(lambda k, result: result.later * result.later < 16 * k, "the others number less than 4√k")
def depth_is_bounded(n: int, k: int, t: int) -> Depth:
    """The calls of a run."""
    return depth_of_run(Instance(n, k, t))


def family(a: int) -> Instance:
    """After one step go, k collapses to 3, and a long run of s follows."""
    return Instance(24 * a * a - 2 * a - 2, 12 * a * a - 7 * a + 1, 24 * a * a + 10 * a + 1)


def calls_of_family(a: int) -> int:
    """The depth of that member's run."""
    opening, later = depth_of_run(family(a))
    return opening + later


@require(lambda a: a >= 1)
@ensure(lambda a: is_instance(family(a).n, family(a).k, family(a).t), "every member is an instance")
@ensure(lambda a: family(a).n < 4 * family(a).k, "n/2k < 2")
@ensure(lambda a, result: result == 2 * a + 2, "the depth is 2a + 2")
def family_depth(a: int) -> int:
    """The depth of the run go s^(2a − 1) ge m."""
    return calls_of_family(a)


def power_of_two(exponent: int) -> int:
    """2^exponent."""
    return 1 if exponent == 0 else 2 * power_of_two(exponent - 1)


class Member(NamedTuple):
    """A member of the family, and the depth of its run."""

    a: int
    depth: int


@require(lambda c: c >= 1)
@ensure(lambda result: family(result.a).n < 4 * family(result.a).k, "n/2k < 2")
@ensure(lambda result: family(result.a).t <= 64 * result.a * result.a, "log₂t ≤ 16c + 6")
@ensure(lambda c, result: result.depth > c * (2 + 16 * c + 6), "depth > c·(n/2k + log₂t)")
def family_beats_any_constant(c: int) -> Member:
    """Whatever constant c hides in the O, the member a = 2^(8c) is too deep for it."""
    a = power_of_two(8 * c)
    return Member(a, calls_of_family(a))


class Work(NamedTuple):
    """Numbers put into a new set, numbers moved by a union, and sets handled by a call."""

    inserted: int
    moved: int
    sets: int


def price(calls: list[Call]) -> Work:
    """A model of what Figure 3 does, the helper 0 aside. A union moves one set into the other."""
    inserted, moved, sets = 0, 0, 0
    for call in calls[::-1]:
        case, n, k, t = call
        sets += k
        if case == "m":
            inserted += n
        elif case == "s":
            inserted += 2 * k
            moved += 2 * k
        elif case == "go":
            inserted += 2 * pair_count(n, t)
        else:
            inserted += 2 * pair_count(n, t) + 1
            # Joining the halves moves t/2 and, at worst, every number below the pairs.
            moved += t - n
    return Work(inserted, moved, sets)


price_of_run = composed(price, _descend)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, result: result.inserted == n, "each number is inserted once")
@ensure(lambda n, result: result.moved <= 3 * n, "unions move 3n numbers at most")
@ensure(lambda n, result: result.sets <= 3 * n, "calls handle 3n sets at most")
def work(n: int, k: int, t: int) -> Work:
    """The work of a whole run, with no use of part (a)."""
    return price_of_run(Instance(n, k, t))


def numbers_in_calls(calls: list[Call]) -> int:
    """The n of all calls together. The paper's price for a call is O(n), even if unions copy."""
    total = 0
    for call in calls[::-1]:
        total += call.n
    return total


numbers_in_run = composed(numbers_in_calls, _descend)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result <= 3 * t, "the n of all calls total 3t at most")
def work_with_copying(n: int, k: int, t: int) -> int:
    """The work of a whole run at the paper's own price, with no use of part (a)."""
    return numbers_in_run(Instance(n, k, t))
