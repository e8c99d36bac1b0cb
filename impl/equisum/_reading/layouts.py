"""The ways in which a table can hold subsets. Each gives a reading, or says why it does not fit."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain, groupby, zip_longest
from typing import NamedTuple

from equisum._reading import words
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.outline import counts_up, numbers_in
from equisum._reading.table import Line, Numeric, Table, is_a_total

Label = int | str | None


@dataclass
class Reading:
    """The subsets, with their labels and lines where the layout has them, and what the file states.

    A statement is a kind, a value, and the subset that it is about or None.
    """

    subsets: list[list[int]]
    labels: Sequence[Label] = ()
    lines: Sequence[int] = ()
    stated: list[tuple[str, int, int | None]] = field(default_factory=list)
    # A label for each number says by itself which numbers there are.
    count: int | None = None

    def name(self, j: int) -> str:
        """How to point a person at subset j."""
        label = str(self.labels[j] if self.labels and self.labels[j] is not None else j + 1)
        shown = label if label.isprintable() and len(label) <= 30 else quoted(label)
        return f"subset {shown}{f' (line {self.lines[j]})' if self.lines and self.lines[j] else ''}"


def _misfit(line: Line, cause: str) -> Unreadable:
    return Unreadable(line.row.line, cause)


def _filled(line: Line) -> list[int | list[int]]:
    return [cell for cell in line.cells if cell is not None]


def _is_loose(line: Line) -> bool:
    """Commas and spaces mixed, as in '1, 2 5, 6', with no bracket or quote to say more."""
    return line.row.delimiter == "," and not set(line.row.text) & set("\"'([{")


def by_lines(table: Table) -> Reading:
    """A subset a line, or several where lists stand side by side."""
    lines = table.lines
    reading = Reading([], labels := [], at := [])
    if len(lines) == 1:
        lines = [_by_gaps(lines[0])]
    groups = len(lines) == 1 or any({list} == set(map(type, line.cells)) for line in lines)
    for line in lines:
        cells = _filled(line)
        if len(cells) > 1 and list in map(type, cells) and (groups or not _is_loose(line)):
            subsets = [cell if isinstance(cell, list) else [cell] for cell in cells]
        else:
            subsets = [list(numbers_in(cells))]
        first = len(reading.subsets)
        for kind, value, after in line.stated:
            # At the end of a line, a sum speaks of all the subsets that have none of their own.
            own = (
                range(len(subsets))
                if len(line.stated) == 1
                else [min(max(after, 1), len(subsets)) - 1]
            )
            reading.stated += [(kind, value, first + j) for j in own]
        reading.subsets += subsets
        labels += [line.label if len(subsets) == 1 else None] * len(subsets)
        at += [line.row.line] * len(subsets)
    if len(labels) > 1 and len(set(labels)) == 1 and isinstance(labels[0], int) and not table.names:
        reading.stated.append(("t", labels[0], None))
    return reading


def _by_gaps(line: Line) -> Line:
    """In a file of one line, wide gaps or empty cells group the numbers."""
    cells = line.cells
    if line.row.delimiter != " ":
        runs = [
            list(run) for is_gap, run in groupby(cells, key=lambda cell: cell is None) if not is_gap
        ]
    else:
        sizes = [len(part.split()) for part in re.split(r"\s{2,}", line.row.text.strip())]
        stream = iter(cells)
        runs = (
            [[next(stream) for _ in range(size)] for size in sizes]
            if sum(sizes) == len(cells)
            else []
        )
    if sum(len(run) > 1 for run in runs) < 2 or list in map(type, cells):
        return line
    return line._replace(cells=[list(numbers_in(run)) for run in runs])


def by_columns(table: Table) -> Reading:
    """A subset a column."""
    lines, totals = table.lines, []
    if is_a_total(lines[-1]):
        *lines, last = lines
        totals = list(numbers_in(last.cells))
    if len(lines) > 1 and all(
        len(line.cells) == 1 and isinstance(line.cells[0], list) for line in lines
    ):
        lines = [line._replace(cells=list(numbers_in(line.cells))) for line in lines]
    columns = [list(numbers_in(each)) for each in zip_longest(*_aligned(lines))]
    names: Sequence[Label] = (
        table.names if len(table.names) == len(columns) else [None] * len(columns)
    )
    kept = [(name, column) for name, column in zip(names, columns, strict=True) if name or column]
    reading = Reading([column for _, column in kept], [name for name, _ in kept])
    if totals and len(totals) not in (len(kept), len(kept) + 1):
        raise _misfit(table.lines[-1], "this row does not hold a total for each column")
    reading.stated += [
        ("sum", total, j) if j < len(kept) else ("total", total, None)
        for j, total in enumerate(totals)
    ]
    for line in lines:
        for kind, value, _ in line.stated:
            if value != (sum if kind == "sum" else len)(list(numbers_in(line.cells))):
                reading.stated.append((f"line {line.row.line}", value, None))
    return reading


def _aligned(lines: list[Line]) -> Iterable[Sequence[Numeric]]:
    """Where spaces part the columns, a short row's place on the page says which it skips."""
    centres: list[int] = []
    width = max(len(_filled(line)) for line in lines)
    for line in lines:
        cells, text = _filled(line), line.row.text
        if line.row.delimiter != " " or not (len(cells) == width or "  " in text):
            yield line.cells
            continue
        spans = [found.start() + found.end() for found in re.finditer(r"\S++", text)]
        if len(cells) == width:
            centres = spans[-width:]
        is_short = 0 < len(cells) < len(centres) and len(spans) == len(cells) + (
            line.label is not None
        )
        placed: list[Numeric] = []
        for cell, centre in zip(cells, spans[-len(cells) :], strict=False) if is_short else ():
            while len(placed) + 1 < width and 2 * centre > sum(
                centres[len(placed) : len(placed) + 2]
            ):
                placed.append(None)
            placed.append(cell)
        yield placed or line.cells


