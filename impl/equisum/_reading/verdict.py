"""Reads a file, settles n and k, and words the checker's verdict."""

import gc
import re
from collections.abc import Iterator
from itertools import chain, zip_longest
from pathlib import Path

from equisum._calls.check import faults
from equisum._inputs import brief, counted
from equisum._reading.claim import Claim, Unreadable, quoted
from equisum._reading.decoding import read_text
from equisum._reading.json_form import looks_like_json, read_json
from equisum._reading.line_form import read_lines
from equisum._reading.table_form import read_table
from equisum_spec.instance import triangle
from equisum_spec.partition import is_partition

_SMALL_ENOUGH_TO_REREAD = 1 << 20


def verdict(path: Path, n: int | None, k: int | None) -> tuple[bool, list[str]]:
    """Whether the file holds an equal-sum partition, and the lines to print."""
    # Millions of small lists, none in a cycle: collecting them would take most of the time.
    gc.disable()
    try:
        return _judge(read_text(path), n, k)
    finally:
        gc.enable()


def _judge(text: str, n: int | None, k: int | None) -> tuple[bool, list[str]]:
    claim = read_json(text) if looks_like_json(text) else read_table(text) or read_lines(text)
    notes = [f"note: line {line} was taken for a title: {quoted(s)}" for line, s in claim.skipped]
    if not any(claim.subsets):
        raise ValueError("\n".join(["the input holds no subset with a number in it", *notes]))
    n = n or claim.stated.get("n") or _likeliest_n(claim.subsets)
    k = k or claim.stated.get("k") or len(claim.subsets)
    found = faults(n, k, claim.subsets, claim.name)
    if found and claim.lines and len(text) <= _SMALL_ENOUGH_TO_REREAD:
        _refuse_if_laid_out_otherwise(text, claim)
    t = triangle(n) // k
    for key, value in (("n", n), ("k", k), ("t", t)):
        if claim.stated.get(key, value) != value:
            found.append(f'the file says "{key}": {brief(claim.stated[key])}, not {brief(value)}')
    subsets = counted(k, "subset")
    if found:
        heading = f"not a partition of 1..{brief(n)} into {subsets} of equal sum:"
        return False, [heading, *(f"  {fault}" for fault in found), *notes]
    return True, [f"ok: 1..{n} in {subsets} of sum {t}", *notes]


def _likeliest_n(subsets: list[list[int]]) -> int:
    """The n that leaves the fewest numbers missing or outside 1..n."""
    count, largest = sum(map(len, subsets)), max(chain.from_iterable(subsets))
    if count == largest:
        return count
    present = sorted({x for x in chain.from_iterable(subsets) if x >= 1}) or [1]
    return max((2 * inside - x, x) for inside, x in enumerate(present, 1))[1]


def _refuse_if_laid_out_otherwise(text: str, claim: Claim) -> None:
    """A file that fails as a subset a line but passes another way is ambiguous, not wrong."""
    for cause, subsets in _other_readings(text, claim):
        n, k = sum(map(len, subsets)), len(subsets)
        if n and is_partition(n, k, triangle(n) // k, subsets):
            raise Unreadable(claim.lines[0], f"ambiguous layout: {cause}")


def _other_readings(text: str, claim: Claim) -> Iterator[tuple[str, list[list[int]]]]:
    rows = claim.subsets
    if not all(rows):
        return
    if all(len(row) == 2 for row in rows):
        for header, step in (("element,subset", 1), ("subset,element", -1)):
            groups: dict[int, list[int]] = {}
            for element, subset in (row[::step] for row in rows):
                groups.setdefault(subset, []).append(element)
            if 1 < len(groups) < len(rows):
                yield f"if these rows are {header}, put that header above them", [*groups.values()]
    if [row[0] - rows[0][0] for row in rows] == list(range(len(rows))) and rows[0][0] in (0, 1):
        yield "if the first number only counts the rows, end it with a colon", [r[1:] for r in rows]
    if all(2 * row[-1] == sum(row) for row in rows):
        yield "if the last number of a line is its sum, remove it", [row[:-1] for row in rows]
    if claim.skipped:
        lines = text.split("\n")
        cells = (re.split(r"[,;\t]", lines[line - 1]) for line in claim.lines)
        columns = [
            [int(cell) for cell in column if re.fullmatch(r" *[0-9]{1,18} *", cell)]
            for column in zip_longest(*cells, fillvalue="")
        ]
        if len(columns) > 1:
            yield "if each column is a subset, transpose the sheet", list(filter(None, columns))
