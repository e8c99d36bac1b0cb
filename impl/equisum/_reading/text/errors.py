"""How the reader refuses a file."""

import reprlib
from collections.abc import Sequence

_BRIEF = reprlib.Repr()
_BRIEF.maxstring = 1000


class Unreadable(ValueError):
    """The file is malformed or ambiguous at some line."""

    is_refusal = True

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}" if line else cause)


def quoted(text: object) -> str:
    """A user's text for a message: of bounded length, and with control characters escaped."""
    return _BRIEF.repr(text)


def first_few(items: Sequence[str], most: int = 10, joint: str = ", ") -> str:
    """A list for a message, which says so if it is cut."""
    shown = joint.join(items[:most])
    return f"{shown}, and {len(items) - most} more" if items[most:] else shown
