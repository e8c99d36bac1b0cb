"""Makes the record of a run, from its verdicts and from the code that they speak of."""

import ast
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from equisum_proofs.claims.steps import premises
from equisum_proofs.claims.steps.walk import WalkEntry
from equisum_proofs.report import provenance
from equisum_proofs.report.domains import domain
from equisum_proofs.report.latex import as_unicode
from equisum_proofs.report.lemmas import code_of, lemmas_of
from equisum_proofs.report.record import (
    Condition,
    Obligation,
    Record,
    Result,
    Shortfall,
    Step,
)
from equisum_proofs.report.summary import is_of_a_file, summary_of
from equisum_proofs.report.typesetting import typeset
from equisum_proofs.trusted.audit import Audit
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq.checker import Failure
from equisum_proofs.trusted.crosshair.hypotheses import Hypothesis, hypothesis_of
from equisum_proofs.trusted.crosshair.transform.lemmas import SUBJECTS
from equisum_proofs.trusted.language.dependencies import reached
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import (
    GENERATED,
    definition_of,
)
from equisum_proofs.trusted.language.signatures import Rejected
from equisum_proofs.trusted.outcome import Counterexample, Outcome
from equisum_proofs.trusted.theorems import why_it_is_gone
from equisum_proofs.trusted.verdicts import Verdict, earned

_ROLES = {"From": "require", "Concludes": "ensure"}


def record_of(audit: Audit, entries: Sequence[WalkEntry] = ()) -> Record:
    """`entries` are the steps of the paper that the run walked through."""
    results = {each.claim.id: _result(each, audit) for each in (*audit.verdicts, *audit.steps)}
    steps = [_step(each, results) for each in entries]
    return Record(
        ok=audit.ok,
        seconds=audit.seconds,
        bound=audit.settings.bound,
        is_of_a_file=is_of_a_file(audit),
        has_run_coq=audit.coq is not None,
        summary=summary_of(audit, steps),
        results=[results[each.claim.id] for each in audit.verdicts],
        steps=steps,
        obligations=[_obligation(*each, audit) for each in audit.outcomes.items()],
        gaps=audit.gaps,
        shortfalls=_shortfalls(audit),
        coq_failures=_coq_failures(audit),
        wrong_call=audit.wrong_call,
        coq_terms=provenance.vocabulary(),
        versions=provenance.versions(audit),
        sources=provenance.sources_read(),
    )


def _obligation(
    function: Function, outcome: Outcome, audit: Audit, hypothesis: Hypothesis | None = None
) -> Obligation:
    inputs = outcome.covered or domain(function, audit)
    extent = inputs if earned(function, outcome) else outcome.covered
    limit = audit.settings.time_limit(function)
    outcome = replace(outcome, counterexample=_as_text(outcome.counterexample))
    return Obligation(code_of(function), outcome, limit, inputs, extent, hypothesis)


def _as_text(found: Counterexample | None) -> Counterexample | None:
    """A record holds no object of the user's, so that another process can read it."""
    return found and replace(found, arguments={})


def _hypothesis(function: Function, claim: Claim) -> Hypothesis | None:
    """A rejected one has its reason in the outcome."""
    if claim.is_custom:
        return Hypothesis("all inputs", [each.code for each in _conditions(function, "require")])
    if marks_of(function).method == "proof":
        with suppress(Rejected):
            return hypothesis_of(function)
    return None


def _result(verdict: Verdict, audit: Audit) -> Result:
    claim, outcomes = verdict.claim, verdict.outcomes
    stated = () if claim.is_custom else claim.theorems
    return Result(
        claim=replace(claim, obligations=(), decorators=()),
        status=verdict.status,
        expected=verdict.expected,
        ok=verdict.ok,
        checkers=verdict.checkers,
        seconds=verdict.seconds,
        counterexample=_as_text(verdict.counterexample),
        lemmas=lemmas_of(verdict),
        lost_decorators=list(filter(None, map(why_it_is_gone, verdict.claim.decorators))),
        own=[_obligation(f, outcomes[f], audit, _hypothesis(f, claim)) for f in claim.obligations],
        assumed=[
            _obligation(f, outcomes[f], audit) for f in outcomes if f not in claim.obligations
        ],
        statements={name: provenance.statement(name) for name in stated},
        theorems=verdict.theorems,
    )


