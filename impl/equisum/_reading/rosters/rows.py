"""The rows of a roster, from JSON, from a table or from plain lines."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from equisum._reading.rosters import numbering, words
from equisum._reading.rosters.cells import SAMPLE, Column, RosterRow, is_a_full_name, trimmed
from equisum._reading.text.decoding import Document
from equisum._reading.text.errors import quoted
from equisum._reading.text.json_text import loads
from equisum._reading.text.records import Record, records
from equisum._support.errors import bad_input

_MOST_COLUMNS = 1000
_LINES_WITH_HEADINGS = 10
# The strongest first.
_SEPARATORS = "\t;|, "
_JSON = re.compile(r"""\s*+[\[{]\s*+(?:["'\[{\]}]|\d++\s*+,)""")
_ONE_CELL = re.compile(r' *+"((?>(?:[^"]++|"")*))" *+(?:\n|\Z)|.*+\n?')
# Two spaces or more part cells, but not after the number of a list's item.
_GAP = re.compile(r"(?<=[^\s.):]) {2,}+(?=\S)")


class Grid(NamedTuple):
    """Equally wide rows, none of them empty. The keys of JSON objects are a row on line 0."""

    rows: list[RosterRow]
    # The mark between cells, or "" for plain lines. See `_separator_of_cells` for the others.
    separator: str
    # How many cells each line had before it was padded.
    widths: dict[int, int]
    notes: list[str]
    blank_lines: set[int]
    hidden_lines: frozenset[int] = frozenset()
    # Its lines are the items of its list.
    is_json: bool = False

    def start_of(self, line: int) -> int:
        """Where the row starts that ends on that line. A quoted cell may hold line breaks."""
        while not (self.is_json or line == 1):
            if line - 1 in self.widths or line - 1 in self.blank_lines:
                break
            line -= 1
        return line


def grid_of(
    document: Document, wanted: Sequence[str], spans: Sequence[range], headings: set[str] | None
) -> Grid:
    """`wanted` are the columns that the user has named. With any, a comma parts cells.

    With `spans`, only those lines are read, and a table's header above them. `headings` are those
    that the user has named, or None if there is no header.
    """
    text = re.sub(r"\Asep=.$|^```\w*$", "", document.text, flags=re.M)
    if not document.is_sheet and _JSON.match(text):
        value, notes = _roster_in_json(loads(text))
        found = [each for each in _json_records(value) if _is_within(each[0], spans)]
        return _grid(found, _separator_of_cells(text), notes)._replace(is_json=True)
    text = _within(text, spans, headings) if spans else text
    if document.is_sheet:
        grid = _grid(records(text, "\t"), _separator_of_cells(text), [], text)
        return grid._replace(hidden_lines=document.hidden_lines)
    lines = [line for line in text.split("\n", SAMPLE)[:SAMPLE] if line.strip()]
    # A list's own numbers can rank it, as its column 1.
    wants_columns = bool(wanted) and not (wanted == ["1"] and numbering.items_of(lines))
    marks = "\t;| ," if _has_commas_within_cells(lines) else _SEPARATORS
    separator = next((mark for mark in marks if _parts_cells(mark, lines, wants_columns)), "")
    return _grid(_records(text, separator), separator, [], text)


def _separator_of_cells(text: str) -> str:
    """A workbook and JSON hold numbers as such, unless one such as 1.050 was typed as text."""
    return "cells" if re.search(r'"[^"\d\t\n,]{0,5}\d++\.\d{3}', text) else "numbers"


def _is_within(line: int, spans: Sequence[range]) -> bool:
    return line == 0 or not spans or any(line in span for span in spans)


def _has_commas_within_cells(lines: list[str]) -> bool:
    """Whether each line with a comma, as in 'Lee, Jo   2100', is lined up by spaces too."""
    with_commas = [line for line in lines if "," in line]
    return all(
        re.search(r"[^\s,] {2,}+[^\s,]", line) and not re.search(r",[^\d ]|,  ", line)
        for line in with_commas
    )


def _within(text: str, spans: Sequence[range], headings: set[str] | None) -> str:
    """With all other lines blank."""
    lines = text.split("\n")
    kept = {at - 1 for span in spans for at in span[: len(lines)] if at <= len(lines)}
    first = next((at for at in sorted(kept) if lines[at].strip()), None)
    if first is not None and headings is not None:
        upwards = range(first, -1, -1)
        kept |= {*islice((at for at in upwards if _heads(lines[at], lines[first], headings)), 1)}
    return "\n".join(line if at in kept else "" for at, line in enumerate(lines))


def _heads(line: str, row: str, headings: set[str]) -> bool:
    cuts = (_cut(line, mark) for mark in _SEPARATORS if len(_cut(row, mark)) > 1)
    return any(
        _has_headings(cells) or not headings.isdisjoint(map(str.casefold, cells))
        for cells in cuts
        if len(cells) > 1
    )


def _grid(found: Iterable[Record], separator: str, notes: list[str], text: str = "") -> Grid:
    rows = [RosterRow(line, list(map(trimmed, cells))) for line, cells in found]
    rows = [row for row in rows if any(row.cells)]
    widths = {row.line: len(row.cells) for row in rows}
    width = max(widths.values(), default=0)
    if width > _MOST_COLUMNS:
        raise bad_input(f"the table is past the limit of {_MOST_COLUMNS} columns")
    for row in rows:
        row.cells.extend([""] * (width - len(row.cells)))
    blank = {at for at, line in enumerate(text.split("\n"), 1) if not line.strip(' \t,;"')}
    return Grid(rows, separator, widths, notes, blank if text else set())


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