def _grouped(pairs: Iterable[tuple[Label, int]]) -> Reading:
    groups: dict[Label, list[int]] = {}
    for label, x in pairs:
        groups.setdefault(label, []).append(x)
    # -1 is the label of an unused number.
    groups.pop(-1, None)
    labels = sorted(groups) if set(map(type, groups)) == {int} else list(groups)  # type: ignore[type-var]
    return Reading([groups[label] for label in labels], labels)


def _by_pairs(table: Table, number_first: bool) -> Reading:
    pairs: list[tuple[Label, int]] = []
    stated = []
    *lines, last = table.lines
    has_totals = len(lines) > 1 and is_a_total(last) and not any(map(is_a_total, lines))
    for line in lines if has_totals else table.lines:
        values = list(numbers_in(line.cells))
        if len(values) == 2 and (line.label is None or table.label_name == ""):
            label, x = values[::-1] if number_first else values
        elif len(values) == 1 and isinstance(line.label, int) and number_first and not table.names:
            label, x = values[0], line.label
        elif len(values) == 1 and line.label is not None:
            label, x = line.label, values[0]  # type: ignore[assignment]
        else:
            raise _misfit(line, "this row needs both an element and a subset, and no more")
        pairs.append((label, x))
        stated += [(kind, value, label) for kind, value, _ in line.stated]
    reading = _grouped(pairs)
    places = {label: j for j, label in enumerate(reading.labels)}
    reading.stated += [
        (kind, value, places[label]) for kind, value, label in stated if label in places
    ]
    if has_totals:
        # A spreadsheet may have added up the groups' own numbers too.
        of_labels = sum(label for label, _ in pairs if isinstance(label, int))
        reading.stated += [("total", x, None) for x in numbers_in(last.cells) if x != of_labels]
    return reading


def by_labels(table: Table) -> Reading:
    """The i-th entry names the subset of the number i."""
    lines = table.lines
    entries: list[Label] = [x for line in lines for x in numbers_in(line.cells)]
    if (
        len(lines) > 1
        and len(entries) > len(lines)
        and not all(line.row.delimiter == " " for line in lines)
    ):
        raise _misfit(lines[0], "labels stand in one row or in one column")
    return labelled(entries)


def labelled(entries: Sequence[Label]) -> Reading:
    """For labels of any kind."""
    reading = _grouped((label, x) for x, label in enumerate(entries, 1))
    reading.count = len(entries)
    return reading


