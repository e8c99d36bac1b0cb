"""Checks a whole function against the language: its decorators, its conditions and its body."""

import ast
import inspect
from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from functools import cache
from types import NoneType
from typing import Any, Literal, NamedTuple

import icontract

from equisum._support import contracts
from equisum_proofs.trusted.language import marks, rewriting, types
from equisum_proofs.trusted.language.expressions import Expressions
from equisum_proofs.trusted.language.loop_contracts import decreases, invariant
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import (
    GENERATED,
    definition_of,
    has_the_written_conditions,
    is_of_the_spec,
    place_of,
)
from equisum_proofs.trusted.language.rewriting import as_written
from equisum_proofs.trusted.language.signatures import Rejected, Scope, signature_of
from equisum_proofs.trusted.language.types import ListOf, Type

Role = Literal["require", "ensure", "measure"]

# Beside these, CrossHair and icontract bind only names that start with an underscore.
_BOUND_NAMES = ("result", "OLD", "self")
_CHECKERS = ("icontract._checkers", contracts.__name__)
_IN_AN_ANNOTATION = (ast.Name, ast.Subscript, ast.Tuple, ast.Load)
_ROLES: list[tuple[Any, Role]] = [
    (icontract.require, "require"),
    (contracts.require, "require"),
    (icontract.ensure, "ensure"),
    (contracts.ensure, "ensure"),
    (marks.induction, "measure"),
]


class LoopContract(NamedTuple):
    """The conditions and the measures that open a loop's body, and the statements after them."""

    invariants: list[ast.expr]
    measures: list[ast.expr]
    body: list[ast.stmt]


