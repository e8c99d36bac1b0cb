"""The three output formats, as streams of pieces."""

from collections.abc import Iterator, Mapping

from equisum._listing.text import Piece
from equisum._results.split import Split, source_of

FORMATS = ("text", "json", "csv")
_BETWEEN_LISTS = b"],\n["


def pieces(split: Split, form: str, goal: Mapping[str, object] | None = None) -> Iterator[Piece]:
    """The whole output in one of FORMATS. JSON states those parts of the goal that are set."""
    source = source_of(split)
    if form == "csv":
        yield b"element,subset\n", 0
        yield from source.rows()
    elif form == "text":
        yield from source.lines(range(split.k), b" ", b"\n")
    else:
        import json

        stated = {key: value for key, value in (goal or {}).items() if value}
        heading = json.dumps({"n": split.n, "k": split.k, "t": split.t, **stated})
        yield f'{heading[:-1]}, "subsets": [\n['.encode(), 0
        left = source.placed
        for text, count in source.lines(range(split.k), b",", _BETWEEN_LISTS):
            left -= count
            yield text if left else text[: -len(_BETWEEN_LISTS)], count
        yield b"]\n]}\n", 0
