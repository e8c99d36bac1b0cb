"""Rewrites markup, times and numbered labels into the few forms that the other stages know.

Tokens are accounted for from the result on, so no pattern here may drop text unseen.
"""

import re
from collections import Counter
from collections.abc import Callable

from equisum._reading.answers.guessing import words

# Not any #: a spreadsheet's #REF! and a label such as #1 are no remarks.
_REMARK = re.compile(r"[^\S\n]*+(?:#++(?:\s.*+)?|//\D*+|```\w*+)")
_TYPE = r"(?:np\.|numpy\.)?(?:u?int\d{0,2}|float\d{0,2}|intp|object)\b"

# Each has its pattern and what takes its place. They apply in this order.
_MARKUP: dict[str, tuple[str, str | Callable[[re.Match[str]], str]]] = {
    "an unusual space": (r"[^\S\n\t ]", " "),
    "a spreadsheet's line sep=;": (r'^ *+"?sep=[^\w\n]?"?$', ""),
    "the slashes of a comment": (r"^[ \t]*+//++ *+", "// "),
    "a tab after a bullet": (r"^( *+[•·◦▪])\t(?=[^\t\n]*+$)", r"\1 "),
    "a table's rule": (r"^[-=+|:_ \t]*+$", ""),
    "NumPy's scalar": (rf"(?<![\w.])(?=np|numpy){_TYPE}\(([-+.\de]++)\)", r"\1"),
    "NumPy's dtype": (rf",? ?dtype[=:] ?{_TYPE}", ""),
    "a container's name": (r"(?<![\w.])(?i:(?:np\.)?array|(?:frozen)?set|list|tuple)\(", "("),
    "Markdown's emphasis": (r"\*\*|`", ""),
    "a full stop after a list": (r"(?<=[)\]}])\. *+$", ""),
    "a minus sign": (r"−", "-"),
    "single quotes, outside double ones": (
        r"""("(?>(?:[^"\n]++|"")*)")|(?<![^\s,;|:=(\[{])'([^'"\n]{0,200}+)'(?!\w)""",
        lambda found: found[1] or f'"{found[2]}"',
    ),
}
_CLOCK = re.compile(
    r"(?P<before>(?:\d{4}|[-/.]\d\d),? |\b(?P<word>[^\W\d]{2,20}+)[.,:]? )?(?<![\w:])"
    r"(?P<hour>[01]?\d|2[0-3]):(?P<minute>[0-5]\d)(?P<after>(?::[0-5]\d)?(?: ?[ap]\.?m\b)?)"
    r"(?![\d,:]| \d{1,3}\b)",
    re.I,
)
_WORD_OF_A_LABEL = re.compile(r"\b([^\W\d]{2,20}+)[.,:]? \d++:")
# Numbers with marks between them, in which no year and no leading 0 shows a date.
_PART = r"(?!(?:19|20)\d\d\b)(?!0\d)\d++"
JOINED = re.compile(rf"(?<![\w./-]){_PART}(?>(?:[-./]{_PART})+)(?![\w/-]|\.\w)")
_WORD = r"[^\W\d]{1,20}+ "
# Each has the word before the number, and the number with its mark.
_NUMBERED = {
    "(1) or [1]": ("", r"[(\[](?P<number>\d{1,9})[)\]]"),
    "1 =": ("", r"(?P<number>\d{1,9}) ?="),
    "1. and a tab": ("", r"(?P<number>\d{1,9})[.)]\t(?!\d++\.)"),
    "1 -": ("", r"(?P<number>\d{1,9}) [-–—] (?![^-–—\n]*+[-–—])"),
    "Team 1 -": (_WORD, r"(?P<number>\d{1,9}) [-–—] "),
    "Team 1 and a bracket": (_WORD, r"(?P<number>\d{1,9}) (?=[(\[{] ?\d[^:\n]*+$)"),
}
_PAIR = re.compile(r" *+\d++ [-–—] (?>(?:\d++ *+)+)$", re.M)


def without_remarks(text: str) -> tuple[str, list[tuple[int, str]]]:
    """The text without its remarks, and each remark with its line. Every line keeps its place."""
    lines = text.split("\n")
    marked = [(at, each) for at, each in enumerate(lines, 1) if _REMARK.fullmatch(each)]
    for at, _ in marked:
        lines[at - 1] = ""
    return "\n".join(lines), [(at, each.strip()) for at, each in marked if each.strip("#/` \t")]


def in_plain_notation(text: str) -> str:
    """Every line keeps its place."""
    for pattern, replacement in _MARKUP.values():
        text = re.sub(pattern, replacement, text, flags=re.M)
    # Where slashes part numbers more than once, '10/11/12' is no date.
    if "/" in text and sum("/" in each for each in JOINED.findall(text)) > 1:
        text = JOINED.sub(lambda found: found[0].replace("/", " / "), text)
    return _with_colons(_with_times_as_words(text) if ":" in text else text)


def _with_times_as_words(text: str) -> str:
    """'1:12' and 'Team 1:12' are a label and a member. A time needs more to show it."""
    uses = Counter(_WORD_OF_A_LABEL.findall(text))

    def rewritten(found: re.Match[str]) -> str:
        word, before = found["word"] or "", found["before"] or ""
        is_a_label = uses[word] > 1 or words.is_one_of(words.GROUP, word)
        time = f"{found['hour']}h{found['minute']}{re.sub('[: ]', '', found['after'])}"
        return before + time if found["after"] or (before and not is_a_label) else found[0]

    return _CLOCK.sub(rewritten, text)


def _with_colons(text: str) -> str:
    """'(1) ', '1 = ' and 'Team 1 - ' are labels, if they count the lines and stand in no column."""
    for stem, number in _NUMBERED.values():
        pattern = re.compile(rf"^(?P<stem> *+{stem}){number}(?= *+[\d(\[{{])", re.M)
        found = list(pattern.finditer(text))
        if len(found) < 2 or len({each["stem"].strip() for each in found}) > 1:
            continue
        is_counted = words.counts_up([int(each["number"]) for each in found])
        # '1 - 4' above '2 - 3' is two pairs.
        are_pairs = all(_PAIR.match(text, each.start()) for each in found)
        if is_counted and not are_pairs and "\t" not in text[: found[0].start()]:
            return pattern.sub(r"\g<stem>\g<number>: ", text)
    return text
