"""The ways in which a table can hold subsets. Each gives a reading, or says why it does not fit."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count, groupby, pairwise, product, zip_longest
from typing import NamedTuple

from equisum._reading.answers.guessing.cells import Cell, filled, numbers_in
from equisum._reading.answers.guessing.table import Line, Table
from equisum._reading.answers.guessing.words import counts_up
from equisum._reading.answers.reading import Reading, Statement, grouped
from equisum._reading.text.errors import Unreadable, quoted
from equisum._support.errors import bad_input


def _members(line: Line) -> list[int]:
    return list(numbers_in(line.cells))


def _without_totals(lines: list[Line]) -> tuple[list[Line], list[int]]:
    has_totals = len(lines) > 1 and lines[-1].is_a_total and not lines[0].is_a_total
    return (lines[:-1], _members(lines[-1])) if has_totals else (lines, [])


def _with_totals(reading: Reading, totals: list[int], last: Line) -> Reading:
    """A sum for each subset, a grand total, or both."""
    k = len(reading.subsets)
    if len(totals) not in (0, 1, k, k + 1):
        raise Unreadable(last.row.line, "this row does not hold a total for each subset")
    each = totals[:k] if len(totals) >= k else []
    reading.stated += [("sum", total, j) for j, total in enumerate(each)]
    reading.stated += [("total", total, None) for total in totals[len(each) :]]
    return reading


def by_lines(table: Table) -> Reading:
    """A subset a line, or several where lists stand side by side."""
    lines, totals = _without_totals(table.lines)
    reading = Reading([], labels := [], at := [])
    if len(lines) == 1:
        lines = [_by_gaps(lines[0])]
    lists_are_subsets = len(lines) == 1 or any({list} == set(map(type, x.cells)) for x in lines)
    for line in lines:
        is_several = _holds_several_subsets(line, lists_are_subsets)
        cells = filled(line.cells)
        subsets = [list(numbers_in([x])) for x in cells] if is_several else [_members(line)]
        reading.stated += _statements_of(line, len(subsets), first=len(reading.subsets))
        reading.subsets += subsets
        labels += [None if is_several else line.label] * len(subsets)
        at += [line.row.line] * len(subsets)
    share_one_label = len(labels) > 1 and len(set(labels)) == 1
    if share_one_label and isinstance(labels[0], int) and not table.names:
        reading.stated += [("either", labels[0], j) for j in range(len(labels))]
    if totals and _are_sums_of_columns(totals, lines):
        return replace(reading, spent=[*totals])
    return _with_totals(reading, totals, table.lines[-1])


def _holds_several_subsets(line: Line, lists_are_subsets: bool) -> bool:
    cells, row = filled(line.cells), line.row
    # Commas and spaces mixed, as in '1, 2 5, 6', with no bracket or quote to say more.
    is_loose = row.delimiter == "," and not set(row.text) & set("\"'([{")
    return len(cells) > 1 and list in map(type, cells) and (lists_are_subsets or not is_loose)


def _statements_of(line: Line, subsets: int, first: int) -> Iterator[Statement]:
    """Unless each of the line's subsets has a figure of its own, a figure speaks of them all."""
    for kind in dict.fromkeys(kind for kind, _ in line.figures):
        own = [value for each, value in line.figures if each == kind]
        for_all = product(range(subsets), dict.fromkeys(own))
        for j, value in enumerate(own) if len(own) == subsets else for_all:
            yield kind, value, first + j


def _are_sums_of_columns(totals: list[int], lines: list[Line]) -> bool:
    """A spreadsheet adds up its columns, whatever they hold."""
    sums = [sum(numbers_in(each)) for each in zip_longest(*(line.cells for line in lines))]
    return totals in (sums, [*sums, sum(sums)])


def _by_gaps(line: Line) -> Line:
    """In a file of one line, wide gaps or empty cells group the numbers."""
    runs = [list(run) for is_gap, run in groupby(line.cells, lambda x: x is None) if not is_gap]
    if line.row.delimiter == " ":
        sizes = [len(part.split()) for part in re.split(r"\s{2,}", line.row.text.strip())]
        stream = iter(line.cells)
        runs = [[next(stream) for _ in range(x)] for x in sizes if sum(sizes) == len(line.cells)]
    if sum(len(run) > 1 for run in runs) < 2 or list in map(type, line.cells):
        return line
    return line._replace(cells=[list(numbers_in(run)) for run in runs])


