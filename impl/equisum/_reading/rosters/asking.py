"""How the reader asks. A question names the cause and gives the exact option to type."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from equisum._reading.rosters.cells import RosterRow
from equisum._reading.text.errors import Unreadable

# These need no more than double quotes in any shell.
_SAFE_HEADING = re.compile(r"[\w#][\w #'()./?:,&-]{0,60}")


class Question(Unreadable):
    """`answers` has each option that it offers, with what that sets in the options."""

    def __init__(self, line: int, cause: str, answers: dict[str, dict[str, Any]]) -> None:
        super().__init__(line, cause)
        self.answers = answers


def column_argument(at: int, headings: Sequence[str]) -> str:
    """What to type for a column: its heading, or its number if that is missing or repeats."""
    heading = headings[at]
    is_unique = [each.casefold() for each in headings].count(heading.casefold()) == 1
    if not is_unique or not _SAFE_HEADING.fullmatch(heading) or heading.isdecimal():
        return str(at + 1)
    return heading if heading.isalnum() else f'"{heading}"'


def column_options(places: Iterable[int], headings: Sequence[str]) -> str:
    """Such as `--column "First name" --column Surname`."""
    return " ".join(f"--column {column_argument(at, headings)}" for at in places)


def which_columns(
    cause: str, choices: Iterable[Sequence[int]], headings: Sequence[str]
) -> Question:
    """Each choice is the columns that make a name."""
    answers = {
        column_options(each, headings): {"columns": [str(at + 1) for at in each]}
        for each in choices
    }
    return Question(0, cause, answers)


def lines_argument(spans: Iterable[range]) -> str:
    """Such as `--lines 2-5 --lines 7-9`."""
    return " ".join(f"--lines {span[0]}-{span[-1]}" for span in spans)


def header_or_player(row: RosterRow) -> Question:
    """The question about a line at the top."""
    cause = (
        f"{row.quote()} may be a heading or a player."
        " Add --header to leave it out, or --no-header to deal it."
        " Or give the players' lines, as --lines FIRST-LAST"
    )
    return Question(
        row.line, cause, {"--header": {"header": True}, "--no-header": {"header": False}}
    )
