"""The three output formats, as streams of chunks."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import chain

from equisum._api.results.split import Split, backing_of
from equisum._listing.text import Chunk, Punctuation, Text
from equisum._support.contracts import demand

FORMATS = ("text", "json", "csv")

_TEXT = Punctuation(b" ", b"\n")
_JSON = Punctuation(b",", b"],\n[")


def chunks(split: Split, form: str, goal: Mapping[str, object] | None = None) -> Iterator[Chunk]:
    """The whole output in one of FORMATS. JSON states those parts of the goal that are set."""
    backing = backing_of(split)
    streams: dict[str, Callable[[], Iterable[Chunk]]] = {
        "text": lambda: backing.lines(range(split.k), _TEXT),
        "json": lambda: _as_json(split, goal or {}),
        "csv": lambda: chain([(b"element,subset\n", 0)], backing.rows()),
    }
    return _complete(streams[form](), backing.placed)


def line(split: Split, j: int) -> Iterator[Chunk]:
    """Subset j alone."""
    return _complete(backing_of(split).line(j, _TEXT), split[j].size)


def _complete(stream: Iterable[Chunk], total: int) -> Iterator[Chunk]:
    for text, count in stream:
        total -= count
        yield text, count
    demand(total == 0, "the printed text is complete")


def _as_json(split: Split, goal: Mapping[str, object]) -> Iterator[Chunk]:
    import json

    stated = {key: value for key, value in goal.items() if value}
    heading = json.dumps({"n": split.n, "k": split.k, "t": split.t, **stated})
    # Each chunk waits for the next, since the last must not open another list.
    text: Text
    text, count = heading.encode().removesuffix(b"}") + b', "subsets": [\n[', 0
    for following in backing_of(split).lines(range(split.k), _JSON):
        yield text, count
        text, count = following
    yield text.removesuffix(_JSON.ending) + b"]\n]}\n", count
