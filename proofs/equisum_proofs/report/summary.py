"""A run in a few sentences, which every form of the report shares."""

from collections import Counter
from collections.abc import Iterable, Sequence

from equisum._support.inputs import counted
from equisum_proofs.report.domains import meaning_of_bounded
from equisum_proofs.report.provenance import untried_python
from equisum_proofs.report.record import GAP, Headlines, Record, Step
from equisum_proofs.trusted.audit import Audit
from equisum_proofs.trusted.claim import KINDS
from equisum_proofs.trusted.coq import tools
from equisum_proofs.trusted.coq.checker import CoqRun
from equisum_proofs.trusted.outcome import WEAKEST_FIRST

_STATUSES = ("definition", "proved", "bounded", "tested", "unknown", "failed", "refuted")


def summary_of(audit: Audit, steps: Sequence[Step]) -> Headlines:
    """`steps` are those that the run walked through."""
    return Headlines(
        conclusion=_conclusion(audit),
        tally=_tally(each.status for each in audit.verdicts),
        effort=_effort(len(audit.outcomes), audit.seconds),
        meaning_of_bounded=meaning_of_bounded(audit),
        steps=_tally_of_steps(steps) if steps else "",
        findings=_findings(audit),
        untried_python=untried_python(),
        second_checker=_second_checker(audit.coq),
        diagnosis=_diagnosis(audit),
    )


def summary_of_files(record: Record) -> Headlines:
    """For the record of one or more files of a user's."""
    theorems = {x: y for each in record.results for x, y in each.theorems.items()}
    coq = CoqRun(record.versions["Coq"], theorems) if record.has_run_coq else None
    return record.summary._replace(
        conclusion=_conclusion_on_files(record),
        tally=_tally(each.status for each in record.results),
        effort=_effort(len(record.obligations), record.seconds),
        meaning_of_bounded="the inputs that each result names",
        second_checker=_second_checker(coq),
    )


def _conclusion_on_files(record: Record) -> str:
    results = record.results
    only = f". Only {', '.join(record.only)}: all else was left unexamined" if record.only else ""
    if not record.ok:
        short = f"{sum(not each.ok for each in results)} of {len(results)} functions fall short"
        gaps = (
            f", and {counted(len(record.gaps), 'contract')} went unchecked" if record.gaps else ""
        )
        return f"FAILED: {short}{gaps}{only}"
    accepted = results[0].expected
    status = accepted if accepted == "proved" else f"at least {accepted}"
    unseen = sum("coq" not in each.checkers for each in results) if record.has_run_coq else 0
    alone = f", {unseen} of {len(results)} without Coq" if unseen else ""
    return f"PASSED: every {'named function' if only else 'function'} is {status}{alone}{only}"


def is_of_a_file(audit: Audit) -> bool:
    """Whether the claims come from a user's own file."""
    return any(each.claim.is_custom for each in audit.verdicts) or not (
        audit.verdicts or audit.steps
    )


def _findings(audit: Audit) -> str:
    """For example '2 false results, 3 misprints'. Only those that this run bears out count."""
    counts = Counter(
        each.claim.finding.kind for each in audit.verdicts if each.claim.finding and each.ok
    )
    return ", ".join(
        f"{counts[kind]} {names[counts[kind] > 1]}" for kind, names in KINDS.items() if counts[kind]
    )


def _second_checker(coq: CoqRun | None) -> str:
    """One line on Coq."""
    if coq is None:
        advice = "use" if tools.compiler() else "install Coq and use"
        return f"The second checker did not run: {advice} `equisum-audit --coq`"
    if not coq.theorems:
        return "Coq checked nothing: none of these has a statement that it can read"
    confirmed = sum(failure is None for failure in coq.theorems.values())
    return f"Coq {coq.version} confirmed {confirmed} of {len(coq.theorems)} theorems"


def _diagnosis(audit: Audit) -> str:
    """What the search for a wrong public call came to."""
    if (search := audit.wrong_call) is None:
        return ""
    if found := search.counterexample:
        return f"{found.call} is wrong: {found.broken}"
    if not search.covered:
        return f"The search for a wrong answer gave no result: {search.reason}"
    return (
        f"No wrong answer was found {search.covered}, from partition, balanced, pack or pi_solve."
        " The code may be right, but the proofs and checks below no longer fit it."
    )


def _tally(statuses: Iterable[str]) -> str:
    """For example '25 proved, 3 bounded, 2 tested, 5 refuted'."""
    counts = Counter(statuses)
    order: list[str] = [*reversed(WEAKEST_FIRST), "refuted"]
    return ", ".join(f"{counts[each]} {each}" for each in sorted(counts, key=order.index))


def _effort(obligations: int, seconds: float) -> str:
    """For example '141 obligations in 47 s'."""
    return f"{counted(obligations, 'obligation')} in {seconds:.0f} s"


def _conclusion(audit: Audit) -> str:
    """The one verdict."""
    if audit.ok and any(each.status == "refuted" for each in (*audit.verdicts, *audit.steps)):
        return "PASSED: each true claim was confirmed, and each error in the paper was reproduced"
    if audit.ok:
        return "PASSED: each claim was confirmed"
    short = sum(not verdict.ok for verdict in audit.verdicts)
    steps = sum(not step.ok for step in audit.steps)
    return (
        f"FAILED: {short} of {len(audit.verdicts)} claims fall short"
        + f", and {steps} of {len(audit.steps)} steps" * bool(steps)
        + f", and the coverage has gaps ({len(audit.gaps)})" * bool(audit.gaps)
    )


def _tally_of_steps(steps: Sequence[Step]) -> str:
    """Accounts for every step once, and for every refuted one by its finding."""
    statuses = Counter(each.status for each in steps)
    words = {"definition": "definitions"} if statuses["definition"] > 1 else {}
    counts = [f"{statuses[x]} {words.get(x, x)}" for x in _STATUSES if statuses[x]]
    findings = Counter(_finding(each) for each in steps if each.status == "refuted")
    if causes := [f"{findings[x]} {KINDS[x][findings[x] > 1]}" for x in KINDS if findings[x]]:
        counts[-1] += f" ({', '.join(causes)})"
    counts += [f"{statuses['gap']} that {GAP}"] * bool(statuses["gap"])
    return f"{counted(len(steps), 'step')} of the paper: {', '.join(counts)}"


def _finding(step: Step) -> str:
    """The kind of finding that a refuted step belongs to."""
    finding = step.result and step.result.claim.finding
    return finding.kind if finding else step.printed.flaw
