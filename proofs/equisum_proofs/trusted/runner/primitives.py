"""What `//`, `%`, `min`, `max`, `isqrt`, `Literal` and an assumption mean symbolically.

Left alone, CrossHair would fork at each `min` and `max` and on each dividend's sign, pick one
number for an `isqrt`, and fail on a `Literal`.
"""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, ClassVar, Literal, Union

from crosshair import core, smt
from crosshair.libimpl.builtinslib import SymbolicInt, _int_term, setup_binop
from crosshair.statespace import context_statespace
from crosshair.tracers import NoTracing
from crosshair.util import IgnoreAttempt

_Integer = Union[int, SymbolicInt]  # noqa: UP007 - the spelling that CrossHair reads


def _choice(original: Callable[..., Any], prefers: Any) -> Callable[..., Any]:
    def choose(*arguments: Any, **options: Any) -> Any:
        with NoTracing():
            symbolic = sum(isinstance(each, SymbolicInt) for each in arguments)
            plain = sum(type(each) is int for each in arguments)
            if symbolic and symbolic + plain == len(arguments) == 2 and not options:
                a, b = map(_int_term, arguments)
                return SymbolicInt(smt.ite(prefers(a, b), a, b))
        return original(*arguments, **options)

    return choose


def _division(operation: Any, a: _Integer, b: _Integer) -> Any:
    """For a positive divisor, Z3 rounds down as Python does."""
    if b > 0:
        with NoTracing():
            divide = smt.div if operation is operator.floordiv else smt.mod
            return SymbolicInt(divide(_int_term(a), _int_term(b)))
    if b == 0:
        raise ZeroDivisionError
    return -a // -b if operation is operator.floordiv else -(-a % -b)


def _isqrt(x: Any) -> Any:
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


class _StringLiteral:
    """A value of a Literal, as a symbolic index into the strings seen so far."""

    known: ClassVar[list[str]] = []

    def __init__(self, factory: Any, *strings: str) -> None:
        self.known.extend(string for string in strings if string not in self.known)
        self.code = SymbolicInt(f"{factory.varname}{factory.space.uniq()}")
        choices = [self.code.var == self.known.index(string) for string in strings]
        factory.space.add(reduce(smt.or_, choices))

    def __eq__(self, other: object) -> Any:
        with NoTracing():
            code = other.code if isinstance(other, _StringLiteral) else self.known.index(str(other))
        return self.code == code

    def __ne__(self, other: object) -> Any:
        return not self == other

    def __ch_realize__(self) -> str:
        return self.known[core.realize(self.code)]  # type: ignore[no-any-return]


def apply() -> None:
    """Put them in the place of CrossHair's own."""
    setup_binop(_division, {operator.floordiv, operator.mod})
    core._SIMPLE_PROXIES[Literal] = _StringLiteral
    core._PATCH_REGISTRATIONS.update(
        {min: _choice(min, smt.le), max: _choice(max, smt.ge), math.isqrt: _isqrt}
    )
