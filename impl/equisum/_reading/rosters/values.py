"""The values of a column to rank by, as sheets hold them. One notation serves a whole column."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from typing import Literal, NamedTuple, TypeVar

from equisum._reading.text.errors import Unreadable, quoted
from equisum._support.inputs import counted

DecimalMark = Literal["point", "comma"]

_Value = TypeVar("_Value")

_LONGEST, _MOST_PLAIN_DIGITS = 80, 18
_ORDINAL = re.compile(r"(?i)(?:[#=]|T-?)?(\d++)(?:st|nd|rd|th|er|e|[º°ª])?=?")
_TIME = re.compile(r"(?:(\d{1,9}):(?=\d\d:))?(\d{1,9}):([0-5]\d(?:[.,]\d{1,9})?)")
_CURRENCY = "[$£-¥₠-₿]"
_SIGN = re.compile(rf"[A-Z]{{0,2}}{_CURRENCY}|%")
_UNIT = rf"{_SIGN.pattern}|[^\W\d_]{{1,4}}\.?"
_AMOUNT = re.compile(
    rf"(?P<sign>[-+]?)(?:(?P<before>{_UNIT}) ?)?(?P<late_sign>[-+]?)"
    rf"(?P<digits>[\d.,' ]*\d[.,]?(?:[eE][-+]\d\d)?)(?: ?(?P<after>{_UNIT}))?"
)
_SPELLINGS = str.maketrans("−–’\xa0\u202f\u2009", "--'   ")


def _notation(decimal: str, grouping: str) -> re.Pattern[str]:
    """A number with an exponent, as in '1.800E+03', has no thousands mark."""
    grouped = rf"(?!.*[eE])[1-9]\d{{0,2}}(?:[{grouping}' ]\d{{2,3}}){{0,5}}[{grouping}' ]\d{{3}}"
    return re.compile(rf"({grouped}|\d{{0,18}})(?:[{decimal}](\d{{0,20}}))?([eE][-+]\d\d)?")


_NOTATIONS: dict[DecimalMark, re.Pattern[str]] = {
    "point": _notation(".", ","),
    "comma": _notation(",", "."),
}


class Values(NamedTuple):
    """A value for each row. Times are in seconds."""

    numbers: list[Decimal]
    are_times: bool = False


class Amount(NamedTuple):
    """A cell without its unit, before its marks are understood."""

    sign: str
    digits: str
    unit: str

    def read(self, mark: DecimalMark) -> Decimal | None:
        """Its value with that decimal mark, or None if it is not written so."""
        if not (found := _NOTATIONS[mark].fullmatch(self.digits)):
            return None
        whole = re.sub(r"\D", "", found[1]) or "0"
        return Decimal(f"{self.sign}{whole}.{found[2] or ''}{found[3] or ''}")


class Rating(NamedTuple):
    """A player's cell in the column to rank by."""

    line: int
    player: str
    cell: str


def values_in(ratings: list[Rating], separator: str, given: DecimalMark | None) -> Values:
    """Raises `Unreadable` for the cells that are no values, and if the column reads in two ways."""
    cells = [each.cell for each in ratings]
    if all(map(_is_plain, cells)):
        return Values(list(map(Decimal, cells)))
    if any(":" in cell and _TIME.match(cell) for cell in cells):
        times = _all_of(list(map(_seconds, cells)), ratings, "is no time such as 41:05")
        return Values(times, are_times=True)
    amounts = _all_of(list(map(_amount, cells)), ratings, "is no number")
    _must_share_a_unit(amounts, ratings)
    readings = _readings(amounts, [given] if given else list(_NOTATIONS), ratings)
    first, *others = readings.values()
    _must_agree_on_a_plus(amounts, first, ratings)
    if all(other == first for other in others):
        return Values(first)
    place = next(i for i, pair in enumerate(zip(first, *others, strict=True)) if len(set(pair)) > 1)
    example, usual = quoted(cells[place]), _usual_mark(amounts[place], separator)
    are_stored_numbers = separator == "numbers" and usual == "point"
    if usual and (are_stored_numbers or _places(first) == _places(others[0])):
        return Values(readings[usual])
    options = (f"--decimal-mark {mark} for {each[place]}" for mark, each in readings.items())
    cause = f"{example} may have a thousands mark or a decimal one. Add {', or '.join(options)}"
    raise Unreadable(ratings[place].line, cause)


def _places(values: list[Decimal]) -> list[int]:
    ascending = sorted(values)
    return [bisect_left(ascending, each) for each in values]


def _must_agree_on_a_plus(
    amounts: Sequence[Amount], values: list[Decimal], ratings: list[Rating]
) -> None:
    """A golfer's +2 is better than 0, and so is no 2."""
    above_0 = zip(amounts, values, ratings, strict=True)
    examples = {amount.sign: rating for amount, value, rating in above_0 if value > 0}
    if len(examples) > 1:
        cause = f"{quoted(examples['+'].cell)} has a + and {quoted(examples[''].cell)} has none"
        advice = "If these are handicaps, where + means below 0, write a minus in its place"
        raise Unreadable(examples["+"].line, f"{cause}. {advice}. Otherwise remove the +")


