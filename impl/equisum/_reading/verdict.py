"""From a file to a verdict: right in the layout that its shape shows, wrong, or ambiguous."""

import gc
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from equisum._inputs import counted
from equisum._progress import report
from equisum._reading import json_form, shape, words
from equisum._reading.decoding import decode, read_bytes
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.goal import Goal, Kind
from equisum._reading.judging import Judgement, judge
from equisum._reading.layouts import Layout, Reading, labelled
from equisum._reading.outline import Outline, numbers_in, outline_of
from equisum._reading.rows import Row, rows_of
from equisum._reading.table import Table, table_of
from equisum_spec.partition import splits

BULK_FROM = 1 << 16
_OUR_KEYS = {"n", "k", "t", "kind", "sums", "sizes", "numbers", "subsets"}


class Verdict(NamedTuple):
    """The lines to print, and how the file was read."""

    holds: bool
    lines: list[str]
    layout: str


@dataclass
class _File:
    outline: Outline
    goal: Goal = field(default_factory=Goal)
    sums: list[int] = field(default_factory=list)
    regrouped_from: str = ""


def verdict(
    path: Path, goal: Goal, layout: Layout | None = None, sheet: str | None = None
) -> Verdict:
    """Raises `ValueError` if the file cannot be read, or can be read in two ways."""
    # Millions of small lists, none in a cycle: collecting them would take most of the time.
    gc.disable()
    try:
        data = read_bytes(path)
        found = _in_bulk(data, goal) if len(data) >= BULK_FROM and not (layout or sheet) else None
        if isinstance(found, Verdict):
            return found
        file = found or _file_of(decode(data, sheet=sheet).text)
        decided = _decided(file, goal, layout)
        return decided._replace(layout=file.regrouped_from or decided.layout)
    finally:
        gc.enable()


def _in_bulk(data: bytes, flags: Goal) -> Verdict | _File | None:
    """A verdict of right, or else the rows, for the other stages to say what is wrong."""
    from equisum._reading.bulk import read_bulk

    if (bulk := read_bulk(data)) is None:
        return None
    fields = json_form.parsed(bulk.heading) if bulk.heading else {}
    if fields is None or fields.keys() - _OUR_KEYS:
        return None
    own = json_form.goal_of(fields)
    goal, largest = flags.over(own), int(bulk.values.max())
    n = goal.n or largest
    layout = Layout("lines" if bulk.groups is None else "group-number")
    is_plain = (
        not (goal.numbers or goal.zero)
        and goal == own.over(flags)
        and ("sums" in fields) == bool(own.sums)
    )
    fills = largest <= n and (not goal.uses_all or len(bulk.values) == n)
    if (
        is_plain
        and fills
        and bulk.lie_apart()
        and not any(goal.faults(n, bulk.sums, bulk.sizes, str))
    ):
        return Verdict(True, [_ok(goal, Judgement(n, bulk.sums, []))], str(layout))
    if bulk.heading:
        return None
    subsets, labels = bulk.subsets()
    if not labels:
        return _File(Outline([Row(line, cells) for line, cells in enumerate(subsets, 1)]))
    rows = [Row(0, list(pair), labelled=True) for pair in zip(labels, subsets, strict=True)]
    return _File(Outline(rows), regrouped_from=str(layout))


def _file_of(text: str) -> _File:
    if (document := json_form.parsed(text)) is not None:
        return _File(*json_form.outline_of_json(document))
    return _File(outline_of(list(rows_of(text))))


def _ok(goal: Goal, judged: Judgement) -> str:
    pool = goal.pool_name(judged.n) if goal.numbers else f"1..{judged.n}"
    subsets = f"{counted(len(judged.sums), 'subset')} {goal.found(judged.sums)}"
    return f"ok: {pool} {'in' if goal.uses_all else 'holds'} {subsets}"


def _decided(file: _File, flags: Goal, given: Layout | None) -> Verdict:
    outline, goal = file.outline, flags.over(file.goal)
    notes = [
        f"note: line {row.line} was taken for a title: {quoted(row.text.strip())}"
        for row in outline.titles
    ]
    report("judging")
    if entries := _word_labels(outline):
        table, layout, reading = Table([]), Layout("labels"), labelled(entries)
    elif any(True for row in outline.body for _ in numbers_in(row.cells)):
        table = shape.narrowed(table_of(outline))
        layout = given or shape.shown_layout(table)
        reading = layout.read(table)
    else:
        reading = Reading([])
    if not any(reading.subsets):
        raise ValueError("\n".join(["the input holds no subset with a number in it", *notes]))
    judged = judge(_with_statements(reading, file), goal)
    _must_drop_no_data(outline, reading, judged)
    if not judged.faults:
        return Verdict(True, [_ok(goal, judged), *notes], str(layout))
    # A file that is right but for --n or --k is clear, and simply not what was asked for.
    if not given and judge(reading, replace(goal, n=None, k=None)).faults:
        _must_have_no_right_reading(file, table, layout, goal)
    k = counted(goal.k or len(reading.subsets), "subset")
    what = (
        f"partition of {goal.pool_name(judged.n)} into"
        if goal.uses_all
        else f"choice from {goal.pool_name(judged.n)} of"
    )
    lines = [f"not a {what} {k} {goal.wanted()}:", *(f"  {fault}" for fault in judged.faults)]
    return Verdict(False, [*lines, *notes, *_hints(reading, goal)], str(layout))