def by_columns(table: Table) -> Reading:
    """A subset a column."""
    lines, totals = _without_totals(table.lines)
    if len(lines) > 1 and all(list(map(type, line.cells)) == [list] for line in lines):
        lines = [line._replace(cells=_members(line)) for line in lines]
    columns = [list(numbers_in(each)) for each in zip_longest(*_aligned(lines))]
    names = table.names if len(table.names) == len(columns) else [None] * len(columns)
    kept = [(name, column) for name, column in zip(names, columns, strict=True) if name or column]
    reading = Reading([column for _, column in kept], [name for name, _ in kept])
    for line in lines:
        for kind, value in line.figures:
            if value == (sum if kind == "sum" else len)(_members(line)):
                reading.spent.append(value)
            else:
                reading.stated.append((f"line {line.row.line}", value, None))
    return _with_totals(reading, totals, table.lines[-1])


def _aligned(lines: list[Line]) -> Iterable[Sequence[Cell]]:
    """Where spaces part the columns, a short row's place on the page says which it skips."""
    borders: list[int] = []
    width = max(len(filled(line.cells)) for line in lines)
    for line in lines:
        cells, placed = filled(line.cells), list[Cell]()
        text = line.row.text if line.row.delimiter == " " else ""
        centres = [sum(found.span()) for found in re.finditer(r"\S++", text)]
        if len(cells) == width:
            borders = [a + b for a, b in pairwise(centres[-width:])]
        elif "  " in text and borders and len(centres) == len(cells) + (line.label is not None):
            for cell, centre in zip(cells, centres[-len(cells) :], strict=False):
                placed += [*[None] * (bisect_left(borders, 2 * centre) - len(placed)), cell]
        yield placed or line.cells


def _by_pairs(table: Table, number_first: bool) -> Reading:
    lines, totals = _without_totals(table.lines)
    pairs: list[tuple[Cell, int]] = []
    for line in lines:
        values, label = _members(line), line.label
        if len(values) == 2 and (label is None or table.label_name == ""):
            pairs.append((values[number_first], values[not number_first]))
        elif len(values) == 1 and label is not None:
            is_member = isinstance(label, int) and number_first and not table.names
            pairs.append((values[0], label) if is_member else (label, values[0]))  # type: ignore[arg-type]
        else:
            cause = "this row needs both an element and a subset, and no more"
            raise Unreadable(line.row.line, cause)
    reading = grouped(pairs)
    places = {label: j for j, label in enumerate(reading.labels)}
    for line, (label, _) in zip(lines, pairs, strict=True):
        reading.stated += [(kind, x, places[label]) for kind, x in line.figures if label in places]
        reading.spent += [label] * (label != line.label)
    # A spreadsheet may have added up the groups' own numbers too.
    of_labels = sum(label for label, _ in pairs if isinstance(label, int))
    reading.stated += [("total", x, None) for x in totals if x != of_labels]
    reading.spent += [x for x in totals if x == of_labels]
    return reading


def by_labels(table: Table) -> Reading:
    """The i-th entry names the subset of the number i."""
    lines = table.lines
    entries = [x for line in lines for x in _members(line)]
    if 1 < len(lines) < len(entries) and any(line.row.delimiter != " " for line in lines):
        raise Unreadable(lines[0].row.line, "labels stand in one row or in one column")
    reading = grouped(zip(entries, count(1)))
    return replace(reading, count=len(entries), spent=[*entries])


def by_sizes(table: Table) -> Reading:
    """Each subset follows its size, on the same line or the next."""
    reading, size = Reading([], lines=(at := list[int]())), None
    for line in table.lines:
        if not (values := _members(line)):
            raise Unreadable(line.row.line, "this line holds neither a size nor a subset")
        size = values.pop(0) if size is None else size
        if values or size == 0:
            reading.stated.append(("size", size, len(at)))
            reading.subsets.append(values)
            at.append(line.row.line)
            size = None
    if size is not None:
        raise Unreadable(table.lines[-1].row.line, "no subset follows this size")
    return reading


