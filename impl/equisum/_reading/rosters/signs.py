"""The four signs that a line holds no player. Letter case and a tied number are none."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property

from equisum._reading.rosters import titles, totals, words
from equisum._reading.rosters.cells import SAMPLE, is_a_full_name
from equisum._reading.rosters.entries import Entry, Shape

_ANY_LABEL = "|".join([words.TOTAL, words.TOTAL_OR_NAME, words.SECTION, words.TIER, words.TEAM])
_FRAMED = re.compile(r"([-–—=*#~])\1.*\1|\[.*\]")
# What may follow a label: 'Total: 12', or 'Reserves (2)'.
_TAIL = re.compile(r":[\s\d.,]*+$|\(\d++\):?$")
_ASIDE = re.compile(r"\([^()]*+\)| [-–—] .*+")
_NO_PART_OF_A_NAME = re.compile(r"[$£€¥] ?\d|\d ?[$£€¥]|://|\bwww\.|\d[ /:-]\D*+\d")
# These spare nearly all names a closer look.
_PLAIN = re.compile(r"[^\W\d]\w*+(?: [^\W\d]\w*+)?(?: \w++)?")
_NEAR_A_LABEL = re.compile(rf"(?<![^\W_])(?:#|{_ANY_LABEL.replace(' ', '.')})")
# A sum is taken for this many labels, and for this many rows at the end.
_MOST_SUMMED, _LAST_ROWS = 100, 3


def is_a_label(name: str) -> bool:
    """Whether the name is wholly a known label, such as 'Total', 'Tier 2' or 'Reserves:'."""
    return words.is_one_of(_ANY_LABEL, _TAIL.sub("", name)) or titles.is_a_remark(name)


def _has_a_word_of_totals(name: str) -> bool:
    """As 'Average Elo' and 'Club total' have. Count is also a person's title."""
    parts = _TAIL.sub("", name).split()
    ends = {each.lower() for each in (*parts[:1], *parts[-1:])} - {"count"}
    return any(words.is_one_of(words.TOTAL, each) for each in ends)


def _labels_among(names: list[str]) -> set[int]:
    """The places of the names that hold a known label word."""
    near = (at for at, name in enumerate(names) if _NEAR_A_LABEL.search(name.lower()))
    return {at for at in near if is_a_label(names[at]) or _has_a_word_of_totals(names[at])}


def is_no_name(text: str) -> bool:
    """Whether it is a sentence, or holds a price, a web address or several numbers.

    A player may add a remark to a name: in brackets, after a dash, or after a full name.
    """
    text = _ASIDE.sub("", text)
    parts = text.split()
    if len(parts) > 1 and is_a_full_name(" ".join(parts[:2])):
        return False
    small = sum(each[0].islower() for each in parts)
    is_closed = small > 1 and text.endswith((".", "!"))
    is_a_sentence = is_closed or (small > 2 and len(parts) > 4 and not parts[0][0].islower())
    return is_a_sentence or _NO_PART_OF_A_NAME.search(text) is not None


