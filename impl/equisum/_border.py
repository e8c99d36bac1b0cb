"""Stored pickles of the two errors of `equisum.paper` name this module."""

from equisum._api.paper_wrappers import NoInstance, WrongCase

__all__ = ["NoInstance", "WrongCase"]
