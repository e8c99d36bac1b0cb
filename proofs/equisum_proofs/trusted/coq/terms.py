"""Python's types, values and expressions in Gallina.

A variable x becomes x', a function f becomes py_f, a record R gets the constructor mk_R and the
fields R_x, and a string "w" becomes W_w. An expression that can fail is bound to a name first.
"""

import ast
from collections.abc import Mapping
from math import isqrt
from types import NoneType
from typing import Any, NamedTuple

from equisum_proofs.trusted.language import types
from equisum_proofs.trusted.language.functions import Checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.types import ListOf, Type

_INFIX = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Pow: "^",
    ast.BitAnd: "&&",
    ast.BitOr: "||",
}
_DIVISIONS = {ast.FloorDiv: ("/", "quotient"), ast.Mod: ("mod", "remainder")}
_ORDERING = {ast.Lt: "<?", ast.LtE: "<=?", ast.Gt: ">?", ast.GtE: ">=?"}
# A set is a list without repeats.
_ON_WHOLE_LISTS = {
    "union": "(union_of {})",
    "count": "(sum (map size {}))",
    "sum": "(sum {})",
    "size of a set": "(size {})",
    "superset": "(is_superset {} (range {} {}))",
    "bit_length": "(bit_length {})",
}


class Signature(NamedTuple):
    """A function that can fail returns an option, and one that reaches a `while` takes fuel."""

    can_fail: bool
    takes_fuel: bool


def type_of(type_: Type) -> str:
    """The Gallina type."""
    if isinstance(type_, ListOf):
        return f"(list {type_of(type_.item) if type_.item else '_'})"
    if isinstance(type_, tuple):
        return f"({' * '.join(map(type_of, type_))})"
    if isinstance(type_, frozenset):
        return "literal"
    return {int: "Z", bool: "bool", NoneType: "unit", set: "(list Z)"}.get(type_, type_.__name__)


def may_divide_by_zero(node: ast.AST) -> bool:
    """Whether it is a division by anything but a number that is written out and is not 0."""
    if not (isinstance(node, ast.BinOp) and type(node.op) in _DIVISIONS):
        return False
    return not isinstance(node.right, ast.Constant) or node.right.value == 0


def name_in_coq(function: Function) -> str:
    """Without the underscore of a private name."""
    return f"py_{function.__name__.lstrip('_')}"


def literal(value: Any) -> str:
    """A value of the language."""
    if value is None:
        return "tt"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        return f"({value})" if value < 0 else str(value)
    if isinstance(value, str):
        return f"W_{value}"
    if isinstance(value, list):
        return f"[{'; '.join(map(literal, value))}]"
    if types.is_record(type(value)):
        return f"(mk_{type(value).__name__} {' '.join(map(literal, value))})"
    return f"({', '.join(map(literal, value))})"


