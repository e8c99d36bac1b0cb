"""The numbers or bullets of a list. They are taken off the names, and never drop a later line."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from equisum._reading.rosters.cells import SAMPLE, RosterRow, trimmed

# '1.', '(1)', '1st', '1 -', and the ties '=2' and 'T2.'.
_NUMBER = re.compile(
    r"(?P<tie>[=T])?(?:#|[(\[](?=\d++[)\]]))?(?P<number>\d{1,9})"
    r"(?:(?P<mark>(?:st|nd|rd|th)?[.):\]=](?!\d)|(?:st|nd|rd|th)\b(?:\s++[-–—](?!\S))?"
    r"|\s*+[-–—](?!\S))|(?!\S))"
)
_BULLET = re.compile(r"[-*•·◦▪–](?!\S)")
# Unlike the star of '*Ada*', which a chat shows in bold.
_TIGHT_BULLET = re.compile(r"([-*•·◦▪–])(?:(?!\S)|(?=[^\W\d])(?!.*\1$))")
_FIRST_ITEM = re.compile(r"(?<=[\s:])1[.)] ?(?=[^\W\d])")


class Item(NamedTuple):
    """A line of a list. A bullet has no number, and an open place has an empty name."""

    number: int | None
    name: str


def items_of(lines: Sequence[str]) -> dict[int, Item]:
    """The items by their place among the lines, or nothing if the lines make no list."""
    found = {at: each for at, line in enumerate(lines) if (each := _NUMBER.match(line))}
    numbered = {at: Item(int(found[at]["number"]), _rest(found[at])) for at in _counted(found)}
    bulleted = _bulleted(lines)
    if _count_named(numbered) > 1:
        first = min(numbered)
        return numbered | {at: item for at, item in bulleted.items() if at > first}
    return bulleted if _count_named(bulleted) > 1 else {}


def _bulleted(lines: Sequence[str]) -> dict[int, Item]:
    """A star before a few names may mark the captains, so most lines must have such a bullet."""
    found = {at: each for at, line in enumerate(lines) if (each := _TIGHT_BULLET.match(line))}
    are_most = 2 * len(found) > len(lines)
    return {
        at: Item(None, _rest(x)) for at, x in found.items() if are_most or _BULLET.match(x.string)
    }


def with_item_1_apart(rows: list[RosterRow]) -> list[RosterRow]:
    """A chat puts the sender's name before the first item of a list, which then starts at 2."""
    items = items_of([row.cells[0] for row in rows[:SAMPLE]])
    at = min(items, default=0) - 1
    if at < 0 or items[at + 1].number != 2 or not rows[at].is_lone:
        return rows
    line, (text, *blanks) = rows[at]
    if not (found := _FIRST_ITEM.search(text)):
        return rows
    parts = text[: found.start()].strip(), text[found.start() :]
    return [*rows[:at], *(RosterRow(line, [each, *blanks]) for each in parts), *rows[at + 1 :]]


def _rest(marker: re.Match[str]) -> str:
    return trimmed(marker.string[marker.end() :])


def _count_named(items: dict[int, Item]) -> int:
    return sum(bool(item.name) for item in items.values())


def _counted(found: dict[int, re.Match[str]]) -> list[int]:
    """A bare number may belong to a name or a title, as in '50 Cent' or '7 pm'.

    So it must fit the count: the list has a 1, and the number is not far past its length.
    """
    numbers = {at: int(each["number"]) for at, each in found.items()}
    marked = {at for at, each in found.items() if each["mark"]}
    start = min((at for at in numbers if numbers[at] == 1), default=None)
    if start is None:
        return sorted(marked)
    uses = Counter(numbers.values())

    def fits(at: int) -> bool:
        # '(4 players)' and '5 euros each' are no items among '1.' and '2.'.
        if marked and not _rest(found[at])[:1].isupper() and _rest(found[at]):
            return False
        if at < start:
            return not marked and numbers[at] <= len(numbers) and uses[numbers[at]] == 1
        if found[at]["tie"]:
            return uses[numbers[at]] > 1
        return numbers[at] <= 2 * len(numbers) + 2

    return [at for at in numbers if at in marked or fits(at)]
