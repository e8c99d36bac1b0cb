"""Replaces each loop that has a contract by one iteration from an arbitrary state.

This is Hoare's rule. The invariant must hold on entry. Then each variable that the loop sets gets
any value that the invariant allows. If the loop goes on from there, the iteration must keep the
invariant and lower the measure, and that path is finished. If it stops, the function goes on.
"""

import ast
from textwrap import indent

from equisum_proofs.trusted.crosshair.transform.generation import (
    function,
    mentions,
    refuse,
    replaced,
    stored_names,
)
from equisum_proofs.trusted.language.functions import Checked, LoopContract
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import place_of

_OUR_VARIABLES = ("_start", "_stop", "_counter", "_measure")
_ANY_VALUE: dict[object, str] = {int: "_any_integer()", bool: "_any_integer() == 0"}


class BrokenLoopContract(Exception):
    """The proof of a loop does not go through. The function itself may still be right."""


def by_invariants(
    code: Checked, any_integer: Function, assume: Function, note: Function
) -> Function:
    """A function whose paths cover all runs of this one. Raises `Rejected`.

    The checker supplies `any_integer()`, and `assume(holds)`, which drops a path where it is false.
    `note(place, name=value, ...)` is told each state that is taken to meet an invariant.
    """
    for name in _OUR_VARIABLES:
        if name in code.variables or mentions(code.body, name):
            refuse(code, f"it uses the name {name}")
    texts = {loop: _block("if True", _in_place_of(loop, code)) for loop in code.loop_contracts}
    given = {"_any_integer": any_integer, "_assume": assume, "_show": _show, "_note": note}
    body = replaced(code.body, texts)
    return function(code, "by_invariants", code.parameters, code.result, body, **given)


def _show(condition: bool, otherwise: str) -> None:
    if not condition:
        raise BrokenLoopContract(otherwise)


def _in_place_of(loop: ast.While | ast.For, code: Checked) -> list[str]:
    contract = code.loop_contracts[loop]
    any_state = _any_state(loop, code)
    if isinstance(loop, ast.While):
        return _while_loop(loop, contract, any_state, code)
    return _range_loop(loop, contract, any_state, code)


def _while_loop(
    loop: ast.While, contract: LoopContract, any_state: list[str], code: Checked
) -> list[str]:
    (measure,) = contract.measures
    falls = f"_measure >= 0 and ({ast.unparse(measure)}) < _measure"
    iteration = [
        f"_measure = {ast.unparse(measure)}",
        *map(ast.unparse, contract.body),
        *_invariants_hold(contract, "after an iteration", code),
        _shown(falls, f"the measure at {_place(measure, code)} may be below 0, or not fall"),
    ]
    return [
        *_invariants_hold(contract, "on entry", code),
        *any_state,
        *_invariants_assumed(loop, code),
        _one_iteration(ast.unparse(loop.test), iteration),
    ]


def _range_loop(
    loop: ast.For, contract: LoopContract, any_state: list[str], code: Checked
) -> list[str]:
    """The invariant sees the value that the variable takes next, which is `stop` at the end."""
    variable = ast.unparse(loop.target)
    start, stop = ["0", *map(ast.unparse, getattr(loop.iter, "args", []))][-2:]
    iteration = [
        *map(ast.unparse, contract.body),
        f"{variable} = _counter + 1",
        *_invariants_hold(contract, "after an iteration", code),
    ]
    return [
        f"_start = {start}",
        f"_stop = {stop}",
        f"{variable} = _start",
        *_invariants_hold(contract, "on entry", code),
        *any_state,
        f"{variable} = _counter = _any_integer()",
        "_assume(_counter == _start or _start < _counter <= _stop)",
        *_invariants_assumed(loop, code),
        _one_iteration("_counter < _stop", iteration),
    ]


def _any_state(loop: ast.While | ast.For, code: Checked) -> list[str]:
    """A variable that is new in the loop is left out, since no line may read its old value."""
    stored = stored_names(loop.body)
    changed = {name: type_ for name, type_ in code.scopes[loop].items() if name in stored}
    for name, type_ in changed.items():
        if type_ not in _ANY_VALUE:
            code.reject(loop, f"this loop changes `{name}`, which is no integer or boolean")
    return [f"{name} = {_ANY_VALUE[type_]}" for name, type_ in changed.items()]


def _one_iteration(condition: str, lines: list[str]) -> str:
    """It is written as a loop, so that a `break` goes on with the rest of the function."""
    return _block(f"while {condition}", [*lines, "_assume(False)"])


def _invariants_hold(contract: LoopContract, when: str, code: Checked) -> list[str]:
    return [
        _shown(ast.unparse(each), f"the invariant at {_place(each, code)} may fail {when}")
        for each in contract.invariants
    ]


def _shown(condition: str, otherwise: str) -> str:
    return f"_show({condition}, {otherwise!r})"


def _invariants_assumed(loop: ast.While | ast.For, code: Checked) -> list[str]:
    counter = [ast.unparse(loop.target)] if isinstance(loop, ast.For) else []
    stored = [name for name in code.scopes[loop] if name in stored_names(loop.body)]
    state = ", ".join(f"{name}={name}" for name in (*counter, *stored))
    assumed = (f"_assume({ast.unparse(each)})" for each in code.loop_contracts[loop].invariants)
    return [*assumed, f"_note({_place(loop, code)!r}, {state})"]


def _block(heading: str, lines: list[str]) -> str:
    return f"{heading}:\n" + indent("\n".join(lines), "    ")


def _place(node: ast.expr | ast.stmt, code: Checked) -> str:
    return f"{place_of(code.function)[0]}:{node.lineno}"
