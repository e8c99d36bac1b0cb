"""Rows that stay, though they look odd. The oddest get a question, and the others a note."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from equisum._reading.rosters import titles, totals, words
from equisum._reading.rosters.cells import SAMPLE, is_a_full_name
from equisum._reading.rosters.entries import Entry, Shape
from equisum._reading.rosters.signs import Signs, is_a_label

_LONGEST_STAND_IN = len("(unranked)")


def unclear_rows(
    noted: dict[int, str], signs: Signs, players: list[Entry], chosen: Sequence[int]
) -> Iterator[tuple[Entry, str]]:
    """The rows with one sign that are as likely something else, each with what that is."""
    for at in noted:
        entry = signs.entries[at]
        if signs.is_marked_as_a_title(at):
            yield entry, "a title"
        elif signs.shape.lacks_a_number(entry) and titles.reads_as_prose(entry.name):
            yield entry, "a remark"
    yield from ((each, "the title of a section") for each in _heads_of_sections(players, chosen))
    *above, last = players
    others = Shape(above or players, chosen)
    is_unlike_them = others.lacks_a_full_name(last) or others.lacks_cells(last)
    if (is_unlike_them or is_a_label(last.name)) and totals.holds_a_sum(last, above, others):
        yield last, "a row of totals"


def _heads_of_sections(players: list[Entry], chosen: Sequence[int]) -> list[Entry]:
    """Lone words such as 'Gold' and 'Silver', if each opens a run of full rows."""
    if not players[0].row.is_lone or len(players[0].row.cells) == 1:
        return []
    lone = [at for at, each in enumerate(players) if each.row.is_lone]
    each_opens_a_run = all(b > a + 1 for a, b in pairwise([*lone, len(players)]))
    if len(lone) < 2 or not each_opens_a_run:
        return []
    others = Shape([each for each in players if not each.row.is_lone], chosen)
    heads = [players[at] for at in lone]
    are_unlike_players = all(
        others.lacks_a_full_name(each) or words.is_one_of(words.SECTION_OR_NAME, each.name)
        for each in heads
    )
    return heads if are_unlike_players else []


def odd_rows(
    noted: dict[int, str], signs: Signs, players: list[Entry], may_lack_a_header: bool
) -> Iterator[tuple[Entry, str]]:
    """The players that a note should point at, each with the reason."""
    if may_lack_a_header and _is_one_word_above_full_names(players):
        yield players[0], "if it is a heading, add --header"
    for at, sign in noted.items():
        entry = signs.entries[at]
        # A blank cell beside filled ones is too common to tell of.
        if entry.row.is_lone or not signs.differs_as_a_late_entry(at):
            yield entry, sign
    for entry in (each for each in players if len(each.name) <= _LONGEST_STAND_IN):
        if words.is_one_of(words.NO_VALUE, entry.name):
            yield entry, "it may be an open place"


def _is_one_word_above_full_names(players: list[Entry]) -> bool:
    first, *others = (each.name for each in players[:SAMPLE])
    return len(others) > 1 and first.isalpha() and all(map(is_a_full_name, others))
