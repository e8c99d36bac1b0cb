"""What a cell looks like, and the few known words that break a tie."""

import re
from typing import Literal

from equisum._text.error_cells import ERROR

SAMPLE = 200
NAME = (
    "(?:(?:full|display|user|player|student|member) ?)?name[ns]?|players?|students?|members?|people"
    "|participants?|persons?|entrants?|candidates?|athletes?|nom|nombre|nome|naam|navn|namn|spieler"
    "|spelers?|joueurs?|teilnehmer"
)
PART_OF_A_NAME = "(?:first|last|given|family|sur|fore|vor|nach) ?name|first|last|prénom"
RATING = "rating|elo|score|points"
NO_RATING = "#|no|nr|id|number|age|year|born|shirt|phone|zip"
HEADING = f"{NAME}|{PART_OF_A_NAME}|{RATING}|{NO_RATING}|rank(?:ing)?|pos(?:ition)?|seed|place"
HEADING += "|e ?mail|team|club"
TOTAL = r"(?i)\b(?:(?:sub)?tota?al[es]?|sum|summe|somme|suma|average|mean)\b"
UNSURE = "may be a header or a player. Say which with --header or --no-header"

_NUMBER = re.compile(r"[-+−–]?[.,]?\d[\d.,'’ \xa0]*+%?")


def kind_of(cell: str) -> Literal["", "number", "code", "text"]:
    """A code is a date, an address, an id or an error."""
    if not cell or _NUMBER.fullmatch(cell):
        return "number" if cell else ""
    is_code = sum(map(str.isalpha, cell)) < max(sum(map(str.isdigit, cell)), 1)
    return "code" if is_code or re.search(r"\w@\w|://", cell) or ERROR.match(cell) else "text"


def is_called(kind: str, heading: str, in_part: bool = False) -> bool:
    """Whether a heading is one of those words, or holds one."""
    letters = " ".join(re.findall(r"[^\W_]+|#", heading.lower()))
    return bool((re.search if in_part else re.fullmatch)(rf"(?<!\S)(?:{kind})(?!\S)", letters))


def is_a_full_name(cell: str) -> bool:
    """Several words, of which the first and the last have a capital."""
    words = cell.split()
    return len(words) > 1 and words[0][0].isupper() and words[-1][0].isupper()


def look_of(cell: str) -> tuple[bool, ...]:
    """What sets 'Tier 1', 'SENIORS' or '-- B --' apart from the names around it."""
    return any(map(str.isdigit, cell)), cell.endswith(":"), cell.isupper(), cell[:1].isalnum()


def roughly(cell: str) -> float:
    """Enough to see a total, and 0 for what is no plain number."""
    cell = re.sub(r"(?<=\d)[.,'’ ](?=\d{3}(?!\d))", "", cell).replace(",", ".")
    return float(cell) if re.fullmatch(r"-?\d{1,15}(?:\.\d+)?", cell) else 0


def stands_out(cell: str, kind: str) -> bool:
    """Words above numbers, or words with no digit above codes."""
    below = ("number",) if re.search(r"\d", cell) else ("number", "code")
    return kind_of(cell) == "text" and kind in below


def are_of_a_kind(cells: list[str]) -> bool:
    """Several cells that are one word over again, or all full names."""
    return len(cells) > 2 and (all(map(is_a_full_name, cells)) or cells.count(cells[0] or "?") > 2)
