"""One Python function in Gallina. `None` stands for every way to fail: a division by zero, a broken
contract or no more fuel.

A postcondition on a whole list is not checked inside the function. It has a theorem of its own, as
every other postcondition has too.
"""

import ast
from collections.abc import Mapping
from math import isqrt
from typing import Any

from equisum_proofs.trusted.coq.terms import (
    Signature,
    Terms,
    may_divide_by_zero,
    name_in_coq,
    type_of,
)
from equisum_proofs.trusted.language import types
from equisum_proofs.trusted.language.functions import Checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import place_of
from equisum_proofs.trusted.language.types import ListOf, Type

_ALWAYS_AN_OPTION = ast.Assert | ast.While | ast.For | ast.ListComp | ast.GeneratorExp


def signature_of(code: Checked, known: Mapping[Function, Signature]) -> Signature:
    """If this were wrong, the translation would not be well typed."""
    checks = [*code.conditions["require"], *code.conditions["ensure"]]
    nodes = [node for each in (*code.body, *checks) for node in ast.walk(each)]
    called: list[Any] = [code.values.get(node.func) for node in nodes if isinstance(node, ast.Call)]
    callees = [known[each] for each in called if each in known]
    has_a_while_loop = any(isinstance(node, ast.While) for node in nodes)
    fails_itself = bool(checks) or isqrt in called or any(_may_fail(node, code) for node in nodes)
    return Signature(
        can_fail=fails_itself or any(each.can_fail for each in callees),
        takes_fuel=has_a_while_loop or any(each.takes_fuel for each in callees),
    )


def _may_fail(node: ast.AST, code: Checked) -> bool:
    if isinstance(node, ast.Subscript):
        is_an_annotation = node not in code.types
        return not (is_an_annotation or isinstance(node.slice, ast.Slice))
    return isinstance(node, _ALWAYS_AN_OPTION) or may_divide_by_zero(node)


