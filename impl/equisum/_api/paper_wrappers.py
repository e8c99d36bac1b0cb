"""The public wrappers around the figures of `equisum.paper`: their arguments, errors and help."""

import inspect
from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any, Protocol, SupportsIndex, TypeVar

from icontract import ViolationError

from equisum._api.calls.feasibility import refusal
from equisum._support.contracts import ensure
from equisum._support.errors import Infeasible
from equisum._support.inputs import positive, valid_n
from equisum._support.memory import if_it_fits
from equisum_spec.cases import Case, case_of
from equisum_spec.instance import Instance

_Lists = TypeVar("_Lists")
_Result = TypeVar("_Result", covariant=True)
_BYTES_PER_NUMBER = 300


class NoInstance(Infeasible, ViolationError):
    """The arguments n, k and t are no instance of the problem."""

    __module__ = "equisum.paper"


class WrongCase(ValueError, ViolationError):
    """The instance falls under another case. The message names the function for that case."""

    __module__ = "equisum.paper"


class _OnInstances(Protocol[_Result]):
    def __call__(self, n: SupportsIndex, k: SupportsIndex, t: SupportsIndex) -> _Result: ...


def public_wrapper(
    figure: Callable[[int, int, int], _Lists],
    convert: Callable[[_Lists], _Result],
    inner: Sequence[Callable[..., Any]] = (),
) -> _OnInstances[_Result]:
    """The figure under its public name. No contract sees an argument that is not a plain int.

    Its help lists the contracts of the figure, and the lemmas of the `inner` functions too.
    """

    @wraps(figure)
    def public(n: SupportsIndex, k: SupportsIndex, t: SupportsIndex) -> _Result:
        n, k, t = valid_n(n), positive("k", k), positive("t", t)
        advice = "equisum.partition is lazy: try its owner, size and sum"
        return if_it_fits(lambda: convert(figure(n, k, t)), n, _BYTES_PER_NUMBER, advice)

    for contract in _preconditions(figure):
        contract.error = _naming(contract.description, contract.error)
    public.__name__ = public.__qualname__ = figure.__name__.removeprefix("_")
    public.__doc__ = _help(figure, inner)
    result = inspect.signature(convert).return_annotation
    public.__annotations__ = dict.fromkeys("nkt", SupportsIndex) | {"return": result}
    signature = inspect.signature(public, follow_wrapped=False)
    public.__signature__ = signature  # type: ignore[attr-defined]
    return public


def _are_the_same_sets(sets: list[set[int]], lists: list[list[int]]) -> bool:
    pairs = zip(sets, lists, strict=False)
    return len(sets) == len(lists) and all(len(a) == len(b) and a.issuperset(b) for a, b in pairs)


@ensure(lambda lists, result: _are_the_same_sets(result, lists), "the sets are the proved lists")
def as_sets(lists: list[list[int]]) -> list[set[int]]:
    """A figure's result, as callers get it."""
    return list(map(set, lists))


@ensure(lambda made, result: result[::2] == made[::2], "the case and the rest are kept")
def with_sets(
    made: tuple[Case, list[list[int]], Instance],
) -> tuple[Case, list[set[int]], Instance]:
    """The fields of a reduction, as callers get them."""
    case, placed, rest = made
    return case, as_sets(placed), rest


def _preconditions(function: Any) -> list[Any]:
    return [contract for group in function.__preconditions__ for contract in group]


def _naming(clause: str, error: Callable[..., Exception]) -> Callable[..., Exception]:
    """An error of our own names the broken clause, as icontract's do."""

    @wraps(error)
    def named(**arguments: Any) -> Exception:
        cause = error(**arguments)
        return type(cause)(f"{cause}. This breaks the precondition “{clause}”")

    return named


def _help(figure: Any, inner: Sequence[Any]) -> str:
    """Read from the decorators, so that it cannot go stale."""
    lemmas = [contract for each in (*inner, figure) for contract in each.__postconditions__]
    sections = {"Preconditions": _preconditions(figure), "Postconditions": lemmas}
    lines = [inspect.getdoc(figure) or ""]
    for heading, contracts in sections.items():
        lines += ["", f"{heading}, checked on each call:"]
        lines += [f"  - {each.description}" for each in contracts]
    return "\n".join(lines)


def no_instance(n: int, k: int, t: int) -> Exception:
    """The error for arguments that are no instance."""
    why = refusal(n, k, t)
    return NoInstance(str(why), nearby=why.nearby)


def wrong_case(n: int, k: int, t: int) -> Exception:
    """The error for an instance of another case, which names the function for it."""
    case: str = case_of(n, k, t)
    right = f"meander_{'odd' if n % 2 else 'even'}" if case == "m" else f"reduce_{case}"
    return WrongCase(f"Π({n}, {k}, {t}) falls under case {case}, so it needs {right}")
