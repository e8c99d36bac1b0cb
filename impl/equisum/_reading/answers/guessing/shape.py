"""Which layout a table's shape shows, and which others are plausible. No sum is looked at here."""

from collections.abc import Iterator
from itertools import combinations

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.cells import filled
from equisum._reading.answers.guessing.layouts import EXTRAS, Layout
from equisum._reading.answers.guessing.table import Line, Table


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
    if _have_one_number_each(lines):
        labels = [str(line.label) for line in lines if line.label is not None]
        labels_repeat = len(set(labels)) < len(labels)
        if labels_repeat or (table.label_name and len(table.names) == 1):
            return Layout("group-number")
        has_gaps = lines[-1].row.line - lines[0].row.line >= len(lines)
        if has_gaps and lines[0].label is None and not table.names:
            return Layout("blocks")
    if table.names:
        return _shown_by_header(table)
    if lines[-1].is_a_total and not are_marked(table):
        return Layout("columns")
    return Layout("lines", ("index",) if _are_numbered_lists(lines) else ())


def _have_one_number_each(lines: list[Line]) -> bool:
    shapes = (list(map(type, filled(line.cells))) for line in lines)
    return len(lines) > 1 and all(each in ([], [int]) for each in shapes)


def _are_numbered_lists(lines: list[Line]) -> bool:
    """As in '0 [1, 4]' above '1 [2, 3]'."""
    are_lists = len(lines) > 1 and all(list(map(type, x.cells)) == [int, list] for x in lines)
    return are_lists and words.counts_up([line.cells[0] for line in lines])


def _shown_by_header(table: Table) -> Layout:
    lines, names = table.lines, table.names
    if pairs := _layout_of_pairs(table):
        return pairs
    labels = [line.label for line in lines if not line.is_a_total]
    are_places = all(isinstance(each, str) and _is_place(each) for each in labels)
    if table.label_name and not are_places:
        return Layout("lines")
    has_total = lines[-1].is_a_total
    if len(names) == 1 or all(map(_is_place, names)) or _has_holes(lines):
        return Layout("columns" if has_total and not are_marked(table) else "lines")
    has_index = not has_total and _first_column_counts_places(table)
    has_sums = not has_total and _ends_in_equal_numbers(lines, has_index)
    return Layout("columns", ("index",) * has_index + ("sums",) * has_sums)


def _layout_of_pairs(table: Table) -> Layout | None:
    """Two full columns, of which one never repeats a value and the other often does."""
    lines, widths = table.lines, {len(filled(line.cells)) for line in table.lines}
    if len(table.names) != 2 or table.label_name or widths != {2}:
        return None
    first, second = (len({str(line.cells[at]) for line in lines}) for at in (0, 1))
    one_repeats = 1 < min(first, second) <= len(lines) // 2 + 1 < len(lines)
    if not one_repeats or max(first, second) != len(lines):
        return None
    return Layout("number-group" if first > second else "group-number")


def _has_holes(lines: list[Line]) -> bool:
    """Columns fill from the top. A row that is longer than the first shows that rows are meant."""
    widths = [len(filled(line.cells)) for line in lines]
    return None in lines[0].cells and max(widths) > widths[0]


def _first_column_counts_places(table: Table) -> bool:
    is_named_so = _is_place(table.names[0]) and not _is_place(table.names[-1])
    return is_named_so and words.counts_up([line.cells[0] for line in table.lines])


def _ends_in_equal_numbers(lines: list[Line], has_index: bool) -> bool:
    """Members never repeat, so such a last row holds the sums."""
    last = filled(lines[-1].cells)[has_index:]
    return len(lines) > 2 and len(last) > 1 and all(each == last[0] for each in last)


def other_layouts(table: Table, are_all_members: bool) -> Iterator[Layout]:
    """The simplest first. Where the numbers are just 1..n, none is a size, a label or a sum."""
    bases = ["lines"] if are_marked(table) else ["lines", "columns", "blocks"]
    if are_all_members:
        yield from map(Layout, bases)
        return
    bases += ["number-group", "group-number", "labels", "sizes-first"]
    for count in range(1 if all(map(_is_bracketed, table.lines)) else len(EXTRAS)):
        for extras in combinations([x for x in EXTRAS if x != "header" or not table.names], count):
            is_for_all = extras in ((), ("counts",), ("index",))
            yield from (Layout(x, extras) for x in bases if is_for_all or x in ("lines", "columns"))
