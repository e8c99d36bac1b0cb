"""How the reader asks. A question names the cause and gives the exact option to type."""

import re
from collections.abc import Iterable, Sequence

from equisum._rosters.cells import RosterRow
from equisum._text.errors import Unreadable

# These need no more than double quotes in any shell.
_SAFE_HEADING = re.compile(r"[\w#][\w #'()./?:,&-]{0,60}")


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


def header_or_player(row: RosterRow) -> Unreadable:
    """The question about a line at the top."""
    return Unreadable(
        row.line,
        f"{row.quote()} may be a heading or a player."
        " Add --header to leave it out, or --no-header to deal it",
    )
