"""Puts functions to CrossHair. This process never loads it: the workers do."""

from collections.abc import Collection, Generator, Sequence

from equisum_proofs.trusted.crosshair.guards import objection
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.outcome import Outcome
from equisum_proofs.trusted.runner.scheduling import WORKER, Settings, Task, run_tasks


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
                Task(function, f"{WORKER}.check", arguments, settings.time_limit(function))
            )
    yield from run_tasks(tasks, settings)
