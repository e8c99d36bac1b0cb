"""What all forms of the report say in the same words."""

import platform
import re
from collections import Counter
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib import import_module
from importlib.metadata import version
from inspect import getfile, unwrap
from pathlib import Path

from equisum._support.inputs import counted
from equisum_proofs.report.walk import conditions
from equisum_proofs.trusted.audit import Audit, Verdict, earned
from equisum_proofs.trusted.claim import KINDS, Claim
from equisum_proofs.trusted.coq import project, tools
from equisum_proofs.trusted.coq.checker import Failure
from equisum_proofs.trusted.crosshair.hypotheses import Hypothesis, hypothesis_of
from equisum_proofs.trusted.crosshair.transform.lemmas import SUBJECTS
from equisum_proofs.trusted.language.dependencies import reached
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import (
    GENERATED,
    call_with,
    parameters,
    preconditions,
)
from equisum_proofs.trusted.language.signatures import Rejected
from equisum_proofs.trusted.outcome import WEAKEST_FIRST, Outcome

_TOOLS = ("equisum", "crosshair-tool", "z3-solver", "icontract", "numpy", "hypothesis")
_PACKAGES = ("equisum_spec", "equisum", "equisum_proofs")
TRIED_PYTHONS = ("3.11", "3.12", "3.13", "3.14", "3.15")


def untried_python() -> str:
    """One line, or nothing on a Python that the audit was run on."""
    name, series = platform.python_implementation(), ".".join(platform.python_version_tuple()[:2])
    if name == "CPython" and series in TRIED_PYTHONS:
        return ""
    return f"{name} {series} is untried: the audit was run on CPython {', '.join(TRIED_PYTHONS)}"


def versions(audit: Audit) -> dict[str, str]:
    """The tools that this run trusts."""
    found = {"Python": platform.python_version(), **{tool: version(tool) for tool in _TOOLS}}
    return found | ({"Coq": audit.coq.version} if audit.coq else {})


@cache
def sources_read(*others: Path) -> dict[str, str]:
    """The SHA-256 of each file of the three packages, by its installed path, and of the others."""
    homes = [Path(import_module(each).__file__ or "").parent for each in _PACKAGES]
    files = {
        each.relative_to(home.parent).as_posix(): each
        for home in homes
        for each in sorted(home.rglob("*"))
        if each.suffix in (".py", ".v")
    } | {each.name: each for each in others}
    return {name: sha256(path.read_bytes()).hexdigest() for name, path in files.items()}


def sources_of(audit: Audit) -> dict[str, str]:
    """Those that the verdict rests on, an auditor's own file among them."""
    own = [each.claim.obligations[0] for each in audit.verdicts if each.claim.is_custom]
    return sources_read(*{Path(getfile(unwrap(each))) for each in own})


def hypothesis(function: Function, claim: Claim) -> Hypothesis | None:
    """What a claim's own proof assumes. A rejected one has its reason in the outcome."""
    if function in claim.obligations and claim.is_custom:
        return Hypothesis("all inputs", [each.code for each in conditions(function, "require")])
    if function in claim.obligations and marks_of(function).method == "proof":
        with suppress(Rejected):
            return hypothesis_of(function)
    return None


def assumptions(function: Function, claim: Claim, outcome: Outcome) -> str:
    """The hypothesis of a proved obligation, in words."""
    if outcome.status != "proved" or (found := hypothesis(function, claim)) is None:
        return ""
    return f"Holds for {found.domain}. It adds: {'; '.join(found.additions) or 'nothing'}."


def extent(function: Function, outcome: Outcome, audit: Audit) -> str:
    """The inputs for which an outcome holds, or nothing if it holds for none."""
    if outcome.covered or not earned(function, outcome):
        return outcome.covered
    return domain(function, audit)


def beyond_coq(claim: Claim) -> str:
    """The part of a claim that CrossHair alone carries."""
    return claim.crosshair_alone and f"By CrossHair alone: {claim.crosshair_alone}"


def rests_on(claim: Claim) -> list[str]:
    """What the proof of a user's lemma takes from elsewhere."""
    used = f"It depends on the library's claims: {', '.join(claim.depends_on)}."
    return [*[used] * bool(claim.depends_on), *claim.caveats]


def shipped_functions(lemma: Function) -> list[str]:
    """The library's functions whose lines a proof runs, the one that it is about first."""
    subject = SUBJECTS.get(lemma, lemma)
    below = [subject, *reached(subject)] if marks_of(lemma).method == "proof" else []
    origins = (GENERATED[each].origin if each in GENERATED else each for each in below)
    shipped = (each for each in origins if each.__module__.startswith("equisum."))
    return list(dict.fromkeys(each.__name__ for each in shipped))


def beyond_crosshair(verdict: Verdict) -> str:
    """The part of a claim that Coq alone carries, and how it fared."""
    if not verdict.claim.coq_alone:
        return ""
    fate = "confirmed" if "coq" in verdict.checkers else "NOT confirmed"
    fate = f"{fate} in this run" if verdict.theorems else "not checked in this run; add --coq"
    return f"By Coq alone ({fate}): {verdict.claim.coq_alone}"


