"""Composes a function that builds its sets in a comprehension with a scan that reads one set.

The iterations of a comprehension share no variable, so any one set can be computed alone.
"""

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
    stored_names,
    transformation,
)
from equisum_proofs.trusted.crosshair.transform.scans import Scan, over_a_short_list, scan_of
from equisum_proofs.trusted.language import types
from equisum_proofs.trusted.language.functions import Checked, checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.signatures import Scope
from equisum_proofs.trusted.language.types import ListOf, Type


class Span(NamedTuple):
    """`for variable in range(start, stop)`, as text."""

    variable: str
    start: str
    stop: str


def _span_of(code: Checked, node: ast.expr) -> Span | None:
    """The first clause of a comprehension, if it runs over a whole range."""
    match node:
        case ast.ListComp(_, [ast.comprehension(target, ast.Call(callee, ends), []), *_]):
            if code.values[callee] is range:
                start, stop = (f"({ast.unparse(each)})" for each in ends)
                return Span(ast.unparse(target), start, stop)
    return None


def sets_in(code: Checked) -> tuple[ast.Return, ast.ListComp, Span]:
    """The one `return`, and the comprehension that is its value or one field of its value."""
    *before, end = code.body
    if isinstance(end, ast.Return) and end.value and not nodes_in(before, ast.Return):
        parts = getattr(end.value, "args", []) if types.is_record(code.result) else [end.value]
        match [each for each in parts if isinstance(code.types[each], ListOf)]:
            case [ast.ListComp(_, [_]) as sets] if span := _span_of(code, sets):
                return end, sets, span
    refuse(code, "it must end in one comprehension over a range, alone or in a record")


@cache
def _reading(value: Type) -> Any:
    return record("OneSet", {"sets": int, "value": value})


@cache
def _with_one_set(result: Type, value: Type) -> Any:
    """The result's type, with its list of sets replaced."""
    if not types.is_record(result):
        return _reading(value)
    fields = types.fields(result).items()
    changed = {name: _reading(value) if isinstance(x, ListOf) else x for name, x in fields}
    return record(f"{types.described(result)}OfOneSet", changed)


@transformation
def with_one_set(reader: Function, figure: Function) -> Function:
    """with_one_set(reader, figure)(a..., j, b...) is figure(a...), but for its list of sets.

    In that list's place stands a record: `sets` is its length, and `value` is reader(set j, b...).
    Sets count from 1, and a j that is out of range gives the empty set.
    """
    scan, code = scan_of(reader), checked(figure)
    extra = {"_j": int, **scan.arguments}
    result = _with_one_set(code.result, scan.code.result)
    texts, given = handed_on(code, partial(with_one_set, reader), extra)
    if len(texts) == len(nodes_in(code.body, ast.Return)):
        must_have_no_contract(code, "ensure")
        body = replaced(code.body, texts)
    else:
        body, given = _reading_one_set(code, scan)
        given |= {"_Result": result}
    body = [*preconditions_as_assertions(code), *body]
    return function(code, "one_set", code.parameters | extra, result, body, **given)


def _reading_one_set(code: Checked, scan: Scan) -> tuple[list[Any], dict[str, Any]]:
    end, sets, span = sets_in(code)
    given = {"_read": over_a_short_list(scan.code.function), "_OneSet": _reading(scan.code.result)}
    if inner := _span_of(code, sets.elt):
        given |= {"_rows": rows_of(scan.code.function, code.function), "_finish": scan.finish}
        arguments = [*_variables(code), f"{inner.stop} - 1", *scan.arguments]
        value = f"_finish(_rows({', '.join(arguments)}))"
    else:
        value = f"_read({', '.join([ast.unparse(sets.elt), *scan.arguments])})"
    empty = f"_read({', '.join(['[]', *scan.arguments])})"
    one_set = f"_OneSet(_sets, {value} if (_j >= 1) & (_j <= _sets) else {empty})"
    fields = (one_set if x is sets else ast.unparse(x) for x in getattr(end.value, "args", []))
    lines: list[Line] = [
        f"_sets = max({span.stop} - {span.start}, 0)",
        f"{span.variable} = {span.start} + _j - 1",
        f"result = {one_set if end.value is sets else '_Result(' + ', '.join(fields) + ')'}",
        *postconditions_as_assertions(code),
        "return result",
    ]
    return [*code.body[:-1], *lines], given


def postconditions_as_assertions(code: Checked) -> list[str]:
    """One that reads the list has the wrong type then, and the language rejects it."""
    if mentions(code.body, "result") or stored_names(code.body) & code.parameters.keys():
        refuse(code, "it may not set a parameter, or use the name `result`")
    return [f"assert {ast.unparse(each)}" for each in code.conditions["ensure"]]


def _variables(code: Checked) -> Scope:
    """Those that a set may depend on."""
    end, _, span = sets_in(code)
    return code.scopes[end] | {span.variable: int}


@transformation
def rows_of(reader: Function, figure: Function) -> Function:
    """For a set that is a comprehension over a range itself: the reader's state after the rows
    up to one of that range. It takes the figure's variables, that row, and the reader's own."""
    scan, code = scan_of(reader), checked(figure)
    one_set: Any = sets_in(code)[1].elt
    span = _span_of(code, one_set)
    if span is None or scan.is_backwards:
        refuse(code, "its sets must run over a range, and be read forwards")
    inner = one_set.generators[1:]
    row = ast.unparse(ast.ListComp(one_set.elt, inner) if inner else ast.List([one_set.elt]))
    earlier = [*_variables(code), f"{span.variable} - 1", *scan.arguments]
    body = [
        f"if {span.variable} < {span.start}: return {scan.started}",
        f"_state = _itself({', '.join(earlier)})",
        f"for _item in {row}: _state = _step(_state, _item)",
        "return _state",
    ]
    takes = _variables(code) | {span.variable: int} | scan.arguments
    return function(code, "rows", takes, scan.state, body, **scan.parts)
