"""Each function of a user's file gets a proof; or else a bounded check, and then drawn inputs."""

import ast
import inspect
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted import audit
from equisum_proofs.trusted.audit import Audit, Progress
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq import checker, project
from equisum_proofs.trusted.coq.contracts import theorem_of, whole_contracts
from equisum_proofs.trusted.crosshair.guards import missing_conditions
from equisum_proofs.trusted.language.functions import Checked, checked
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import place_of
from equisum_proofs.trusted.language.rewriting import RELIES_ON
from equisum_proofs.trusted.language.signatures import Rejected
from equisum_proofs.trusted.outcome import Outcome
from equisum_proofs.trusted.runner.scheduling import Settings, Task, run_tasks
from equisum_proofs.trusted.verdicts import Verdict

_FALLBACKS = "equisum_proofs.questions.fallbacks.check"
# CrossHair unrolls a loop, so its proof ends soon or never.
_SECONDS_FOR_A_LOOP = 15.0
_SECONDS_FOR_COQ = 60
_STEP_TO_THE_CORE = (
    "The step from the public calls and classes to the core is tested, by thin-classes."
    " The limit of 10^2000 on n is left aside."
)
_ENOUGH_STACK = "The proof assumes enough stack and memory: Python stops a deep recursion."


def answer(claims: Sequence[Claim], settings: Settings, progress: Progress, coq: bool) -> Audit:
    """One verdict for each claim, each of which has one function."""
    start = time.monotonic()
    settings = replace(settings, modules=tuple({x.obligations[0].__module__ for x in claims}))
    verdicts = {each.claim.id: each for each in _try_proofs(claims, settings, progress)}
    unproved = {each.claim.obligations[0]: each for each in verdicts.values() if _is_unproved(each)}
    tasks = [
        Task(
            function,
            _FALLBACKS,
            (settings.bound, verdict.outcomes[function].counterexample),
            settings.seconds_to_enumerate,
        )
        for function, verdict in unproved.items()
    ]
    for function, outcome in run_tasks(tasks, settings):
        verdicts[function.__name__] = _with_fallbacks(unproved[function], outcome)
    result = Audit(
        [_with_its_claims(verdicts[claim.id]) for claim in claims], [], settings, 0, None
    )
    result = _with_coq(result) if coq else result
    return replace(result, seconds=time.monotonic() - start)


def _try_proofs(claims: Sequence[Claim], settings: Settings, progress: Progress) -> list[Verdict]:
    looping = [claim for claim in claims if _unrolled_loop(claim.obligations[0])]
    others = [claim for claim in claims if claim not in looping]
    hurried = replace(settings, seconds=min(settings.seconds, _SECONDS_FOR_A_LOOP))
    return [
        *audit.run(others, settings, progress).verdicts,
        *audit.run(looping, hurried, progress).verdicts,
    ]


def _with_its_claims(verdict: Verdict) -> Verdict:
    """Note the library's claims that a proof rests on, and what no proof covers."""
    if "crosshair" not in verdict.checkers:
        return verdict
    (function,) = verdict.claim.obligations
    called = {each for code in _own_code(function) for each in code.callees}
    proved = (each for each in CLAIMS.values() if each.expected == "proved")
    used = [each.id for each in proved if not called.isdisjoint(each.obligations)]
    is_recursive = any(code.function in code.callees for code in _own_code(function))
    caveats = [_STEP_TO_THE_CORE] * _calls_the_library(function) + [_ENOUGH_STACK] * is_recursive
    return replace(verdict, claim=replace(verdict.claim, depends_on=used, caveats=caveats))


def _own_code(function: Function) -> list[Checked]:
    """The function and all below it, short of the library's theorems. None outside the language."""
    with suppress(Rejected):
        found = [checked(function)]
        for code in found:
            below = (checked(each) for each in code.called if each not in RELIES_ON)
            found += [each for each in dict.fromkeys(below) if each not in found]
        return found
    return []


def _calls_the_library(function: Function) -> bool:
    return any(each in RELIES_ON for code in _own_code(function) for each in code.called)


