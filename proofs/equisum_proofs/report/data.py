"""The record as JSON. Its keys are released."""

import json
from dataclasses import asdict
from typing import Any

from equisum_proofs.report.record import Code, Lemma, Obligation, Record, Result, Step
from equisum_proofs.trusted.outcome import Counterexample, Outcome


def as_json(record: Record) -> str:
    """The whole document."""
    document = {
        "ok": record.ok,
        "seconds": round(record.seconds, 2),
        "bound": record.bound,
        "versions": record.versions,
        "only": record.only or None,
        "gaps": record.gaps,
        "wrong_call": _wrong_call(record.wrong_call),
        "claims": list(map(_claim, record.results)),
        "steps": list(map(_step, record.steps)),
        "sources": record.sources,
    }
    return json.dumps(document, indent=2) + "\n"


def _claim(result: Result) -> dict[str, Any]:
    claim = result.claim
    return {
        "id": claim.id,
        "status": result.status,
        "expected": result.expected,
        "checkers": result.checkers,
        "statement": claim.statement,
        "decorators": list(map(_lemma, result.lemmas)),
        "lost_decorators": result.lost_decorators,
        "coq_alone": claim.coq_alone or None,
        "crosshair_alone": claim.crosshair_alone or None,
        "depends_on": list(claim.depends_on),
        "caveats": list(claim.caveats),
        "model": claim.model or None,
        "finding_kind": claim.finding and claim.finding.kind,
        "finding": claim.finding and asdict(claim.finding),
        "counterexample": _counterexample(result.counterexample),
        "obligations": list(map(_obligation, [*result.own, *result.assumed])),
        "theorems": [
            {"name": name, "confirmed": failure is None, "failure": failure and asdict(failure)}
            for name, failure in result.theorems.items()
        ],
    }


def _lemma(lemma: Lemma) -> dict[str, Any]:
    return {
        **_code(lemma.decorator),
        "predicates": list(map(_code, lemma.predicates)),
        "checks": [each._asdict() for each in lemma.checks],
    }


def _code(code: Code) -> dict[str, Any]:
    return {"function": code.path, "file": code.file, "line": code.line, "source": code.source}


def _step(step: Step) -> dict[str, Any]:
    return {
        "section": step.printed.section,
        "formulas": step.printed.formulas,
        "status": step.status,
        "checkers": step.result.checkers if step.result else (),
        "name": step.name,
        "formula": step.formula,
        "function": step.code.path,
        "seconds": round(step.result.seconds if step.result else 0, 2),
        "text": step.text,
        "remark": step.remark or None,
        "claim": step.printed.claim or None,
        "counterexample": _counterexample(step.counterexample),
    }


def _obligation(obligation: Obligation) -> dict[str, Any]:
    code, outcome = obligation.code, obligation.outcome
    return {
        "function": code.path,
        "status": outcome.status,
        "seconds": round(outcome.seconds, 2),
        "time_limit": obligation.time_limit,
        "conditions": outcome.conditions,
        "domain": obligation.domain,
        "hypothesis": obligation.hypothesis and obligation.hypothesis._asdict(),
        "file": code.file,
        "line": code.line,
        "reason": outcome.reason,
        "inherited": outcome.inherited,
        "counterexample": _counterexample(outcome.counterexample),
    }


def _wrong_call(search: Outcome | None) -> dict[str, Any] | None:
    if search is None or search.counterexample is None:
        return None
    found = search.counterexample
    returns = search.reason or None
    return {"call": found.call, "fault": found.broken, "returns": returns, "replay": found.replay}


def _counterexample(found: Counterexample | None) -> dict[str, Any] | None:
    # The raw error holds this machine's paths, and the arguments are in the call.
    fields = vars(found) if found else {}
    return {key: x for key, x in fields.items() if key not in ("raised", "arguments")} or None
