"""Long jobs say how far they are. The library stays silent, and the command shows it."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[str], None]] = ContextVar("listener", default=lambda text: None)


def report(text: str) -> None:
    """Tell whoever listens."""
    listener.get()(text)
