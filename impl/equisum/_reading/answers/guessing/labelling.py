"""Tells where a label ends and the members start, in rows that have no colon to show it."""

import re
from collections.abc import Iterator
from itertools import islice

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.cells import Cell
from equisum._reading.answers.guessing.notation import JOINED
from equisum._reading.answers.guessing.rows import Row
from equisum._reading.text.errors import Unreadable, quoted

_WORD = r"""(?:(?<!\w)[^\W\d]++(?!\w)|[^\w\s,;|:=+&/()\[\]{}"'.-])"""
_WORDS = re.compile(rf"{_WORD}(?>(?: {_WORD})*)")
_MOST_RUNS, _MOST_REMARKS = 100, 3


def with_members_apart(body: list[Row]) -> Iterator[Row]:
    """In 'Team 1,3,4' the 1 is part of the label, and in 'Reds 1,3,4' it is not."""
    letters = {words.stem(str(row.cells[0])) for row in body if row.delimiter != " "}
    body = [_like_the_others(row, letters) for row in body]
    glued = [(row, *_words_and_numbers(row.cells[0])) for row in body]
    stems = {stem if xs else None for row, stem, xs in glued if xs or row.delimiter != " "}
    for row, stem, numbers in glued:
        for cell in (each for each in row.cells[1:] if isinstance(each, str)):
            if JOINED.fullmatch(cell):
                cause = "may be a range or a list. Put commas between all members"
                raise Unreadable(row.line, f"{quoted(cell)} {cause}")
        is_numbered = len(stems) == 1 < len(body) or bool(re.fullmatch(words.GROUP, stem.lower()))
        # In a saved table, 'Apollo 11' is a name if some other name ends in no number.
        is_saved = row.delimiter == "\t" or f"{row.delimiter} " not in row.text
        if numbers and not (row.labelled or '"' in row.text or (is_saved and None in stems)):
            if row.delimiter == "\t" and not is_numbered and not stem[-1].isdecimal():
                cause = "may end in a member. Put a colon after each name"
                row = row._replace(ambiguity=f"{quoted(row.cells[0])} {cause}")
            label, members = " ".join([stem, *numbers[:is_numbered]]), numbers[is_numbered:]
            own: list[Cell] = [*map(int, members)]
            if members and list in map(type, row.cells):
                own = [list(map(int, members))]
            row = row._replace(cells=[label, *own, *row.cells[1:]])
        yield row


def _like_the_others(row: Row, letters: set[str]) -> Row:
    """With one member, as in 'Team 4 17', a row has only spaces to part it."""
    if row.delimiter != " " or row.labelled or not letters or list in map(type, row.cells):
        return row
    text = " ".join(map(str, row.cells))
    return row._replace(cells=[text]) if letters == {words.stem(text)} != {""} else row


def _words_and_numbers(cell: Cell) -> tuple[str, list[str]]:
    """'Team 1 has' and ['3'] for 'Team 1 has 3'."""
    parts = cell.split() if isinstance(cell, str) else []
    at = len(parts)
    while at > 1 and parts[at - 1].isdecimal() and len(parts[at - 1]) <= 100:
        at -= 1
    return " ".join(parts[:at]), parts[at:]


def without_each_remark(text: str, labels: str) -> Iterator[tuple[str, str]]:
    """The first few runs of unknown words in some labels, each with the text that lacks it.

    A word before a colon is a label, and stays.
    """
    unknown = re.sub(
        rf"(?i)\b(?:{words.GROUP}|{words.SUM}|{words.SIZE}|{words.PLACE})\b", ",", labels
    )
    runs = list(islice(dict.fromkeys(_WORDS.findall(unknown)), _MOST_RUNS))
    # 'Reds so far' beside 'Reds'.
    tails = [a.removeprefix(f"{b} ") for a in runs for b in runs if a.startswith(f"{b} ")]
    likely = [x for x in runs if re.search(rf"{re.escape(x)}(?: \d|\))", unknown)]
    for remark in list(dict.fromkeys([*tails, *likely, *runs]))[:_MOST_REMARKS]:
        spelled = rf"(?:→ )?(?<!\w)(?:\({re.escape(remark)}\)|{re.escape(remark)})(?!\w| ?:)"
        bare = re.sub(rf" {spelled}|{spelled} ", "", text)
        if bare != text:
            yield remark, bare
