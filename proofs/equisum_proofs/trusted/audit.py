"""Runs the checks of some claims, with CrossHair and Hypothesis, and with Coq beside them."""

import time
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass, replace

from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq import checker, project, tools
from equisum_proofs.trusted.coq.checker import CoqRun, Failure
from equisum_proofs.trusted.crosshair.checker import Trial, run_all
from equisum_proofs.trusted.crosshair.guards import objection_as_a_claim
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import name_of, postconditions
from equisum_proofs.trusted.language.signatures import Rejected
from equisum_proofs.trusted.outcome import Outcome
from equisum_proofs.trusted.runner import coverage
from equisum_proofs.trusted.runner.scheduling import Settings
from equisum_proofs.trusted.theorems import coq_project, found_decorators, theorems_of
from equisum_proofs.trusted.verdicts import (
    Verdict,
    functions_of,
    judge,
    trials_of,
)

Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Audit:
    """One run. `steps` are inferences of the paper, which count apart from the claims."""

    verdicts: list[Verdict]
    gaps: list[str]
    settings: Settings
    seconds: float
    coq: CoqRun | None
    steps: Sequence[Verdict] = ()
    # After a failure, the report's search for a public call that is wrong.
    wrong_call: Outcome | None = None

    @property
    def ok(self) -> bool:
        reached = all(each.ok for each in (*self.verdicts, *self.steps))
        return bool(self.verdicts or self.steps) and reached and not self.gaps

    @property
    def outcomes(self) -> dict[Function, Outcome]:
        return {key: value for each in self.verdicts for key, value in each.outcomes.items()}


def _start_coq(claims: Sequence[Claim], jobs: int, beside: ThreadPoolExecutor) -> Future[CoqRun]:
    """Its text is fixed here, before CrossHair's proof files are loaded."""
    try:
        return beside.submit(checker.check, coq_project(claims), jobs)
    except Rejected as error:
        names = (name for claim in claims for name in theorems_of(claim))
        failures = dict.fromkeys(names, Failure("the translator", str(error)))
        return beside.submit(CoqRun, tools.version(), dict(failures))


def run(
    claims: Sequence[Claim],
    settings: Settings,
    progress: Progress = lambda done, total: None,
    *,
    steps: Sequence[Claim] = (),
    whole: bool = False,
    with_coq: bool = False,
) -> Audit:
    """Check the claims, and the coverage too if they are the `whole` register."""
    start, asked = time.monotonic(), [*claims, *steps]
    with ThreadPoolExecutor(1) as beside:
        second = _start_coq(asked, settings.jobs, beside) if with_coq else None
        outcomes, tried = _outcomes(asked, settings, progress)
        coq = second.result() if second else None
    ran = {name for outcome in (*outcomes.values(), *tried.values()) for name in outcome.ran}
    gaps = _gaps(claims, outcomes, ran) if whole else []
    verdicts = [judge(claim, outcomes, coq, tried) for claim in claims]
    walked = [judge(step, outcomes, coq) for step in steps]
    return Audit(verdicts, gaps, settings, time.monotonic() - start, coq, walked)


def _outcomes(
    claims: Sequence[Claim], settings: Settings, progress: Progress
) -> tuple[dict[Function, Outcome], dict[Trial, Outcome]]:
    origins = {each: claim.origin for claim in claims for each in claim.obligations}
    functions = dict.fromkeys(each for claim in claims for each in functions_of(claim))
    trials = dict.fromkeys(each for claim in claims for each in trials_of(claim))
    # Concrete checks take longest, so they should not be left for the end.
    queue = sorted(functions, key=lambda each: marks_of(each).method == "proof")
    found = {}
    with closing(run_all(queue, settings, origins, trials)) as results:
        for done, (key, outcome) in enumerate(results, 1):
            is_our_theorem = outcome.status == "proved" and origins.get(key) == "register"
            if is_our_theorem and (reason := objection_as_a_claim(key)):
                outcome = replace(outcome, status="unknown", reason=reason)
            found[key] = outcome
            progress(done, len(functions) + len(trials))
    return {each: found[each] for each in functions}, {each: found[each] for each in trials}


def _gaps(claims: Sequence[Claim], checked: Collection[Function], ran: set[str]) -> list[str]:
    for_coq = [x.function for claim in claims if claim.coq_proves for x in found_decorators(claim)]
    try:
        return [*coverage.gaps(checked, ran, for_coq), *_unclaimed_decorators(claims)]
    except Rejected as error:
        return [f"proved code leaves the allowed subset of Python at {error}"]


def _unclaimed_decorators(claims: Sequence[Claim]) -> list[str]:
    """No `@ensure` of the proved code may go without a claim, and so without its theorem."""
    claimed = {(x.function, at) for claim in claims for x, at in found_decorators(claim).items()}
    return [
        f"no claim covers “{contract.description}” on {name_of(function)}"
        for function in project.shipped_functions()
        for at, contract in enumerate(postconditions(function))
        if (function, at) not in claimed
    ]
