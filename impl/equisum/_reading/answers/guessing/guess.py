"""Reads a file of any form, in the layout that its shape shows, and says what it passed over."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from equisum._reading.answers.goal import Goal
from equisum._reading.answers.guessing import (
    accounting,
    ambiguities,
    json_form,
    labelling,
    notation,
    roles,
    shape,
    words,
)
from equisum._reading.answers.guessing.accounting import Aside
from equisum._reading.answers.guessing.cells import filled, numbers_in
from equisum._reading.answers.guessing.layouts import Layout
from equisum._reading.answers.guessing.numerals import not_a_number, with_plain_numbers
from equisum._reading.answers.guessing.outline import Outline, outline_of
from equisum._reading.answers.guessing.rows import rows_of
from equisum._reading.answers.guessing.table import Table, table_of
from equisum._reading.answers.judging import Judgement, judge
from equisum._reading.answers.reading import Reading
from equisum._reading.text.errors import Unreadable, quoted
from equisum._reading.text.sheet_details import ERROR
from equisum._support.errors import bad_input, is_refusal
from equisum._support.progress import report

_USUAL_LABEL = re.compile(
    rf"(?:(?i:{words.GROUP}|{words.PLACE}|{words.SUM})|[A-Z]|[a-z](?=_?\d))?"
    r"[ _]?(?P<number>(?<=\D)\d{1,9})?"
)


class Guess(NamedTuple):
    """`asides` are all that the output must quote."""

    reading: Reading
    goal: Goal
    judged: Judgement
    layout: str
    asides: list[Aside]


def guess_from(text: str, flags: Goal, given: Layout | None) -> Guess:
    """Raises `ValueError` if the file cannot be read, or can be read in two ways."""
    guess = _as_written(text, flags, given)
    asides = guess.asides if guess.judged.faults else []
    odd = [each.text for each in asides if _may_hold_a_remark(each)]
    # 'Wrong' may not rest on taking a remark for a label.
    for remark, bare in chain.from_iterable(labelling.without_each_remark(text, x) for x in odd):
        if _is_right(bare, flags, given):
            cause = "may be a remark or a label, and the file is right without it. Remove it"
            raise bad_input(f"{quoted(remark)} {cause}")
    return guess


def _may_hold_a_remark(aside: Aside) -> bool:
    has_numbers = aside.role == "title" and any(accounting.unexplained(aside.text))
    return has_numbers or aside.role in ("labels", "last column")


def _is_right(text: str, flags: Goal, given: Layout | None) -> bool:
    """With no column passed over, as one is that has lost its heading."""
    try:
        guess = _as_written(text, flags, given)
    except ValueError as error:
        if is_refusal(error):
            return False
        raise
    return not (guess.judged.faults or any(x.role.startswith("column") for x in guess.asides))


def _as_written(text: str, flags: Goal, given: Layout | None) -> Guess:
    text, remarks = notation.without_remarks(text)
    if found := json_form.parsed(text):
        (outline, own), text = json_form.outline_of_json(found[0]), json_form.as_text(found[0])
    else:
        written = with_plain_numbers(text)
        text = notation.in_plain_notation(written)
        if text != written:
            accounting.must_keep_every_number(written, text)
        outline, own = outline_of(rows_of(text)), Goal()
    guess = guess_within(outline, text, flags.or_else(own), given)
    marked = [Aside(line, "remark", each) for line, each in remarks] + (found[1] if found else [])
    return guess._replace(asides=marked + guess.asides)


def as_shown(text: str) -> tuple[Reading, list[Aside]] | None:
    """The reading of typed lines, unjudged, and its labels' note. None unless each is a subset."""
    with suppress(ValueError):
        outline = outline_of(rows_of(notation.in_plain_notation(text)))
        table = table_of(outline)
        is_plain = not (outline.header or outline.asides or outline.stated or table.asides)
        if is_plain and shape.shown_layout(table) == Layout("lines"):
            return Layout("lines").read(table), _unusual(list(_labels(outline, table)))
    return None