def by_blocks(table: Table) -> Reading:
    """Blank lines part the subsets."""
    numbered = groupby(enumerate(table.lines), key=lambda each: each[1].row.line - each[0])
    blocks = [[line for _, line in block] for _, block in numbered]
    subsets = [[x for line in block for x in _members(line)] for block in blocks]
    return Reading(subsets, lines=[block[0].row.line for block in blocks])


BASES: dict[str, tuple[str, Callable[[Table], Reading]]] = {
    "lines": ("a subset a line", by_lines),
    "columns": ("a subset a column", by_columns),
    "number-group": ("a number and then its group a line", lambda x: _by_pairs(x, True)),
    "group-number": ("a number a line, labelled with its group", lambda x: _by_pairs(x, False)),
    "labels": ("a label for each number", by_labels),
    "sizes-first": ("each subset after its size", by_sizes),
    "blocks": ("a subset a paragraph", by_blocks),
}
# In the order in which they are taken off.
EXTRAS = {
    "counts": "a first line that states n, k or t",
    "header": "a first line that numbers the columns",
    "index": "a first number that only counts the rows",
    "sums": "its sum after each subset",
}


class Layout(NamedTuple):
    """A base, and the parts of the file that are no members."""

    base: str
    extras: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """As `--layout` takes it."""
        return "-".join([self.base, *self.extras])

    def __str__(self) -> str:
        return ", with ".join([BASES[self.base][0], *(EXTRAS[each] for each in self.extras)])

    def read(self, table: Table) -> Reading:
        """Raises `Unreadable` if the table cannot be in this layout."""
        rest, taken = table, {each: list[int]() for each in EXTRAS}
        misfit = Unreadable(table.lines[0].row.line, f"the file does not hold {self}")
        for extra in self.extras:
            fits, taken[extra], rest = self._taken_off(extra, rest)
            if not (fits and rest.lines):
                raise misfit
        reading = BASES[self.base][1](rest)
        if 0 < len(taken["sums"]) < len(reading.subsets):
            raise misfit
        reading.stated += [("any", value, None) for value in taken["counts"]]
        reading.spent += taken["header"] + taken["index"]
        return _with_totals(reading, taken["sums"], table.lines[-1])

    def _taken_off(self, extra: str, table: Table) -> tuple[bool, list[int], Table]:
        """Whether the table has that extra, its numbers, and the table without it."""
        lines = table.lines
        if extra == "index":
            return _without_index(table)
        if extra in ("counts", "header"):
            values = _members(lines[0])
            fits = 1 <= len(values) <= 3 if extra == "counts" else counts_up(values)
            return fits, values, table._replace(lines=lines[1:])
        if self.base == "columns":
            return True, _members(lines[-1]), table._replace(lines=lines[:-1])
        sums = [x for line in lines for x in filled(line.cells)[-1:] if type(x) is int]
        shorter = [line._replace(cells=filled(line.cells)[:-1]) for line in lines]
        return len(sums) == len(lines), sums, table._replace(lines=shorter)


def _without_index(table: Table) -> tuple[bool, list[int], Table]:
    values = list(numbers_in([x for line in table.lines for x in line.cells[:1]]))
    fits = counts_up([[*line.cells, None][0] for line in table.lines])
    pairs = zip(table.lines, values, strict=False)
    lines = [line._replace(label=x, cells=line.cells[1:]) for line, x in pairs]
    return fits, values, table._replace(lines=lines, names=table.names[1:], label_name="")


def layout_named(name: str) -> Layout:
    """Raises `ValueError`, with the choices, for an unknown name."""
    for base in BASES:
        extras = name.removeprefix(base).split("-")[1:]
        if "-".join([base, *extras]) == name and set(extras) <= EXTRAS.keys():
            return Layout(base, tuple(each for each in EXTRAS if each in extras))
    choices = f"There are {', '.join(BASES)}; each may end in -{', -'.join(EXTRAS)}"
    raise bad_input(f"no layout is called {quoted(name)}. {choices}")
