"""Accounts for every token of a file, in whatever form it is written.

A token must end as a member, a label, a figure that is checked, punctuation, or text that we quote.
The tokens are counted afresh from the text, so a stage that loses one cannot hide it.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from equisum._reading.answers.guessing import words
from equisum._reading.answers.guessing.notation import JOINED
from equisum._reading.answers.guessing.numerals import not_a_number, number
from equisum._reading.answers.reading import Statement
from equisum._reading.text.errors import Unreadable, quoted
from equisum._reading.text.sheet_details import ERROR

_PUNCTUATION = r"""\s\0-\x1f,;|:=+&/∪→>()\[\]{}"'*•·◦▪–—\-"""
_TOKEN = re.compile(rf"\d++(?:\.\d++)?(?:[eE][-+]?\d++)?(?!\w)|\w++|\.{{2,}}|[^.{_PUNCTUATION}]")
_NOTATION = re.compile(rf"(?i){words.SUM}|{words.SIZE}|and|is|to|of|nan|none|null|na|<")
_FREE_DIGITS = re.compile(r"(?<!\w)\d++")
_PLAIN_NUMBER = re.compile(r"(?<![\w.:/-])\d{1,30}+(?![\w/]|[.:-]\d)")
# Alone, or after a bullet or a short label, '10-11-12' is as likely a subset as a date.
_ONLY_JOINED = re.compile(rf"(?i)(?:[-*•] |(?:\w\d*+|(?:{words.GROUP}) \w++): ?)?{JOINED.pattern}")
_NOUNS = rf"(?:{words.GROUP}|{words.NUMBER}|row|people|name|way|equal|student|entrie)s?\b"
_STATED = {
    "n": r"\bn\"? ?[=:] ?(\d++)|(?<![\d.])1 ?(?:\.\.\.?|…|to) ?(\d++)",
    "k": rf"\bk\"? ?[=:] ?(\d++)|\binto (\d++) (?=(?:{words.GROUP}))",
    "t": r"\bt\"? ?[=:] ?(\d++)",
    "total": rf"\b(?:{words.SUM})\"?(?: of| to| is)? ?[=:,;\t]? ?(\d++)",
}
_EXPLAINED = rf"\b(?:{words.TITLE})\b[.: #]{{0,3}}\d++(?! ?(?:,|and)? ?\d)"
_EXPLAINED += rf"|(?<!\d)\d++ {_NOUNS}|{_NOUNS}: ?\d++$"


class Aside(NamedTuple):
    """Text that is passed over as a title, a remark and so on. With no role, it was checked."""

    line: int
    role: str
    text: str


def stated_by(title: str) -> list[Statement]:
    """The figures that a title gives."""
    found = ((kind, x) for kind, each in _STATED.items() for x in re.finditer(each, title, re.I))
    return [(kind, int(each[each.lastindex or 0][:100]), None) for kind, each in found]


def must_be_accounted_for(text: str, numbers: Iterable[int], texts: Iterable[str]) -> None:
    """`numbers` and `texts` are all that the reading used, or that the output quotes."""
    left, used = _tokens(text), _tokens("\n".join(texts))
    used.update(map(abs, numbers))
    for token, count in left.items():
        is_known = isinstance(token, str) and (used[token] or _NOTATION.fullmatch(token))
        if count > used[token] and not is_known:
            lines = text.split("\n")
            at = next(at for at in range(len(lines), 0, -1) if token in _tokens(lines[at - 1]))
            cause = "is no member, label or figure here. Remove it, or start its line with '# '"
            raise Unreadable(at * (len(lines) > 1), f"{quoted(str(token))} {cause}")


def must_keep_every_number(written: str, rewritten: str) -> None:
    """The numbers are found before markup is taken out, so that none can go with it."""
    lost = Counter(map(_value, _FREE_DIGITS.findall(written)))
    lost.subtract(map(_value, re.findall(r"\d++", rewritten)))
    for digits in +lost:
        line = written.count("\n", 0, max(written.find(digits), 0)) + 1
        raise Unreadable(line, f"{quoted(digits)} stands within markup, and is no member or label")


def _value(digits: str) -> str:
    return unicodedata.normalize("NFKC", digits)


def _tokens(text: str) -> Counter[int | str]:
    found: Counter[int | str] = Counter()
    for spelled, count in Counter(_TOKEN.findall(text)).items():
        token = spelled
        if spelled[0].isdecimal() and not re.search(r"[^\d.eE+-]|[eE]$|[eE].*[eE]", spelled):
            with suppress(Unreadable):
                token = number(spelled, 0)
        found[token] += count
    return found


def must_be_words(text: str, line: int, is_a_label: bool = False) -> None:
    """Only words can be a title or an unmarked label. '...', '∅' and '#REF!' stand for numbers."""
    has_word = any(each.isalnum() or unicodedata.category(each) == "So" for each in text)
    is_rule = re.fullmatch(r"([^.…])(?>(?: ?\1){2,})", text)
    found = ERROR.search(text) or re.search(r"^\d++[^\W\d]$" + r"|\.\.++|…" * is_a_label, text)
    if found or not (has_word or is_rule or not _TOKEN.search(text)):
        raise not_a_number(found[0] if found else text, line)


def unexplained(text: str) -> Iterator[int]:
    """The numbers in some words that state nothing, and that no word such as 'round' explains."""
    text = re.sub("|".join(_STATED.values()), " ", text, flags=re.I)
    text = re.sub("[-./]", " ", text) if _ONLY_JOINED.fullmatch(text.strip()) else text
    return map(int, _PLAIN_NUMBER.findall(re.sub(_EXPLAINED, " ", text, flags=re.I)))
