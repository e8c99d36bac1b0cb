"""A ranked list of names, from lines or from a table. No name is dropped, merged or changed."""

import csv
import io
import re
from collections.abc import Sequence
from math import isclose
from typing import NamedTuple

from equisum._reading import words
from equisum._reading.decoding import Document
from equisum._reading.errors import Unreadable, quoted

_NAME = (
    "(?:(?:full|display|user|player|student|member|team) ?)?names?|players?|students?|members?"
    "|participants?|people|persons?|entrants?|candidates?|athletes?|nom|nombre|nome|namen|spieler"
    "|joueurs?|teilnehmer"
)
_PART_OF_A_NAME = r"(?:first|last|given|family|sur|fore|vor|nach) ?name|first|last|prénom"
_OTHER_COLUMN = (
    "rank(?:ing)?|#|no|nr|id|pos(?:ition)?|seed|place|rating|elo|score|points|e ?mail|team|club|age"
)
# 1. or 1) or 1st or 1 - or a bullet, before a name.
_MARKER = re.compile(
    r"(?:[#(]?(\d{1,9})(?:[.):](?=[^\d\s])|[.):]\s++|(?:st|nd|rd|th)?\s++(?:[-–]\s++)?|[,;]\s*+)"
    r"|[-*•·]\s++)(?=\S)"
)
_LINES_ABOVE_HEADER = 10

Record = tuple[int, list[str]]


class Names(NamedTuple):
    """Best first, and a note for each guess that was made."""

    names: list[str]
    notes: list[str]


def read_names(document: Document, columns: Sequence[str], header: bool | None) -> Names:
    """`columns` are names or numbers from 1, to be joined. `header` overrides the guess."""
    notes = []
    if document.guess == "?":
        raise ValueError(
            "the file is not UTF-8, and its encoding is unclear; name it with --encoding"
        )
    if document.guess:
        example = next(line for line in document.text.split("\n") if not line.isascii())
        notes.append(
            f"the file was read as {document.guess}, as in {quoted(example)};"
            " --encoding overrides that"
        )
    text = re.sub(r"\Asep=.\n", "\n", document.text)
    delimiter = "\t" if document.is_sheet else _delimiter(text, bool(columns), header)
    records = _records(text, delimiter)
    at = _header_place(records, columns, header)
    for line, cells in records[: at + 1]:
        role = "a header" if line == records[at][0] else "a title"
        notes.append(
            f"line {line} was taken for {role}: {quoted((delimiter or '').join(cells))}"
            + "; --no-header keeps it" * (header is None)
        )
    titles, records = records[at][1] if at >= 0 else [], records[at + 1 :]
    if delimiter == "|":
        records = [each for each in records if set("".join(each[1])) - set("-: ")]
    if not records:
        raise ValueError("the input holds no names")
    chosen = [_place(each, titles, records) for each in columns] or _name_column(titles, records)
    names = [_name(record, chosen, titles) for record in records]
    if len(titles) > 1 and not columns:
        notes.append(
            f"the names are from the column {quoted(titles[chosen[0]])}; --column picks another"
        )
    if words.is_one_of(words.SUM, names[-1]) and _adds_up(records):
        notes.append(f"line {records[-1][0]} was taken for a row of totals: {quoted(names.pop())}")
    if not delimiter and all(re.search(r",\s*[\d.]+$", name) for name in names):
        notes.append("each whole line was taken for a name; --column 1 takes the first cell alone")
    return Names(_without_markers(names, notes), notes)


def _adds_up(records: list[Record]) -> bool:
    """Whether, in some column, the last cell is the sum of those above it."""
    for column in zip(*(cells for _, cells in records), strict=False):
        plain = [cell.replace(",", ".") for cell in column]
        if len(plain) > 2 and all(re.fullmatch(r"-?\d{1,15}(?:\.\d{1,15})?", x) for x in plain):
            *above, last = map(float, plain)
            if isclose(sum(above), last):
                return True
    return False


def _is_heading(cell: str) -> bool:
    return any(
        re.fullmatch(kind, words.stem(cell)) for kind in (_NAME, _PART_OF_A_NAME, _OTHER_COLUMN)
    ) and not re.search(r"\d", cell)


def _delimiter(text: str, wants_columns: bool, header: bool | None) -> str | None:
    """A comma alone shows no table, since names hold commas too."""
    lines = [line for line in text.split("\n") if line.strip()]
    for mark in "\t;|,":
        rows = [
            [cell.strip('" ') for cell in line.split(mark)]
            for line in lines[:_LINES_ABOVE_HEADER]
            if mark in line
        ]
        is_everywhere = bool(lines) and all(mark in line for line in lines)
        if header is not False and any(any(map(_is_heading, row)) for row in rows):
            return mark
        if is_everywhere and (
            mark != "," or all(re.search(r'^,|,\s*$|",|,\s*"', line) for line in lines)
        ):
            return mark
    if wants_columns:
        return max("\t;|,", key=lambda mark: (sum(mark in line for line in lines), mark == "\t"))
    return None


