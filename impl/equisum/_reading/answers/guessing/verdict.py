"""From a file to a verdict, by the fast path for long files or by guessing its layout."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from equisum._reading.answers.goal import Goal
from equisum._reading.answers.guessing.accounting import Aside
from equisum._reading.answers.guessing.guess import Guess, guess_from, guess_within
from equisum._reading.answers.guessing.layouts import Layout, layout_named
from equisum._reading.answers.guessing.outline import Outline
from equisum._reading.answers.guessing.rows import Row
from equisum._reading.answers.judging import CheckReport, Judgement, is_right, judge
from equisum._reading.answers.limits import must_be_within_limit
from equisum._reading.answers.own_formats import goal_of, is_understood
from equisum._reading.answers.reading import Reading
from equisum._reading.text.decoding import decode, read_bytes
from equisum._reading.text.errors import first_few, quoted
from equisum._reading.text.json_text import loads
from equisum._support.collecting import without_collecting

if TYPE_CHECKING:
    from equisum._reading.answers.guessing.bulk import Bulk

BULK_FROM = 1 << 16


def verdict(
    path: Path, flags: Goal, layout: str | None, encoding: str | None, sheet: str | None, show: bool
) -> CheckReport:
    """Raises `ValueError` if the file cannot be read, or can be read in two ways."""
    given = layout_named(layout) if layout else None
    must_be_within_limit(data := read_bytes(path))
    with without_collecting():
        is_bulk = len(data) >= BULK_FROM and not (layout or encoding or sheet)
        if is_bulk and (guess := _in_bulk(data, flags, show)):
            return _told(guess, ())
        document = decode(data, encoding, sheet)
        hidden = first_few([*map(str, sorted(document.hidden_lines))])
        notes = [*document.notes, *([f"the hidden rows count too: {hidden}"] if hidden else [])]
        return _told(guess_from(document.text, flags, given), notes)


def _told(guess: Guess, notes: Sequence[str]) -> CheckReport:
    lines, told = guess.judged.lines(guess.goal), [f"read as {guess.layout}", *notes]
    for aside in (each for each in guess.asides if each.role):
        # A title or a key may hold what the user meant as a subset, so it goes to stdout.
        (lines if aside.role in ("title", "key") else told).append(_note_on(aside))
    lines += _hints(guess.reading, guess.goal) if guess.judged.faults else ()
    return CheckReport(not guess.judged.faults, lines, told, guess.reading.subsets)


def _note_on(aside: Aside) -> str:
    line, role, text = aside
    if role == "labels":
        return f"the labels are {quoted(text)}"
    if role == "remark after a sum":
        return f"note: passed over {quoted(text)} on line {line}"
    what = f"line {line} was taken for a {role}" if line else f"passed over the {role}"
    return f"note: {what}: {quoted(text)}"


def _in_bulk(data: bytes, flags: Goal, show: bool) -> Guess | None:
    """A right answer is judged as arrays. The general reader says what is wrong with any other."""
    from equisum._reading.answers.guessing.bulk import read_bulk
    from equisum._reading.answers.guessing.templates import without_template

    try:
        bulk = read_bulk(data)
        bare = None if bulk else without_template(data)
        bulk = read_bulk(bare.data) if bare else bulk
        fields = loads(bulk.heading) if bulk and bulk.heading else {}
    except ValueError:
        return None
    own = goal_of(fields)
    fields.pop("subsets", None)
    if bulk is None or not all(is_understood(key, x, own) for key, x in fields.items()):
        return None
    goal = flags.or_else(own)
    layout = str(Layout("lines" if bulk.groups is None else "group-number"))
    judged = None if show else _if_right(bulk, goal)
    if judged and (goal == own or not fields or _if_right(bulk, own) == judged):
        return Guess(Reading([]), goal, judged, layout, bare.asides if bare else [])
    return None if bulk.heading or bare else _guess_from_arrays(bulk, goal, layout)


def _if_right(bulk: "Bulk", goal: Goal) -> Judgement | None:
    """The judgement on subsets of 1..n that have no fault."""
    if goal.numbers or goal.zero:
        return None
    largest = int(bulk.values.max())
    n = goal.n or largest
    has_the_right_count = len(bulk.values) == n or not goal.uses_all
    if largest > n or not has_the_right_count or not bulk.lie_apart():
        return None
    return Judgement(n, bulk.sums, []) if goal.allows_figures(n, bulk.sums, bulk.sizes) else None


def _guess_from_arrays(bulk: "Bulk", goal: Goal, layout: str) -> Guess:
    subsets, labels = bulk.subsets()
    is_of_1_to_n = goal.uses_all and not (goal.numbers or goal.zero or goal.kind)
    is_plainly_wrong = is_of_1_to_n and not labels and not bulk.may_hold_other_numbers()
    if is_plainly_wrong and max(bulk.sizes) > 1:
        reading = Reading(subsets, lines=range(1, len(subsets) + 1))
        return Guess(reading, goal, judge(reading, goal), layout, [])
    rows = [Row(0, list(each), labelled=True) for each in zip(labels, subsets, strict=False)]
    rows = rows or [Row(line, cells) for line, cells in enumerate(subsets, 1)]
    guess = guess_within(Outline(rows), "", goal, None)
    return guess._replace(layout=layout) if labels else guess


def _hints(reading: Reading, goal: Goal) -> Iterator[str]:
    def is_right_with(**changes: Any) -> bool:
        return is_right(reading, replace(goal, **changes))

    if not goal.zero and min(x for subset in reading.subsets for x in subset) == 0:
        if is_right_with(zero="allowed") and not is_right_with(zero="shifted"):
            yield "hint: it is right if 0 is one of the numbers; --with-zero accepts that"
        else:
            yield "hint: if the numbers count from 0, --from-zero adds 1 to each"
    elif not (goal.kind or goal.numbers) and len(reading.subsets) > 1:
        right = [kind for kind in ("balanced", "packing") if is_right_with(kind=kind)]
        yield from (f"hint: it is right with --{kind}" for kind in right[:1])
