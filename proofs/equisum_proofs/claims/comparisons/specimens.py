"""Splits on which to compare the unproved parts with the core, each beside the core's own plan."""

from collections.abc import Iterator
from math import isqrt
from random import Random
from typing import NamedTuple

import equisum
from equisum._core import plans
from equisum._core.bands import Band, band_base, band_first
from equisum._core.layers import Layer, whole_layer
from equisum._core.lifts import Lift
from equisum._sources.planned import Planned
from equisum_proofs.claims.paper.depth import family
from equisum_spec.instance import triangle

# Past 32 bits, at the end of 64 bits, past 10^30, and far beyond.
MAGNITUDES = (10**3, 10**10, 10**18 // 8, 10**31, 10**100)
# Each is the largest k of a dtype, or the smallest of the next.
DTYPE_EDGES = {
    2**7: "int8",
    2**7 + 1: "int16",
    2**15: "int16",
    2**15 + 1: "int32",
    2**31: "int32",
    2**31 + 1: "int64",
    2**63 - 1: "int64",
}


class Specimen(NamedTuple):
    """The split must read as the first k subsets of the plan."""

    split: equisum.Split
    plan: list[Layer]
    k: int

    def numbers(self, chance: Random) -> list[int]:
        """Both edges of every layer, and a seeded number inside it."""
        spans = [(band_first(layer.band), layer.band.top) for layer in self.plan]
        return [x for low, high in spans for x in (low, high, chance.randint(low, high))]

    def subsets(self, chance: Random) -> list[int]:
        """The first, the last and seeded ones."""
        return sorted({0, self.k - 1, *(chance.randrange(self.k) for _ in range(2))})


def equal(n: int, k: int) -> Specimen:
    """Of `partition`."""
    return Specimen(equisum.partition(n, k), plans.partition_plan(n, k, triangle(n) // k), k)


def packed(n: int, k: int, t: int) -> Specimen:
    """Of `pack`."""
    return Specimen(equisum.pack(n, k, t), plans.packing_plan(n, k, t), k)


def nearest(n: int, k: int) -> Specimen:
    """Of `balanced`."""
    plan = plans.singles_plan(n, k) if 2 * k > n + 1 else plans.nearest_plan(n, k)
    return Specimen(equisum.balanced(n, k), plan, k)


def dealt(k: int, size: int) -> Specimen:
    """Of `balanced` with equal sizes."""
    return Specimen(equisum.balanced(k * size, k, same_size=True), plans.dealt_plan(k * size, k), k)


def around(n: int) -> Iterator[Specimen]:
    """Every construction near this n, with few subsets and with many."""
    deep = 4 ** (n.bit_length() // 2) - 1
    yield from (equal(6 * n - 1, 3), equal(deep, deep // 3), equal(*family(isqrt(n // 24) + 1)[:2]))
    yield from (nearest(n, k) for k in (7, isqrt(n) + 2, n // 3, n // 4 + 2, 3 * n // 4, n))
    yield from (dealt(5, n // 10 * 2 + 1), dealt(n // 10 * 2, 5), dealt(n // 6 * 2 + 1, 3))
    yield from (packed(n, 3, 5 * n + 2), packed(n, n // 5, n - 1), packed(n, 3, triangle(n) // 4))


def wide_rows(k: int, scale: int, rows: int) -> list[Layer]:
    """A snake whose children join `scale` at a time, as deep below many steps ge."""
    width = 2 * (k * scale - 1)
    return [Layer("folded", Band(width * rows, width, rows), Lift(1, scale), k - 1)]


def raised(plan: list[Layer], k: int, shift: int) -> Specimen:
    """A short plan moved up, with the numbers below it unused: huge, and yet listed in full."""
    layers = [each._replace(band=each.band._replace(top=each.band.top + shift)) for each in plan]
    if shift:
        below = band_base(layers[0].band) - 1
        layers.insert(0, whole_layer(below, below, k))
    split = equisum.Split(layers[-1].band.top, None, Planned(layers, k), ("raised", shift))
    return Specimen(split, layers, k)
