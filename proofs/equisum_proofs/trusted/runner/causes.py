"""Says in words why a proof broke. No status depends on it."""

import ast
import inspect
import linecache
import re
import sys
from typing import Any

from equisum_proofs.trusted.runner.failures import gist, violation_at
from equisum_proofs.trusted.transform.invariants import BrokenLoopContract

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


def in_words(location: str) -> str:
    """The condition that icontract has at that location, and what its predicates say they mean."""
    file, line = re.findall(r"File (.*), line (\d+)", location)[0]
    calls = (
        x for x in ast.walk(ast.parse("".join(linecache.getlines(file)))) if isinstance(x, ast.Call)
    )
    call = next((each for each in calls if each.lineno == int(line) and each.args), None)
    if call is None:
        return f"at line {line}"
    condition, *described = call.args
    if described and isinstance(described[0], ast.Constant):
        return str(described[0].value)
    condition = getattr(condition, "body", condition)
    homes = (vars(x) for x in list(sys.modules.values()) if getattr(x, "__file__", None) == file)
    space: dict[str, Any] = next(homes, {})
    named = (ast.unparse(x.func) for x in ast.walk(condition) if isinstance(x, ast.Call))
    predicates = (space[name] for name in named if _is_a_predicate(space.get(name)))
    meanings = dict.fromkeys(" ".join((inspect.getdoc(x) or "").split()) for x in predicates)
    return f"`{ast.unparse(condition)}`" + "".join(f" ({each})" for each in meanings if each)


def _is_a_predicate(value: Any) -> bool:
    return inspect.isfunction(value) and value.__annotations__.get("return") is bool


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
