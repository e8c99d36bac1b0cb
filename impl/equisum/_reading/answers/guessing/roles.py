"""The one rule for a number that is no member.

Arithmetic confirms it: it counts the rows or the columns, or is a size, a sum, n or k. Or else it
stands in a title, a heading or a JSON value that cannot be a subset. Any other is refused by name.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, groupby, product
from typing import Any

from equisum._reading.answers.goal import Goal
from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.accounting import Aside, must_be_words, unexplained
from equisum._reading.answers.guessing.cells import Cell, numbers_in
from equisum._reading.answers.guessing.numerals import not_a_number
from equisum._reading.answers.guessing.rows import Row
from equisum._reading.answers.judging import Judgement, is_right
from equisum._reading.answers.reading import Reading
from equisum._reading.text.errors import Unreadable, quoted

Subsets = list[list[int]]

# Not the digits of 'T1', of 'U-12' or of a date.
_FREE_NUMBER = re.compile(
    r"(?<![\w#])(?<!\w[-./:])\d++(?:(?=\.0++(?![\w.]))|(?![-./:]\d))(?!st\b|nd\b|rd\b|th\b)"
)
_KNOWN_NUMBER = re.compile(
    rf"(?i)\b(?:{words.GROUP}|{words.TITLE}|{words.PLACE})\b[ .#]{{1,3}}\d++"
)
_TYPED_LIST = re.compile(r"\W*+\d++(?>(?:[ ,;+]++\d++)+)\W*+")
_MOST_DIGITS = 100
# At each end of a row: its number, its size and its sum.
MOST_FIGURES = 3
_PLACES = ["first", "second", "third", "third last", "second last", "last"]


def numbers_among(text: str) -> list[int]:
    """Those in some words that no word such as 'Team' or 'Round' explains."""
    found = _FREE_NUMBER.findall(_KNOWN_NUMBER.sub("", text))
    return [int(each[:_MOST_DIGITS]) for each in found]


def in_labels(column: Sequence[tuple[int, Cell]], may_be_names: bool = False) -> None:
    """A number among unmarked words must count the rows, or it may be a member with a remark.

    `column` has a cell of words for each row, with its line. With `may_be_names` they open their
    rows, and a number may end a name, as in 'Apollo 11' beside 'Gemini'.
    """
    found = [(line, str(cell), _FREE_NUMBER.findall(str(cell))) for line, cell in column if cell]
    firsts = sorted(int(numbers[0][:_MOST_DIGITS]) for _, _, numbers in found if numbers)
    count_the_rows = len(firsts) == len(found) > 1 and words.counts_up(firsts)
    are_names = may_be_names and len(firsts) < len(found)
    for line, text, numbers in (each for each in found if each[2]):
        ends_a_name = are_names and len(numbers) == 1 and text.endswith(f" {numbers[0]}")
        if len(numbers_among(text)) > count_the_rows and not ends_a_name:
            cause = f"{numbers[-1][:_MOST_DIGITS]} in {quoted(text)} may be a member or a label"
            advice = "Put a colon after each label, and start remarks with '# ', on their own lines"
            raise Unreadable(line, f"{cause}. {advice}")


def in_a_header(header: Row, judged: Judgement) -> None:
    """Bare numbers must count the columns. Above a right answer, 0 and a year are no members."""
    numbers = list(numbers_in(header.cells))
    count_the_columns = len(numbers) > 1 and words.counts_up(numbers)
    are_no_members = all(x == 0 or words.is_a_year(x, judged.n) for x in numbers)
    if numbers and not (count_the_columns or (are_no_members and not judged.faults)):
        raise Unreadable(header.line, f"{quoted(header.text)} may be a header or hold members")
    texts = (each for each in header.cells if isinstance(each, str))
    in_labels([(header.line, each) for each in texts if re.match(r"\W*+\d", each)])


def in_a_title(title: Aside, reading: Reading, judged: Judgement) -> None:
    """A title could be a subset if it has the form of one, or numbers as small as members."""
    (line, _, text), (n, sums, faults) = title, judged
    must_be_words(text, line)
    loose = [x for x in unexplained(text) if not words.is_a_year(x, n)]
    if words.ABOUT_A_SPLIT.search(text):
        loose = [x for x in loose if x not in (n, len(sums), sums[0], sum(sums))]
    are_rows_labelled = bool(reading.lines) and any(x is not None for x in reading.labels)
    has_their_form = are_rows_labelled or re.search(r"^\W*+\d|[\[{] ?\d", text)
    could_be_members = len(loose) > 1 or any(x <= max(n + 1, sums[0]) for x in loose)
    # A wrong answer stays wrong if it gets its own members a second time. But lone numbers may be
    # labels, which do repeat.
    are_repeats = all(any(x in each for each in reading.subsets) for x in loose)
    changes_nothing = faults and are_repeats and max(map(len, reading.subsets)) > 1
    if loose and (has_their_form or could_be_members) and not changes_nothing:
        if slip := re.fullmatch(r"(?:\S+ )?[\d ,;\t]*\d[ ,;\t]+(\d*[^\d\s,;(]+)", text[:200]):
            raise not_a_number(slip[1], line)
        cause = "Start a title with '# ', and write every subset in the same way"
        raise Unreadable(line, f"{quoted(text)} may be a title or a subset. {cause}")


def in_a_json_value(text: str, value: object, reading: Reading, judged: Judgement) -> None:
    """A list of whole numbers could be a subset, unless it has a figure for each or is all."""
    sizes = list(map(len, reading.subsets))
    for numbers in _lists_in(value):
        counts = words.counts_up(numbers) and len(numbers) in (len(sizes), judged.n)
        if not (counts or numbers in (sizes, list(judged.sums), [1, judged.n])):
            cause = "may hold a subset. Remove the key, or move its numbers to the other subsets"
            raise Unreadable(0, f"{quoted(text)} {cause}")


def _lists_in(value: Any) -> Iterator[list[Any]]:
    """At any depth, and also those that are typed as text."""
    if isinstance(value, str) and _TYPED_LIST.fullmatch(value):
        yield numbers_among(value)
    inner = value.values() if isinstance(value, dict) else value if type(value) is list else ()
    for each in inner:
        yield from _lists_in(each)
    if type(value) is list:
        yield from filter(None, [[x for x in value if type(x) is int or str(x).isdecimal()]])


def at_the_ends(reading: Reading, goal: Goal, layout: str, in_labels_too: Subsets) -> None:
    """For a wrong answer. No other role for the rows' first or last numbers may make it right.

    `in_labels_too` has, for each subset, the numbers that were taken for part of its label.
    """
    line = reading.lines[0] if reading.lines else 0
    for subsets, cause in _other_roles(reading, in_labels_too):
        if all(subsets) and is_right(Reading(subsets), goal):
            raise Unreadable(line, f"the file is right if {cause}, or add --layout {layout} if not")


def _other_roles(reading: Reading, labels: Subsets) -> Iterator[tuple[Subsets, str]]:
    rows = reading.subsets
    if any(labels) and len(labels) == len(rows):
        number = next(filter(None, labels))[0]
        joined = [[*label, *row] for label, row in zip(labels, rows, strict=True)]
        yield joined, f"the {number} in a label is a member. Take the words beside it away if so"
    yield from _without_ends(rows)
    if 1 < len(set(reading.lines)) < len(reading.lines) == len(rows):
        by_line = groupby(zip(reading.lines, rows, strict=True), lambda each: each[0])
        lines = [[subset for _, subset in each] for _, each in by_line]
        yield from _without_ends([list(chain.from_iterable(each)) for each in lines])
        yield from _without_working(lines)


def _without_ends(rows: Subsets) -> Iterator[tuple[Subsets, str]]:
    shortest = min(map(len, rows))
    for first, last in product(range(MOST_FIGURES + 1), repeat=2):
        # Any order of 1..n is one subset.
        if 0 < first + last < shortest and len(rows) > 1:
            yield from _without_figures(rows, first, last)


def _without_figures(rows: Subsets, first: int, last: int) -> Iterator[tuple[Subsets, str]]:
    """If arithmetic confirms, in every row, that many numbers at its start and at its end."""
    n = sum(map(len, rows)) - (first + last) * len(rows)
    figures: dict[str, Callable[[int, list[int]], int]] = {
        "its sum": lambda _, members: sum(members),
        "its size": lambda _, members: len(members),
        "its number": lambda j, _: j + 1,
        "its index": lambda j, _: j,
        "n": lambda *_: n,
        "k": lambda *_: len(rows),
    }

    def role_of(end: int) -> str | None:
        for role, figure in figures.items():
            members = (row[first : len(row) - last] for row in rows)
            if all(rows[j][end] == figure(j, each) for j, each in enumerate(members)):
                return f"the {_PLACES[end]} number of a subset is {role}"
        return None

    ends = [*range(first), *range(-last, 0)]
    roles = [f"{role}, as {quoted(rows[0][end])}" for end in ends if (role := role_of(end))]
    if len(roles) == len(ends):
        rest = [row[first : len(row) - last] for row in rows]
        yield rest, f"{', and '.join(roles)}. Take those numbers out if so"


def _without_working(lines: list[Subsets]) -> Iterator[tuple[Subsets, str]]:
    """In '1+2+4 = 3+4 = 7' only the longest sum is a subset."""
    if all(len(set(map(sum, each))) == 1 for each in lines):
        working = next(each[1] for each in lines if each[1:])
        longest = [max(each, key=len) for each in lines]
        yield longest, f"{quoted(working)} only works out a sum. Take such steps out if so"
