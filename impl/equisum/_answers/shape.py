"""Which layout a table's shape shows, and which others are plausible. No sum is looked at here."""

from collections.abc import Iterator
from itertools import combinations

from equisum._answers import words
from equisum._answers.cells import filled
from equisum._answers.layouts import EXTRAS, Layout
from equisum._answers.table import Line, Table


def _is_place(name: object) -> bool:
    """Whether a label counts places, as 'pick 2' and '0' do, and so names no subset."""
    return not words.stem(str(name)) or words.is_one_of(words.PLACE, str(name))


def _is_bracketed(line: Line) -> bool:
    return list(map(type, line.cells)) == [list]


def are_marked(table: Table) -> bool:
    """Rows that the writer has labelled or bracketed are subsets, whatever follows them."""

    are_names = not table.names and len({str(line.label) for line in table.lines}) > 1

    def is_named(line: Line) -> bool:
        if line.row.labelled:
            return not words.is_one_of(words.PLACE, str(line.label))
        return isinstance(line.label, str) and not _is_place(line.label) and are_names

    return all(is_named(line) or _is_bracketed(line) or line.is_a_total for line in table.lines)


def shown_layout(table: Table) -> Layout:
    """The only layout for which a file can be called right, unless the flags rule it out."""
    lines = table.lines
    if len(lines) > 1 and all(list(map(type, filled(x.cells))) in ([], [int]) for x in lines):
        labels = [str(line.label) for line in lines if line.label is not None]
        if (table.label_name and len(table.names) == 1) or len(set(labels)) < len(labels):
            return Layout("group-number")
        has_gaps = lines[-1].row.line - lines[0].row.line >= len(lines)
        if has_gaps and lines[0].label is None and not table.names:
            return Layout("blocks")
    if table.names:
        return _shown_by_header(table)
    if lines[-1].is_a_total and not are_marked(table):
        return Layout("columns")
    is_indexed = len(lines) > 1 and all(list(map(type, x.cells)) == [int, list] for x in lines)
    is_indexed = is_indexed and words.counts_up([line.cells[0] for line in lines])
    return Layout("lines", ("index",) * is_indexed)


def _shown_by_header(table: Table) -> Layout:
    lines, names = table.lines, table.names
    widths = [len(filled(line.cells)) for line in lines]
    if len(names) == 2 and not table.label_name and set(widths) == {2}:
        first, second = (len({str(line.cells[at]) for line in lines}) for at in (0, 1))
        if 1 < min(first, second) <= len(lines) // 2 + 1 < len(lines) == max(first, second):
            return Layout("number-group" if first > second else "group-number")
    has_total = lines[-1].is_a_total
    has_index = _is_place(names[0]) and not _is_place(names[-1]) and not has_total
    has_index = has_index and words.counts_up([line.cells[0] for line in lines])
    labels = [line.label for line in lines if not line.is_a_total]
    are_places = all(isinstance(each, str) and _is_place(each) for each in labels)
    if table.label_name and not are_places:
        return Layout("lines")
    # Columns fill from the top. A row that is longer than the first shows that rows are meant.
    has_holes = None in lines[0].cells and max(widths) > widths[0]
    if len(names) == 1 or all(map(_is_place, names)) or has_holes:
        return Layout("columns" if has_total and not are_marked(table) else "lines")
    # Members never repeat, so a last row of equal numbers holds the totals.
    last = filled(lines[-1].cells)[has_index:]
    has_sums = len(lines) > 2 and len(last) > 1 and last == last[:1] * len(last) and not has_total
    return Layout("columns", ("index",) * has_index + ("sums",) * has_sums)


def other_layouts(table: Table, are_all_members: bool) -> Iterator[Layout]:
    """The simplest first. Where the numbers are just 1..n, none is a size, a label or a sum."""
    bases = ["lines"] if are_marked(table) else ["lines", "columns", "blocks"]
    if are_all_members:
        yield from map(Layout, bases)
        return
    bases += ["number-group", "group-number", "labels", "sizes-first"]
    for count in range(1 if all(map(_is_bracketed, table.lines)) else len(EXTRAS)):
        for extras in combinations(EXTRAS, count):
            is_for_all = extras in ((), ("counts",), ("index",))
            yield from (Layout(x, extras) for x in bases if is_for_all or x in ("lines", "columns"))
