"""Rows that stay, though they look odd. The oddest get a question, and the others a note."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from equisum._rosters import non_players, titles, totals, words
from equisum._rosters.cells import SAMPLE, is_a_full_name
from equisum._rosters.entries import Entry, Shape


def unclear_rows(players: list[Entry], chosen: Sequence[int]) -> Iterator[tuple[Entry, str]]:
    """The rows that are as likely something else, each with what that is."""
    shape = Shape(players, chosen)
    for entry in players:
        if _is_marked_as_a_title(entry, shape):
            yield entry, "a title"
        elif shape.lacks_a_number(entry) and titles.reads_as_prose(entry.name):
            yield entry, "a remark"
    if _may_head_sections(players, chosen):
        yield players[0], "the title of a section"
    if _ends_in_a_sum(players, chosen):
        others, last = Shape(players[:-1], chosen), players[-1]
        is_unlike_them = others.lacks_a_full_name(last) or others.lacks_cells(last)
        if is_unlike_them or non_players.is_a_label(last.name):
            yield last, "a row of totals"


def _is_marked_as_a_title(entry: Entry, shape: Shape) -> bool:
    has_colon = entry.name.endswith(":") and not shape.has_scores_after_colons
    is_ruled = entry.name.startswith(("--", "==")) and non_players.is_framed(entry.name)
    return (has_colon or is_ruled) and entry.row.is_lone and not entry.is_an_item


def _may_head_sections(players: list[Entry], chosen: Sequence[int]) -> bool:
    """Whether lone words such as 'Gold' and 'Silver' each open a run of full rows."""
    lone = [at for at, each in enumerate(players) if each.row.is_lone]
    each_opens_a_run = all(b > a + 1 for a, b in pairwise([*lone, len(players)]))
    if len(lone) < 2 or lone[0] > 0 or not each_opens_a_run:
        return False
    others = Shape([each for each in players if not each.row.is_lone], chosen)
    return all(
        others.lacks_a_full_name(players[at])
        or words.is_one_of(words.SECTION_OR_NAME, players[at].name)
        for at in lone
    )


def _ends_in_a_sum(players: list[Entry], chosen: Sequence[int]) -> bool:
    *above, last = players
    return bool(above) and totals.holds_a_sum(last, above, Shape(above, chosen))


def odd_rows(
    players: list[Entry], chosen: Sequence[int], may_lack_a_header: bool
) -> Iterator[tuple[Entry, str]]:
    """The players that a note should point at, each with the reason."""
    shape = Shape(players, chosen)
    if may_lack_a_header and _is_one_word_above_full_names(players):
        yield players[0], "if it is a heading, add --header"
    labels = [each for each in players if non_players.is_a_label(each.name)]
    if 2 * len(labels) <= len(players):
        yield from ((each, "it reads like a label") for each in labels)
    for entry in players:
        if shape.lacks_a_number(entry):
            yield entry, "it has no number or bullet"
        elif entry.row.is_lone and shape.lacks_cells(entry):
            yield entry, "its other cells are blank"
        elif words.is_one_of(words.NO_VALUE, entry.name):
            yield entry, "it may be an open place"
    if _ends_in_a_sum(players, chosen):
        yield players[-1], "it holds the sum of the values above it"


def _is_one_word_above_full_names(players: list[Entry]) -> bool:
    first, *others = (each.name for each in players[:SAMPLE])
    return len(others) > 1 and first.isalpha() and all(map(is_a_full_name, others))
