"""How a proof speaks of a function without writing its body.

A lemma `@about(f)` takes f's parameters and then ghost parameters. It may call other lemmas and
assert what it likes, but it can only return `unfold(...)`, which is f's own body, or the result of
another lemma about f for the same arguments. So whenever it returns, f returns the same.
"""

import ast
import inspect
from collections.abc import Callable
from types import CodeType
from typing import Any

from equisum_proofs.trusted.language import reflection
from equisum_proofs.trusted.language.expressions import Rejected, Scope, signature_of
from equisum_proofs.trusted.language.functions import Checked, checked, checked_with_callees
from equisum_proofs.trusted.language.reflection import GENERATED, PROOFS, Generated
from equisum_proofs.trusted.marks import F, Function
from equisum_proofs.trusted.transform.generation import function, nodes_in, replaced, stored_names
from equisum_proofs.trusted.transform.loops import BY_SINGLE_ITERATION

# The function that each lemma is about.
SUBJECTS: dict[Function, Function] = {}


def unfold(*lemmas: Function) -> Any:
    """The subject's body, in which each of these lemmas stands in for the function it is about.

    A lemma's ghost argument is the nearest variable of that name, in the body or in the proof.
    """
    raise NotImplementedError("`unfold` belongs in a function under `@about` or `@proves`")


def about(subject: Function) -> Callable[[F], F]:
    """The lemma's contract is one for the subject. This must be its topmost decorator."""

    def decorate(lemma: F) -> F:
        SUBJECTS[lemma] = subject
        return _bound_to(lemma, subject, may_have_contracts=False)

    return decorate


def proves(theorem: Function) -> Callable[[F], F]:
    """The runner checks the theorem's contract on this proof, which has none of its own."""

    def decorate(proof: F) -> F:
        PROOFS[theorem] = proof
        return _bound_to(proof, theorem, may_have_contracts=True)

    return decorate


def _bound_to(lemma: F, subject: Function, may_have_contracts: bool) -> F:
    try:
        code = checked(subject)
        if reflection.has_contract(subject) and not may_have_contracts:
            code.reject(code.definition, "a lemma would hide the contracts of this function")
        _fill_in(lemma, code)
    except Rejected as error:
        GENERATED[lemma] = Generated(subject, None, refusal=error)
    return lemma


def _fill_in(lemma: Function, subject: Checked) -> None:
    """Put a call of the subject's body in the place of each `unfold`."""
    bare, written = inspect.unwrap(lemma), reflection.written_definition(lemma)
    takes, result = signature_of(lemma)
    shared = list(takes)[: len(subject.parameters)]
    if ([takes[x] for x in shared], result) != (list(subject.parameters.values()), subject.result):
        raise Rejected(lemma, written.lineno, "it needs its subject's parameters and result type")
    space = bare.__globals__ | {written.name: lemma}
    texts, given = {}, dict[str, Function]()
    for call in _results(lemma, written, shared):
        callee, *arguments = (space.get(ast.unparse(each)) for each in (call.func, *call.args))
        if callee is unfold and all(each in SUBJECTS for each in arguments):
            body, ghosts = _Unfolder(arguments).copy_of(subject)
            given[name := f"_{written.name}_unfolded_{len(given)}"] = body
            texts[call] = f"{name}({', '.join([*shared, *ghosts])})"
        elif not _is_the_same_call(call, SUBJECTS.get(callee), subject, shared):
            raise Rejected(lemma, call.lineno, "this is no result of the function that it is about")
    (definition,) = replaced([written], texts)
    module = compile(ast.Module([definition], []), bare.__code__.co_filename, "exec")
    codes = (each for each in module.co_consts if isinstance(each, CodeType))
    bare.__code__ = next(each for each in codes if each.co_name == written.name)
    bare.__globals__.update(given)
    del definition.decorator_list[0]
    GENERATED[lemma] = Generated(subject.function, definition, frozenset(given))


def _is_the_same_call(call: ast.Call, about: Any, subject: Checked, shared: list[str]) -> bool:
    return about is subject.function and list(map(ast.unparse, call.args[: len(shared)])) == shared


def _results(lemma: Function, written: ast.FunctionDef, shared: list[str]) -> list[ast.Call]:
    """All that the lemma can return: directly, or by way of the variable `result`."""
    kept = {
        node.targets[0]: node.value
        for node in nodes_in(written.body, ast.Assign)
        if list(map(ast.unparse, node.targets)) == ["result"]
    }
    for node in nodes_in(written.body, ast.Name):
        if isinstance(node.ctx, ast.Store) and node.id in (*shared, "result") and node not in kept:
            raise Rejected(lemma, node.lineno, f"a proof may not set `{node.id}` like this")
    returned = [node.value for node in nodes_in(written.body, ast.Return)]
    values = [x for x in returned if getattr(x, "id", None) != "result"] + list(kept.values())
    stored = stored_names(written.body)
    for value in values:
        if not isinstance(value, ast.Call) or ast.unparse(value.func) in stored:
            raise Rejected(
                lemma, written.lineno, "a proof returns `unfold(...)` or a lemma's result"
            )
    return values


class _Unfolder:
    """Copies of a function and of those below it, in which lemmas stand in for their subjects."""

    def __init__(self, lemmas: list[Function]) -> None:
        self._lemmas = {SUBJECTS[each]: each for each in lemmas}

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
        return function(code, "unfolded", takes, code.result, body, **given), ghosts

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
        below = checked_with_callees(*checked(function).callees)
        called = {each.function for each in below}
        return function not in called and not called.isdisjoint(self._lemmas)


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