class Checked(Expressions):
    """A function that keeps to the language. Making one of any other raises `Rejected`."""

    def __init__(self, function: Function) -> None:
        super().__init__(function)
        if function in GENERATED and (refusal := GENERATED[function].refusal):
            raise refusal
        self.definition = node = deepcopy(definition_of(function))
        self.body = node.body[bool(ast.get_docstring(node)) :]
        self._check_heading(node)
        self.parameters, self.result = signature_of(function)
        # In the order in which they run.
        self.conditions: dict[Role, list[ast.expr]] = {"require": [], "ensure": [], "measure": []}
        # All postconditions. Those that hand a whole list to the spec are in `list_contracts`, and
        # not in `conditions`, since CrossHair can follow them only up to a bound.
        self.postconditions: list[ast.expr] = []
        self.list_contracts: list[ast.expr] = []
        for decorator in reversed(node.decorator_list):
            self._decorator(decorator)
        if not has_the_written_conditions(function):
            self.reject(node, f"the conditions in force on {node.name} are not those of its source")
        # The types of the variables that are set where each statement starts.
        self.scopes: dict[ast.stmt, Scope] = {}
        self.loop_contracts: dict[ast.While | ast.For, LoopContract] = {}
        ends = self._block(self.body, dict(self.parameters), in_loop=False)
        if ends is not None and self.result is not NoneType:
            self.reject(node, f"{node.name} may end without a result")
        self._check_lists_have_one_name()

    def _check_heading(self, node: Any) -> None:
        function: Any = self.function
        bare = inspect.unwrap(function)
        if not isinstance(node, ast.FunctionDef) or bare.__closure__:
            self.reject(node, "only a plain function of a module is allowed")
        while function is not bare:
            if getattr(function, "__globals__", {}).get("__name__") not in _CHECKERS:
                self.reject(node, f"{node.name} is wrapped by something other than icontract")
            function = function.__wrapped__
        given = node.args
        if given.defaults or given.vararg or given.kwarg or given.kwonlyargs or given.posonlyargs:
            self.reject(node, "only plain parameters are allowed, without defaults")
        is_reserved = (each.arg.startswith("_") or each.arg in _BOUND_NAMES for each in given.args)
        names = (getattr(each, "id", None) or getattr(each, "arg", None) for each in ast.walk(node))
        if self.function not in GENERATED and any(
            name and name.startswith(rewriting.PREFIX) for name in names
        ):
            self.reject(node, f"a name here starts with {rewriting.PREFIX}, which is reserved")
        if "crosshair" in node.name or (node.decorator_list and any(is_reserved)):
            self.reject(node, "a name here is reserved by CrossHair or by icontract")

    def _decorator(self, node: ast.expr) -> None:
        decorator = self.value(node.func, {}) if isinstance(node, ast.Call) else None
        if any(decorator is each for each in (marks.only_cases, marks.described, marks.as_printed)):
            return
        if not isinstance(node, ast.Call) or any(each.arg != "error" for each in node.keywords):
            self.reject(node, f"the decorator `{as_written(node)}` is not allowed")
        role = next((role for each, role in _ROLES if each is decorator), None)
        condition = node.args[0] if node.args else None
        if role is None or not isinstance(condition, ast.Lambda) or node.args[2:]:
            self.reject(node, "a decorator must be a contract or a measure, written as a lambda")
        visible = self.parameters | ({"result": self.result} if role == "ensure" else {})
        names = [each.arg for each in condition.args.args]
        if ast.unparse(condition.args) != ", ".join(names) or not visible.keys() >= set(names):
            self.reject(node, "a condition takes only the function's own parameters")
        scope = {name: visible[name] for name in names}
        self.expect(condition.body, int if role == "measure" else bool, scope)
        if role == "ensure":
            self.postconditions.append(condition.body)
        is_on_a_list = role == "ensure" and self._hands_a_list_to_the_spec(condition.body)
        (self.list_contracts if is_on_a_list else self.conditions[role]).append(condition.body)
        for premise in conjuncts(condition.body) if role == "require" else ():
            callee: Any = getattr(premise, "func", None)
            if self.values.get(callee) in rewriting.AS_PREMISES:
                self.call_instead(callee, rewriting.AS_PREMISES[self.values[callee]])

    def _hands_a_list_to_the_spec(self, condition: ast.expr) -> bool:
        calls = (node for node in ast.walk(condition) if isinstance(node, ast.Call))
        of_the_spec = (each for each in calls if is_of_the_spec(self.values.get(each.func)))
        return any(isinstance(self.types[x], ListOf) for each in of_the_spec for x in each.args)

    def _block(self, body: list[ast.stmt], scope: Scope | None, in_loop: bool) -> Scope | None:
        """The variables that are set afterwards, or None if the end is never reached."""
        for node in body:
            if scope is None:
                self.reject(node, "this line is never reached")
            self.scopes[node] = scope
            scope = self._statement(node, dict(scope), in_loop)
        return scope

    def _statement(self, node: ast.stmt, scope: Scope, in_loop: bool) -> Scope | None:
        match node:
            case ast.Assign([target], value):
                self._bind(target, self.infer(value, scope), scope)
            case ast.AnnAssign(ast.Name() as target, ast.Subscript() as hint, ast.List([])):
                type_ = self._declared(hint)
                self.expect(node.value, type_, scope)  # type: ignore[arg-type]
                self._bind(target, type_, scope)
            case ast.AugAssign(ast.Name() as target, ast.Add() | ast.Sub() as operator, value):
                grows = isinstance(operator, ast.Add) and isinstance(scope.get(target.id), ListOf)
                self._all([target, value], scope[target.id] if grows else int, scope)
            case ast.Return(value) if not in_loop:
                self.expect(
                    value or ast.copy_location(ast.Constant(None), node), self.result, scope
                )
                return None
            case ast.Break() | ast.Assert(ast.Constant(False), None):
                return None
            case ast.Raise():
                self.rewrite(node, ast.Assert(ast.Constant(False), None))
                return self._statement(node, scope, in_loop)
            case ast.Pass() | ast.Expr(ast.Constant()):
                pass
            case ast.Assert(test, None):
                self.expect(test, bool, scope)
            case ast.Expr(ast.Call() as call):
                self.infer(call, scope)
            case ast.If(test, body, other):
                self.expect(test, bool, scope)
                ends = [self._block(each, scope, in_loop) for each in (body, other)]
                return _common([each for each in ends if each is not None])
            case ast.While(test, _, []) if not in_loop:
                self.expect(test, bool, scope)
                self._loop_body(node, scope)
            case ast.For(ast.Name(name), _, _, []) if not in_loop and name not in scope:
                self._for_loop(node, name, scope)
            case _:
                self.forbid(node)
        return scope

    def _declared(self, hint: ast.expr) -> Type:
        """An annotation is evaluated only if it is names and brackets, and so runs no code."""
        is_plain = all(isinstance(each, _IN_AN_ANNOTATION) for each in ast.walk(hint))
        with suppress(NameError, TypeError):
            if is_plain:
                space = inspect.unwrap(self.function).__globals__
                return types.type_of_hint(eval(ast.unparse(hint), space))
        self.forbid(hint)

    def _for_loop(self, node: ast.For, name: str, scope: Scope) -> None:
        """It goes through a list, or else through a range under an invariant."""
        match node.iter:
            case ast.Call(callee, [_] | [_, _] as ends, []) if self.value(callee, scope) is range:
                self._loop_body(node, scope | {name: self._all(ends, int, scope)})
                if node not in self.loop_contracts:
                    self.reject(node, "a loop over a range must start with `invariant(...)`")
            case items:
                type_ = self.infer(items, scope)
                if not isinstance(type_, ListOf) or type_.item is None:
                    self.reject(node, "a `for` loop must go through a list or a range")
                self._block(node.body, scope | {name: type_.item}, in_loop=True)

    def _loop_body(self, node: ast.While | ast.For, scope: Scope) -> None:
        """Only here are `invariant` and `decreases` in the language."""
        invariants, body = self._opening_calls(invariant, node.body, scope)
        measures, body = self._opening_calls(decreases, body, scope)
        self._all(invariants, bool, scope)
        self._all(measures, int, scope)
        if invariants or measures:
            if len(measures) != isinstance(node, ast.While):
                self.reject(
                    node, "a `while` loop needs one `decreases(...)`, and a `for` loop none"
                )
            self.loop_contracts[node] = LoopContract(invariants, measures, body)
        self._block(body, scope, in_loop=True)

    def _opening_calls(
        self, function: Function, body: list[ast.stmt], scope: Scope
    ) -> tuple[list[ast.expr], list[ast.stmt]]:
        """The argument of each call of `function` at the start, and the statements left."""
        match body:
            case [ast.Expr(ast.Call(callee, [argument], [])), *rest]:
                if self.value(callee, scope) is function:
                    arguments, rest = self._opening_calls(function, rest, scope)
                    return [argument, *arguments], rest
        return [], body

    def _bind(self, target: ast.expr, type_: Type, scope: Scope) -> None:
        parts = types.parts(type_) or ()
        if isinstance(target, ast.Tuple) and len(target.elts) == len(parts):
            for each, part in zip(target.elts, parts, strict=True):
                self._bind(each, part, scope)
        elif not isinstance(target, ast.Name):
            self.reject(target, f"an assignment to `{as_written(target)}` is not allowed")
        elif target.id != "_" and not types.fits(type_, scope.setdefault(target.id, type_)):
            self.reject(target, f"`{target.id}` changes its type")
        self.types[target] = type_

    def _check_lists_have_one_name(self) -> None:
        """A list that grows is made here and only given away at the end, so it is just a value."""
        nodes = list(ast.walk(self.definition))
        grown = {
            ast.unparse(node.target)
            for node in nodes
            if isinstance(node, ast.AugAssign) and isinstance(self.types[node.target], ListOf)
        }
        allowed = {each for node in nodes for each in _places_for_a_growing_list(node)}
        for node in nodes:
            name = getattr(node, "id", None) or getattr(node, "arg", None)
            if name in grown and node not in allowed:
                self.reject(node, f"the list `{name}` grows, so it may have no second name or use")


