"""Between callers and the figures of `equisum.paper`: arguments, refusals and results."""

from collections.abc import Callable
from functools import wraps
from typing import Protocol, SupportsIndex, TypeVar

from icontract import ViolationError

from equisum._calls.feasibility import refusal
from equisum._errors import Infeasible
from equisum._inputs import positive, valid_n
from equisum._memory import must_fit
from equisum_spec.cases import case_of

_Lists = TypeVar("_Lists")
_Result = TypeVar("_Result", covariant=True)
_BYTES_PER_NUMBER = 300


class NoInstance(Infeasible, ViolationError):
    """A broken precondition that is bad input too, and can be caught as either."""


class WrongCase(ValueError, ViolationError):
    """Likewise, for an instance that belongs to another function."""


class _OnInstances(Protocol[_Result]):
    def __call__(self, n: SupportsIndex, k: SupportsIndex, t: SupportsIndex) -> _Result: ...


def at_the_border(
    figure: Callable[[int, int, int], _Lists], with_sets: Callable[[_Lists], _Result]
) -> _OnInstances[_Result]:
    """The figure under its public name. No contract sees an argument that is not a plain int."""

    @wraps(figure)
    def public(n: SupportsIndex, k: SupportsIndex, t: SupportsIndex) -> _Result:
        n, k, t = valid_n(n), positive("k", k), positive("t", t)
        must_fit(n, _BYTES_PER_NUMBER, "equisum.partition is lazy: try its owner, size and sum")
        return with_sets(figure(n, k, t))

    public.__name__ = public.__qualname__ = figure.__name__.removeprefix("_")
    return public


def no_instance(n: int, k: int, t: int) -> Exception:
    """The error for arguments that are no instance."""
    return NoInstance(refusal(n, k, t))


def wrong_case(n: int, k: int, t: int) -> Exception:
    """The error for an instance of another case, which names the function for it."""
    case: str = case_of(n, k, t)
    right = f"meander_{'odd' if n % 2 else 'even'}" if case == "m" else f"reduce_{case}"
    return WrongCase(f"Π({n}, {k}, {t}) falls under case {case}, so it needs {right}")