def _loops(function: Function) -> Iterator[tuple[str, bool]]:
    """The place of each loop in the function or below it, if it is in the checkers' language, and
    whether a proof of the function takes that loop by its invariant."""
    for code in _own_code(function):
        for node in ast.walk(code.definition):
            if isinstance(node, ast.While | ast.For | ast.ListComp):
                has_contract = code.function is function and node in code.loop_contracts
                yield f"{place_of(code.function)[0]}:{node.lineno}", has_contract


def _unrolled_loop(function: Function) -> str:
    return next((place for place, has_contract in _loops(function) if not has_contract), "")


def _loop_with_a_contract(function: Function) -> str:
    return next((place for place, has_contract in _loops(function) if has_contract), "")


def _is_unproved(verdict: Verdict) -> bool:
    """A contract that is switched off would pass any run, so it stays unknown."""
    (function,) = verdict.claim.obligations
    can_be_run = marks_of(function).method == "proof" and not missing_conditions(function)
    return can_be_run and _runs_when_called(function) and verdict.status in ("failed", "unknown")


def _runs_when_called(function: Function) -> bool:
    """A trial passes each argument by its name, and awaits nothing."""
    parameters = inspect.signature(function).parameters.values()
    have_names = all(x.kind in (x.POSITIONAL_OR_KEYWORD, x.KEYWORD_ONLY) for x in parameters)
    return have_names and not inspect.iscoroutinefunction(function)


def _why_no_proof(function: Function, attempt: Outcome) -> str:
    if "timed out" in attempt.reason and (loop := _unrolled_loop(function)):
        return f"CrossHair cannot follow the loop at {loop} for every input"
    reason = attempt.reason
    if (found := attempt.counterexample) and not _loop_with_a_contract(function):
        reason = f"the proof breaks at {found.call}, which plain Python does not confirm"
    return reason if ".py:" in reason else "{}, at {}:{}".format(reason, *place_of(function))


def _with_fallbacks(verdict: Verdict, outcome: Outcome) -> Verdict:
    (function,) = verdict.claim.obligations
    attempt = verdict.outcomes[function]
    if outcome.status != "failed":
        reasons = (outcome.reason, f"no proof: {_why_no_proof(function, attempt)}")
        outcome = replace(outcome, reason="; ".join(filter(None, reasons)))
    outcome = replace(outcome, seconds=outcome.seconds + attempt.seconds)
    return Verdict(verdict.claim, outcome.status, {function: outcome}, (), {})


def _with_coq(result: Audit) -> Audit:
    """Coq gets each proved contract that it can read, in a module of its own."""
    obstacles = {each.claim.id: _obstacle_for_coq(each) for each in result.verdicts}
    sent = [each.claim.obligations[0] for each in result.verdicts if not obstacles[each.claim.id]]
    modules = {f"Question_{place}": [function] for place, function in enumerate(sent, 1)}
    asked = project.project_of(modules)._replace(theorems=list(map(theorem_of, sent)))
    run = checker.check(asked, result.settings.jobs, _SECONDS_FOR_COQ)

    def judged(verdict: Verdict) -> Verdict:
        if obstacle := obstacles[verdict.claim.id]:
            claim = replace(verdict.claim, crosshair_alone=f"All of it, since {obstacle}.")
            return replace(verdict, claim=claim) if verdict.status == "proved" else verdict
        name = theorem_of(verdict.claim.obligations[0])
        checkers = verdict.checkers if run.theorems[name] else (*verdict.checkers, "coq")
        return replace(verdict, checkers=checkers, theorems={name: run.theorems[name]})

    return replace(result, verdicts=list(map(judged, result.verdicts)), coq=run)


def _obstacle_for_coq(verdict: Verdict) -> str:
    (function,) = verdict.claim.obligations
    if verdict.status != "proved":
        return "it is not proved"
    if loop := _unrolled_loop(function) or _loop_with_a_contract(function):
        return f"Coq gets no contract with a loop, as at {loop}"
    if _calls_the_library(function):
        return "it calls the library"
    try:
        whole_contracts([function])
    except Rejected as error:
        return f"Coq cannot read {error}"
    return ""
