"""Two constructions beyond the paper. Coq proves their decorators, and CrossHair runs the calls."""

from itertools import pairwise

from icontract import ensure, require

import equisum
from equisum._core.consecutive import with_consecutive_sums
from equisum._core.tiers import tiered_table
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.decorators import on
from equisum_proofs.trusted.language.marks import bounded
from equisum_spec.instance import triangle
from equisum_spec.partition import splits
from equisum_spec.variants import keep_the_tiers, least_spread, meets_sums, spread

_BEYOND_CROSSHAIR = "The proof for all n. The construction holds lists of unbounded length."


def _is_tiered(n: int, k: int) -> bool:
    subsets = equisum.balanced(n, k, near_size=True).tolist()
    is_a_split = len(subsets) == k and splits(n, subsets)
    return is_a_split and keep_the_tiers(n, k, subsets) and spread(subsets) == least_spread(n, k)


@bounded
@require(lambda n: n >= 1)
@ensure(lambda result: result == [], "no k fails")
def near_sizes_keep_the_tiers(n: int) -> list[int]:
    """List `balanced` with `near_size` for each k."""
    return [k for k in range(1, n + 1) if not _is_tiered(n, k)]


TIERS = Claim(
    "tiers",
    "One number from each tier",
    "Cut 1..n into tiers of k from the top. For all n ≥ 2k, a table and a meander above it give k"
    " subsets whose sums are within 1. Each takes one number from each full tier, and at most one"
    " from the short tier. The other constructions of near_size keep the tiers too.",
    (near_sizes_keep_the_tiers,),
    "bounded",
    theorems=("tiers", "plans_keep_the_tiers"),
    coq_alone=_BEYOND_CROSSHAIR,
    coq_proves=True,
    decorators=on(
        tiered_table,
        "len(result) == k and splits(n, result)",
        "each_sums_near(result, n * (n + 1) // 2 // k)",
        "keep_the_tiers(n, k, result)",
    ),
)


def _is_met_without_a_search(n: int, sums: list[int]) -> bool:
    return meets_sums(n, sums, equisum.prescribed(sums, n, max_wait=0).tolist())


@bounded
@require(lambda n: n >= 1)
@ensure(lambda result: result == [], "no list fails")
def consecutive_sums_are_met(n: int) -> list[list[int]]:
    """List `prescribed` for the longest run from some lowest sums, alone and after a free sum."""
    lists = []
    for lowest in range(1, 3 * n, 2):
        runs = (list(range(lowest, stop)) for stop in range(lowest + 1, lowest + n + 2))
        for run in (a for a, b in pairwise(runs) if sum(a) <= triangle(n) < sum(b)):
            free = triangle(n) - sum(run)
            lists += [run, [free, *run[::-1]]] if free else [run]
    return [each for each in lists if not _is_met_without_a_search(n, each)]


CONSECUTIVE_SUMS = Claim(
    "consecutive-sums",
    "Consecutive sums",
    "If k consecutive positive sums total Δn at most, the construction gives disjoint subsets of"
    " 1..n with those sums. That is the theorem of Fu and Hu, whose free last sum is that of the"
    " numbers left over.",
    (consecutive_sums_are_met,),
    "bounded",
    coq_alone=_BEYOND_CROSSHAIR,
    coq_proves=True,
    decorators=on(
        with_consecutive_sums,
        "len(result) == k and have_consecutive_sums(result, lowest)",
        "are_apart_within(result, 1, n)",
    ),
)
