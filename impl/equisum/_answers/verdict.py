"""From a file to a verdict, by the strict path, the fast one or the one that guesses."""

import gc
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from equisum._answers import numerals
from equisum._answers.goal import OUR_KEYS, Goal, goal_of
from equisum._answers.guessing import Guess, guess_from, guess_within
from equisum._answers.judging import Judgement, judge
from equisum._answers.layouts import Layout, layout_named
from equisum._answers.outline import Outline
from equisum._answers.reading import Reading
from equisum._answers.rows import Row
from equisum._answers.strict import read_strictly
from equisum._text.decoding import decode, read_bytes
from equisum._text.errors import quoted
from equisum._text.json_text import loads

BULK_FROM = 1 << 16


class Verdict(NamedTuple):
    """The lines to print, and what to tell beside them. `subsets` is empty unless asked for."""

    holds: bool
    lines: list[str]
    told: list[str]
    subsets: list[list[int]]


def strict_verdict(path: Path, flags: Goal) -> Verdict:
    """Raises `ValueError` for any file but the three forms of `strict`."""
    numerals.must_be_within_limit(data := read_bytes(path))
    if (document := decode(data)).is_sheet:
        raise ValueError("--strict reads no workbook")
    reading, own, form = read_strictly(document.text)
    if not any(reading.subsets):
        raise ValueError("the input holds no subset with a member")
    reading.stated += own.statements()
    judged = judge(reading, goal := flags.over(own))
    return Verdict(not judged.faults, judged.lines(goal), [f"read as {form}"], reading.subsets)


def verdict(path: Path, flags: Goal, layout: str | None, sheet: str | None, show: bool) -> Verdict:
    """Raises `ValueError` if the file cannot be read, or can be read in two ways."""
    given = layout_named(layout) if layout else None
    data = read_bytes(path)
    # Millions of small lists, none in a cycle: collecting them would take most of the time.
    gc.disable()
    try:
        is_bulk = len(data) >= BULK_FROM and not (layout or sheet)
        if is_bulk and (guess := _in_bulk(data, flags, show)):
            return _told(guess, ())
        numerals.must_be_within_limit(data)
        document = decode(data, sheet=sheet)
        return _told(guess_from(document.text, flags, given), document.notes)
    finally:
        gc.enable()


def _told(guess: Guess, notes: tuple[str, ...]) -> Verdict:
    lines, told = guess.judged.lines(guess.goal), [f"read as {guess.layout}", *notes]
    for line, role, text in (each for each in guess.asides if each.role):
        said = f"line {line} was taken for a {role}" if line else f"passed over the {role}"
        said = "the labels are" if role == "labels" else f"note: {said}:"
        (lines if role in ("title", "key") else told).append(f"{said} {quoted(text)}")
    lines += _hints(guess.reading, guess.goal) if guess.judged.faults else ()
    return Verdict(not guess.judged.faults, lines, told, guess.reading.subsets)


def _in_bulk(data: bytes, flags: Goal, show: bool) -> Guess | None:
    """A right answer is judged as arrays. The other stages say what is wrong with any other."""
    from equisum._answers.bulk import read_bulk
    from equisum._answers.templates import without_template

    try:
        bulk = read_bulk(data)
        bare = None if bulk else without_template(data)
        bulk = read_bulk(bare.data) if bare else bulk
        fields = loads(bulk.heading) if bulk and bulk.heading else {}
    except ValueError:
        return None
    own = goal_of(fields)
    unchecked = [k for k, x in fields.items() if k not in OUR_KEYS or (x and not vars(own)[k])]
    if bulk is None or unchecked:
        return None
    goal, largest = flags.over(own), int(bulk.values.max())
    n, layout = goal.n or largest, str(Layout("lines" if bulk.groups is None else "group-number"))
    is_plain = not (goal.numbers or goal.zero or show) and goal == own.over(flags)
    fills = largest <= n and (not goal.uses_all or len(bulk.values) == n)
    is_plain = is_plain and fills and bulk.lie_apart()
    if is_plain and not any(goal.faults(n, bulk.sums, bulk.sizes, str)):
        return Guess(
            Reading([]), goal, Judgement(n, bulk.sums, []), layout, bare.asides if bare else []
        )
    if bulk.heading or bare:
        return None
    subsets, labels = bulk.subsets()
    rows = [Row(0, list(each), labelled=True) for each in zip(labels, subsets, strict=False)]
    rows = rows or [Row(line, cells) for line, cells in enumerate(subsets, 1)]
    guess = guess_within(Outline(rows), "", goal, None)
    return guess._replace(layout=layout) if labels else guess


def _hints(reading: Reading, goal: Goal) -> Iterator[str]:
    def is_right(**changes: str) -> bool:
        return not judge(reading, replace(goal, **changes)).faults  # type: ignore[arg-type]

    if not goal.zero and min(x for subset in reading.subsets for x in subset) == 0:
        if is_right(zero="allowed") and not is_right(zero="shifted"):
            yield "hint: it is right if 0 is one of the numbers; --with-zero accepts that"
        else:
            yield "hint: if the numbers count from 0, --from-zero adds 1 to each"
    elif not (goal.kind or goal.numbers) and len(reading.subsets) > 1:
        right = [kind for kind in ("balanced", "packing") if is_right(kind=kind)]
        yield from (f"hint: it is right with --{kind}" for kind in right[:1])
