"""What the global names in a function stand for. Each must stand for one thing in every run."""

import ast
import builtins
import inspect
from abc import ABC, abstractmethod
from types import FunctionType, ModuleType
from typing import Any, NoReturn

from equisum._support import contracts
from equisum_proofs.trusted.language import rewriting
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.names import LIBRARY, Space, definition
from equisum_proofs.trusted.language.reflection import (
    GENERATED,
    is_readable,
    resolve,
)
from equisum_proofs.trusted.language.rewriting import as_written
from equisum_proofs.trusted.language.signatures import (
    Rejected,
    Scope,
)
from equisum_proofs.trusted.language.types import Type


class Bindings(ABC):
    """Those of one function, with the type of each expression that has been read so far."""

    def __init__(self, function: Function) -> None:
        self.function = function
        self.types: dict[ast.expr, Type] = {}
        self.values: dict[ast.expr, Any] = {}
        code = inspect.unwrap(function).__code__
        self.variables = {*code.co_varnames, *code.co_cellvars}
        self.is_rewritten = False

    @property
    def callees(self) -> list[Function]:
        """The functions of the language that the expressions call, directly or by a stand-in."""
        found: list[Function] = []
        for each in self.called:
            is_a_stand_in = each in rewriting.RELIES_ON
            found += map(resolve, rewriting.RELIES_ON[each]) if is_a_stand_in else [each]
        return list(dict.fromkeys(found))

    @property
    def called(self) -> list[Function]:
        """The functions that the expressions name in a call."""
        called = (self.values.get(node.func) for node in self.types if isinstance(node, ast.Call))
        return [each for each in called if isinstance(each, FunctionType)]

    def rewrite(self, node: ast.AST, other: ast.AST) -> None:
        """From here on, the function has the other form in that place."""
        vars(other)["written"] = as_written(node)
        rewriting.become(node, other)
        self.is_rewritten = True

    def call_instead(self, callee: ast.expr, stand_in: Function) -> None:
        """The stand-in takes the place of the callee."""
        self.rewrite(callee, rewriting.name_for(stand_in))
        self.values[callee] = stand_in

    def reject(self, node: Any, cause: str) -> NoReturn:
        """Stop at this node."""
        raise Rejected(self.function, node.lineno, cause)

    def value(self, node: ast.expr, scope: Scope) -> Any:
        """What a global name, or a name in a module, stands for. It must do so in every run."""
        if isinstance(node, ast.Name) and node.id.startswith(rewriting.PREFIX):
            # Only rewritten code has such a name, and so does a copy that is generated from it.
            self.is_rewritten = True
            return self.values.setdefault(node, rewriting.by_name().get(node.id))
        if isinstance(node, ast.Attribute):
            if not isinstance(module := self.value(node.value, scope), ModuleType):
                self.reject(node, f"`{as_written(node)}` is no name in a module")
            space, name = vars(module), node.attr
            if module.__name__ == LIBRARY and name in module.__all__:
                space = space | {name: getattr(module, name)}
        elif isinstance(node, ast.Name) and node.id not in {*scope, *self.variables}:
            space, name = inspect.unwrap(self.function).__globals__, node.id
        else:
            self.reject(node, f"`{as_written(node)}` has no fixed value here")
        if name not in space and name not in vars(builtins):
            self.reject(node, f"`{as_written(node)}` is not defined in the language")
        value = self.values[node] = space.get(name, vars(builtins).get(name))
        stand_in = rewriting.STAND_INS.get(value) if callable(value) else None
        is_fixed = self._is_fixed(space, name, stand_in or value)
        if not stand_in and _is_a_call_of_the_library(value, is_fixed):
            self.reject(node, f"no proof can use the library's `{as_written(node)}`")
        if not is_fixed:
            self.reject(node, f"`{name}` is no constant: it needs one definition, in the language")
        if stand_in:
            self.call_instead(node, stand_in)
        return self.values[node]

    def is_a_module(self, node: ast.expr, scope: Scope) -> bool:
        """Whether it is a global name, or a name in a module, that stands for a module."""
        if isinstance(node, ast.Attribute):
            is_in_a_module = self.is_a_module(node.value, scope)
            return is_in_a_module and isinstance(self.value(node, scope), ModuleType)
        is_global = isinstance(node, ast.Name) and node.id not in {*scope, *self.variables}
        space = inspect.unwrap(self.function).__globals__
        return is_global and isinstance(space.get(ast.unparse(node)), ModuleType)

    def _is_fixed(self, space: Space, name: str, value: Any) -> bool:
        """Each use of a function, class or module goes on to check which one it is."""
        if isinstance(value, ModuleType) and value.__name__ == f"{space.get('__name__')}.{name}":
            return True
        module = space.get("__name__", "")
        if name not in space or module == LIBRARY or not is_readable(module, self.function):
            return callable(value)
        if self.function in GENERATED and name in GENERATED[self.function].given:
            return True
        match definition(space, name):
            case _, ast.FunctionDef() | ast.ClassDef() | ast.Import() | ast.ImportFrom():
                return callable(value) or isinstance(value, ModuleType)
            case home, ast.Assign() | ast.AnnAssign() if callable(value):
                return value in GENERATED or home is vars(contracts)
            case home, ast.Assign([ast.Name()], given) | ast.AnnAssign(_, _, ast.expr() as given):
                return self.is_the_constant(value, given, home)
        return False

    @abstractmethod
    def is_the_constant(self, value: Any, given: ast.expr, home: Space) -> bool:
        """Whether that expression keeps to the language, calls no function, and has this value."""


def _is_a_call_of_the_library(value: Any, is_fixed: bool) -> bool:
    module = value.__module__ if isinstance(value, FunctionType) else ""
    return module.startswith("equisum._api") or (module == "equisum.paper" and not is_fixed)
