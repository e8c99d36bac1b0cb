"""Accounts for every use of icontract in a user's file: each is examined, or is named.

What the import applies is seen as it happens, however it is spelled. What the import does not run,
such as a decorator inside a function, is found in the source by the value of its name.
"""

import ast
import inspect
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from types import CodeType, FrameType, ModuleType
from typing import Any, NamedTuple
from unittest.mock import patch

import icontract
from icontract._checkers import find_checker

from equisum._support import contracts
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import postconditions, preconditions

_DECORATORS = (icontract.require, icontract.ensure, icontract.snapshot, icontract.invariant)
# These names of icontract put no contract on anything.
_HARMLESS = ("ViolationError", "SLOW", "DBC", "DBCMeta", "aRepr", "InvariantCheckEvent")
_CHECKERS = ("icontract._checkers", contracts.__name__)
_ADVICE = "it must be in force on a plain function of the file, under no other decorator"


_OF_A_CLASS = "it inherits contracts or invariants, and no method is checked"


class Missed(NamedTuple):
    """A contract that is not examined, by the name of what it is on."""

    name: str
    place: str
    reason: str

    def __str__(self) -> str:
        return f"{self.name} at {self.place} is not checked: {self.reason}"


class Applied(NamedTuple):
    """A decorator of icontract, what it was put on, and the file's lines that led there."""

    decorator: Any
    target: Any
    lines: list[int]


class Seen(NamedTuple):
    """During an import: the decorators that the file itself applied, and all new classes."""

    applied: list[Applied]
    classes: list[type]


def _all_classes() -> dict[int, type]:
    found: list[Any] = [object]
    for each in found:
        subclasses: list[type] = type.__subclasses__(each)
        found += (x for x in subclasses if x.__bases__[0] is each)
    return {id(each): each for each in found}


@contextmanager
def watching(path: Path) -> Iterator[Seen]:
    """For the import of that file."""
    seen, earlier = Seen([], []), _all_classes()

    def noting(original: Function) -> Function:
        def apply(decorator: Any, target: Any) -> Any:
            if lines := _lines_running_in(path, sys._getframe()):
                seen.applied.append(Applied(decorator, target, lines))
            return original(decorator, target)

        return apply

    with ExitStack() as stack:
        for each in _DECORATORS:
            stack.enter_context(patch.object(each, "__call__", noting(each.__call__)))
        yield seen
    seen.classes.extend(each for key, each in _all_classes().items() if key not in earlier)


def _lines_running_in(path: Path, frame: FrameType | None) -> list[int]:
    lines = []
    while frame:
        is_the_file = Path(frame.f_code.co_filename) == path
        if (
            frame.f_code.co_name == "<module>"
            and not is_the_file
            and frame.f_globals.get("__spec__")
        ):
            break
        lines += [frame.f_lineno] * is_the_file
        frame = frame.f_back
    return lines


def is_bare(function: Function) -> bool:
    """Whether only icontract stands between a caller and the contracts. Another wrapper could skip
    them, or swallow what they raise."""
    layer: Any = function
    while layer is not find_checker(function) and hasattr(layer, "__wrapped__"):
        if getattr(layer, "__globals__", {}).get("__name__") not in _CHECKERS:
            return not _has_conditions(function)
        layer = layer.__wrapped__
    return True


def unexamined(module: ModuleType, seen: Seen, examined: Sequence[Function]) -> list[Missed]:
    """Each use that is no contract in force on one of the examined functions."""
    path = Path(module.__file__ or "")
    found = {
        each.lines[-1]: getattr(each.target, "__qualname__", "a contract")
        for each in seen.applied
        if not any(_is_on(each, function) for function in examined)
    }
    run = {line for each in seen.applied for line in each.lines}
    uses = _Uses(module, ast.parse(path.read_bytes()))
    for use, name in uses:
        if run.isdisjoint(range(use.lineno, (use.end_lineno or 0) + 1)):
            found.setdefault(use.lineno, name)
    missed = [Missed(found[at], f"{path.name}:{at}", _ADVICE) for at in sorted(found)]
    for name, lines in _heirs(module, seen.classes, uses).items():
        if found.keys().isdisjoint(lines):
            missed.append(Missed(name, f"{path.name}:{lines.start}", _OF_A_CLASS))
    return missed


def _heirs(module: ModuleType, classes: list[type], uses: "_Uses") -> dict[str, range]:
    """The file's classes with a contract in force, however it got there, and their lines."""
    own = (each for each in classes if vars(each).get("__module__") == module.__name__)
    found = {each.__name__: range(1, 1) for each in own if _has_contracts(each)}
    for node in uses.classes():
        if node.name in found or any(_has_contracts(uses.value_of(x)) for x in node.bases):
            first = min([node.lineno, *(each.lineno for each in node.decorator_list)])
            found[node.name] = range(first, (node.end_lineno or first) + 1)
    return found


