"""The lines above the first player, where no row of headings marks the place."""

import re
from itertools import takewhile

from equisum._reading.rosters import labels, looks, numbering, words
from equisum._reading.rosters.asking import header_or_player
from equisum._reading.rosters.cells import SAMPLE, Column, RosterRow, is_a_full_name

MOST_TITLES = 20
FEW_TITLES = 3
_DATE_OR_TIME = re.compile(r"\d ?[ap]m\b|\d[:/.-]\d\d?[/.-]\d|\d:\d\d|\b(?:19|20)\d\d\b", re.I)


def reads_as_prose(text: str) -> bool:
    """Whether a line above a heading or a list reads as a title or a message."""
    parts = text.split()
    is_in_sentence_case = len(parts) > 1 and parts[0][0].isupper() and parts[-1][0].islower()
    return (
        is_in_sentence_case
        or text.endswith((":", "?", "!"))
        or labels.is_a_remark(text)
        or (words.holds_one_of(words.TITLE, text) and not is_a_full_name(text))
        or _DATE_OR_TIME.search(text) is not None
    )


def is_set_off(rows: list[RosterRow], at: int) -> bool:
    """Whether a blank line stands above row `at`, and none between the rows from there on."""
    below = rows[at:]
    if len(below) < 2:
        return False
    is_unbroken = below[-1].line - below[0].line == len(below) - 1
    return is_unbroken and rows[at - 1].line + 1 < below[0].line


def heading_of_list(rows: list[RosterRow], named: set[str], header: bool | None) -> int | None:
    """Which row heads a list of one name a line. `named` are the headings that the user gave."""
    texts = [row.filled[0] for row in rows]
    first_item = min(numbering.items_of(texts[:SAMPLE]), default=None)
    for at, text in enumerate(texts[:MOST_TITLES]):
        may_head = first_item in (None, at + 1) and _heads_a_list(text, texts[at + 1 : SAMPLE])
        if may_head or text.casefold() in named:
            if header or named or _are_titles_above(rows, at):
                return at
            if words.is_one_of(words.NAME, text):
                raise header_or_player(rows[0])
    return 0 if named else None


def _heads_a_list(text: str, below: list[str]) -> bool:
    column = Column(below)
    if set(below) <= {text}:
        return False
    if column.holds_figures:
        return words.is_a_heading(text)
    known = f"{words.NAME}|{words.PERSON}|{words.DETAIL}|ranking|roster|squad|lineup"
    return words.is_one_of(known, text)


def _are_titles_above(rows: list[RosterRow], at: int) -> bool:
    if all(reads_as_prose(row.filled[0]) for row in rows[:at]):
        return True
    return at <= FEW_TITLES and rows[at - 1].line + 1 < rows[at].line


def count_titles(rows: list[RosterRow], is_told: bool) -> int:
    """How many rows stand above the first player. With `is_told`, the user gave --header.

    Raises `Unreadable` if they may be players.
    """
    lone = list(takewhile(lambda row: row.is_lone, rows[: MOST_TITLES + 1]))
    items = numbering.items_of([row.filled[0] for row in rows])
    first = min(items, default=0)
    if 0 < first <= len(lone):
        return _above_a_list(rows[:first], items[first], len(items), is_told)
    if is_told:
        set_off = (at for at in range(1, min(len(lone), FEW_TITLES) + 1) if is_set_off(rows, at))
        return next((at for at in set_off if reads_as_prose(rows[at - 1].filled[0])), 1)
    if lone and rows[1:] and _introduces_the_list(rows):
        return 1
    if lone and is_set_off(rows, 1) and not labels.is_a_label(rows[0].filled[0]):
        raise header_or_player(rows[0])
    return 0


def _above_a_list(above: list[RosterRow], first: numbering.Item, items: int, is_told: bool) -> int:
    """All that is above item 1 is a title, unless it is a list of players of its own."""
    # The lines just above a later item may be those that the count has passed.
    passed = (first.number or 1) - 1
    if is_told:
        return len(above) - passed if 0 < passed < len(above) else len(above)
    if passed == len(above):
        return 0
    if passed > 0:
        raise header_or_player(above[0])
    may_be_players = [row for row in above if not reads_as_prose(row.filled[0])]
    if first.number is None and may_be_players:
        raise header_or_player(may_be_players[0])
    heads_reserves = words.is_one_of(words.SECTION, above[-1].filled[0])
    are_many = len(may_be_players) >= min(max(items, 2), FEW_TITLES + 1)
    if are_many or (heads_reserves and may_be_players[1:]):
        raise header_or_player(may_be_players[0])
    return len(above)


def _introduces_the_list(rows: list[RosterRow]) -> bool:
    """A first line such as 'Our ladder:' is a header, unless players have scores after colons."""
    has_scores = any(re.search(r": ?\S", row.filled[0]) for row in rows[1:MOST_TITLES])
    return looks.introduces_a_list(rows[0].filled[0]) and not has_scores
