"""Python functions as one file of Gallina. With `terms`, this file is trusted.

`None` stands for every way to fail: a division by zero, a broken contract or no more fuel. A
postcondition that reads a whole listing is left out: the theorems say the same of the result.
"""

import ast
import inspect
import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from equisum_proofs.trusted.coq.terms import Signature, Terms, name_in_coq, type_of
from equisum_proofs.trusted.language import types
from equisum_proofs.trusted.language.functions import Checked, checked_with_callees
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import place_of
from equisum_proofs.trusted.language.types import ListOf, Type

_HEADING = "From Equisum Require Export Python.\n"


class Definition(Terms):
    """One function. What follows an `if` is repeated in both branches, so no state is merged."""

    def __init__(self, code: Checked, known: Mapping[Function, Signature]) -> None:
        super().__init__(code, known)
        self.name = name_in_coq(code.function)
        self.loop = ""
        self._loop_node: ast.stmt | None = None
        # Whether results need `Some`, and calls fuel, shows only after a first pass.
        self._text()
        self.text = self._text()

    def _text(self) -> str:
        code = self.code
        body = self._block(code.body, "Some " * self.can_fail + "tt", "")
        requires, ensures = (
            "".join(map(self._check, code.conditions[role])) for role in ("require", "ensure")
        )
        if ensures:
            body = f"result' <- ({body}) ;;\n  {ensures}Some result'"
        heading = f"{self.name}{self._parameters(code.parameters)} : {self._result()}"
        place = self._place(code.definition)
        return f"{self.loop}{place}Definition {heading} :=\n  {requires}{body}.\n"

    def premises(self) -> str:
        """The preconditions alone, as a function that gives whether they hold."""
        text = "Some true"
        for steps, term in map(self.apart, reversed(self.code.conditions["require"])):
            text = f"{steps}if {term} then ({text}) else Some false"
        heading = f"{self.name}'premises{self._parameters(self.code.parameters)} : option bool"
        return f"Definition {heading} :=\n  {text}.\n"

    def _place(self, node: ast.stmt) -> str:
        return f"(* {place_of(self.code.function)[0]}:{node.lineno} *)\n"

    def _parameters(self, scope: Mapping[str, Type]) -> str:
        typed = "".join(f" ({name}' : {type_of(type_)})" for name, type_ in scope.items())
        return " (fuel : nat)" * self.takes_fuel + typed

    def _result(self) -> str:
        return "option " * self.can_fail + type_of(self.code.result)

    def _check(self, condition: ast.expr) -> str:
        self.can_fail = True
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
                return f"{steps}{'Some ' * self.can_fail}{term}"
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
            case ast.While() | ast.For() if self._loop_node in (None, node):
                return self._loop(node, after)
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

    def _loop(self, node: ast.While | ast.For, after: str) -> str:
        """A recursive function of all the variables that are set at the loop's start."""
        self._loop_node, self.can_fail = node, True
        self.takes_fuel |= isinstance(node, ast.While)
        name, scope = f"{self.name}'loop", self.code.scopes[node]
        again = name + " fuel" * self.takes_fuel + "".join(f" {each}'" for each in scope)
        if isinstance(node, ast.While):
            steps, test = self.apart(node.test)
            body = self._block(node.body, again, after)
            iteration = f"{steps}if {test}\n  then ({body})\n  else ({after})"
            heading, cases, start = "", f"fuel with O => None | S fuel =>\n  {iteration}", again
        else:
            iteration = self._block(node.body, f"{again} items", after)
            heading = f" (items : {type_of(self.code.types[node.iter])}) {{struct items}}"
            item = ast.unparse(node.target)
            cases = f"items with [] => {after}\n  | {item}' :: items =>\n  {iteration}"
            steps, items = self.apart(node.iter)
            start = f"{steps}{again} {items}"
        heading = f"{name}{self._parameters(scope)}{heading} : {self._result()}"
        self.loop = f"{self._place(node)}Fixpoint {heading} :=\n  match {cases}\n  end.\n"
        return start


def _types_within(type_: Type) -> Iterator[Type]:
    """The type and all that it is made of, the innermost first."""
    inner = (type_.item,) if isinstance(type_, ListOf) and type_.item else types.parts(type_) or ()
    for each in inner:
        yield from _types_within(each)
    yield type_


@cache
def _place_of_record(record: Any) -> str:
    return f"{record.__module__.replace('.', '/')}.py:{inspect.getsourcelines(record)[1]}"


def translated(*functions: Function) -> tuple[str, dict[Function, Signature]]:
    """The file for these functions and all that they call. Raises `Rejected`, by file and line."""
    known: dict[Function, Signature] = {}
    taken: dict[str, object] = {}
    words: dict[str, None] = {}
    records: dict[Type, str] = {}
    definitions = []
    for code in checked_with_callees(*functions):
        used = [*code.parameters.values(), code.result, *code.types.values()]
        named = {name_in_coq(code.function): code.function}
        for type_ in (inner for each in used for inner in _types_within(each)):
            if isinstance(type_, frozenset):
                words |= dict.fromkeys(sorted(type_))
            if types.is_record(type_):
                name = type_of(type_)
                fields = "; ".join(
                    f"{name}_{f} : {type_of(k)}" for f, k in types.fields(type_).items()
                )
                place = _place_of_record(type_)
                records[type_] = f"(* {place} *)\nRecord {name} := mk_{name} {{ {fields} }}.\n"
                named[name] = type_  # type: ignore[assignment]
        for name in (*named, *words):
            if not re.fullmatch(r"\w+", name, re.ASCII):
                code.reject(code.definition, f"{name!r} cannot be a name in Coq")
        for name, thing in named.items():
            if taken.setdefault(name, thing) is not thing:
                code.reject(code.definition, f"two things are called {name}")
        definition = Definition(code, known)
        known[code.function] = Signature(definition.can_fail, definition.takes_fuel)
        definitions.append(definition.text)
    choices = " | ".join(f"W_{word}" for word in words or ["none"])
    literal_type = f"Inductive literal := {choices}.\nScheme Equality for literal.\n"
    parts = [_HEADING, literal_type, *records.values(), *definitions, _tactics(records, known)]
    return "\n".join(parts), known


def _tactics(records: Mapping[Type, str], known: Mapping[Function, Signature]) -> str:
    """They only unfold, so that no proof need list the code's helpers. They are not trusted."""
    total = " ".join(name_in_coq(each) for each in known if not known[each].can_fail)
    fields = " ".join(
        f"{type_of(each)}_{field}" for each in records for field in types.fields(each)
    )
    everything = f"{' '.join(map(name_in_coq, known))} bind check quotient remainder square_root"
    return (
        f"Ltac expose := cbv beta zeta delta [id {total}] in *;"
        f" cbn [fst snd literal_beq {fields}] in *.\n"
        f"Ltac expose_all := cbv beta iota zeta delta [{everything} fst snd {fields}].\n"
    )
