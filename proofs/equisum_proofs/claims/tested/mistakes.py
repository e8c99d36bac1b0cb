"""Calls that must be refused, each with its error and the words that name the cause."""

# The arguments have the wrong types on purpose.
# mypy: disable-error-code="arg-type, call-arg, list-item, call-overload, func-returns-value"

import inspect
import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from icontract import ensure

import equisum
from equisum import (
    Infeasible,
    InvalidPartition,
    balanced,
    check,
    pack,
    paper,
    partition,
    prescribed,
    teams,
)
from equisum._stored import restore_v1
from equisum_proofs.trusted.language.marks import tested

Refusal = tuple[Callable[[], object], type[Exception], str]

_TAKE_AN_INTEGER: list[Callable[[Any], object]] = [
    lambda x: partition(x, 1),
    lambda x: partition(15, x),
    lambda x: partition(15, t=x),
    lambda x: equisum.feasible(x, 1),
    lambda x: equisum.feasible(15, x),
    equisum.feasible_ks,
    lambda x: check(x, [[1]]),
    lambda x: balanced(x, 1),
    lambda x: balanced(15, x),
    lambda x: prescribed([x]),
    lambda x: prescribed([1], n=x),
    lambda x: paper.pi_solve(x, 1, 1),
    lambda x: paper.meander_odd(1, x, 1),
    lambda x: paper.meander_even(2, 1, x),
    lambda x: pack(x, 1, 1),
    lambda x: pack(1, x, 1),
    lambda x: pack(1, 1, x),
    lambda x: prescribed([1], numbers=[x]),
    lambda x: prescribed([1], sizes=[x]),
    lambda x: teams([1], x),
    lambda x: partition(15, 5).owner(x),
    lambda x: partition(15, 5).labels(x),
]
_REFUSALS: list[Refusal] = [
    (lambda: partition(15), TypeError, "give k"),
    (lambda: partition(15, 7), Infeasible, r"totals 120.*remainder is 1.*5, 6, 8"),
    (lambda: partition(51, 39), Infeasible, "would be 34, too small to hold 51.*17, 26"),
    (lambda: partition(15, t=12), Infeasible, "too small to hold 15"),
    (lambda: partition(15, t=25), Infeasible, "no multiple of 25.*24, 30"),
    (lambda: partition(15, t=500), Infeasible, "no multiple of 500.*120"),
    (lambda: partition(15, 5, 30), Infeasible, "disagree.*needs t = 24"),
    (lambda: partition(10**100, 7), Infeasible, "4, 5, 8, 10"),
    (lambda: partition(15, 10**5000), Infeasible, "16610 bits"),
    (lambda: partition(10**2001, 5), ValueError, "limit of 10.2000"),
    (lambda: equisum.feasible_ks(10**15), ValueError, "limit of 10.14"),
    (lambda: partition(15, 5)[5], IndexError, "outside 0..4"),
    (lambda: partition(15, 5)[-6], IndexError, "outside 0..4"),
    (lambda: partition(15, 5)[0][2], IndexError, "outside 0..1"),
    (lambda: partition(15, 5)[True], TypeError, "integer"),
    (lambda: partition(15, 5).owner(16), ValueError, "1..15"),
    (lambda: partition(15, 5).labels(5, 4), ValueError, "start <= stop"),
    (lambda: partition(15, 5).labels(1, 17), ValueError, "<= 16"),
    (lambda: partition(10**15, 5).tolist(), ValueError, "lazy calls: owner"),
    (lambda: partition(10**15, 5).labels(), ValueError, "window"),
    (lambda: partition(10**15, 5)[0][:], ValueError, "shorter slice"),
    (lambda: paper.pi_solve(10**15, 1, 10**15 * (10**15 + 1) // 2), ValueError, "lazy"),
    (lambda: check(10**15, partition(10**15, 5)), ValueError, "lazy"),
    (lambda: check(10**100, [partition(10**100, 1)[0]]), ValueError, "lazy"),
    (lambda: check(3, [[1.0, 2], [3]]), TypeError, "float"),
    (lambda: check(3, [[True, 2], [3]]), TypeError, "bool"),
    (lambda: check(3, [1, 2, 3]), TypeError, "collection"),
    (lambda: check(3, []), InvalidPartition, "no subsets"),
    (lambda: check(4, [[1, 4], [1, 4]]), InvalidPartition, "1 is repeated.*2 is missing"),
    (lambda: check(4, [[1, 2], [3, 4]]), InvalidPartition, "subset 0 sums to 3, not 5"),
    (lambda: check(4, [[0, 1, 4], [2, 3]]), InvalidPartition, "0 in subset 0 is outside 1..4"),
    (lambda: check(2, [[1], [2]]), InvalidPartition, "cannot share equally"),
    (lambda: check(10**30, [[1]]), InvalidPartition, "2 is missing"),
    (lambda: balanced(5, 6), Infeasible, "k may be n at most"),
    (lambda: balanced(10, 4, same_size=True), Infeasible, "same size"),
    (lambda: balanced(10**19, 10**18 + 7, near_size=True), ValueError, "memory.*near_size"),
    (lambda: balanced(31, 4, same_size=True), Infeasible, "--near-size"),
    (lambda: pack(11, 4, 6), Infeasible, "below 2k - 1 = 7.*nearest t that works is 7"),
    (lambda: pack(11, 4, 17), Infeasible, "total 68.*only 66.*nearest t that works is 16"),
    (lambda: pack(11, 7, 9), Infeasible, "No t works.*6 at most"),
    (lambda: prescribed([3], 2, numbers=[1, 2]), TypeError, "not both"),
    (lambda: prescribed([3], numbers=[1, 2, 2]), ValueError, "distinct, and 2.*prtpy"),
    (lambda: prescribed([3], numbers=range(5)), ValueError, "at least 1"),
    (lambda: prescribed([3], numbers=range(5, 5)), ValueError, "at least one"),
    (lambda: prescribed([3], numbers="12"), TypeError, "list of integers"),
    (lambda: prescribed([3], sizes=[1, 1]), ValueError, "as many sizes"),
    (lambda: prescribed([3], max_wait=-1), ValueError, "longest wait"),
    (lambda: teams({"a", "b"}, 1), TypeError, "no ranking"),
    (lambda: teams("ab", 1), TypeError, "no ranking"),
    (lambda: teams({"a": 1}, 1), TypeError, "no ranking.*prtpy"),
    (lambda: teams(7, 1), TypeError, "ranked sequence"),
    (lambda: teams(["a"], 2), Infeasible, "1 item cannot fill 2 teams"),
    (lambda: teams(range(10**30), 2), ValueError, "lazily"),
    (lambda: prescribed([]), ValueError, "at least one"),
    (lambda: prescribed("123"), TypeError, "list of integers"),
    (lambda: prescribed([10**30, 2, 3], n=10**20), ValueError, "limit of 10.7"),
    (lambda: prescribed(range(10**30, 10**30 + 3), n=10**20), ValueError, "memory.*in full"),
    (lambda: prescribed([1], time_limit="1"), TypeError, "time limit"),
    (lambda: prescribed([1], time_limit=float("nan")), ValueError, "time limit"),
    (lambda: partition([3, 1, 4], 2), TypeError, "prtpy"),
    (lambda: balanced(np.array([2.5, 1]), 2), TypeError, "prtpy"),
    (lambda: prescribed([3], numbers=[1.5, 1.5]), TypeError, "prtpy"),
    (lambda: prescribed([3], numbers=[-1, 4]), ValueError, "prtpy"),
    (lambda: teams(type("Frame", (list,), {"columns": ()})(), 1), TypeError, "one column.*prtpy"),
    (lambda: prescribed([3], numbers=[10**2001]), ValueError, "limit of 10.2000"),
    (lambda: prescribed([3], sizes={1}, n=3), TypeError, "list of integers"),
    (lambda: prescribed([4, 4]), Infeasible, "total 8.*give n"),
    (lambda: prescribed([9, 9, 9], 5), Infeasible, "total 27"),
    (lambda: prescribed([11], numbers=range(2, 20, 2)), Infeasible, ""),
    (lambda: prescribed([1, 1, 4]), Infeasible, ""),
    (lambda: partition(15, 4, same_size=True), Infeasible, "same size"),
    (lambda: partition(15, 5)[0].__array__(copy=False), ValueError, "must copy"),
    (lambda: np.asarray(partition(10**15, 5)[0]), ValueError, "slice"),
    (lambda: len(partition(10**30, 5)[0]), OverflowError, "use .size"),
    (lambda: check(10**15, iter([[1]])), ValueError, "lazy"),
    (lambda: prescribed([11, 13], numbers=range(4, 8)), Infeasible, "only 22"),
    (lambda: prescribed([4, 10], numbers=range(3, 7)), Infeasible, "no choice of sizes"),
    (lambda: paper.pi_solve(), TypeError, r"^pi_solve\(\) missing"),
    (lambda: restore_v1("table", 5, (5, 3), ((2, 3), (3,))), ValueError, "damaged"),
    (lambda: restore_v1("core", 5, 2, ((1, 5), (2, 3, 4))), ValueError, "damaged"),
    (lambda: restore_v1("near", 5, 2, ((1, 5), (2, 3, 4))), ValueError, "damaged"),
    (lambda: restore_v1("unheard of", 5), ValueError, "a later release"),
    (lambda: balanced(18, 4, same_size=True), Infeasible, "work: 2, 3, 6, 9"),
    (lambda: partition(18, 2, same_size=True), Infeasible, "work: 1, 3, 9"),
    (lambda: check(5, [[1, 2, 3], [4, 5]], balanced=True), InvalidPartition, "3 apart, where 1"),
    (lambda: paper.meander_even(7, 2, 14), paper.WrongCase, "meander_odd.*§2.1: 2k divides n"),
    (lambda: paper.pi_solve(8, 2, 17), paper.NoInstance, "disagree.*is an instance"),
]


def _refusals() -> Iterator[Refusal]:
    yield from _REFUSALS
    for call in _TAKE_AN_INTEGER:
        for value in (1.0, True, "1", np.float64(1), np.True_, np.array([1]), [1]):
            yield partial(call, value), TypeError, "integer"
        for number in (0, -3, np.int8(-1)):
            yield partial(call, number), ValueError, r"at least 1|1\.\.15|1 <= start"


def _is_refused(call: Callable[[], object], error: type[Exception], words: str) -> bool:
    try:
        call()
    except Exception as raised:
        return type(raised) is error and re.search(words, str(raised)) is not None
    return False


@tested
@ensure(lambda result: result == [], "each bad call is refused")
def bad_input_is_refused() -> list[str]:
    """The calls that are not."""
    return [_shown(each[0]) for each in _refusals() if not _is_refused(*each)]


def _shown(call: Any) -> str:
    source = inspect.getsource(getattr(call, "func", call)).strip()
    return f"{source:.100} {getattr(call, 'args', '')}"
