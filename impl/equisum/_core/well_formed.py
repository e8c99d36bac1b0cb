"""What the look-ups and the listings need of a plan. Every plan of `plan_for` is proved to have it,
and a plan that is put together elsewhere must pass `is_plan` before it is used.

On booleans & means `and`, and CrossHair does not fork at it.
"""

from equisum._core.bands import Band, band_base, band_first
from equisum._core.index_maps import IndexMap
from equisum._core.layers import Layer


def is_band(band: Band) -> bool:
    """A band may start at the helper 0, but not end there."""
    return (band_base(band) >= 0) & (band.top >= 1) & (band.width >= 1) & (band.rows >= 1)


def is_index_map(index_map: IndexMap) -> bool:
    """The offset skips subsets forwards only, and the scale is positive."""
    return (index_map.offset >= 0) & (index_map.scale >= 1)


def is_layer(layer: Layer) -> bool:
    """A round is a single row, with a subset for each of its numbers."""
    order, band, index_map, last = layer
    is_row = (band.rows == 1) & (band_base(band) >= 1)
    is_round = is_row & (last == index_map.offset + band.width - 1)
    return is_band(band) & is_index_map(index_map) & (last >= 0) & ((order == "meander") | is_round)


def is_plan(plan: list[Layer], n: int) -> bool:
    """The layers cover 1..n without a gap, the lowest first."""
    fits, top = True, 0
    for layer in plan:
        fits = fits & is_layer(layer) & (band_first(layer.band) == top + 1)
        top = layer.band.top
    return fits & (top == n)
