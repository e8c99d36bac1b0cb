"""Each loop of `plan_of` adds well-formed layers without a gap, which is all that listing needs."""

from typing import Any

from icontract import ensure, require

from equisum._core.bands import band_first
from equisum._core.layers import Layer
from equisum._core.plans import dealt_plan, plan_of
from equisum._core.subproblems import Subproblem
from equisum._core.well_formed import is_layer
from equisum_proofs.claims.look_ups import Query
from equisum_proofs.claims.tiles import (
    InGroup,
    InStretch,
    Listings,
    all_agree,
    balanced_tiles,
    deal_tiles,
    listings,
    packing_tiles,
    partition_tiles,
    same_size_tiles,
)
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique, triangle_is_exact
from equisum_proofs.evidence.crosshair.nearest import (
    closing_keeps_sums,
    is_closing,
    is_nearest,
    nearest_iteration,
    sums_against_n,
)
from equisum_proofs.evidence.crosshair.packing import (
    is_packing,
    packing_iteration,
    room_needs_numbers,
)
from equisum_proofs.evidence.crosshair.partition import is_done, paper_iteration
from equisum_proofs.evidence.crosshair.phases import has_one_sum
from equisum_proofs.evidence.crosshair.stretches import labels_alike, owners_step
from equisum_proofs.evidence.crosshair.tiles import lists_alike, members_step
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import composed, recursion_of
from equisum_proofs.trusted.crosshair.transform.scans import scan_step
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import is_instance, totals_agree, triangle

State: Any = result_type(scan_step(listings))


def agrees_up_to(
    state: State, top: int, n: int, group: InGroup, rank: int, stretch: InStretch
) -> bool:
    """The invariant: the layers so far are well formed, cover 1..top, and are listed rightly."""
    plan, members, owners = state
    covers = plan.fits & (plan.top == top) & (plan.n == n)
    return covers & lists_alike(members, group, rank) & labels_alike(owners, stretch, top)


@about(scan_step(listings))
@require(
    lambda state, layer, n, group, rank, stretch: (
        is_layer(layer) & agrees_up_to(state, band_first(layer.band) - 1, n, group, rank, stretch)
    )
)
@ensure(
    lambda layer, n, group, rank, stretch, result: agrees_up_to(
        result, layer.band.top, n, group, rank, stretch
    )
)
def listed_next(
    state: State, layer: Layer, n: int, group: InGroup, rank: int, stretch: InStretch
) -> State:
    """Any layer that `is_plan` lets through keeps the invariant."""
    # crosshair: specs_complete=True
    return unfold(members_step, owners_step)


@about(recursion_of(listings, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(
    lambda subproblem: is_done(subproblem) or is_instance(subproblem.n, subproblem.k, subproblem.t)
)
@require(lambda subproblem, rank: has_one_sum(subproblem) & (rank >= 0))
@ensure(
    lambda subproblem, n, group, rank, stretch, result: agrees_up_to(
        result, subproblem.n, n, group, rank, stretch
    )
)
def paper_layers(
    subproblem: Subproblem, n: int, group: InGroup, rank: int, stretch: InStretch
) -> State:
    """On an instance of the paper."""
    # crosshair: specs_complete=True
    asked = Query(0, 0, 0, 0)
    return unfold(paper_iteration, paper_layers, listed_next)


@about(recursion_of(listings, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(lambda subproblem, rank: is_packing(subproblem) & (rank >= 0))
@ensure(
    lambda subproblem, n, group, rank, stretch, result: agrees_up_to(
        result, subproblem.n, n, group, rank, stretch
    )
)
def packing_layers(
    subproblem: Subproblem, n: int, group: InGroup, rank: int, stretch: InStretch
) -> State:
    """On a subproblem that may leave numbers over."""
    # crosshair: specs_complete=True
    asked = Query(0, 0, 0, 0)
    if subproblem.k >= 1:
        room_needs_numbers(subproblem.n, subproblem.k, subproblem.t)
    if totals_agree(subproblem.n, subproblem.k, subproblem.t):
        return paper_layers(subproblem, n, group, rank, stretch)
    return unfold(packing_iteration, packing_layers, listed_next)


@about(recursion_of(listings, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(lambda subproblem, rank: is_nearest(subproblem) & (rank >= 0))
@ensure(
    lambda subproblem, n, group, rank, stretch, result: agrees_up_to(
        result, subproblem.n, n, group, rank, stretch
    )
)
def nearest_layers(
    subproblem: Subproblem, n: int, group: InGroup, rank: int, stretch: InStretch
) -> State:
    """On a subproblem with two sums."""
    # crosshair: specs_complete=True
    asked = Query(0, 0, 0, 0)
    sums_against_n(subproblem)
    if subproblem.larger == 0:
        return paper_layers(subproblem, n, group, rank, stretch)
    if is_closing(subproblem):
        closing_keeps_sums(subproblem, 0)
        return unfold(packing_layers, listed_next)
    return unfold(nearest_iteration, nearest_layers, listed_next)


@about(composed(listings, dealt_plan))
@require(lambda n, k, top, rank, size: (n == k * size) & (size >= 1) & (k >= 1) & (top == n))
@require(lambda rank: rank >= 0)
@ensure(lambda group, rank, result: all_agree(result, group, rank))
def dealt_layers(
    n: int, k: int, top: int, group: InGroup, rank: int, stretch: InStretch, size: int
) -> Listings:
    """On the deal of 1..n, for subsets of that size."""
    # crosshair: specs_complete=True
    division_is_unique(n, k, size)
    return unfold(listed_next)


@proves(partition_tiles)
def partition_tiles_proof(
    n: int, k: int, t: int, group: InGroup, rank: int, stretch: InStretch
) -> Listings:
    return unfold(paper_layers)


@proves(same_size_tiles)
def same_size_tiles_proof(
    n: int, k: int, t: int, group: InGroup, rank: int, stretch: InStretch
) -> Listings:
    size = n // k
    return unfold(dealt_layers)


@proves(packing_tiles)
def packing_tiles_proof(
    n: int, k: int, t: int, group: InGroup, rank: int, stretch: InStretch
) -> Listings:
    return unfold(packing_layers)


@proves(balanced_tiles)
def balanced_tiles_proof(n: int, k: int, group: InGroup, rank: int, stretch: InStretch) -> Listings:
    triangle_is_exact(n)
    if is_instance(n, k, triangle(n) // k):
        return unfold(paper_layers)
    return unfold(nearest_layers, listed_next)


@proves(deal_tiles)
def deal_tiles_proof(n: int, k: int, group: InGroup, rank: int, stretch: InStretch) -> Listings:
    size = n // k
    return unfold(dealt_layers)
