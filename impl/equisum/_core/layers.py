"""Layers: a band or a round, with its children numbered as the final subsets."""

from typing import NamedTuple

from equisum._core.bands import Band, band_base, band_member, band_owner, band_size, band_sum
from equisum._core.index_maps import IndexMap, first_child, parent
from equisum._core.rounds import Order, round_offset, round_owner


class Layer(NamedTuple):
    """Subset `last` also takes every child that the index map would carry past it."""

    order: Order
    band: Band
    index_map: IndexMap
    last: int


def round_layer(order: Order, top: int, count: int, first: int) -> Layer:
    """The `count` numbers up to `top`, one to each subset from `first` on."""
    return Layer(order, Band(top, count, 1), IndexMap(first, 1), first + count - 1)


def whole_layer(top: int, count: int, j: int) -> Layer:
    """The `count` numbers up to `top`, all to subset j."""
    return Layer("meander", Band(top, count, 1), IndexMap(j, 1), j)


def children(layer: Layer, j: int) -> tuple[int, int]:
    """The children low ≤ i < high of a band that join subset j."""
    low = first_child(layer.index_map, j)
    if j < layer.last:
        return low, first_child(layer.index_map, j + 1)
    return low, low + layer.band.width if j == layer.last else low


def layer_owner(layer: Layer, x: int) -> int:
    """The subset that takes x, a number of this layer."""
    if layer.order == "meander":
        return min(parent(layer.index_map, band_owner(layer.band, x)), layer.last)
    offset = x - band_base(layer.band)
    return layer.index_map.offset + round_owner(layer.order, layer.band.width, offset)


def layer_size(layer: Layer, j: int) -> int:
    """How many numbers subset j takes."""
    if layer.order == "meander":
        low, high = children(layer, j)
        return band_size(layer.band, low, high)
    return 1 if layer.index_map.offset <= j <= layer.last else 0


def layer_member(layer: Layer, j: int, rank: int) -> int:
    """The rank-th smallest number that subset j takes, counted from 0."""
    if layer.order == "meander":
        low, high = children(layer, j)
        return band_member(layer.band, low, high, rank)
    offset = round_offset(layer.order, layer.band.width, j - layer.index_map.offset)
    return band_base(layer.band) + offset


def layer_sum(layer: Layer, j: int) -> int:
    """The sum of the numbers that subset j takes."""
    if layer.order == "meander":
        low, high = children(layer, j)
        return band_sum(layer.band, low, high)
    return layer_member(layer, j, 0) if layer_size(layer, j) == 1 else 0
