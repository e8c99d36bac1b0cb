"""What checking one function can come to."""

from dataclasses import dataclass, field
from typing import Any, Literal

Status = Literal["failed", "unknown", "tested", "bounded", "proved", "refuted"]

WEAKEST_FIRST: tuple[Status, ...] = ("failed", "unknown", "tested", "bounded", "proved")


@dataclass(frozen=True)
class Counterexample:
    """An input that breaks a condition, and a line of Python that shows it."""

    call: str
    broken: str
    file: str
    line: int
    replay: str
    replayed: bool
    raised: str
    # Why the replay gave no answer: a crash or a time-out.
    trouble: str
    arguments: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Outcome:
    """The result for one function, taking the contracts of those it calls on trust."""

    status: Status
    reason: str = ""
    counterexample: Counterexample | None = None
    seconds: float = 0.0
    conditions: int = 0
    ran: frozenset[str] = field(default_factory=frozenset)
    # The status comes from a function that it depends on.
    inherited: bool = False
    # The inputs that were checked, where the function's marks do not tell.
    covered: str = ""
