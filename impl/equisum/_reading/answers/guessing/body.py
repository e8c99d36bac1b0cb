"""Which rows hold the subsets: those in the style that has the most numbers, and all between."""

from collections import Counter
from itertools import groupby

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.accounting import unexplained
from equisum._reading.answers.guessing.cells import filled, numbers_in
from equisum._reading.answers.guessing.rows import Row


def span_of_body(rows: list[Row]) -> tuple[int, int] | None:
    """None if no row has a number. A row like its neighbour widens it, to be judged or refused."""
    weights: Counter[str] = Counter()
    for row in (each for each in reversed(rows) if each.has_numbers):
        weights[_style(row)] += sum(1 for _ in numbers_in(row.cells))
    if not weights.total():
        return None
    style = weights.most_common(1)[0][0]
    numeric = ((at, row) for at, row in enumerate(rows) if row.has_numbers)
    places = [at for at, row in numeric if not row.has_words or _style(row) == style]
    starts_with_a_title = len(places) > 1 and _is_dated(rows[places[0]], rows[places[1]])
    start, stop = places[1] if starts_with_a_title else places[0], places[-1] + 1
    while start and rows[start - 1].has_numbers and _are_alike(rows[start - 1], rows[start]):
        start -= 1
    while stop < len(rows) and _continues(rows[stop], rows[stop - 1]):
        stop += 1
    return start, stop


def _style(row: Row) -> str:
    """Where the words stand among the numbers, as in 'wn' for 'Team A 1 4'."""
    kinds = ("w" if isinstance(cell, str) else "n" for cell in filled(row.after_its_label))
    return ":" * row.labelled + "".join(kind for kind, _ in groupby(kinds))


def _is_dated(row: Row, following: Row) -> bool:
    """'Draft 2026' has the style of 'T1 3 4 7', but is no subset."""
    label, *others = filled(row.cells)
    is_its_own = isinstance(label, str) and label != following.cells[0]
    return is_its_own and len(others) == 1 and words.is_one_of(words.TITLE, str(label))


def _continues(row: Row, before: Row) -> bool:
    if not row.has_numbers:
        is_in_the_table = row.delimiter == before.delimiter != " "
        is_as_wide = is_in_the_table and len(row.cells) == len(before.cells)
        return (is_as_wide and any(unexplained(row.text))) or is_an_empty_subset(row, before)
    is_prose = row.delimiter == " " and sum(isinstance(cell, str) for cell in row.cells) > 1
    return not is_prose or words.stem(row.text) == words.stem(before.text)


def _are_alike(row: Row, other: Row) -> bool:
    a, b = row.cells[0], other.cells[0]
    if not (isinstance(a, str) and isinstance(b, str)) or row.labelled != other.labelled:
        return type(a) is type(b) is int and len(row.cells) == len(other.cells) > 3
    return words.stem(a).split()[:1] == words.stem(b).split()[:1] or max(len(a), len(b)) <= 2


def is_an_empty_subset(row: Row, neighbour: Row) -> bool:
    """Whether it holds only a label, of the kind that the subset beside it has."""
    label, other = row.cells[0], neighbour.cells[0]
    if filled(row.cells[1:]) or row.labelled != neighbour.labelled:
        return False
    if not (isinstance(label, str) and isinstance(other, str)):
        return row.labelled and isinstance(label, int)
    is_next = row.line == neighbour.line + 1 and len(label.split()) == len(other.split())
    return is_next or _are_alike(row, neighbour)
