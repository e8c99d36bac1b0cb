"""The stretches of one layer against its owners, and the invariant of the loops over them."""

from typing import Any

from icontract import ensure, require

from equisum._core.bands import band_base, band_first, band_owner
from equisum._core.index_maps import IndexMap, parent
from equisum._core.layers import Layer, layer_owner
from equisum._core.lookups import NOBODY
from equisum._core.stretches import Stretch, owner_along
from equisum._core.well_formed import is_index_map, is_layer
from equisum_proofs.claims.logic import implies, within
from equisum_proofs.claims.tiles import InStretch, Label, layer_label, owners
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique
from equisum_proofs.evidence.crosshair.layers import parent_and_children_agree
from equisum_proofs.evidence.crosshair.lookups import owner_step
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, unfold
from equisum_proofs.trusted.crosshair.transform.scans import scan_step

OwnersState: Any = result_type(scan_step(owners))


def ramp(index_map: IndexMap, child: int, slope: int) -> Stretch:
    """The parents of the children from this one on, upwards or downwards."""
    before = (child + index_map.offset) % index_map.scale
    lead = before if slope == 1 else index_map.scale - 1 - before
    return Stretch(0, parent(index_map, child), slope, index_map.scale, lead)


@require(lambda index_map, child, i: is_index_map(index_map) & (child >= 0) & (i >= 0))
@ensure(
    lambda index_map, child, i: (
        owner_along(ramp(index_map, child, 1), i) == parent(index_map, child + i)
    )
)
def parents_rise(index_map: IndexMap, child: int, i: int) -> None:
    """The parent changes after every `scale` children."""
    # crosshair: specs_complete=True
    owner = owner_along(ramp(index_map, child, 1), i)
    division_is_unique(child + i + index_map.offset, index_map.scale, owner)


@require(lambda index_map, child, i: is_index_map(index_map) & within(0, i, child + 1))
@ensure(
    lambda index_map, child, i: (
        owner_along(ramp(index_map, child, -1), i) == parent(index_map, child - i)
    )
)
def parents_fall(index_map: IndexMap, child: int, i: int) -> None:
    """And so it does on the way back."""
    # crosshair: specs_complete=True
    owner = owner_along(ramp(index_map, child, -1), i)
    division_is_unique(child - i + index_map.offset, index_map.scale, owner)


def says_the_owner(layer: Layer, asked: InStretch, label: Label) -> bool:
    """y is a number of the layer, and the label is its owner among the first k subsets."""
    owner = layer_owner(layer, asked.y)
    is_right = implies(owner < asked.k, label.owner == owner)
    is_nobody = implies(owner >= asked.k, label.owner == NOBODY)
    return within(band_first(layer.band), asked.y, layer.band.top + 1) & is_right & is_nobody


@about(layer_label)
@require(lambda layer: is_layer(layer))
@ensure(lambda layer, asked, result: not result.is_said or says_the_owner(layer, asked, result))
def label_is_the_owner(layer: Layer, asked: InStretch) -> Label:
    """y lies i columns after x, in the same part of some row."""
    # crosshair: specs_complete=True
    k, x, i, periods, y = asked
    band, index_map = layer.band, layer.index_map
    if (layer.order == "meander") & within(band_first(band), x, band.top + 1) & (i >= 0):
        row, column = (x - band_base(band)) // band.width, (x - band_base(band)) % band.width
        assert band.width * (row + 1) <= band.width * band.rows
        parent_and_children_agree(index_map, band_owner(band, x), min(layer.last, k))
        if (y == x + i + periods * band.width) & (periods >= 0) & (column + i < band.width):
            division_is_unique(y - band_base(band), band.width, row + periods)
            parent_and_children_agree(index_map, band_owner(band, y), min(layer.last, k))
            if column < band.width // 2:
                parents_rise(index_map, column, i)
            else:
                parents_fall(index_map, band.width - 1 - column, i)
    return unfold()


def labels_alike(state: OwnersState, asked: InStretch, top: int) -> bool:
    """The invariant after layers that cover 1..top: a label is what `owner_of` has stopped at."""
    (question, label), owner = state
    is_shown = implies(owner.owner < asked.k, label.owner == owner.owner)
    is_hidden = implies(owner.owner >= asked.k, label.owner == NOBODY)
    return (
        ((question.k == asked.k) & (question.y == asked.y) & (top >= 0))
        & ((owner.k == asked.k) & (owner.x == asked.y) & implies(owner.stopped, asked.y <= top))
        & implies(label.is_said, owner.stopped & (asked.y >= 1) & is_shown & is_hidden)
    )


@about(scan_step(owners))
@require(
    lambda state, layer, stretch: (
        is_layer(layer) & labels_alike(state, stretch, band_first(layer.band) - 1)
    )
)
@ensure(lambda layer, stretch, result: labels_alike(result, stretch, layer.band.top))
def owners_step(state: OwnersState, layer: Layer, stretch: InStretch) -> OwnersState:
    """A layer that starts where the others end keeps the invariant."""
    # crosshair: specs_complete=True
    return unfold(label_is_the_owner, owner_step)
