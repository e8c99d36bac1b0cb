"""Gives each expression its type, and rejects every form that is not listed here."""

import ast
import inspect
from contextlib import suppress
from math import isqrt
from types import FunctionType
from typing import Any, NoReturn, get_type_hints

from equisum_proofs.trusted.language import rewriting, types
from equisum_proofs.trusted.language.bindings import Bindings
from equisum_proofs.trusted.language.loop_contracts import decreases, invariant
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.names import Space
from equisum_proofs.trusted.language.reflection import (
    has_contract,
    is_of_the_spec,
    is_readable,
)
from equisum_proofs.trusted.language.rewriting import as_written
from equisum_proofs.trusted.language.signatures import (
    Rejected,
    Scope,
    is_of_the_library,
    signature_of,
)
from equisum_proofs.trusted.language.types import ListOf, Type
from equisum_proofs.trusted.language.whole_lists import Reading, reading_of

LOST_LOCAL = "this proof speaks of a local"
_ARITHMETIC = (ast.Add, ast.Sub, ast.Mult, ast.FloorDiv, ast.Mod)
_ORDERING = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)
_PRIMITIVES: dict[Any, tuple[Scope, Type]] = {
    min: ({"a": int, "b": int}, int),
    max: ({"a": int, "b": int}, int),
    isqrt: ({"a": int}, int),
}


