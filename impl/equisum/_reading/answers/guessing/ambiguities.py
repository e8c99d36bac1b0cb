"""'Wrong' needs as much evidence as 'ok'. These are the reasons to say neither."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, product

from equisum._reading.answers.goal import Goal
from equisum._reading.answers.guessing import shape
from equisum._reading.answers.guessing.cells import numbers_in
from equisum._reading.answers.guessing.layouts import Layout
from equisum._reading.answers.guessing.numerals import not_a_number
from equisum._reading.answers.guessing.table import Line, Table
from equisum._reading.answers.judging import is_right
from equisum._reading.answers.reading import Reading, Statement
from equisum._reading.text.errors import Unreadable, quoted
from equisum._support.progress import report
from equisum_spec.partition import splits


def better_layout(
    table: Table, shown: Layout, own: Reading, goal: Goal, stated: list[Statement]
) -> Layout:
    """For a file that fails as it is shown. Another layout wins if the goal leaves no other."""
    fitting = (pair for pair in _other_readings(table, shown, goal) if _fits(pair[1], goal))
    others = {name: replace(each, stated=each.stated + stated) for name, each in fitting}
    right = next((name for name, each in others.items() if is_right(each, goal)), None)
    is_alone = right and all(each.subsets == others[right].subsets for each in others.values())
    if right and is_alone and not _fits(own, goal) and not shape.are_marked(table):
        return right
    # A file that is right but for --n or --k is clear, and simply not what was asked for.
    if (goal.n or goal.k) and is_right(own, replace(goal, n=None, k=None)):
        return shown
    if right:
        both = f"as {right} (--layout {right.name}), and wrong as {shown} (--layout {shown.name})"
        cause = f"ambiguous layout: it is right {both}. Say which is meant"
        raise Unreadable(table.lines[0].row.line, cause)
    for line in (each for each in table.lines if each.row.ambiguity):
        raise Unreadable(line.row.line, line.row.ambiguity)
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
            if all(reading.subsets) and not _is_trivial(reading, layout, shown, table, goal):
                yield layout, reading


def _is_trivial(reading: Reading, layout: Layout, shown: Layout, table: Table, goal: Goal) -> bool:
    """Whether almost any file would have this reading, so that it is no evidence."""
    k = len(reading.subsets)
    lines_have_extras = layout.base == "lines" and bool(layout.extras)
    has_more_than_members = lines_have_extras or layout.base == "sizes-first"
    # Any order of 1..n is one subset.
    fewest = 1 if has_more_than_members and goal.uses_all else 2
    # Any n labels that differ are n subsets, and so are n rows once their groups are ignored.
    are_singles = k == reading.count or (shown.base == "group-number" and k == len(table.lines))
    return k < fewest or are_singles


def with_last_term_as_subset(reading: Reading, text: str, goal: Goal) -> Reading:
    """In '1+6=2+5=3+4=7' the bare term is the sum, unless n or k counts it as a subset."""
    terms = re.findall(r"(?:\A|=)\s*+(\d{1,18}+)[ .]*+(?==|$)", text, re.M)
    k, count = len(reading.subsets), sum(map(len, reading.subsets))
    is_one_chain = bool(terms) and text.count("=") == k + len(terms) - 1
    is_counted = goal.k == k + 1 if goal.k else goal.n == count + 1
    if not (is_one_chain and is_counted):
        return reading
    return replace(reading, subsets=[*reading.subsets, [int(terms[0])]], labels=(), lines=())


def must_not_be_absurd(reading: Reading, table: Table, goal: Goal) -> None:
    """Raises `Unreadable` if the faults of a reading may be the reader's, and not the file's."""
    _must_not_be_digits(reading, table, goal)
    _must_not_be_padded(reading, table, goal)
    _must_not_be_a_word(reading, table, goal)
    _must_not_mix_labels(reading, table)
    _must_not_end_in_a_total(table, goal)
    _must_not_hold_a_line_of_figures(reading, table, goal)


def _must_not_be_digits(reading: Reading, table: Table, goal: Goal) -> None:
    numbers = list(chain.from_iterable(reading.subsets))
    are_lone_and_large = len(reading.subsets) == len(numbers) < min(numbers) // 10
    if goal.uses_all and not goal.numbers and are_lone_and_large:
        cause = f"{quoted(numbers[0])} would be a whole subset, far above the count of numbers"
        advice = "If its digits are members or labels, put spaces between"
        raise Unreadable(table.lines[0].row.line, f"{cause}. {advice}")


def _must_not_be_padded(reading: Reading, table: Table, goal: Goal) -> None:
    subsets, numbers = reading.subsets, list(chain.from_iterable(reading.subsets))
    is_a_grid = 1 < len(subsets) < len(numbers) and len(set(map(len, subsets))) == 1
    for filler in (0, -1):
        ends_each = len(subsets) > 1 and all(each[-1:] == [filler] for each in subsets)
        if (is_a_grid or ends_each) and numbers.count(filler) > 1 and not goal.zero:
            cause = f"{filler} seems to pad the subsets, or to mark their ends. Take it out"
            raise Unreadable(table.lines[0].row.line, cause)


def _must_not_be_a_word(reading: Reading, table: Table, goal: Goal) -> None:
    """A subset is empty only if the file writes it so: as '{}', or as 'Team 3:' and no more."""
    pairs = zip(reading.labels, reading.subsets, strict=False)
    written = {line.label for line in table.lines if _writes_an_empty_subset(line, table)}
    words = [label for label, members in pairs if not members and label not in {None, *written}]
    others = Reading([members for members in reading.subsets if members])
    if words and is_right(others, replace(goal, k=None)):
        at = next((line.row.line for line in table.lines if line.label == words[0]), 0)
        raise Unreadable(at, f"{quoted(words[0])} is only a word, yet it stands as a subset")


def _writes_an_empty_subset(line: Line, table: Table) -> bool:
    if [] in line.cells:
        return True
    if not line.row.labelled or list(numbers_in(line.cells)):
        return False
    return line is not table.lines[0] or not any(_may_head(line, x) for x in table.lines[1:2])


def _may_head(first: Line, second: Line) -> bool:
    """Whether a label may be a title: the next one is indented, or has a number that it lacks."""
    indents = [len(each.row.text) - len(each.row.text.lstrip()) for each in (first, second)]
    digits = [any(map(str.isdecimal, str(each.label))) for each in (first, second)]
    return indents[0] < indents[1] or digits == [False, True]


def _must_not_mix_labels(reading: Reading, table: Table) -> None:
    """A word among the numbers of the subsets is a cell that someone did not fill in."""
    worded = [line for line in table.lines if isinstance(line.label, str) and not line.is_a_total]
    numbered = sum(isinstance(line.label, int) for line in table.lines)
    if worded and table.names and numbered > len(worded) and worded[0].label in reading.labels:
        raise not_a_number(worded[0].label, worded[0].row.line)


def _must_not_end_in_a_total(table: Table, goal: Goal) -> None:
    """The lines above the last may be right, and the last may end in the sum of their members."""
    *above, last = table.lines
    numbers = [*numbers_in(last.cells), *(value for _, value in last.figures)]
    if not (above and numbers) or last.is_a_total:
        return
    if _is_right_with_total(table._replace(lines=above), numbers[-1], goal):
        cause = "may be a grand total or a subset. Remove it, or start its line with '# '"
        raise Unreadable(last.row.line, f"{quoted(numbers[-1])} {cause}")


def _is_right_with_total(table: Table, total: int, goal: Goal) -> bool:
    for base, extras in product(["lines", "columns"], [(), ("sums",)]):
        with suppress(Unreadable):
            reading = Layout(base, extras).read(table)
            has_that_total = sum(map(sum, reading.subsets)) == total
            if len(reading.subsets) > 1 and has_that_total and is_right(reading, goal):
                return True
    return False


def _must_not_hold_a_line_of_figures(reading: Reading, table: Table, goal: Goal) -> None:
    """The first or the last line may give figures of the subsets on the others."""
    subsets = reading.subsets
    if not reading.lines or len(subsets) < 3:
        return
    is_each_a_subset = shape.are_marked(table) or splits(sum(map(len, subsets)), subsets)
    for at, others in ((0, subsets[1:]), (-1, subsets[:-1])):
        sizes, sums = list(map(len, others)), list(map(sum, others))
        figures = {"sizes": sizes, "sums": sums}
        if reading.lines.count(reading.lines[at]) == 1 and not is_each_a_subset:
            figures |= {"t": sums[:1], "n": [sum(sizes)], "k": [len(sums)]}
        for what in (each for each in figures if figures[each] == subsets[at]):
            if is_right(Reading(others), goal):
                cause = f"may be a subset, or the {what} of the others. Start its line with '# '"
                raise Unreadable(reading.lines[at], f"{quoted(subsets[at])} {cause} to skip it")
