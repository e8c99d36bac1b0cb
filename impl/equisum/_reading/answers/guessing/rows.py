"""Makes a row from each line: its label, its cells and the figures that it states."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice, pairwise
from typing import NamedTuple

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.brackets import QUOTED, lines_of, masked, split_at
from equisum._reading.answers.guessing.cells import Cell, cell_of, cells_of, field_of, filled
from equisum._reading.answers.guessing.numerals import AMBIGUOUS, NUMBER, not_a_number, number
from equisum._reading.text.errors import Unreadable, quoted
from equisum._reading.text.records import records
from equisum._support.progress import report

# 'sum', 'size' or 'either', and its value.
Figure = tuple[str, int]


class Row(NamedTuple):
    """With `labelled`, a colon or the like makes the first cell a label, and `marker` is a further
    one before that. `ambiguity` tells of a mark that may have meant something else."""

    line: int
    cells: Sequence[Cell]
    text: str = ""
    labelled: bool = False
    delimiter: str = " "
    figures: Sequence[Figure] = ()
    ambiguity: str = ""
    marker: Cell = None
    names_a_list: bool = False
    # Words after a stated sum, such as a tick.
    remark: str = ""

    @property
    def after_its_label(self) -> Sequence[Cell]:
        return self.cells[1:] if self.labelled else self.cells

    @property
    def has_numbers(self) -> bool:
        """In '3: Reds' the label is one."""
        is_a_pair = self.labelled and isinstance(self.cells[0], int) and len(self.cells) > 1
        return is_a_pair or any(isinstance(cell, int | list) for cell in self.after_its_label)

    @property
    def has_words(self) -> bool:
        return str in map(type, self.cells)

    @property
    def width(self) -> int:
        """Without the empty cells at its end."""
        ends = (at for at in range(len(self.cells), 0, -1) if self.cells[at - 1] is not None)
        return next(ends, 0)


# The label of "- - 1", with which YAML starts a list within a list.
NESTED_BULLET = "-"
_LINES_ABOVE_HEADER = 20
_BETWEEN_REPORTS = 1 << 12
_BULLET = "[-*•·◦▪–—>] ++"
_NUMBERED = r"(?!\d++\. ++\d++\.(?!\d))(?P<dotted>\w{1,9})\. ++(?=\S)|(?P<closed>\w++)\) *+"
_MARKER = re.compile(rf"{_BULLET}(?P<nested>{_BULLET})?(?=\S)|{_NUMBERED}")
_ARROW = "=>?|->|→"
_LAST_MARKS = " \t,;|+&/=>→-*•·◦▪–—"
_NAMED = (
    rf'(?<!\w)("?)(?:(?P<sum>{words.SUM})|{words.SIZE})\1(?!\w)(?>(?:[ :=]|is |to |of ){{0,12}})'
)
# More numbers after it would make it a row of totals.
_IS_LAST = r"(?![\w.]|-(?!>))(?= *+[:)\]|]|(?! *+(?:[^\w ]|[^\W\d]\w*+)? *+-?\d))"
_FIGURE = re.compile(rf"(?i){_NAMED}(?P<value>{NUMBER.pattern}){_IS_LAST}|{QUOTED}")
_REMARK_ON_A_SUM = re.compile(r"= *+\d++( ++[^\d=]++|[✓✔✅✗❌]\W*+)$")
_AMBIGUOUS_MARK = re.compile(r"(?<![\d,])\d{1,3}[, ]\d{3}(?![\d,])|(?<![\d,])\d++,\d++(?![\d,])")
_LEADING_ZERO = re.compile(r"(?<!\d)[1-9]\d?[, ]0\d\d(?!\d)")


def rows_of(text: str) -> list[Row]:
    """Every line that holds anything."""
    typed, saved = _with_csv_apart(text)
    # This shows that the file's commas are no decimal commas.
    has_lists = bool(re.search(r"\t\d++,\d\d?,\d", text))
    rows, last = list[Row](), text.count("\n") + 1
    for line, whole, names_a_list in lines_of(typed):
        if len(rows) % _BETWEEN_REPORTS == 0:
            report(f"reading: {100 * line // last}%")
        found = [_row(each, line, has_lists) for each in _at_labels(whole) if each.strip(" \t,;:=")]
        rows += [row._replace(names_a_list=True) for row in found] if names_a_list else found
    return [row for row in rows + saved if row.figures or filled(row.cells)]


def _with_csv_apart(text: str) -> tuple[str, list[Row]]:
    """Under a header that names a column of groups, a cell may hold any text."""
    start = 0
    for above, line in enumerate(islice(io.StringIO(text), _LINES_ABOVE_HEADER)):
        mark = re.search("[,;\t]", line)
        names = line[:2000].split(mark[0]) if mark and not re.search(r"\d", line) else []
        if mark and any(re.fullmatch(words.GROUP, name.strip(' "\n').lower()) for name in names):
            with suppress(Unreadable):
                found = records(text[start:], mark[0], above)
                if not any(any(cells[len(names) :]) for _, cells in found):
                    return text[:start], [_saved_row(*each, mark[0]) for each in found]
            break
        start += len(line)
    return text, []


def _saved_row(line: int, fields: list[str], mark: str) -> Row:
    return Row(line, [field_of(each, line) for each in fields], mark.join(fields), delimiter=mark)


def _at_labels(text: str) -> Iterator[str]:
    """'A: 1 4; B: 2 3' is two lines."""
    start, mask = 0, masked(text)
    for previous, end in pairwise(each.start() for each in re.finditer("[:=](?!>)", mask)):
        word = re.search(r'(?<![\w.])[^\W\d]\w*+|"', mask[previous:end])
        at = previous + word.start() if word else previous
        is_figure = re.match(rf'(?i:"?(?:{words.SUM}|{words.SIZE})\b)|[nkt]\b', text[at:end])
        if not is_figure and re.search(r"\d", text[previous:at]):
            yield text[start:at].rstrip(_LAST_MARKS)
            start = at
    yield text[start:]


def _row(whole: str, line: int, has_lists: bool) -> Row:
    whole = whole.rstrip(" ")
    if whole.startswith("//"):
        return Row(line, [whole], whole)
    marker, text = _without_marker(whole.lstrip(" "))
    figures, text = _without_figures(text, line)
    labels: list[Cell] = [marker]
    while len(labels) < 3 and (parted := _without_label(text, line, len(labels) > 1)):
        labels.append(parted[0])
        text = parted[1]
    remark = _REMARK_ON_A_SUM.search(text)
    delimiter, cells, sums = _cells_and_sums(text[: remark.start(1)] if remark else text, line)
    figures += sums
    ambiguity = "" if has_lists and delimiter == "\t" else _ambiguity(whole, cells, delimiter)
    *others, label = filled(labels) or [None]
    cells = cells if label is None else [label, *cells]
    outer = " ".join(map(str, others)) or None
    row = Row(line, cells, whole, label is not None, delimiter, figures, ambiguity, outer)
    return row._replace(remark=remark[1].strip()) if remark else row


def _without_marker(text: str) -> tuple[str | None, str]:
    """A list's number, as in '1.' or 'a)', and the text after it. A plain bullet gives None."""
    if not (found := _MARKER.match(text)):
        return None, text
    marker = NESTED_BULLET if found["nested"] else found["dotted"] or found["closed"]
    return marker, text[found.end() :]