def _is_plain(cell: str) -> bool:
    return cell.isascii() and cell.isdecimal() and len(cell) <= _MOST_PLAIN_DIGITS


def loosely_all(cells: list[str]) -> list[Decimal]:
    """The values of those cells that have one. Where only some have a plus, it is a golfer's."""
    known = {cell: Decimal(cell) if _is_plain(cell) else loosely(cell) for cell in set(cells)}
    above_0 = {cell: value for cell, value in known.items() if value and value > 0}
    with_plus = {cell: -value for cell, value in above_0.items() if cell.startswith("+")}
    if len(with_plus) < len(above_0):
        known |= with_plus
    return [value for value in map(known.get, cells) if value is not None]


def loosely(cell: str) -> Decimal | None:
    """A cell's value on its own, where a guess does no harm. Three digits are thousands."""
    if (seconds := _seconds(cell)) is not None or not (amount := _amount(cell)):
        return seconds
    values = [value for mark in _NOTATIONS if (value := amount.read(mark)) is not None]
    return max(values, key=abs, default=None)


def _all_of(values: Sequence[_Value | None], ratings: list[Rating], fault: str) -> list[_Value]:
    """Raises `Unreadable`, with every player whose value is None."""
    faults = [
        f"line {line}, {quoted(player)}: {quoted(cell)} {fault if cell else 'is no value'}"
        for value, (line, player, cell) in zip(values, ratings, strict=True)
        if value is None
    ]
    if faults:
        heading = f"the column to rank by cannot rank {counted(len(faults), 'player')}"
        raise Unreadable(0, "\n  ".join([heading, *faults]))
    return [value for value in values if value is not None]


def _amount(cell: str) -> Amount | None:
    text = cell.translate(_SPELLINGS)
    if len(text) > _LONGEST:
        return None
    if ordinal := _ORDINAL.fullmatch(text):
        return Amount("", ordinal[1], "")
    found = _AMOUNT.fullmatch(text)
    if not found or (found["sign"] and found["late_sign"]) or (found["before"] and found["after"]):
        return None
    sign = found["sign"] or found["late_sign"]
    unit = found["before"] or found["after"] or ""
    return Amount(sign, found["digits"], unit) if not unit or _is_a_unit(unit) else None


def _is_a_unit(text: str) -> bool:
    """A sign or letters. The ½ of '1½' is part of the number, and must not be passed over."""
    return _SIGN.fullmatch(text) is not None or text.rstrip(".").isalpha()


def _must_share_a_unit(amounts: Sequence[Amount], ratings: list[Rating]) -> None:
    """A sign such as $ may be left off. Letters may not, since '2k' beside '900' is no unit."""
    units = Counter(each.unit for each in amounts)
    signs = [unit for unit, _ in units.most_common() if _SIGN.fullmatch(unit)]
    unit = signs[0] if signs else units.most_common(1)[0][0]
    allowed = {unit, ""} if signs else {unit}
    example = next(x.cell for x, each in zip(ratings, amounts, strict=True) if each.unit == unit)
    alike = [each if each.unit in allowed else None for each in amounts]
    _all_of(alike, ratings, f"and {quoted(example)} are not in one unit")


def _readings(
    amounts: Sequence[Amount], marks: Sequence[DecimalMark], ratings: list[Rating]
) -> dict[DecimalMark, list[Decimal]]:
    """The column's values in each notation that fits all of it."""
    tried = {mark: [each.read(mark) for each in amounts] for mark in marks}
    fitting = [mark for mark in marks if None not in tried[mark]]
    if not fitting and len(marks) > 1 and (mixed := _with_either_mark(amounts)):
        return {"point": mixed}
    closest = fitting or [min(marks, key=lambda mark: tried[mark].count(None))]
    fault = "is no number in the notation of its column"
    return {mark: _all_of(tried[mark], ratings, fault) for mark in closest}


def _with_either_mark(amounts: Sequence[Amount]) -> list[Decimal] | None:
    """Several people may have typed a column, as in '7,5' and '8.5'. Each cell must be clear."""
    choices = [{each.read(mark) for mark in _NOTATIONS} for each in amounts]
    values = [[value for value in each if value is not None] for each in choices]
    return [each[0] for each in values] if all(len(each) == 1 for each in values) else None


def _usual_mark(unclear: Amount, separator: str) -> DecimalMark | None:
    """Commas part cells where the decimal mark is a point, and semicolons where it is a comma."""
    if separator == ";":
        return "comma"
    return "point" if separator == "," or "," not in unclear.digits else None


def _seconds(cell: str) -> Decimal | None:
    """Of '1:02:44', or of '41:05', which is minutes and seconds."""
    if not (found := _TIME.fullmatch(cell)):
        return None
    hours, minutes, seconds = (Decimal(part.replace(",", ".")) for part in found.groups("0"))
    return 3600 * hours + 60 * minutes + seconds
