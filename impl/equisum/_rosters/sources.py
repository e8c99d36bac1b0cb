"""The rows of a roster, from JSON, from a table or from plain lines."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain

from equisum._rosters.kinds import HEADING, SAMPLE, is_a_full_name, is_called, kind_of
from equisum._text.decoding import Document
from equisum._text.errors import quoted
from equisum._text.json_text import loads
from equisum._text.records import Record, records

_JSON = re.compile(r"""\s*+[\[{]\s*+(?:["'\[{\]}]|\d++\s*+,)""")
_ONE_CELL = re.compile(r' *+"((?>(?:[^"]++|"")*))" *+(?:\n|\Z)|.*+\n?')
_GAP = re.compile(r"(?<=[^\s.):]) {2,}+(?=\S)")


def rows_in(document: Document, wants_columns: bool, notes: list[str]) -> list[Record]:
    """The keys of JSON objects come as a header on line 0."""
    text = re.sub(r"\Asep=.$|^```\w*$", "", document.text, flags=re.M)
    if _JSON.match(text):
        return _from_json(text, notes)
    lines = [line for line in text.split("\n", SAMPLE)[:SAMPLE] if line.strip()]
    marks = (each for each in "\t;|, " if _parts_cells(each, lines, wants_columns))
    if (mark := "\t" if document.is_sheet else next(marks, None)) is None:
        return list(_single_cells(text))
    rows = records(_GAP.sub("\t", text), "\t") if mark == " " else records(text, mark)
    return [row for row in rows if mark != "|" or set("".join(row[1])) - set("-: ")]


def _single_cells(text: str) -> Iterator[Record]:
    """As in CSV, quotes may hold a line break. But a bare comma may belong to a name."""
    line = 0
    for found in _ONE_CELL.finditer(text):
        line += 1 + (found[1] or "").count("\n")
        cell = found[0] if found[1] is None else found[1].replace('""', '"').replace("\n", " ")
        if cell.strip().strip(",;"):
            yield line, [cell.strip()]


def _parts_cells(mark: str, lines: list[str], is_wanted: bool) -> bool:
    """It must part half of the lines. A comma or a gap must also part more than 'Lee, Jo'."""
    bare = (re.sub('"[^"]*+"', lambda x: re.sub('[\t;|,"]', "", x[0]), line) for line in lines)
    cut = (_GAP.split(line) if mark == " " else line.split(mark) for line in bare)
    rows = [[cell.strip() for cell in row] for row in cut if row[1:]]
    if not rows or any(is_called(HEADING, x) for row in rows[:10] for x in row):
        return bool(rows)
    width = Counter(map(len, rows)).most_common(1)[0][0]
    columns = list(zip(*(row for row in rows if len(row) == width), strict=True))
    are_unlike = any(2 * sum(kind_of(x) != "text" for x in each) >= len(each) for each in columns)
    repeats = ", " not in lines[-1] and 2 * len(set(columns[-1])) <= len(columns[-1])
    are_names = all(map(is_a_full_name, filter(None, chain(*(rows[1:] or rows)))))
    is_a_table = is_wanted or mark in "\t;|" or are_unlike or are_names or repeats or width > 2
    return (is_a_table and 2 * len(rows) >= len(lines)) or (are_names and width > 2)


def _from_json(text: str, notes: list[str]) -> list[Record]:
    if isinstance(value := loads(text), dict):
        lists = [key for key, each in value.items() if isinstance(each, list)]
        notes += [f"passed over the key {quoted(x)}" for x in value if lists and x not in lists]
        value = value[lists[0]] if len(lists) == 1 else list(map(list, value.items()))
    if is_headed := set(map(type, value)) == {dict}:
        keys = list(dict.fromkeys(chain.from_iterable(value)))[:SAMPLE]
        value = [keys, *(list(map(each.get, keys)) for each in value)]
    rows = [each if isinstance(each, list) else [each] for each in value]
    if not is_headed and {list, dict, bool} & set(map(type, chain.from_iterable(rows))):
        raise ValueError("the JSON must hold one list, of names or of objects with a name each")
    cells = ([" ".join(str(x).split()) * (type(x) in (str, int)) for x in row] for row in rows)
    return list(enumerate(cells, 1 - is_headed))
