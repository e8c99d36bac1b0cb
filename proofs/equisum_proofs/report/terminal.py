"""The audit as text: a row for each claim, each claim in full, the steps, or what went wrong."""

import shlex
import textwrap
from collections.abc import Iterable, Iterator, Sequence

import click

from equisum_proofs.claims.steps.walk import WALK, WalkEntry
from equisum_proofs.report import facts, walk
from equisum_proofs.report.latex import as_unicode
from equisum_proofs.trusted.audit import Audit, Verdict
from equisum_proofs.trusted.claim import KINDS, Claim
from equisum_proofs.trusted.language.expressions import LOST_LOCAL
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import name_of, place_of, source_of
from equisum_proofs.trusted.outcome import Counterexample, Outcome

_COLOURS = {"proved": "green", "refuted": "magenta", "failed": "red", "unknown": "red"}
_WIDTH = 96
# A failure shows this many of each. The JSON and the page have all.
_MOST_ROWS, _MOST_CAUSES = 6, 2


def listing(claims: Iterable[Claim]) -> Iterator[str]:
    """The claims, with no run behind them."""
    yield f"{'id':<23} {'expected':<8}  claim"
    for claim in claims:
        yield f"{claim.id:<23} {claim.expected:<8}  {claim.title}"


def report(
    audit: Audit, in_full: bool, entries: Sequence[WalkEntry] = (), as_walk: bool = False
) -> Iterator[str]:
    """A wrong call if there is one, then the results, the causes of a failure, and the verdict."""
    steps = walk.walked(audit, entries)
    yield from _stale_proofs(audit)
    yield from _wrong_call(audit)
    if facts.is_of_a_file(audit):
        for verdict in audit.verdicts:
            yield from _answer(verdict)
    else:
        yield from _walk(steps, audit.ok) if as_walk else _claims(audit, in_full)
        yield from _broken_obligations(audit)
    yield from _coq_failures(audit)
    # A check that fails stops early, and so leaves gaps that say nothing new.
    if facts.is_of_a_file(audit) or not facts.shortfalls(audit):
        yield from (f"coverage: {gap}" for gap in audit.gaps)
    yield ""
    yield from _summary(audit, steps, as_walk)


def _first(lines: list[str], most: int, what: str) -> Iterator[str]:
    yield from lines[:most]
    if len(lines) > most:
        yield f"and {len(lines) - most} more {what}: --json and --html give them all"


def _summary(audit: Audit, steps: list[walk.Walked], as_walk: bool) -> Iterator[str]:
    if not as_walk:
        tally = f"{facts.tally(audit)}; {facts.effort(audit)}"
        bound = f" (bounded means {facts.meaning_of_bounded(audit)})"
        yield tally if facts.is_of_a_file(audit) else tally + bound
    if steps:
        yield walk.tally(steps)
    is_part_of_the_walk = as_walk and len(steps) < len(WALK)
    if (found := facts.findings(audit)) and audit.ok and not is_part_of_the_walk:
        yield f"In the paper: {found}"
    if untried := facts.untried_python():
        yield untried
    unchecked = [each.claim.id for each in audit.verdicts if each.claim.coq_alone]
    lacking = f". Only it proves all of {', '.join(unchecked)}" if unchecked else ""
    if audit.coq or not facts.is_of_a_file(audit):
        yield facts.second_checker(audit) + (lacking if audit.ok and not audit.coq else "")
    yield click.style(facts.conclusion(audit), fg="green" if audit.ok else "red", bold=True)


def _status(status: str, width: int = 8) -> str:
    return click.style(f"{status:<{width}}", fg=_COLOURS.get(status, "cyan"))


def _filled(text: str, indent: int = 2) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=" " * indent, subsequent_indent=" " * indent)


