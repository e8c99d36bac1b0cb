"""Runs code on one input, without letting it use up the machine's time or memory."""

import os
import signal
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Literal, get_args

import psutil

from equisum import Undecided
from equisum._memory import must_fit

Ending = Literal["passed", "failed", "too large", "too slow"]

_ENDINGS: tuple[Ending, ...] = get_args(Ending)
_SPARE_MEMORY = 1 << 30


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


def _is_about_size(error: BaseException) -> bool:
    if isinstance(error, MemoryError | OverflowError | RecursionError | Undecided):
        return True
    frames = traceback.walk_tb(error.__traceback__)
    is_refused = any(frame.f_code is must_fit.__code__ for frame, _ in frames)
    return is_refused or (error.__cause__ is not None and _is_about_size(error.__cause__))


def trial(action: Callable[[], object], seconds: float) -> tuple[Ending, BaseException | None]:
    """How the action ends, and what it raises."""
    try:
        with time_limit(seconds):
            action()
    except OutOfTime:
        return "too slow", None
    except (Exception, SystemExit) as error:
        return "too large" if _is_about_size(error) else "failed", error
    return "passed", None


def isolated_trial(action: Callable[[], object], seconds: float) -> Ending:
    """A trial in a child process, which can be stopped even inside `sum(range(10**15))`."""
    if not hasattr(os, "fork"):
        return trial(action, seconds)[0]
    if (child := os.fork()) == 0:
        try:
            signal.signal(signal.SIGVTALRM, signal.SIG_DFL)
            signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
            os._exit(_ENDINGS.index(trial(action, 2 * seconds)[0]))
        finally:
            os._exit(len(_ENDINGS))
    code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    return _ENDINGS[code] if 0 <= code < len(_ENDINGS) else "too slow"
