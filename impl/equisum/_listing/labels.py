"""Fills a window of owners with NumPy: the stretches of one period, and then copies of that."""

from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from equisum._core.layers import Layer
from equisum._core.lookups import NOBODY
from equisum._core.stretches import Stretch, label_period, label_stride, layer_ends, stretch_at
from equisum._support.errors import bad_input
from equisum._support.inputs import brief, length_of
from equisum._support.memory import if_it_fits

Labels = NDArray[np.signedinteger[Any]]

# Small enough for a template to stay in the processor's cache.
CHUNK = 1 << 16


def empty_window(k: int, width: int, wanted: DTypeLike) -> Labels:
    """Room for labels. Raises `ValueError` unless the dtype holds −1..k − 1."""
    dtype: Any = np.dtype(wanted)
    if dtype.kind != "i" or not dtype.isnative:
        raise bad_input(f"labels start at -1 and need a signed integer dtype, not {dtype}")
    if k - 1 > np.iinfo(dtype).max:
        advice = "use owner(x)" if dtype.itemsize == 8 else "give a wider dtype"
        raise bad_input(f"labels for {brief(k)} subsets do not fit in {dtype}; {advice}")
    advice = "ask for a window, labels(start, stop), or owner(x)"
    return if_it_fits(lambda: np.empty(width, dtype), width, dtype.itemsize, advice)


def fill(out: Labels, plan: list[Layer], k: int, start: int, chunk: int = CHUNK) -> None:
    """Write the owner of start + i, or NOBODY, to each out[i]. `start` is 1 or more."""
    for layer in plan:
        low, high = (max(end - start, 0) for end in layer_ends(layer))
        part, stride = out[low:high], label_stride(layer)
        period = part[: label_period(layer)]
        for first in range(stride):
            _fill_stretches(period[first::stride], layer, k, start + low + first, chunk)
        _repeat(part, len(period), chunk)
    out[high:] = NOBODY


def _fill_stretches(out: Labels, layer: Layer, k: int, x: int, chunk: int) -> None:
    while len(out):
        stretch, stride = stretch_at(layer, k, x), label_stride(layer)
        length = length_of(range(x, stretch.stop, stride))
        _fill_stretch(out[:length], stretch, chunk)
        out, x = out[length:], x + length * stride


def _fill_stretch(out: Labels, stretch: Stretch, chunk: int) -> None:
    _, label, slope, hold, lead = stretch
    out[: hold - lead if slope else None] = label
    rest = out[hold - lead :] if slope else out[:0]
    label += slope
    if hold >= min(chunk, len(rest)):
        for at in range(0, len(rest), hold):
            rest[at : at + hold] = label
            label += slope
        return
    steps = min(chunk, len(rest)) // hold
    template = np.arange(0, steps * slope, slope, dtype=out.dtype)
    if hold > 1:
        template = template.repeat(hold)
    for at in range(0, len(rest), len(template)):
        part = rest[at : at + len(template)]
        np.add(template[: len(part)], label, out=part)
        label += steps * slope


def _repeat(out: Labels, period: int, chunk: int) -> None:
    """Copy the first period on. A short one is doubled first, so that each copy is worth a call."""
    at = period
    while at < len(out):
        if at < 4 * chunk:
            period = at
        length = min(period, len(out) - at)
        out[at : at + length] = out[:length]
        at += length
