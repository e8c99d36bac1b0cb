"""Runs each check in a fresh process, so that a crash or a hang is one more outcome."""

import gc
import multiprocessing
import signal
import time
from collections.abc import Collection, Generator, Iterable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from equisum_proofs.trusted.language.reflection import PROOFS, name_of, resolve
from equisum_proofs.trusted.marks import Function, marks_of
from equisum_proofs.trusted.runner.guards import objection
from equisum_proofs.trusted.runner.outcome import Outcome
from equisum_proofs.trusted.runner.watchdog import OUT_OF_TIME, limit_processor_time

_WORKER = "equisum_proofs.trusted.runner.worker"


@dataclass(frozen=True)
class Settings:
    """How far, how wide and how long to check.

    `seconds` counts processor time, which other work on the machine does not use up. The clock
    only stops a check that hangs while idle, after `patience` times as long.
    """

    bound: int = 32
    jobs: int = 2
    seconds: float = 120.0
    patience: float = 100.0

    @property
    def seconds_to_enumerate(self) -> float:
        """An enumeration's work grows with the cube of the bound at worst."""
        return self.seconds * max(1, (self.bound / Settings.bound) ** 3)

    def time_limit(self, function: Function) -> float:
        """For the method that the function's marks name."""
        is_enumerated = marks_of(function).method == "enumeration"
        return self.seconds_to_enumerate if is_enumerated else self.seconds


class Task(NamedTuple):
    """A worker calls check(function, *arguments). `check` is a dotted name, since importing the
    module that holds it may load CrossHair."""

    function: Function
    check: str
    arguments: tuple[Any, ...]
    seconds: float


def _serve(
    name: str, proof: str, check: str, arguments: tuple[Any, ...], seconds: float
) -> Outcome:
    # The collector need not go through all that the image has loaded.
    gc.freeze()
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    limit_processor_time(seconds)
    start = time.monotonic()
    try:
        resolve(proof)
        outcome: Outcome = resolve(check)(resolve(name), *arguments)
    except BaseException as error:  # CrossHair's own errors are not Exceptions
        outcome = Outcome("unknown", f"its worker crashed: {type(error).__name__}: {error}"[:300])
    return replace(outcome, seconds=time.monotonic() - start)


def _context(modules: Iterable[str]) -> Any:
    if "forkserver" not in multiprocessing.get_all_start_methods():
        return multiprocessing.get_context("spawn")
    # Workers fork from one image: CrossHair loads once, and Z3 starts alike every time.
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([_WORKER, *sorted(modules)])
    return context


def run_all(
    functions: Sequence[Function], settings: Settings, custom: Collection[Function] = ()
) -> Generator[tuple[Function, Outcome], None, None]:
    """Check each function that the guards let through, by the method that its marks name."""
    tasks = []
    for function in functions:
        if reason := objection(function):
            yield function, Outcome("unknown", reason)
        else:
            arguments = (settings.bound, function in custom)
            tasks.append(
                Task(function, f"{_WORKER}.check", arguments, settings.time_limit(function))
            )
    yield from run_tasks(tasks, settings)


def run_tasks(
    tasks: Sequence[Task], settings: Settings
) -> Generator[tuple[Function, Outcome], None, None]:
    """Yield outcomes as they arrive. Closing the generator stops the workers."""
    from pebble import CONSTS, concurrent

    # Most checks take well under a second, so a fresh worker must follow at once.
    CONSTS.sleep_unit = 0.005
    # Not pebble's pool, which would wait for a worker that left with exit code 0.
    in_a_process: Any = concurrent.process
    context = _context({PROOFS.get(each.function, each.function).__module__ for each in tasks})
    waiting = iter(tasks)
    running: dict[Future[Outcome], Task] = {}
    try:
        while True:
            while len(running) < settings.jobs and (task := next(waiting, None)):
                function, check, arguments, limit = task
                serve = in_a_process(timeout=limit * settings.patience, context=context)(_serve)
                names = name_of(function), name_of(PROOFS.get(function, function))
                running[serve(*names, check, arguments, limit)] = task
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                task = running.pop(future)
                yield task.function, _outcome(future, task.seconds, settings.patience)
    finally:
        for future in running:
            future.cancel()


def _outcome(future: Future[Outcome], limit: float, patience: float) -> Outcome:
    from pebble import ProcessExpired

    try:
        return future.result()
    except TimeoutError:
        return Outcome("unknown", f"timed out after {limit * patience:.0f} s")
    except ProcessExpired as error:
        if error.exitcode != OUT_OF_TIME:
            return Outcome("unknown", f"its worker crashed with exit code {error.exitcode}")
        reason = f"timed out after {limit:.0f} s of processor time"
        return Outcome("unknown", reason, seconds=limit)
