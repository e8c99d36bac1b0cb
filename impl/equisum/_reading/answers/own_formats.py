"""How a reader knows the CSV and the JSON that equisum writes, and what their keys state."""

import re
from itertools import pairwise
from typing import Any

from equisum._reading.answers.goal import Goal
from equisum._reading.text.errors import quoted
from equisum._support.errors import bad_input

CSV_HEADER = "element,subset"
# Byte for byte as they are written, for a reader that does not parse what lies between.
CSV_OPENING = re.compile(CSV_HEADER.encode() + rb"\r?\n")
JSON_OPENING = re.compile(rb'(\{[^\n]*"subsets": )\[\r?\n\[')
JSON_CLOSING = re.compile(rb"\]\r?\n\]\}\s*$")

_KEYS = ("n", "k", "t", "kind", "sums", "sizes", "numbers")
_KINDS = ("equal", "balanced", "packing", "prescribed")


def is_understood(key: str, value: Any, goal: Goal) -> bool:
    """Whether the goal that `goal_of` found takes in all that this key says."""
    return key in _KEYS and (value is None or vars(goal)[key] is not None)


def goal_of(fields: dict[str, Any]) -> Goal:
    """From the keys of our own JSON. A field stays None where its key says nothing that we know."""
    given = {key: value for key, value in fields.items() if value is not None}
    found: dict[str, Any] = {key: _positive(key, [given[key]])[0] for key in "nkt" if key in given}
    if given.get("kind") in _KINDS:
        found["kind"] = given["kind"]
    if given.get("kind") == "prescribed":
        found["sums"] = _positive("sums", given.get("sums"))
    if sizes := given.get("sizes"):
        found["sizes"] = sizes if sizes in ("same", "near") else _positive("sizes", sizes)
    if "kind" in found and isinstance(given.get("numbers"), list):
        found["numbers"] = _stretches(given["numbers"])
    return Goal(**found)


def _positive(key: str, values: Any) -> list[int]:
    if not (isinstance(values, list) and set(map(type, values)) == {int} and min(values) > 0):
        raise bad_input(f'"{key}" must hold whole numbers from 1, not {quoted(values)}')
    return values


def _stretches(listed: list[Any]) -> list[range]:
    """Each is written [first, last] or [first, last, step]."""
    ends = sorted(_positive("numbers", each) for each in listed)
    ranges = [range(x[0], x[1] + 1, *x[2:]) for x in ends if len(x) in (2, 3) and x[0] <= x[1]]
    overlap = any(a.stop > b.start for a, b in pairwise(ranges))
    if overlap or not 0 < len(ranges) == len(ends):
        raise bad_input('"numbers" must hold stretches [first, last] that do not overlap')
    return ranges
