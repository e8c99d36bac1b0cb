"""Checks a window of labels: a few against the core, and all others against those."""

from equisum._core.layers import Layer
from equisum._core.lookups import NOBODY
from equisum._core.stretches import (
    Stretch,
    label_period,
    label_stride,
    layer_ends,
    owner_along,
    stretch_at,
)
from equisum._listing.checks.arrays import advances
from equisum._listing.labels import Labels


def are_labels(labels: Labels, plan: list[Layer], k: int, x: int) -> bool:
    """Whether they are the owners of the numbers from x on, which is 1 or more."""
    for layer in plan:
        count = min(layer_ends(layer)[1] - x, len(labels))
        if count > 0:
            if not _are_of_layer(labels[:count], layer, k, x):
                return False
            labels, x = labels[count:], x + count
    return _stay_at(labels, NOBODY)


def _are_of_layer(labels: Labels, layer: Layer, k: int, x: int) -> bool:
    period, stride = label_period(layer), label_stride(layer)
    return advances(labels, period, 0) and all(
        _follow_the_stretches(labels[first:period:stride], layer, k, x + first)
        for first in range(stride)
    )


def _follow_the_stretches(labels: Labels, layer: Layer, k: int, x: int) -> bool:
    while len(labels):
        stretch = stretch_at(layer, k, x)
        numbers = range(x, stretch.stop, label_stride(layer))[: len(labels)]
        if not _follow(labels[: len(numbers)], stretch):
            return False
        labels, x = labels[len(numbers) :], numbers[-1] + numbers.step
    return True


def _follow(labels: Labels, stretch: Stretch) -> bool:
    """The first `hold` labels have two values at most, and they fix all that follow."""
    change = stretch.hold - stretch.lead
    return (
        _stay_at(labels[:change], owner_along(stretch, 0))
        and _stay_at(labels[change : stretch.hold], owner_along(stretch, change))
        and advances(labels, stretch.hold, stretch.slope)
    )


def _stay_at(labels: Labels, owner: int) -> bool:
    return len(labels) == 0 or (int(labels[0]) == owner and advances(labels, 1, 0))
