"""Turns the library's errors and the user's interruptions into exit codes."""

import errno
import os
import signal
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn

import click

from equisum._errors import Infeasible, Undecided

_INTERRUPTED, _BROKEN_PIPE = 130, 141


class Command(click.Command):
    """Lets -5 through as a number, so that it is refused as one and not as an unknown option."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.ignore_unknown_options = any(arg[:1] == "-" and arg[1:2].isdigit() for arg in args)
        return super().parse_args(ctx, args)


class Group(click.Group):
    """Ends every command with a message and a code, never with a traceback."""

    command_class = Command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            super().invoke(ctx)
            sys.stdout.flush()
        except Infeasible as error:
            _fail(str(error), 1)
        except Undecided as error:
            _fail(f"undecided: {error}", 3)
        except ValueError as error:
            _fail(str(error), 2)
        except MemoryError:
            _fail("out of memory", 2)
        except KeyboardInterrupt:
            _drop_output()
            sys.exit(_INTERRUPTED)
        except OSError as error:
            # Windows reports a closed pipe as an invalid argument.
            is_windows_pipe = sys.platform == "win32" and error.errno == errno.EINVAL
            if not (isinstance(error, BrokenPipeError) or is_windows_pipe):
                raise
            _drop_output()
            sys.exit(_BROKEN_PIPE)


def run(command: click.Command, name: str) -> None:
    """Run a command as the whole process, whatever state its streams are in."""
    for stream, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, stream) is None:
            setattr(sys, stream, Path(os.devnull).open(mode))  # noqa: SIM115 - open until exit
    # Unwind on `kill` as on Ctrl-C, which removes a half-written file.
    for each in ("SIGTERM", "SIGHUP"):
        number = getattr(signal, each, None)
        if number and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, lambda received, _: sys.exit(128 + received))
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        command(prog_name=name)
    except OSError as error:
        _drop_output()
        _fail(f"cannot go on: {error.strerror or error}", 2)


def _fail(message: str, code: int) -> NoReturn:
    click.echo(f"equisum: {message}", err=True)
    sys.exit(code)


def _drop_output() -> None:
    """Python flushes stdout as it exits, which would fail or block once more."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
