"""Calls that must be refused, each with the type of its error."""

# The arguments have the wrong types on purpose.
# mypy: disable-error-code="arg-type, call-arg, list-item, call-overload, func-returns-value"

import inspect
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from icontract import ViolationError, ensure

import equisum
from equisum import Infeasible, balanced, check, pack, paper, partition, prescribed, teams
from equisum._stored import restore_v1
from equisum_proofs.trusted.language.marks import tested

TAKE_AN_INTEGER: list[Callable[[Any], object]] = [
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
# Each limit, and each kind of argument that only a refusal keeps from giving a wrong answer.
_REFUSED: dict[type[Exception], list[Callable[[], object]]] = {
    TypeError: [
        lambda: partition(15),
        lambda: check(3, [[True, 2], [3]]),
        lambda: check(3, [1, 2, 3]),
        lambda: prescribed("123"),
        lambda: prescribed([3], 3, numbers=[3]),
        lambda: prescribed([3], sizes={1}, n=3),
        lambda: prescribed([1], time_limit="1"),
        *(partial(teams, items, 1) for items in ({"a", "b"}, "ab", {"a": 1}, 7)),
        lambda: teams(type("Frame", (list,), {"columns": ()})(), 1),
    ],
    ValueError: [
        lambda: partition(10**2001, 5),
        lambda: equisum.feasible_ks(10**15),
        lambda: balanced(10**9, 10**8 + 7, near_size=True),
        lambda: partition(10**15, 5).tolist(),
        lambda: np.asarray(partition(10**15, 5)[0]),
        lambda: partition(15, 5)[0].__array__(copy=False),
        lambda: paper.pi_solve(10**15, 1, 10**15 * (10**15 + 1) // 2),
        lambda: check(10**15, partition(10**15, 5)),
        lambda: check(10**100, [partition(10**100, 1)[0]]),
        lambda: teams(range(10**30), 2),
        *(partial(prescribed, [3], numbers=x) for x in ([], [3, 3], range(4), [10**2001])),
        lambda: prescribed([3], sizes=[1, 1]),
        lambda: prescribed([3], max_wait=-1),
        lambda: prescribed([10**30, 2, 3], n=10**20),
        lambda: restore_v1("unheard of", 5),
    ],
    Infeasible: [
        lambda: prescribed([11], numbers=range(2, 20, 2)),
        lambda: prescribed([4, 10], numbers=range(3, 7)),
    ],
    ViolationError: [
        lambda: restore_v1("table", 5, (5, 3), ((2, 3), (3,))),
        lambda: restore_v1("core", 5, 2, ((1, 5), (2, 3, 4))),
        lambda: restore_v1("near", 5, 2, ((1, 5), (2, 3, 4))),
    ],
}


def _raises(error: type[Exception], call: Callable[[], object]) -> bool:
    try:
        call()
    except Exception as raised:
        return type(raised) is error
    return False


@tested
@ensure(lambda result: result == [], "each bad call is refused")
def bad_input_is_refused() -> list[str]:
    """The calls that are not. The wording of the errors is left to the test suite."""
    cases = [(error, call) for error, calls in _REFUSED.items() for call in calls]
    for call in TAKE_AN_INTEGER:
        for value in (1.0, True, "1", np.float64(1), np.True_, np.array([1]), [1]):
            cases.append((TypeError, partial(call, value)))
        cases += [(ValueError, partial(call, number)) for number in (0, -3, np.int8(-1))]
    return [_shown(call) for error, call in cases if not _raises(error, call)]


def _shown(call: Any) -> str:
    backing = inspect.getsource(getattr(call, "func", call)).strip()
    return f"{backing:.100} {getattr(call, 'args', '')}"
