"""What a lemma of one's own may say, beside its contract."""

from equisum_proofs.trusted.language.loop_contracts import decreases, invariant
from equisum_proofs.trusted.language.marks import as_printed, bounded, induction, only_cases, tested

__all__ = [
    "as_printed",
    "bounded",
    "decreases",
    "induction",
    "invariant",
    "only_cases",
    "tested",
]
