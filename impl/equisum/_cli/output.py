"""Sends results to stdout or to a file, with progress and a summary on a terminal."""

import sys
import time
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO

import click

from equisum._listing.text import Piece

_SECONDS_BETWEEN_UPDATES = 0.25


def note(text: str) -> None:
    """A summary is for a person, so pipes and logs get none."""
    if sys.stderr.isatty():
        click.echo(text, err=True)


def write(pieces: Iterable[Piece], total: int, path: Path | None = None) -> None:
    """Stream pieces that hold `total` numbers in all."""
    if path is None or str(path) == "-":
        _copy(pieces, total, sys.stdout.buffer)
        sys.stdout.buffer.flush()
        return
    from equisum._files import replacing

    try:
        with replacing(path, at_least=2 * total) as stream:
            _copy(pieces, total, stream)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise ValueError(f"cannot write {path}: {error.strerror}") from None


def _copy(pieces: Iterable[Piece], total: int, stream: BinaryIO) -> None:
    # Progress would garble results that go to the same screen.
    watched = sys.stderr.isatty() and not stream.isatty()
    done, shown, due = 0, "", time.monotonic() + _SECONDS_BETWEEN_UPDATES
    try:
        for text, count in pieces:
            _write_all(stream, text)
            done += count
            if watched and time.monotonic() >= due:
                shown = f"{100 * done // total}% of {total:,} numbers"
                click.echo(f"\r{shown}", err=True, nl=False)
                due = time.monotonic() + _SECONDS_BETWEEN_UPDATES
    finally:
        if shown:
            click.echo(f"\r{' ' * len(shown)}\r", err=True, nl=False)


def _write_all(stream: BinaryIO, text: bytes | memoryview) -> None:
    """Under `python -u` stdout is a raw stream, which may take only part of a write."""
    while text:
        text = text[stream.write(text) or 0 :]
