"""Finds a lemma's `@ensure` on the shipped function, and the predicates that it is written in."""

import ast
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from equisum_proofs.trusted.language.functions import Checked, checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import is_of_the_spec
from equisum_proofs.trusted.language.signatures import Rejected


class Decorator(NamedTuple):
    """The `@ensure` that a claim is about. Any other condition in its place fails the claim."""

    function: Function
    condition: str


def on(function: Function, *conditions: str) -> tuple[Decorator, ...]:
    """Several on one function."""
    return tuple(Decorator(function, each) for each in conditions)


def place_among_postconditions(decorator: Decorator) -> int:
    """Counted from 0, in the order in which they run. Raises `Rejected` if it is gone."""
    code, wanted = checked(decorator.function), ast.unparse(ast.parse(decorator.condition))
    for place, condition in enumerate(code.postconditions):
        if ast.unparse(condition) == wanted:
            _must_speak_in_the_spec(code, condition)
            return place
    code.reject(code.definition, f"{code.definition.name} no longer ensures `{wanted}`")


def _must_speak_in_the_spec(code: Checked, condition: ast.expr) -> None:
    for call in _calls_in([condition]):
        callee, name = code.values[call.func], ast.unparse(call.func).rpartition(".")[2]
        if callee.__name__ != name or not (is_of_the_spec(callee) or callee is len):
            code.reject(call, f"`{name}` is not the one of equisum_spec")


def _calls_in(conditions: Iterable[ast.expr]) -> list[ast.Call]:
    return [node for each in conditions for node in ast.walk(each) if isinstance(node, ast.Call)]


def predicates_in(code: Checked, conditions: Iterable[ast.expr]) -> list[Function]:
    """The spec's functions that those conditions call, however indirectly."""
    called = (code.values[call.func] for call in _calls_in(conditions))
    found = list(dict.fromkeys(filter(is_of_the_spec, called)))
    for predicate in found:
        # Coq's translator refuses one that leaves the language.
        with suppress(Rejected):
            found += [each for each in checked(predicate).callees if each not in found]
    return found
