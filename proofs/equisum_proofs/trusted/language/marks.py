"""Decorators that tell the runner how to check a function. They leave the function as it is."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeVar

Function = Callable[..., Any]
F = TypeVar("F", bound=Function)
Method = Literal["proof", "enumeration", "test", "refutation"]

EVERY_CASE = ("even m", "odd m", "s", "ge", "go")


@dataclass(frozen=True)
class Marks:
    """With no decorator, a function must be proved for all integers and admit every case."""

    method: Method = "proof"
    cases: tuple[str, ...] = EVERY_CASE
    measure: Callable[..., int] | None = None
    example: dict[str, int] | None = None
    description: object = None


_MARKS: dict[Function, Marks] = {}


def marks_of(function: Function) -> Marks:
    """All that the decorators below said about a function."""
    return _MARKS.get(inspect.unwrap(function), Marks())


def _mark(**changes: Any) -> Callable[[F], F]:
    def record(function: F) -> F:
        _MARKS[inspect.unwrap(function)] = replace(marks_of(function), **changes)
        return function

    return record


def only_cases(*cases: str) -> Callable[[F], F]:
    """The precondition is meant to admit just these cases of Π(n, k, t)."""
    return _mark(cases=cases)


def described(description: object) -> Callable[[F], F]:
    """For the report. No check reads it."""
    return _mark(description=description)


def induction(measure: Callable[..., int]) -> Callable[[F], F]:
    """The function calls itself, with a measure that stays ≥ 0 and falls at each call."""
    return _mark(measure=measure)


def bounded(function: F) -> F:
    """CrossHair enumerates n up to the bound; each runs with contracts on."""
    return _mark(method="enumeration")(function)


def tested(function: F) -> F:
    """The function takes no arguments and runs once, with contracts on."""
    return _mark(method="test")(function)


def as_printed(**example: int) -> Callable[[F], F]:
    """The postcondition is false: at `example`, or else at an input that CrossHair finds."""
    return _mark(method="refutation", example=example or None)
