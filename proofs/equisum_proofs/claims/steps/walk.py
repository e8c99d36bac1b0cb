"""All the steps in the paper's order, which is that of the files."""

import inspect
from typing import NamedTuple

from equisum_proofs.claims.steps import section_2, section_3, section_4
from equisum_proofs.claims.steps.step import ProofStep
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq.contracts import theorem_of
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import has_contract, name_of
from equisum_proofs.trusted.outcome import Status


class WalkEntry(NamedTuple):
    """A step, with its function unless a claim settles it."""

    name: str
    step: ProofStep
    function: Function | None
    text: str

    @property
    def inference(self) -> Claim | None:
        """What the checkers must find, unless the step is a definition or a claim settles it."""
        if self.function is None or not has_contract(self.function):
            return None
        expected: Status = "refuted" if self.step.flaw in ("gap", "misprint") else "proved"
        return Claim(
            name_of(self.function),
            "",
            self.text,
            (self.function,),
            expected,
            theorems=(theorem_of(self.function),),
            module=f"Section_{self.step.section[0]}",
            origin="step",
        )


def _entries() -> list[WalkEntry]:
    found = []
    for module in (section_2, section_3, section_4):
        for name, value in vars(module).items():
            if isinstance(value, ProofStep):
                found.append(WalkEntry(name, value, None, value.text))
            elif inspect.isfunction(value) and value.__module__ == module.__name__:
                step = marks_of(value).description
                if isinstance(step, ProofStep):
                    found.append(
                        WalkEntry(name, step, value, " ".join((value.__doc__ or "").split()))
                    )
    return found


WALK = _entries()
INFERENCES = [entry.inference for entry in WALK if entry.inference]


def steps_named(word: str) -> list[WalkEntry]:
    """The step of that name, those of that section, or else those at that equation's number."""
    section, number = f"{word.removeprefix('§')}.", word.removeprefix("(").removesuffix(")")
    named = [x for x in WALK if x.name == word or f"{x.step.section}.".startswith(section)]
    return named or [x for x in WALK if number in map(str, x.step.formulas)]
