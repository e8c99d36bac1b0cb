"""Reads whole numbers as people type them, exactly."""

import re
import reprlib
from itertools import pairwise
from typing import Any

import click

from equisum._cli.output import warn
from equisum._support.errors import bad_input
from equisum._support.inputs import MAX_DIGITS, OWN_NUMBERS, brief, length_of

MAX_GIVEN = 10**7
# t has twice the digits of n.
_MAX_DIGITS = 2 * MAX_DIGITS + 1
_DIGITS = r"(?:\d{1,3}(?:,\d{3})+|\d+(?:_\d+)*)"
_LIST_OR_NUMBER = re.compile(r"[1-9]\d{0,2}(?:,[1-9]\d\d)+")
_FORM = re.compile(
    rf"(?P<sign>[+-]?)(?P<whole>{_DIGITS})"
    rf"(?:(?:\.(?P<decimals>\d+))?[eE]\+?(?P<tens>\d+)|(?:\^|\*\*)(?P<power>{_DIGITS}))?"
    rf"(?P<shift>[+-]{_DIGITS})?",
    re.ASCII,
)


def read_number(text: str) -> int:
    """1000000, 1_000_000, 1,000,000, 1e6, 10^6 or 10**6, and 10^6-1 or 10^6+1 too."""
    too_long = bad_input(f"{reprlib.repr(text)} is past the limit of {_MAX_DIGITS} digits")
    if len(text) > 2 * _MAX_DIGITS or sum(map(str.isdigit, text)) > _MAX_DIGITS:
        raise too_long
    form = _FORM.fullmatch(text.strip())
    if form is None or (form["shift"] and not (form["tens"] or form["power"])):
        raise bad_input(
            f"{reprlib.repr(text)} is not a whole number such as 1000, 1,000, 1e3 or 10^3"
        )
    number, power, tens, shift = (
        int(re.sub("[,_]", "", form[part] or absent))
        for part, absent in (("whole", ""), ("power", "1"), ("tens", "0"), ("shift", "0"))
    )
    if tens > _MAX_DIGITS or (number.bit_length() - 1) * power > 4 * _MAX_DIGITS:
        raise too_long
    decimals = form["decimals"] or ""
    scaled = (number * 10 ** len(decimals) + int(decimals or 0)) ** power * 10**tens
    value, fraction = divmod(scaled, 10 ** len(decimals))
    if fraction:
        raise bad_input(f"{reprlib.repr(text)} is not a whole number")
    if value >= 10**_MAX_DIGITS:
        raise too_long
    return int((-value if form["sign"] == "-" else value) + shift)


class _Positive(click.ParamType):  # type: ignore[type-arg]  # generic in recent click alone
    name = "number"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> int:
        text = str(value)
        if text.startswith("-") and not text[1:2].isdigit():
            raise click.NoSuchOption(text, possibilities=_options_like(text, ctx), ctx=ctx)
        try:
            number = read_number(text)
        except ValueError as error:
            self.fail(str(error), param, ctx)
        if number < 1:
            self.fail(f"it must be at least 1, not {reprlib.repr(text)}", param, ctx)
        return number


def _options_like(text: str, ctx: click.Context | None) -> list[str]:
    from difflib import get_close_matches

    params = ctx.command.params if ctx else []
    return get_close_matches(text, [name for param in params for name in param.opts])


class _Sum(_Positive):
    """One of several sums, where a comma could be meant to part two of them."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> int:
        text = str(value)
        if re.fullmatch(r"\d+(?:,\d+)+,?", text) and not re.fullmatch(_DIGITS, text):
            self.fail(f"{reprlib.repr(text)} is no single number; give each sum apart", param, ctx)
        number = super().convert(value, param, ctx)
        if _LIST_OR_NUMBER.fullmatch(text):
            apart = text.replace(",", " ")
            warn(f"{text} is read as the one sum {brief(number)}; for several, write {apart}")
        return number


class _Size(_Positive):
    """N, in whose place people try a list of their own."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> int:
        if re.search(r"\d[,\s]+\d", str(value)) and not _FORM.fullmatch(str(value).strip()):
            self.fail(f"{reprlib.repr(value)} is not a whole number. {OWN_NUMBERS}", param, ctx)
        return super().convert(value, param, ctx)


