"""The record as text: a row for each claim, each claim in full, the steps, or what went wrong."""

import shlex
import textwrap
from collections.abc import Iterable, Iterator

import click

from equisum_proofs.claims.steps.walk import WALK
from equisum_proofs.report.latex import as_unicode
from equisum_proofs.report.record import Code, Lemma, Obligation, Record, Result, Shortfall, Step
from equisum_proofs.trusted.claim import KINDS, Claim
from equisum_proofs.trusted.language.expressions import LOST_LOCAL
from equisum_proofs.trusted.outcome import Counterexample

_COLOURS = {"proved": "green", "refuted": "magenta", "failed": "red", "unknown": "red"}
_WIDTH = 96
# A failure shows this many of each. The JSON and the page have all.
_MOST_ROWS, _MOST_CAUSES = 6, 2


def listing(claims: Iterable[Claim]) -> Iterator[str]:
    """The claims, with no run behind them."""
    yield f"{'id':<23} {'expected':<8}  claim"
    for claim in claims:
        yield f"{claim.id:<23} {claim.expected:<8}  {claim.title}"


def report(record: Record, in_full: bool, as_walk: bool = False) -> Iterator[str]:
    """A wrong call if there is one, then the results, the causes of a failure, and the verdict."""
    yield from _stale_proofs(record)
    yield from _wrong_call(record)
    if record.is_of_a_file:
        for result in record.results:
            yield from _answer(result)
    else:
        yield from _walk(record.steps, record.ok) if as_walk else _claims(record.results, in_full)
        yield from _broken_obligations(record)
    yield from _coq_failures(record)
    # A check that fails stops early, and so leaves gaps that say nothing new.
    if record.is_of_a_file or not record.shortfalls:
        yield from (f"coverage: {gap}" for gap in record.gaps)
    yield ""
    yield from _summary(record, as_walk)


def _first(lines: list[str], most: int, what: str) -> Iterator[str]:
    yield from lines[:most]
    if len(lines) > most:
        yield f"and {len(lines) - most} more {what}: --json and --html give them all"


def _summary(record: Record, as_walk: bool) -> Iterator[str]:
    summary = record.summary
    if not as_walk:
        tally = f"{summary.tally}; {summary.effort}"
        bound = f" (bounded means {summary.meaning_of_bounded})"
        yield tally if record.is_of_a_file else tally + bound
    if summary.steps:
        yield summary.steps
    is_part_of_the_walk = as_walk and len(record.steps) < len(WALK)
    if summary.findings and record.ok and not is_part_of_the_walk:
        yield f"In the paper: {summary.findings}"
    if summary.untried_python:
        yield summary.untried_python
    unchecked = [each.claim.id for each in record.results if each.claim.coq_alone]
    lacking = f". Only it proves all of {', '.join(unchecked)}" if unchecked else ""
    if record.has_run_coq or not record.is_of_a_file:
        yield summary.second_checker + (lacking if record.ok and not record.has_run_coq else "")
    yield click.style(summary.conclusion, fg="green" if record.ok else "red", bold=True)


def _status(status: str, width: int = 8) -> str:
    return click.style(f"{status:<{width}}", fg=_COLOURS.get(status, "cyan"))


def _filled(text: str, indent: int = 2) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=" " * indent, subsequent_indent=" " * indent)


def _stale_proofs(record: Record) -> Iterator[str]:
    """A proof that names what the code has lost needs no search for its cause."""
    reasons = (each.obligation.outcome.reason for each in record.shortfalls)
    stale = (each.partition(" at ")[2] for each in reasons if LOST_LOCAL in each)
    for place, _, cause in dict.fromkeys(each.partition(": ") for each in stale):
        yield click.style(f"{cause} ({place})", fg="red", bold=True)


def _wrong_call(record: Record) -> Iterator[str]:
    if (search := record.wrong_call) is None:
        return
    if search.counterexample is None:
        yield _filled(record.summary.diagnosis, 0)
    else:
        yield click.style(record.summary.diagnosis, fg="red", bold=True)
        if search.reason:
            yield f"  returns: {search.reason}"
        yield f"  replay: python -c {shlex.quote(search.counterexample.replay)}"
    yield ""


def _walk(steps: list[Step], has_passed: bool) -> Iterator[str]:
    for step in (each for each in steps if has_passed or (each.result and not each.result.ok)):
        heading = f"§{step.printed.section:<6}{step.numbers:<13}{_status(step.status, 10)}"
        yield f"{heading} {step.name}: {step.formula}"
        remark = f" It {'is ' * step.is_settled_by_a_claim}{step.remark}." if step.remark else ""
        yield _filled(step.text + remark, 7)
        if step.counterexample and not step.is_settled_by_a_claim:
            yield f"       {step.example_heading}: {step.counterexample.call}"
    if len(steps) == 1:
        yield from _step_in_full(steps[0])


def _step_in_full(step: Step) -> Iterator[str]:
    for heading, conditions in step.conditions.items():
        yield f"\n  {heading}:"
        lines = [f"{code}   [{note}]" if note else code for code, note in conditions]
        yield from (f"    {line}" for line in lines or ["no premise"])
    yield f"\n  Source, at {step.code.place}\n"
    yield textwrap.indent(step.code.source.rstrip(), "    ")


