"""Lays out a bar for each subset, cut into its numbers."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from equisum._support.errors import bad_input
from equisum._support.inputs import brief, counted

MAX_N = 2000
MAX_K = 250

# Okabe and Ito's palette for colour-blind readers, each with the ink that reads best on it.
_COLOURS = (
    ("#0072B2", "#fff"),
    ("#E69F00", "#000"),
    ("#009E73", "#000"),
    ("#F0E442", "#000"),
    ("#CC79A7", "#000"),
    ("#56B4E9", "#000"),
    ("#D55E00", "#000"),
)
_WIDTH, _MARGIN, _NAME_WIDTH, _LINE = 760, 16, 36, 22
_DIGIT_WIDTH = 7
_LETTERS_IN_A_LINE = (_WIDTH - 2 * _MARGIN) // _DIGIT_WIDTH

Parts = Sequence[tuple[str, range]]


class Box(NamedTuple):
    """A number of a bar, or with no number a swatch of the legend."""

    x: float
    y: int
    width: float
    height: int
    fill: str
    number: int | None = None


class Text(NamedTuple):
    """Words on the baseline y."""

    x: float
    y: float
    words: str
    role: Literal["title", "legend", "name", "number", "sum"]
    ink: str = "#000"


class Picture(NamedTuple):
    """Shapes in the order in which they are painted."""

    title: str
    width: int
    height: int
    shapes: list[Box | Text]


def can_draw(n: int, k: int) -> bool:
    """Past these sizes a number is thinner than a pixel, or the page too long to take in."""
    return n <= MAX_N and k <= MAX_K


def must_be_drawable(n: int, k: int) -> None:
    """Refuse before any solving starts."""
    if not can_draw(n, k):
        raise bad_input(
            f"a picture is limited to n = {MAX_N} and k = {MAX_K};"
            f" here n = {brief(n)}, k = {brief(k)}"
        )


def picture(n: int, subsets: list[list[int]], parts: Parts) -> Picture:
    """`parts` names the stretches that get a colour each, the lowest first."""
    sums = list(map(sum, subsets))
    least, most = min(sums), max(sums)
    amount = f"sum {most}" if least == most else f"sums {least} to {most}"
    used = {x for subset in subsets for x in subset}
    whole = f"1..{n}" if len(used) == n else f"{counted(len(used), 'number')} of 1..{n}"
    title = f"{whole} in {counted(len(subsets), 'subset')} of {amount}"
    shown = [
        (name, xs) for name, part in reversed(parts) if (xs := sorted(used.intersection(part)))
    ]
    colours = {x: _COLOURS[i % len(_COLOURS)] for i, (_, part) in enumerate(shown) for x in part}
    legend, top = _legend(shown, colours)
    left_out = _stretches([x for x in range(1, n + 1) if x not in used])
    for line in textwrap.wrap(f"unused: {left_out}", _LETTERS_IN_A_LINE) if left_out else ():
        legend.append(Text(_MARGIN, top + 7, line, "legend"))
        top += _LINE
    shapes: list[Box | Text] = [Text(_MARGIN, 26, title, "title"), *legend]
    pitch = 28 if len(subsets) <= 20 else 17
    room = _WIDTH - 2 * _MARGIN - _NAME_WIDTH - _DIGIT_WIDTH * (len(str(most)) + 2)
    for j, subset in enumerate(subsets):
        shapes.extend(_bar(j, subset, colours, top + pitch * j, pitch - 3, room / most))
    return Picture(title, _WIDTH, top + pitch * len(subsets) + _MARGIN, shapes)


def _stretches(numbers: list[int]) -> str:
    """Such as '1..3, 7'."""
    runs = (list(run) for _, run in groupby(enumerate(numbers), lambda each: each[1] - each[0]))
    return ", ".join(f"{run[0][1]}" + f"..{run[-1][1]}" * (len(run) > 1) for run in runs)


def _legend(
    parts: Sequence[tuple[str, list[int]]], colours: dict[int, tuple[str, str]]
) -> tuple[list[Box | Text], int]:
    """An entry for each part, and the height at which the bars begin."""
    shapes: list[Box | Text] = []
    x, y = _MARGIN, 38
    for name, part in parts:
        text = f"{name}: {_stretches(part)}"
        if len(text) > _LETTERS_IN_A_LINE // 2:
            text = f"{name}: {len(part)} of {part[0]}..{part[-1]}"
        width = 32 + _DIGIT_WIDTH * len(text)
        if x + width > _WIDTH:
            x, y = _MARGIN, y + _LINE
        shapes += [Box(x, y, 14, 14, colours[part[0]][0]), Text(x + 19, y + 11, text, "legend")]
        x += width
    return shapes, y + _LINE + 4


def _bar(
    j: int, subset: list[int], colours: dict[int, tuple[str, str]], y: int, height: int, unit: float
) -> Iterator[Box | Text]:
    baseline = y + height / 2 + 4
    left: float = _MARGIN + _NAME_WIDTH
    yield Text(left - 6, baseline, f"T{j + 1}", "name")
    for x in reversed(subset):
        fill, ink = colours[x]
        width = x * unit
        yield Box(left, y, width, height, fill, x)
        if width >= _DIGIT_WIDTH * len(str(x)) + 2:
            yield Text(left + width / 2, baseline, str(x), "number", ink)
        left += width
    yield Text(left + 5, baseline, f"= {sum(subset)}", "sum", "#444")
