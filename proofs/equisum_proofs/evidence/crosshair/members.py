"""A member lies in its layer, which gives it to its subset. Members of a higher rank are larger."""

from typing import Any

from icontract import ensure, require

from equisum._core.bands import (
    Band,
    band_base,
    band_first,
    band_member,
    band_owner,
    band_size,
    count_per_row,
    helper_count,
)
from equisum._core.layers import Layer, children, layer_member, layer_owner, layer_size
from equisum._core.lookups import member_of
from equisum._core.plans import plan_of
from equisum._core.subproblems import Subproblem
from equisum._core.well_formed import is_layer
from equisum_proofs.claims.logic import fails, implies, within
from equisum_proofs.claims.look_ups import LookUps, Query, look_ups
from equisum_proofs.claims.partition import members_theorem
from equisum_proofs.claims.variants import balanced_members, dealt_members, packing_members
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique, triangle_is_exact
from equisum_proofs.evidence.crosshair.bands import is_row, rows_ascend
from equisum_proofs.evidence.crosshair.layers import parent_and_children_agree
from equisum_proofs.evidence.crosshair.lookups import MemberState, owner_step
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
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import recursion_of
from equisum_proofs.trusted.crosshair.transform.scans import scan_step
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import is_instance, totals_agree, triangle

State: Any = result_type(scan_step(look_ups))


@about(band_member)
@require(lambda band, low, high, rank: within(0, rank, band_size(band, low, high)))
@require(lambda band, low, high: is_row(band, low, high, 0))
@ensure(lambda band, result: within(band_first(band), result, band.top + 1))
@ensure(lambda band, low, high, result: within(low, band_owner(band, result), high))
@ensure(
    lambda band, low, high, rank, is_compared, result: (
        not is_compared or result == band_member(band, low, high, rank)
    )
)
def band_owns_member(band: Band, low: int, high: int, rank: int, is_compared: bool) -> int:
    """The member lies in one of the band's rows, and in one of the children's columns."""
    # crosshair: specs_complete=True
    row = (rank + helper_count(band, low, high)) // count_per_row(band, low, high)
    assert within(0, row, band.rows)
    rows_ascend(band, row + 1, band.rows)
    rows_ascend(band, min(row, 1), row)
    result = unfold()
    division_is_unique(result - band_base(band), band.width, row)
    return result


@about(layer_member)
@require(lambda layer, j, rank: is_layer(layer) and within(0, rank, layer_size(layer, j)))
@ensure(lambda layer, result: within(band_first(layer.band), result, layer.band.top + 1))
@ensure(lambda layer, j, x, result: implies(result == x, layer_owner(layer, x) == j))
@ensure(
    lambda layer, j, rank, is_compared, result: (
        not is_compared or result == layer_member(layer, j, rank)
    )
)
def layer_owns_member(layer: Layer, j: int, rank: int, x: int, is_compared: bool) -> int:
    """A child in j's interval joins subset j."""
    # crosshair: specs_complete=True
    if layer.order == "meander":
        parent_and_children_agree(layer.index_map, band_owner(layer.band, x), j)
    return unfold(band_owns_member)


@require(lambda layer: is_layer(layer))
@ensure(
    lambda layer, j: within(0, layer_size(layer, j), layer.band.top + 2 - band_first(layer.band))
)
def size_fits_the_layer(layer: Layer, j: int) -> None:
    """A subset takes no more numbers than the layer has."""
    # crosshair: specs_complete=True


@require(lambda band, low, high: is_row(band, low, high, 0))
@require(lambda band, low, high, a, b: (a >= 0) & within(a + 1, b, band_size(band, low, high)))
@ensure(
    lambda band, low, high, a, b: band_member(band, low, high, a) < band_member(band, low, high, b)
)
def band_ascends(band: Band, low: int, high: int, a: int, b: int) -> None:
    """The two members lie in one row, or the second in a higher one."""
    # crosshair: specs_complete=True
    count, skipped = count_per_row(band, low, high), helper_count(band, low, high)
    row, other_row = (a + skipped) // count, (b + skipped) // count
    assert 0 <= row <= other_row
    if row < other_row:
        rows_ascend(band, row + 1, other_row)