class Definition(Terms):
    """What follows an `if` is repeated in both branches, so no state is merged."""

    def __init__(self, code: Checked, known: Mapping[Function, Signature]) -> None:
        super().__init__(code, known)
        self.name = name_in_coq(code.function)
        self.signature = signature_of(code, known)
        self._fuel = " (fuel : nat)" if self.signature.takes_fuel else ""
        self._loops: dict[ast.stmt, str] = {}

    def function(self) -> str:
        """The function with its checks, after the recursive function for its loop."""
        code = self.code
        body = self._block(code.body, self._returned("tt"), "")
        requires = "".join(map(self._check, code.conditions["require"]))
        if ensures := "".join(map(self._check, code.conditions["ensure"])):
            body = f"result' <- ({body}) ;;\n  {ensures}Some result'"
        heading = f"{self.name}{self._fuel}{_typed(code.parameters)} : {self._result()}"
        definition = f"{self._place(code.definition)}Definition {heading} :=\n  {requires}{body}.\n"
        return "".join([*self._loops.values(), definition])

    def premises(self) -> str:
        """The preconditions alone, as a function that gives whether they hold."""
        text = "Some true"
        for steps, term in map(self.apart, reversed(self.code.conditions["require"])):
            text = f"{steps}if {term} then ({text}) else Some false"
        heading = f"{self.name}'premises{_typed(self.code.parameters)} : option bool"
        return f"Definition {heading} :=\n  {text}.\n"

    def postcondition(self, name: str, condition: ast.expr) -> str:
        """One postcondition alone, as a function of the arguments and the result."""
        steps, term = self.apart(condition)
        parameters = _typed(self.code.parameters | {"result": self.code.result})
        heading = f"{self._place(condition)}Definition {name}{parameters} : option bool"
        return f"{heading} :=\n  {steps}Some {term}.\n"

    def _place(self, node: ast.stmt | ast.expr) -> str:
        return f"(* {place_of(self.code.function)[0]}:{node.lineno} *)\n"

    def _result(self) -> str:
        result = type_of(self.code.result)
        return f"option {result}" if self.signature.can_fail else result

    def _returned(self, term: str) -> str:
        return f"Some {term}" if self.signature.can_fail else term

    def _check(self, condition: ast.expr) -> str:
        steps, term = self.apart(condition)
        return f"{steps}_ <- check {term} ;;\n  "

    def _block(self, body: list[ast.stmt], at_end: str, at_break: str) -> str:
        """The statements, and then `at_end` unless they return or break."""
        if not body:
            return at_end
        node, after = body[0], self._block(body[1:], at_end, at_break)
        match node:
            case ast.Assign([target], value) | ast.AnnAssign(target, _, ast.expr() as value):
                steps, term = self.apart(value)
                return f"{steps}{self._bind(target, term)}{after}"
            case ast.AugAssign(ast.Name(name) as target, operator, value):
                steps, term = self.apart(value)
                symbol = "+" if isinstance(operator, ast.Add) else "-"
                symbol = "++" if isinstance(self.code.types[target], ListOf) else symbol
                return f"{steps}let {name}' := {name}' {symbol} {term} in\n  {after}"
            case ast.Return(ast.expr() as value):
                steps, term = self.apart(value)
                return steps + self._returned(term)
            case ast.Assert(test):
                return self._check(test) + after
            case ast.Expr(ast.Call() as call):
                return self.apart(call)[0] + after
            case ast.Pass():
                return after
            case ast.Break():
                return at_break
            case ast.If(test, first, second):
                steps, term = self.apart(test)
                yes, no = (self._block(each, after, at_break) for each in (first, second))
                return f"{steps}if {term}\n  then ({yes})\n  else ({no})"
            case ast.While() if not self._loops:
                return self._while_loop(node, after)
            case ast.For() if not self._loops:
                return self._for_loop(node, after)
        self.code.reject(node, f"`{ast.unparse(node).splitlines()[0]}` has no translation")

    def _bind(self, target: ast.expr, term: str) -> str:
        if isinstance(target, ast.Name):
            return f"let {target.id}' := {term} in\n  "
        whole, type_ = self.fresh(), self.code.types[target]
        items: Any = getattr(target, "elts", [])
        if types.is_record(type_):
            parts = [f"{type_of(type_)}_{field} {whole}" for field in types.fields(type_)]
        else:
            # Gallina reads (a, b, c) as ((a, b), c).
            nested = ["(fst " * depth + whole + ")" * depth for depth in range(len(items))]
            parts = [nested[-1], *(f"snd {each}" for each in reversed(nested[:-1]))]
        return f"let {whole} := {term} in\n  " + "".join(map(self._bind, items, parts))

    def _while_loop(self, node: ast.While, after: str) -> str:
        """A recursion on the fuel."""
        again = self._call_of_loop(node)
        steps, test = self.apart(node.test)
        body = self._block(node.body, again, after)
        iteration = f"{steps}if {test}\n  then ({body})\n  else ({after})"
        self._define_loop(node, "", f"fuel with O => None | S fuel =>\n  {iteration}")
        return again

    def _for_loop(self, node: ast.For, after: str) -> str:
        """A recursion on the items that are left."""
        again, item = self._call_of_loop(node), ast.unparse(node.target)
        iteration = self._block(node.body, f"{again} items", after)
        further = f" (items : {type_of(self.code.types[node.iter])}) {{struct items}}"
        cases = f"items with [] => {after}\n  | {item}' :: items =>\n  {iteration}"
        self._define_loop(node, further, cases)
        steps, items = self.apart(node.iter)
        return f"{steps}{again} {items}"

    def _call_of_loop(self, node: ast.stmt) -> str:
        """A loop is a function of all the variables that are set at its start."""
        fuel = ["fuel"] if self.signature.takes_fuel else []
        return " ".join([f"{self.name}'loop", *fuel, *(f"{x}'" for x in self.code.scopes[node])])

    def _define_loop(self, node: ast.stmt, further: str, cases: str) -> None:
        parameters = f"{self._fuel}{_typed(self.code.scopes[node])}{further}"
        heading = f"Fixpoint {self.name}'loop{parameters} : {self._result()}"
        self._loops[node] = f"{self._place(node)}{heading} :=\n  match {cases}\n  end.\n"


def _typed(scope: Mapping[str, Type]) -> str:
    return "".join(f" ({name}' : {type_of(type_)})" for name, type_ in scope.items())
