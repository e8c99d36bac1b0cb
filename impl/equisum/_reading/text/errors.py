"""How the reader refuses a file."""

import reprlib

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
