"""Makes a row from each line of tokens: its label, its cells and the sums that it states."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from equisum._reading import words
from equisum._reading.cells import LABEL_ENDS, Cell, cell_of, cells_of, split_at, stripped, text_of
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.locales import with_plain_numbers
from equisum._reading.nesting import lines_of
from equisum._reading.records import named_records
from equisum._reading.tokens import Token, ambiguous, number, tokens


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
_BULLETS = frozenset("-*•·◦▪–—>")
_DOUBTFUL = re.compile(r"(?<![\d,])\d{1,3}[, \xa0]\d{3}(?![\d,])|(?<![\d,])\d++,\d++(?![\d,])")
# It shows that the file's commas are no decimal commas.
_LIST_AFTER_A_TAB = re.compile(r"\t\d++,\d\d?,\d")
_LEADING_ZERO = re.compile(r"(?<!\d)[1-9]\d?[, \xa0]0\d\d(?!\d)")


def rows_of(text: str) -> Iterator[Row]:
    """Every line that holds anything."""
    text = with_plain_numbers(text)
    start, delimiter, records = named_records(text) or (len(text), "", [])
    lines = (line for whole in lines_of(tokens(text[:start])) for line in _at_labels(whole))
    has_lists = bool(_LIST_AFTER_A_TAB.search(text))
    typed = (
        _row(line, has_lists)
        for line in lines
        if any(each.kind not in ("space", "mark") for each in line)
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
        return cell_of([Token("quoted", text, line)])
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


def _row(line: list[Token], has_lists: bool) -> Row:
    at, text = line[0].line, text_of(line, indented=True)
    if text.startswith("//"):
        return Row(at, [text], text)
    label, line = _without_marker(stripped(line))
    stated, line = _without_statements(line)
    own_label, line = _without_label(line)
    if own_label is not None and line and line[0].kind == "word" and ":" in text_of(line):
        # As in '1: Team A: 1, 4'.
        own_label, line = _without_label(line)
    label = label if own_label is None else own_label
    sums, parts = _equation(line)
    stated += [Statement("sum", value, len(line)) for value in sums]
    delimiter, cells = (
        cells_of(parts[0]) if len(parts) == 1 else ("=", [cell_of(each) for each in parts])
    )
    follows_numbers = any(isinstance(cell, int | list) for cell in cells[:-1])
    aside = cells[-1] if follows_numbers and _ends_in_an_aside(line) else None
    if isinstance(aside, list) and len(aside) == 1:
        stated.append(Statement("either", aside[0], len(line)))
        cells.pop()
    doubt = _doubt(Row(at, cells, text, delimiter=delimiter), any(t.kind == "open" for t in line))
    doubt = None if has_lists and delimiter == "\t" else doubt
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


def _without_marker(line: list[Token]) -> tuple[Cell, list[Token]]:
    """A bullet, or the 1. or 1) of a numbered list, which then serves as a label."""
    if len(line) > 2 and line[1].kind == "space" and line[0].kind != "quoted":
        if line[0].text in _BULLETS:
            return (NESTED_BULLET, line[4:]) if line[2].text in _BULLETS else (None, line[2:])
        are_floats = line[0].kind == "number" and re.fullmatch(r"\d+\.", line[2].text)
        if re.fullmatch(r"\w{1,9}\.", line[0].text) and not are_floats:
            return line[0].text[:-1], line[2:]
    if len(line) > 1 and line[1].text == ")" and line[0].kind in ("number", "word"):
        return line[0].text, stripped(line[2:])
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
        (i for i, each in enumerate(line) if each.kind == "mark" and each.text in LABEL_ENDS), 0
    )
    before, after = stripped(line[:at]), stripped(line[at + 1 :])
    if not before or any(each.kind == "mark" and each.text != "," for each in before):
        return None, line
    label = cell_of(before)
    if isinstance(label, str):
        return label, after
    is_a_sum = line[at].text == "=" and not (after and after[0].kind in ("open", "word", "quoted"))
    return (label, after) if isinstance(label, int) and not is_a_sum else (None, line)


def _equation(line: list[Token]) -> tuple[list[int], list[list[Token]]]:
    """The sums that a line states with = or an arrow, and the lists beside them."""
    sides = split_at(line, *LABEL_ENDS[1:])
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