class _List(_Positive):
    """Here a comma always parts two items."""

    name = "list"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        return [_Positive.convert(self, item, param, ctx) for item in self._items(value)]

    def _items(self, value: Any) -> list[str]:
        items = re.split(r"\s*,\s*|\s+", str(value).strip())
        if any(re.match(r"0\d\d", item) for item in items[1:]):
            self.fail("a comma parts two items here, so write 1000 or 1_000, not 1,000")
        if _LIST_OR_NUMBER.fullmatch(str(value).rpartition("..")[2]):
            warn(
                f"{reprlib.repr(value)} is read as a list of {len(items)};"
                " a single number takes no comma here"
            )
        return items


class _Stretches(_List):
    """Numbers, 20..101 and 1,3,...,17, as ascending ranges. Only a lone range has a step."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        given: list[range] = []
        items = iter(self._items(value))
        for item in items:
            is_dots = item in ("...", "…")
            given.append(self._continued(given, next(items, "")) if is_dots else self._range(item))
        if len(given) > 1:
            if sum(length_of(each) for each in given if each.step > 1) > MAX_GIVEN:
                self.fail("beside other numbers, a range with a step may hold 10^7 at most")
            stepped = (range(x, x + 1) for each in given if each.step > 1 for x in each)
            given = [*stepped, *(each for each in given if each.step == 1)]
        merged: list[range] = []
        for each in sorted(given, key=lambda stretch: stretch.start):
            if merged and each.start < merged[-1].stop:
                self.fail(f"{brief(each.start)} is given twice. {OWN_NUMBERS}")
            touches = merged and each.start == merged[-1].stop
            merged.append(range(merged.pop().start, each.stop) if touches else each)
        return merged

    def _number(self, text: str) -> int:
        try:
            return POSITIVE.convert(text, None, None)
        except click.BadParameter as error:
            is_score = re.fullmatch(r"[-+]?[\d.]*\d", text)
            self.fail(error.message + f". {OWN_NUMBERS}" * bool(is_score))

    def _range(self, text: str) -> range:
        first, dots, last = text.partition("..")
        low, high = self._number(first), self._number(last if dots else first)
        if low > high:
            self.fail(f"{reprlib.repr(text)} is empty; the smaller end comes first")
        return range(low, high + 1)

    def _continued(self, given: list[range], end: str) -> range:
        """The single numbers before the dots set the step, and are taken out of `given`."""
        before: list[int] = []
        while given and length_of(given[-1]) == 1:
            before.insert(0, given.pop().start)
        steps = {b - a for a, b in pairwise(before)} or {1}
        if not (before and end) or len(steps) > 1 or 0 in steps:
            self.fail("... goes between evenly spaced numbers and the last one, as in 1,3,...,17")
        step, last = steps.pop(), self._number(end)
        if (last - before[-1]) % step or (last - before[-1]) * step < 0:
            self.fail(f"steps of {brief(step)} from {brief(before[0])} do not reach {brief(last)}")
        return range(min(before[0], last), max(before[0], last) + 1, abs(step))


class _Lines(click.ParamType):  # type: ignore[type-arg]
    name = "lines"

    def convert(self, value: Any, param: Any, ctx: Any) -> range:
        found = re.fullmatch(r"([0-9]{1,9})[-–]([0-9]{1,9})", value)
        if not (found and 1 <= int(found[1]) <= int(found[2])):
            self.fail(f"{reprlib.repr(value)} is no span of lines, such as 3-12", param, ctx)
        return range(int(found[1]), int(found[2]) + 1)


LINES = _Lines()
POSITIVE, SIZE, SUM, LIST, STRETCHES = _Positive(), _Size(), _Sum(), _List(), _Stretches()
