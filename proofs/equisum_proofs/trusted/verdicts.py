"""Works out a claim's status from the outcomes of its checks."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq.checker import CoqRun, Failure
from equisum_proofs.trusted.crosshair.checker import Trial
from equisum_proofs.trusted.crosshair.transform.proof_files import load_evidence
from equisum_proofs.trusted.language.dependencies import foundations
from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.marks import Function, Method, marks_of
from equisum_proofs.trusted.language.reflection import name_of
from equisum_proofs.trusted.outcome import WEAKEST_FIRST, Counterexample, Outcome, Status
from equisum_proofs.trusted.theorems import found_decorators, theorems_of, why_it_is_gone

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
    trials: dict[Trial, Outcome] = field(default_factory=dict)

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
        return sum(outcome.seconds for outcome in (*self.outcomes.values(), *self.trials.values()))

    @property
    def counterexample(self) -> Counterexample | None:
        found = (each.counterexample for each in (*self.outcomes.values(), *self.trials.values()))
        return next(filter(None, found), None)


def _decorated(claim: Claim) -> list[Function]:
    return list(dict.fromkeys(each.function for each in found_decorators(claim)))


def proved_as_written(claim: Claim) -> list[Function]:
    """The functions whose decorators CrossHair can follow for all n, since they read no list."""
    return [each for each in _decorated(claim) if not checked(each).list_contracts]


def trials_of(claim: Claim) -> list[Trial]:
    """Its decorators go to Hypothesis, and to CrossHair up to the bound unless it proves them."""
    bounded = (each for each in _decorated(claim) if each not in proved_as_written(claim))
    drawn = (Trial(each, "hypothesis") for each in _decorated(claim))
    return [*(Trial(each, "crosshair") for each in bounded), *drawn]


def assumed_by(function: Function) -> list[Function]:
    """Only a proof assumes contracts. The other methods run the code that they call."""
    load_evidence()
    return foundations(function) if marks_of(function).method == "proof" else []


def needed_by(functions: Iterable[Function]) -> list[Function]:
    """The functions, then everything they assume."""
    own = list(functions)
    return list(dict.fromkeys([*own, *(each for root in own for each in assumed_by(root))]))


def functions_of(claim: Claim) -> list[Function]:
    """All that CrossHair must check for it."""
    return needed_by([*claim.obligations, *proved_as_written(claim)])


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


def judge(
    claim: Claim,
    outcomes: Mapping[Function, Outcome],
    coq: CoqRun | None,
    tried: Mapping[Trial, Outcome] | None = None,
) -> Verdict:
    """A claim is as strong as its weakest obligation. A refutation needs all the others proved.

    A trial that passes lowers no status. Either checker alone can make a claim fail.
    """
    results = {each: settled(each, outcomes) for each in functions_of(claim)}
    trials = {each: (tried or {}).get(each, Outcome("unknown")) for each in trials_of(claim)}
    statuses = [outcome.status for outcome in results.values()] or ["unknown"]
    statuses += [each.status for each in trials.values() if each.status in ("failed", "unknown")]
    if any(map(why_it_is_gone, claim.decorators)):
        statuses.append("failed")
    status: Status = next((each for each in WEAKEST_FIRST if each in statuses), "proved")
    if status == "proved" and "refuted" in statuses:
        status = "refuted"
    holds = status not in ("failed", "unknown")
    checkers = ["crosshair"] if holds and status != "tested" else []
    theorems = {name: coq.theorems[name] for name in theorems_of(claim)} if coq else {}
    if any(theorems.values()):
        # A proof that no longer goes through is no counterexample.
        status = "unknown" if holds else status
    elif theorems:
        if holds and claim.coq_proves:
            status, checkers = "proved", []
        checkers.append("coq")
    return Verdict(claim, status, results, tuple(checkers), theorems, trials)
