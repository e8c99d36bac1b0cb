"""The rows that may hold a player, and may hold something else. Each gets a question."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from equisum._reading.rosters import labels, looks, totals, words
from equisum._reading.rosters.body import Lineup
from equisum._reading.rosters.cells import SAMPLE, has_letters, is_a_full_name, kind_of
from equisum._reading.rosters.entries import Entry, Shape
from equisum._reading.rosters.left_out import NAMELESS, UNDERLINED
from equisum._reading.rosters.titles import FEW_TITLES

# This spares nearly all names a closer look.
_PLAIN = re.compile(r"[^\W\d]\w*+(?: [^\W\d]\w*+)?(?: \w++)?")
_LONGEST_STAND_IN, _LAST_ROWS = len("(unranked)"), 3


def doubts(lineup: Lineup, gone: dict[int, str], may_lack_a_header: bool) -> dict[int, str]:
    """The places of those that are not `gone`, each with what else it may be."""
    kept = [at for at in range(len(lineup.entries)) if at not in gone]
    found = dict.fromkeys(_odd_anywhere(lineup, kept), "a remark")
    if not lineup.body.grid.is_json:
        found |= dict.fromkeys(_odd_at_an_edge(lineup, kept, gone), "a remark")
        above = [] if lineup.body.header_line else _titles(lineup, kept, found, gone)
        found |= dict.fromkeys(above, "a title")
    found |= {at: "a remark" for at in lineup.after_gaps if _is_a_footer(at, lineup)}
    if may_lack_a_header and _is_one_word_above_full_names(lineup.entries[:SAMPLE]):
        found[0] = "a heading"
    found |= dict.fromkeys(_heads_of_sections(lineup, kept), "the title of a section")
    found |= dict.fromkeys(_open_places(lineup, kept), "an open place")
    found |= {at: "a label" for at in lineup.labelled if _may_be_a_label(at, lineup)}
    found |= {at: "a row of totals" for at in kept[-_LAST_ROWS:] if _may_be_a_total(at, lineup)}
    return {at: role for at, role in found.items() if at not in gone}


def may_hide_a_name(entry: Entry, shape: Shape) -> bool:
    """Whether a row with no name holds words that could be one, and that no player's row has."""
    cells = ((entry.row.cells[at], shape.columns[at].cells) for at in shape.others)
    return any(
        has_letters(cell) and not (cell in usual or labels.is_a_label(cell) or looks.is_prose(cell))
        for cell, usual in cells
    )


def _is_judged_by_looks(entry: Entry) -> bool:
    """A list's number or a row of cells shows a player, however odd the name."""
    return entry.number is None and entry.row.is_lone


def _is_a_footer(at: int, lineup: Lineup) -> bool:
    """As 'Exported,2026-03-01' may be, with something else where the players have a number."""
    cells, columns = lineup.entries[at].row.cells, lineup.shape.columns
    numeric = (each for each in lineup.shape.others if columns[each].kind == "number")
    return any(kind_of(cells[each]) in ("text", "code") for each in numeric)


def _rare(among: Sequence[looks.Look], lineup: Lineup, kept: list[int]) -> list[looks.Look]:
    """What most names share is no sign."""
    names = [lineup.entries[at].name for at in kept[:SAMPLE]]
    return [look for look in among if 2 * sum(map(look, names)) <= len(names)]


def _odd_anywhere(lineup: Lineup, kept: list[int]) -> Iterator[int]:
    rare = _rare(looks.ANYWHERE, lineup, kept)
    for at in (each for each in kept if not _PLAIN.fullmatch(lineup.entries[each].name)):
        entry = lineup.entries[at]
        is_bare = _is_judged_by_looks(entry) and not entry.is_an_item
        if is_bare and any(look(entry.name) for look in rare):
            yield at


def _odd_at_an_edge(lineup: Lineup, kept: list[int], gone: dict[int, str]) -> list[int]:
    """The runs of odd lines that start at an edge, where they have a look that no other has."""
    entries, rare = lineup.entries, _rare(looks.AT_AN_EDGE, lineup, kept)

    def is_odd(at: int) -> bool:
        return _is_judged_by_looks(entries[at]) and any(look(entries[at].name) for look in rare)

    in_runs: set[int] = set()
    for start, step in _edges(lineup, kept, gone):
        if kept[start] not in in_runs:
            places = range(start, len(kept) if step > 0 else -1, step)
            in_runs.update(takewhile(is_odd, map(kept.__getitem__, places)))
    others = [entries[at].name for at in kept if at not in in_runs]
    seen = (look for look in rare if any(look(entries[at].name) for at in in_runs))
    their_own = [look for look in seen if not any(map(look, others))]
    return [at for at in in_runs if any(look(entries[at].name) for look in their_own)]


