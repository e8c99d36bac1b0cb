"""Tells one failure from another, in a form that two processes can compare."""

import re

from icontract import ViolationError

_PLACE = re.compile(r"File .*, line \d+ in \S+(?=:\n)")


def failure_of(error: BaseException) -> str:
    """The kind of error, and for a broken contract, the place of that contract."""
    place = _PLACE.match(str(error)) if isinstance(error, ViolationError) else None
    return violation_at(place[0]) if place else type(error).__name__


def violation_at(location: str) -> str:
    """That of the contract with this `location`, whichever way its folder is spelled."""
    return "ViolationError at " + re.split(r"[/\\]", location)[-1]


def gist(message: str) -> str:
    """An error's message on one line, without icontract's file path or CrossHair's suffix."""
    lines = message.split(" when calling ")[0].splitlines()
    return " ".join(line for line in lines if not _PLACE.search(f"{line}\n"))[:300]
