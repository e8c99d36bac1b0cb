"""A scan is a function that reads a list with one `for` loop. This takes it apart."""

import ast
from functools import cache
from typing import Any, NamedTuple

from equisum_proofs.trusted.crosshair.transform.generation import (
    function,
    mentions,
    must_have_no_contract,
    nodes_in,
    record,
    refuse,
    replaced,
    transformation,
)
from equisum_proofs.trusted.language import types
from equisum_proofs.trusted.language.functions import Checked, checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.signatures import Scope
from equisum_proofs.trusted.language.types import ListOf


class Scan(NamedTuple):
    """f(items, ...) is finish(state), where state = start(...), and then state = step(state, item)
    for each item: from the last to the first, if `is_backwards`."""

    code: Checked
    state: Any
    start: Function
    step: Function
    finish: Function
    is_backwards: bool

    @property
    def arguments(self) -> Scope:
        """The parameters after the list, under names that no shipped function has."""
        return {f"_asked_{name}": type_ for name, type_ in checked(self.start).parameters.items()}

    @property
    def started(self) -> str:
        """The first state, as text."""
        return f"_start({', '.join(self.arguments)})"

    @property
    def parts(self) -> dict[str, Function]:
        """The names by which generated text calls the three functions."""
        return {"_start": self.start, "_step": self.step, "_finish": self.finish}


@cache
def scan_of(reader: Function) -> Scan:
    """The reader has one loop, or returns a record of scans of its list. Raises `Rejected`."""
    code = checked(reader)
    must_have_no_contract(code, "require", "ensure")
    if code.list_contracts or not isinstance(next(iter(code.parameters.values()), None), ListOf):
        refuse(code, "it must take a list first, and have no contract")
    return _of_one_loop(code) if nodes_in(code.body, ast.For) else _side_by_side(code)


@transformation
def scan_step(reader: Function) -> Function:
    """The body of the reader's loop, as a function from a state and an item to the next state."""
    return scan_of(reader).step


@cache
def over_a_short_list(reader: Function) -> Function:
    """The reader again, made of its parts so that a proof of the step applies to it."""
    scan = scan_of(reader)
    takes = {"_items": next(iter(scan.code.parameters.values())), **scan.arguments}
    loop = f"for _item in _items{'[::-1]' * scan.is_backwards}: _state = _step(_state, _item)"
    body = [f"_state = {scan.started}", loop, "return _finish(_state)"]
    return function(scan.code, "again", takes, scan.code.result, body, **scan.parts)


def _of_one_loop(code: Checked) -> Scan:
    """The loop is the only mention of the list, so nothing else depends on that.

    All other variables are in the state, so a step hands on all that the next can read. A `break`
    sets one more field, `stopped`, and later steps then change nothing.
    """
    (items, listed), *others = code.parameters.items()
    at = next((i for i, node in enumerate(code.body) if isinstance(node, ast.For)), 0)
    before, (loop, *after) = code.body[:at], code.body[at:]
    if not isinstance(loop, ast.For) or nodes_in(before, ast.Return):
        refuse(code, "its `for` loop must always be reached")
    source = ast.unparse(loop.iter)
    if source not in (items, f"{items}[::-1]") or len(mentions(code.body, items)) > 1:
        refuse(code, f"its loop must run over `{items}`, and be the only use of it")
    variables = {name: type_ for name, type_ in code.scopes[loop].items() if name != items}
    breaks = nodes_in(loop.body, ast.Break)
    if "stopped" in code.variables or any(name.startswith("_") for name in variables):
        refuse(code, "a name in it is reserved")
    flag: Scope = {"stopped": bool} if breaks else {}
    state = record(f"{code.definition.name}_state", variables | flag, code.definition.name)

    def keep(stopped: bool) -> str:
        return f"return _State({', '.join([*variables, *[str(stopped)] * len(flag)])})"

    unpack = [f"{name} = _state.{name}" for name in variables]
    skip = ["if _state.stopped: return _state"] if breaks else []
    body = replaced(loop.body, dict.fromkeys(breaks, keep(True)))
    step = [*skip, *unpack, f"{ast.unparse(loop.target)} = _item", *body, keep(False)]
    item: Any = {"_item": getattr(listed, "item", None)}
    return Scan(
        code,
        state,
        function(code, "start", dict(others), state, [*before, keep(False)], _State=state),
        function(code, "step", {"_state": state, **item}, state, step, _State=state),
        function(code, "finish", {"_state": state}, code.result, [*unpack, *after]),
        is_backwards=source != items,
    )


def _side_by_side(code: Checked) -> Scan:
    """`return Record(f(items, ...), g(items, ...))` runs its scans in step, each with its state."""
    (items, listed), *others = code.parameters.items()
    calls = _calls_of_scans(code, items)
    scans = {name: scan_of(code.values[call.func]) for name, call in calls.items()}
    if any(each.is_backwards for each in scans.values()) or {"state", "item"} & scans.keys():
        refuse(code, "its scans must run forwards, and no field may be called state or item")
    state = record(f"{code.definition.name}_state", {name: x.state for name, x in scans.items()})
    given: dict[str, Any] = {"_State": state, "_Result": code.result}
    for name, scan in scans.items():
        given |= {f"{key}_{name}": part for key, part in scan.parts.items()}
    starts = (f"_start_{x}({', '.join(map(ast.unparse, calls[x].args[1:]))})" for x in scans)
    start = [f"return _State({', '.join(starts)})"]
    step = [f"{name} = _step_{name}(state.{name}, item)" for name in scans]
    step.append(f"return _State({', '.join(scans)})")
    finish = [f"return _Result({', '.join(f'_finish_{x}(state.{x})' for x in scans)})"]
    takes: Any = {"state": state, "item": getattr(listed, "item", None)}
    return Scan(
        code,
        state,
        function(code, "start", dict(others), state, start, **given),
        function(code, "step", takes, state, step, **given),
        function(code, "finish", {"state": state}, code.result, finish, **given),
        is_backwards=False,
    )


def _calls_of_scans(code: Checked, items: str) -> dict[str, Any]:
    """The call that gives each field of the result."""
    match code.body:
        case [ast.Return(ast.Call(made, arguments))] if types.is_record(code.values[made]):
            firsts = [
                each.args[0] for each in arguments if isinstance(each, ast.Call) and each.args
            ]
            if len(firsts) == len(arguments) and set(firsts) == set(mentions(code.body, items)):
                return dict(zip(types.fields(code.result), arguments, strict=True))
    refuse(code, f"it must have one loop, or return a record of scans of `{items}`")