@require(
    lambda layer, j, a, b: is_layer(layer) and (a >= 0) & within(a + 1, b, layer_size(layer, j))
)
@ensure(lambda layer, j, a, b: layer_member(layer, j, a) < layer_member(layer, j, b))
def layer_ascends(layer: Layer, j: int, a: int, b: int) -> None:
    """Only a band gives a subset two numbers."""
    # crosshair: specs_complete=True
    low, high = children(layer, j)
    band_ascends(layer.band, low, high, a, b)


def takes_its_member(scan: MemberState, after: MemberState, layer: Layer, x: int) -> bool:
    """`member_of` counts the layer off, or stops at a member that the layer gives to subset j."""
    size = layer_size(layer, scan.j)
    is_within = within(band_first(layer.band), after.member, layer.band.top + 1)
    is_owned = implies(after.member == x, layer_owner(layer, x) == scan.j)
    return (
        ((after.j == scan.j) & (after.stopped == scan.stopped | (scan.rank < size)))
        & (after.stopped | (after.rank == scan.rank - size))
        & implies(scan.stopped, after.member == scan.member)
        & implies(after.stopped != scan.stopped, is_within & is_owned)
    )


@about(scan_step(member_of))
@require(lambda scan, layer: is_layer(layer) & (scan.stopped | (scan.rank >= 0)))
@require(
    lambda scan, layer, is_compared: (
        not is_compared or fails(scan.stopped) & (scan.rank < layer_size(layer, scan.j))
    )
)
@ensure(lambda scan, layer, x, result: takes_its_member(scan, result, layer, x))
@ensure(
    lambda scan, layer, is_compared, result: (
        not is_compared or result.member == layer_member(layer, scan.j, scan.rank)
    )
)
def owned_member_step(scan: MemberState, layer: Layer, x: int, is_compared: bool) -> MemberState:
    """The look-ups take this step twice, and would otherwise square its paths."""
    # crosshair: specs_complete=True
    return unfold(layer_owns_member)


def has_passed(scan: MemberState, rank: int, size: int, top: int) -> bool:
    """`member_of` has found its member within 1..top, or has counted off all that lie there."""
    return (
        ((rank >= 0) & (scan.stopped == (rank < size)))
        & (scan.stopped | (scan.rank == rank - size))
        & implies(scan.stopped, within(1, scan.member, top + 1))
    )


def owns_its_members(state: State, top: int, asked: Query, other_rank: int) -> bool:
    """The invariant, after layers that cover 1..top."""
    owner, size, total, member, other = state
    k, j, x, rank = asked
    is_owned = implies(member.member == x, owner.stopped & (owner.owner == j))
    return (
        ((owner.k == k) & (owner.x == x) & (size.j == j) & (total.j == j))
        & ((member.j == j) & (other.j == j))
        & (implies(owner.stopped, x <= top) & within(0, size.size, top + 1))
        & implies(size.size == 0, total.total == 0)
        & has_passed(member, rank, size.size, top)
        & has_passed(other, other_rank, size.size, top)
        & implies(member.stopped, is_owned)
        & implies(other.stopped & (rank < other_rank), member.member < other.member)
    )


