"""How a proof speaks of a function without writing its body.

A lemma `@about(f)` takes f's parameters and then ghost parameters. It may call other lemmas and
assert what it likes, but it can only return `unfold(...)`, which is f's own body, or the result of
another lemma about f. So whenever it returns, f returns the same.

That holds by construction. The decorator gives a new function, the sealed lemma, and the written
one never runs. In it, the arguments, the callee and the result of such a call all go under names
that are no identifiers, so nothing that a proof says can set one of them.
"""

import ast
import inspect
from collections.abc import Callable
from types import NoneType
from typing import Any, cast

from equisum_proofs.trusted.crosshair.transform.generation import nodes_in, replaced
from equisum_proofs.trusted.crosshair.transform.unfolding import Unfolder
from equisum_proofs.trusted.language import reflection, rewriting
from equisum_proofs.trusted.language.functions import Checked, checked
from equisum_proofs.trusted.language.marks import F, Function
from equisum_proofs.trusted.language.names import Collision
from equisum_proofs.trusted.language.reflection import GENERATED, PROOFS, Generated
from equisum_proofs.trusted.language.signatures import Rejected, signature_of

# The function that each lemma is about.
SUBJECTS: dict[Function, Function] = {}

_RESULT = "<the result of unfold>"


def unfold(*lemmas: Function) -> Any:
    """The subject's body, in which each of these lemmas stands in for the function it is about.

    A lemma's ghost argument is the nearest variable of that name, in the body or in the proof.
    """
    raise NotImplementedError("`unfold` belongs in a function under `@about` or `@proves`")


def about(subject: Function) -> Callable[[F], F]:
    """The lemma's contract is one for the subject. This must be its topmost decorator."""

    def decorate(written: F) -> F:
        SUBJECTS[written] = subject
        SUBJECTS[lemma := _sealed(written, subject, may_have_contracts=False)] = subject
        return cast("F", lemma)

    return decorate


def proves(theorem: Function) -> Callable[[F], F]:
    """The runner checks the theorem's contract on this proof, which has none of its own."""

    def decorate(written: F) -> F:
        if theorem in PROOFS:
            raise Collision(f"{theorem.__name__} has two proofs")
        PROOFS[theorem] = _sealed(written, theorem, may_have_contracts=True)
        return cast("F", PROOFS[theorem])

    return decorate


def _sealed(written: Function, subject: Function, may_have_contracts: bool) -> Function:
    """One that cannot be sealed stays as it is, and each check of it meets the refusal."""
    try:
        code = checked(subject)
        if reflection.has_contract(subject) and not may_have_contracts:
            code.reject(code.definition, "a lemma would hide the contracts of this function")
        return _Sealer(written, code).lemma()
    except Rejected as error:
        GENERATED[written] = Generated(subject, None, refusal=error)
        return written


class _Sealer:
    """Makes one sealed lemma, with globals of its own, which no proof file can write to."""

    def __init__(self, written: Function, subject: Checked) -> None:
        self._written, self._subject, bare = written, subject, inspect.unwrap(written)
        self._file, self._line = bare.__code__.co_filename, bare.__code__.co_firstlineno
        self._space = bare.__globals__ | {bare.__name__: written}
        self._callees: dict[str, Function] = {}
        self._copies: list[Function] = []
        takes, result = signature_of(written)
        self._shared = list(takes)[: len(subject.parameters)]
        types = [takes[name] for name in self._shared]
        if (types, result) != (list(subject.parameters.values()), subject.result):
            raise Rejected(written, self._line, "it needs its subject's parameters and result type")

    def lemma(self) -> Function:
        """It has the written one's contracts, and stands in its place where that calls itself."""
        definition, space = self._definition(), self._space
        space |= self._callees
        exec(compile(ast.Module([definition], []), self._file, "exec"), space)
        lemma: Function = space[definition.name]
        for names in (space, *(each.__globals__ for each in self._copies)):
            names |= {name: lemma for name, value in names.items() if value is self._written}
        GENERATED[lemma] = Generated(self._subject.function, definition, frozenset(self._callees))
        return lemma

    def _definition(self) -> Any:
        """The written one, made to return nothing but what a sealed call gives."""
        (definition,) = replaced([reflection.written_definition(self._written)], {})
        del definition.decorator_list[0]
        for node in nodes_in([definition], ast.stmt):
            for block in (getattr(node, field, []) for field in ("body", "orelse")):
                block[:] = [new for each in block for new in self._with_its_result_kept(each)]
        for node in nodes_in(definition.body, ast.Return):
            is_kept = getattr(node.value, "id", None) == "result"
            rewriting.become(
                node, ast.Return(_name(_RESULT) if is_kept else self._call(node.value))
            )
        if self._subject.result is NoneType and not isinstance(definition.body[-1], ast.Return):
            definition.body.append(ast.Return(_name(_RESULT)))
        start = 1 if ast.get_docstring(definition) else 0
        definition.body[start:start] = [_setting(f"<{x}>", _name(x)) for x in self._shared]
        return ast.fix_missing_locations(definition)

    def _with_its_result_kept(self, node: ast.stmt) -> list[ast.stmt]:
        """After `result = ...`, the proof has a copy, which it may change as it likes."""
        match node:
            case ast.Assign([ast.Name("result")], value):
                settings = _setting(_RESULT, self._call(value)), _setting("result", _name(_RESULT))
                return [ast.copy_location(each, node) for each in settings]
        return [node]

    def _call(self, value: Any) -> ast.expr:
        """With the lemma's own arguments as they were on entry."""
        callee, ghosts = self._source_of_a_result(value)
        self._callees[name := f"<callee {len(self._callees)}>"] = callee
        return ast.Call(_name(name), [*(_name(f"<{x}>") for x in self._shared), *ghosts], [])

    def _source_of_a_result(self, value: Any) -> tuple[Function, list[ast.expr]]:
        """The subject's body or another lemma about it, and the ghost arguments that it takes."""
        if isinstance(value, ast.Call) and not value.keywords:
            callee, *lemmas = (self._space.get(ast.unparse(x)) for x in (value.func, *value.args))
            if callee is unfold and all(each in SUBJECTS for each in lemmas):
                unfolder = Unfolder({SUBJECTS[each]: each for each in lemmas})
                body, ghosts = unfolder.copy_of(self._subject)
                self._copies += unfolder.copies
                return body, list(map(_name, ghosts))
            own, further = value.args[: len(self._shared)], value.args[len(self._shared) :]
            has_the_arguments = list(map(ast.unparse, own)) == self._shared
            if SUBJECTS.get(callee) is self._subject.function and has_the_arguments:
                return callee, further
        cause = "a proof returns `unfold(...)`, or the result of a lemma about the same call"
        raise Rejected(self._written, getattr(value, "lineno", self._line), cause)


def _name(name: str) -> ast.Name:
    return ast.Name(name, ast.Load())


def _setting(name: str, value: ast.expr) -> ast.Assign:
    return ast.Assign([ast.Name(name, ast.Store())], value)