class Terms:
    """The expressions of one function. `steps` collects the bindings that must come first."""

    def __init__(self, code: Checked, known: Mapping[Function, Signature]) -> None:
        self.code, self.known = code, known
        self.steps: list[str] = []
        self._names = 0

    def fresh(self) -> str:
        """A name that no Python variable can have."""
        self._names += 1
        return f"v'{self._names}"

    def bound(self, action: str) -> str:
        """The name for the result of something that can fail."""
        self.steps.append(f"{(name := self.fresh())} <- {action} ;; ")
        return name

    def apart(self, node: ast.expr) -> tuple[str, str]:
        """An expression's own bindings, and its term."""
        outer, self.steps = self.steps, []
        term = self.term(node)
        own, self.steps = self.steps, outer
        return "".join(own), term

    def term(self, node: ast.expr) -> str:
        """Refuses what it does not know, even where the language allows it."""
        code = self.code
        match node:
            case ast.Name() | ast.Attribute() if node in code.values:
                return literal(code.values[node])
            case ast.Name(name):
                return f"{name}'"
            case ast.Constant(int() | str() | None):
                return literal(node.value)
            case ast.Attribute(record, field):
                return f"({type_of(code.types[record])}_{field} {self.term(record)})"
            case ast.BinOp(left, operator, right) if type(operator) in _DIVISIONS:
                symbol, guarded = _DIVISIONS[type(operator)]
                a, b = self.term(left), self.term(right)
                is_safe = not may_divide_by_zero(node)
                return f"({a} {symbol} {b})" if is_safe else self.bound(f"{guarded} {a} {b}")
            case ast.BinOp(left, ast.Add(), right) if isinstance(code.types[left], ListOf):
                return f"({self.term(left)} ++ {self.term(right)})"
            case ast.BinOp(left, operator, right):
                return f"({self.term(left)} {_INFIX[type(operator)]} {self.term(right)})"
            case ast.UnaryOp(operator, operand):
                return f"({'negb' if isinstance(operator, ast.Not) else '-'} {self.term(operand)})"
            case ast.BoolOp(operator, [first, *others]):
                term = self.term(first)
                for other in others:
                    term = self._lazily(term, isinstance(operator, ast.And), *self.apart(other))
                return term
            case ast.Compare(first, operators, others):
                return self._chain(first, operators, others)
            case ast.IfExp(test, body, other):
                return self._choice(self.term(test), self.apart(body), self.apart(other))
            case ast.Tuple(items):
                return f"({', '.join(map(self.term, items))})"
            case ast.List(items):
                return f"[{'; '.join(map(self.term, items))}]"
            case ast.ListComp(item, generators):
                return self.bound(self._gathered(item, generators))
            case ast.Subscript(items, part) if ast.unparse(part) == "::-1":
                return f"(rev {self.term(items)})"
            case ast.Subscript(items, part) if ast.unparse(part) == ":-1":
                return f"(removelast {self.term(items)})"
            case ast.Subscript(items, index) if not isinstance(index, ast.Slice):
                return self.bound(f"index {self.term(items)} {self.term(index)}")
            case ast.Call(_, [ast.GeneratorExp(test, [loop])]) if node in code.readings:
                iteration = "{}Some {}".format(*self.apart(test))
                variable = ast.unparse(loop.target)
                return self.bound(f"every {self.term(loop.iter)} (fun {variable}' => {iteration})")
            case ast.Call() if node in code.readings:
                form, operands, _ = code.readings[node]
                return _ON_WHOLE_LISTS[form].format(*(self.term(each) for each, _ in operands))
            case ast.Call(callee, arguments):
                return self._call(node, code.values[callee], " ".join(map(self.term, arguments)))
        code.reject(node, f"`{ast.unparse(node)}` has no translation")

    def _gathered(self, item: ast.expr, generators: list[ast.comprehension]) -> str:
        if not generators:
            return "({}Some [{}])".format(*self.apart(item))
        loop, *inner = generators
        iteration = self._gathered(item, inner)
        for steps, test in map(self.apart, reversed(loop.ifs)):
            iteration = f"({steps}if {test} then {iteration} else Some [])"
        steps, items = self.apart(loop.iter)
        return f"({steps}gather {items} (fun {ast.unparse(loop.target)}' =>\n    {iteration}))"

    def _chain(self, first: ast.expr, relations: list[ast.cmpop], others: list[ast.expr]) -> str:
        left, term = self.term(first), ""
        for relation, other in zip(relations, others, strict=True):
            steps, right = self.apart(other) if term else ("", self.term(other))
            if steps and other is not others[-1]:
                self.code.reject(other, "the middle of a chained comparison may fail")
            holds = _relation(left, relation, right, self.code.types[other])
            left, term = right, self._lazily(term, True, steps, holds) if term else holds
        return term

    def _lazily(self, first: str, is_and: bool, steps: str, second: str) -> str:
        if not steps:
            return f"({first} {'&&' if is_and else '||'} {second})"
        if is_and:
            return self._choice(first, (steps, second), ("", "false"))
        return self._choice(first, ("", "true"), (steps, second))

    def _choice(self, test: str, body: tuple[str, str], other: tuple[str, str]) -> str:
        if not (body[0] or other[0]):
            return f"(if {test} then {body[1]} else {other[1]})"
        return self.bound(
            f"(if {test} then {body[0]}Some {body[1]} else {other[0]}Some {other[1]})"
        )

    def _call(self, node: ast.expr, callee: Any, arguments: str) -> str:
        if callee is min or callee is max:
            return f"(Z.{callee.__name__} {arguments})"
        if callee is len:
            return f"(size {arguments})"
        if callee is range:
            return f"(range {arguments})"
        if callee is isqrt:
            return self.bound(f"square_root {arguments}")
        if types.is_record(callee):
            return f"(mk_{callee.__name__} {arguments})"
        if callee not in self.known:
            self.code.reject(node, "recursion has no translation")
        can_fail, takes_fuel = self.known[callee]
        call = f"{name_in_coq(callee)} {'fuel ' if takes_fuel else ''}{arguments}"
        return self.bound(call) if can_fail else f"({call})"


def _relation(left: str, relation: ast.cmpop, right: str, type_: Type) -> str:
    if type(relation) in _ORDERING:
        return f"({left} {_ORDERING[type(relation)]} {right})"
    test = {"Z": "Z.eqb", "bool": "Bool.eqb", "literal": "literal_beq"}[type_of(type_)]
    equal = f"({test} {left} {right})"
    return equal if isinstance(relation, ast.Eq) else f"(negb {equal})"