class Signs:
    """Those against the entries below one header. What most entries share is no sign."""

    def __init__(self, entries: list[Entry], chosen: Sequence[int], gaps: set[int]) -> None:
        """`gaps` are the places of the entries that follow a blank line."""
        self.entries, self._gaps = entries, gaps if 2 * len(gaps) < len(entries) - 1 else set()
        labelled = _labels_among([each.name for each in entries])
        self._labelled = labelled if 2 * len(labelled) <= len(entries) else set()
        first = enumerate(entries[: 2 * SAMPLE])
        players = [each for at, each in first if each.name and at not in self._labelled]
        self.shape = Shape(players or entries, chosen)
        self._names_have_remarks = 2 * sum(is_no_name(x.name) for x in players) > len(players)

    def against(self, at: int) -> list[str]:
        """The signs against one entry, in the words of `TABLE`."""
        return [sign for sign, holds in TABLE.items() if holds(self, at)]

    def suspects(self) -> list[int]:
        """The places of all entries that may have a sign. Most rosters have few."""
        shape, count = self.shape, len(self.entries)
        odd = (
            at
            for at, each in enumerate(self.entries)
            if not _PLAIN.fullmatch(each.name)
            or shape.lacks_a_number(each)
            or shape.lacks_cells(each)
        )
        return sorted({*odd, *self._labelled, *self._gaps, *range(count)[-_LAST_ROWS:]})

    def differs_as_a_late_entry(self, at: int) -> bool:
        """It follows a gap, or lacks the number, bullet or cells that the players have."""
        entry, shape = self.entries[at], self.shape
        lacks_something = shape.lacks_a_number(entry) or shape.lacks_cells(entry)
        return not entry.is_an_item and (lacks_something or at in self._gaps)

    def holds_a_label(self, at: int) -> bool:
        """A label that may name an entrant counts only where the file shows it to be one."""
        if at not in self._labelled:
            return False
        entry = self.entries[at]
        if words.is_one_of(words.TOTAL_OR_NAME, entry.name):
            is_unlike_a_name = self.shape.lacks_a_full_name(entry) or entry.name.lower() == "sum"
            return is_unlike_a_name and self._is_near_the_end(at) and self._holds_a_figure(at)
        if words.is_one_of(words.TEAM, _TAIL.sub("", entry.name)):
            opens_the_list = words.is_one_of("team (?:1|a|i|one)", self.entries[0].name)
            return entry.row.is_lone and (opens_the_list or self.is_marked_as_a_title(at))
        return True

    def sums_up_the_rest(self, at: int) -> bool:
        """Its values are the sum, the count or the mean of the rest."""
        if self.holds_a_label(at):
            return self._holds_a_figure(at) or self._is_past_all_others(at)
        entry = self.entries[at]
        # A late entry with a player's name may meet the figure by chance.
        is_late = self.differs_as_a_late_entry(at) and not self.shape.lacks_a_full_name(entry)
        return self._is_near_the_end(at) and not is_late and self._holds_a_figure(at)

    def cannot_be_a_name(self, at: int) -> bool:
        """It is no name by its text, or it is written as a heading."""
        entry = self.entries[at]
        if entry.is_an_item:
            return False
        is_other_text = is_no_name(entry.name) and not self._names_have_remarks
        is_a_heading = self.is_marked_as_a_title(at) or self._is_a_bare_heading(at)
        return is_other_text or is_a_heading or self._opens_another_list(at)

    def is_marked_as_a_title(self, at: int) -> bool:
        """As 'Gold:' and '-- B --' are."""
        entry = self.entries[at]
        has_colon = entry.name.endswith(":") and not self.shape.has_scores_after_colons
        is_ruled = entry.name.startswith(("--", "==")) and _FRAMED.fullmatch(entry.name)
        return bool(has_colon or is_ruled) and entry.row.is_lone and not entry.is_an_item

    def _is_a_bare_heading(self, at: int) -> bool:
        """A label with an index, a count or marks, or one that stands alone among full names."""
        entry = self.entries[at]
        if not self.holds_a_label(at):
            return False
        if _TAIL.search(entry.name) or _FRAMED.fullmatch(entry.name) or entry.name[0] == "#":
            return True
        has_an_index = words.is_one_of(f"{words.TIER}|{words.TEAM}", entry.name)
        is_short = is_a_label(entry.name) and self.shape.lacks_a_full_name(entry)
        return entry.row.is_lone and (has_an_index or is_short)

    def _opens_another_list(self, at: int) -> bool:
        """As 'Backups' does, above a second item 1."""
        entry, *following = self.entries[at : at + 2]
        is_apart = at in self._gaps or self.shape.lacks_a_full_name(entry)
        is_above_item_1 = [each.number for each in following] == [1]
        return at > 0 and is_above_item_1 and is_apart and not is_a_full_name(entry.name)

    def _is_near_the_end(self, at: int) -> bool:
        return at >= len(self.entries) - _LAST_ROWS

    @cached_property
    def _summed(self) -> set[int]:
        return set(sorted(self._labelled)[-_MOST_SUMMED:])

    def _above(self, at: int) -> list[list[Entry]]:
        """All players above an entry and, for a label, those of its section."""
        if at not in self._summed and not self._is_near_the_end(at):
            return []
        labels = {each for each in self._labelled if each < at and self.holds_a_label(each)}
        start = max(labels, default=-1) + 1
        players = [x for place, x in enumerate(self.entries[:at]) if place not in labels]
        return [players, self.entries[start:at]] if start and at in self._labelled else [players]

    def _holds_a_figure(self, at: int) -> bool:
        entry, has_a_label = self.entries[at], at in self._labelled
        if not any(entry.row.cells[each] for each in self.shape.others):
            return False
        holds = totals.holds_a_summary if has_a_label else totals.holds_a_sum_or_mean
        return any(holds(entry, above, self.shape) for above in self._above(at))

    def _is_past_all_others(self, at: int) -> bool:
        """A sheet's total may be stale, or may leave out some rows."""
        entry = self.entries[at]
        is_a_total = words.is_one_of(words.TOTAL, entry.name)
        return is_a_total and any(totals.exceeds(entry, x, self.shape) for x in self._above(at))


TABLE: dict[str, Callable[[Signs, int], bool]] = {
    "it differs as a late entry might": Signs.differs_as_a_late_entry,
    "it reads like a label": Signs.holds_a_label,
    "it holds the sum, count or mean of the values above it": Signs.sums_up_the_rest,
    "it does not read like a name": Signs.cannot_be_a_name,
}
