"""Makes a row of cells from each line of tokens. Marks that group numbers are never flattened."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from equisum._reading import words
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.locales import with_plain_numbers
from equisum._reading.nesting import lines_of
from equisum._reading.records import named_records
from equisum._reading.tokens import Token, ambiguous, number, tokens, tokens_within

# A number, a list of numbers that belong together, words, or nothing.
Cell = int | list[int] | str | None


class Statement(NamedTuple):
    """'sum' or 'size', or 'either', of the subset that ends at or before a cell."""

    kind: str
    value: int
    after: int


class Row(NamedTuple):
    """With `labelled`, a colon or the like makes the first cell a label. `doubt` is the error to
    raise if the file fails, since a comma in this line may have meant something else."""

    line: int
    cells: Sequence[Cell]
    text: str = ""
    labelled: bool = False
    delimiter: str = " "
    stated: Sequence[Statement] = ()
    doubt: Unreadable | None = None


# The label of "- - 1", with which YAML starts a list within a list.
NESTED_BULLET = "-"
_STRONGEST_FIRST = ("\t", "|", "&", ";", "/", "∪", "and", ",", "+")
_LABEL_ENDS = (":", "=", "=>", "->", "→")
_BULLETS = frozenset("-*•·◦▪–—>")
_DOUBTFUL = re.compile(r"(?<![\d,])\d{1,3}[, \xa0]\d{3}(?![\d,])|(?<![\d,])\d++,\d++(?![\d,])")
_LEADING_ZERO = re.compile(r"(?<!\d)[1-9]\d?[, \xa0]0\d\d(?!\d)")


def rows_of(text: str) -> Iterator[Row]:
    """Every line that holds anything."""
    text = with_plain_numbers(text)
    start, delimiter, records = named_records(text) or (len(text), "", [])
    lines = (line for whole in lines_of(tokens(text[:start])) for line in _at_labels(whole))
    typed = (
        _row(line) for line in lines if any(each.kind not in ("space", "mark") for each in line)
    )
    saved = (
        Row(line, [_field(each, line) for each in fields], delimiter.join(fields), False, delimiter)
        for line, fields in records
    )
    return (
        row
        for row in chain(typed, saved)
        if row.stated or any(cell is not None for cell in row.cells)
    )


def _field(text: str, line: int) -> Cell:
    """A cell of CSV. What is not numbers is words, whatever marks it holds."""
    if text.isdecimal() and len(text) < 19:
        return int(text)
    try:
        return _cell([Token("quoted", text, line)])
    except Unreadable:
        if any(map(str.isalpha, text)) and not re.fullmatch(r"[-+\d.eE ]++", text):
            return text
        raise


def _at_labels(line: list[Token]) -> list[list[Token]]:
    """'A: 1 4; B: 2 3' is two lines."""
    ends = [at for at, each in enumerate(line) if each.kind == "mark" and each.text in ":="]
    starts = [0]
    for previous, end in pairwise(ends):
        between = range(previous + 1, end)
        start = next((at for at in between if line[at].kind in ("word", "quoted")), end)
        is_a_label = (
            start < end
            and not _statement_kind(line[start].text)
            and line[start].text not in ("n", "k", "t")
        )
        if is_a_label and any(line[at].kind == "number" for at in range(previous, start)):
            starts.append(start)
    parts = [line[start:stop] for start, stop in pairwise([*starts, len(line)])]
    return [_without_last_marks(part) for part in parts[:-1]] + parts[-1:]


def _without_last_marks(line: list[Token]) -> list[Token]:
    while (
        line
        and (line[-1].kind in ("space", "mark") or line[-1].text in _BULLETS)
        and line[-1].text != ":"
    ):
        line.pop()
    return line


def _row(line: list[Token]) -> Row:
    at, text = line[0].line, _text(line, indented=True)
    label, line = _without_marker(_stripped(line))
    stated, line = _without_statements(line)
    own_label, line = _without_label(line)
    label = label if own_label is None else own_label
    sums, parts = _equation(line)
    stated += [Statement("sum", value, len(line)) for value in sums]
    delimiter, cells = (
        _cells(parts[0]) if len(parts) == 1 else ("=", [_cell(each) for each in parts])
    )
    aside = cells[-1] if len(cells) > 1 and _ends_in_an_aside(line) else None
    if isinstance(aside, list) and len(aside) == 1:
        stated.append(Statement("either", aside[0], len(line)))
        cells.pop()
    doubt = _doubt(Row(at, cells, text, delimiter=delimiter), any(t.kind == "open" for t in line))
    cells = cells if label is None else [label, *cells]
    return Row(at, cells, text, label is not None, delimiter, stated, doubt)


def _doubt(row: Row, has_brackets: bool) -> Unreadable | None:
    kinds = set(map(type, row.cells))
    if has_brackets:
        is_mixed = row.delimiter == " " and {int, list} <= kinds
        return (
            Unreadable(row.line, f"{quoted(row.text)}: text outside a subset's brackets")
            if is_mixed
            else None
        )
    found = _LEADING_ZERO.search(row.text)
    if not found and list in kinds and (row.delimiter != "," or '"' in row.text):
        found = _DOUBTFUL.search(row.text)
    return ambiguous(found[0], row.line) if found else None


def _text(line: list[Token], indented: bool = False) -> str:
    text = "".join(f'"{each.text}"' if each.kind == "quoted" else each.text for each in line)
    return text.rstrip() if indented else text.strip()


def _stripped(line: list[Token]) -> list[Token]:
    start, stop = 0, len(line)
    while start < stop and line[start].kind == "space":
        start += 1
    while start < stop and line[stop - 1].kind == "space":
        stop -= 1
    return line[start:stop]


def _without_marker(line: list[Token]) -> tuple[Cell, list[Token]]:
    """A bullet, or the 1. or 1) of a numbered list, which then serves as a label."""
    if len(line) > 2 and line[1].kind == "space" and line[0].kind != "quoted":
        if line[0].text in _BULLETS:
            return (NESTED_BULLET, line[4:]) if line[2].text in _BULLETS else (None, line[2:])
        if re.fullmatch(r"\w{1,9}\.", line[0].text) and not re.fullmatch(r"\d+\.", line[2].text):
            return line[0].text[:-1], line[2:]
    if len(line) > 1 and line[1].text == ")" and line[0].kind in ("number", "word"):
        return line[0].text, _stripped(line[2:])
    return None, line


def _without_statements(line: list[Token]) -> tuple[list[Statement], list[Token]]:
    """Takes out 'sum 5', '(total: 5)', 'size = 2' and '(2 numbers)'."""
    stated, at, subsets = [], 0, 0
    kept: list[Token] = []
    while at < len(line):
        token = line[at]
        kind = token.kind in ("word", "quoted") and _statement_kind(token.text)
        ahead = (
            [i for i in range(at + 1, min(at + 9, len(line))) if _is_solid(line[i])] if kind else []
        )
        if ahead and line[ahead[0]].kind == "number" and _ends_here(line, ahead[0]):
            stated.append(Statement(str(kind), number(line[ahead[0]]), subsets))
            at = ahead[0]
        else:
            subsets += token.kind == "close"
            kept.append(token)
        at += 1
    return stated, _without_empty_brackets(kept) if stated else kept


def _statement_kind(word: str) -> str:
    if re.fullmatch(words.SUM, word.lower()):
        return "sum"
    return "size" if re.fullmatch(words.SIZE, word.lower()) else ""


def _is_solid(token: Token) -> bool:
    return token.kind != "space" and token.text not in (":", "=", "is", "to", "of")


def _ends_here(line: list[Token], at: int) -> bool:
    """Whether no more numbers follow, as they do in a row of totals."""
    following = [each for each in line[at + 1 : at + 5] if each.kind != "space"][:2]
    if following and following[0].text in (":", ")", "]", "|"):
        return True
    return not any(each.kind == "number" for each in following)


def _without_empty_brackets(line: list[Token]) -> list[Token]:
    kept: list[Token] = []
    for token in line:
        while (
            token.kind == "close" and kept and (kept[-1].kind == "space" or kept[-1].text in ",;")
        ):
            kept.pop()
        if token.kind == "close" and kept and kept[-1].kind == "open" and token.text != "}":
            kept.pop()
        else:
            kept.append(token)
    return _without_last_marks(kept)


def _without_label(line: list[Token]) -> tuple[Cell, list[Token]]:
    """What stands before a colon or an arrow, if it is words or one number."""
    at = next(
        (i for i, each in enumerate(line) if each.kind == "mark" and each.text in _LABEL_ENDS), 0
    )
    before, after = _stripped(line[:at]), _stripped(line[at + 1 :])
    if not before or any(each.kind == "mark" and each.text != "," for each in before):
        return None, line
    label = _cell(before)
    if isinstance(label, str):
        return label, after
    is_a_sum = line[at].text == "=" and not (after and after[0].kind in ("open", "word", "quoted"))
    return (label, after) if isinstance(label, int) and not is_a_sum else (None, line)


def _equation(line: list[Token]) -> tuple[list[int], list[list[Token]]]:
    """The sums that a line states with = or an arrow, and the lists beside them."""
    sides = _split(line, *_LABEL_ENDS[1:])
    if len(sides) == 1:
        return [], sides
    alone = [len(side) == 1 and side[0].kind == "number" for side in sides]
    if all(alone):
        alone[0] = False
    sums = [number(side[0]) for side, is_sum in zip(sides, alone, strict=True) if is_sum]
    return sums, [side for side, is_sum in zip(sides, alone, strict=True) if not is_sum]


def _ends_in_an_aside(line: list[Token]) -> bool:
    """As '1, 4 (5)' does."""
    return line[-1].text == ")" and sum(token.text == "(" for token in line) == 1


def _split(line: list[Token], *marks: str) -> list[list[Token]]:
    """At those marks, outside brackets."""
    parts: list[list[Token]] = [[]]
    inside = False
    for token in line:
        if token.text in marks and token.kind != "quoted" and not inside:
            parts.append([])
        else:
            inside = token.kind == "open" or (inside and token.kind != "close")
            parts[-1].append(token)
    return [_stripped(part) for part in parts]


def _cells(line: list[Token]) -> tuple[str, list[Cell]]:
    """Split at the strongest mark that the line has."""
    if len(line) > 2 and line[0].text == line[-1].text == "|":
        line = _stripped(line[1:-1])
    if len(line) > 1 and line[-1].text == ";" and sum(each.text == ";" for each in line) == 1:
        line = _stripped(line[:-1])
    if len(line) > 4 and line[-3].text in ("and", "&") and any(each.text == "," for each in line):
        line = [
            *line[: -5 if line[-5].text == "," else -4],
            line[-3]._replace(kind="mark", text=","),
            line[-1],
        ]
    present = {token.text for token in line if token.kind != "quoted"}
    for mark in (each for each in _STRONGEST_FIRST if each in present):
        parts = _split(line, mark)
        if len(parts) > 1 and not (mark == "," and _has_tight_commas(line)):
            return mark, [cell for part in parts for cell in _one_or_several(part)]
    return " ", [cell for part in _by_spaces(line) for cell in _one_or_several(part)]


def _has_tight_commas(line: list[Token]) -> bool:
    """In '1,4 2,3' the spaces part more strongly than the commas. In '1 4,2 3' they do not."""
    kinds = "".join("," if each.text == "," else each.kind[0] for each in line)
    return (
        "nsn" in kinds
        and re.fullmatch(r"n(?:,n)*+(?:sn(?:,n)*+)++", kinds) is not None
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
        return [_cell(part)]
    pieces: list[list[Token]] = [[]]
    for token in part:
        pieces += [[]] * (token.kind == "open")
        pieces[-1].append(token)
        pieces += [[]] * (token.kind == "close")
    cells: list[Cell] = []
    for piece in filter(None, map(_stripped, pieces)):
        if piece[0].kind == "open" and isinstance(_cell(piece), str) and len(pieces) == 3:
            # A record such as (1, 'A'), if it is all that the cell holds.
            is_alone = not pieces[0] and not pieces[2]
            return _cells(_stripped(piece[1:-1]))[1] if is_alone else [_text(part)]
        cells.append(_cell(piece))
    return cells


def _cell(part: list[Token]) -> Cell:
    if len(part) == 1 and part[0].kind == "number":
        return number(part[0])
    if len(part) == 1 and part[0].kind == "quoted":
        inner = _stripped(tokens_within(part[0]))
        return (
            part[0].text.replace('""', '"')
            if any(t.kind == "quoted" for t in inner) and '"' in part[0].text
            else _cell(inner)
        )
    solid = [
        _unquoted(each)
        for each in part
        if each.kind != "space" and each.text.lower() not in words.EMPTY
    ]
    numbers = [each for each in solid if each.kind == "number"]
    marks = {each.text for each in solid if each.kind == "mark"}
    brackets = "".join(each.kind[0] for each in solid if each.kind in ("open", "close"))
    if any(each.kind in ("word", "quoted") for each in solid) or marks & set(_LABEL_ENDS):
        return _text(part)
    if brackets not in ("", "oc") or (
        brackets and (solid[0].kind, solid[-1].kind) != ("open", "close")
    ):
        raise Unreadable(
            part[0].line, f"{quoted(_text(part))}: brackets that do not pair up, or nest"
        )
    if len(marks) > 1 or (marks and _has_gaps_too(solid)):
        raise Unreadable(
            part[0].line, f"{quoted(_text(part))} groups its numbers in more than one way"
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
