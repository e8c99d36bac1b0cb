"""Copies of a function and of those below it, in which lemmas stand in for their subjects."""

import ast
import inspect
from collections.abc import Mapping
from functools import cache
from typing import Any

from equisum_proofs.trusted.crosshair.transform.generation import function, nodes_in, replaced
from equisum_proofs.trusted.crosshair.transform.loops import BY_SINGLE_ITERATION
from equisum_proofs.trusted.language import reflection
from equisum_proofs.trusted.language.functions import Checked, checked, checked_with_callees
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.signatures import Scope, signature_of


class Unfolder:
    """`lemmas` has the lemma for each subject. `copies` collects all that it makes."""

    def __init__(self, lemmas: Mapping[Function, Function]) -> None:
        self._lemmas, self.copies = lemmas, list[Function]()

    def copy_of(self, code: Checked) -> tuple[Function, Scope]:
        """The copy, and the ghost parameters that it takes after its own."""
        scopes = {call: scope for node, scope in code.scopes.items() for call in _own_calls(node)}
        texts, given, ghosts = {}, dict[str, Function](), Scope()
        for call, scope in scopes.items():
            if stand_in := self._stand_in(code.values[call.func]):
                given[name := f"_stand_in_{len(given)}"], wanted = stand_in
                ghosts |= {key: type_ for key, type_ in wanted.items() if key not in scope}
                passed = [key if key in scope else f"_ghost_{key}" for key in wanted]
                texts[call] = name, passed
        takes = code.parameters | {f"_ghost_{key}": type_ for key, type_ in ghosts.items()}
        body = _with_calls_changed(code.body, texts)
        self.copies.append(function(code, "unfolded", takes, code.result, body, **given))
        return self.copies[-1], ghosts

    def _stand_in(self, callee: Any) -> tuple[Function, Scope] | None:
        if callee in self._lemmas:
            takes, _ = signature_of(lemma := self._lemmas[callee])
            return lemma, dict(list(takes.items())[len(checked(callee).parameters) :])
        if not inspect.isfunction(callee) or reflection.has_contract(callee):
            return None
        for each in (callee, BY_SINGLE_ITERATION.get(callee)):
            if each and self._leads_to_a_subject(each):
                return self.copy_of(checked(each))
        return None

    def _leads_to_a_subject(self, function: Function) -> bool:
        """A recursive function is never copied, since its copy would need copying again."""
        called = _called_by(function)
        return function not in called and not called.isdisjoint(self._lemmas)


@cache
def _called_by(function: Function) -> frozenset[Function]:
    """However indirectly."""
    return frozenset(each.function for each in checked_with_callees(*checked(function).callees))


def _own_calls(statement: ast.stmt) -> list[ast.Call]:
    """Those outside the statements that it holds."""
    parts = (each for each in ast.iter_child_nodes(statement) if isinstance(each, ast.expr))
    return nodes_in(parts, ast.Call)


def _with_calls_changed(body: list[ast.stmt], changes: dict[Any, Any]) -> list[ast.stmt]:
    """Each of those calls gets another callee, and further arguments after its own."""
    copy = replaced(body, {})
    for old, new in zip(nodes_in(body, ast.Call), nodes_in(copy, ast.Call), strict=True):
        if old in changes:
            callee, ghosts = changes[old]
            names = [ast.copy_location(ast.Name(x, ast.Load()), new) for x in (callee, *ghosts)]
            new.func, new.args = names[0], [*new.args, *names[1:]]
    return copy
