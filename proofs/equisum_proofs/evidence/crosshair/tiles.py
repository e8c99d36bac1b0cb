"""The tiles of one layer against its size and members, and the invariant of the loops over them."""

from typing import Any

from icontract import ensure, require

from equisum._core.bands import count_per_row, helper_count
from equisum._core.layers import Layer, children, layer_member, layer_size
from equisum._core.lookups import member_of, size_of
from equisum._core.tiles import layer_break
from equisum._core.well_formed import is_layer
from equisum_proofs.claims.logic import implies, within
from equisum_proofs.claims.tiles import InGroup, Tiled, layer_tiled, members
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique
from equisum_proofs.evidence.crosshair.layers import parent_and_children_agree
from equisum_proofs.evidence.crosshair.lookups import MemberState
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, unfold
from equisum_proofs.trusted.crosshair.transform.scans import scan_step

MembersState: Any = result_type(scan_step(members))
SizeState: Any = result_type(scan_step(size_of))


def in_one_group(layer: Layer, j: int, i: int) -> bool:
    """The subsets j..j + i lie on one side of each break. As one formula, this forks nowhere."""
    order, band, (offset, scale), last = layer
    low, high = j * scale - offset, (j + i + 1) * scale - offset
    before, after = (high <= 0) & (j + i < last), (j > last) | (2 * low >= band.width)
    inside = (low >= 1) & (2 * high <= band.width) & (j + i < last)
    turn = offset + band.width - band.width // 2
    early, late = (offset <= j) & (j + i < turn), (turn <= j) & (j + i <= last)
    in_a_round = (j + i < offset) | early | late | (j > last)
    return implies(order == "meander", before | inside | after) & (
        (order == "meander") | in_a_round
    )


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
@require(lambda layer, j, i: is_layer(layer) & (i >= 1) & in_one_group(layer, j, i))
@ensure(lambda layer, j, i, rank, result: lists_subset(layer, j + i, rank, result))
def later_tiles(layer: Layer, j: int, i: int, rank: int) -> Tiled:
    """Moved by i steps, they list subset j + i."""
    # crosshair: specs_complete=True
    if layer.order == "meander":
        low, high = children(layer, j)
        later_low, later_high = children(layer, j + i)
        count = count_per_row(layer.band, low, high)
        assert i * layer.index_map.scale >= 1
        assert count_per_row(layer.band, later_low, later_high) == count
    return unfold()


@about(layer_break)
@require(lambda layer: is_layer(layer))
@ensure(lambda j, stop, result: implies(j < stop, j < result))
@ensure(lambda layer, j, i, result: implies((i >= 1) & (j + i < result), in_one_group(layer, j, i)))
def some_break(layer: Layer, j: int, stop: int, i: int) -> int:
    """A break lies after j. Like the next two, this spares CrossHair the paths of its subject."""
    # crosshair: specs_complete=True
    if layer.order == "meander":
        parent_and_children_agree(layer.index_map, 0, j + i)
        parent_and_children_agree(layer.index_map, 0, j)
        parent_and_children_agree(layer.index_map, layer.band.width // 2, j)
        parent_and_children_agree(layer.index_map, layer.band.width // 2, j + i + 1)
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
    i = group.i
    if i == 0:
        return unfold(own_tiles, some_break)
    if (i >= 1) & in_one_group(layer, group.j, i):
        return unfold(later_tiles, some_break)
    return unfold(own_tiles, some_break, some_size, some_member)
