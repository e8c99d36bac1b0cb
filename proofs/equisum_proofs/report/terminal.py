"""The audit as text: a row for each claim, or each claim in full."""

import shlex
import textwrap
from collections.abc import Iterable, Iterator

import click

from equisum_proofs.report import facts
from equisum_proofs.report.facts import conclusion, domain, tally
from equisum_proofs.trusted.audit import Audit, Verdict, earned
from equisum_proofs.trusted.claim import KINDS, Claim
from equisum_proofs.trusted.language.reflection import name_of, place_of, source_of
from equisum_proofs.trusted.marks import Function
from equisum_proofs.trusted.runner.outcome import Counterexample, Outcome

_COLOURS = {"proved": "green", "refuted": "magenta", "failed": "red", "unknown": "red"}


def listing(claims: Iterable[Claim]) -> Iterator[str]:
    """The register, with no run behind it."""
    yield f"{'id':<23} {'expected':<8}  claim"
    for claim in claims:
        yield f"{claim.id:<23} {claim.expected:<8}  {claim.title}"


def report(audit: Audit, in_full: bool) -> Iterator[str]:
    """The rows or the details, then the causes of any shortfall, then the verdict."""
    for verdict in audit.verdicts:
        yield _row(verdict)
        if in_full:
            yield from _details(verdict, audit)
    for function, outcome in audit.outcomes.items():
        if not earned(function, outcome) and not outcome.inherited:
            yield from _shortfall(function, outcome, audit)
    for verdict in audit.verdicts:
        for name, failure in verdict.theorems.items():
            if failure:
                yield f"\nunknown: Coq did not confirm {name}, of the claim {verdict.claim.id}"
                yield f"  stopped in: {failure.place}\n  message: {failure.message}"
    for gap in audit.gaps:
        yield f"\ncoverage: {gap}"
    yield (
        f"\n{tally(audit)}; {len(audit.outcomes)} obligations in {audit.seconds:.0f} s"
        f" (bounded means n ≤ {audit.settings.bound})"
    )
    if found := facts.findings(audit):
        yield f"In the paper: {found}"
    if untried := facts.untried_python():
        yield untried
    unchecked = [each.claim.id for each in audit.verdicts if each.claim.coq_alone and not audit.coq]
    lacking = f". Only it proves all of {', '.join(unchecked)}" if unchecked else ""
    yield f"{facts.second_checker(audit)}{lacking}"
    yield click.style(conclusion(audit), fg="green" if audit.ok else "red", bold=True)


def _row(verdict: Verdict) -> str:
    claim = verdict.claim
    status = click.style(f"{verdict.status:<8}", fg=_COLOURS.get(verdict.status, "cyan"))
    remark = f" [{KINDS[claim.finding.kind][0]}]" if claim.finding else ""
    remark = remark if verdict.ok else f" [expected {verdict.expected}]"
    remark += " [on a model]" * bool(claim.ghost)
    checkers = f" ({', '.join(verdict.checkers)})" if verdict.checkers else ""
    return f"{claim.id:<23} {status} {claim.title}{remark}{checkers}"


def _paragraph(text: str) -> str:
    return "\n" + textwrap.fill(text, 96, initial_indent="  ", subsequent_indent="  ")


def _details(verdict: Verdict, audit: Audit) -> Iterator[str]:
    claim = verdict.claim
    yield _paragraph(f"Claim: {claim.statement}")
    if claim.finding:
        repair = "" if claim.finding.repair == claim.id else f" See {claim.finding.repair}."
        yield _paragraph(f"The paper: {claim.finding.says}")
        yield _paragraph(f"Our reading: {claim.finding.reading}")
        yield _paragraph(f"What holds: {claim.finding.holds}{repair}")
    if claim.ghost:
        yield _paragraph(f"Rests on a model: {claim.ghost}")
    if claim.coq_alone:
        yield _paragraph(facts.beyond_crosshair(verdict))
    for name in verdict.theorems:
        yield "\n" + textwrap.indent(facts.statement(name), "    ")
    for function in claim.obligations:
        outcome = verdict.outcomes[function]
        file, line = place_of(function)
        yield f"\n  {function.__name__} at {file}:{line}"
        yield f"  {outcome.status} in {outcome.seconds:.1f} s, for {domain(function, audit)}"
        if assumed := facts.assumptions(function, claim):
            yield f"  {assumed}"
        yield ""
        yield textwrap.indent(source_of(function).rstrip(), "    ")
        if outcome.status == "refuted" and outcome.counterexample:
            yield ""
            yield from _counterexample(outcome.counterexample)
    if leaned_on := [each for each in verdict.outcomes if each not in claim.obligations]:
        yield "\n  Leans on:"
        for function in leaned_on:
            outcome = verdict.outcomes[function]
            yield f"    {outcome.status:<8} {outcome.seconds:4.1f} s  {name_of(function)}"
    yield ""


def _shortfall(function: Function, outcome: Outcome, audit: Audit) -> Iterator[str]:
    file, line = place_of(function)
    claims = [verdict.claim.id for verdict in audit.verdicts if function in verdict.outcomes]
    yield f"\n{outcome.status}: {name_of(function)} at {file}:{line}"
    yield f"  claims: {', '.join(claims)}"
    yield f"  reason: {outcome.reason}"
    if outcome.counterexample:
        yield from _counterexample(outcome.counterexample)


def _counterexample(found: Counterexample) -> Iterator[str]:
    yield f"  counterexample: {found.call}"
    yield f"  breaks: {found.broken} ({found.file}:{found.line})"
    yield f"  replay: python -c {shlex.quote(found.replay)}"
    if found.trouble:
        yield f"  ({found.trouble})"
    elif not found.replayed:
        yield "  (the replay passes: a lemma that this one calls promises too little)"
