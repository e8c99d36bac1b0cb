"""icontract skips the contracts of a function's calls to itself. A trial may not."""

from typing import Any

from icontract import _checkers


def check_inner_calls() -> None:
    """From now on, a function counts as running only while one of its own conditions does."""
    before, after = _checkers._assert_preconditions, _checkers._assert_postconditions
    if before.__module__ == __name__:
        return

    def unmarking(*, func: Any, **given: Any) -> Any:
        violation = before(func=func, **given)
        _marks().discard(id(func))
        return violation

    def marking(*, func: Any, **given: Any) -> Any:
        _marks().add(id(func))
        return after(func=func, **given)

    vars(_checkers).update(_assert_preconditions=unmarking, _assert_postconditions=marking)


def _marks() -> set[int]:
    marks = _checkers._IN_PROGRESS.get()
    return set() if marks is None else marks
