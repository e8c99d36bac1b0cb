"""The rows below the header that cannot hold a player."""

import re
from collections.abc import Iterator

from equisum._reading.rosters import labels, totals, words
from equisum._reading.rosters.body import Lineup
from equisum._reading.rosters.cells import is_a_full_name
from equisum._reading.rosters.entries import Entry

NAMELESS, UNDERLINED = "a row with no name", "an underlined title"

_MARKS = re.compile(r"[-–—_=*~.?…+#\s]++")
_RULE = re.compile(r"([-–—_=~])\1{2,}")
# A price, a count in brackets, or a web address.
_OPENING_OF_NO_NAME = re.compile(r"[$£€¥] ?\d|[(\[]\d++ [a-z]|https?://|www\.")
# The arithmetic is done for this many labels, from the end.
_MOST_SUMMED = 100


def left_out(lineup: Lineup) -> dict[int, str]:
    """Their places, each with what the row is taken for."""
    roles = dict.fromkeys(_repeated_headers(lineup), "a repeated header")
    roles |= dict(_labels(lineup))
    for at, entry in enumerate(lineup.entries):
        if role := NAMELESS if _lacks_a_name(entry) else _role_by_place(at, lineup):
            roles.setdefault(at, role)
    return roles


def _lacks_a_name(entry: Entry) -> bool:
    """Whether its name is blank, or is mere marks, as in a rule or an open place."""
    if not entry.name:
        return True
    if not _MARKS.fullmatch(entry.name):
        return False
    has_data = any(not _MARKS.fullmatch(cell) for cell in entry.row.cells[1:] if cell)
    is_numbered = entry.is_an_item or entry.row.cells[0].isdecimal()
    return not has_data and (is_numbered or len(entry.name) > 1)


def _repeated_headers(lineup: Lineup) -> Iterator[int]:
    header = [heading.casefold() for heading in lineup.body.headings]
    for at, row in enumerate(lineup.body.rows if any(header) else ()):
        if row.cells[0].casefold() == header[0] and list(map(str.casefold, row.cells)) == header:
            yield at


def _role_by_place(at: int, lineup: Lineup) -> str | None:
    entry = lineup.entries[at]
    if entry.is_an_item:
        return None
    if _OPENING_OF_NO_NAME.match(entry.name) and lineup.stands_apart(at):
        return "a remark"
    if at + 1 < len(lineup.entries) and _heads_another_list(at, lineup):
        return "a title"
    opens_a_block = at == 0 or at in lineup.after_gaps
    return UNDERLINED if opens_a_block and _is_underlined(at, lineup) else None


def _is_underlined(at: int, lineup: Lineup) -> bool:
    """A rule at the end of the file closes the list, and underlines nothing."""
    title, *below = lineup.entries[at : at + 3]
    if len(below) < 2 or not (title.row.is_lone and below[0].row.is_lone):
        return False
    return below[0].row.line == title.row.line + 1 and bool(_RULE.fullmatch(below[0].name))


def _heads_another_list(at: int, lineup: Lineup) -> bool:
    """As 'Backups' does, above a second item 1."""
    entry = lineup.entries[at]
    if at == 0 or lineup.entries[at + 1].number != 1 or is_a_full_name(entry.name):
        return False
    return at in lineup.after_gaps or lineup.shape.lacks_a_full_name(entry)


def _labels(lineup: Lineup) -> Iterator[tuple[int, str]]:
    places = [] if lineup.are_most_labels else sorted(lineup.labelled)
    summed = set(places[-_MOST_SUMMED:])
    for at in (each for each in places if not lineup.entries[each].is_an_item):
        if at in summed and _is_a_total(at, lineup):
            yield at, "a row of totals"
        elif _is_a_bare_label(lineup.entries[at], lineup):
            yield at, "a label"


def _is_a_bare_label(entry: Entry, lineup: Lineup) -> bool:
    """Sum is a name too, and 'Team B' may be an entrant."""
    if not entry.row.is_lone or labels.is_wholly(words.TOTAL_OR_NAME, entry.name):
        return False
    if labels.is_wholly(words.TEAM, entry.name):
        opens_the_list = labels.is_wholly("team (?:1|a|i|one)", lineup.entries[0].name)
        return opens_the_list or entry.name.endswith(":")
    return labels.is_a_label(entry.name)


def _is_a_total(at: int, lineup: Lineup) -> bool:
    """Whether it is labelled so, and the arithmetic confirms it."""
    entry, shape = lineup.entries[at], lineup.shape
    groups = lineup.players_above(at), lineup.section_above(at)
    if labels.is_wholly(words.TOTAL, entry.name):
        # A sheet's total may be stale, or may leave out some rows.
        figures = (x for each in groups for x in totals.figures_of(entry, each, shape))
        return any(x.is_a_summary() or x.own > max(x.above) for x in figures)
    if labels.is_wholly(words.TOTAL_OR_NAME, entry.name):
        is_unlike_a_name = shape.lacks_a_full_name(entry) or entry.name.lower() == "sum"
        return is_unlike_a_name and totals.holds_only_summaries(entry, groups[0], shape)
    if not labels.has_a_word_of_totals(entry.name):
        return False
    stated = re.findall(r"\d++", entry.name)
    states_the_count = entry.row.is_lone and stated == [str(len(groups[0]))]
    return states_the_count or any(totals.holds_only_summaries(entry, x, shape) for x in groups)
