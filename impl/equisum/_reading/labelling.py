"""Tells where a label ends and the members start, in rows that have no colon to show it."""

import re
from collections.abc import Iterator

from equisum._reading import words
from equisum._reading.cells import Cell
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.notation import JOINED
from equisum._reading.rows import Row


def with_members_apart(body: list[Row]) -> Iterator[Row]:
    """In 'Team 1,3,4' the 1 is part of the label, and in 'Reds 1,3,4' it is not."""
    letters = {words.stem(str(row.cells[0])) for row in body if row.delimiter != " "}
    body = [_like_the_others(row, letters) for row in body]
    glued = [_words_and_numbers(row.cells[0]) for row in body]
    stems = {
        stem if numbers else None
        for row, (stem, numbers) in zip(body, glued, strict=True)
        if numbers or row.delimiter != " "
    }
    for row, (stem, numbers) in zip(body, glued, strict=True):
        _must_not_join_numbers(row)
        is_numbered = len(stems) == 1 < len(body) or bool(re.fullmatch(words.GROUP, stem.lower()))
        # In a saved table, 'Apollo 11' is a name if some other name ends in no number.
        is_saved = row.delimiter == "\t" or f"{row.delimiter} " not in row.text
        if not numbers or row.labelled or '"' in row.text or (is_saved and None in stems):
            yield row
        else:
            label = " ".join([stem, *numbers[:is_numbered]])
            is_clear = row.delimiter != "\t" or is_numbered or stem[-1].isdecimal()
            doubt = row.doubt if is_clear else _name_or_member(row)
            members = map(int, numbers[is_numbered:])
            yield row._replace(cells=[label, *members, *row.cells[1:]], doubt=doubt)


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


def _name_or_member(row: Row) -> Unreadable:
    return Unreadable(
        row.line, f"{quoted(row.cells[0])} may end in a member. Put a colon after each name"
    )


def _must_not_join_numbers(row: Row) -> None:
    """Past its first cell, a row's '1-4' is no name, and may be a range or a pair."""
    for cell in row.cells[1:]:
        if isinstance(cell, str) and JOINED.fullmatch(cell):
            raise Unreadable(
                row.line, f"{quoted(cell)} may be a range or a list. Put commas between all members"
            )
