"""Parts a line of tokens into cells. Marks that group numbers are never flattened."""

import re

from equisum._reading import words
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.tokens import Token, number, tokens_within

# A number, a list of numbers that belong together, words, or nothing.
Cell = int | list[int] | str | None

_STRONGEST_FIRST = ("\t", "|", "&", ";", "/", "∪", "and", ",", "+")
LABEL_ENDS = (":", "=", "=>", "->", "→")


def text_of(line: list[Token], indented: bool = False) -> str:
    """As it was written."""
    text = "".join(f'"{each.text}"' if each.kind == "quoted" else each.text for each in line)
    return text.rstrip() if indented else text.strip()


def stripped(line: list[Token]) -> list[Token]:
    """Without the spaces at its ends."""
    start, stop = 0, len(line)
    while start < stop and line[start].kind == "space":
        start += 1
    while start < stop and line[stop - 1].kind == "space":
        stop -= 1
    return line[start:stop]


def split_at(line: list[Token], *marks: str) -> list[list[Token]]:
    """At those marks, outside brackets."""
    parts: list[list[Token]] = [[]]
    inside = False
    for token in line:
        if token.text in marks and token.kind != "quoted" and not inside:
            parts.append([])
        else:
            inside = token.kind == "open" or (inside and token.kind != "close")
            parts[-1].append(token)
    return [stripped(part) for part in parts]


def cells_of(line: list[Token]) -> tuple[str, list[Cell]]:
    """Split at the strongest mark that the line has."""
    if len(line) > 2 and line[0].text == line[-1].text == "|":
        line = stripped(line[1:-1])
    if _ends_like_a_clause(line):
        line = stripped(line[:-1])
    if len(line) > 4 and line[-3].text in ("and", "&") and any(each.text == "," for each in line):
        line = [
            *line[: -5 if line[-5].text == "," else -4],
            line[-3]._replace(kind="mark", text=","),
            line[-1],
        ]
    present = {token.text for token in line if token.kind != "quoted"}
    for mark in (each for each in _STRONGEST_FIRST if each in present):
        parts = split_at(line, mark)
        if len(parts) > 1 and not (mark == "," and _has_tight_commas(line)):
            parts[:1] = _label_apart(parts[0])
            return mark, [cell for part in parts for cell in _one_or_several(part)]
    return " ", [cell for part in _by_spaces(line) for cell in _one_or_several(part)]


def _ends_like_a_clause(line: list[Token]) -> bool:
    """A lone mark at the end parts nothing. In '5,' it does leave a column of CSV empty."""
    texts = [each.text for each in line]
    return (
        len(line) > 1
        and texts.count(texts[-1]) == 1
        and (texts[-1] == ";" or (texts[-1] == "," and len(line) > 2))
    )


def _label_apart(first: list[Token]) -> list[list[Token]]:
    """In 'A,1;4' the 1 is a member, and no part of the label."""
    label, *members = split_at(first, ",")
    is_glued = (
        label and label[0].kind == "word" and [[t.kind for t in m] for m in members] == [["number"]]
    )
    return [label, *members] if is_glued else [first]


def _has_tight_commas(line: list[Token]) -> bool:
    """In '1,4 2,3' the spaces part more strongly than the commas. In '1 4,2 3' they do not."""
    kinds = "".join("," if each.text == "," else each.kind[0] for each in line)
    return (
        "nsn" in kinds
        and re.fullmatch(r"n(?:,n)*(?:sn(?:,n)*)+", kinds) is not None
        and (kinds.count(",") >= kinds.count("s"))
    )


def _by_spaces(line: list[Token]) -> list[list[Token]]:
    parts: list[list[Token]] = [[]]
    inside = False
    for token in line:
        if token.kind == "space" and not inside:
            parts.append([])
        else:
            inside = token.kind == "open" or (inside and token.kind != "close")
            parts[-1].append(token)
    return [part for part in parts if part]


def _one_or_several(part: list[Token]) -> list[Cell]:
    """A cell, but for brackets beside other things, which are cells of their own."""
    if len(part) == 1 or not any(token.kind == "open" for token in part):
        return [cell_of(part)]
    pieces: list[list[Token]] = [[]]
    for token in part:
        pieces += [[]] * (token.kind == "open")
        pieces[-1].append(token)
        pieces += [[]] * (token.kind == "close")
    cells: list[Cell] = []
    for piece in filter(None, map(stripped, pieces)):
        if piece[0].kind == "open" and isinstance(cell_of(piece), str) and len(pieces) == 3:
            # A record such as (1, 'A'), if it is all that the cell holds.
            is_alone = not pieces[0] and not pieces[2]
            return cells_of(stripped(piece[1:-1]))[1] if is_alone else [text_of(part)]
        cells.append(cell_of(piece))
    return cells


def cell_of(part: list[Token]) -> Cell:
    """Raises `Unreadable` if its numbers are grouped in more than one way."""
    if len(part) == 1 and part[0].kind == "number":
        return number(part[0])
    if len(part) == 1 and part[0].kind == "quoted":
        inner = stripped(tokens_within(part[0]))
        return (
            part[0].text.replace('""', '"')
            if any(t.kind == "quoted" for t in inner) and '"' in part[0].text
            else cell_of(inner)
        )
    solid = [
        _unquoted(each)
        for each in part
        if each.kind != "space" and each.text.lower() not in words.EMPTY
    ]
    numbers = [each for each in solid if each.kind == "number"]
    marks = {each.text for each in solid if each.kind == "mark"}
    brackets = "".join(each.kind[0] for each in solid if each.kind in ("open", "close"))
    if any(each.kind in ("word", "quoted") for each in solid) or marks & set(LABEL_ENDS):
        return text_of(part)
    if brackets not in ("", "oc") or (
        brackets and (solid[0].kind, solid[-1].kind) != ("open", "close")
    ):
        raise Unreadable(
            part[0].line, f"{quoted(text_of(part))}: brackets that do not pair up, or nest"
        )
    if len(marks) > 1 or (marks and _has_gaps_too(solid)):
        raise Unreadable(
            part[0].line, f"{quoted(text_of(part))} groups its numbers in more than one way"
        )
    if brackets or len(numbers) > 1:
        return list(map(number, numbers))
    return number(numbers[0]) if numbers else None


def _unquoted(token: Token) -> Token:
    inner = tokens_within(token) if token.kind == "quoted" else []
    return inner[0] if len(inner) == 1 and inner[0].kind == "number" else token


def _has_gaps_too(solid: list[Token]) -> bool:
    """Whether some numbers are parted by a mark and others by a space alone."""
    return "nn" in "".join(each.kind[0] for each in solid)