def _step(entry: WalkEntry, results: Mapping[str, Result]) -> Step:
    name, step, function, text = entry
    start = (name, step, as_unicode(step.shown), text)
    if function is None:
        return Step(*start, results[step.claim].own[0].code, True, results[step.claim], {})
    if entry.inference is None:
        return Step(*start, code_of(function), False, None, {})
    conditions = {
        heading: [
            Condition(typeset(code, function, step.gives), note or _meaning(code))
            for code, note in _conditions(function, role)
        ]
        for heading, role in _ROLES.items()
    }
    return Step(*start, code_of(function), False, results[entry.inference.id], conditions)


def _meaning(condition: str) -> str:
    """That of a step's named premise."""
    premise = getattr(premises, condition.partition("(")[0], None)
    return premise.__doc__ if premise else ""


def _conditions(function: Function, role: str) -> list[Condition]:
    """The `require` or the `ensure` of a function, as they are written."""
    found = []
    for decorator in definition_of(function).decorator_list:
        match decorator:
            case ast.Call(name, [ast.Lambda(_, body), *rest]) if ast.unparse(name).endswith(role):
                note = rest[0].value if rest and isinstance(rest[0], ast.Constant) else ""
                found.append(Condition(ast.unparse(body), str(note)))
    return found


def _shortfalls(audit: Audit) -> list[Shortfall]:
    outcomes = audit.outcomes | {f: o for step in audit.steps for f, o in step.outcomes.items()}
    accepted = {each.claim.obligations[0] for each in audit.verdicts if each.ok}
    return _of_decorators(audit) + [
        Shortfall(
            _obligation(function, outcome, audit),
            marks_of(function).method == "proof",
            [each.claim.id for each in audit.verdicts if function in each.outcomes],
            _shipped_functions(function),
        )
        for function, outcome in outcomes.items()
        if not (earned(function, outcome) or function in accepted or outcome.inherited)
    ]


def _of_decorators(audit: Audit) -> list[Shortfall]:
    """Those that are gone, and the first trial of each function that did not pass."""
    causes: dict[tuple[Function, Outcome | None], tuple[Outcome, list[str]]] = {}
    for verdict in audit.verdicts:
        gone = ((each.function, why_it_is_gone(each)) for each in verdict.claim.decorators)
        for function, reason in (each for each in gone if each[1]):
            outcome = Outcome("failed", reason)
            causes.setdefault((function, outcome), (outcome, []))[1].append(verdict.claim.id)
        for trial, outcome in verdict.trials.items():
            if outcome.status in ("failed", "unknown"):
                causes.setdefault((trial.function, None), (outcome, []))[1].append(verdict.claim.id)
    return [
        Shortfall(_obligation(function, outcome, audit), False, list(dict.fromkeys(ids)), [])
        for (function, _), (outcome, ids) in causes.items()
    ]


def _shipped_functions(lemma: Function) -> list[str]:
    subject = SUBJECTS.get(lemma, lemma)
    below = [subject, *reached(subject)] if marks_of(lemma).method == "proof" else []
    origins = (GENERATED[each].origin if each in GENERATED else each for each in below)
    shipped = (each for each in origins if each.__module__.startswith("equisum."))
    return list(dict.fromkeys(each.__name__ for each in shipped))


def _coq_failures(audit: Audit) -> dict[Failure, list[str]]:
    found: dict[Failure, list[str]] = {}
    for verdict in (*audit.verdicts, *audit.steps):
        for failure in dict.fromkeys(filter(None, verdict.theorems.values())):
            found.setdefault(failure, []).append(verdict.claim.id)
    return found
