"""Every claim, in the paper's order and then our own. Each is written beside its statement."""

import re
from dataclasses import replace
from types import ModuleType

from equisum_proofs.claims import (
    constructions,
    depth,
    examples,
    meanders,
    meaning,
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
from equisum_proofs.claims.tested import calls, classes, harnesses, paper_sets, planted, windows
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.names import Collision, must_define_each_name_once

_OF_THE_PAPER = (meanders, reductions, recursion, partition, examples, runs, s_runs, depth, work)
_OF_THE_LIBRARY = (traces, meaning, variants, constructions, tiles)
_TESTED = (harnesses, paper_sets, classes, windows, planted, calls)


def _with_its_theorem(claim: Claim) -> Claim:
    """A proved claim or a false result has the theorem that its id names, unless it lists some."""
    name = re.sub(r"[-.]", "_", claim.id)
    if claim.theorems:
        return claim
    if claim.finding and claim.finding.kind == "false":
        return replace(claim, theorems=(f"{name}_is_false",))
    is_proved = claim.expected == "proved" or claim.coq_proves
    return replace(claim, theorems=(name,)) if is_proved else claim


def claims_in(*modules: ModuleType) -> dict[str, Claim]:
    """By their ids. Raises `Collision` if one claim would take the place of another."""
    found: dict[str, Claim] = {}
    for module in modules:
        must_define_each_name_once(module.__file__ or "")
        for each in vars(module).values():
            if isinstance(each, Claim) and found.setdefault(each.id, each) is not each:
                raise Collision(f"two claims have the id {each.id}")
    return {id: _with_its_theorem(each) for id, each in found.items()}


CLAIMS = claims_in(*_OF_THE_PAPER, *_OF_THE_LIBRARY, *_TESTED)
