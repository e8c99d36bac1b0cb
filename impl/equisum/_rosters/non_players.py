"""The rows below the header that are certain to hold no player. No other row is dropped."""

import re
from collections.abc import Iterator, Sequence

from equisum._rosters import titles, totals, words
from equisum._rosters.cells import has_letters
from equisum._rosters.entries import Entry, Shape

_MARKS = re.compile(r"[-–—_=*~.?…+#\s]++")
_FRAMED = re.compile(r"([-–—=*#~])\1.*\1|\[.*\]")
_ANY_LABEL = "|".join([words.TOTAL, words.TOTAL_OR_NAME, words.SECTION, words.TIER, words.TEAM])
# What may follow a label: 'Total: 12', or 'Reserves (2)'.
_TAIL = re.compile(r":[\s\d.,]*+$|\(\d++\):?$")
# A long run of labels is not worth a sum for each.
_MOST_SUMMED = 100


def lacks_a_name(entry: Entry) -> bool:
    """Whether its name is blank, or is mere marks, as in a rule or an open place."""
    if not entry.name:
        return True
    if not _MARKS.fullmatch(entry.name):
        return False
    has_data = any(not _MARKS.fullmatch(cell) for cell in entry.row.cells[1:] if cell)
    is_numbered = entry.is_an_item or entry.row.cells[0].isdecimal()
    return not has_data and (is_numbered or len(entry.name) > 1)


def label_of(name: str) -> str:
    """The name without a colon or a count after it."""
    return _TAIL.sub("", name)


def is_a_label(name: str) -> bool:
    """Whether the name is wholly a known label, such as 'Total', 'Tier 2' or 'Reserves:'."""
    return words.is_one_of(_ANY_LABEL, label_of(name)) or titles.is_a_remark(name)


def is_framed(name: str) -> bool:
    """Whether it is written as '-- B --' or '[B]' is."""
    return _FRAMED.fullmatch(name) is not None


def non_players(
    entries: list[Entry], labelled: set[int], shape: Shape, headings: Sequence[str]
) -> Iterator[tuple[int, str]]:
    """The places of those entries, each with what it is taken for."""
    header = [heading.casefold() for heading in headings]
    may_be_the_entrants = 2 * len(labelled) > len(entries)
    summed = set(sorted(labelled)[-_MOST_SUMMED:])
    for at, entry in enumerate(entries):
        if any(header) and [cell.casefold() for cell in entry.row.cells] == header:
            yield at, "a repeated header"
        elif lacks_a_name(entry):
            yield at, "a row with no name"
        elif at in labelled and not may_be_the_entrants:
            if _is_a_section_label(entry, shape, entries[0]):
                yield at, "a title"
            elif _is_a_total(entry, shape) or (
                at in summed and _sums_up(entries, at, labelled, shape)
            ):
                yield at, "a row of totals"


def _is_unlike_the_players(entry: Entry, shape: Shape) -> bool:
    """This counts against a known label alone: a player may lack any of these things."""
    if entry.is_an_item:
        return False
    return (
        label_of(entry.name) != entry.name
        or is_framed(entry.name)
        or shape.lacks_cells(entry)
        or shape.lacks_a_number(entry)
        or (entry.row.is_lone and shape.lacks_a_full_name(entry))
    )


def _is_a_section_label(entry: Entry, shape: Shape, first: Entry) -> bool:
    label = label_of(entry.name)
    if titles.is_a_remark(entry.name):
        return not entry.is_an_item
    if words.is_one_of(words.TEAM, label):
        # Among teams, 'Team 2' is an entrant. It is a label if the list opens with its like.
        opens_so = words.is_one_of(words.TEAM, label_of(first.name)) and first is not entry
        is_next = words.is_one_of("team (?:1|a|i|one)", label) and first is entry
        return entry.row.is_lone and not entry.is_an_item and (opens_so or is_next)
    if words.is_one_of(words.TIER, label) and entry.row.is_lone:
        return not entry.is_an_item
    is_known = words.is_one_of(f"{words.SECTION}|{words.TIER}", label)
    return is_known and _is_unlike_the_players(entry, shape)


def _is_a_total(entry: Entry, shape: Shape) -> bool:
    is_known = words.is_one_of(words.TOTAL, label_of(entry.name))
    return is_known and _is_unlike_the_players(entry, shape)


def _sums_up(entries: list[Entry], at: int, labelled: set[int], shape: Shape) -> bool:
    """Whether a label of totals has the figures of all rows above, or of those of its section."""
    entry, start = entries[at], max((each for each in labelled if each < at), default=-1) + 1
    players = [each for place, each in enumerate(entries[:at]) if place not in labelled]
    if words.is_one_of(words.TOTAL, entry.name):
        sections = (players, entries[start:at])
        return any(totals.holds_a_summary(entry, above, shape) for above in sections)
    # People are called Suma, too.
    is_last = entry is entries[-1] and words.is_one_of(words.TOTAL_OR_NAME, entry.name)
    is_unlike_a_name = shape.lacks_a_full_name(entry) or entry.name.lower() == "sum"
    return is_last and is_unlike_a_name and totals.holds_a_sum(entry, players, shape)


def may_hide_a_name(entry: Entry, shape: Shape) -> bool:
    """Whether a row with no name holds words that are no label, and that no player's row has."""
    return any(
        has_letters(cell) and not is_a_label(cell) and cell not in shape.columns[at].cells
        for at in shape.others
        if (cell := entry.row.cells[at])
    )
