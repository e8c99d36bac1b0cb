"""Long files whose lines all follow one template, such as 'Team 7: {3, 4, 9}'.

The layout is settled once, by the general reader on the first lines. The template is then taken off
every line at once, which leaves bare numbers for `bulk`.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from equisum._reading.answers.guessing.accounting import Aside
from equisum._reading.answers.guessing.guess import as_shown
from equisum._reading.answers.guessing.words import counts_up

_LINES_TRIED, _MEMBERS_TRIED = 20, 8
_TEXT = r"[^\d\n]{0,40}"
_FIRST_LINE = (
    re.compile(
        rf"(?P<stem>{_TEXT})\d++(?P<opening>{_TEXT})(?P<members>\d.*?)(?P<ending>{_TEXT})\n"
    ),
    re.compile(rf"(?P<opening>{_TEXT})(?P<members>\d.*?)(?P<ending>{_TEXT})\n"),
)
_SEPARATOR = re.compile(r"\d(, |; |[ ,;\t])\d")


class Bare(NamedTuple):
    """The members alone, a subset a line, and what the output must say of the labels."""

    data: bytes
    asides: list[Aside]


class Template(NamedTuple):
    """A line is the stem and its number, the opening, the members, and the ending."""

    # None if the lines are not numbered.
    stem: str | None
    opening: str
    ending: str

    def taken_off(self, text: str) -> tuple[list[int], str] | None:
        """The lines' numbers and their members, or None if any line does not follow this."""
        number = "()" if self.stem is None else rf"{re.escape(self.stem)}(\d{{1,9}}+)"
        between = f"{re.escape(self.ending)}\n{number}{re.escape(self.opening)}"
        if not text.endswith(f"{self.ending}\n"):
            return None
        parts = re.split(between, f"{self.ending}\n{text[: -len(self.ending) - 1]}")
        numbers = [] if self.stem is None else list(map(int, parts[1::2]))
        is_whole = not parts[0] and len(parts) // 2 == text.count("\n")
        if not is_whole or (numbers and not counts_up(numbers)):
            return None
        return numbers, "\n".join(parts[2::2])

    def line(self, number: int, members: str) -> str:
        """One line as the file has it."""
        label = "" if self.stem is None else f"{self.stem}{number}"
        return f"{label}{self.opening}{members}{self.ending}\n"


def without_template(data: bytes) -> Bare | None:
    """None unless the general reader would take each line for one subset with just its members."""
    with suppress(UnicodeError):
        text = data.decode("utf-8-sig").replace("\r\n", "\n").rstrip("\n") + "\n"
        for template in _templates(text):
            if (taken := template.taken_off(text)) and (bare := _confirmed(template, *taken)):
                return bare
    return None


def _templates(text: str) -> Iterator[Template]:
    for pattern in _FIRST_LINE:
        if found := pattern.match(text):
            yield Template(found.groupdict().get("stem"), found["opening"], found["ending"])


def _confirmed(template: Template, numbers: list[int], members: str) -> Bare | None:
    """The general reader must find the same members in the start of the first lines."""
    found = _SEPARATOR.search(members)
    separator = found[1] if found else " "
    lines = members.split("\n", _LINES_TRIED)[:_LINES_TRIED]
    starts = [line.split(separator, _MEMBERS_TRIED)[:_MEMBERS_TRIED] for line in lines]
    numbered = enumerate(starts, numbers[0] if numbers else 0)
    shown = as_shown("".join(template.line(j, separator.join(each)) for j, each in numbered))
    if shown is None or members.count(separator[0]) != members.count(separator):
        return None
    reading, asides = shown
    if reading.stated or [list(map(str, each)) for each in reading.subsets] != starts:
        return None
    if asides and len(numbers) > _LINES_TRIED:
        asides = [asides[0]._replace(text=f"{asides[0].text} and so on to {numbers[-1]}")]
    return Bare(members.replace(separator, separator[0]).encode(), asides)
