"""Numbers as text in plain Python, for any size and any quantity."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from equisum._support.contracts import demand

Text = bytes | bytearray
# Some output, and how many of the split's numbers it holds.
Chunk = tuple[Text, int]

CHUNK = 4096


class Punctuation(NamedTuple):
    """The byte that parts the numbers of a line, and what ends a line."""

    separator: bytes
    ending: bytes


def line(numbers: Iterable[int], marks: Punctuation) -> Iterator[Chunk]:
    """One line."""
    stream = iter(numbers)
    chunk = list(islice(stream, CHUNK))
    while chunk:
        following = list(islice(stream, CHUNK))
        text = marks.separator.decode().join(map(str, chunk)).encode()
        yield text + (marks.separator if following else marks.ending), len(chunk)
        chunk = following


def rows(owned: Iterable[tuple[int, int]]) -> Iterator[Chunk]:
    """A line `element,subset` for each number and its owner, with subsets counted from 1."""
    stream = iter(owned)
    while chunk := list(islice(stream, CHUNK)):
        text = "".join(f"{x},{owner + 1}\n" for x, owner in chunk)
        printed = [int(subset) - 1 for subset in text.replace(",", "\n").split()[1::2]]
        demand(printed == [owner for _, owner in chunk if owner >= 0], "the subsets count from 1")
        yield text.encode(), len(chunk)