def _has_contracts(class_: Any) -> bool:
    members = (x for base in getattr(class_, "__mro__", ()) for x in vars(base).values())
    functions = (
        getattr(each, part, each) for each in members for part in ("__func__", "fget", "fset")
    )
    has_methods = any(inspect.isfunction(each) and _has_conditions(each) for each in functions)
    return has_methods or bool(getattr(class_, "__invariants__", ()))


def _has_conditions(function: Function) -> bool:
    return bool(preconditions(function) or postconditions(function))


def _is_on(applied: Applied, function: Function) -> bool:
    snapshots = getattr(find_checker(function), "__postcondition_snapshots__", [])
    in_force = [*preconditions(function), *postconditions(function), *snapshots]
    is_its_own = inspect.unwrap(applied.target) is inspect.unwrap(function)
    return is_its_own and any(x is y for x in vars(applied.decorator).values() for y in in_force)


def _gives_contracts(value: Any, seen: tuple[Any, ...] = ()) -> bool:
    """icontract itself, one of its decorators, or a function or container that reaches one."""
    if any(value is each for each in seen):
        return False
    if value is icontract or isinstance(value, _DECORATORS):
        return True
    if isinstance(value, type):
        return issubclass(value, _DECORATORS)
    parts: list[Any] = []
    if isinstance(value, partial):
        parts = [value.func]
    elif isinstance(value, list | tuple | dict):
        parts = list(value.values() if isinstance(value, dict) else value)
    elif inspect.isfunction(value) and not find_checker(value):
        names = set(_names_in(value.__code__))
        if "icontract" in names or any(value.__globals__.get(x) is icontract for x in names):
            return not names.isdisjoint(each.__name__ for each in _DECORATORS)
        parts = [value.__globals__.get(name) for name in names]
        parts = [each for each in parts if not inspect.isfunction(each)]
    return any(_gives_contracts(each, (*seen, value)) for each in parts)


def _names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in (each for each in code.co_consts if isinstance(each, CodeType)):
        yield from _names_in(inner)


class _Uses:
    """Each expression that may put a contract on something, and what to call it."""

    def __init__(self, module: ModuleType, tree: ast.Module) -> None:
        self._space, self._tree = vars(module), tree
        self._imported = {
            (alias.asname or alias.name).partition(".")[0]
            for node in ast.walk(tree)
            if isinstance(node, ast.Import | ast.ImportFrom)
            for alias in node.names
            if (getattr(node, "module", None) or alias.name).partition(".")[0] == "icontract"
            and alias.name not in _HARMLESS
        }

    def __iter__(self) -> Iterator[tuple[Any, str]]:
        for statement in self._tree.body:
            if not self._only_names_it(statement):
                yield from self._within(statement, statement, "a use of icontract")

    def classes(self) -> list[ast.ClassDef]:
        """Also those that the import does not make."""
        return [each for each in ast.walk(self._tree) if isinstance(each, ast.ClassDef)]

    def _only_names_it(self, statement: ast.stmt) -> bool:
        """`post = ensure(...)` applies nothing. Each use of `post` counts instead."""
        match statement:
            case ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)):
                return _gives_contracts(self._space.get(name))
        return False

    def _within(self, node: ast.AST, whole: ast.AST, name: str) -> Iterator[tuple[Any, str]]:
        """`whole` is the decorator or the statement that the node is part of."""
        if isinstance(node, ast.Attribute) and node.attr in _HARMLESS:
            return
        if self._is_a_use(node):
            yield whole, name
            return
        decorators = getattr(node, "decorator_list", [])
        for child in ast.iter_child_nodes(node):
            if child in decorators:
                yield from self._within(child, child, getattr(node, "name", name))
            else:
                is_whole = isinstance(child, ast.stmt) or isinstance(node, ast.stmt)
                yield from self._within(child, child if is_whole else whole, name)

    def _is_a_use(self, node: ast.AST) -> bool:
        match node:
            case ast.Name(name, ast.Load()) if name in self._imported:
                return True
            case ast.Call(_, [ast.Constant("icontract"), *_]):
                return True
            case ast.Name(_, ast.Load()) | ast.Attribute():
                return _gives_contracts(self.value_of(node))
        return False

    def value_of(self, node: ast.AST) -> Any:
        """That of a global name, or of a name in a module or a class."""
        if isinstance(node, ast.Attribute):
            home = self.value_of(node.value)
            return vars(home).get(node.attr) if isinstance(home, ModuleType | type) else None
        return self._space.get(node.id) if isinstance(node, ast.Name) else None
