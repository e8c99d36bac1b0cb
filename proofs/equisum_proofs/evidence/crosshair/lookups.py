"""The invariant of the four look-up loops, beside the listing of a subset."""

from typing import Any

from icontract import ensure, require

from equisum._core.bands import band_base, band_first
from equisum._core.layers import Layer, layer_member, layer_owner, layer_size
from equisum._core.lookups import NOBODY, member_of, owner_of
from equisum._core.well_formed import is_layer
from equisum_proofs.claims.listing import Summary, summarize_subset
from equisum_proofs.claims.logic import implies, one_if, within
from equisum_proofs.claims.look_ups import Query, answers
from equisum_proofs.evidence.crosshair.bands import lies_within
from equisum_proofs.evidence.crosshair.layers import doubled_share, listed_layer, places_for
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, unfold
from equisum_proofs.trusted.crosshair.transform.scans import scan_step

State: Any = result_type(scan_step(answers))
ListedState: Any = result_type(scan_step(summarize_subset))
OwnerState: Any = result_type(scan_step(owner_of))
MemberState: Any = result_type(scan_step(member_of))


def is_sound(state: State, top: int, asked: Query, last: int) -> bool:
    """The loops have read layers that cover 1..top, and serve no subset past `last`."""
    listing, owner, size, total, member = state
    k, j, x, rank = asked
    listed, inside = listing.summary, within(1, x, top + 1)
    return (
        ((top >= 0) & (rank >= 0) & (listing.j == j) & (listing.x == x))
        & lies_within(listed, 0, top + 1, x)
        & one_if(listed.copies, inside & (owner.owner == j))
        & ((owner.k == k) & (owner.x == x) & implies(x >= 1, owner.stopped == inside))
        & (owner.stopped | (owner.owner == NOBODY))
        & implies(inside, within(0, owner.owner, last + 1))
        & ((size.j == j) & (size.size == listed.size))
        & ((total.j == j) & (total.total == listed.total))
        & ((member.j == j) & (member.stopped == (rank < listed.size)))
        & (member.stopped | (member.rank == rank - listed.size))
        & implies((listed.copies == 1) & (listed.below == rank), member.member == x)
    )


def doubled_sum(state: State) -> int:
    """Twice the sum of what is listed so far."""
    return 2 * state.listed.summary.total


@about(scan_step(owner_of))
@require(lambda layer: is_layer(layer))
@ensure(lambda scan, result: (result.k == scan.k) & (result.x == scan.x))
@ensure(lambda scan, layer, result: result.stopped == scan.stopped | (scan.x <= layer.band.top))
@ensure(lambda scan, result: implies(result.stopped == scan.stopped, result.owner == scan.owner))
@ensure(
    lambda scan, layer, result: (
        (result.stopped == scan.stopped) | (result.owner == layer_owner(layer, scan.x))
    )
)
def owner_step(scan: OwnerState, layer: Layer) -> OwnerState:
    """`owner_of` stops at the first layer that reaches x, and asks it."""
    # crosshair: specs_complete=True
    return unfold()


def added(state: State, listed: ListedState) -> Summary:
    """What the listing has gained since that state."""
    new, old = listed.summary, state.listed.summary
    return Summary(0, new.size - old.size, new.copies - old.copies, new.below - old.below)


def lists_by_rank(layer: Layer, j: int, part: Summary, x: int) -> bool:
    """The summary is that of the layer, whose member of x's rank is x."""
    if part.size != layer_size(layer, j):
        return False
    return part.copies == 0 or (part.size >= 1 and layer_member(layer, j, part.below) == x)


def finds_x(scan: MemberState, after: MemberState, part: Summary, x: int) -> bool:
    """`member_of` passes over whole layers, and stops at the one that holds its rank."""
    stops_at_x = (after.stopped != scan.stopped) & (part.copies != 0) & (part.below == scan.rank)
    return (
        ((after.j == scan.j) & (after.stopped == scan.stopped | (scan.rank < part.size)))
        & (after.stopped | (after.rank == scan.rank - part.size))
        & implies(scan.stopped, after.member == scan.member)
        & implies(stops_at_x, after.member == x)
    )


@about(scan_step(member_of))
@require(
    lambda scan, layer, state, listed: lists_by_rank(layer, scan.j, added(state, listed), listed.x)
)
@require(lambda scan, layer: is_layer(layer) & (scan.stopped | (scan.rank >= 0)))
@ensure(lambda scan, state, listed, result: finds_x(scan, result, added(state, listed), listed.x))
def member_step(scan: MemberState, layer: Layer, state: State, listed: ListedState) -> MemberState:
    """The ghosts are the state of all loops before the layer, and the listing's after it."""
    # crosshair: specs_complete=True
    return unfold()


@about(scan_step(answers))
@require(lambda state, layer, asked, last: is_sound(state, band_first(layer.band) - 1, asked, last))
@require(lambda layer, last: is_layer(layer) & (layer.last <= last))
@ensure(lambda layer, asked, last, result: is_sound(result, layer.band.top, asked, last))
@ensure(
    lambda state, layer, asked, result: (
        doubled_sum(result) == doubled_sum(state) + doubled_share(layer, asked.j)
    )
)
@ensure(
    lambda state, layer, asked, result: implies(
        band_base(layer.band) >= 1,
        result.size.size == state.size.size + places_for(layer, asked.j),
    )
)
def next_layer(state: State, layer: Layer, asked: Query, last: int) -> State:
    """A layer that starts where the others end keeps the invariant."""
    # crosshair: specs_complete=True
    return unfold(listed_layer, owner_step, member_step)
