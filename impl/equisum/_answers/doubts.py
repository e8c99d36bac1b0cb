"""'Wrong' needs as much evidence as 'ok'. These are the reasons to say neither."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain

from equisum._answers import shape
from equisum._answers.cells import numbers_in
from equisum._answers.goal import Goal
from equisum._answers.judging import judge
from equisum._answers.layouts import Layout
from equisum._answers.reading import Reading, Statement
from equisum._answers.rows import Row
from equisum._answers.table import Table
from equisum._answers.words import counts_up
from equisum._progress import report
from equisum._text.errors import Unreadable, quoted
from equisum_spec.partition import splits


def better_layout(table: Table, shown: Layout, goal: Goal, stated: list[Statement]) -> Layout:
    """For a file that fails as it is shown. Another layout wins if the goal leaves no other."""
    own, others = shown.read(table), _other_readings(table, shown, goal)
    fitting = {name: replace(x, stated=x.stated + stated) for name, x in others if _fits(x, goal)}
    right = next((name for name, each in fitting.items() if not judge(each, goal).faults), None)
    is_alone = right and all(each.subsets == fitting[right].subsets for each in fitting.values())
    if right and is_alone and not _fits(own, goal) and not shape.are_marked(table):
        return right
    # A file that is right but for --n or --k is clear, and simply not what was asked for.
    if not judge(own, replace(goal, n=None, k=None)).faults:
        return shown
    if right:
        both = f"as {right} (--layout {right.name}), and wrong as {shown} (--layout {shown.name})"
        cause = f"ambiguous layout: it is right {both}. Say which is meant"
        raise Unreadable(table.lines[0].row.line, cause)
    for line in (each for each in table.lines if each.row.doubt):
        raise Unreadable(line.row.line, line.row.doubt)
    return shown


def _fits(reading: Reading, goal: Goal) -> bool:
    """By its counts alone. If one wrong sum ruled a reading out, no grid could be wrong."""
    k, count = len(reading.subsets), sum(map(len, reading.subsets))
    has_n = goal.n in (None, count) or not goal.uses_all or bool(goal.zero)
    has_t = not goal.t or bool(goal.zero) or goal.t * k == sum(map(sum, reading.subsets))
    return goal.k in (None, k) and has_n and has_t


def _other_readings(table: Table, shown: Layout, goal: Goal) -> Iterator[tuple[Layout, Reading]]:
    numbers = [x for line in table.lines for x in numbers_in(line.cells)]
    for layout in shape.other_layouts(table, not shown.extras and splits(len(numbers), [numbers])):
        report(f"trying {layout.name}")
        with suppress(Unreadable):
            reading = layout.read(table)
            # Any order of 1..n is one subset, and any n labels that differ are n subsets.
            may_be_one = (layout.extras and layout.base == "lines") or layout.base == "sizes-first"
            fewest, k = 1 if may_be_one and goal.uses_all else 2, len(reading.subsets)
            # Likewise any table of numbers with groups, once the groups are ignored.
            lone = (reading.count, len(table.lines) if shown.base == "group-number" else None)
            if k >= fewest and k not in lone and all(reading.subsets):
                yield layout, reading


def must_not_be_absurd(reading: Reading, table: Table, goal: Goal, header: Row | None) -> None:
    """For a reading that has faults."""
    subsets, line = reading.subsets, table.lines[0].row.line
    numbers = list(chain.from_iterable(subsets))
    if goal.uses_all and not goal.numbers and len(subsets) == len(numbers) < min(numbers) / 10:
        cause = f"{quoted(numbers[0])} would be a whole subset, far above the count of numbers"
        raise Unreadable(line, f"{cause}. If its digits are members or labels, put spaces between")
    in_header = list(numbers_in(header.cells)) if header else []
    if header and in_header and not (in_header[1:] and counts_up(in_header)):
        raise Unreadable(header.line, f"{quoted(header.text)} may be a header or hold members")
    is_a_grid = 1 < len(subsets) < len(numbers) and len(set(map(len, subsets))) == 1
    for filler in (x for x in (0, -1) if is_a_grid and numbers.count(x) > 1 and not goal.zero):
        raise Unreadable(line, f"{filler} seems to pad the subsets to one length. Take it out")
    marked = [x.label for x in table.lines if x.row.labelled or list in map(type, x.cells)]
    empty = {x for x, members in zip(reading.labels, subsets, strict=False) if not members}
    for word in empty - {None, *marked}:
        if not judge(Reading(list(filter(None, subsets))), replace(goal, k=None)).faults:
            at = next((x.row.line for x in table.lines if x.label == word), 0)
            raise Unreadable(at, f"{quoted(word)} is only a word, yet it stands as a subset")
