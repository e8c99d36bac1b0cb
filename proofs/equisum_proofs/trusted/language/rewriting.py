"""The forms that the language knows only by rewriting them into its other forms.

Both checkers get the rewritten function. A call that stands for another goes under a name that no
source may use, and `as_checked` makes that code run in the place of the written one.
"""

import ast
import inspect
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from copy import deepcopy
from types import CodeType
from typing import Any
from unittest.mock import patch

from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import postconditions, preconditions

PREFIX = "_rewritten_"
LARGEST_EXPONENT = 8


def absolute(x: int) -> int:
    """`abs`."""
    return max(x, -x)


def quotient_and_remainder(a: int, b: int) -> tuple[int, int]:
    """`divmod`."""
    return a // b, a % b


OF_BUILTINS: dict[Any, Function] = {abs: absolute, divmod: quotient_and_remainder}
# For a function that a lemma may call, the one that runs in the proof.
STAND_INS = dict(OF_BUILTINS)
# The same, where the call is a premise by itself. There, a call that raises is a premise not met.
AS_PREMISES: dict[Function, Function] = {}
# The same, where the call has that keyword.
WITH_A_KEYWORD: dict[tuple[Function, str], Function] = {}
# For a class of the library and one of `.name`, `.name()` and `[]`: a function of the object.
OPERATIONS: dict[tuple[type, str], Function] = {}
# For a stand-in that is not in the language itself, the names of the proved functions it calls.
RELIES_ON: dict[Function, list[str]] = {}


def by_name() -> dict[str, Function]:
    """Every stand-in, under the name by which rewritten code calls it."""
    stand_ins = (*STAND_INS.values(), *RELIES_ON)
    return {f"{PREFIX}{each.__name__}": each for each in stand_ins}


def name_for(stand_in: Function) -> ast.Name:
    """As a callee."""
    return ast.Name(f"{PREFIX}{stand_in.__name__}", ast.Load())


def become(node: ast.AST, other: ast.AST) -> None:
    """Change a node where it stands in its tree. It keeps its line."""
    ast.fix_missing_locations(ast.copy_location(other, node))
    node.__class__, node.__dict__ = other.__class__, vars(other)


def as_written(node: ast.AST) -> str:
    """For a message: the node's text, with each rewritten part as its author wrote it."""
    if not any(hasattr(each, "written") for each in ast.walk(node)):
        return ast.unparse(node)

    class Restorer(ast.NodeTransformer):
        def visit(self, node: Any) -> Any:
            if not hasattr(node, "written"):
                return self.generic_visit(node)
            name = ast.Name(node.written)
            return name if isinstance(node, ast.expr) else ast.Expr(name)

    return ast.unparse(Restorer().visit(deepcopy(node)))


def product(base: ast.expr, exponent: int) -> ast.expr:
    """A power by multiplication. The base may fail, so even the exponent 0 evaluates it."""
    if exponent < 2:
        scaled = ast.BinOp(base, ast.Mult(), ast.Constant(exponent))
        return ast.BinOp(scaled, ast.Add(), ast.Constant(1 - exponent))
    lower = base if exponent == 2 else product(base, exponent - 1)
    return ast.BinOp(lower, ast.Mult(), deepcopy(base))


@contextmanager
def as_checked(rewritten: Iterable[tuple[Function, ast.FunctionDef]]) -> Iterator[None]:
    """Each function and its conditions run as that definition says."""
    with ExitStack() as stack:
        for function, definition in rewritten:
            bare = inspect.unwrap(function)
            stack.enter_context(patch.dict(bare.__globals__, by_name()))
            for live, node in [(bare, definition), *_conditions(function, definition)]:
                stack.callback(setattr, live, "__code__", live.__code__)
                live.__code__ = compiled(node, bare.__code__.co_filename)
        yield


def _conditions(function: Function, definition: ast.FunctionDef) -> list[tuple[Any, Any]]:
    """The language has made sure that those in force are the written ones, in their order."""
    live = {
        "require": [each.condition for each in preconditions(function)],
        "ensure": [each.condition for each in postconditions(function)],
        "induction": list(filter(None, [marks_of(function).measure])),
    }
    calls: list[Any] = definition.decorator_list[::-1]
    return [
        pair
        for role, conditions in live.items()
        for pair in zip(
            conditions,
            (x.args[0] for x in calls if ast.unparse(x.func).endswith(role)),
            strict=True,
        )
    ]


def compiled(node: ast.FunctionDef | ast.Lambda, file: str) -> CodeType:
    """The code of a function or of a lambda."""
    statement = ast.copy_location(ast.Expr(node), node) if isinstance(node, ast.Lambda) else node
    module = compile(ast.Module([statement], []), file, "exec")
    codes = (each for each in module.co_consts if isinstance(each, CodeType))
    return next(each for each in codes if each.co_name == getattr(node, "name", "<lambda>"))
