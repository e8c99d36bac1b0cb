"""What a layer lists for a subset, against its owner, size, sum and member by rank."""

from icontract import ensure, require

from equisum._core.bands import band_base, band_first, band_owner, count_per_row
from equisum._core.index_maps import IndexMap, first_child, parent
from equisum._core.layers import Layer, children, layer_member, layer_owner, layer_size, layer_sum
from equisum._core.well_formed import is_index_map, is_layer
from equisum_proofs.claims.listing import Summary, summarize_layer
from equisum_proofs.claims.logic import implies, one_if, within
from equisum_proofs.evidence.crosshair.bands import lies_within, listed_band
from equisum_proofs.trusted.crosshair.transform.lemmas import about, unfold


def places(layer: Layer, x: int) -> bool:
    """x is one of the layer's numbers."""
    return within(band_first(layer.band), x, layer.band.top + 1)


def doubled_share(layer: Layer, j: int) -> int:
    """Twice the sum of what the layer gives to subset j, which needs no division."""
    if layer.order != "meander":
        return 2 * layer_sum(layer, j)
    low, high = children(layer, j)
    band = layer.band
    return count_per_row(band, low, high) * band.rows * (band_base(band) + band.top)


def places_for(layer: Layer, j: int) -> int:
    """How many places the layer has for subset j. The helper 0 may hold one."""
    if layer.order != "meander":
        return layer_size(layer, j)
    low, high = children(layer, j)
    return count_per_row(layer.band, low, high) * layer.band.rows


@require(lambda index_map, i: is_index_map(index_map) & (i >= 0))
@ensure(lambda index_map, i: parent(index_map, i) >= 0)
@ensure(lambda index_map, i, j: (parent(index_map, i) >= j) == (i >= first_child(index_map, j)))
@ensure(lambda index_map, i, j: (parent(index_map, i) > j) == (i >= first_child(index_map, j + 1)))
def parent_and_children_agree(index_map: IndexMap, i: int, j: int) -> None:
    """Child i joins subset j exactly when it lies in j's interval."""
    # crosshair: specs_complete=True


@about(summarize_layer)
@require(lambda layer: is_layer(layer))
@ensure(lambda layer, j, x, result: result.copies == 0 or layer_member(layer, j, result.below) == x)
@ensure(lambda layer, j, result: 2 * result.total == doubled_share(layer, j))
@ensure(lambda layer, j, result: result.total == layer_sum(layer, j))
@ensure(lambda layer, j, result: result.size == layer_size(layer, j))
@ensure(
    lambda layer, x: implies(places(layer, x), within(0, layer_owner(layer, x), layer.last + 1))
)
@ensure(
    lambda layer, j, x, result: one_if(
        result.copies, places(layer, x) & (layer_owner(layer, x) == j)
    )
)
@ensure(lambda layer, x, result: lies_within(result, band_base(layer.band), layer.band.top + 1, x))
def listed_layer(layer: Layer, j: int, x: int) -> Summary:
    """What the layer lists for subset j."""
    # crosshair: specs_complete=True
    if layer.order == "meander":
        parent_and_children_agree(layer.index_map, band_owner(layer.band, x), j)
    return unfold(listed_band)
