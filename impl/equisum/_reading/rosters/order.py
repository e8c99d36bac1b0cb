"""Asks for the ranking where a list's numbers or a column speak against the file's order."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from statistics import median

from equisum._reading.rosters import words
from equisum._reading.rosters.asking import Question, column_argument
from equisum._reading.rosters.body import Body
from equisum._reading.rosters.cells import columns_of
from equisum._reading.rosters.entries import Entry
from equisum._reading.rosters.values import loosely_all
from equisum._reading.text.errors import quoted

# Larger numbers are ids or phone numbers.
_LARGEST_RATING = 10**7
_LOWEST_ELO, _HIGHEST_ELO = 1000, 3000


def must_be_in_order(players: list[Entry], body: Body, chosen: Sequence[int]) -> None:
    """Raises `Question` if the file's order may not be the ranking."""
    if _are_misnumbered(players, body):
        raise _question("the list's numbers are not in order", chosen[0], body)
    rows = [each.row for each in players]
    columns = {
        at: loosely_all([row.cells[at] for row in rows])
        for at, each in enumerate(columns_of(rows))
        if at not in chosen and each.holds_figures and _may_rank(body.headings[at])
    }
    usable = {at: x for at, x in columns.items() if x and max(x) < _LARGEST_RATING}
    if (at := _unordered_column(usable, body.headings)) is not None:
        column = quoted(body.headings[at]) if body.headings[at] else f"column {at + 1}"
        raise _question(f"{column} may rank the players, and is not in order", at, body)


def _question(cause: str, at: int, body: Body) -> Question:
    column = column_argument(at, body.headings)
    answers = {
        f"{option} {column}": {"ranked_by": str(at + 1), "ranking_option": option}
        for option in ("--highest", "--lowest")
    }
    highest, lowest = answers
    advice = f"Add {highest} if the best has the highest, {lowest} if the lowest"
    return Question(0, f"{cause}. {advice}, or --in-order to keep the file's order", answers)


def _are_misnumbered(players: list[Entry], body: Body) -> bool:
    """A list may start again at 1 below a title, as one of reserves does."""
    numbered = [each for each in players if each.number is not None]
    titles = {row.line for row in body.rows} - {each.row.line for each in players}
    for above, entry in pairwise(numbered):
        if (entry.number or 0) < (above.number or 0):
            is_below_a_title = not titles.isdisjoint(range(above.row.line, entry.row.line))
            if not (entry.number == 1 and is_below_a_title):
                return True
    return False


def _may_rank(heading: str) -> bool:
    is_known = words.holds_one_of(f"{words.RATING}|{words.RANK}", heading)
    return is_known or not words.holds_one_of(f"{words.NO_RATING}|{words.DATE}", heading)


def _unordered_column(columns: dict[int, list[Decimal]], headings: Sequence[str]) -> int | None:
    """Some rating must fall, and some rank must rise. Without either, any one order will do."""
    ratings, ranks = (
        [at for at in columns if words.holds_one_of(kind, headings[at])]
        for kind in (words.RATING, words.RANK)
    )
    ratings = [at for at in ratings if at not in ranks]
    if ratings and not any(_falls(columns[at]) for at in ratings):
        return ratings[0]
    if ranks and not any(_rises(columns[at]) for at in ranks):
        return ranks[0]
    others = [at for at, values in columns.items() if _measures(headings[at], values)]
    if ratings or ranks or any(_is_in_some_order(columns[at]) for at in others):
        return None
    return next(iter(others), None)


def _measures(heading: str, values: list[Decimal]) -> bool:
    """By its heading, or by values that are places or ratings as in chess. No heading says no."""
    if not heading or words.holds_one_of(words.MEASURE, heading):
        return True
    return _are_places(sorted(values)) or _LOWEST_ELO <= median(values) <= _HIGHEST_ELO


def _are_places(values: list[Decimal]) -> bool:
    return len(values) > 2 and values == list(range(1, len(values) + 1))


def _is_in_some_order(values: list[Decimal]) -> bool:
    """Places that count down may put the best last."""
    return _rises(values) or (_falls(values) and not _are_places(values[::-1]))


def _rises(values: list[Decimal]) -> bool:
    return values == sorted(values)


def _falls(values: list[Decimal]) -> bool:
    return _rises(values[::-1])
