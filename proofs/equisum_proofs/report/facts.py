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

from equisum_proofs.report.walk import conditions
from equisum_proofs.trusted.audit import Audit, Verdict, earned
from equisum_proofs.trusted.claim import KINDS, Claim
from equisum_proofs.trusted.coq import sources
from equisum_proofs.trusted.language.expressions import Rejected
from equisum_proofs.trusted.marks import Function, marks_of
from equisum_proofs.trusted.runner.hypotheses import Hypothesis, hypothesis_of
from equisum_proofs.trusted.runner.outcome import WEAKEST_FIRST, Outcome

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
    own = [each.claim.obligations[0] for each in audit.verdicts if each.claim.is_open]
    return sources_read(*{Path(getfile(unwrap(each))) for each in own})


def hypothesis(function: Function, claim: Claim) -> Hypothesis | None:
    """What a claim's own proof assumes. A rejected one has its reason in the outcome."""
    if function in claim.obligations and claim.is_open:
        return Hypothesis("all inputs", [each.code for each in conditions(function, "require")])
    if function in claim.obligations and marks_of(function).method == "proof":
        with suppress(Rejected):
            return hypothesis_of(function)
    return None


def assumptions(function: Function, claim: Claim) -> str:
    """The hypothesis in words."""
    if (found := hypothesis(function, claim)) is None:
        return ""
    return f"Holds for {found.domain}. It adds: {'; '.join(found.additions) or 'nothing'}."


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
        return "The second checker did not run: install Coq and use `equisum-audit --coq`"
    confirmed = sum(failure is None for failure in audit.coq.theorems.values())
    return f"Coq {audit.coq.version} confirmed {confirmed} of {len(audit.coq.theorems)} theorems"


def domain(function: Function, audit: Audit) -> str:
    """The inputs for which a function is checked."""
    marks = marks_of(function)
    return {
        "proof": "all integers that meet its precondition",
        "enumeration": f"every n ≤ {audit.settings.bound}, enumerated by the solver, with every k",
        "test": "fixed inputs, and those that Hypothesis draws from a fixed seed",
        "refutation": "one given input" if marks.example else "an input found by CrossHair",
    }[marks.method]


def tally(audit: Audit) -> str:
    """For example '25 proved, 3 bounded, 2 tested, 5 refuted'."""
    counts = Counter(verdict.status for verdict in audit.verdicts)
    order = [*reversed(WEAKEST_FIRST), "refuted"]
    return ", ".join(f"{counts[each]} {each}" for each in sorted(counts, key=order.index))


def conclusion(audit: Audit) -> str:
    """The one verdict."""
    if audit.ok and all(each.claim.is_open for each in audit.verdicts):
        return "PASSED: every function is proved"
    if audit.ok:
        return "PASSED: every claim has the status that the register expects"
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
    return {f: each for f, each in outcomes.items() if not earned(f, each) and not each.inherited}


def statement(name: str) -> str:
    """A theorem's statement in Coq, with the comment above it."""
    return next(each for each in _paragraphs() if f"Definition {name} " in each).strip()


def vocabulary() -> str:
    """All of the statements' files but the statements themselves."""
    return "\n\n".join(e for e in _paragraphs() if not re.search(r"Definition \w+ : Prop", e))


def _paragraphs() -> list[str]:
    modules = sources.written()
    return "\n".join(modules[each] for each in ("Terms", *sources.STATEMENTS)).split("\n\n")