def _claims(results: list[Result], in_full: bool) -> Iterator[str]:
    if short := [each for each in results if not each.ok]:
        yield from _first(list(map(_row, short)), _MOST_ROWS, "claims")
    elif in_full:
        for result in results:
            yield _row(result)
            yield from _details(result)
    else:
        yield from map(_row, results)


def _row(result: Result) -> str:
    claim = result.claim
    remark = f" [{KINDS[claim.finding.kind][0]}]" if claim.finding else ""
    remark = remark if result.ok or claim.is_custom else f" [expected {result.expected}]"
    remark += " [on a model]" * bool(claim.model)
    checkers = f" ({', '.join(result.checkers)})" if result.checkers else ""
    text = f"{claim.title}{remark}{checkers}".strip()
    return f"{claim.id:<23} {_status(result.status)} {text}".rstrip()


def _answer(result: Result) -> Iterator[str]:
    """One function of a user's file."""
    (obligation,) = result.own
    outcome = obligation.outcome
    yield _row(result)
    if outcome.counterexample:
        yield from _counterexample(outcome.counterexample)
        return
    if outcome.status != "unknown" and obligation.hypothesis:
        yield from (f"  given {each}" for each in obligation.hypothesis.additions)
    if outcome.reason:
        yield f"  {outcome.reason}" + f"; it holds for {outcome.covered}" * bool(outcome.covered)
    yield from (f"  {each}" for each in (*result.rests_on, result.beyond_coq) if each)


def _details(result: Result) -> Iterator[str]:
    shown: set[Code] = set()
    for lemma in result.lemmas:
        yield from _lemma(lemma, shown)
    for paragraph in filter(None, _paragraphs(result)):
        yield "\n" + _filled(paragraph)
    for name in (each for each in result.statements if each in result.theorems):
        yield "\n" + textwrap.indent(result.statements[name], "    ")
    for obligation in result.own:
        yield from _obligation(obligation)
    if result.assumed:
        yield "\n  Depends on:"
    for each in result.assumed:
        yield f"    {each.outcome.status:<8} {each.outcome.seconds:4.1f} s  {each.code.path}"
    yield ""


def _lemma(lemma: Lemma, shown: set[Code]) -> Iterator[str]:
    """A predicate that several decorators share stands under the first."""
    yield f"\n  On {lemma.decorator.name}, at {lemma.decorator.place}:"
    yield textwrap.indent(lemma.decorator.source.rstrip(), "    ")
    for predicate in (each for each in lemma.predicates if each not in shown):
        shown.add(predicate)
        yield f"\n  Its predicate at {predicate.place}:"
        yield textwrap.indent(predicate.source.rstrip(), "    ")
    yield ""
    yield from (f"  {_status(each.status)} {each.words}" for each in lemma.checks)


def _paragraphs(result: Result) -> Iterator[str]:
    claim = result.claim
    yield f"Claim: {claim.statement}"
    if finding := claim.finding:
        repair = "" if finding.repair == claim.id else f" See {finding.repair}."
        yield f"The paper: {finding.says}"
        yield finding.printed and f"Printed: {as_unicode(finding.printed)}"
        yield finding.printed and f"Should read: {as_unicode(finding.should_read)}"
        yield f"Our reading (model-labelled): {finding.reading}"
        yield f"What holds: {finding.holds}{repair}"
    yield claim.model and f"Rests on a model: {claim.model}"
    yield result.beyond_crosshair
    yield result.beyond_coq


def _obligation(obligation: Obligation) -> Iterator[str]:
    code, outcome, extent = obligation.code, obligation.outcome, obligation.extent
    yield f"\n  {code.name} at {code.place}"
    yield f"  {outcome.status} in {outcome.seconds:.1f} s" + f", for {extent}" * bool(extent)
    if obligation.assumptions:
        yield f"  {obligation.assumptions}"
    yield "\n" + textwrap.indent(code.source.rstrip(), "    ")
    if outcome.status == "refuted" and outcome.counterexample:
        yield ""
        yield from _counterexample(outcome.counterexample)


def _broken_obligations(record: Record) -> Iterator[str]:
    """Proofs come first, since they are nearest to the cause."""
    broken = sorted(record.shortfalls, key=lambda each: not each.is_a_proof)
    has_a_wrong_call = bool(record.wrong_call and record.wrong_call.counterexample)
    causes = ["\n".join(_cause(each, has_a_wrong_call)) for each in broken]
    if causes:
        yield ""
    yield from _first(causes, _MOST_CAUSES, "obligations")


def _cause(shortfall: Shortfall, has_a_wrong_call: bool) -> Iterator[str]:
    code, outcome = shortfall.obligation.code, shortfall.obligation.outcome
    yield f"{outcome.status}: {code.path} at {code.place}"
    if claims := ", ".join(shortfall.claims):
        yield f"  claims: {textwrap.shorten(claims, _WIDTH, placeholder=' ...')}"
    if shortfall.about:
        yield _filled(f"about: {', '.join(shortfall.about)}")
    if (found := outcome.counterexample) is None:
        yield f"  reason: {outcome.reason}"
    elif has_a_wrong_call:
        yield _filled(f"breaks: {found.broken} (line {found.line})")
    else:
        yield from _counterexample(found)


def _coq_failures(record: Record) -> Iterator[str]:
    causes = [
        f"\nCoq did not confirm {textwrap.shorten(', '.join(ids), _WIDTH, placeholder=' ...')}"
        f"\n  its proof stops in {failure.place}: {failure.message[-200:]}"
        for failure, ids in record.coq_failures.items()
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
