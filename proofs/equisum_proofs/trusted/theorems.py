"""Which theorems Coq must prove for a claim. This is fixed before any evidence is compiled."""

from collections.abc import Iterable

from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq import project
from equisum_proofs.trusted.coq.contracts import theorem_of_decorator
from equisum_proofs.trusted.language.decorators import Decorator, place_among_postconditions
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.signatures import Rejected


def found_decorators(claim: Claim) -> dict[Decorator, int]:
    """Those that stand on their functions, each with its place among the postconditions."""
    return {x: place_among_postconditions(x) for x in claim.decorators if not why_it_is_gone(x)}


def why_it_is_gone(decorator: Decorator) -> str:
    """Empty if it stands on its function."""
    try:
        place_among_postconditions(decorator)
    except Rejected as error:
        return str(error)
    return ""


def theorems_of(claim: Claim) -> list[str]:
    """Those that are written for it, and one for each of its decorators."""
    found = found_decorators(claim).items()
    return [*claim.theorems, *(theorem_of_decorator(x.function, place) for x, place in found)]


def coq_project(claims: Iterable[Claim]) -> project.Project:
    """With the theorems of those claims. It imports no evidence. Raises `Rejected`."""
    whole_contracts: dict[str, list[Function]] = {}
    theorems = []
    for claim in claims:
        theorems += theorems_of(claim)
        if claim.module:
            whole_contracts.setdefault(claim.module, []).extend(claim.obligations)
    return project.project_of(whole_contracts)._replace(theorems=theorems)
