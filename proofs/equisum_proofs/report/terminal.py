"""The audit as text: a row for each claim, or each claim in full."""

import shlex
import textwrap
from collections.abc import Iterable, Iterator

import click

from equisum_proofs.report import facts, walk
from equisum_proofs.report.facts import conclusion, domain, tally
from equisum_proofs.trusted.audit import Audit, Verdict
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


def report(audit: Audit, in_full: bool, as_walk: bool = False) -> Iterator[str]:
    """The rows, the details or the steps, then the causes of any shortfall, then the verdict."""
    if as_walk:
        yield from map(_step, walk.walked(audit))
    for verdict in audit.verdicts if in_full or not as_walk else ():
        yield _row(verdict)
        if in_full:
            yield from _details(verdict, audit)
        elif verdict.claim.is_open and verdict.ok:
            premises = walk.conditions(verdict.claim.obligations[0], "require")
            yield from (f"  given {each.code}" for each in premises)
    for function, outcome in facts.shortfalls(audit).items():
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
    if audit.steps:
        yield walk.tally(audit)
    if found := facts.findings(audit):
        yield f"In the paper: {found}"
    if untried := facts.untried_python():
        yield untried
    unchecked = [each.claim.id for each in audit.verdicts if each.claim.coq_alone and not audit.coq]
    lacking = f". Only it proves all of {', '.join(unchecked)}" if unchecked else ""
    if any(not each.claim.is_open for each in audit.verdicts):
        yield f"{facts.second_checker(audit)}{lacking}"
    yield click.style(conclusion(audit), fg="green" if audit.ok else "red", bold=True)


def _status(status: str, width: int = 8) -> str:
    return click.style(f"{status:<{width}}", fg=_COLOURS.get(status, "cyan"))


def _step(step: walk.Walked) -> str:
    own, found = step.entry.function, step.verdict and step.verdict.counterexample
    text = f"{own.__name__}: {step.remark or step.entry.text}" if own else step.entry.text
    if own is None:
        text += f" It is {step.remark}."
    elif found:
        text += f", at {found.call.removeprefix(own.__name__)}"
    return f"§{step.entry.step.section:<6}{step.numbers:<13}{_status(step.status, 10)} {text}"


def _row(verdict: Verdict) -> str:
    claim = verdict.claim
    status = _status(verdict.status)
    remark = f" [{KINDS[claim.finding.kind][0]}]" if claim.finding else ""
    remark = remark if verdict.ok or claim.is_open else f" [expected {verdict.expected}]"
    remark += " [on a model]" * bool(claim.ghost)
    checkers = f" ({', '.join(verdict.checkers)})" if verdict.checkers else ""
    return f"{claim.id:<23} {status} {claim.title}{remark}{checkers}".rstrip()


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
    if assumed_too := [each for each in verdict.outcomes if each not in claim.obligations]:
        yield "\n  Depends on:"
        for function in assumed_too:
            outcome = verdict.outcomes[function]
            yield f"    {outcome.status:<8} {outcome.seconds:4.1f} s  {name_of(function)}"
    yield ""


def _shortfall(function: Function, outcome: Outcome, audit: Audit) -> Iterator[str]:
    file, line = place_of(function)
    claims = [verdict.claim.id for verdict in audit.verdicts if function in verdict.outcomes]
    yield f"\n{outcome.status}: {name_of(function)} at {file}:{line}"
    if claims:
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
