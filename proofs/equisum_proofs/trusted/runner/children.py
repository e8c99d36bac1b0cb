"""Calls a function in a child process, so that a crash or a hang is one more way for it to end.

The parent holds the child to its limit, since a child cannot interrupt its own call into C. The
limit counts processor time, which other work on the machine does not use up.
"""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from multiprocessing.connection import wait
from typing import Any, Literal, NamedTuple

_SECONDS_BETWEEN_LOOKS = 0.05
# A child is blocked if it works for less than this share of so many seconds on the clock.
_IDLE_SECONDS, _IDLE_SHARE = 15.0, 0.01


class Stopped(NamedTuple):
    """The call gave no result."""

    cause: Literal["out of time", "blocked", "crashed"]
    reason: str


def _gives_our_own_time(seconds: float) -> bool:
    """Asked for the time of any process, Wine gives the caller's."""
    return abs(seconds - os.times().user) < 0.1


class _Limit:
    """On a process and what it starts, from now on."""

    def __init__(self, pid: int, seconds: float) -> None:
        self._pid, self._seconds = pid, seconds
        self._started, self._used_before = time.monotonic(), self._used()
        self._last_look = self._started, self._used_before

    def _processes(self) -> list[Any]:
        import psutil

        with suppress(psutil.Error):
            process = psutil.Process(self._pid)
            return [process, *process.children(recursive=True)]
        return []

    def _used(self) -> float:
        import psutil

        seconds = 0.0
        with suppress(psutil.Error):
            # On Windows, an environment's python.exe only starts the real one.
            own = self._processes()[:2] if os.name == "nt" else [psutil.Process(self._pid)]
            seconds = sum(sum(each.cpu_times()[:2]) for each in own)
        return seconds

    def overrun(self) -> Stopped | None:
        """Why the process must stop, if it must."""
        waited = time.monotonic() - self._started
        if waited > self._seconds and self._used() - self._used_before > self._seconds:
            return Stopped(
                "out of time", f"timed out after {self._seconds:.0f} s of processor time"
            )
        if time.monotonic() - self._last_look[0] > _IDLE_SECONDS and self._has_been_idle():
            return Stopped("blocked", f"blocked: it did no work for {_IDLE_SECONDS:.0f} s")
        return None

    def _has_been_idle(self) -> bool:
        """Since the last look. A process that only waits for a free processor is not idle."""
        import psutil

        used, is_waiting, is_unmeasured = 0.0, False, False
        for each in self._processes():
            with suppress(psutil.Error):
                used += sum(each.cpu_times()[:4])
                is_waiting |= os.name == "posix" and each.status() == psutil.STATUS_RUNNING
                is_unmeasured |= os.name == "nt" and _gives_our_own_time(each.cpu_times().user)
        (_, before), self._last_look = self._last_look, (time.monotonic(), used)
        has_rested = abs(used - before) < _IDLE_SECONDS * _IDLE_SHARE
        return has_rested and not (is_waiting or is_unmeasured)

    def kill(self) -> None:
        import psutil

        for each in self._processes():
            with suppress(psutil.Error):
                each.kill()


class Child:
    """Makes one call at a time. A fork serves just one, so that each starts from the same image.
    Where a process must load everything again, it stays for the next call."""

    def __init__(self, context: Any) -> None:
        self._context = context
        self._process: Any = None
        self._is_kept = context.get_start_method() == "spawn"

    def start(self, call: Callable[[], Any], seconds: float) -> None:
        """Unless the child is a plain fork, the call must pickle."""
        if self._process is None:
            self.connection, theirs = self._context.Pipe()
            first = None if self._is_kept else call
            process = self._context.Process(target=_serve, args=(theirs, first))
            # If it cannot start, `ending` finds the pipe closed.
            with theirs, suppress(EOFError, OSError):
                process.start()
                self._process = process
            if self._process is None:
                return
        if self._is_kept:
            # What the call needs is loaded before its time counts.
            with suppress(EOFError, OSError):
                self.connection.send(call)
                self.connection.recv()
        self._limit = _Limit(self._process.pid, seconds)

    def ending(self) -> Any:
        """The call's result, which must not be None, or `Stopped`. None while it runs."""
        try:
            found = self.connection.recv() if self.connection.poll() else self._limit.overrun()
        except (EOFError, OSError):
            if self._process is None:
                return Stopped("crashed", "its worker crashed as it started")
            self._process.join()
            found = Stopped(
                "crashed", f"its worker crashed with exit code {self._process.exitcode}"
            )
        if isinstance(found, Stopped) or (found is not None and not self._is_kept):
            self.close(at_once=isinstance(found, Stopped))
        return found

    def result(self) -> Any:
        """As `ending`, but it waits."""
        while (found := self.ending()) is None:
            wait_for([self])
        return found

    def close(self, at_once: bool = True) -> None:
        """End the process."""
        if self._process is not None:
            if at_once:
                self._limit.kill()
            self.connection.close()
            self._process.join()
            self._process = None


def wait_for(children: Sequence[Child]) -> None:
    """Until one of them may have ended."""
    wait([each.connection for each in children], _SECONDS_BETWEEN_LOOKS)


def _serve(connection: Any, only_call: Callable[[], Any] | None) -> None:
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    with suppress(EOFError):
        while only_call is None:
            call = connection.recv()
            connection.send("loaded")
            connection.send(call())
        connection.send(only_call())
    # Tearing Z3 down would take longer than most checks.
    os._exit(0)


def _end_with_the_parent() -> None:
    parent: Any = multiprocessing.parent_process()
    parent.join()
    os._exit(1)


def run_python(words: list[str], seconds: float) -> "subprocess.CompletedProcess[bytes] | None":
    """A fresh interpreter with this one's modules. None if it ran out of time."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    # Without -P, a file in the working folder could hide a module of the standard library.
    command, pipe = [sys.executable, "-P", *words], subprocess.PIPE
    with subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=pipe, stderr=pipe, env=environment
    ) as child:
        limit = _Limit(child.pid, seconds)
        try:
            while not limit.overrun():
                with suppress(subprocess.TimeoutExpired):
                    printed = child.communicate(timeout=_SECONDS_BETWEEN_LOOKS)
                    return subprocess.CompletedProcess(command, child.returncode, *printed)
            return None
        finally:
            if child.poll() is None:
                limit.kill()
