"""How a proof speaks of a function without writing its body.

A lemma `@about(f)` takes f's parameters and then ghost parameters. It may call other lemmas and
assert what it likes, but it can only return `unfold(...)`, which is f's own body, or the result of
another lemma about f. So whenever it returns, f returns the same.

That holds by construction. The arguments, the callee and the result of such a call all go under
names that are no identifiers, so nothing that a proof says can set one of them.
"""

import ast
import inspect
from collections.abc import Callable
from functools import cache
from itertools import count
from types import NoneType
from typing import Any

from equisum_proofs.trusted.crosshair.transform.generation import function, nodes_in, replaced
from equisum_proofs.trusted.crosshair.transform.loops import BY_SINGLE_ITERATION
from equisum_proofs.trusted.language import reflection, rewriting
from equisum_proofs.trusted.language.functions import Checked, checked, checked_with_callees
from equisum_proofs.trusted.language.marks import F, Function
from equisum_proofs.trusted.language.names import Collision
from equisum_proofs.trusted.language.reflection import GENERATED, PROOFS, Generated
from equisum_proofs.trusted.language.signatures import Rejected, Scope, signature_of

# The function that each lemma is about.
SUBJECTS: dict[Function, Function] = {}

_RESULT = "<the result of unfold>"
_SERIALS = count()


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
        if PROOFS.setdefault(theorem, proof) is not proof:
            raise Collision(f"{theorem.__name__} has two proofs")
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
    """Rebuild the lemma so that it returns `_RESULT`, which only the subject's body can give."""
    bare, (definition,) = (
        inspect.unwrap(lemma),
        replaced([reflection.written_definition(lemma)], {}),
    )
    takes, result = signature_of(lemma)
    shared = list(takes)[: len(subject.parameters)]
    if ([takes[x] for x in shared], result) != (list(subject.parameters.values()), subject.result):
        raise Rejected(
            lemma, definition.lineno, "it needs its subject's parameters and result type"
        )
    given: dict[str, Function] = {}

    def sealed(value: Any) -> ast.expr:
        """The call, with the lemma's own arguments as they were on entry."""
        callee, further = _source_of_a_result(lemma, subject, value, shared)
        given[name := f"<callee {next(_SERIALS)}>"] = callee
        return ast.Call(_name(name), [*(_name(f"<{x}>") for x in shared), *further], [])

    for block in _blocks(definition):
        for place, node in reversed(list(enumerate(block))):
            if isinstance(node, ast.Assign) and list(map(ast.unparse, node.targets)) == ["result"]:
                kept = ast.Assign([_name(_RESULT, ast.Store())], sealed(node.value))
                block.insert(place, ast.copy_location(kept, node))
                node.value = _name(_RESULT)
    for node in nodes_in(definition.body, ast.Return):
        is_kept = getattr(node.value, "id", None) == "result"
        rewriting.become(node, ast.Return(_name(_RESULT) if is_kept else sealed(node.value)))
    if result is NoneType and not isinstance(definition.body[-1], ast.Return):
        definition.body.append(ast.Return(_name(_RESULT)))
    start = bool(ast.get_docstring(definition))
    copies = [ast.Assign([_name(f"<{x}>", ast.Store())], _name(x)) for x in shared]
    definition.body[start:start] = copies
    bare.__code__ = rewriting.compiled(
        ast.fix_missing_locations(definition), bare.__code__.co_filename
    )
    bare.__globals__.update(given)
    del definition.decorator_list[0]
    GENERATED[lemma] = Generated(subject.function, definition, frozenset(given))


def _blocks(definition: ast.FunctionDef) -> list[list[ast.stmt]]:
    nodes = nodes_in([definition], ast.stmt)
    return [getattr(node, field, []) for node in nodes for field in ("body", "orelse")]


def _name(name: str, context: ast.expr_context | None = None) -> ast.Name:
    return ast.Name(name, context or ast.Load())


def _source_of_a_result(
    lemma: Function, subject: Checked, value: Any, shared: list[str]
) -> tuple[Function, list[ast.expr]]:
    """The subject's body or another lemma about it, and the ghost arguments that it takes."""
    bare = inspect.unwrap(lemma)
    space, line = bare.__globals__ | {bare.__name__: lemma}, bare.__code__.co_firstlineno
    if isinstance(value, ast.Call) and not value.keywords:
        callee, *lemmas = (space.get(ast.unparse(each)) for each in (value.func, *value.args))
        if callee is unfold and all(each in SUBJECTS for each in lemmas):
            body, ghosts = _Unfolder(lemmas).copy_of(subject)
            return body, list(map(_name, ghosts))
        has_the_arguments = list(map(ast.unparse, value.args[: len(shared)])) == shared
        if SUBJECTS.get(callee) is subject.function and has_the_arguments:
            return callee, value.args[len(shared) :]
    cause = "a proof returns `unfold(...)`, or the result of a lemma about the same call"
    raise Rejected(lemma, getattr(value, "lineno", line), cause)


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