class Expressions(Bindings):
    """Those of one function."""

    def __init__(self, function: Function) -> None:
        super().__init__(function)
        # The expressions that have one of the spec's forms for a whole list.
        self.readings: dict[ast.expr, Reading] = {}

    def forbid(self, node: Any, operator: Any = None) -> NoReturn:
        """Stop at a node whose form, or whose operator, is outside the language."""
        text = as_written(node).splitlines()[0]
        if operator:
            self.reject(node, f"`{_symbol(operator)}` is not allowed, in `{text}`")
        self.reject(node, f"`{text}` is not allowed")

    def expect(self, node: ast.expr, wanted: Type, scope: Scope) -> None:
        """The expression must have this type. Nothing counts as true but a real bool."""
        if not types.fits(type_ := self.infer(node, scope), wanted):
            names = f"{types.described(type_)}, not {types.described(wanted)}"
            self.reject(node, f"`{as_written(node)}` is {names}")

    def infer(self, node: ast.expr, scope: Scope) -> Type:
        """The expression's type."""
        if node not in self.types:
            self.types[node] = self._by_the_rules(node, scope)
        return self.types[node]

    def is_the_constant(self, value: Any, given: ast.expr, home: Space) -> bool:
        thunk = eval(f"lambda: {ast.unparse(given)}", home)
        with suppress(Rejected):
            (inner := Expressions(thunk)).infer(given, {})
            return not inner.callees and thunk() == value
        return False

    def _by_the_rules(self, node: ast.expr, scope: Scope) -> Type:
        for rules in (
            self._of_a_whole_list,
            self._of_a_question,
            self._of_a_name,
            self._of_an_operation,
            self._of_a_container,
            self._of_a_call,
        ):
            if (type_ := rules(node, scope)) is not None:
                return type_
        self.forbid(node)

    def _of_a_whole_list(self, node: ast.expr, scope: Scope) -> Type | None:
        reading = reading_of(node, self, scope) if is_of_the_spec(self.function) else None
        if reading is None:
            return None
        for operand, type_ in reading.operands:
            self.expect(operand, type_, scope)
        match node:
            case ast.Call(_, [ast.GeneratorExp(test, [loop])]):
                self.expect(test, bool, self._generator(loop, scope))
        self.readings[node] = reading
        return reading.result

    def _of_a_question(self, node: ast.expr, scope: Scope) -> Type | None:
        """One that is put to a split or to a subset."""
        keywords: list[ast.keyword] = []
        match node:
            case ast.Call(ast.Attribute(asked, name), arguments, keywords):
                spelling = f".{name}()"
            case ast.Attribute(asked, name):
                spelling, arguments = f".{name}", []
            case ast.Subscript(asked, index) if not isinstance(index, ast.Slice):
                spelling, arguments = "[]", [index]
            case _:
                return None
        if _is_global(asked, scope):
            return None
        if not is_of_the_library(type_ := self.infer(asked, scope)):
            if isinstance(node, ast.Call):
                self.reject(node, f"a call of the method `{spelling}` is not allowed")
            return None
        if (stand_in := rewriting.OPERATIONS.get((type_, spelling))) is None:  # type: ignore[arg-type]
            self.reject(node, f"`{spelling}` of a {types.described(type_)} is not allowed")
        _, *parameters, (_, result) = get_type_hints(stand_in).items()
        given = self._by_position(node, spelling, arguments, keywords, dict(parameters), scope)
        self.rewrite(node, ast.Call(callee := rewriting.name_for(stand_in), [asked, *given], []))
        self.values[callee] = stand_in
        return result  # type: ignore[no-any-return]

    def _of_a_name(self, node: ast.expr, scope: Scope) -> Type | None:
        """A variable, a constant or a record's field."""
        match node:
            case ast.Name("_"):
                self.reject(node, "`_` may be set, and not read")
            case ast.Name(name) if name in scope:
                return scope[name]
            case ast.Constant(value):
                return self._of_a_constant(node, value)
            case ast.Name():
                return self._of_a_constant(node, self.value(node, scope))
            case ast.Attribute(module) if self.is_a_module(module, scope):
                return self._of_a_constant(node, self.value(node, scope))
            case ast.Attribute(record, name):
                type_ = self.infer(record, scope)
                if types.is_record(type_) and name in types.fields(type_):
                    return types.fields(type_)[name]
                if isinstance(type_, type) and (owner := types.GENERATED_RECORDS.get(type_)):
                    self.reject(node, f"{LOST_LOCAL} that `{owner}` no longer has: `{name}`")
        return None

    def _of_a_constant(self, node: ast.expr, value: Any) -> Type:
        try:
            return types.type_of_value(value)
        except TypeError as error:
            self.reject(node, f"`{as_written(node)}` is {error}, which is no constant")

    def _of_an_operation(self, node: ast.expr, scope: Scope) -> Type | None:
        match node:
            case ast.BinOp():
                return self._of_a_binary_operation(node, scope)
            case ast.UnaryOp(operator, operand):
                if not isinstance(operator, ast.Not | ast.USub):
                    self.forbid(node, operator)
                return self._all([operand], bool if isinstance(operator, ast.Not) else int, scope)
            case ast.BoolOp(_, operands):
                return self._all(operands, bool, scope)
            case ast.Compare(first, operators, others):
                for left, relation, right in zip([first, *others], operators, others, strict=False):
                    self._compare(node, left, relation, right, scope)
                return bool
            case ast.IfExp(test, body, other):
                self.expect(test, bool, scope)
                first_type, second_type = self.infer(body, scope), self.infer(other, scope)
                if isinstance(first_type, frozenset) and isinstance(second_type, frozenset):
                    return first_type | second_type
                return self._all([other], first_type, scope)
        return None

    def _of_a_binary_operation(self, node: ast.BinOp, scope: Scope) -> Type:
        sides = [node.left, node.right]
        if isinstance(node.op, ast.Add):
            type_ = self.infer(node.left, scope)
            if type_ is int or isinstance(type_, ListOf):
                return self._all([node.right], type_, scope)
        if isinstance(node.op, ast.Pow):
            return self._of_a_power(node, scope)
        if isinstance(node.op, _ARITHMETIC):
            return self._all(sides, int, scope)
        if not isinstance(node.op, ast.BitAnd | ast.BitOr):
            self.forbid(node, node.op)
        return self._all(sides, bool, scope)

    def _of_a_power(self, node: ast.BinOp, scope: Scope) -> Type:
        match node.left, node.right:
            case ast.Constant(), ast.Constant():
                return self._all([node.left, node.right], int, scope)
            case base, ast.Constant(int(power)) if power <= rewriting.LARGEST_EXPONENT:
                self.rewrite(node, rewriting.product(base, int(power)))
                return self.infer(node, scope)
        limit = rewriting.LARGEST_EXPONENT
        self.reject(
            node, f"the exponent in `{as_written(node)}` must be written out, up to {limit}"
        )

    def _of_a_container(self, node: ast.expr, scope: Scope) -> Type | None:
        """A tuple, a list, or a part of a list."""
        match node:
            case ast.Tuple(items) if len(items) > 1:
                return tuple(self.infer(item, scope) for item in items)
            case ast.List([]):
                return ListOf(None)
            case ast.List(items):
                return ListOf(self._all(items, self.infer(items[0], scope), scope))
            case ast.ListComp(item, generators):
                # In Python, the variable of a later clause hides a global in the earlier ones too.
                self.variables.update(ast.unparse(each.target) for each in generators)
                for each in generators:
                    scope = self._generator(each, scope)
                return ListOf(self.infer(item, scope))
            case ast.Subscript(items, part) if ast.unparse(part) in ("::-1", ":-1"):
                if isinstance(type_ := self.infer(items, scope), ListOf):
                    return type_
            case ast.Subscript(items, index) if not isinstance(index, ast.Slice):
                if isinstance(type_ := self.infer(items, scope), ListOf) and type_.item:
                    self.expect(index, int, scope)
                    return type_.item
        return None

    def _of_a_call(self, node: ast.expr, scope: Scope) -> Type | None:
        written = as_written(node.func) if isinstance(node, ast.Call) else ""
        match node:
            case ast.Call(callee, [items], []) if self.value(callee, scope) is len:
                if isinstance(self.infer(items, scope), ListOf):
                    return int
            case ast.Call(callee):
                return self._call(node, written, self.value(callee, scope), scope)
        return None

    def _generator(self, node: ast.comprehension, scope: Scope) -> Scope:
        """One `for` of a comprehension, over a list or over range(start, stop)."""
        match node.iter:
            case ast.Call(callee, [_, _] as ends, []) if self.value(callee, scope) is range:
                type_: Type = ListOf(self._all(ends, int, scope))
            case _:
                type_ = self.infer(node.iter, scope)
        name = getattr(node.target, "id", None)
        if not (name and name not in scope and isinstance(type_, ListOf) and type_.item):
            self.reject(node.iter, "a comprehension takes a new name through a list or a range")
        self._all(node.ifs, bool, scope := scope | {name: type_.item})
        return scope

    def _all(self, nodes: list[ast.expr], type_: Type, scope: Scope) -> Type:
        for node in nodes:
            self.expect(node, type_, scope)
        return type_

    def _compare(
        self, node: ast.expr, left: ast.expr, operator: ast.cmpop, right: ast.expr, scope: Scope
    ) -> None:
        if not isinstance(operator, (*_ORDERING, ast.Eq, ast.NotEq)):
            self.forbid(node, operator)
        type_ = int if isinstance(operator, _ORDERING) else self.infer(left, scope)
        if isinstance(type_, frozenset):
            other = self.infer(right, scope)
            if not (isinstance(other, frozenset) and type_ & other):
                self.reject(node, f"the sides of `{as_written(node)}` can never be equal")
        elif type_ in (int, bool):
            self._all([left, right], type_, scope)
        else:
            self.reject(
                node, f"only integers, booleans and string literals compare: `{as_written(node)}`"
            )

    def _call(self, node: ast.Call, written: str, callee: Any, scope: Scope) -> Type:
        result: Type
        if types.is_record(callee):
            parameters, result = types.fields(callee), callee
        elif callee in (invariant, decreases):
            self.reject(node, f"`{written}` may only open a `while` loop, or a loop over a range")
        elif isinstance(callee, FunctionType) and callee in rewriting.RELIES_ON:
            return self._of_a_call_of_the_library(node, written, callee, scope)
        elif isinstance(callee, FunctionType) and is_readable(callee.__module__, self.function):
            parameters, result = signature_of(callee)
            if is_of_the_library(result) and has_contract(callee):
                self.reject(node, f"a {types.described(result)} may not come from another lemma")
        elif any(callee is each for each in _PRIMITIVES):
            parameters, result = _PRIMITIVES[callee]
        else:
            self.reject(node, f"a call of `{written}` is not allowed")
        if node.keywords and callee in (*_PRIMITIVES, *rewriting.OF_BUILTINS.values()):
            self.reject(node, f"`{written}` takes no keyword")
        given = self._by_position(node, written, node.args, node.keywords, parameters, scope)
        if node.keywords:
            self.rewrite(node, ast.Call(node.func, given, []))
        return result

    def _of_a_call_of_the_library(
        self, node: ast.Call, written: str, stand_in: Function, scope: Scope
    ) -> Type:
        """The stand-in has the public function's parameters, so the call keeps its form."""
        for keyword in node.keywords:
            if other := rewriting.WITH_A_KEYWORD.get((stand_in, keyword.arg or "")):
                self.call_instead(node.func, stand_in := other)
        parameters, result = signature_of(stand_in)
        given = self._bound(node, written, inspect.signature(stand_in), node.args, node.keywords)
        for name, argument in given.items():
            self.expect(argument, parameters[name], scope)
        return result

    def _by_position(
        self,
        node: ast.expr,
        callee: str,
        arguments: list[ast.expr],
        keywords: list[ast.keyword],
        parameters: Scope,
        scope: Scope,
    ) -> list[ast.expr]:
        """Nothing in the language has an effect, so the order of the arguments does not matter."""
        given = arguments
        if keywords:
            plain = [
                inspect.Parameter(x, inspect.Parameter.POSITIONAL_OR_KEYWORD) for x in parameters
            ]
            bound = self._bound(node, callee, inspect.Signature(plain), arguments, keywords)
            given = [bound[name] for name in parameters]
        if len(given) != len(parameters):
            self.reject(node, f"`{callee}` takes {len(parameters)} arguments here")
        for argument, type_ in zip(given, parameters.values(), strict=True):
            self.expect(argument, type_, scope)
        return given

    def _bound(
        self,
        node: ast.expr,
        callee: str,
        signature: inspect.Signature,
        arguments: list[ast.expr],
        keywords: list[ast.keyword],
    ) -> dict[str, ast.expr]:
        try:
            return signature.bind(
                *arguments, **{x.arg or "**": x.value for x in keywords}
            ).arguments
        except TypeError as error:
            self.reject(node, f"no proof can use this call of `{callee}`: {error}")


def _symbol(operator: Any) -> str:
    blank = ast.Name("")
    if isinstance(operator, ast.cmpop):
        return ast.unparse(ast.Compare(blank, [operator], [blank])).strip()
    is_unary = isinstance(operator, ast.unaryop)
    node = ast.UnaryOp(operator, blank) if is_unary else ast.BinOp(blank, operator, blank)
    return ast.unparse(node).strip()


def _is_global(node: ast.expr, scope: Scope) -> bool:
    while isinstance(node, ast.Attribute):
        node = node.value
    return isinstance(node, ast.Name) and node.id not in scope
