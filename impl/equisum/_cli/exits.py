"""Turns the library's errors and the user's interruptions into exit codes."""

import errno
import os
import re
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NoReturn, TextIO

import click
from icontract import ViolationError

from equisum._support.errors import Infeasible, Undecided, is_refusal

_BUG, _INTERRUPTED, _BROKEN_PIPE = 70, 130, 141


@contextmanager
def _ending_quietly() -> Iterator[None]:
    """click would answer Ctrl-C and a closed pipe with 1, which here is a verdict."""
    try:
        yield
    except KeyboardInterrupt:
        _drop(sys.stdout)
        sys.exit(_INTERRUPTED)
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        is_windows_pipe = sys.platform == "win32" and error.errno == errno.EINVAL
        if not (isinstance(error, BrokenPipeError) or is_windows_pipe):
            raise
        _drop(sys.stdout, sys.stderr)
        sys.exit(_BROKEN_PIPE)


class Program(click.Command):
    """A command that is the whole process."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _ending_quietly():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _ending_quietly():
            return super().invoke(ctx)


class Command(click.Command):
    """Lets -5 through as a number, so that it is refused as one and not as an unknown option."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.ignore_unknown_options = any(arg[:1] == "-" and arg[1:2].isdigit() for arg in args)
        return super().parse_args(ctx, args)


class Group(Program, click.Group):
    """Ends every command with a message and a code, never with a traceback."""

    command_class = Command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Infeasible as error:
            _fail(str(error), 1)
        except Undecided as error:
            _fail(f"undecided: {error}", 3)
        except ViolationError as error:
            _fail(f"a check on our own result failed, which is a bug: {_clause(error)}", _BUG)
        except MemoryError:
            _fail("out of memory", 2)
        except (click.ClickException, click.Abort, click.exceptions.Exit, OSError):
            raise
        except Exception as error:
            if is_refusal(error):
                _fail(str(error), 2)
            _fail(f"an error that is a bug of ours: {type(error).__name__}: {error!s:.200}", _BUG)


def _clause(error: ViolationError) -> str:
    """icontract's message has the place on one line, and then the clause, its code and values."""
    return re.sub(r"\AFile .*\n|: \S+[(=< ](?s:.*)", "", str(error)).partition("\n")[0][:200]


def run(command: click.Command, name: str) -> None:
    """Run a command as the whole process, whatever state its streams are in."""
    _replace_closed_streams()
    # Unwind on `kill` as on Ctrl-C, which removes a half-written file.
    for each in ("SIGTERM", "SIGHUP"):
        number = getattr(signal, each, None)
        if number and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _leave)
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        try:
            command(prog_name=name, windows_expand_args=False)
        finally:
            # A write that fails only now must still take the place of a verdict's code.
            with _ending_quietly():
                sys.stdout.flush()
                sys.stderr.flush()
    except OSError as error:
        with suppress(OSError):
            click.echo(f"equisum: cannot go on: {error.strerror or error}", err=True)
        _drop(sys.stdout, sys.stderr)
        sys.exit(2)


def _replace_closed_streams() -> None:
    """A closed stdin is empty, and a closed stderr is silent. A write to stdout must fail."""
    if sys.stdin is None:
        sys.stdin = Path(os.devnull).open()  # noqa: SIM115 - open until exit
    if sys.stdout is None:
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    if sys.stderr is None:
        sys.stderr = Path(os.devnull).open("w")  # noqa: SIM115


def _leave(received: int, _: object) -> NoReturn:
    _drop(sys.stdout)
    sys.exit(128 + received)


def _fail(message: str, code: int) -> NoReturn:
    with _ending_quietly():
        click.echo(f"equisum: {message}", err=True)
    sys.exit(code)


def _drop(*streams: TextIO) -> None:
    """Python flushes its streams as it exits, which would fail or block once more."""
    for stream in streams:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
