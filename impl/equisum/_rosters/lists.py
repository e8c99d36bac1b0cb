"""Lines with one name each: their numbers or bullets, and the lines that hold no name."""

import re
from itertools import pairwise

from equisum._rosters.kinds import HEADING, UNSURE, is_a_full_name, is_called
from equisum._text.errors import Unreadable, quoted
from equisum._text.records import Record

# 1. or 1) or 1st or 1 - or a bullet.
_MARKER = re.compile(
    r"[#(\[]?(\d{1,9})(?:(?P<dot>[.):\]])(?!\d)\s*+|(?:st|nd|rd|th)?(?:\s++(?:[-–]\s++)?|$))"
    r"|[-*•·](?:\s++|$)"
)
_NO_NAME = re.compile(r"[^:]*+:[\s\d]*+|#++ [^\W\d].*|([^\w\s])\1++(?:.*\1)?")
_PLACE_LEFT_OPEN = re.compile(r"[-–_.?…\s]*+")


def marked(rows: list[Record], at: int) -> dict[int, str] | None:
    """If column `at` is a numbered or bulleted list: the name of each item, by its row."""
    found = {i: each for i, (_, cells) in enumerate(rows) if (each := _MARKER.match(cells[at]))}
    items: dict[int, re.Match[str]] = {}
    for i, each in found.items():
        # A bare number, as in '50 Cent' or '7 pm', must go on with the count.
        if each["dot"] or (each[1] and int(each[1]) == len(items) + 1):
            items[i] = each
    if len(items) < 2:
        items = {i: each for i, each in found.items() if not each[1]}
    names = {i: each.string[each.end() :] for i, each in items.items()}
    names = {i: name for i, name in names.items() if not _PLACE_LEFT_OPEN.fullmatch(name)}
    # A few items among many plain lines make no list.
    is_a_list = len(names) > 1 and 2 * len(items) >= len(rows) - min(items) and min(items) < 20
    return names if is_a_list else None


def is_headed(rows: list[Record], at: int, notes: list[str]) -> bool:
    """Whether the first of these lines is a heading. Raises `Unreadable` if there is no telling."""
    (first, *others), lines = [cells[at] for _, cells in rows], [line for line, _ in rows]
    is_set_off = len(rows) > 2 and lines[0] + 1 < lines[1] == lines[-1] - len(rows) + 2
    is_prose = is_set_off and (first != first.title() or first.endswith(":"))
    if is_prose or (others and is_called(HEADING, first) and first not in others):
        return True
    if is_set_off:
        raise Unreadable(lines[0], f"{quoted(first)} {UNSURE}")
    if others[1:] and all(map(is_a_full_name, others)) and first.isalpha():
        notes.append(f"{quoted(first)} was taken for a name; if it is a heading, add --header")
    return False


def strays(names: list[str]) -> set[int]:
    """Lines such as 'Reserves:' or '-----', and those like 'Tier 1' if the list starts so."""
    found = {i for i, name in enumerate(names) if _NO_NAME.fullmatch(name)}
    stem = re.fullmatch(r"([^\W\d]++ )[1A]", names[0])
    tiers = [i for i, name in enumerate(names) if stem and re.fullmatch(rf"{stem[1]}\w\d?", name)]
    if len(tiers) > 1 and all(b > a + 1 for a, b in pairwise([*tiers, len(names)])):
        found.update(tiers)
    return found if len(found) < len(names) else set()
