"""The one fast path: long files of bare numbers, in the three shapes that equisum writes.

It gives what the other stages would, as arrays. Any byte that is no digit of a member, no label and
no separator makes it stand aside, so it leaves the token accounting nothing to do.
"""

import codecs
import re
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from equisum._reading.answers.guessing.roles import MOST_FIGURES
from equisum._reading.answers.own_formats import CSV_OPENING, JSON_CLOSING, JSON_OPENING
from equisum._support.progress import report

Numbers = NDArray[np.int64]
Form = Literal["text", "json", "csv"]

CHUNK = 1 << 20
# So that no sum overflows.
_MOST_DIGITS = 11
_FEW_LINES = 100
_NEWLINE = ord("\n")


class Piece(NamedTuple):
    """Some numbers, and for each whether a line ends after it."""

    values: NDArray[Any]
    ends_line: NDArray[np.bool_]


Pieces = Iterator[Piece | None]


class Bulk(NamedTuple):
    """`heading` is our JSON without its subsets. With `groups`, the numbers are not in order."""

    values: Numbers
    sums: list[int]
    sizes: list[int]
    heading: str | None = None
    groups: Numbers | None = None

    def lie_apart(self) -> bool:
        """Whether no number occurs twice."""
        if self.values.max() > 8 * len(self.values):
            return bool(np.diff(np.sort(self.values)).all())
        seen = np.zeros(self.values.max() + 1, bool)
        seen[self.values] = True
        return int(np.count_nonzero(seen)) == len(self.values)

    def may_hold_other_numbers(self) -> bool:
        """Whether a split of 1..n could be left, if some numbers are labels, counts or sums.

        Labels, and a figure in each of many rows, repeat many numbers. Without that, such numbers
        can stand only at the ends of a few rows, or fill the first two lines or the last.
        """
        count, lines = len(self.values), len(self.sizes)
        distinct, copies = np.unique(self.values, return_counts=True)
        if count - len(distinct) >= min(max(lines, _FEW_LINES), count) // 4:
            return True
        inner = self.values[self._are_members()]
        is_repeated = np.isin(inner, distinct[copies > 1])
        if len(np.unique(inner[is_repeated])) < np.count_nonzero(is_repeated):
            return False
        # The split's n would be the end of the run 1, 2, 3, ... or less.
        reach = np.count_nonzero(distinct == np.arange(1, len(distinct) + 1))
        return bool(inner.max(initial=0) <= reach)

    def _are_members(self) -> NDArray[np.bool_]:
        """Those that are members in any layout, where few numbers repeat."""
        ends = np.cumsum(self.sizes)
        starts, found = ends - self.sizes, np.ones(len(self.values), bool)
        if len(self.sizes) < _FEW_LINES:
            for i in range(MOST_FIGURES):
                found[np.minimum(starts + i, ends - 1)] = False
                found[np.maximum(ends - 1 - i, starts)] = False
        for j in {0, min(1, len(ends) - 1), len(ends) - 1}:
            line = self.values[starts[j] : ends[j]]
            # A line of counts is short, one of sums is even, and a header counts up.
            if len(line) <= 3 or np.abs(np.diff(line[1:])).max() <= 1:
                found[starts[j] : ends[j]] = False
        return found

    def subsets(self) -> tuple[list[list[int]], list[int]]:
        """As lists, and their labels if they have any."""
        values, labels = self.values, []
        if self.groups is not None:
            values = values[self.groups.argsort(kind="stable")]
            labels = np.unique(self.groups).tolist()
        flat, ends = values.tolist(), np.cumsum(self.sizes).tolist()
        return [flat[end - size : end] for end, size in zip(ends, self.sizes, strict=True)], labels


