"""Reads three forms and guesses nothing: bare integers, our own JSON and our own CSV."""

import re
from collections.abc import Iterator
from pathlib import Path

from equisum._reading.answers.goal import Goal
from equisum._reading.answers.judging import CheckReport, judge
from equisum._reading.answers.limits import must_be_within_limit
from equisum._reading.answers.own_formats import CSV_HEADER, goal_of, is_understood
from equisum._reading.answers.reading import Reading, grouped
from equisum._reading.text.decoding import decode, read_bytes
from equisum._reading.text.errors import Unreadable, quoted
from equisum._reading.text.json_text import loads
from equisum._support.errors import bad_input

_INTEGER = r"(?:0|-?[1-9][0-9]{0,4000}+)"
_SUBSET = re.compile(rf"[ \t]*+{_INTEGER}(?>(?:[ \t]++{_INTEGER})*)[ \t]*+")
_ROW = re.compile(rf"{_INTEGER},[1-9][0-9]{{0,20}}")


def strict_verdict(path: Path, flags: Goal, encoding: str | None) -> CheckReport:
    """Raises `ValueError` for any file that has none of the three forms."""
    must_be_within_limit(data := read_bytes(path))
    if (document := decode(data, encoding)).is_sheet:
        raise bad_input("--strict reads no workbook")
    reading, own, form = _read(document.text)
    if not any(reading.subsets):
        raise bad_input("the input holds no subset with a member")
    reading.stated += own.statements()
    judged = judge(reading, goal := flags.or_else(own))
    return CheckReport(not judged.faults, judged.lines(goal), [f"read as {form}"], reading.subsets)


def _read(text: str) -> tuple[Reading, Goal, str]:
    """The reading, the goal that the file states, and the name of its form."""
    if text.lstrip().startswith("{"):
        return *_json(text), "our own JSON"
    lines = [(at, line) for at, line in enumerate(text.split("\n"), 1) if line.strip(" \t")]
    if lines and lines[0][1] == CSV_HEADER:
        rows = _numbers(lines[1:], _ROW, "an element, a comma and a subset")
        return grouped((subset, x) for x, subset in rows), Goal(), "our own CSV"
    subsets = list(_numbers(lines, _SUBSET, "bare integers with spaces between"))
    return Reading(subsets, lines=[at for at, _ in lines]), Goal(), "a subset a line"


def _numbers(lines: list[tuple[int, str]], form: re.Pattern[str], name: str) -> Iterator[list[int]]:
    for at, line in lines:
        if not form.fullmatch(line):
            raise Unreadable(at, f"--strict wants {name}, not {quoted(line)}")
        yield list(map(int, line.replace(",", " ").split()))


def _json(text: str) -> tuple[Reading, Goal]:
    fields = loads(text)
    subsets, goal = fields.pop("subsets", None), goal_of(fields)
    for key, value in fields.items():
        if not is_understood(key, value, goal):
            raise bad_input(f"--strict has no use for the key {quoted(key)} with {quoted(value)}")
    are_lists = isinstance(subsets, list) and all(isinstance(each, list) for each in subsets)
    if not are_lists or any(set(map(type, each)) - {int} for each in subsets):
        raise bad_input('--strict wants a key "subsets" that holds lists of integers')
    return Reading(subsets, stated=[("sum", x, j) for j, x in enumerate(goal.sums or ())]), goal
