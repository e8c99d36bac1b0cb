"""The audit as JSON."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from equisum_proofs.claims.steps.walk import WalkEntry
from equisum_proofs.report.facts import domain, hypothesis, sources_of, versions
from equisum_proofs.report.walk import Walked, walked
from equisum_proofs.trusted.audit import Audit, Verdict
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import name_of, place_of
from equisum_proofs.trusted.outcome import Counterexample, Outcome


def as_json(audit: Audit, entries: Sequence[WalkEntry] = ()) -> str:
    """The whole document."""
    document = {
        "ok": audit.ok,
        "seconds": round(audit.seconds, 2),
        "bound": audit.settings.bound,
        "versions": versions(audit),
        "gaps": audit.gaps,
        "wrong_call": _wrong_call(audit.wrong_call),
        "claims": [_claim(verdict, audit) for verdict in audit.verdicts],
        "steps": list(map(_step, walked(audit, entries))),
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
        "crosshair_alone": claim.crosshair_alone or None,
        "depends_on": list(claim.depends_on),
        "caveats": list(claim.caveats),
        "ghost": claim.model or None,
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
        "checkers": walk.verdict.checkers if walk.verdict else (),
        "name": walk.entry.name,
        "formula": walk.formula,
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
        "domain": outcome.covered or domain(function, audit),
        "hypothesis": assumed and assumed._asdict(),
        "file": file,
        "line": line,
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
