"""The rows of a roster, from JSON, from a table or from plain lines."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, NamedTuple

from equisum._errors import bad_input
from equisum._rosters import words
from equisum._rosters.cells import SAMPLE, Column, RosterRow, is_a_full_name, trimmed
from equisum._text.decoding import Document
from equisum._text.errors import quoted
from equisum._text.json_text import loads
from equisum._text.records import Record, records

_MOST_COLUMNS = 1000
_LINES_WITH_HEADINGS = 10
_JSON = re.compile(r"""\s*+[\[{]\s*+(?:["'\[{\]}]|\d++\s*+,)""")
_ONE_CELL = re.compile(r' *+"((?>(?:[^"]++|"")*))" *+(?:\n|\Z)|.*+\n?')
# Two spaces or more part cells, but not after the number of a list's item.
_GAP = re.compile(r"(?<=[^\s.):]) {2,}+(?=\S)")


class Grid(NamedTuple):
    """Equally wide rows, none of them empty. The keys of JSON objects are a row on line 0."""

    rows: list[RosterRow]
    # The mark between cells, or "cells" for a workbook and JSON, or "" for plain lines.
    separator: str
    # How many cells each line had before it was padded.
    widths: dict[int, int]
    notes: list[str]


def grid_of(document: Document, wants_columns: bool) -> Grid:
    """With `wants_columns` the user has named a column, so a comma parts cells."""
    text = re.sub(r"\Asep=.$|^```\w*$", "", document.text, flags=re.M)
    if document.is_sheet:
        return _grid(records(text, "\t"), "cells", [])
    if _JSON.match(text):
        value, notes = _roster_in_json(loads(text))
        return _grid(_json_records(value), "cells", notes)
    lines = [line for line in text.split("\n", SAMPLE)[:SAMPLE] if line.strip()]
    separator = next((mark for mark in "\t;|, " if _parts_cells(mark, lines, wants_columns)), "")
    return _grid(_records(text, separator), separator, [])


def _grid(found: Iterable[Record], separator: str, notes: list[str]) -> Grid:
    rows = [RosterRow(line, list(map(trimmed, cells))) for line, cells in found]
    rows = [row for row in rows if any(row.cells)]
    widths = {row.line: len(row.cells) for row in rows}
    width = max(widths.values(), default=0)
    if width > _MOST_COLUMNS:
        raise bad_input(f"the table is past the limit of {_MOST_COLUMNS} columns")
    for row in rows:
        row.cells.extend([""] * (width - len(row.cells)))
    return Grid(rows, separator, widths, notes)


def _records(text: str, separator: str) -> Iterable[Record]:
    if not separator:
        return _single_cells(text)
    if separator == " ":
        return records(_GAP.sub("\t", text), "\t")
    if separator == "|":
        return _without_markdown_rule(records(text, "|"))
    return records(text, separator)


def _without_markdown_rule(found: list[Record]) -> list[Record]:
    return [(line, cells) for line, cells in found if "".join(cells).strip("-: ")]


def _single_cells(text: str) -> Iterator[Record]:
    """As in CSV, quotes may hold a line break. But a bare comma may belong to a name."""
    line = 0
    for found in _ONE_CELL.finditer(text):
        line += 1 + (found[1] or "").count("\n")
        cell = found[0] if found[1] is None else found[1].replace('""', '"').replace("\n", " ")
        if cell.strip().strip(",;"):
            yield line, [cell]


def _parts_cells(mark: str, lines: list[str], wants_columns: bool) -> bool:
    """Whether the mark is the file's separator."""
    rows = [cells for line in lines if len(cells := _cut(line, mark)) > 1]
    if not rows:
        return False
    if any(map(_has_headings, rows[:_LINES_WITH_HEADINGS])):
        return True
    width = Counter(map(len, rows)).most_common(1)[0][0]
    if width > 2 and _are_full_names(rows):
        return True
    if 2 * len(rows) < len(lines):
        return False
    if wants_columns or mark in "\t;|" or width > 2 or f'"{mark}"' in lines[-1]:
        return True
    return not _are_names_in_two_parts([row for row in rows if len(row) == 2], lines[-1])


def _cut(line: str, mark: str) -> list[str]:
    bare = re.sub('"[^"]*+"', lambda quote: re.sub('[\t;|,"]', "", quote[0]), line)
    return [cell.strip() for cell in (_GAP.split(bare) if mark == " " else bare.split(mark))]


def _has_headings(cells: list[str]) -> bool:
    """One heading is not enough if it may be a surname, as in 'Player, Gary'."""
    headings = list(filter(words.is_a_heading, cells))
    return len(headings) > 1 or any(words.is_one_of(words.NAME, cell) for cell in headings)


def _are_full_names(rows: list[list[str]]) -> bool:
    """The first row is left out, since it may be a header."""
    return all(is_a_full_name(cell) for row in rows[1:] or rows for cell in row if cell)


def _are_names_in_two_parts(rows: list[list[str]], last_line: str) -> bool:
    """Whether lines with one comma or gap read as 'Lee, Jo' does."""
    columns = [Column(cells) for cells in zip(*rows, strict=True)]
    if any(each.kind != "text" for each in columns) or _are_full_names(rows):
        return False
    if ", " in last_line:
        return True
    has_blank_cells = not all(chain.from_iterable(rows))
    has_categories = any(2 * len(set(each.cells)) <= len(rows) for each in columns)
    return not (has_blank_cells or has_categories or any(map(words.is_a_heading, rows[0])))


def _roster_in_json(value: Any) -> tuple[list[Any], list[str]]:
    """An object gives its one list, or else its pairs. The notes name the keys passed over."""
    if isinstance(value, list):
        return value, []
    lists = [key for key, each in value.items() if isinstance(each, list)]
    if len(lists) != 1:
        return list(map(list, value.items())), []
    notes = [f"passed over the key {quoted(key)}" for key in value if key not in lists]
    return value[lists[0]], notes


def _json_records(items: list[Any]) -> list[Record]:
    if set(map(type, items)) == {dict}:
        keys = list(dict.fromkeys(chain.from_iterable(items)))[:SAMPLE]
        rows = [keys, *(list(map(item.get, keys)) for item in items)]
        return [(line, list(map(_json_cell, row))) for line, row in enumerate(rows)]
    rows = [item if isinstance(item, list) else [item] for item in items]
    if {list, dict, bool} & set(map(type, chain.from_iterable(rows))):
        raise bad_input("the JSON must hold one list, of names or of objects with a name each")
    return [(line, list(map(_json_cell, row))) for line, row in enumerate(rows, 1)]


def _json_cell(value: Any) -> str:
    return " ".join(str(value).split()) if type(value) in (str, int) else ""
