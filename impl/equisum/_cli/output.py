"""Sends results to stdout or to a file, with progress and a summary on a terminal."""

import os
import stat
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import BinaryIO

import click
from click.core import ParameterSource

from equisum._listing.text import Chunk
from equisum._support.errors import bad_input
from equisum._support.progress import listener, report

_SECONDS_BETWEEN_UPDATES = 0.25


def note(text: str) -> None:
    """A summary is for a person, so pipes and logs get none."""
    if sys.stderr.isatty():
        click.echo(text, err=True)


def warn(text: str) -> None:
    """A guess or a likely slip is told wherever stderr goes."""
    click.echo(f"equisum: {text}", err=True)


def warn_of_suffix(path: str | None, form: str) -> None:
    """A name such as x.json does not choose the format."""
    suffix = PurePath(path or "").suffix.lower()[1:]
    is_default = click.get_current_context().get_parameter_source("form") == ParameterSource.DEFAULT
    if is_default and suffix in ("json", "csv"):
        warn(f"{path} will hold plain {form}; add --format {suffix} for {suffix.upper()}")


@contextmanager
def showing_progress(is_wanted: bool = True) -> Iterator[None]:
    """What the library reports stands on one line of a terminal, which is cleared at the end."""
    shown, due = "", time.monotonic() + _SECONDS_BETWEEN_UPDATES

    def show(text: str) -> None:
        nonlocal shown, due
        if time.monotonic() >= due:
            shown, due = text.ljust(len(shown)), time.monotonic() + _SECONDS_BETWEEN_UPDATES
            click.echo(f"\r{shown}", err=True, nl=False)

    token = listener.set(show if is_wanted and sys.stderr.isatty() else listener.get())
    try:
        yield
    finally:
        listener.reset(token)
        if shown:
            click.echo(f"\r{' ' * len(shown)}\r", err=True, nl=False)


def is_stdout(path: str | None) -> bool:
    """No -o, or -o -."""
    return path is None or path == "-"


def may_be_a_terminal(path: str | None) -> bool:
    """Whether the output goes to one, or to another device such as /dev/tty."""
    return sys.stdout.isatty() if path is None or is_stdout(path) else Path(path).is_char_device()


def must_not_be_the_input(path: str | None, source: str) -> None:
    """Raises `ValueError` if both are one regular file, by any name or through stdin or stdout."""
    try:
        read = os.fstat(sys.stdin.fileno()) if source == "-" else Path(source).stat()
        is_named = path is not None and not is_stdout(path)
        written = Path(str(path)).stat() if is_named else os.fstat(sys.stdout.fileno())
    except OSError:
        return
    if stat.S_ISREG(read.st_mode) and os.path.samestat(read, written):
        raise bad_input("the output is the input file, which would be lost. Write to another")


def write(chunks: Iterable[Chunk], total: int, path: str | None = None) -> None:
    """Stream chunks that hold `total` numbers in all."""
    if path is None or is_stdout(path):
        _copy(chunks, total, sys.stdout.buffer)
        sys.stdout.buffer.flush()
        return
    from equisum._cli.files import replacing

    try:
        with replacing(path, at_least=2 * total) as stream:
            _copy(chunks, total, stream)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise bad_input(f"cannot write {path}: {error.strerror}") from None


def _copy(chunks: Iterable[Chunk], total: int, stream: BinaryIO) -> None:
    done = 0
    # Progress would garble results that go to the same screen.
    with showing_progress(not stream.isatty()):
        for text, count in chunks:
            # Under `python -u` stdout is a raw stream, which may take only part of a write.
            while text:
                text = text[stream.write(text) or 0 :]
            done += count
            report(f"{100 * done // total}% of {total:,} numbers")
