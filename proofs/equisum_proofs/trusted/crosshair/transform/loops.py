"""Composes a function that fills a list in a `while` loop with a scan that reads the list."""

import ast
from functools import cache, partial
from typing import Any, NamedTuple

from equisum_proofs.trusted.crosshair.transform.generation import (
    Line,
    function,
    handed_on,
    mentions,
    must_have_no_contract,
    nodes_in,
    preconditions_as_assertions,
    record,
    refuse,
    replaced,
    transformation,
)
from equisum_proofs.trusted.crosshair.transform.scans import over_a_short_list, scan_of
from equisum_proofs.trusted.language.functions import Checked, checked
from equisum_proofs.trusted.language.marks import Function

# For a function, one that gives the same result by way of `single_iteration_of`, or else fails.
BY_SINGLE_ITERATION: dict[Function, Function] = {}


class Loop(NamedTuple):
    """f(state) joins the lists that its body adds while its condition holds.

    The parameter and the list are the only variables. The list starts empty, and the loop mentions
    it only to the left of `+=`. So no iteration depends on the list, and each only appends to it.
    """

    code: Checked
    variable: str
    items: str
    empty: ast.stmt
    node: ast.While
    is_reversed: bool


@cache
def _loop_of(producer: Function) -> Loop:
    code = checked(producer)
    must_have_no_contract(code, "ensure")
    match list(code.parameters), code.body:
        case [variable], [ast.AnnAssign(ast.Name(items)) as empty, ast.While() as loop, end]:
            appends = {node.target for node in nodes_in([loop], ast.AugAssign)}
            if nodes_in([loop], ast.Break) or not appends.issuperset(mentions([loop], items)):
                refuse(code, f"its loop may not break, and may only append to `{items}`")
            if (returned := ast.unparse(end)) in (f"return {items}", f"return {items}[::-1]"):
                return Loop(code, variable, items, empty, loop, returned.endswith("]"))
    refuse(code, "it is not one `while` loop that fills a list and returns it")


@transformation
def condition_of(producer: Function) -> Function:
    """Whether the producer's loop goes on from a state."""
    loop = _loop_of(producer)
    test = ast.copy_location(ast.Return(loop.node.test), loop.node)
    return function(loop.code, "goes_on", loop.code.parameters, bool, [test])


@transformation
def iteration_of(producer: Function) -> Function:
    """The body of the producer's loop. It gives the `items` that it adds, and the `rest`."""
    code, variable, items, empty, node, _ = _loop_of(producer)
    fields = {"items": code.result, "rest": code.parameters[variable]}
    made = record(f"{code.definition.name}_added", fields)
    body: list[Line] = [empty, *node.body, f"return _Added({items}, {variable})"]
    return function(code, "iteration", code.parameters, made, body, _Added=made)


@transformation
def single_iteration_of(producer: Function) -> Function:
    """The body of a loop that adds exactly one `item`. No contract can be put on a list."""
    code, variable, *_ = _loop_of(producer)
    iteration, item = iteration_of(producer), getattr(code.result, "item", int)
    added = checked(iteration).result
    made = record(f"{code.definition.name}_one", {"item": item, "rest": code.parameters[variable]})
    body = [f"_items, _rest = _iteration({variable})", "assert len(_items) == 1"]
    body.append("return _One(_items[0], _rest)")
    single = function(code, "single", code.parameters, made, body, _iteration=iteration, _One=made)
    again = [f"_item, _rest = _single({variable})", "return _Added([_item], _rest)"]
    BY_SINGLE_ITERATION[iteration] = function(
        code, "by_single", code.parameters, added, again, _single=single, _Added=added
    )
    return single


@transformation
def recursion_of(reader: Function, producer: Function) -> Function:
    """The reader's state after all the items that the producer's loop adds from a state on.

    The reader must meet the items last first. It then reads those of the later iterations, and
    goes on to those of this one.
    """
    scan, loop = scan_of(reader), _loop_of(producer)
    if scan.is_backwards == loop.is_reversed:
        refuse(loop.code, f"{reader.__name__} must read the items that it adds last first")
    body = [
        f"if not _goes_on({loop.variable}): return {scan.started}",
        f"_items, _rest = _iteration({loop.variable})",
        f"_state = _itself({', '.join(['_rest', *scan.arguments])})",
        "for _item in _items[::-1]: _state = _step(_state, _item)",
        "return _state",
    ]
    parts = {"_goes_on": condition_of(producer), "_iteration": iteration_of(producer)}
    takes = loop.code.parameters | scan.arguments
    return function(loop.code, "recursion", takes, scan.state, body, **parts, **scan.parts)


@transformation
def composed(reader: Function, producer: Function) -> Function:
    """composed(reader, producer)(a..., b...) is reader(producer(a...), b...)."""
    scan, code = scan_of(reader), checked(producer)
    takes = code.parameters | scan.arguments
    if nodes_in(code.body, ast.While):
        body: list[Any] = preconditions_as_assertions(code)
        body.append(f"return _finish(_recursion({', '.join(takes)}))")
        given = {"_recursion": recursion_of(reader, producer), "_finish": scan.finish}
        return function(code, "composed", takes, scan.code.result, body, **given)
    must_have_no_contract(code, "ensure")
    texts, given = handed_on(code, partial(composed, reader), scan.arguments)
    for node in (each.value for each in nodes_in(code.body, ast.Return)):
        texts.setdefault(node, f"_read({', '.join([ast.unparse(node), *scan.arguments])})")
    body = [*preconditions_as_assertions(code), *replaced(code.body, texts)]
    given["_read"] = over_a_short_list(reader)
    return function(code, "composed", takes, scan.code.result, body, **given)