def guess_within(outline: Outline, text: str, goal: Goal, given: Layout | None) -> Guess:
    """Read the outline in one layout, and make sure that this accounts for all of `text`."""
    report("judging")
    if not any(True for row in outline.body for _ in numbers_in(row.cells)):
        raise _no_subset(text)
    table = table_of(outline)
    layout = given or shape.shown_layout(table)
    reading, figures = _read(layout, table, outline, text, goal)
    judged = judge(reading, goal)
    if judged.faults and not given:
        shown = layout
        layout = ambiguities.better_layout(table, shown, reading, goal, outline.stated)
        if layout != shown:
            reading, figures = _read(layout, table, outline, text, goal)
            judged = judge(reading, goal)
    guess = Guess(reading, goal, judged, str(layout), [*outline.asides, *table.asides])
    labels = list(_labels(outline, table))
    _must_lose_nothing(guess, figures, labels, text)
    for written, value in outline.other_values:
        roles.in_a_json_value(written, value, reading, judged)
    if outline.header:
        roles.in_a_header(outline.header, judged)
    if judged.faults and not given:
        unmarked = ("" if x.row.labelled else str(x.label or "") for x in table.lines)
        in_labels = [roles.numbers_among(each) if each else [] for each in unmarked]
        roles.at_the_ends(reading, goal, layout.name, in_labels)
    if judged.faults:
        ambiguities.must_not_be_absurd(reading, table, goal)
    return guess._replace(asides=guess.asides + _unusual(labels))


def _read(
    layout: Layout, table: Table, outline: Outline, text: str, goal: Goal
) -> tuple[Reading, list[int]]:
    """The reading, and the numbers of the table that it takes for stated sums or sizes."""
    reading = layout.read(table)
    if not any(reading.subsets) or (reading.count == 1 and re.search(r"\d\d", text)):
        raise _no_subset(text)
    figures = [value for _, value, _ in reading.stated]
    reading = ambiguities.with_last_term_as_subset(reading, text, goal)
    reading.stated += outline.stated
    return reading, figures


def _must_lose_nothing(guess: Guess, figures: list[int], labels: list[str], text: str) -> None:
    """No title hides a subset, no label is an error, and every token of the text has a role."""
    reading, _, judged, _, asides = guess
    members = [] if reading.count else list(chain.from_iterable(reading.subsets))
    for title in (each for each in asides if each.role == "title"):
        roles.in_a_title(title, reading, judged)
    for label in labels:
        if error := ERROR.search(label) or words.NOT_KNOWN.fullmatch(label):
            raise not_a_number(error[0], text.count("\n", 0, text.find(error[0])) + 1)
    texts = chain(labels, map(str, reading.spent), (each.text for each in asides))
    accounting.must_be_accounted_for(text, chain(members, figures), texts)


def _no_subset(text: str) -> ValueError:
    if found := re.search(r"(?<!\w)\w*?\d\w*+", text):
        line = text.count("\n", 0, found.start()) + 1
        cause = "Write each subset as whole numbers, with spaces or commas between"
        return Unreadable(line, f"{quoted(found[0])} could not be placed in a subset. {cause}")
    return bad_input("the input holds no subset: outside its remarks it has no number")


def _labels(outline: Outline, table: Table) -> Iterator[str]:
    cells = chain(outline.header.cells if outline.header else (), (x.marker for x in outline.body))
    return map(str, filled([*cells, *(line.label for line in table.lines)]))


def _is_usual(label: str, count: int) -> bool:
    if found := _USUAL_LABEL.fullmatch(label):
        return int(found["number"] or 0) <= count
    return label.isdecimal()


def _unusual(labels: list[str]) -> list[Aside]:
    """A label can swallow any word, so all are quoted but those such as 'T1' or 'Team 2'."""
    odd = [each for each in dict.fromkeys(labels) if not _is_usual(each, len(labels))]
    return [Aside(0, "labels", ", ".join(odd))] if odd else []