def _cells_and_sums(text: str, line: int) -> tuple[str, list[Cell], list[Figure]]:
    """The delimiter, the cells, and a figure that stands as in '1 + 4 = 5' or '1, 4 (5)'."""
    sides = [each.strip(" ") for each in split_at(text, _ARROW)]
    sums = [each for each in sides if NUMBER.fullmatch(each)]
    lists = [each for each in sides if not NUMBER.fullmatch(each)] or [sums.pop(0)]
    if sides[0] in sums and (word := re.match(r"[^\W\d]++", lists[0])):
        raise not_a_number(word[0], line)
    figures = [("sum", number(each, line)) for each in sums]
    if len(lists) > 1:
        delimiter, cells = "=", [cell_of(each, line) for each in lists]
    else:
        delimiter, cells = cells_of(lists[0], line)
    ends_in_a_bracketed_number = re.fullmatch(r"[^(]*\d[^\w(]*+\(\d++\)", text)
    is_last_a_list = bool(cells) and isinstance(cells[-1], list)
    if ends_in_a_bracketed_number and is_last_a_list and {int, list} & set(map(type, cells[:-1])):
        figures.append(("either", cells.pop()[0]))  # type: ignore[index, arg-type]
    return delimiter, cells, figures


def _ambiguity(text: str, cells: list[Cell], delimiter: str) -> str:
    kinds = set(map(type, cells))
    if set(text) & set("([{"):
        is_mixed = delimiter == " " and {int, list} <= kinds
        return f"{quoted(text)}: text outside a subset's brackets" * is_mixed
    found = _LEADING_ZERO.search(text)
    if not found and list in kinds and (delimiter != "," or '"' in text):
        found = _AMBIGUOUS_MARK.search(text)
    return f"{quoted(found[0])} {AMBIGUOUS}" if found else ""


def _without_figures(text: str, line: int) -> tuple[list[Figure], str]:
    """Takes out 'sum 5', '(total: 5)' and 'size = 2'."""
    found = (each for each in _FIGURE.finditer(text) if each["value"])
    figures = [("sum" if each["sum"] else "size", number(each["value"], line)) for each in found]
    if figures:
        text = _FIGURE.sub(lambda each: "" if each["value"] else each[0], text)
        text = re.sub(r"[(\[][ ,;]*+[)\]]", "", text).rstrip(_LAST_MARKS)
    return figures, text


def _without_label(text: str, line: int, is_second: bool) -> tuple[Cell, str] | None:
    """What stands before a colon or an arrow, if it is words or one number, and the rest."""
    found = re.match(rf"(?>(?:[^-\t|&;/∪+:=→]|-(?!>))+)(:|{_ARROW})", masked(text))
    if not found or (is_second and (text[0].isdecimal() or found[1] != ":")):
        return None
    label, rest = cell_of(text[: found.start(1)].strip(" "), line), text[found.end() :].strip(" ")
    is_a_sum = found[1] == "=" and not re.match(r'[(\[{"]|[^\W\d]', rest)
    is_a_label = isinstance(label, str) or (isinstance(label, int) and not is_a_sum)
    return (label, rest) if is_a_label else None
