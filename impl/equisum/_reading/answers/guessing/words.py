"""The words by which files name their parts. All are matched in lower case."""

import re
from collections.abc import Sequence
from functools import lru_cache

GROUP = (
    "subset|team|group|set|label|part|bin|bucket|class|cluster|owner|squad|side|block|partition"
    "|gruppe|mannschaft|teilmenge|équipe|equipe|groupe|equipo|grupo|squadra|gruppo"
)
# Where several columns have such a name, the earliest here holds the numbers.
NUMBER = "element|weight|number|value|x|integer|num|item|rank|seed|pick|player|member|zahl|nombre"
INDEX = r"index|idx|id|no|nr|row|unnamed|#"
SUM = r"sums?|totals?|summe|somme|suma|σ|∑"
SIZE = r"sizes?|count|len|length"
# Headers that count the places in a row, and so say that a subset is a row.
PLACE = rf"{NUMBER}|first|second|third|fourth|low|high|min|max|col|column|round|v|n|e|st|nd|rd|th"
# A number after one of these is part of a title.
TITLE = (
    "round|week|day|table|figure|problem|example|exercise|case|test|version|sheet|page|draft"
    "|season|year|solution|answer|task|question|attempt|run|level|room|grade|chapter|no|v"
)
REMARKS = "notes?|remarks?|comments?"
EMPTY = frozenset(["nan", "none", "null", "<na>", "na", "-", "–", "—"])
# Unlike those, which programs print for an empty cell, these say that a value is not known.
NOT_KNOWN = re.compile(r"(?i)n/a|n\.a\.?|tb[acd]|unknown|missing|\?+")

ABOUT_A_SPLIT = re.compile(
    rf"(?i)\b(?:partition|split|solution|equal|result|answer|sums|numbers)|\b(?:{GROUP})s\b|Π"
)

_LETTERS = re.compile(r"[^\W\d_]+|#|∑")


def stem(text: str) -> str:
    """The letters of a label: 'team' for 'Team 1'."""
    return " ".join(_LETTERS.findall(text.lower()))


@lru_cache(1 << 12)
def is_one_of(kind: str, text: str) -> bool:
    """Whether a label is such a word, with a number or with 'id', 'name' and the like after it."""
    return bool(re.fullmatch(rf"(?:{kind})(?: ?(?:id|no|nr|name|number|index|#))?", stem(text)))


def counts_up(cells: Sequence[object]) -> bool:
    """0, 1, 2, ... or 1, 2, 3, ..."""
    return bool(cells) and any(list(cells) == list(range(i, i + len(cells))) for i in (0, 1))


def is_a_year(x: int, n: int) -> bool:
    """One that lies far above the members of a split of 1..n."""
    return 1900 <= x <= 2100 and 2 * n < x