def _stale_proofs(audit: Audit) -> Iterator[str]:
    """A proof that names what the code has lost needs no search for its cause."""
    reasons = (
        each.reason for each in facts.shortfalls(audit).values() if LOST_LOCAL in each.reason
    )
    for place, _, cause in dict.fromkeys(x.partition(" at ")[2].partition(": ") for x in reasons):
        yield click.style(f"{cause} ({place})", fg="red", bold=True)


def _wrong_call(audit: Audit) -> Iterator[str]:
    if (search := audit.wrong_call) is None:
        return
    if search.counterexample is None:
        yield _filled(facts.diagnosis(audit), 0)
    else:
        yield click.style(facts.diagnosis(audit), fg="red", bold=True)
        if search.reason:
            yield f"  returns: {search.reason}"
        yield f"  replay: python -c {shlex.quote(search.counterexample.replay)}"
    yield ""


def _walk(steps: list[walk.Walked], has_passed: bool) -> Iterator[str]:
    for step in (each for each in steps if has_passed or (each.verdict and not each.verdict.ok)):
        heading = f"§{step.entry.step.section:<6}{step.numbers:<13}{_status(step.shown_status, 10)}"
        yield f"{heading} {step.entry.name}: {step.formula}"
        remark = f" It {'is ' * (not step.entry.function)}{step.remark}." if step.remark else ""
        yield _filled(step.entry.text + remark, 7)
        if step.entry.function and step.verdict and (found := step.verdict.counterexample):
            yield f"       {step.example_heading}: {found.call}"
    if len(steps) == 1:
        yield from _step_in_full(steps[0])


def _step_in_full(step: walk.Walked) -> Iterator[str]:
    for role, heading in (("require", "From"), ("ensure", "Concludes")):
        if step.entry.inference:
            yield f"\n  {heading}:"
            lines = [f"{code}   [{note}]" if note else code for code, note in step.conditions(role)]
            yield from (f"    {line}" for line in lines or ["no premise"])
    yield "\n  Source, at {}:{}\n".format(*place_of(step.function))
    yield textwrap.indent(source_of(step.function).rstrip(), "    ")


def _claims(audit: Audit, in_full: bool) -> Iterator[str]:
    if short := [each for each in audit.verdicts if not each.ok]:
        yield from _first(list(map(_row, short)), _MOST_ROWS, "claims")
    elif in_full:
        for verdict in audit.verdicts:
            yield _row(verdict)
            yield from _details(verdict, audit)
    else:
        yield from map(_row, audit.verdicts)


def _row(verdict: Verdict) -> str:
    claim = verdict.claim
    remark = f" [{KINDS[claim.finding.kind][0]}]" if claim.finding else ""
    remark = remark if verdict.ok or claim.is_custom else f" [expected {verdict.expected}]"
    remark += " [on a model]" * bool(claim.model)
    checkers = f" ({', '.join(verdict.checkers)})" if verdict.checkers else ""
    text = f"{claim.title}{remark}{checkers}".strip()
    return f"{claim.id:<23} {_status(verdict.status)} {text}".rstrip()


def _answer(verdict: Verdict) -> Iterator[str]:
    """One function of a user's file."""
    (function,) = verdict.claim.obligations
    outcome = verdict.outcomes[function]
    yield _row(verdict)
    if outcome.counterexample:
        yield from _counterexample(outcome.counterexample)
        return
    if outcome.status != "unknown":
        yield from (f"  given {each.code}" for each in walk.conditions(function, "require"))
    if outcome.reason:
        yield f"  {outcome.reason}" + f"; it holds for {outcome.covered}" * bool(outcome.covered)
    yield from (f"  {each}" for each in facts.rests_on(verdict.claim))
    if beyond := facts.beyond_coq(verdict.claim):
        yield f"  {beyond}"


