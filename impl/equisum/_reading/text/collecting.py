"""Pauses the garbage collector while a file is read."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def without_collecting() -> Iterator[None]:
    """Millions of small lists, none in a cycle: collecting them would take most of the time."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