def by_sizes(table: Table) -> Reading:
    """Each subset follows its size, on the same line or the next."""
    at: list[int] = []
    reading = Reading([], lines=at)
    size = None
    for line in table.lines:
        values = list(numbers_in(line.cells))
        if not values:
            raise _misfit(line, "this line holds neither a size nor a subset")
        if size is None:
            size, *values = values
        if values or size == 0:
            reading.stated.append(("size", size, len(at)))
            reading.subsets.append(values)
            at.append(line.row.line)
            size = None
    if size is not None:
        raise _misfit(table.lines[-1], "no subset follows this size")
    return reading


def by_blocks(table: Table) -> Reading:
    """Blank lines part the subsets."""
    numbered = groupby(enumerate(table.lines), key=lambda each: each[1].row.line - each[0])
    blocks = [[line for _, line in block] for _, block in numbered]
    subsets = [
        list(chain.from_iterable(numbers_in(line.cells) for line in block)) for block in blocks
    ]
    return Reading(subsets, lines=[block[0].row.line for block in blocks])


BASES: dict[str, tuple[str, Callable[[Table], Reading]]] = {
    "lines": ("a subset a line", by_lines),
    "columns": ("a subset a column", by_columns),
    "number-group": ("a number and then its group a line", lambda table: _by_pairs(table, True)),
    "group-number": (
        "a number a line, labelled with its group",
        lambda table: _by_pairs(table, False),
    ),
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
        lines, counts = table.lines, []
        if "counts" in self.extras:
            counts = list(numbers_in(lines[0].cells))
            lines = _without_first(lines, 1 <= len(counts) <= 3, "counts")
        if "header" in self.extras:
            lines = _without_first(lines, counts_up(_filled(lines[0])), "header")
        if "index" in self.extras:
            if not counts_up([line.cells[0] if line.cells else None for line in lines]):
                raise _misfit(lines[0], "the first numbers do not count the rows")
            lines = [line._replace(label=line.cells[0], cells=line.cells[1:]) for line in lines]  # type: ignore[arg-type]
            table = table._replace(names=table.names[1:], label_name="")
        sums = []
        if "sums" in self.extras and self.base == "columns":
            lines = [
                *_without_first(lines[::-1], True, "sums")[::-1],
                lines[-1]._replace(label="total"),
            ]
        elif "sums" in self.extras:
            sums = [cells[-1] if (cells := _filled(line)) else None for line in lines]
            if set(map(type, sums)) != {int}:
                raise _misfit(lines[0], "not every line ends in a sum")
            lines = [line._replace(cells=_filled(line)[:-1]) for line in lines]
        reading = BASES[self.base][1](table._replace(lines=lines))
        if sums and len(sums) != len(reading.subsets):
            raise _misfit(lines[0], "the lines are not one subset each")
        reading.stated += [
            ("sum", value, j) for j, value in enumerate(sums) if isinstance(value, int)
        ]
        reading.stated += [("any", value, None) for value in counts]
        return reading


def _without_first(lines: list[Line], fits: bool, extra: str) -> list[Line]:
    if not fits or len(lines) < 2:
        raise _misfit(lines[0], f"this is not {EXTRAS[extra]}")
    return lines[1:]


def layout_named(name: str) -> Layout:
    """Raises `ValueError`, with the choices, for an unknown name."""
    name = {"rows": "lines", "pairs": "number-group"}.get(name, name)
    for base in BASES:
        extras = name.removeprefix(base).split("-")[1:]
        if "-".join([base, *extras]) == name and set(extras) <= EXTRAS.keys():
            return Layout(base, tuple(each for each in EXTRAS if each in extras))
    endings = ", ".join(f"-{each}" for each in EXTRAS)
    raise ValueError(
        f"no layout is called {quoted(name)}. There are {', '.join(BASES)};"
        f" each may end in {endings}"
    )


def is_place(name: Label) -> bool:
    """Whether a label counts places, as 'pick 2' and '0' do, and so names no subset."""
    return not words.stem(str(name)) or words.is_one_of(words.PLACE, str(name))
