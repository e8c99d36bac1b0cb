"""Warns when the file's order is the ranking, though a column of ratings says otherwise."""

from collections.abc import Iterator, Sequence

from equisum._reading.rosters import words
from equisum._reading.rosters.asking import column_argument
from equisum._reading.rosters.cells import RosterRow, columns_of
from equisum._reading.rosters.entries import Entry
from equisum._reading.rosters.values import loosely_all
from equisum._reading.text.errors import quoted

# Larger numbers are ids or phone numbers.
_LARGEST_RATING = 10**7


def order_notes(
    rows: list[RosterRow], headings: Sequence[str], chosen: Sequence[int]
) -> Iterator[str]:
    """A note for each column that may rank the players, if the rows follow none of them."""
    numeric = [at for at, each in enumerate(columns_of(rows)) if each.kind == "number"]
    ratings = [at for at in numeric if words.holds_one_of(words.RATING, headings[at])]
    candidates = [
        at
        for at in ratings or numeric
        if at not in chosen and not words.holds_one_of(words.NO_RATING, headings[at])
    ]
    unordered = [at for at in candidates if _is_out_of_order(rows, at, at in ratings)]
    if ratings and unordered != candidates:
        return
    for at in unordered:
        column = quoted(headings[at]) if headings[at] else f"column {at + 1}"
        argument = column_argument(at, headings)
        yield (
            f"the file's order was used, though {column} is not in order."
            f" To rank by it, add --highest {argument} or --lowest {argument}"
        )


def counts_down(players: list[Entry]) -> bool:
    """Whether the numbers of a list fall to 1, which contradicts the file's order."""
    numbers = [each.number for each in players if each.number is not None]
    return len(set(numbers)) > 1 and numbers[-1] == 1 and numbers == sorted(numbers, reverse=True)


def _is_out_of_order(rows: list[RosterRow], at: int, is_a_rating: bool) -> bool:
    """A rating must fall. Another column may rise too, as a rank does, but not count down."""
    values = loosely_all([row.cells[at] for row in rows])
    rising = sorted(values)
    if not is_a_rating and len(values) > 2 and values == list(range(len(values), 0, -1)):
        return True
    if not values or rising[-1] >= _LARGEST_RATING or values == rising[::-1]:
        return False
    return is_a_rating or values != rising
