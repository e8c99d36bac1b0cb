"""Every claim, in the paper's order and then our own, with the status that it must reach."""

from pathlib import Path

from equisum_proofs.claims.register import additions, algorithm, cost
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.crosshair.transform.proof_files import load_proofs

CLAIMS: dict[str, Claim] = {
    claim.id: claim for claim in (*algorithm.CLAIMS, *cost.CLAIMS, *additions.CLAIMS)
}

load_proofs(Path(__file__).parents[2] / "evidence/crosshair", "equisum_proofs.evidence.crosshair")
