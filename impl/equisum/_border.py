"""Stored pickles of the two errors of `equisum.paper` name this module."""

from equisum._public_wrappers import NoInstance, WrongCase

__all__ = ["NoInstance", "WrongCase"]
