"""What `//`, `%`, `min`, `max`, `isqrt`, `Literal` and an assumption mean symbolically.

Left alone, CrossHair would fork at each `min` and `max` and on each dividend's sign, pick one
number for an `isqrt`, and fail on a `Literal`.
"""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, ClassVar, Union

import z3
from crosshair import core, smt
from crosshair.libimpl.builtinslib import SymbolicInt, _int_term
from crosshair.statespace import context_statespace
from crosshair.tracers import NoTracing
from crosshair.util import IgnoreAttempt

from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.reflection import (
    call_with,
    postconditions,
    preconditions,
    resolve,
)
from equisum_proofs.trusted.language.types import fields

_Integer = Union[int, SymbolicInt]  # noqa: UP007 - the spelling that CrossHair reads


def choosing(original: Callable[..., Any], prefers: Any) -> Callable[..., Any]:
    def choose(*arguments: Any, **options: Any) -> Any:
        with NoTracing():
            symbolic = sum(isinstance(each, SymbolicInt) for each in arguments)
            plain = sum(type(each) is int for each in arguments)
            if symbolic and symbolic + plain == len(arguments) == 2 and not options:
                a, b = map(_int_term, arguments)
                return SymbolicInt(smt.ite(prefers(a, b), a, b))
        return original(*arguments, **options)

    return choose


def division(operation: Any, a: _Integer, b: _Integer) -> Any:
    """For a positive divisor, Z3 rounds down as Python does."""
    if b > 0:
        with NoTracing():
            divide = smt.div if operation is operator.floordiv else smt.mod
            return SymbolicInt(divide(_int_term(a), _int_term(b)))
    if b == 0:
        raise ZeroDivisionError
    return -a // -b if operation is operator.floordiv else -(-a % -b)


def isqrt(x: Any) -> Any:
    """Some r ≥ 0 with r² ≤ x < (r + 1)². For x ≥ 0 there is one, so this rules out no input."""
    if x < 0:
        raise ValueError("isqrt() argument must be nonnegative")
    with NoTracing():
        # Named after its argument, so that two calls on one term give one root.
        root = SymbolicInt(f"isqrt {_int_term(x).sexpr()}")
    context_statespace().add((root >= 0) & (root * root <= x) & (x < (root + 1) * (root + 1)))
    return root


def any_integer() -> Any:
    """A new integer, of which nothing is known."""
    with NoTracing():
        return SymbolicInt(f"any{context_statespace().uniq()}")


def assume(condition: bool) -> None:
    """Go on only where the condition holds."""
    if not condition:
        raise IgnoreAttempt("an assumption is false")


def result_of(name: str, **offered: Any) -> Any:
    """Any record of integers that the contract of that function allows for those that it takes.

    CrossHair does this itself for `specs_complete`, but not inside a postcondition.
    """
    with NoTracing():
        theorem = resolve(name)
        code, requires, ensures = checked(theorem), preconditions(theorem), postconditions(theorem)
        given = {each: offered[each] for each in code.parameters}
        result = given["result"] = _any_value(code.result)
    for each in requires:
        if not call_with(each.condition, given):
            raise ValueError(f"{name} is used outside its precondition")
    for each in ensures:
        assume(call_with(each.condition, given))
    return result


def _any_value(type_: Any) -> Any:
    return any_integer() if type_ is int else type_(*map(_any_value, fields(type_).values()))


def determined(what: str, value: Any, *arguments: Any) -> None:
    """The value is that of one function, named `what`, at those arguments."""
    with NoTracing():
        terms = [_int_term(each) for each in (*arguments, value)]
        function = z3.Function(what, *(each.sort() for each in terms))
        context_statespace().add(function(*terms[:-1]) == terms[-1])


def earlier(value: Any) -> list[Any]:
    """The values of the earlier calls on this path."""
    with NoTracing():
        values = vars(context_statespace()).setdefault("values_so_far", [])
        values.append(value)
        return values[:-1]  # type: ignore[no-any-return]


class StringLiteral:
    """A value of a Literal, as a symbolic index into the strings seen so far."""

    known: ClassVar[list[str]] = []

    def __init__(self, factory: Any, *strings: str) -> None:
        self.known.extend(string for string in strings if string not in self.known)
        self.code = SymbolicInt(f"{factory.varname}{factory.space.uniq()}")
        choices = [self.code.var == self.known.index(string) for string in strings]
        factory.space.add(reduce(smt.or_, choices))

    def __eq__(self, other: object) -> Any:
        with NoTracing():
            code = other.code if isinstance(other, StringLiteral) else self.known.index(str(other))
        return self.code == code

    def __ne__(self, other: object) -> Any:
        return not self == other

    def __ch_realize__(self) -> str:
        return self.known[core.realize(self.code)]  # type: ignore[no-any-return]