def _word_labels(outline: Outline) -> list[str]:
    """A file such as 'A B B A': one row or one column of words, most of them repeats."""
    rows = [[cell for cell in row.cells if cell is not None] for row in outline.body]
    if (len(rows) > 1 and max(map(len, rows)) > 1) or not all(
        isinstance(each, str) for row in rows for each in row
    ):
        return []
    entries = [str(cell) for row in rows for cell in row]
    if (
        len(rows) > 2
        and words.is_one_of(words.GROUP, entries[0])
        and entries.count(entries[0]) == 1
    ):
        entries.pop(0)
    return entries if 1 < len(set(entries)) <= (len(entries) + 1) // 2 else []


def _with_statements(reading: Reading, file: _File) -> Reading:
    own = [(key, value) for key in "nkt" if (value := vars(file.goal)[key])]
    reading.stated += [(kind, value, None) for kind, value in (*file.outline.stated, *own)]
    reading.stated += [
        ("sum", value, j) if j < len(reading.subsets) else ("sums", value, None)
        for j, value in enumerate(file.sums)
    ]
    return reading


def _must_drop_no_data(outline: Outline, reading: Reading, judged: Judgement) -> None:
    """A title may not hold numbers that could be members."""
    n, sums = judged.n, judged.sums
    for row, numbers in outline.suspects:
        loose = [x for x in numbers if not (1900 <= x <= 2100 and 2 * n < x)]
        if words.ABOUT_A_SPLIT.search(row.text):
            loose = [x for x in loose if x not in (n, len(sums), sums[0], sum(sums))]
        if (
            judged.faults
            and loose
            and set(loose) <= {x for subset in reading.subsets for x in subset}
        ):
            continue
        if len(loose) > 1 or any(x <= max(n + 1, sums[0]) for x in loose):
            raise Unreadable(
                row.line,
                f"{quoted(row.text.strip())} may be a title or a subset. Start a title with '# ',"
                " and write every subset in the same way",
            )


def _must_have_no_right_reading(file: _File, table: Table, shown: Layout, goal: Goal) -> None:
    """A file that fails in the layout that it shows, and passes in another, is ambiguous."""
    numbers = [x for line in table.lines for x in numbers_in(line.cells)]
    are_all_members = not shown.extras and splits(len(numbers), [numbers])
    for layout in shape.other_layouts(table, are_all_members) if table.lines else ():
        report(f"trying {layout.name}")
        try:
            reading = layout.read(table)
        except Unreadable:
            continue
        # Any order of 1..n is one subset, and any n labels that differ are n subsets.
        has_one_subset = (layout.extras and layout.base == "lines") or layout.base == "sizes-first"
        fewest = 1 if has_one_subset and goal.uses_all else 2
        # Likewise any table of numbers with groups, once the groups are ignored.
        lone = (reading.count, len(table.lines) if shown.base == "group-number" else None)
        is_telling = len(reading.subsets) >= fewest and len(reading.subsets) not in lone
        if (
            is_telling
            and all(reading.subsets)
            and not judge(_with_statements(reading, file), goal).faults
        ):
            raise Unreadable(
                table.lines[0].row.line,
                f"ambiguous layout: it is right as {layout} (--layout {layout.name}), and wrong as"
                f" {shown} (--layout {shown.name}). Say which is meant",
            )
    if doubt := next((line.row.doubt for line in table.lines if line.row.doubt), None):
        raise doubt


def _hints(reading: Reading, goal: Goal) -> list[str]:
    if not goal.zero and min(x for subset in reading.subsets for x in subset) == 0:
        if (
            not judge(reading, replace(goal, zero="allowed")).faults
            and judge(reading, replace(goal, zero="shifted")).faults
        ):
            return ["hint: it is right if 0 is one of the numbers; --with-zero accepts that"]
        return ["hint: if the numbers count from 0, --from-zero adds 1 to each"]
    others: tuple[Kind, ...] = (
        () if goal.kind or goal.numbers or len(reading.subsets) < 2 else ("balanced", "packing")
    )
    right = (kind for kind in others if not judge(reading, replace(goal, kind=kind)).faults)
    return [f"hint: it is right with --{kind}" for kind in right][:1]
