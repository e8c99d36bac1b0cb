"""Runs each check in a child process, a few at a time."""

import gc
import multiprocessing
import tempfile
import time
from collections.abc import Generator, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from multiprocessing import util
from typing import Any, NamedTuple
from unittest.mock import patch

from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import PROOFS, name_of, resolve
from equisum_proofs.trusted.outcome import Outcome
from equisum_proofs.trusted.runner.children import Child, Stopped, wait_for

# The path of a socket has about 100 bytes, of which multiprocessing takes 40.
_LONGEST_TEMPORARY_FOLDER = 60
WORKER = "equisum_proofs.trusted.crosshair.worker"


@dataclass(frozen=True)
class Settings:
    """How far, how wide and how long to check.

    `seconds` counts processor time, which other work on the machine does not use up. `modules`
    are imported before CrossHair, which switches contracts off.
    """

    bound: int = 32
    jobs: int = 2
    seconds: float = 120.0
    modules: tuple[str, ...] = ()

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
    # What its outcome is filed under, if not the function.
    key: Any = None


def _check(
    first: Sequence[str], name: str, proof: str, check: str, arguments: tuple[Any, ...]
) -> Outcome:
    # The collector need not go through all that the image has loaded.
    gc.freeze()
    start = time.monotonic()
    try:
        # A fork has these already. Elsewhere too, every check runs with CrossHair loaded.
        for module in first:
            import_module(module)
        resolve(proof)
        outcome: Outcome = resolve(check)(resolve(name), *arguments)
    except BaseException as error:  # CrossHair's own errors are not Exceptions
        outcome = Outcome("unknown", f"its worker crashed: {type(error).__name__}: {error}"[:300])
    return replace(outcome, seconds=time.monotonic() - start)


def _context(modules: Iterable[str]) -> Any:
    if "forkserver" not in multiprocessing.get_all_start_methods():
        return multiprocessing.get_context("spawn")
    if len(tempfile.gettempdir().encode()) > _LONGEST_TEMPORARY_FOLDER:
        # The server's socket goes into this folder, which is made once.
        with patch.object(tempfile, "tempdir", "/tmp"):
            util.get_temp_dir()
    # Workers fork from one image: CrossHair loads once, and Z3 starts alike every time.
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(list(modules))
    return context


def run_tasks(
    tasks: Sequence[Task], settings: Settings
) -> Generator[tuple[Any, Outcome], None, None]:
    """Yield outcomes as they arrive. Closing the generator stops the workers."""
    misnamed = [each for each in tasks if not _is_found_by_name(each.function)]
    for each in misnamed:
        yield each.key or each.function, Outcome("unknown", "another function has taken its name")
    tasks = [each for each in tasks if each not in misnamed]
    # Our package comes first, since it sees to it that the others are loaded from source.
    first = ["equisum_proofs", *settings.modules, WORKER]
    others = {PROOFS.get(each.function, each.function).__module__ for each in tasks}
    context = _context([*first, *sorted(others)])
    waiting, children = iter(tasks), [Child(context) for _ in range(settings.jobs)]
    running: dict[Child, Task] = {}
    try:
        while True:
            for child in children:
                if child not in running and (task := next(waiting, None)):
                    function, check, arguments, limit, _ = running[child] = task
                    names = name_of(function), name_of(PROOFS.get(function, function))
                    child.start(partial(_check, first, *names, check, arguments), limit)
            if not running:
                return
            wait_for(list(running))
            for child in list(running):
                if (ending := child.ending()) is not None:
                    task = running.pop(child)
                    yield task.key or task.function, _outcome(ending, task.seconds)
    finally:
        for child in children:
            child.close()


def _is_found_by_name(function: Function) -> bool:
    """A worker looks the function and its proof up by their names."""
    try:
        return all(resolve(name_of(x)) is x for x in (function, PROOFS.get(function, function)))
    except (AttributeError, ImportError):
        return False


def _outcome(ending: Outcome | Stopped, limit: float) -> Outcome:
    if isinstance(ending, Stopped):
        return Outcome(
            "unknown", ending.reason, seconds=limit if ending.cause == "out of time" else 0
        )
    return ending
