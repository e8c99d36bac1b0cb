"""Numbers as they are written, and the limits on them."""

import re
from decimal import Decimal

from equisum._reading.text.errors import Unreadable, quoted
from equisum._support.inputs import MAX_DIGITS

# A sum has twice the digits of n.
MAX_NUMBER_DIGITS = 2 * MAX_DIGITS + 1
NUMBER = re.compile(r"(?:-|(?<![\w)\]}])\+)?\d++(?:\.\d*+)?(?:[eE][-+]?+\d++)?")
AMBIGUOUS = (
    "is ambiguous: its mark may group thousands, start decimals or part two numbers. Write plain"
    " digits, with one kind of separator"
)

# Any split that reaches 1,000 has far more numbers below it than this.
_ENOUGH_PLAIN = 100
_GROUPED = {
    mark: re.compile(rf"(?<![\d{mark}])[1-9]\d{{0,2}}+(?>(?:[{mark}]\d{{3}})+)(?![\d]|[{mark}]\d)")
    for mark in (",", ".", "'’", "\xa0\u202f", " ")
}
_DECIMAL_COMMA = re.compile(r"(?<![\d,])(\d++),00?(?![\d,])")
_PLAIN = re.compile(r"(?<![\d.,])\d{1,3}+(?![\d])")


def number(text: str, line: int) -> int:
    """The whole number that 9, 9.0 or 9.0e+00 spells."""
    if len(text) > MAX_NUMBER_DIGITS:
        raise Unreadable(line, f"a number is past the limit of {MAX_NUMBER_DIGITS} digits")
    if text.isdecimal():
        return int(text)
    if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
        raise Unreadable(line, f"{quoted(text)} {AMBIGUOUS}")
    mantissa, _, exponent = text.lower().partition("e")
    if len(exponent) > 5 or int(exponent or 0) > MAX_NUMBER_DIGITS // 2:
        raise Unreadable(line, f"{quoted(text)} is past the limit on digits")
    value = Decimal(text)
    if value != int(value):
        raise not_a_number(text, line)
    # A spreadsheet shows large numbers to a few digits, and saves them as shown.
    if value.adjusted() >= max(sum(map(str.isdecimal, mantissa)), 5):
        raise Unreadable(line, f"{quoted(text)} may have been rounded; save it as plain digits")
    return int(value)


def not_a_number(text: object, line: int) -> Unreadable:
    """The error for words where a member belongs."""
    return Unreadable(line, f"{quoted(text)} is not a whole number")


def with_plain_numbers(text: str) -> str:
    """Without thousands marks and decimal commas, where the mark never parts two numbers."""
    # A year in a title is no number written without its thousands mark.
    body = text.split("\n", 20)[-1] if text.count("\n") > 40 else text[len(text) // 2 :]
    for mark, grouped in _GROUPED.items():
        if not grouped.search(text) or re.search(rf"(?<![\d{mark}])\d{{4}}", body):
            continue
        rest = grouped.sub("x", text)
        is_free = not re.search(rf"\d[{mark}]\d", rest)
        if mark == "," and not is_free:
            # In CSV the grouped cells are the quoted ones.
            grouped = re.compile(rf'(?<="){grouped.pattern}(?=")')
            rest = grouped.sub("x", text)
            is_free = not re.search(r'(?:^|,)"\d++,', rest, re.M)
        if is_free and len(set(_PLAIN.findall(rest))) >= _ENOUGH_PLAIN:
            text = grouped.sub(lambda found: re.sub(r"\D", "", found[0]), text)
            break
    if re.search("[;\t]", text) and not re.search(r"\d,\d", _DECIMAL_COMMA.sub("x", text)):
        text = _DECIMAL_COMMA.sub(r"\1", text)
    return text
