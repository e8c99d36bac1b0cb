"""Numbers as text in plain Python, for any size and any quantity."""

from collections.abc import Iterable, Iterator
from itertools import islice

Text = bytes | bytearray
# Some output, and how many of the split's numbers it holds.
Chunk = tuple[Text, int]

CHUNK = 4096


def line(numbers: Iterable[int], separator: bytes, ending: bytes) -> Iterator[Chunk]:
    """One line."""
    stream = iter(numbers)
    chunk = list(islice(stream, CHUNK))
    while chunk:
        following = list(islice(stream, CHUNK))
        text = separator.decode().join(map(str, chunk)).encode()
        yield text + (separator if following else ending), len(chunk)
        chunk = following


def pairs(rows: Iterable[tuple[int, int]]) -> Iterator[Chunk]:
    """A line `left,right` for each pair."""
    stream = iter(rows)
    while chunk := [f"{left},{right}\n" for left, right in islice(stream, CHUNK)]:
        yield "".join(chunk).encode(), len(chunk)
