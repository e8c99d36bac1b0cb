"""Says in words why a proof broke. No status depends on it."""

import re
from typing import Any

from equisum_proofs.trusted.crosshair.transform.invariants import BrokenLoopContract
from equisum_proofs.trusted.runner.failures import gist, in_words, violation_at

_PRECONDITION = re.compile(r'Precondition "(File .*)" was not satisfied before calling "(\w+)"')
_ERRORS = {
    "ZeroDivisionError": "a division by zero (ZeroDivisionError)",
    "AssertionError": "a failed `assert` or a `raise` (AssertionError)",
    "IndexError": "an index out of range (IndexError)",
}


def of_a_complaint(complaint: str) -> tuple[str, str]:
    """What a replay must raise for CrossHair's complaint to count, and that complaint in words."""
    if called := _PRECONDITION.search(complaint):
        words = f"a broken precondition of `{called[2]}`: {in_words(called[1])}"
        return violation_at(called[1]), words
    kind = (text := gist(complaint)).partition(":")[0]
    # A stand-in raises what we choose, and `raise` is rewritten, so the replay may raise another.
    is_ours = kind in ("AssertionError", "ValueError", BrokenLoopContract.__name__)
    return "" if is_ours else kind, _ERRORS.get(kind, text)


def in_a_loop(broken: str, condition: int | None, state: tuple[str, dict[str, Any]] | None) -> str:
    """For a proof by invariants: what fails, and from which state that the invariant allows."""
    fault = broken.partition(f"{BrokenLoopContract.__name__}: ")[2]
    if state is None:
        return fault
    place, values = state
    shown = ", ".join(f"{name} = {value}" for name, value in values.items()) or "any state"
    if fault:
        return f"{fault}, from {shown}"
    if condition is not None:
        return (
            f"the contract does not follow from the invariant of the loop at {place},"
            f" which allows {shown}"
        )
    return f"in or after the loop at {place}, from {shown}, the proof meets {broken}"