def findings(audit: Audit) -> str:
    """For example '2 false results, 3 misprints'. Only those that this run bears out count."""
    counts = Counter(
        each.claim.finding.kind for each in audit.verdicts if each.claim.finding and each.ok
    )
    return ", ".join(
        f"{counts[kind]} {names[counts[kind] > 1]}" for kind, names in KINDS.items() if counts[kind]
    )


def second_checker(audit: Audit) -> str:
    """One line on Coq."""
    if audit.coq is None:
        advice = "use" if tools.compiler() else "install Coq and use"
        return f"The second checker did not run: {advice} `equisum-audit --coq`"
    if not audit.coq.theorems:
        return "Coq checked nothing: none of these has a statement that it can read"
    confirmed = sum(failure is None for failure in audit.coq.theorems.values())
    return f"Coq {audit.coq.version} confirmed {confirmed} of {len(audit.coq.theorems)} theorems"


def domain(function: Function, audit: Audit) -> str:
    """The inputs for which a function is checked."""
    marks = marks_of(function)
    if marks.method == "enumeration":
        return f"every n ≤ {_largest_n(function, audit)}, enumerated by the solver, with every k"
    return {
        "proof": "all integers that meet its precondition",
        "test": "fixed inputs, and those that Hypothesis draws from a fixed seed",
        "refutation": "one given input" if marks.example else "an input found by CrossHair",
    }[marks.method]


def _largest_n(function: Function, audit: Audit) -> int:
    """The run's bound, or a lower one that the function's own preconditions set."""
    conditions = [each.condition for each in preconditions(function)]
    on_n = [each for each in conditions if parameters(each) == ("n",)]
    sizes = range(1, audit.settings.bound + 1)
    return max((n for n in sizes if all(call_with(each, {"n": n}) for each in on_n)), default=0)


def meaning_of_bounded(audit: Audit) -> str:
    """For example 'n ≤ 32, or n ≤ 15 for 3 obligations'."""
    if is_of_a_file(audit):
        return "the inputs that each result names"
    bound = audit.settings.bound
    enumerated = (each for each in audit.outcomes if marks_of(each).method == "enumeration")
    counts = Counter(_largest_n(each, audit) for each in enumerated)
    lower = [f", or n ≤ {n} for {count} obligations" for n, count in counts.items() if n < bound]
    return f"n ≤ {bound}{''.join(lower)}"


def is_of_a_file(audit: Audit) -> bool:
    """Whether the claims come from a user's own file."""
    return any(each.claim.is_custom for each in audit.verdicts) or not (
        audit.verdicts or audit.steps
    )


def diagnosis(audit: Audit) -> str:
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


def tally(audit: Audit) -> str:
    """For example '25 proved, 3 bounded, 2 tested, 5 refuted'."""
    counts = Counter(verdict.status for verdict in audit.verdicts)
    order = [*reversed(WEAKEST_FIRST), "refuted"]
    return ", ".join(f"{counts[each]} {each}" for each in sorted(counts, key=order.index))


def effort(audit: Audit) -> str:
    """For example '141 obligations in 47 s'."""
    return f"{counted(len(audit.outcomes), 'obligation')} in {audit.seconds:.0f} s"


def conclusion(audit: Audit) -> str:
    """The one verdict."""
    if audit.ok and is_of_a_file(audit):
        accepted = audit.verdicts[0].expected
        unseen = sum("coq" not in each.checkers for each in audit.verdicts) if audit.coq else 0
        alone = f", {unseen} of {len(audit.verdicts)} without Coq" * bool(unseen)
        return f"PASSED: every function is {'at least ' * (accepted != 'proved')}{accepted}{alone}"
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


def shortfalls(audit: Audit) -> dict[Function, Outcome]:
    """The functions, of claims and of steps, that are themselves the cause of a failure."""
    outcomes = audit.outcomes | {f: o for step in audit.steps for f, o in step.outcomes.items()}
    accepted = {each.claim.obligations[0] for each in audit.verdicts if each.ok}
    short = {f: each for f, each in outcomes.items() if not (earned(f, each) or f in accepted)}
    return {function: each for function, each in short.items() if not each.inherited}


def coq_failures(audit: Audit) -> dict[Failure, list[str]]:
    """Each place where Coq stopped, with the claims that are unconfirmed because of it."""
    found: dict[Failure, list[str]] = {}
    for verdict in (*audit.verdicts, *audit.steps):
        for failure in dict.fromkeys(filter(None, verdict.theorems.values())):
            found.setdefault(failure, []).append(verdict.claim.id)
    return found


def statement(name: str) -> str:
    """A theorem's statement in Coq, with the comment above it."""
    return next(each for each in _paragraphs() if f"Definition {name} " in each).strip()


def vocabulary() -> str:
    """All of the statements' files but the statements themselves."""
    return "\n\n".join(e for e in _paragraphs() if not re.search(r"Definition \w+ : Prop", e))


def _paragraphs() -> list[str]:
    modules = project.written()
    return "\n".join(modules[each] for each in ("Terms", *project.STATEMENTS)).split("\n\n")
