"""An entry of the register."""

from dataclasses import dataclass
from typing import Literal

from equisum_proofs.trusted.marks import Function
from equisum_proofs.trusted.runner.outcome import Status

Kind = Literal["false", "misprint", "gap", "remark"]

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
    """`expected` is a demand on the run. The status itself only ever comes from a run.

    `theorems` names those of Paper.v and Library.v. `coq_alone` is what they add to the statement,
    and `crosshair_alone` what they leave out. With a `module`, Coq reads the contract itself there.
    If `coq_proves`, they prove for all n what the obligations check up to the bound. `ghost` tells
    of a model that a proof uses in the place of shipped lines. A claim that `is_custom` may have any
    premises, so it must show them, and they must be met by some input with a huge n.
    """

    id: str
    title: str
    statement: str
    obligations: tuple[Function, ...]
    expected: Status = "proved"
    formula: str = ""
    finding: Finding | None = None
    theorems: tuple[str, ...] = ()
    coq_alone: str = ""
    crosshair_alone: str = ""
    module: str = ""
    coq_proves: bool = False
    ghost: str = ""
    is_custom: bool = False
