"""The tiles of one layer against its size and members, and the invariant of the loops over them."""

from typing import Any

from icontract import ensure, require

from equisum._core.bands import count_per_row, helper_count
from equisum._core.layers import Layer, children, layer_member, layer_size
from equisum._core.lookups import member_of, size_of
from equisum._core.tiles import layer_break
from equisum._core.well_formed import is_layer
from equisum_proofs.claims.proofs.arithmetic import division_is_unique
from equisum_proofs.claims.proofs.layers import parent_and_children_agree
from equisum_proofs.claims.proofs.lookups import MemberState
from equisum_proofs.claims.statements.logic import implies, within
from equisum_proofs.claims.statements.tiles import InGroup, Tiled, layer_tiled, members
from equisum_proofs.trusted.transform.generation import result_type
from equisum_proofs.trusted.transform.lemmas import about, unfold
from equisum_proofs.trusted.transform.scans import scan_step

MembersState: Any = result_type(scan_step(members))
SizeState: Any = result_type(scan_step(size_of))


def moves_evenly(layer: Layer, j: int, i: int) -> bool:
    """Subset j + i takes as many columns as j does, i·scale further in, and neither has the helper.
    Or else both take none."""
    (low, high), (later_low, later_high) = children(layer, j), children(layer, j + i)
    count = count_per_row(layer.band, low, high)
    moved = (low >= 1) & (later_low == low + i * layer.index_map.scale) & (later_low >= low)
    inside = (count == 2 * layer.index_map.scale) & moved
    return (count_per_row(layer.band, later_low, later_high) == count) & ((count == 0) | inside)


@require(lambda layer, j, i, stop: j + i < layer_break(layer, j, stop))
@require(lambda layer, i: is_layer(layer) & (layer.order == "meander") & (i >= 1))
@ensure(lambda layer, j, i: moves_evenly(layer, j, i))
def group_moves_evenly(layer: Layer, j: int, i: int, stop: int) -> None:
    """Between two breaks, all children lie outside the band, or all inside its outer half."""
    # crosshair: specs_complete=True
    parent_and_children_agree(layer.index_map, 0, j)
    parent_and_children_agree(layer.index_map, 0, j + i)
    parent_and_children_agree(layer.index_map, layer.band.width // 2, j)
    parent_and_children_agree(layer.index_map, layer.band.width // 2, j + i + 1)
    assert i * layer.index_map.scale >= 1


def lists_subset(layer: Layer, j: int, rank: int, found: Tiled) -> bool:
    """The size and the member are those of subset j in this layer."""
    if (found.size != layer_size(layer, j)) | (found.size < 0):
        return False
    return not within(0, rank, found.size) or found.member == layer_member(layer, j, rank)


@about(layer_tiled)
@require(lambda layer: is_layer(layer))
@ensure(lambda layer, j, i, rank, result: i != 0 or lists_subset(layer, j, rank, result))
def own_tiles(layer: Layer, j: int, i: int, rank: int) -> Tiled:
    """The tiles at j list subset j."""
    # crosshair: specs_complete=True
    if (layer.order == "meander") & (i == 0):
        low, high = children(layer, j)
        count = count_per_row(layer.band, low, high)
        if (count >= 1) & (rank >= 0) and helper_count(layer.band, low, high) == 1:
            if rank + 1 < count:
                division_is_unique(rank + 1, count, 0)
                division_is_unique(rank, count - 1, 0)
            else:
                division_is_unique(rank + 1, count, (rank + 1 - count) // count + 1)
    return unfold()


@about(layer_tiled)
@require(lambda layer, j, i, stop: j + i < layer_break(layer, j, stop))
@require(lambda layer, i: is_layer(layer) & (i >= 1))
@ensure(lambda layer, j, i, rank, result: lists_subset(layer, j + i, rank, result))
def later_tiles(layer: Layer, j: int, i: int, rank: int, stop: int) -> Tiled:
    """Moved by i steps, they list subset j + i."""
    # crosshair: specs_complete=True
    if layer.order == "meander":
        group_moves_evenly(layer, j, i, stop)
    return unfold()


@about(layer_break)
@require(lambda layer: is_layer(layer))
@ensure(lambda j, stop, result: implies(j < stop, j < result))
def some_break(layer: Layer, j: int, stop: int) -> int:
    """A break lies after j. Like the next two, this spares CrossHair the paths of its subject."""
    # crosshair: specs_complete=True
    return unfold()


@about(scan_step(size_of))
@ensure(lambda scan, result: result.j == scan.j)
def some_size(scan: SizeState, layer: Layer) -> SizeState:
    """All that matters of a size past the break."""
    # crosshair: specs_complete=True
    return unfold()


@about(scan_step(member_of))
@require(lambda scan, layer: is_layer(layer) & (scan.stopped | (scan.rank >= 0)))
@ensure(lambda scan, result: (result.j == scan.j) & (result.stopped | (result.rank >= 0)))
def some_member(scan: MemberState, layer: Layer) -> MemberState:
    """And of a member."""
    # crosshair: specs_complete=True
    return unfold()


def lists_alike(state: MembersState, asked: InGroup, rank: int) -> bool:
    """The invariant: up to the earliest break so far, the tiles and the look-ups keep in step."""
    until, listed, size, member = state
    j, i, stop = asked
    in_step = (
        (listed.size == size.size)
        & (member.stopped == (rank < size.size))
        & (member.stopped | (member.rank == rank - size.size))
        & implies(member.stopped, listed.member == member.member)
    )
    return (
        ((until.j == j) & (listed.j == j) & (listed.i == i) & (listed.rank == rank))
        & ((size.j == j + i) & (member.j == j + i))
        & (member.stopped | (member.rank >= 0))
        & implies(j < stop, j < until.stop)
        & (until.stop <= stop)
        & implies(within(j, j + i, until.stop), in_step)
    )


@about(scan_step(members))
@require(lambda state, layer, group, rank: lists_alike(state, group, rank) & is_layer(layer))
@ensure(lambda group, rank, result: lists_alike(result, group, rank))
def members_step(state: MembersState, layer: Layer, group: InGroup, rank: int) -> MembersState:
    """A layer keeps the invariant."""
    # crosshair: specs_complete=True
    stop = state.until.stop
    if group.i == 0:
        return unfold(own_tiles, some_break)
    if group.i < 0:
        return unfold(own_tiles, some_break, some_size, some_member)
    if group.j + group.i < layer_break(layer, group.j, stop):
        return unfold(later_tiles)
    return unfold(own_tiles, some_size, some_member)