def _records(text: str, delimiter: str | None) -> list[Record]:
    if delimiter is None:
        lines = (line.strip() for line in text.split("\n"))
        cells = (
            line[1:-1].replace('""', '"').strip()
            if re.fullmatch(r'"(?:[^"]++|"")*"', line)
            else line
            for line in lines
        )
        return [(line, [cell]) for line, cell in enumerate(cells, 1) if cell.strip(",;")]
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        rows = [
            (reader.line_num, [" ".join(cell.strip().splitlines()) for cell in row])
            for row in reader
        ]
    except csv.Error as error:
        raise Unreadable(reader.line_num, f"broken CSV: {error}") from None
    return [(line, cells) for line, cells in rows if any(cells)]


def _header_place(records: list[Record], columns: Sequence[str], header: bool | None) -> int:
    """Which record is the header, or -1. Only titles may stand above it."""
    if header is False or not records:
        return -1
    wanted = {each.casefold() for each in columns if not each.isdecimal()}
    for at, (line, cells) in enumerate(records[:_LINES_ABOVE_HEADER]):
        is_set_off = (
            at == 0
            or line > records[at - 1][0] + 1
            or sum(map(bool, cells)) > max(sum(map(bool, each)) for _, each in records[:at])
        )
        is_set_off |= at == 1 and len(cells) > 1 and all(map(_is_heading, cells))
        is_set_off |= all(each[0].startswith("# ") for _, each in records[:at])
        if wanted & {cell.casefold() for cell in cells} or (
            is_set_off and any(map(_is_heading, cells))
        ):
            return at
    first, *others = (cells for _, cells in records)
    heads_a_list = (
        others
        and not _MARKER.match(first[0])
        and len(others) > 1
        and all(_MARKER.match(each[0]) for each in others)
    )
    heads_numbers = len(others) > 1 and any(
        not _is_number(cell)
        and cell
        and all(_is_number("".join(each[at : at + 1])) for each in others)
        for at, cell in enumerate(first)
    )
    return 0 if header or heads_a_list or heads_numbers or first[0].endswith(":") else -1


def _is_number(cell: str) -> bool:
    return re.fullmatch(r"[-+]?\d[\d.,]*+", cell) is not None


def _place(column: str, titles: list[str], records: list[Record]) -> int:
    folded = [title.casefold() for title in titles]
    if folded.count(column.casefold()) == 1:
        return folded.index(column.casefold())
    if (
        column.isdecimal()
        and len(column) < 9
        and 1 <= int(column) <= max(len(cells) for _, cells in records)
    ):
        return int(column) - 1
    choices = (
        f"the columns are {', '.join(map(quoted, titles[:20]))}" if titles else "there is no header"
    )
    raise ValueError(
        f"no single column is called {quoted(column)}, or has that number from 1; {choices}"
    )


def _name_column(titles: list[str], records: list[Record]) -> list[int]:
    stems = list(map(words.stem, titles))
    named = [at for at, stem in enumerate(stems) if re.fullmatch(_NAME, stem)]
    filled = sorted({at for _, cells in records for at, cell in enumerate(cells) if cell})
    worded = sorted(
        {
            at
            for _, cells in records
            for at, cell in enumerate(cells)
            if cell and not _is_number(cell)
        }
    )
    has_parts = any(re.fullmatch(_PART_OF_A_NAME, stem) for stem in stems)
    for candidates in ([] if has_parts else named, filled, worded):
        if len(candidates) == 1:
            return candidates
    choices = ", ".join(map(quoted, titles[:20])) if titles else "a number from 1"
    raise ValueError(
        f"say with --column which column holds the names, or twice to join two: {choices}"
    )


def _name(record: Record, chosen: list[int], titles: list[str]) -> str:
    line, cells = record
    if titles and any(cells[len(titles) :]):
        raise Unreadable(
            line, "this row has more cells than the header; put a name with a comma in quotes"
        )
    if name := " ".join(cells[at] for at in chosen if at < len(cells) and cells[at]):
        return name
    raise Unreadable(line, "this row has no name in that column")


def _without_markers(names: list[str], notes: list[str]) -> list[str]:
    """The numbers or bullets of a list, if every line has one. The order of the lines counts."""
    markers = [found for name in names if (found := _MARKER.match(name))]
    if len(markers) < len(names) or len(names) == 1:
        return names
    ranks = [int(each[1]) for each in markers if each[1]]
    is_bare = any(each[0].strip().isdecimal() for each in markers)
    if is_bare and ranks != list(range(1, len(names) + 1)):
        return names
    if ranks != sorted(ranks):
        notes.append("the list's numbers do not ascend; the order of the lines was used")
    return [name[marker.end() :] for name, marker in zip(names, markers, strict=True)]