def _places_for_a_growing_list(node: ast.AST) -> Iterator[ast.AST]:
    match node:
        case ast.AugAssign(target) | ast.AnnAssign(target, _, ast.List()):
            yield target
        # By its type, no item of the new list can hold the old one.
        case ast.Assign([ast.Name(name)], ast.List()):
            yield from (each for each in ast.walk(node) if getattr(each, "id", None) == name)
        case ast.Return():
            yield from ast.walk(node)


def conjuncts(condition: ast.expr) -> Iterator[ast.expr]:
    """The parts that `and` joins."""
    if isinstance(condition, ast.BoolOp) and isinstance(condition.op, ast.And):
        for each in condition.values:
            yield from conjuncts(each)
    else:
        yield condition


def _common(scopes: list[Scope]) -> Scope | None:
    if not scopes:
        return None
    first, last = scopes[0], scopes[-1]
    return {name: type_ for name, type_ in first.items() if last.get(name) == type_}


@cache
def checked(function: Function) -> Checked:
    """Raises `Rejected`, also for code that is too strange to be read at all."""
    try:
        return Checked(function)
    except Rejected:
        raise
    except Exception as error:
        cause = f"it cannot be read ({type(error).__name__}: {error})"
        raise Rejected(function, place_of(function)[1], cause) from error


def checked_with_callees(*functions: Function) -> list[Checked]:
    """The functions and all that they call, each after its callees unless it is recursive."""
    seen: set[Function] = set()

    def visit(function: Function) -> Iterator[Checked]:
        if function not in seen:
            seen.add(function)
            for callee in checked(function).callees:
                yield from visit(callee)
            yield checked(function)

    return [each for function in functions for each in visit(function)]
