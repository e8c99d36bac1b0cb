"""Every claim, in the paper's order and then our own. Each is written beside its statement."""

import re
from dataclasses import replace
from pathlib import Path

from equisum_proofs.claims import (
    depth,
    examples,
    meanders,
    partition,
    recursion,
    reductions,
    runs,
    s_runs,
    tiles,
    traces,
    variants,
    work,
)
from equisum_proofs.evidence.comparisons import (
    calls,
    classes,
    harnesses,
    paper_sets,
    planted,
    windows,
)
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.crosshair.transform.proof_files import load_proofs

_OF_THE_PAPER = (meanders, reductions, recursion, partition, examples, runs, s_runs, depth, work)
_OF_THE_LIBRARY = (traces, variants, tiles)
_COMPARED = (harnesses, paper_sets, classes, windows, planted, calls)


def _with_its_theorem(claim: Claim) -> Claim:
    """A proved claim or a false result has the theorem that its id names, unless it lists some."""
    name = re.sub(r"[-.]", "_", claim.id)
    if claim.theorems:
        return claim
    if claim.finding and claim.finding.kind == "false":
        return replace(claim, theorems=(f"{name}_is_false",))
    is_proved = claim.expected == "proved" or claim.coq_proves
    return replace(claim, theorems=(name,)) if is_proved else claim


CLAIMS: dict[str, Claim] = {
    each.id: _with_its_theorem(each)
    for module in (*_OF_THE_PAPER, *_OF_THE_LIBRARY, *_COMPARED)
    for each in vars(module).values()
    if isinstance(each, Claim)
}

load_proofs(Path(__file__).parent / "evidence/crosshair", "equisum_proofs.evidence.crosshair")
