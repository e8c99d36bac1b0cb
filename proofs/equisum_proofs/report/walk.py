"""The paper's steps after a run, as every form of the report tells them."""

import ast
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from equisum._support.inputs import counted
from equisum_proofs.claims.steps import premises
from equisum_proofs.claims.steps.walk import WalkEntry
from equisum_proofs.report.latex import as_unicode
from equisum_proofs.report.typesetting import typeset
from equisum_proofs.trusted.audit import Audit, Verdict
from equisum_proofs.trusted.claim import KINDS
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import definition_of

_GAP = "does not follow from the premises cited, and is true of every instance"
_REFUTED_AS = {"gap": _GAP, "misprint": "is misprinted"}
_STATUSES = ("definition", "proved", "bounded", "tested", "unknown", "failed", "refuted")


class Condition(NamedTuple):
    """A premise or a conclusion, with the description that its contract gives."""

    code: str
    note: str


class Walked(NamedTuple):
    """A step, with the verdict on its function or on the claim that settles it."""

    entry: WalkEntry
    verdict: Verdict | None

    @property
    def status(self) -> str:
        return self.verdict.status if self.verdict else "definition"

    @property
    def shown_status(self) -> str:
        """For people. What is refuted of a gap is only that it follows."""
        return "gap" if self.status == "refuted" and self.entry.step.flaw == "gap" else self.status

    @property
    def example_heading(self) -> str:
        is_a_gap = self.shown_status == "gap"
        return (
            "The premises also allow this, which is no instance" if is_a_gap else "Counterexample"
        )

    @property
    def function(self) -> Function:
        """Its own, or the first obligation of the claim that settles it."""
        assert self.entry.function or self.verdict
        return self.entry.function or self.verdict.claim.obligations[0]  # type: ignore[union-attr]

    @property
    def numbers(self) -> str:
        return "".join(f"({each})" for each in self.entry.step.formulas)

    @property
    def formula(self) -> str:
        return as_unicode(self.entry.step.shown)

    @property
    def remark(self) -> str:
        """What the status means here."""
        step = self.entry.step
        if self.entry.function is None:
            return f"settled by the claim {step.claim}"
        if step.flaw == "unsaid":
            return "is a side condition that the text leaves unsaid"
        return _REFUTED_AS.get(step.flaw, "") if self.status == "refuted" else ""

    @property
    def finding(self) -> str:
        """The kind of finding that a refuted step belongs to."""
        finding = self.verdict and self.verdict.claim.finding
        return finding.kind if finding else self.entry.step.flaw

    def conditions(self, role: str) -> list[Condition]:
        """The `require` or the `ensure` of an inference, in the paper's notation."""
        found = conditions(self.function, role)
        gives = self.entry.step.gives
        return [Condition(typeset(code, self.function, gives), note) for code, note in found]


def walked(audit: Audit, entries: Sequence[WalkEntry]) -> list[Walked]:
    """Those steps, each with its verdict."""
    by_id = {each.claim.id: each for each in (*audit.verdicts, *audit.steps)}

    def verdict(entry: WalkEntry) -> Verdict | None:
        if entry.function is None:
            return by_id[entry.step.claim]
        return by_id[entry.inference.id] if entry.inference else None

    return [Walked(entry, verdict(entry)) for entry in entries]


def tally(steps: Sequence[Walked]) -> str:
    """Accounts for every step once, and for every refuted one by its finding."""
    statuses = Counter(each.shown_status for each in steps)
    words = {"definition": "definitions"} if statuses["definition"] > 1 else {}
    counts = [f"{statuses[x]} {words.get(x, x)}" for x in _STATUSES if statuses[x]]
    findings = Counter(each.finding for each in steps if each.shown_status == "refuted")
    if causes := [f"{findings[x]} {KINDS[x][findings[x] > 1]}" for x in KINDS if findings[x]]:
        counts[-1] += f" ({', '.join(causes)})"
    counts += [f"{statuses['gap']} that {_GAP}"] * bool(statuses["gap"])
    return f"{counted(len(steps), 'step')} of the paper: {', '.join(counts)}"


def conditions(function: Function, role: str) -> list[Condition]:
    """The `require` or the `ensure` of a function, as they are written."""
    found = []
    for decorator in definition_of(function).decorator_list:
        match decorator:
            case ast.Call(name, [ast.Lambda(_, body), *rest]) if ast.unparse(name).endswith(role):
                note = rest[0].value if rest and isinstance(rest[0], ast.Constant) else ""
                found.append(Condition(ast.unparse(body), str(note) or _meaning(body, function)))
    return found


def _meaning(condition: ast.expr, function: Function) -> str:
    """That of a named premise."""
    name = ast.unparse(condition.func) if isinstance(condition, ast.Call) else ""
    is_named = function.__module__.startswith(premises.__package__) and hasattr(premises, name)
    return getattr(premises, name).__doc__ if is_named else ""
