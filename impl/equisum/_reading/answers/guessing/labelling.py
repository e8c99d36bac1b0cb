"""Tells where a label ends and the members start, in rows that have no colon to show it."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.cells import Cell, numbers_in
from equisum._reading.answers.guessing.notation import JOINED
from equisum._reading.answers.guessing.rows import Row
from equisum._reading.text.errors import Unreadable, quoted

# Not the digits of 'T1', of 'U-12' or of a date.
_FREE_NUMBER = re.compile(
    r"(?<![\w#])(?<!\w[-./:])\d++(?:(?=\.0++(?![\w.]))|(?![-./:]\d))(?!st\b|nd\b|rd\b|th\b)"
)
_KNOWN_NUMBER = re.compile(
    rf"(?i)\b(?:{words.GROUP}|{words.TITLE}|{words.PLACE})\b[ .#]{{1,3}}\d++"
)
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


def must_swallow_no_member(column: Sequence[tuple[int, Cell]], may_be_names: bool = False) -> bool:
    """A number among unmarked words needs a role, or it is a member with a remark beside it.

    `column` has a cell of words for each row, with its line. With `may_be_names` they open their
    rows. Returns whether a role rests on nothing more than that the numbers count the rows.
    """
    found = [(line, str(cell), _FREE_NUMBER.findall(str(cell))) for line, cell in column if cell]
    firsts = sorted(int(numbers[0][:100]) for _, _, numbers in found if numbers)
    count_the_rows = len(firsts) == len(found) > 1 and words.counts_up(firsts)
    some_have_none = len(firsts) < len(found)
    is_unsure = False
    for line, text, numbers in (each for each in found if each[2]):
        if len(_FREE_NUMBER.findall(_KNOWN_NUMBER.sub("", text))) > count_the_rows:
            # As 'Apollo 11' does beside 'Gemini'.
            ends_a_name = may_be_names and some_have_none and text.endswith(f" {numbers[0]}")
            if not ends_a_name or numbers[1:]:
                cause = "may be a member or part of a label. Put a colon after each label"
                advice = "and start remarks with '# ', on lines of their own"
                raise Unreadable(line, f"{numbers[-1][:100]} in {quoted(text)} {cause}, {advice}")
        is_unsure |= bool(_FREE_NUMBER.search(_KNOWN_NUMBER.sub("", text)))
    return is_unsure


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
    beside_a_number = [x for x in runs if re.search(rf"{re.escape(x)} \d", unknown)]
    for remark in list(dict.fromkeys([*tails, *beside_a_number, *runs]))[:_MOST_REMARKS]:
        spelled = rf"(?:→ )?(?<!\w)(?:\({re.escape(remark)}\)|{re.escape(remark)})(?!\w| ?:)"
        bare = re.sub(rf" {spelled}|{spelled} ", "", text)
        if bare != text:
            yield remark, bare


def must_head_no_member(header: Row, n: int, is_right: bool) -> None:
    """A number that opens a heading needs a role: the numbers must count the columns.

    Above a right answer, a year will do too, and so will the 0 that pandas gives a single column.
    """
    numbers = list(numbers_in(header.cells))
    count_the_columns = len(numbers) > 1 and words.counts_up(numbers)
    are_no_members = is_right and all(x == 0 or words.is_a_year(x, n) for x in numbers)
    if numbers and not (count_the_columns or are_no_members):
        raise Unreadable(header.line, f"{quoted(header.text)} may be a header or hold members")
    texts = (each for each in header.cells if isinstance(each, str))
    must_swallow_no_member([(header.line, each) for each in texts if re.match(r"\W*+\d", each)])
