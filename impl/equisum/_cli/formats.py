"""The three output formats, as streams of chunks. Each chunk is proofread before it is given."""

from collections.abc import Iterator, Mapping

from equisum._listing.text import Chunk, Text
from equisum._results.proofreading import Punctuation, checked_lines, checked_rows
from equisum._results.split import Split, source_of

FORMATS = ("text", "json", "csv")

_TEXT = Punctuation(b" ", b"\n")
_JSON = Punctuation(b",", b"],\n[")


def chunks(split: Split, form: str, goal: Mapping[str, object] | None = None) -> Iterator[Chunk]:
    """The whole output in one of FORMATS. JSON states those parts of the goal that are set."""
    if form == "csv":
        yield b"element,subset\n", 0
        yield from checked_rows(source_of(split).rows(), source_of(split))
    elif form == "text":
        yield from lines(split, range(split.k))
    else:
        yield from _as_json(split, goal or {})


def lines(split: Split, subsets: range, marks: Punctuation = _TEXT) -> Iterator[Chunk]:
    """A line for each of those subsets."""
    source = source_of(split)
    return checked_lines(source.lines(subsets, *marks), source, subsets, marks)


def _as_json(split: Split, goal: Mapping[str, object]) -> Iterator[Chunk]:
    import json

    stated = {key: value for key, value in goal.items() if value}
    heading = json.dumps({"n": split.n, "k": split.k, "t": split.t, **stated})
    # Each chunk waits for the next, since the last must not open another list.
    text: Text
    text, count = f'{heading[:-1]}, "subsets": [\n['.encode(), 0
    for following in lines(split, range(split.k), _JSON):
        yield text, count
        text, count = following
    yield text.removesuffix(_JSON.ending) + b"]\n]}\n", count
