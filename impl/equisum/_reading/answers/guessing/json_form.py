"""Anyone's JSON as rows."""

import json
import re
from contextlib import suppress
from itertools import chain
from typing import Any

from equisum._reading.answers.goal import Goal
from equisum._reading.answers.guessing.accounting import Aside
from equisum._reading.answers.guessing.brackets import TOO_DEEP
from equisum._reading.answers.guessing.cells import Cell
from equisum._reading.answers.guessing.numerals import MAX_NUMBER_DIGITS, number
from equisum._reading.answers.guessing.outline import Outline
from equisum._reading.answers.guessing.rows import Row
from equisum._reading.answers.own_formats import goal_of, is_understood
from equisum._reading.text.errors import Unreadable, quoted
from equisum._reading.text.json_text import loads
from equisum._support.errors import bad_input

_NEEDS_SUBSETS = 'the JSON object needs a key "subsets" that holds a list of lists'
_OPENING = re.compile(r'(?>(?:\s|//.*+)*)(?:\{(?>(?:\s|//.*+)*)"|\[\s*+[\[{])')
_COMMENT = re.compile(r"(?m)^[^\S\n]*+(//.*+)$")


def parsed(text: str) -> tuple[Any, list[Aside]] | None:
    """The document and its comments, or None if the text is better read as typed lists."""
    if not _OPENING.match(text):
        return None
    # What editors let into JSON: whole lines of comment, and a comma after the last item.
    comments = [Aside(0, "remark", each) for each in _COMMENT.findall(text)]
    text = re.sub(r",(?=\s*+[\]}])", "", _COMMENT.sub("", text))
    try:
        return loads(text, _exactly), comments
    except Unreadable:
        if re.search(r'(?i)"subsets"\s*+:', text):
            raise
    with suppress(Unreadable):
        if text.lstrip().startswith('{"'):
            return [loads(line, _exactly) for line in text.splitlines() if line.strip()], comments
    return None


def _exactly(text: str) -> int | str:
    """9.0 is 9, and here no point groups thousands. Anything else stays text."""
    with suppress(Unreadable):
        return number(text + "0" * (text[-4:-3] == "."), 0)
    return text


def as_text(value: Any) -> str:
    """On one line, with its words as they are meant."""
    escapes = r"\\(?:u[0-9a-f]{4}|[\\bfnrt])"
    return re.sub(escapes, " ", json.dumps(value, ensure_ascii=False))


def _whole(value: Any) -> Any:
    """A number that was stored as text, or a list of them."""
    if isinstance(value, list) and str in map(type, value):
        return [each if isinstance(each, list) else _whole(each) for each in value]
    is_digits = isinstance(value, str) and value.isdecimal() and len(value) <= MAX_NUMBER_DIGITS
    return int(value) if is_digits else value


def outline_of_json(document: Any) -> tuple[Outline, Goal]:
    """The rows, and the stated goal."""
    if not isinstance(document, dict):
        return _outline(document), Goal()
    keys = {key.lower(): key for key in document}
    fields = {key: _whole(document[spelled]) for key, spelled in keys.items()}
    firsts = {key: x[0] for key, x in fields.items() if isinstance(x, list) and x}
    holders = [k for k in fields if type(fields[k]) is dict or type(firsts.get(k)) in (list, dict)]
    holder = "subsets" if "subsets" in fields else holders[0] if len(holders) == 1 else "labels"
    if holder in fields:
        outline = _outline(fields.pop(holder))
        outline.asides.append(Aside(0, "" if holder.isalpha() else "labels", keys[holder]))
    elif firsts or all(map(str.isdecimal, keys)):
        # Each key is a label, unless it holds a single thing beside lists.
        has_lists = list in map(type, fields.values())
        fields = {k: x for k, x in fields.items() if has_lists and not isinstance(x, list)}
        fields = {k: x for k, x in fields.items() if k in ("n", "k", "t", "sum", "total")}
        outline = _outline({k: x for k, x in document.items() if k.lower() not in fields})
    else:
        raise bad_input(_NEEDS_SUBSETS)
    outline.stated += (goal := goal_of(fields)).statements()
    for key, value in fields.items():
        figures = value if key == "sums" and isinstance(value, list) else [value]
        is_figure = key in ("sums", "sum", "total") and set(map(type, figures)) == {int}
        for j, x in enumerate(figures if is_figure else ()):
            outline.stated.append(("sum", x, j) if isinstance(value, list) else ("total", x, None))
        is_checked = is_figure or is_understood(key, value, goal)
        text = as_text({keys[key]: value})[1:-1]
        outline.asides.append(Aside(0, "" if is_checked else "key", text))
        outline.other_values += [] if is_checked else [(text, value)]
    return outline, goal


def _outline(document: Any) -> Outline:
    if isinstance(document, dict) and dict not in map(type, document.values()):
        rows = [Row(0, [_whole(k), _cell(x, k)], labelled=True) for k, x in document.items()]
        return Outline(rows)
    records = list(document.values()) if isinstance(document, dict) else document
    if not isinstance(records, list):
        raise bad_input(_NEEDS_SUBSETS)
    if set(map(type, records)) == {dict}:
        if len(names := list(dict.fromkeys(chain.from_iterable(records)))) > 100:
            raise bad_input("the JSON records have too many different keys")
        markers = document if isinstance(document, dict) else [None] * len(records)
        rows = [
            Row(0, [_cell(each.get(name), j) for name in names], delimiter=",", marker=marker)
            for j, (marker, each) in enumerate(zip(markers, records, strict=True), 1)
        ]
        return Outline(rows, Row(0, names, delimiter=","))
    if list not in map(type, records):
        return Outline([Row(0, [_cell(x, 1) for x in records], delimiter=",")] * bool(records))
    for j, subset in enumerate(records, 1):
        if not isinstance(subset, list):
            raise bad_input(f"subset {j} must be a list, not {quoted(subset)}")
    return Outline([Row(0, [_cell(subset, j)]) for j, subset in enumerate(records, 1)])


def _cell(value: Any, j: object) -> Cell:
    value = _whole(value)
    if not isinstance(value, list):
        return value if value is None or type(value) in (int, str) else as_text(value)
    for x in () if set(map(type, value)) <= {int} else value:
        if isinstance(x, list):
            raise bad_input(TOO_DEEP)
        if type(x) is not int:
            raise bad_input(f"subset {j} holds {quoted(x)}, which is not a whole number")
    return value
