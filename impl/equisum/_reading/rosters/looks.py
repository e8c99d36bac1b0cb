"""How a line may look unlike a name. Looks raise a question, and never leave a line out."""

import re
from collections.abc import Callable

from equisum._reading.rosters import words
from equisum._reading.rosters.cells import is_a_full_name

Look = Callable[[str], bool]

_IN_BRACKETS = re.compile(r"(?<=\w) *+\([^()]*+\)")
_AFTER_A_DASH = re.compile(r" [-–—] .*+")
_NO_PART_OF_A_NAME = re.compile(r"[$£€¥] ?\d|\d ?[$£€¥]|://|\bwww\.|\d[ /:-]\D*+\d")
_FRAMED = re.compile(r"([-–—=*#~])\1.*\1")


def _small_words(text: str) -> int:
    return sum(each[0].islower() for each in text.split())


def ends_in_a_small_word(text: str) -> bool:
    """As 'Thursday football' does. A remark in brackets after a name does not count."""
    return text.split()[-1][0].islower() and _IN_BRACKETS.sub("", text).split()[-1][0].islower()


def holds_a_digit(text: str) -> bool:
    """As 'Pitch 3' does."""
    return any(map(str.isdigit, text))


def holds_a_colon(text: str) -> bool:
    """As a label and a time do."""
    return ":" in text


def opens_with_a_label(text: str) -> bool:
    """As 'Gold:' and 'Coach: Pete' do."""
    return re.match(r"[^\W\d][^:]*+:(?!\S)", text) is not None


def is_a_message(text: str) -> bool:
    """As 'Thanks!' and 'See you at the Red Lion' are."""
    return text.endswith(("!", "?", ",")) or _small_words(text) > 2


def holds_a_word_of_titles(text: str) -> bool:
    """As 'Spring Ladder' does."""
    return words.holds_one_of(words.TITLE, text)


def is_framed(text: str) -> bool:
    """As '-- B --' is."""
    return _FRAMED.fullmatch(text) is not None


def is_prose(text: str) -> bool:
    """Whether it is a sentence, or holds a price, a web address or several numbers.

    A player may add a remark to a name: in brackets, after a dash, or after a full name.
    """
    text = _AFTER_A_DASH.sub("", _IN_BRACKETS.sub("", text))
    parts = text.split()
    if not parts or is_a_full_name(" ".join(parts[:2])):
        return False
    is_closed = _small_words(text) > 1 and text.endswith((".", "!"))
    runs_on = _small_words(text) > 3 and parts[-1][0].islower() and not parts[0][0].islower()
    return is_closed or runs_on or _NO_PART_OF_A_NAME.search(text) is not None


def introduces_a_list(text: str) -> bool:
    """As 'Here is the list:' does. 'Ada Quill:' may be a player who has no score yet."""
    return text.endswith(":") and (_small_words(text) > 0 or holds_a_word_of_titles(text))


ANYWHERE: tuple[Look, ...] = (is_prose, is_framed, opens_with_a_label)
AT_AN_EDGE: tuple[Look, ...] = (
    ends_in_a_small_word,
    holds_a_digit,
    holds_a_colon,
    is_a_message,
    holds_a_word_of_titles,
)
