"""icontract's decorators as this library uses them: brief, on under `python -O`, and never skipped.

Write no starred argument in a condition: icontract then fails to word the violation.
"""

import reprlib
from collections.abc import Callable
from functools import partial, wraps
from typing import Any, TypeVar, cast

import icontract
from icontract._checkers import _IN_PROGRESS

F = TypeVar("F", bound=Callable[..., Any])

_BRIEF = reprlib.Repr()
_BRIEF.maxlevel = 2
_BRIEF.maxlist = _BRIEF.maxtuple = _BRIEF.maxset = 4
_BRIEF.maxother = 80


def _never_skipped(checker: F) -> F:
    """icontract skips the contracts of a function that it has marked as in progress, and a copied
    context shares those marks with other threads. So each call starts with none."""

    # Under this name, CrossHair does not take the inner call for a second one.
    @wraps(checker)
    def _crosshair_wrapper(*arguments: Any, **options: Any) -> Any:
        outer = _IN_PROGRESS.set(None)
        try:
            return checker(*arguments, **options)
        finally:
            _IN_PROGRESS.reset(outer)

    return cast("F", _crosshair_wrapper)


class _NeverSkipped:
    """Mixed into icontract's decorators. The first of a stack makes the checker."""

    def __call__(self, function: F) -> F:
        is_checked = hasattr(function, "__postconditions__")
        checker: F = super().__call__(function)  # type: ignore[misc]
        return function if is_checked or checker is function else _never_skipped(checker)


class _Require(_NeverSkipped, icontract.require):
    pass


class _Ensure(_NeverSkipped, icontract.ensure):
    pass


require = partial(_Require, a_repr=_BRIEF, enabled=True)
ensure = partial(_Ensure, a_repr=_BRIEF, enabled=True)


def demand(holds: bool, clause: str) -> None:
    """A postcondition on a chunk of a stream. A decorator cannot look inside a generator."""
    if not holds:
        raise icontract.ViolationError(clause)
