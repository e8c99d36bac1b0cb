"""Names a failure: in a form that two processes can compare, and in words."""

import ast
import inspect
import linecache
import re
import sys
from typing import Any

from icontract import ViolationError

_PLACE = re.compile(r"File .*, line \d+ in \S+(?=:\n)")


def failure_of(error: BaseException) -> str:
    """The kind of error, and for a broken contract, the place of that contract."""
    place = _PLACE.match(str(error)) if isinstance(error, ViolationError) else None
    return violation_at(place[0]) if place else type(error).__name__


def violation_at(location: str) -> str:
    """That of the contract with this `location`, whichever way its folder is spelled."""
    return "ViolationError at " + re.split(r"[/\\]", location)[-1]


def gist(message: str) -> str:
    """An error's message on one line, without icontract's file path or CrossHair's suffix."""
    lines = message.split(" when calling ")[0].splitlines()
    return " ".join(line for line in lines if not _PLACE.search(f"{line}\n"))[:300]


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
