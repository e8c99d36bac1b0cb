"""Cuts text into numbers, words and marks. No pattern here can backtrack, so the time is linear."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, NamedTuple

from equisum._inputs import MAX_DIGITS
from equisum._progress import report
from equisum._reading.errors import Unreadable, quoted
from equisum._reading.notation import in_plain_notation

MAX_NUMBERS = 30_000_000
# A sum has twice the digits of n.
MAX_NUMBER_DIGITS = 2 * MAX_DIGITS + 1

Kind = Literal["number", "word", "quoted", "open", "close", "mark", "space", "line"]


class Token(NamedTuple):
    """The text of a quoted token is what stands between the quotes."""

    kind: Kind
    text: str
    line: int


_ENDS = r"""\s,;|:=+&/()\[\]{}"→"""
_TOKEN = re.compile(
    rf"""
      (?P<number>(?>(?:-|(?<![\w)\]}}])\+)?\d++(?:\.\d*+)?(?:[eE][-+]?+\d++)?)
        (?=[{_ENDS}]|->|$)(?![:/]\d\d[:/]))
    | (?P<space>[^\S\n\t]++)
    | (?P<line>\n)
    | (?P<mark>[,;|\t:+&/→∪]|=>?|->)
    | (?P<open>[(\[{{]) | (?P<close>[)\]}}])
    | "(?P<quoted>(?>(?:[^"\n]++|"")*))"
    | '(?P<single>[^'\n]{{0,200}}+)'(?!\w)
    | (?P<word>\d++(?>(?:[-/:.]\d++){{2,}})[^{_ENDS}]*+|n/a|N/A|\#DIV/0!
        |(?>(?:[^-{_ENDS}]++|-(?!>))+)|")
    """,
    re.VERBOSE,
)
_DIGITS_AS_ZERO = bytes(48 if 48 <= byte <= 57 else 32 for byte in range(256))
_BETWEEN_REPORTS = 1 << 12


def tokens(text: str) -> Iterator[Token]:
    """Every token, and a last line end."""
    must_be_within_limit(text)
    text = in_plain_notation(text)
    for count, (at, token) in enumerate(_scan(text + "\n", 1), 1):
        if count % _BETWEEN_REPORTS == 0:
            report(f"reading: {100 * at // len(text)}%")
        yield token


def must_be_within_limit(text: str) -> None:
    """Refuse a file with too many numbers before any is read."""
    if (
        len(text) > 2 * MAX_NUMBERS
        and text.encode().translate(_DIGITS_AS_ZERO).count(b" 0") > MAX_NUMBERS
    ):
        raise too_many_numbers()


def too_many_numbers() -> ValueError:
    """The error for a file past that limit."""
    return ValueError(f"the input is past the limit of {MAX_NUMBERS:,} numbers")


def tokens_within(token: Token) -> list[Token]:
    """Those between a pair of quotes."""
    return [each for _, each in _scan(token.text, token.line)]


def _scan(text: str, line: int) -> Iterator[tuple[int, Token]]:
    for found in _TOKEN.finditer(text):
        group = found.lastgroup or ""
        kind: Kind = "quoted" if group == "single" else group  # type: ignore[assignment]
        yield found.start(), Token(kind, found[group], line)
        line += kind == "line"


def number(token: Token) -> int:
    """The whole number that a token spells, as 9, 9.0 or 9.0e+00 do."""
    text, line = token.text, token.line
    if len(text) > MAX_NUMBER_DIGITS:
        raise Unreadable(line, f"a number is past the limit of {MAX_NUMBER_DIGITS} digits")
    if text.isdecimal():
        return int(text)
    if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
        raise ambiguous(text, line)
    mantissa, _, exponent = text.lower().partition("e")
    if len(exponent) > 5 or int(exponent or 0) > MAX_NUMBER_DIGITS // 2:
        raise Unreadable(line, f"{quoted(text)} is past the limit on digits")
    value = Decimal(text)
    if value != int(value):
        raise Unreadable(line, f"{quoted(text)} is not a whole number")
    # A spreadsheet shows large numbers to a few digits, and saves them as shown.
    if value.adjusted() >= max(sum(map(str.isdecimal, mantissa)), 5):
        raise Unreadable(line, f"{quoted(text)} may have been rounded; save it as plain digits")
    return int(value)


def ambiguous(text: str, line: int) -> Unreadable:
    """The error for a mark between digits that has several meanings."""
    return Unreadable(
        line,
        f"{quoted(text)} is ambiguous: its mark may group thousands, start decimals or part two"
        " numbers. Write plain digits, with one kind of separator",
    )
