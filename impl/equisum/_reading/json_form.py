"""JSON as rows, and as the goal that our own object states."""

import json
import re
from collections import Counter
from decimal import Decimal, InvalidOperation
from itertools import chain, pairwise
from typing import Any

from equisum._reading.cells import Cell
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.goal import KINDS, Goal
from equisum._reading.nesting import TOO_DEEP
from equisum._reading.outline import Outline
from equisum._reading.rows import Row
from equisum._reading.tokens import MAX_NUMBER_DIGITS

_NEEDS_SUBSETS = 'the JSON object needs a key "subsets" that holds a list of lists'
_OPENING = re.compile(r'\s*+(?:\{\s*+"|\[\s*+[\[{])')
_OURS = re.compile(r'"subsets"\s*+:', re.I)
# What editors let into JSON: whole lines of comment, and a comma after the last item.
_LENIENCIES = re.compile(r"(?m)^[^\S\n]*+//.*+$|,(?=\s*+[\]}])")


def parsed(text: str) -> Any:
    """The document, or None if the text is better read as typed lists."""
    if "//" in text[:1000] or _OURS.search(text):
        text = _LENIENCIES.sub("", text)
    if not _OPENING.match(text):
        return None
    try:
        return _loads(text)
    except json.JSONDecodeError as error:
        if error.msg == "Extra data" and text.lstrip().startswith('{"') and not _OURS.search(text):
            return _json_lines(text)
        if _OURS.search(text):
            raise Unreadable(
                error.lineno, f"broken JSON at column {error.colno}: {error.msg}"
            ) from None
        return None


def _json_lines(text: str) -> Any:
    try:
        return [_loads(line) for line in text.splitlines() if line.strip()]
    except json.JSONDecodeError:
        return None


def _loads(text: str) -> Any:
    try:
        return json.loads(text, parse_float=_exactly, object_pairs_hook=_without_repeats)
    except RecursionError:
        raise ValueError(TOO_DEEP) from None
    except ValueError as error:
        if isinstance(error, json.JSONDecodeError):
            raise
        raise ValueError(f"broken JSON: {str(error).split(';')[0]}") from None


def _exactly(text: str) -> int | str:
    """9.0 is 9. Anything else stays text, to be refused with its place."""
    try:
        number = Decimal(text)
    except InvalidOperation:
        return text
    return (
        int(number)
        if abs(number.adjusted()) < MAX_NUMBER_DIGITS and number == int(number)
        else text
    )


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, times in Counter(key for key, _ in pairs).items():
        if times > 1:
            raise ValueError(f"the key {quoted(key)} occurs {times} times")
    return dict(pairs)


def _whole(value: Any) -> Any:
    """A number that was stored as text."""
    is_digits = isinstance(value, str) and value.isdecimal() and len(value) <= MAX_NUMBER_DIGITS
    return int(value) if is_digits else value


def goal_of(fields: dict[str, Any]) -> Goal:
    """From the keys n, k, t, kind, sums, sizes and numbers."""

    def numbers(key: str, value: Any, count: int | None = None) -> list[int]:
        values = list(map(_whole, value)) if isinstance(value, list) else []
        if (
            not values
            or any(type(x) is not int or x < 1 for x in values)
            or count not in (None, len(values))
        ):
            raise ValueError(f'"{key}" must hold whole numbers from 1, not {quoted(value)}')
        return values

    found: dict[str, Any] = {
        key: numbers(key, [fields[key]])[0] for key in "nkt" if fields.get(key) is not None
    }
    if isinstance(kind := fields.get("kind"), str) and kind in KINDS:
        found["kind"] = kind
    if kind == "prescribed":
        found["sums"] = numbers("sums", fields.get("sums"))
    if (sizes := fields.get("sizes")) is not None:
        found["sizes"] = sizes if sizes in ("same", "near") else numbers("sizes", sizes)
    if "kind" in found and isinstance(ends := fields.get("numbers"), list):
        pairs = sorted(numbers("numbers", each, 2) for each in ends)
        if (
            not pairs
            or any(a > b for a, b in pairs)
            or any(a[1] >= b[0] for a, b in pairwise(pairs))
        ):
            raise ValueError('"numbers" must hold stretches [first, last] that do not overlap')
        found["numbers"] = [range(first, last + 1) for first, last in pairs]
    return Goal(**found)


def outline_of_json(document: Any) -> tuple[Outline, Goal, list[int]]:
    """The rows, the stated goal, and the sums stated for the subsets."""
    goal, sums, stated = Goal(), [], []
    if isinstance(document, dict):
        fields = {key.lower(): value for key, value in document.items()}
        holders = [
            key
            for key, value in fields.items()
            if isinstance(value, dict)
            or (isinstance(value, list) and value and isinstance(value[0], list | dict))
        ]
        holder = "subsets" if "subsets" in fields else holders[0] if len(holders) == 1 else None
        if holder or "labels" in fields:
            goal, document = goal_of(fields), fields[holder or "labels"]
            sums = list(map(_whole, fields["sums"])) if isinstance(fields.get("sums"), list) else []
        else:
            meta = {
                key: value
                for key, value in fields.items()
                if key in ("n", "k", "t") and not isinstance(value, list)
            }
            has_lists = any(isinstance(value, list) and value for value in fields.values())
            if not has_lists and not all(map(str.isdecimal, fields)):
                raise ValueError(_NEEDS_SUBSETS)
            goal = goal_of(meta) if has_lists else goal
            document = {
                key: value
                for key, value in document.items()
                if not (
                    has_lists
                    and type(value) is int
                    and key.lower() in ("n", "k", "t", "sum", "total")
                )
            }
        stated = [
            ("total", fields[key]) for key in ("sum", "total") if type(fields.get(key)) is int
        ]
    outline = _outline(document)
    outline.stated += stated
    return outline, goal, [each for each in sums if type(each) is int]


def _outline(document: Any) -> Outline:
    if isinstance(document, dict) and not any(isinstance(each, dict) for each in document.values()):
        return Outline(
            [
                Row(0, [_whole(key), _cell(value, key)], labelled=True)
                for key, value in document.items()
            ]
        )
    records = list(document.values()) if isinstance(document, dict) else document
    if not isinstance(records, list):
        raise ValueError(_NEEDS_SUBSETS)
    if records and all(isinstance(each, dict) for each in records):
        names = list(dict.fromkeys(chain.from_iterable(records)))
        if len(names) > 100:
            raise ValueError("the JSON records have too many different keys")
        rows = [
            Row(0, [_cell(each.get(name), j) for name in names], delimiter=",")
            for j, each in enumerate(records, 1)
        ]
        return Outline(rows, Row(0, names, delimiter=","))
    if not any(isinstance(each, list) for each in records):
        return Outline(
            [Row(0, [_cell(each, 1) for each in records], delimiter=",")] if records else []
        )
    for j, subset in enumerate(records, 1):
        if not isinstance(subset, list):
            raise ValueError(f"subset {j} must be a list, not {quoted(subset)}")
    return Outline([Row(0, [_cell(subset, j)]) for j, subset in enumerate(records, 1)])


def _cell(value: Any, j: object) -> Cell:
    if not isinstance(value, list):
        value = _whole(value)
        return value if value is None or type(value) in (int, str) else quoted(value)
    if set(map(type, value)) <= {int}:
        return value
    for x in map(_whole, value):
        if isinstance(x, list):
            raise ValueError(TOO_DEEP)
        if type(x) is not int:
            raise ValueError(f"subset {j} holds {quoted(x)}, which is not a whole number")
    return list(map(_whole, value))
