"""A condition of a step in the paper's notation, as text."""

import ast
import inspect
import re
from typing import Any

from equisum_proofs.trusted.language.functions import conjuncts
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import definition_of

_NAMES = {"ell": "ℓ", "nu": "ν", "kappa": "κ", "tau": "τ", "i2": "i*", "j2": "j*", "r2": "r*"}
_NAMES |= {"total": "Σ", "letter": "case", "quotient": "q"}
_SIGNS = {" == ": " = ", " != ": " ≠ ", " <= ": " ≤ ", " >= ": " ≥ ", " * ": "·", " - ": " − "}
_SIGNS |= {" % ": " mod ", " // ": " div ", "'": ""}
_LETTER = "[a-zℓνκτ][′*]?"


def typeset(code: str, step: Function, gives: str) -> str:
    """The steps' own helpers are written out. `gives` is the paper's name for the result."""
    space = inspect.unwrap(step).__globals__
    condition = _Notation(space, {"result": ast.Name(gives)}).visit(
        ast.parse(code, mode="eval").body
    )
    text = " and ".join(map(_as_a_conjunct, conjuncts(condition)))
    text = re.sub(r"is_instance\((.*?)\)", r"Π(\1) is an instance", text)
    for sign, printed in _SIGNS.items():
        text = text.replace(sign, printed)
    text = re.sub(r"\b([nkt])_\b", r"\1′", text)
    text = re.sub(r"\w+", lambda word: _NAMES.get(word[0], word[0]), text)
    text = re.sub(rf"\b({_LETTER})·\1(?![\w′*])", r"\1²", text)
    # As in print, a product needs no dot before a single letter or a bracket.
    return re.sub(rf"(?<![a-z][a-z])·(?={_LETTER}(?![a-z])|\()", "", text)


def _as_a_conjunct(node: ast.expr) -> str:
    return f"({ast.unparse(node)})" if isinstance(node, ast.BoolOp) else ast.unparse(node)


class _Notation(ast.NodeTransformer):
    """Puts `values` in the place of names, and a helper's formula in the place of its call."""

    def __init__(self, space: dict[str, Any], values: dict[str, ast.expr]) -> None:
        self.space, self.values = space, values

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return self.values.get(node.id, node)

    def visit_Attribute(self, node: ast.Attribute) -> Any:
        """The n, k and t of the smaller problem have a prime."""
        is_result = ast.unparse(node.value) == "result"
        record = self.visit(node.value)
        if is_result or not isinstance(record, ast.Call):
            return ast.Name(f"{node.attr}_")
        return record.args["nkt".index(node.attr)]

    def visit_Call(self, node: ast.Call) -> Any:
        arguments = [self.visit(each) for each in node.args]
        helper = self.space.get(name := ast.unparse(node.func))
        if inspect.isfunction(helper) and ".steps." in helper.__module__ and name not in _NAMES:
            definition = ast.parse(ast.unparse(definition_of(helper))).body[0]
            values = dict(zip(inspect.signature(helper).parameters, arguments, strict=True))
            formula = definition.body[-1].value  # type: ignore[attr-defined]
            return _Notation(helper.__globals__, values).visit(formula)
        return ast.Call(node.func, arguments, [])