def _details(verdict: Verdict, audit: Audit) -> Iterator[str]:
    for paragraph in filter(None, _paragraphs(verdict)):
        yield "\n" + _filled(paragraph)
    for name in verdict.theorems:
        yield "\n" + textwrap.indent(facts.statement(name), "    ")
    for function in verdict.claim.obligations:
        yield from _obligation(function, verdict, audit)
    if assumed := [each for each in verdict.outcomes if each not in verdict.claim.obligations]:
        yield "\n  Depends on:"
        for function in assumed:
            outcome = verdict.outcomes[function]
            yield f"    {outcome.status:<8} {outcome.seconds:4.1f} s  {name_of(function)}"
    yield ""


def _paragraphs(verdict: Verdict) -> Iterator[str]:
    claim = verdict.claim
    yield f"Claim: {claim.statement}"
    if finding := claim.finding:
        repair = "" if finding.repair == claim.id else f" See {finding.repair}."
        yield f"The paper: {finding.says}"
        yield finding.printed and f"Printed: {as_unicode(finding.printed)}"
        yield finding.printed and f"Should read: {as_unicode(finding.should_read)}"
        yield f"Our reading: {finding.reading}"
        yield f"What holds: {finding.holds}{repair}"
    yield claim.model and f"Rests on a model: {claim.model}"
    yield facts.beyond_crosshair(verdict)
    yield facts.beyond_coq(claim)


def _obligation(function: Function, verdict: Verdict, audit: Audit) -> Iterator[str]:
    outcome = verdict.outcomes[function]
    extent = facts.extent(function, outcome, audit)
    yield "\n  {} at {}:{}".format(function.__name__, *place_of(function))
    yield f"  {outcome.status} in {outcome.seconds:.1f} s" + f", for {extent}" * bool(extent)
    if assumed := facts.assumptions(function, verdict.claim, outcome):
        yield f"  {assumed}"
    yield "\n" + textwrap.indent(source_of(function).rstrip(), "    ")
    if outcome.status == "refuted" and outcome.counterexample:
        yield ""
        yield from _counterexample(outcome.counterexample)


def _broken_obligations(audit: Audit) -> Iterator[str]:
    """Proofs come first, since they are nearest to the cause."""
    broken = sorted(facts.shortfalls(audit).items(), key=lambda x: marks_of(x[0]).method != "proof")
    causes = ["\n".join(_cause(function, outcome, audit)) for function, outcome in broken]
    if causes:
        yield ""
    yield from _first(causes, _MOST_CAUSES, "obligations")


def _cause(function: Function, outcome: Outcome, audit: Audit) -> Iterator[str]:
    yield "{}: {} at {}:{}".format(outcome.status, name_of(function), *place_of(function))
    if claims := [verdict.claim.id for verdict in audit.verdicts if function in verdict.outcomes]:
        yield f"  claims: {textwrap.shorten(', '.join(claims), _WIDTH, placeholder=' ...')}"
    if about := facts.shipped_functions(function):
        yield _filled(f"about: {', '.join(about)}")
    if outcome.counterexample is None:
        yield f"  reason: {outcome.reason}"
    elif audit.wrong_call and audit.wrong_call.counterexample:
        found = outcome.counterexample
        yield _filled(f"breaks: {found.broken} (line {found.line})")
    else:
        yield from _counterexample(outcome.counterexample)


def _coq_failures(audit: Audit) -> Iterator[str]:
    causes = [
        f"\nCoq did not confirm {textwrap.shorten(', '.join(ids), _WIDTH, placeholder=' ...')}"
        f"\n  its proof stops in {failure.place}: {failure.message[-200:]}"
        for failure, ids in facts.coq_failures(audit).items()
    ]
    yield from _first(causes, _MOST_CAUSES, "proofs in Coq")


def _counterexample(found: Counterexample) -> Iterator[str]:
    yield f"  counterexample: {found.call}"
    yield f"  breaks: {found.broken} ({found.file}:{found.line})"
    yield f"  replay: python -c {shlex.quote(found.replay)}"
    if found.trouble:
        yield f"  ({found.trouble})"
    elif not found.replayed:
        yield "  (the replay passes: a lemma that this one calls promises too little)"
