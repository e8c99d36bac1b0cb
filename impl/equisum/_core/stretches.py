"""Stretches: consecutive numbers of a layer along which the owner rises, stays or falls.

The owners of a layer repeat with a period, so the stretches of one period give all its labels.
"""

from typing import NamedTuple

from equisum._core.bands import band_base, band_first, band_owner
from equisum._core.index_maps import first_child
from equisum._core.layers import Layer, layer_owner
from equisum._core.lookups import NOBODY


class Stretch(NamedTuple):
    """From x on and below `stop`, the i-th number has the owner `owner_along(stretch, i)`.

    That changes by `slope` after every `hold` numbers, of which `lead` lie before x.
    """

    stop: int
    owner: int
    slope: int
    hold: int
    lead: int


def owner_along(stretch: Stretch, i: int) -> int:
    """The owner of the i-th number of a stretch, counted from 0."""
    return stretch.owner + stretch.slope * ((stretch.lead + i) // stretch.hold)


def layer_ends(layer: Layer) -> tuple[int, int]:
    """The layer's numbers are range(*layer_ends(layer))."""
    return band_first(layer.band), layer.band.top + 1


def label_stride(layer: Layer) -> int:
    """How far apart the numbers of a stretch lie. An interleaved round takes turns between two."""
    is_in_order = (layer.order == "straight") | (layer.order == "reversed")
    return 1 if is_in_order | (layer.order == "rotated") | (layer.order == "meander") else 2


def label_period(layer: Layer) -> int:
    """Two numbers of the layer that lie this far apart have one owner."""
    return layer.band.width


def stretch_at(layer: Layer, k: int, x: int) -> Stretch:
    """The stretch from x on, with NOBODY in the place of all but the first k subsets."""
    if layer.order == "meander":
        return band_stretch(layer, k, x)
    owner, middle = layer_owner(layer, x), band_base(layer.band) + layer.band.width // 2
    if layer.last >= k:
        return Stretch(x + 1, owner if owner < k else NOBODY, 0, 1, 0)
    rises = (layer.order == "straight") | (layer.order == "rotated")
    return Stretch(middle if x < middle else layer.band.top + 1, owner, 1 if rises else -1, 1, 0)


def band_stretch(layer: Layer, k: int, x: int) -> Stretch:
    """Along a row the owners rise, stay at the last subset, and fall."""
    _, band, index_map, last = layer
    column = (x - band_base(band)) % band.width
    row_start, flat = x - column, first_child(index_map, min(last, k))
    if flat <= column < band.width - flat:
        return Stretch(row_start + band.width - flat, last if last < k else NOBODY, 0, 1, 0)
    place = band_owner(band, x) + index_map.offset
    owner, before = place // index_map.scale, place % index_map.scale
    if column < band.width // 2:
        return Stretch(row_start + min(flat, band.width // 2), owner, 1, index_map.scale, before)
    after = index_map.scale - 1 - before
    return Stretch(row_start + band.width, owner, -1, index_map.scale, after)