def read_bulk(data: bytes) -> Bulk | None:
    """None unless every byte is as plain as in our own output."""
    start, stop = len(codecs.BOM_UTF8) * data.startswith(codecs.BOM_UTF8), len(data)
    if header := CSV_OPENING.match(data, start):
        return _table(_parsed(data, header.end(), stop, b",", "csv"))
    if opening := JSON_OPENING.match(data, start):
        closing = JSON_CLOSING.search(data[-20:])
        if not closing or not opening[1].isascii():
            return None
        found = _lines(_parsed(data, opening.end(), stop - len(closing[0]), b",", "json"))
        return found and found._replace(heading=f"{opening[1].decode()}[]}}")
    marks = re.compile(rb"[^\d\r\n\]\[]").search(data, start, stop)
    separator = marks[0] if marks else b","
    return _lines(_parsed(data, start, stop, separator, "text")) if separator in b" ,;\t" else None


def _lines(pieces: Pieces) -> Bulk | None:
    values, ends, count = [], [], 0
    for piece in pieces:
        if piece is None:
            return None
        values.append(piece.values)
        ends.append((np.flatnonzero(piece.ends_line) + count).astype(np.int32))
        count += len(piece.values)
    if not values:
        return None
    flat, last = _joined(values, np.int64), _joined(ends, np.int32)
    sizes = np.diff(last, prepend=-1)
    return Bulk(flat, np.add.reduceat(flat, last - sizes + 1).tolist(), sizes.tolist())


def _table(pieces: Pieces) -> Bulk | None:
    firsts, seconds = [], []
    for piece in pieces:
        if piece is None or piece.ends_line[::2].any() or not piece.ends_line[1::2].all():
            return None
        firsts.append(piece.values[::2].copy())
        seconds.append(piece.values[1::2].copy())
    if not firsts or max(each.max() for each in seconds) > sum(map(len, seconds)):
        return None
    values, groups = _joined(firsts, np.int64), _joined(seconds, np.int32)
    sums, sizes = np.zeros((2, groups.max() + 1), np.int64)
    np.add.at(sums, groups, values)
    np.add.at(sizes, groups, 1)
    return Bulk(values, sums[sizes > 0].tolist(), sizes[sizes > 0].tolist(), groups=groups)


def _joined(parts: list[NDArray[Any]], dtype: Any) -> NDArray[Any]:
    """Each part is let go as it is copied, so that memory does not double."""
    whole = np.empty(sum(map(len, parts)), dtype)
    at = len(whole)
    while parts:
        part = parts.pop()
        whole[at - len(part) : at] = part
        at -= len(part)
    return whole


def _parsed(data: bytes, start: int, stop: int, separator: bytes, form: Form) -> Pieces:
    """Pieces that end after a whole number, or a whole row of CSV, with line ends alone."""
    within_a_line = b"" if form == "csv" else rb"\d" + separator + rb"(?=\d)|"
    cut, is_json = re.compile(within_a_line + rb"\n\[?(?=\d)"), form == "json"
    while start < stop:
        report(f"reading: {100 * start // stop}%")
        found = cut.search(data, start + CHUNK, stop)
        end = found.end() if found else stop
        chunk = data[start:end].replace(b"\r\n", b"\n")
        if is_json:
            breaks = chunk.count(b"\n")
            chunk = chunk.replace(b"],\n[", b"\n") if chunk.count(b"],\n[") == breaks else b"?"
        is_whole = found or (chunk.endswith(b"\n") and not is_json)
        yield _parse(chunk if is_whole else chunk + b"\n", separator)
        start = end


def _parse(chunk: bytes, separator: bytes) -> Piece | None:
    if chunk.translate(None, b"0123456789\n" + separator):
        return None
    codes = np.frombuffer(chunk, np.uint8)
    after = np.flatnonzero(codes - ord("0") > 9)
    lengths = np.diff(after, prepend=-1) - 1
    has_leading_zero = (codes[after - lengths] == ord("0")).any()
    if lengths.min() < 1 or lengths.max() > _MOST_DIGITS or has_leading_zero:
        return None
    values = np.fromstring(chunk.replace(separator, b" "), np.int64, sep=" ")
    narrow = values.astype(np.int32) if lengths.max() < 10 else values
    return Piece(narrow, codes[after] == _NEWLINE)
