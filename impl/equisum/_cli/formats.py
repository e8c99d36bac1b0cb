"""The three output formats, as streams of pieces."""

from collections.abc import Iterator

from equisum._listing.text import Piece
from equisum._results.split import Split, source_of

FORMATS = ("text", "json", "csv")
_BETWEEN_LISTS = b"],\n["


def pieces(split: Split, form: str) -> Iterator[Piece]:
    """The whole output in one of FORMATS."""
    source = source_of(split)
    if form == "csv":
        yield b"element,subset\n", 0
        yield from source.rows()
    elif form == "text":
        yield from source.lines(range(split.k), b" ", b"\n")
    else:
        t = "null" if split.t is None else split.t
        yield f'{{"n": {split.n}, "k": {split.k}, "t": {t}, "subsets": [\n['.encode(), 0
        left = source.placed
        for text, count in source.lines(range(split.k), b",", _BETWEEN_LISTS):
            left -= count
            yield text if left else text[: -len(_BETWEEN_LISTS)], count
        yield b"]\n]}\n", 0
