"""What a file was taken to say."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from equisum._reading.text.errors import quoted

# A kind, a value, and the subset that it is about or None.
Statement = tuple[str, int, int | None]


@dataclass
class Reading:
    """The subsets, with their labels and lines where the layout has them, and the figures."""

    subsets: list[list[int]]
    labels: Sequence[object] = ()
    lines: Sequence[int] = ()
    stated: list[Statement] = field(default_factory=list)
    # A label for each number says by itself which numbers there are.
    count: int | None = None
    # The other numbers that the layout has used: as labels, or as figures that it found true.
    spent: list[object] = field(default_factory=list)

    def name(self, j: int) -> str:
        """How to point a person at subset j."""
        label = str(self.labels[j] if self.labels and self.labels[j] is not None else j + 1)
        shown = label if label.isprintable() and len(label) <= 30 else quoted(label)
        return f"subset {shown}{f' (line {self.lines[j]})' if self.lines and self.lines[j] else ''}"


def grouped(pairs: Iterable[tuple[Any, int]]) -> Reading:
    """From a label and a number each. The label -1 leaves a number unused."""
    groups: dict[Any, list[int]] = {}
    for label, x in pairs:
        groups.setdefault(label, []).append(x)
    unused = groups.pop(-1, [])
    labels = sorted(groups) if set(map(type, groups)) == {int} else list(groups)
    return Reading([groups[label] for label in labels], labels, spent=[*unused])
