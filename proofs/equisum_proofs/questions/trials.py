"""Runs code on one input, without letting it use up the machine's time or memory."""

import io
import multiprocessing
import re
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from copy import deepcopy
from functools import partial
from typing import Any, Literal, NamedTuple

import psutil

from equisum import Undecided
from equisum._support.errors import is_past_a_limit
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.runner.children import Child, Stopped
from equisum_proofs.trusted.runner.failures import failure_of, gist
from equisum_proofs.trusted.runner.inner_calls import check_inner_calls

Ending = Literal["passed", "failed", "too deep", "too large", "too slow", "stopped"]

_SPARE_MEMORY = 1 << 30
# How Python and the library say that a length is past what this machine can count.
_TOO_LONG = re.compile(r"index-sized|to C (ssize_t|long|int)|too many|too long|len\(\) cannot hold")


class Trial(NamedTuple):
    """How a call ended. If it failed: which failure that is. `words` say what happened."""

    ending: Ending
    failure: str = ""
    words: str = ""
    # Why a large input may be left aside.
    excuse: str = ""


_TOO_SLOW = Trial("too slow", excuse="ran out of time")


class OutOfTime(BaseException):
    """Not an `Exception`, so that the code under trial does not catch it."""


def limit_memory() -> None:
    """From now on, a huge allocation in this process raises `MemoryError`. Linux alone has this."""
    process = psutil.Process()
    with suppress(AttributeError, OSError, psutil.Error):
        limit = process.memory_info().vms + _SPARE_MEMORY
        process.rlimit(psutil.RLIMIT_AS, (limit, process.rlimit(psutil.RLIMIT_AS)[1]))


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Raise `OutOfTime` after that much processor time, where the system has such a timer."""
    if not hasattr(signal, "setitimer"):
        yield
        return

    def stop(*_: object) -> None:
        raise OutOfTime

    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def _excuse(error: BaseException) -> tuple[Ending, str] | None:
    """Only an error that is known to be about the input's size is no plain failure."""
    if isinstance(error, RecursionError):
        return "too deep", "ran out of stack"
    if isinstance(error, MemoryError):
        return "too large", "ran out of memory"
    if is_past_a_limit(error) or isinstance(error, Undecided):
        return "too large", "went past a limit of the library"
    if isinstance(error, OverflowError) and _TOO_LONG.search(str(error)):
        return "too large", f"raised OverflowError: {gist(str(error))}"
    return _excuse(error.__cause__) if error.__cause__ else None


def attempt(action: Callable[[], object], seconds: float) -> BaseException | None:
    """What the action raises in this process, which may be `OutOfTime`."""
    try:
        with time_limit(seconds):
            action()
    except (Exception, SystemExit, OutOfTime) as error:
        return error
    return None


def _trial(function: Function, given: dict[str, Any], seconds: float) -> Trial:
    """The function gets a copy, so that the input is still the same afterwards."""
    check_inner_calls()
    with redirect_stdout(io.StringIO()):
        error = attempt(partial(function, **deepcopy(given)), seconds)
    if error is None:
        return Trial("passed")
    if isinstance(error, OutOfTime):
        return _TOO_SLOW
    kind, text = type(error).__name__, gist(str(error))
    words = text if kind == "ViolationError" else f"{kind}: {text}"
    ending, excuse = _excuse(error) or ("failed", "")
    return Trial(ending, failure_of(error), words, excuse)


class Trials:
    """Those of one function."""

    def __init__(self, function: Function) -> None:
        can_fork = "fork" in multiprocessing.get_all_start_methods()
        self._function = function
        self._child = Child(multiprocessing.get_context("fork" if can_fork else "spawn"))

    def of_a_small_input(self, given: dict[str, Any], seconds: float) -> Trial:
        """There may be millions, so they run here if a timer can stop them."""
        run = partial(_trial, self._function) if hasattr(signal, "setitimer") else self.of_any_input
        return run(given, seconds)

    def of_any_input(self, given: dict[str, Any], seconds: float) -> Trial:
        """In a child process, which can be stopped even inside `sum(range(10**15))`."""
        self._child.start(partial(_trial, self._function, given, 2 * seconds), seconds)
        found = self._child.result()
        if not isinstance(found, Stopped):
            return found  # type: ignore[no-any-return]
        return _TOO_SLOW if found.cause == "out of time" else Trial("stopped", words=found.reason)

    def close(self) -> None:
        """After the last."""
        self._child.close()
