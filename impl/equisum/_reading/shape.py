"""Which layout a table's shape shows, and which others are plausible. No sum is looked at here."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from equisum._reading import words
from equisum._reading.layouts import EXTRAS, Layout, is_place
from equisum._reading.outline import counts_up
from equisum._reading.table import Line, Table, is_a_total


def _values(line: Line) -> list[int | list[int]]:
    return [cell for cell in line.cells if cell is not None]


def _repeats(values: Sequence[object]) -> bool:
    return len(set(map(str, values))) < len(values)


def narrowed(table: Table) -> Table:
    """A table with a row for each number may have more columns. Keep the one that holds them."""
    if not (table.label_name and len(table.names) > 1):
        return table
    kinds = words.NUMBER.split("|")
    ranks = [
        next((i for i, kind in enumerate(kinds) if words.is_one_of(kind, name)), len(kinds))
        for name in table.names
    ]
    best = min(ranks)
    is_sure = best < kinds.index("number") or _repeats([line.label for line in table.lines])
    if best == len(kinds) or ranks.count(best) > 1 or not is_sure:
        return table
    at = ranks.index(best)
    lines = [line._replace(cells=line.cells[at : at + 1]) for line in table.lines]
    return Table(lines, [table.names[at]], table.label_name)


def shown_layout(table: Table) -> Layout:
    """The only layout for which a file can be called right."""
    lines = table.lines
    if all(len(line.cells) <= 1 or len(_values(line)) <= 1 for line in lines) and len(lines) > 1:
        singles = all(type(each) is int for line in lines for each in _values(line))
        if singles and (
            (table.label_name and len(table.names) == 1)
            or _repeats([line.label for line in lines if line.label is not None])
        ):
            return Layout("group-number")
        has_gaps = lines[-1].row.line - lines[0].row.line >= len(lines)
        if singles and has_gaps and lines[0].label is None and not table.names:
            return Layout("blocks")
    if table.names:
        return _shown_by_header(table)
    if is_a_total(lines[-1]) and len(lines) > 1:
        return Layout("columns")
    if len(lines) > 1 and all([type(each) for each in line.cells] == [int, list] for line in lines):
        return Layout("lines", ("index",) * counts_up([line.cells[0] for line in lines]))
    return Layout("lines")


def _shown_by_header(table: Table) -> Layout:
    lines, names = table.lines, table.names
    if len(names) == 2 and not table.label_name and all(len(_values(line)) == 2 for line in lines):
        first, second = (len({str(line.cells[at]) for line in lines}) for at in (0, 1))
        if max(first, second) == len(lines) and 1 < min(first, second) <= (
            len(lines) + 2
        ) // 2 < len(lines):
            return Layout("number-group" if first > second else "group-number")
    has_index = (
        is_place(names[0])
        and not is_place(names[-1])
        and counts_up([line.cells[0] for line in lines if not is_a_total(line)])
    )
    has_index &= not any(map(is_a_total, lines))
    labels_name_subsets = table.label_name and not all(
        isinstance(line.label, str) and (is_place(line.label) or is_a_total(line)) for line in lines
    )
    if labels_name_subsets or len(names) == 1 or all(map(is_place, names)) or _has_holes(lines):
        return Layout("columns" if is_a_total(lines[-1]) and not labels_name_subsets else "lines")
    # Members never repeat, so a last row of equal numbers holds the totals.
    last = _values(lines[-1])[has_index:]
    has_sums = (
        len(lines) > 2
        and len(last) > 1
        and last == last[:1] * len(last)
        and not is_a_total(lines[-1])
    )
    return Layout("columns", ("index",) * has_index + ("sums",) * has_sums)


def _has_holes(lines: list[Line]) -> bool:
    """Columns fill from the top. A row that is longer than the first shows that rows are meant."""
    return None in lines[0].cells and any(
        len(_values(line)) > len(_values(lines[0])) for line in lines
    )


def other_layouts(table: Table, are_all_members: bool) -> Iterator[Layout]:
    """The simplest first. Brackets and labels say what belongs together, and so rule some out.

    Where the numbers are just 1..n, none of them is a size, a label or a sum.
    """
    lines = table.lines
    is_bracketed = all(len(line.cells) == 1 and isinstance(line.cells[0], list) for line in lines)
    is_named = all(
        line.row.labelled and not words.is_one_of(words.PLACE, str(line.label)) for line in lines
    )
    bases = ["lines"] if is_named or is_bracketed else ["lines", "columns", "blocks"]
    if are_all_members:
        yield from map(Layout, bases)
        return
    bases += ["number-group", "group-number", "labels", "sizes-first"]
    for count in range(1 if is_bracketed else len(EXTRAS)):
        for extras in combinations(EXTRAS, count):
            is_for_grids = not set(extras) <= {"counts"}
            yield from (
                Layout(base, extras)
                for base in bases
                if base in ("lines", "columns") or not is_for_grids or extras == ("index",)
            )