@about(scan_step(look_ups))
@require(
    lambda state, layer, asked, other_rank: (
        is_layer(layer) & owns_its_members(state, band_first(layer.band) - 1, asked, other_rank)
    )
)
@ensure(
    lambda layer, asked, other_rank, result: owns_its_members(
        result, layer.band.top, asked, other_rank
    )
)
def looked_up_next(state: State, layer: Layer, asked: Query, other_rank: int) -> State:
    """A layer that starts where the others end keeps the invariant."""
    # crosshair: specs_complete=True
    x, a, b = asked.x, state.member.rank, state.other_member.rank
    size_fits_the_layer(layer, asked.j)
    are_ahead = fails(state.member.stopped) & (asked.rank < other_rank)
    if are_ahead and b < layer_size(layer, asked.j):
        layer_ascends(layer, asked.j, a, b)
        is_compared = True
        return unfold(owner_step, owned_member_step)
    is_compared = False
    return unfold(owner_step, owned_member_step)


@about(recursion_of(look_ups, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(
    lambda subproblem: is_done(subproblem) or is_instance(subproblem.n, subproblem.k, subproblem.t)
)
@require(
    lambda subproblem, asked, other_rank: (
        has_one_sum(subproblem) & (asked.rank >= 0) & (other_rank >= 0)
    )
)
@ensure(
    lambda subproblem, asked, other_rank, result: owns_its_members(
        result, subproblem.n, asked, other_rank
    )
)
def on_an_instance(subproblem: Subproblem, asked: Query, other_rank: int) -> State:
    """The loop of `plan_of`, as in `paper_loop`."""
    # crosshair: specs_complete=True
    return unfold(paper_iteration, on_an_instance, looked_up_next)


@about(recursion_of(look_ups, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(
    lambda subproblem, asked, other_rank: (
        is_packing(subproblem) & (asked.rank >= 0) & (other_rank >= 0)
    )
)
@ensure(
    lambda subproblem, asked, other_rank, result: owns_its_members(
        result, subproblem.n, asked, other_rank
    )
)
def on_a_packing(subproblem: Subproblem, asked: Query, other_rank: int) -> State:
    """As in `packing_loop`."""
    # crosshair: specs_complete=True
    if subproblem.k >= 1:
        room_needs_numbers(subproblem.n, subproblem.k, subproblem.t)
    if totals_agree(subproblem.n, subproblem.k, subproblem.t):
        return on_an_instance(subproblem, asked, other_rank)
    return unfold(packing_iteration, on_a_packing, looked_up_next)


@about(recursion_of(look_ups, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(
    lambda subproblem, asked, other_rank: (
        is_nearest(subproblem) & (asked.rank >= 0) & (other_rank >= 0)
    )
)
@ensure(
    lambda subproblem, asked, other_rank, result: owns_its_members(
        result, subproblem.n, asked, other_rank
    )
)
def on_a_nearest_split(subproblem: Subproblem, asked: Query, other_rank: int) -> State:
    """As in `nearest_loop`."""
    # crosshair: specs_complete=True
    sums_against_n(subproblem)
    if subproblem.larger == 0:
        return on_an_instance(subproblem, asked, other_rank)
    if is_closing(subproblem):
        closing_keeps_sums(subproblem, asked.j)
        return unfold(on_a_packing, looked_up_next)
    return unfold(nearest_iteration, on_a_nearest_split, looked_up_next)


@proves(members_theorem)
def members_proof(n: int, k: int, t: int, j: int, x: int, rank: int, other_rank: int) -> LookUps:
    return unfold(on_an_instance)


@proves(packing_members)
def packing_proof(n: int, k: int, t: int, j: int, x: int, rank: int, other_rank: int) -> LookUps:
    return unfold(on_a_packing)


@proves(dealt_members)
def dealt_proof(n: int, k: int, j: int, x: int, rank: int, other_rank: int) -> LookUps:
    asked = Query(k, j, x, rank)
    return unfold(looked_up_next)


@proves(balanced_members)
def balanced_proof(n: int, k: int, j: int, x: int, rank: int, other_rank: int) -> LookUps:
    asked = Query(k, j, x, rank)
    triangle_is_exact(n)
    if is_instance(n, k, triangle(n) // k):
        return unfold(on_an_instance)
    return unfold(on_a_nearest_split, looked_up_next)
