"""Puts functions to CrossHair. This process never loads it: the workers do."""

from collections.abc import Generator, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from equisum_proofs.trusted.claim import Origin
from equisum_proofs.trusted.crosshair.guards import objection
from equisum_proofs.trusted.crosshair.transform.proof_files import load_evidence
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.outcome import Outcome
from equisum_proofs.trusted.runner.scheduling import WORKER, Settings, Task, run_tasks

_AS_WRITTEN = "equisum_proofs.trusted.crosshair.as_written"


class Trial(NamedTuple):
    """A shipped function with its own decorators: up to the bound, or on drawn inputs."""

    function: Function
    checker: Literal["crosshair", "hypothesis"]


def run_all(
    functions: Sequence[Function],
    settings: Settings,
    origins: Mapping[Function, Origin] | None = None,
    trials: Iterable[Trial] = (),
) -> Generator[tuple[Any, Outcome], None, None]:
    """Check each function that the guards let through, by the method that its marks name.

    `origins` has those that state a claim, and are not only assumed by one.
    """
    load_evidence()
    tasks = []
    for function in functions:
        if reason := objection(function):
            yield function, Outcome("unknown", reason)
        else:
            arguments = (settings.bound, (origins or {}).get(function))
            limit = settings.time_limit(function)
            tasks.append(Task(function, f"{WORKER}.check", arguments, limit))
    for trial in trials:
        given = (settings.bound,) if trial.checker == "crosshair" else ()
        check, limit = f"{_AS_WRITTEN}.by_{trial.checker}", settings.seconds_to_enumerate
        tasks.append(Task(trial.function, check, given, limit, key=trial))
    yield from run_tasks(tasks, settings)
