"""An entry of the register."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from equisum_proofs.trusted.language.decorators import Decorator
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.outcome import Status

Kind = Literal["false", "misprint", "gap", "remark"]
Origin = Literal["register", "step", "user"]

# The singular and the plural, the gravest first.
KINDS: dict[Kind, tuple[str, str]] = {
    "false": ("false result", "false results"),
    "misprint": ("misprint", "misprints"),
    "gap": ("gap whose conclusion holds", "gaps whose conclusion holds"),
    "remark": ("remark", "remarks"),
}


@dataclass(frozen=True)
class Finding:
    """Something amiss in the paper. `says` holds only what its authors wrote, in our words."""

    kind: Kind
    says: str
    reading: str
    holds: str
    repair: str
    # For a misprint, the two forms in LaTeX.
    printed: str = ""
    should_read: str = ""


@dataclass(frozen=True)
class Claim:
    """A result of the paper or a promise of the library. Its status only ever comes from a run."""

    id: str
    title: str
    statement: str
    obligations: tuple[Function, ...]
    # The status that a run must reach.
    expected: Status = "proved"
    formula: str = ""
    finding: Finding | None = None
    # The contracts of the shipped code that say it. Each checker checks these very conditions.
    decorators: tuple[Decorator, ...] = ()
    # Its theorems in Paper.v, Library.v and Spec.v. The register fills in one that the id names.
    theorems: tuple[str, ...] = ()
    # The parts of the statement that only one checker proves.
    coq_alone: str = ""
    crosshair_alone: str = ""
    # If set, Coq reads the contract itself, in a generated module of this name.
    module: str = ""
    # The theorems prove for all n what the obligations check up to the bound.
    coq_proves: bool = False
    # A model that the proof uses in the place of shipped lines.
    model: str = ""
    origin: Origin = "register"
    # For a user's lemma: the ids of the claims that its proof used, and what no proof covers.
    depends_on: Sequence[str] = ()
    caveats: Sequence[str] = ()

    @property
    def is_custom(self) -> bool:
        """Whether its precondition need not be a standard one. It is then shown."""
        return self.origin != "register"
