"""A member lies in its layer, and the layer gives it to the subset that it is a member of."""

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
from equisum._core.layers import Layer, layer_member, layer_owner, layer_size
from equisum._core.plans import plan_of
from equisum._core.subproblems import Subproblem
from equisum._core.well_formed import is_layer
from equisum_proofs.claims.logic import implies, within
from equisum_proofs.claims.look_ups import LookUps, Query, look_ups
from equisum_proofs.claims.partition import members_theorem
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique
from equisum_proofs.evidence.crosshair.bands import is_row, rows_ascend
from equisum_proofs.evidence.crosshair.layers import parent_and_children_agree
from equisum_proofs.evidence.crosshair.lookups import owner_step
from equisum_proofs.evidence.crosshair.partition import is_done, paper_iteration
from equisum_proofs.evidence.crosshair.phases import has_one_sum
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import recursion_of
from equisum_proofs.trusted.crosshair.transform.scans import scan_step
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import is_instance

State: Any = result_type(scan_step(look_ups))


@about(band_member)
@require(lambda band, low, high, rank: within(0, rank, band_size(band, low, high)))
@require(lambda band, low, high: is_row(band, low, high, 0))
@ensure(lambda band, result: within(band_first(band), result, band.top + 1))
@ensure(lambda band, low, high, result: within(low, band_owner(band, result), high))
def band_owns_member(band: Band, low: int, high: int, rank: int) -> int:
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
def layer_owns_member(layer: Layer, j: int, rank: int, x: int) -> int:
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


def owns_its_members(state: State, top: int, asked: Query) -> bool:
    """The invariant, after layers that cover 1..top."""
    owner, size, total, member = state
    k, j, x, rank = asked
    is_owned = implies(member.member == x, owner.stopped & (owner.owner == j))
    return (
        ((owner.k == k) & (owner.x == x) & (size.j == j) & (total.j == j) & (member.j == j))
        & (implies(owner.stopped, x <= top) & within(0, size.size, top + 1) & (rank >= 0))
        & implies(size.size == 0, total.total == 0)
        & (member.stopped == (rank < size.size))
        & (member.stopped | (member.rank == rank - size.size))
        & implies(member.stopped, within(1, member.member, top + 1) & is_owned)
    )


@about(scan_step(look_ups))
@require(
    lambda state, layer, asked: (
        is_layer(layer) & owns_its_members(state, band_first(layer.band) - 1, asked)
    )
)
@ensure(lambda layer, asked, result: owns_its_members(result, layer.band.top, asked))
def looked_up_next(state: State, layer: Layer, asked: Query) -> State:
    """A layer that starts where the others end keeps the invariant."""
    # crosshair: specs_complete=True
    x = asked.x
    size_fits_the_layer(layer, asked.j)
    return unfold(owner_step, layer_owns_member)


@about(recursion_of(look_ups, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(
    lambda subproblem: is_done(subproblem) or is_instance(subproblem.n, subproblem.k, subproblem.t)
)
@require(lambda subproblem, asked: has_one_sum(subproblem) & (asked.rank >= 0))
@ensure(lambda subproblem, asked, result: owns_its_members(result, subproblem.n, asked))
def looked_up_loop(subproblem: Subproblem, asked: Query) -> State:
    """On an instance of the paper."""
    # crosshair: specs_complete=True
    return unfold(paper_iteration, looked_up_loop, looked_up_next)


@proves(members_theorem)
def members_proof(n: int, k: int, t: int, j: int, x: int, rank: int) -> LookUps:
    return unfold(looked_up_loop)
