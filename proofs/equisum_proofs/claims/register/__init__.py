"""Every claim, in the paper's order and then our own, with the status that it must reach."""

from equisum_proofs.claims.register import additions, algorithm, cost
from equisum_proofs.trusted.claim import Claim

CLAIMS: dict[str, Claim] = {
    claim.id: claim for claim in (*algorithm.CLAIMS, *cost.CLAIMS, *additions.CLAIMS)
}
