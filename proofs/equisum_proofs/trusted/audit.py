"""Runs the obligations of some claims, and works out each claim's status from the outcomes."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass, replace

from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq import checker
from equisum_proofs.trusted.coq.checker import CoqRun, Failure
from equisum_proofs.trusted.crosshair.checker import run_all
from equisum_proofs.trusted.crosshair.guards import objection_as_a_claim
from equisum_proofs.trusted.language.dependencies import foundations
from equisum_proofs.trusted.language.marks import Function, Method, marks_of
from equisum_proofs.trusted.language.reflection import name_of
from equisum_proofs.trusted.outcome import WEAKEST_FIRST, Counterexample, Outcome, Status
from equisum_proofs.trusted.runner import coverage
from equisum_proofs.trusted.runner.scheduling import Settings

Progress = Callable[[int, int], None]

_EARNS: dict[Method, Status] = {
    "proof": "proved",
    "enumeration": "bounded",
    "test": "tested",
    "refutation": "refuted",
}


@dataclass(frozen=True)
class Verdict:
    """A claim after a run, with its own obligations first and then all that they depend on."""

    claim: Claim
    status: Status
    outcomes: dict[Function, Outcome]
    # The checkers that confirmed it, and its theorems if Coq ran.
    checkers: tuple[str, ...]
    theorems: dict[str, Failure | None]

    @property
    def expected(self) -> Status:
        return "proved" if self.claim.coq_proves and self.theorems else self.claim.expected

    @property
    def ok(self) -> bool:
        if any(self.theorems.values()):
            return False
        if self.claim.is_custom and {self.status, self.expected} <= {*WEAKEST_FIRST}:
            return WEAKEST_FIRST.index(self.status) >= WEAKEST_FIRST.index(self.expected)
        return self.status == self.expected

    @property
    def seconds(self) -> float:
        return sum(outcome.seconds for outcome in self.outcomes.values())

    @property
    def counterexample(self) -> Counterexample | None:
        found = (outcome.counterexample for outcome in self.outcomes.values())
        return next(filter(None, found), None)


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


def assumed_by(function: Function) -> list[Function]:
    """Only a proof assumes contracts. The other methods run the code that they call."""
    return foundations(function) if marks_of(function).method == "proof" else []


def needed_by(functions: Iterable[Function]) -> list[Function]:
    """The functions, then everything they assume."""
    own = list(functions)
    return list(dict.fromkeys([*own, *(each for root in own for each in assumed_by(root))]))


def earned(function: Function, outcome: Outcome) -> bool:
    """Whether a function came to the best that its method can give."""
    return outcome.status == _EARNS[marks_of(function).method]


def settled(function: Function, outcomes: Mapping[Function, Outcome]) -> Outcome:
    """A function's outcome, lowered to that of the weakest contract it assumes."""
    result = outcomes[function]
    for callee in assumed_by(function):
        theirs = outcomes[callee].status
        status: Status = "failed" if theirs == "refuted" else theirs
        if WEAKEST_FIRST.index(status) < WEAKEST_FIRST.index(result.status):
            reason = f"it depends on {name_of(callee)}, which is {theirs}"
            inherited = earned(function, outcomes[function]) or result.inherited
            result = replace(result, status=status, reason=reason, inherited=inherited)
    return result


def judge(claim: Claim, outcomes: Mapping[Function, Outcome], coq: CoqRun | None) -> Verdict:
    """A claim is as strong as its weakest obligation. A refutation needs all the others proved.

    Where Coq ran, its word counts too: either checker alone can make a claim fail.
    """
    results = {each: settled(each, outcomes) for each in needed_by(claim.obligations)}
    statuses = [outcome.status for outcome in results.values()] or ["unknown"]
    status: Status = next((each for each in WEAKEST_FIRST if each in statuses), "proved")
    if status == "proved" and "refuted" in statuses:
        status = "refuted"
    holds = status not in ("failed", "unknown")
    checkers = ["crosshair"] if holds and status != "tested" else []
    theorems = {name: coq.theorems[name] for name in claim.theorems} if coq else {}
    if any(theorems.values()):
        # A proof that no longer goes through is no counterexample.
        status = "unknown" if holds else status
    elif theorems:
        if holds and claim.coq_proves:
            status, checkers = "proved", []
        checkers.append("coq")
    return Verdict(claim, status, results, tuple(checkers), theorems)


def contracts_of(claims: Iterable[Claim]) -> dict[str, list[Function]]:
    """The functions whose contracts Coq is to read, by the module that is to state them."""
    found: dict[str, list[Function]] = {}
    for claim in (each for each in claims if each.module):
        found.setdefault(claim.module, []).extend(claim.obligations)
    return found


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
    start = time.monotonic()
    stated = [each for claim in claims for each in claim.obligations]
    custom = [each for claim in (*claims, *steps) if claim.is_custom for each in claim.obligations]
    functions = needed_by([*stated, *(each for step in steps for each in step.obligations)])
    # Concrete checks take longest, so they should not be left for the end.
    queue = sorted(functions, key=lambda each: marks_of(each).method == "proof")
    outcomes: dict[Function, Outcome] = {}
    theorems = [name for claim in (*claims, *steps) for name in claim.theorems]
    contracts = contracts_of([*claims, *steps])
    with ThreadPoolExecutor(1) as beside, closing(run_all(queue, settings, custom)) as results:
        second = (
            beside.submit(checker.check, theorems, settings.jobs, contracts) if with_coq else None
        )
        for done, (function, outcome) in enumerate(results, 1):
            is_stated = outcome.status == "proved" and function in stated
            if is_stated and function not in custom and (reason := objection_as_a_claim(function)):
                outcome = replace(outcome, status="unknown", reason=reason)
            outcomes[function] = outcome
            progress(done, len(functions))
        coq = second.result() if second else None
    ran = {name for outcome in outcomes.values() for name in outcome.ran}
    gaps = coverage.gaps(functions, ran) if whole else []
    verdicts = [judge(claim, outcomes, coq) for claim in claims]
    walked = [judge(step, outcomes, coq) for step in steps]
    return Audit(verdicts, gaps, settings, time.monotonic() - start, coq, walked)
