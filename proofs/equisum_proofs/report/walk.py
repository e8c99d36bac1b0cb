"""The paper's steps after a run, as every form of the report tells them."""

import ast
from typing import NamedTuple

from equisum_proofs.claims.steps.walk import WALK, Entry
from equisum_proofs.trusted.audit import Audit, Verdict
from equisum_proofs.trusted.language.reflection import definition_of
from equisum_proofs.trusted.marks import Function

_FLAWS = {"gap": "does not follow from the premises cited", "misprint": "is misprinted"}


class Condition(NamedTuple):
    """A premise or a conclusion, with the description that its contract gives."""

    code: str
    note: str


class Walked(NamedTuple):
    """`verdict` is that of the step's function, or of the claim that settles it."""

    entry: Entry
    verdict: Verdict | None

    @property
    def status(self) -> str:
        return self.verdict.status if self.verdict else "definition"

    @property
    def function(self) -> Function:
        """Its own, or the first obligation of the claim that settles it."""
        assert self.entry.function or self.verdict
        return self.entry.function or self.verdict.claim.obligations[0]  # type: ignore[union-attr]

    @property
    def numbers(self) -> str:
        return "".join(f"({each})" for each in self.entry.step.formulas)

    @property
    def remark(self) -> str:
        """What the status means here."""
        if self.entry.function is None:
            return f"settled by the claim {self.entry.step.claim}"
        return _FLAWS.get(self.entry.step.flaw, "") if self.status == "refuted" else ""


def walked(audit: Audit) -> list[Walked]:
    """In the paper's order. It is empty unless the steps were run."""
    by_id = {each.claim.id: each for each in (*audit.verdicts, *audit.steps)}

    def verdict(entry: Entry) -> Verdict | None:
        if entry.function is None:
            return by_id[entry.step.claim]
        return by_id[entry.question.id] if entry.question else None

    return [Walked(entry, verdict(entry)) for entry in WALK] if audit.steps else []


def tally(audit: Audit) -> str:
    """The inferences alone."""
    reached = [each.entry.step.flaw for each in walked(audit) if each.verdict in audit.steps]
    flaws = [flaw for flaw, step in zip(reached, audit.steps, strict=True) if step.ok]
    short = f", {len(reached) - len(flaws)} fall short" * (len(flaws) < len(reached))
    return (
        f"Of the paper's {len(reached)} inferences and their repairs, {flaws.count('')} are proved,"
        f" {flaws.count('gap')} do not follow from the premises cited,"
        f" {flaws.count('misprint')} is misprinted{short}"
    )


def conditions(function: Function, role: str) -> list[Condition]:
    """The `require` or the `ensure` of a function, as they are written."""
    return [
        Condition(ast.unparse(call.args[0].body), getattr([*call.args, None][1], "value", ""))
        for call in definition_of(function).decorator_list
        if isinstance(call, ast.Call) and ast.unparse(call.func).endswith(role)
        if call.args and isinstance(call.args[0], ast.Lambda)
    ]
