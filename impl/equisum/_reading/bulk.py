"""The one fast path: long files of bare numbers, in the three shapes that equisum writes.

It gives what the other stages would, as arrays. Anything unusual makes it stand aside.
"""

import codecs
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from equisum._progress import report
from equisum._reading import tokens

Numbers = NDArray[np.int64]

CHUNK = 1 << 20
# So that no sum overflows.
_MOST_DIGITS = 11
_OUR_JSON = re.compile(rb'(\{[^\n]*"subsets": )\[\r?\n\[')
_OUR_HEADER = re.compile(rb"element,subset\r?\n")
_NEWLINE = ord("\n")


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

    def subsets(self) -> tuple[list[list[int]], list[int]]:
        """As lists, and their labels if they have any."""
        values, labels = self.values, []
        if self.groups is not None:
            values, labels = (
                values[self.groups.argsort(kind="stable")],
                np.unique(self.groups).tolist(),
            )
        flat, ends = values.tolist(), np.cumsum(self.sizes).tolist()
        return [flat[end - size : end] for end, size in zip(ends, self.sizes, strict=True)], labels


def read_bulk(data: bytes) -> Bulk | None:
    """None unless every byte is as plain as in our own output."""
    start, stop = len(codecs.BOM_UTF8) * data.startswith(codecs.BOM_UTF8), len(data)
    heading = None
    header = _OUR_HEADER.match(data, start)
    if opening := _OUR_JSON.match(data, start):
        closing = re.search(rb"\]\r?\n\]\}\s*$", data[-20:])
        if not closing or not opening[1].isascii():
            return None
        heading, start, stop = f"{opening[1].decode()}[]}}", opening.end(), stop - len(closing[0])
    elif header:
        start = header.end()
    marks = re.compile(rb"[^\d\r\n\]\[]").search(data, start, stop)
    separator = b"," if opening or header or not marks else marks[0]
    if separator not in b" ,;\t":
        return None
    values: list[Numbers] = []
    ends: list[NDArray[Any]] = []
    count = 0
    for chunk in _chunks(data, start, stop, separator, bool(opening)):
        found = _parse(chunk, separator)
        if found is None:
            return None
        values.append(found[0])
        ends.append((found[1] + count).astype(np.int32))
        count += len(found[0])
        if count > tokens.MAX_NUMBERS:
            raise tokens.too_many_numbers()
    if not values:
        return None
    flat, last = _joined(values, np.int64), _joined(ends, np.int32)
    sizes = np.diff(last, prepend=-1)
    if not header:
        return Bulk(flat, np.add.reduceat(flat, last - sizes + 1).tolist(), sizes.tolist(), heading)
    return _table(flat[::2], flat[1::2]) if (sizes == 2).all() else None


def _joined(parts: list[NDArray[Any]], dtype: Any) -> NDArray[Any]:
    """Each part is let go as it is copied, so that memory does not double."""
    whole = np.empty(sum(map(len, parts)), dtype)
    at = len(whole)
    while parts:
        part = parts.pop()
        whole[at - len(part) : at] = part
        at -= len(part)
    return whole


def _table(values: Numbers, groups: Numbers) -> Bulk | None:
    if groups.max() > len(groups):
        return None
    sums = np.zeros(groups.max() + 1, np.int64)
    np.add.at(sums, groups, values)
    sizes = np.bincount(groups)
    return Bulk(values, sums[sizes > 0].tolist(), sizes[sizes > 0].tolist(), groups=groups)


def _chunks(data: bytes, start: int, stop: int, separator: bytes, is_json: bool) -> Iterator[bytes]:
    """Pieces that end after a whole number, with a line end where a subset ends."""
    cut = re.compile(rb"\d" + separator + rb"(?=\d)|\n\[?(?=\d)")
    while start < stop:
        report(f"reading: {100 * start // stop}%")
        found = cut.search(data, start + CHUNK, stop)
        end = found.end() if found else stop
        chunk = data[start:end].replace(b"\r\n", b"\n")
        if is_json:
            breaks = chunk.count(b"\n")
            chunk = chunk.replace(b"],\n[", b"\n") if chunk.count(b"],\n[") == breaks else b"?"
        yield chunk if found or (chunk.endswith(b"\n") and not is_json) else chunk + b"\n"
        start = end


def _parse(chunk: bytes, separator: bytes) -> tuple[NDArray[Any], NDArray[Any]] | None:
    """The numbers, and the places of those that end a line."""
    if chunk.translate(None, b"0123456789\n" + separator):
        return None
    codes = np.frombuffer(chunk, np.uint8)
    after = np.flatnonzero(codes - ord("0") > 9)
    lengths = np.diff(after, prepend=-1) - 1
    if (
        lengths.min() < 1
        or lengths.max() > _MOST_DIGITS
        or (codes[after - lengths] == ord("0")).any()
    ):
        return None
    values = np.fromstring(chunk.replace(separator, b" "), np.int64, sep=" ")
    return values.astype(np.int32 if lengths.max() < 10 else np.int64), np.flatnonzero(
        codes[after] == _NEWLINE
    )
