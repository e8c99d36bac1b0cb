"""Fills a window of owners with NumPy: ramps for one row of a band, then copies of that row."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from equisum._core.bands import band_base, band_first, band_owner
from equisum._core.index_maps import IndexMap, first_child, parent
from equisum._core.layers import Layer, layer_owner
from equisum._core.lookups import NOBODY
from equisum._inputs import brief
from equisum._memory import must_fit

Labels = NDArray[np.signedinteger[Any]]

# Small enough for a template to stay in the processor's cache.
CHUNK = 1 << 16


def empty_window(k: int, width: int) -> Labels:
    """Room for labels, in the smallest signed dtype that holds k − 1."""
    if k > np.iinfo(np.int64).max:
        raise ValueError(f"labels for {brief(k)} subsets do not fit in int64; use owner(x)")
    dtype = np.min_scalar_type(-k)
    must_fit(width, dtype.itemsize, "ask for a window, labels(start, stop), or owner(x)")
    return np.empty(width, dtype)


def fill(out: Labels, plan: list[Layer], k: int, start: int, chunk: int = CHUNK) -> None:
    """Write the owner of start + i to out[i], wherever the plan covers that number."""
    for layer in plan:
        low, high = max(band_first(layer.band), start), min(layer.band.top + 1, start + len(out))
        if low >= high:
            continue
        part = out[low - start : high - start]
        if layer.order == "meander":
            _fill_band(part, layer, layer.last if layer.last < k else NOBODY, low, chunk)
        else:
            _fill_round(part, layer, low, chunk)


def _fill_round(out: Labels, layer: Layer, x: int, chunk: int) -> None:
    """In each half of a round, the owners of every second number are evenly spaced."""
    half = max(band_base(layer.band) + layer.band.width // 2 - x, 0)
    for part, first in ((out[:half], x), (out[half:], x + half)):
        for at in range(0, len(part), chunk):
            for skip in range(min(len(part) - at, 2)):
                alternate = part[at + skip : at + chunk : 2]
                owner = layer_owner(layer, first + at + skip)
                step = (
                    layer_owner(layer, first + at + skip + 2) - owner if alternate[1:].size else 0
                )
                alternate[:] = owner + step * np.arange(len(alternate), dtype=np.int64)


def _fill_band(out: Labels, layer: Layer, innermost: int, x: int, chunk: int) -> None:
    """Along a row the owners rise, stay at the last subset, and fall."""
    band, width = layer.band, layer.band.width
    flat = first_child(layer.index_map, layer.last)
    rises_to, falls_from = min(flat, width // 2), max(width - flat, width // 2)
    period = min(width, len(out))
    at = 0
    while at < period:
        column = (x + at - band_base(band)) % width
        stop = min(edge for edge in (rises_to, falls_from, width) if edge > column)
        part = out[at : min(at + stop - column, period)]
        if rises_to <= column < falls_from:
            part[:] = innermost
        else:
            direction = 1 if column < rises_to else -1
            _ramp(part, layer.index_map, band_owner(band, x + at), direction, chunk)
        at += len(part)
    while at < len(out):
        if at < 4 * chunk:
            period = at
        length = min(period, len(out) - at)
        out[at : at + length] = out[:length]
        at += length


def _ramp(out: Labels, index_map: IndexMap, child: int, direction: int, chunk: int) -> None:
    """Set out[i] to parent(index_map, child + direction·i), which changes every `scale` places."""
    label = parent(index_map, child)
    low, high = first_child(index_map, label), first_child(index_map, label + 1)
    lead = high - child if direction > 0 else child - low + 1
    out[:lead] = label
    label += direction
    rest = out[lead:]
    if index_map.scale >= min(chunk, len(rest)):
        for at in range(0, len(rest), index_map.scale):
            rest[at : at + index_map.scale] = label
            label += direction
        return
    steps = min(chunk, len(rest)) // index_map.scale
    template = np.arange(0, steps * direction, direction, dtype=out.dtype)
    if index_map.scale > 1:
        template = template.repeat(index_map.scale)
    for at in range(0, len(rest), len(template)):
        part = rest[at : at + len(template)]
        np.add(template[: len(part)], label, out=part)
        label += steps * direction
