"""The decorators for a lemma of one's own."""

from equisum_proofs.trusted.marks import as_printed, bounded, induction, only_cases, tested

__all__ = ["as_printed", "bounded", "induction", "only_cases", "tested"]
