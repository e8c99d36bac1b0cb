"""Parts a line into cells. Marks that group numbers are never flattened."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import cast

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.brackets import GROUP, QUOTED, masked, split_at
from equisum._reading.answers.guessing.numerals import NUMBER, number
from equisum._reading.text.errors import Unreadable, quoted

# A number, a list of numbers that belong together, words, or nothing.
Cell = int | list[int] | str | None

_STRONGEST_FIRST = ("\t", "|", "&", ";", "/", "∪", "and", ",", "+")
_PATTERNS = {"|": r"\|", "and": r"\band\b", "+": r"(?<=[\w)\]}])\+|\+(?!\d)"}
_MARKS = "\t|&;/∪,+"
_TIGHT_COMMAS = re.compile(r"[\d.]++(?>(?:,[\d.]++)*)(?>(?: ++[\d.]++(?>(?:,[\d.]++)*))+)")


def numbers_in(cells: Sequence[Cell]) -> Iterator[int]:
    """Whatever grouping they have."""
    if set(map(type, cells)) == {int}:
        return iter(cast("Sequence[int]", cells))
    return (x for cell in cells for x in _numbers_of(cell))


def _numbers_of(cell: Cell) -> Sequence[int]:
    return (cell,) if isinstance(cell, int) else cell if isinstance(cell, list) else ()


def filled(cells: Sequence[Cell]) -> list[Cell]:
    """Those that are not empty."""
    return [cell for cell in cells if cell is not None]


def cells_of(text: str, line: int) -> tuple[str, list[Cell]]:
    """The strongest mark that the line has, and the cells between."""
    text = text[1:-1].strip(" ") if text[:1] == text[-1:] == "|" else text
    # A lone mark at the end parts nothing. In '5,' it does leave a column of CSV empty.
    if re.fullmatch(r"[^;]++;|(?=.*[ ;)\]}\t])[^,]++,", masked(text, line)):
        text = text[:-1].strip(" ")
    text = re.sub(r",? (?:and|&) (?=\w++\.?$)", ",", text) if "," in text else text
    # In '1,4 2,3' the spaces part more strongly than the commas. In '1 4,2 3' they do not.
    is_tight = _TIGHT_COMMAS.fullmatch(text) and text.count(",") >= len(text.split()) - 1
    for mark in (each for each in _STRONGEST_FIRST if each in text and not is_tight):
        if len(parts := split_at(text, _PATTERNS.get(mark, mark))) > 1:
            # In 'A,1;4' the 1 is a member, and no part of the label.
            if glued := re.fullmatch(r"([^\W\d][^,]*+), *+(\d[\d.]*+) *", parts[0]):
                parts[:1] = glued.groups()
            return mark, [cell for part in parts for cell in _apart(part.strip(" "), line)]
    return " ", [cell for part in split_at(text, " +") if part for cell in _apart(part, line)]


def _apart(part: str, line: int) -> list[Cell]:
    """One cell, but for brackets beside other things, which are cells of their own."""
    groups = [] if part.isalnum() else list(GROUP.finditer(masked(part)))
    cuts = [0, *(at for group in groups for at in group.span()), len(part)]
    pieces = filter(None, (part[a:b].strip(" ") for a, b in pairwise(cuts)))
    if len(groups) == 1 and isinstance(cell_of(part[cuts[1] : cuts[2]], line), str):
        # A record such as (1, "A"), if it is all that the cell holds.
        return cells_of(part[1:-1].strip(" "), line)[1] if cuts[1:3] == [0, len(part)] else [part]
    return [cell_of(piece, line) for piece in pieces] or [None]


def cell_of(text: str, line: int) -> Cell:
    """Raises `Unreadable` if its numbers are grouped in more than one way."""
    if NUMBER.fullmatch(text):
        return number(text, line)
    if re.fullmatch(QUOTED, text):
        return field_of(text[1:-1].replace('""', '"').strip(), line)
    is_list = GROUP.fullmatch(masked(text, line))
    inner = text[1:-1] if is_list else text
    parts = (re.sub(r"""^(["'])(.*)\1$""", r"\2", x) for x in split_at(inner, f"[ {_MARKS}]"))
    numerals = [each for each in parts if each and each.lower() not in words.EMPTY]
    if re.fullmatch(r"\d*+[)\]}]\d*+", text):
        raise Unreadable(line, f"{quoted(text)}: brackets that do not pair up")
    if not all(map(NUMBER.fullmatch, numerals)):
        return text
    shape = NUMBER.sub("0", inner)
    if len(set(shape) & set(_MARKS)) + bool(re.search("0 [ -]*+0", shape)) > 1:
        raise Unreadable(line, f"{quoted(text)} groups its numbers in more than one way")
    values = [number(each, line) for each in numerals]
    return values if is_list or len(values) > 1 else values[0] if values else None


def field_of(text: str, line: int) -> Cell:
    """A cell of CSV. What is not numbers is words, whatever marks it holds."""
    try:
        return text if text[:1] == '"' else cell_of(text, line)
    except Unreadable:
        return text
