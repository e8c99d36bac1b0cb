"""The forms with which the spec reads a whole list. Only `equisum_spec` may use them.

Coq has a meaning for each. CrossHair proves nothing that reaches one.
"""

import ast
from itertools import chain
from typing import Any, Literal, NamedTuple

from equisum_proofs.trusted.language.bindings import Bindings
from equisum_proofs.trusted.language.signatures import Scope
from equisum_proofs.trusted.language.types import ListOf, Type

Form = Literal["union", "count", "sum", "size of a set", "superset", "bit_length", "all"]

_NUMBERS = ListOf(int)
_SETS = ListOf(_NUMBERS)


class Reading(NamedTuple):
    """A form, the operands with the type that each must have, and the type of its value."""

    form: Form
    operands: list[tuple[ast.expr, Type]]
    result: Type


def reading_of(node: ast.expr, code: Bindings, scope: Scope) -> Reading | None:
    """The form that the node has, if it has one of these."""

    def names(name: ast.expr, thing: Any) -> bool:
        return code.value(name, scope) is thing

    match node:
        case ast.Call(ast.Attribute(numbers, "issuperset"), [ast.Call(callee, [a, b], [])], []):
            if names(callee, range):
                return Reading("superset", [(numbers, set), (a, int), (b, int)], bool)
        case ast.Call(ast.Attribute(number, "bit_length"), [], []):
            return Reading("bit_length", [(number, int)], int)
        case ast.Call(ast.Name() as callee, [argument], []):
            match argument:
                case ast.Call(ast.Attribute(owner, "from_iterable"), [sets], []):
                    if names(callee, set) and names(owner, chain):
                        return Reading("union", [(sets, _SETS)], set)
                case ast.Call(ast.Name() as inner, [measure, sets], []) if names(inner, map):
                    if names(callee, sum) and names(measure, len):
                        return Reading("count", [(sets, _SETS)], int)
                case ast.GeneratorExp(_, [ast.comprehension(_, _, [], 0)]) if names(callee, all):
                    return Reading("all", [], bool)
                case _ if names(callee, sum):
                    return Reading("sum", [(argument, _NUMBERS)], int)
                case ast.Name(name) if names(callee, len) and scope.get(name) is set:
                    return Reading("size of a set", [(argument, set)], int)
    return None
