"""Rewrites markup, times and numbered labels into the few forms that the tokens know.

A number may vanish here only if it cannot be a member.
"""

import re
import unicodedata
from collections import Counter

from equisum._reading import words

# Each of these is markup around the numbers, and gives way to what stands beside it here.
_MARKUP = [
    (re.compile(pattern, re.M), replacement)
    for pattern, replacement in (
        # Not any #: a spreadsheet's #REF! and a label such as #1 must never vanish as remarks.
        (r"^[^\S\n]*+(?:#++(?:[^\S\n].*+)?|//[^\d\n]*+|\"?sep=[^\d\n]?\"?)$", ""),
        (r"^[^\S\n]*+//++ *+", "// "),
        (r"^( *+[•·◦▪])\t(?=[^\t\n]*+$)", r"\1 "),
        (r"^[-=+|:_─━│┼┬┴├┤┌┐└┘ \t]*+$", ""),
        (r"(?<![\w.])(?:np|numpy)\.\w++\(([-+.\de]++)\)", r"\1"),
        (r",? ?dtype[=:] ?(?!\d)[\w.]++|<class '\w++'>,", ""),
        (r"(?<![\w.])(?:(?:np\.)?array|tensor|frozenset|set|list|tuple|defaultdict|c)\(", "("),
        (
            r"\\(?:begin|end)\{\w++\*?\}(?:\{[lcr|]++\})?|\\(?:hline|left|right|quad|[,;\[\]])|\$|\*\*|`",
            "",
        ),
        (r"(?<=[^\W\d])_\{(\d++)\}", r"_\1"),
        (r"\\([{}])", r"\1"),
        (r" ?\\\\ *+$", ""),
        (r"\\\\", ";"),
        (r"\\(?:sq)?cup", "∪"),
        (r"&=", "="),
        (r"│", "|"),
        (r"−", "-"),
    )
]
_CLOCK = re.compile(
    r"(?P<before>(?:\d{4}|[-/.]\d\d),? |\b(?P<word>[^\W\d]{2,20}+)[.,:]? )?(?<![\w:])"
    r"(?P<hour>[01]?\d|2[0-3]):(?P<minute>[0-5]\d)(?P<after>(?::[0-5]\d)?(?: ?[ap]\.?m\b)?)"
    r"(?![\d,:]| \d{1,3}\b)",
    re.I,
)
_WORD_OF_A_LABEL = re.compile(r"\b([^\W\d]{2,20}+)[.,:]? \d++:")
# Numbers with marks between them, in which no year and no leading 0 shows a date.
_PART = r"(?!(?:19|20)\d\d\b)[1-9]\d*+"
JOINED = re.compile(rf"(?<![\w./-]){_PART}(?>(?:[-./]{_PART})+)(?![\w/-]|\.\w)")
_NUMBERED = [
    re.compile(rf"^(?P<stem> *+{stem}){number}(?= *+[\d(\[{{])", re.M)
    for stem, number in (
        ("", r"[(\[](?P<number>\d{1,9})[)\]]"),
        ("", r"(?P<number>\d{1,9}) ?="),
        ("", r"(?P<number>\d{1,9})[.)]\t(?!\d++\.)"),
        ("", r"(?P<number>\d{1,9}) [-–—] (?![^-–—\n]*+[-–—])"),
        (r"[^\W\d]{1,20}+ ", r"(?P<number>\d{1,9}) [-–—] "),
        (r"[^\W\d]{1,20}+ ", r"(?P<number>\d{1,9}) (?=[(\[{] ?\d[^:\n]*+$)"),
    )
]
_PAIR = re.compile(r" *+\d++ [-–—] (?>(?:\d++ *+)+)$", re.M)


def in_plain_notation(text: str) -> str:
    """Every line keeps its place."""
    for pattern, replacement in _MARKUP:
        text = pattern.sub(replacement, text)
    if not text.isascii():
        text = re.sub("[！-～]", lambda wide: unicodedata.normalize("NFKC", wide[0]), text)
    return _with_colons(_with_slashes_apart(_with_times_as_words(text)))


def _with_times_as_words(text: str) -> str:
    """'1:12' and 'Team 1:12' are a label and a member. A time needs more to show it."""
    if ":" not in text:
        return text
    uses = Counter(_WORD_OF_A_LABEL.findall(text))

    def rewritten(found: re.Match[str]) -> str:
        word = found["word"] or ""
        is_a_label = uses[word] > 1 or words.is_one_of(words.GROUP, word)
        if found["after"] or (found["before"] and not is_a_label):
            return f"{found['before'] or ''}{found['hour']}h{found['minute']}"
        return found[0]

    return _CLOCK.sub(rewritten, text)


def _with_slashes_apart(text: str) -> str:
    """Where slashes part numbers more than once, '10/11/12' is no date."""
    if "/" not in text or sum("/" in each for each in JOINED.findall(text)) < 2:
        return text
    return JOINED.sub(lambda found: found[0].replace("/", " / "), text)


def _with_colons(text: str) -> str:
    """'(1) ', '1 = ' and 'Team 1 - ' are labels, if they count the lines."""
    for pattern in _NUMBERED:
        found = list(pattern.finditer(text))
        if not _count_the_lines(found) or "\t" in text[: found[0].start()]:
            continue  # Under a header, they are a column.
        # '1 - 4' above '2 - 3' is two pairs.
        if not all(_PAIR.match(text, each.start()) for each in found):
            return pattern.sub(r"\g<stem>\g<number>: ", text)
    return text


def _count_the_lines(labels: list[re.Match[str]]) -> bool:
    numbers = [int(each["number"]) for each in labels]
    return (
        len(labels) > 1
        and len({each["stem"].strip() for each in labels}) == 1
        and any(numbers == list(range(start, start + len(labels))) for start in (0, 1))
    )
