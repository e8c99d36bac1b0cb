"""Reads numbers back from printed text, and compares them with the look-ups before any write."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from equisum._core.lookups import NOBODY
from equisum._listing.text import Chunk, Text
from equisum._sampling import PLACES_IN_A_CHUNK, demand, sample
from equisum._sources.source import Source

# Short chunks are joined up to this many bytes, so that checking them costs little.
_JOINED = 1 << 17
_NUMBER = re.compile(rb"[1-9][0-9]*+")
_ROW = re.compile(rb"([1-9][0-9]*+),([1-9][0-9]*+)\n")
_AGREES = "the printed text agrees with the look-ups"
_IS_COMPLETE = "the printed text is complete"


class Punctuation(NamedTuple):
    """What parts the numbers of a line, and what ends a line. A line break is in the ending."""

    separator: bytes
    ending: bytes


class Cursor(NamedTuple):
    """The next number of a text is the one of that rank in subset j."""

    j: int
    rank: int


def checked_lines(
    chunks: Iterable[Chunk], source: Source, subsets: range, marks: Punctuation
) -> Iterator[Chunk]:
    """The chunks, which must hold a line for each of those subsets and end after whole numbers."""
    cursor = Cursor(subsets.start, 0)
    for text, count in _joined(chunks):
        demand(text.endswith(marks), _AGREES)
        read = 0
        for start in _starts(text, marks):
            cursor, read = _moved(cursor, text, read, start, marks), start
            demand(cursor.j in subsets and _is_printed(text, start, cursor, source, marks), _AGREES)
        cursor = _moved(cursor, text, read, len(text), marks)
        yield text, count
    demand(cursor == (subsets.stop, 0), _IS_COMPLETE)


def checked_rows(chunks: Iterable[Chunk], source: Source) -> Iterator[Chunk]:
    """The chunks, which must hold a row `element,subset` for each number used, ascending."""
    rows, earlier = 0, 0
    for text, count in _joined(chunks):
        read = 0
        for start in _starts(text, [b"\n"]):
            found = _ROW.match(text, start)
            x, subset, end = (int(found[1]), int(found[2]), found.end()) if found else (0, -1, 0)
            steps = _count(b"\n", text, read, end)
            demand(
                source.owner(x) + 1 == subset and _may_follow(earlier, x, steps, source), _AGREES
            )
            rows, earlier, read = rows + steps, x, end
        demand(read == len(text), _AGREES)
        yield text, count
    demand(rows == source.placed, _IS_COMPLETE)


def _joined(chunks: Iterable[Chunk]) -> Iterator[Chunk]:
    waiting, count = bytearray(), 0
    for text, numbers in chunks:
        if not waiting and len(text) >= _JOINED:
            yield text, numbers
            continue
        waiting += text
        count += numbers
        if len(waiting) >= _JOINED:
            yield waiting, count
            waiting, count = bytearray(), 0
    if waiting:
        yield waiting, count


def _starts(text: Text, marks: Iterable[bytes]) -> list[int]:
    """Where the items start that a sample of the bytes falls into. Each follows a mark."""
    starts, last_bytes = [0], b"".join(mark[-1:] for mark in marks)
    for at in sample(len(text) - 1, PLACES_IN_A_CHUNK):
        while at > starts[-1] and not (text[at - 1] in last_bytes and text[at] in b"0123456789"):
            at -= 1
        if at > starts[-1]:
            starts.append(at)
    return starts


def _count(mark: bytes, text: Text, start: int, stop: int) -> int:
    """How often a single byte occurs. NumPy is ten times as fast, if the text is worth it."""
    if len(text) < _JOINED or stop - start < 1000:
        return text.count(mark, start, stop)
    import numpy as np

    return int(np.count_nonzero(np.frombuffer(text, np.uint8, stop - start, start) == mark[0]))


def _moved(cursor: Cursor, text: Text, start: int, stop: int, marks: Punctuation) -> Cursor:
    """The cursor at `stop`, from the one at `start`."""
    last_break = text.rfind(b"\n", start, stop)
    if last_break < 0:
        return Cursor(cursor.j, cursor.rank + _count(marks.separator, text, start, stop))
    lines = _count(b"\n", text, start, last_break + 1)
    return Cursor(cursor.j + lines, _count(marks.separator, text, last_break, stop))


def _is_printed(text: Text, start: int, cursor: Cursor, source: Source, marks: Punctuation) -> bool:
    """Whether the cursor's member stands there, and its line ends just if its subset does."""
    found, size = _NUMBER.match(text, start), source.size(cursor.j)
    if not found or cursor.rank >= size or found[0] != b"%d" % source.member(*cursor):
        return False
    is_last = cursor.rank == size - 1
    return text.startswith(marks.ending if is_last else marks.separator, found.end())


def _may_follow(earlier: int, x: int, steps: int, source: Source) -> bool:
    """Whether x can stand that many rows below the earlier element."""
    if x - earlier == steps:
        return True
    return x - earlier > steps and (steps > 1 or source.owner(x - 1) == NOBODY)