def _edges(lineup: Lineup, kept: list[int], gone: dict[int, str]) -> Iterator[tuple[int, int]]:
    """Each is a place in `kept`, and the direction in which a run goes on from there."""
    if not lineup.body.header_line:
        yield from ((0, 1), (len(kept) - 1, -1))
    for place, at in enumerate(kept):
        if lineup.stands_apart(at) or gone.get(at - 1) == NAMELESS:
            yield place, 1
        closes_the_top = at < FEW_TITLES and at + 1 in lineup.after_gaps
        if closes_the_top or gone.get(at + 1) == NAMELESS:
            yield place, -1


def _titles(
    lineup: Lineup, kept: list[int], odd: dict[int, str], gone: dict[int, str]
) -> list[int]:
    """A title near the top, and all that stands above it."""
    places = range(min(FEW_TITLES + 1, len(lineup.entries) - 1))
    top = list(takewhile(lambda at: _is_judged_by_looks(lineup.entries[at]), places))
    for at in top:
        is_set_off = at + 1 in lineup.after_gaps or looks.introduces_a_list(lineup.entries[at].name)
        if gone.get(at) == UNDERLINED or (at in odd and is_set_off):
            return [each for each in kept[: at + 1] if each <= at]
    return [at for at in top[:1] if at in odd]


def _is_one_word_above_full_names(entries: list[Entry]) -> bool:
    first, *others = entries
    if first.is_an_item or not (first.row.is_lone and first.name.isalpha()):
        return False
    return len(others) > 1 and all(is_a_full_name(each.name) for each in others)


def _heads_of_sections(lineup: Lineup, kept: list[int]) -> list[int]:
    """Lone words in a table, such as 'Gold' and 'Silver', if each opens a run of full rows."""
    players = [lineup.entries[at] for at in kept]
    if not (lineup.body.is_a_table and players[0].row.is_lone):
        return []
    lone = [place for place, each in enumerate(players) if each.row.is_lone]
    each_opens_a_run = all(b > a + 1 for a, b in pairwise([*lone, len(players)]))
    if len(lone) < 2 or not each_opens_a_run:
        return []
    others = Shape([each for each in players if not each.row.is_lone], lineup.chosen)
    are_unlike_players = all(
        others.lacks_a_full_name(each) or words.is_one_of(words.SECTION_OR_NAME, each.name)
        for each in map(players.__getitem__, lone)
    )
    return [kept[place] for place in lone] if are_unlike_players else []


def _open_places(lineup: Lineup, kept: list[int]) -> Iterator[int]:
    """Such as 'TBD'."""
    short = (at for at in kept if len(lineup.entries[at].name) <= _LONGEST_STAND_IN)
    return (at for at in short if words.is_one_of(words.NO_VALUE, lineup.entries[at].name))


def _may_be_a_label(at: int, lineup: Lineup) -> bool:
    """For a name with a word of labels. Sum is a name among others like it."""
    entry = lineup.entries[at]
    if labels.is_wholly(words.TOTAL_OR_NAME, entry.name):
        return not entry.is_an_item and _players_around(at, lineup).lacks_a_full_name(entry)
    return labels.is_a_label(entry.name) or not entry.is_an_item


def _may_be_a_total(at: int, lineup: Lineup) -> bool:
    """A sum or a mean, under a word that we do not know. A late player may meet one by chance."""
    entry = lineup.entries[at]
    if entry.row.is_lone or at == 0:
        return False
    figures = list(totals.figures_of(entry, lineup.players_above(at), lineup.shape))
    if any(each.is_the_sum() for each in figures):
        return True
    if _players_around(at, lineup).lacks_a_full_name(entry):
        return any(each.is_an_inner_mean() for each in figures)
    is_a_late_player = lineup.shape.lacks_cells(entry) and is_a_full_name(entry.name)
    return not is_a_late_player and any(each.is_an_unlikely_mean() for each in figures)


def _players_around(at: int, lineup: Lineup) -> Shape:
    above = lineup.players_above(min(at, SAMPLE))
    return Shape(above, lineup.chosen) if above[1:] else lineup.shape
