"""The audit as JSON."""

import json
from dataclasses import asdict
from typing import Any

from equisum_proofs.report.facts import domain, hypothesis, sources_of, versions
from equisum_proofs.report.walk import Walked, walked
from equisum_proofs.trusted.audit import Audit, Verdict
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.reflection import name_of, place_of
from equisum_proofs.trusted.marks import Function
from equisum_proofs.trusted.runner.outcome import Counterexample, Outcome


def as_json(audit: Audit) -> str:
    """The whole document."""
    document = {
        "ok": audit.ok,
        "seconds": round(audit.seconds, 2),
        "bound": audit.settings.bound,
        "versions": versions(audit),
        "gaps": audit.gaps,
        "claims": [_claim(verdict, audit) for verdict in audit.verdicts],
        "steps": list(map(_step, walked(audit))),
        "sources": sources_of(audit),
    }
    return json.dumps(document, indent=2) + "\n"


def _claim(verdict: Verdict, audit: Audit) -> dict[str, Any]:
    claim = verdict.claim
    return {
        "id": claim.id,
        "status": verdict.status,
        "expected": verdict.expected,
        "checkers": verdict.checkers,
        "statement": claim.statement,
        "coq_alone": claim.coq_alone or None,
        "ghost": claim.ghost or None,
        "finding_kind": claim.finding and claim.finding.kind,
        "finding": claim.finding and asdict(claim.finding),
        "counterexample": _counterexample(verdict.counterexample),
        "obligations": [_obligation(*each, claim, audit) for each in verdict.outcomes.items()],
        "theorems": [
            {"name": name, "confirmed": failure is None, "failure": failure and asdict(failure)}
            for name, failure in verdict.theorems.items()
        ],
    }


def _step(walk: Walked) -> dict[str, Any]:
    step = walk.entry.step
    return {
        "section": step.section,
        "formulas": step.formulas,
        "status": walk.status,
        "function": name_of(walk.function),
        "seconds": round(walk.verdict.seconds if walk.verdict else 0, 2),
        "text": walk.entry.text,
        "remark": walk.remark or None,
        "claim": step.claim or None,
        "counterexample": _counterexample(walk.verdict.counterexample if walk.verdict else None),
    }


def _obligation(function: Function, outcome: Outcome, claim: Claim, audit: Audit) -> dict[str, Any]:
    assumed = hypothesis(function, claim)
    file, line = place_of(function)
    return {
        "function": name_of(function),
        "status": outcome.status,
        "seconds": round(outcome.seconds, 2),
        "time_limit": audit.settings.time_limit(function),
        "conditions": outcome.conditions,
        "domain": domain(function, audit),
        "hypothesis": assumed and assumed._asdict(),
        "file": file,
        "line": line,
        "reason": outcome.reason,
        "inherited": outcome.inherited,
        "counterexample": _counterexample(outcome.counterexample),
    }


def _counterexample(found: Counterexample | None) -> dict[str, Any] | None:
    # The raw error holds this machine's paths.
    return {key: v for key, v in asdict(found).items() if key != "raised"} if found else None
