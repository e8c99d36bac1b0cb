"""Short plans, moved up to straddle each rung of the ladder: huge, and yet listed in full."""

from unittest.mock import patch

import numpy as np
from icontract import ensure

import equisum
from equisum._api.backings import planned
from equisum._api.backings.planned import Planned
from equisum._api.results.split import backing_of
from equisum._core import plans
from equisum._core.bands import Band, band_base, band_first
from equisum._core.index_maps import IndexMap
from equisum._core.layers import Layer, round_layer, whole_layer
from equisum._core.lookups import owner_of
from equisum._listing import blocks, labels, members
from equisum._listing.checks.labels import are_labels
from equisum._listing.lists import as_lists
from equisum_proofs.claims.tested import specimens
from equisum_proofs.claims.tested.drawing import Draw, judge_draws
from equisum_proofs.claims.tested.ladder import RUNGS
from equisum_proofs.claims.tested.listings import Lists, assert_prints_as
from equisum_proofs.trusted.language.marks import tested

_CHUNKS = (1, 3, 8, 50)


def _raised(plan: list[Layer], k: int, shift: int) -> tuple[equisum.Split, list[Layer], Lists]:
    """A short plan moved up, with the numbers below it unused: huge, and yet listed in full."""
    layers = [each._replace(band=each.band._replace(top=each.band.top + shift)) for each in plan]
    lists: Lists = [[] for _ in range(k + 1)]
    for x in range(band_first(layers[0].band), layers[-1].band.top + 1):
        lists[owner_of(layers, k, x)].append(x)
    if shift:
        below = band_base(layers[0].band) - 1
        layers.insert(0, whole_layer(below, below, k))
    split = equisum.Split(layers[-1].band.top, None, Planned(layers, k), ("raised", shift))
    return split, layers, lists[:k]


def _plan_of(draw: Draw) -> tuple[list[Layer], int]:
    n, k = draw.n, draw.k
    if draw.kind == "wide rows":
        # A meander whose children join many at a time, as deep below many steps ge.
        width = 2 * (k * (n // k + 1) - 1)
        return [Layer("meander", Band(2 * width, width, 2), IndexMap(1, n // k + 1), k - 1)], k
    if draw.kind == "late round":
        return [*plans.partition_plan(16, 8, 17), round_layer("straight", 20, 4, 4)], 8
    if draw.kind == "leftovers":
        return plans.packing_plan(60, 4, 70), 5
    wanted = specimens.specimen_of(draw)
    return wanted.plan or [], wanted.k


def lists_alike_when_raised(draw: Draw) -> None:
    """In plain Python and with NumPy, with each rung inside the plan and just above it."""
    short, k = _plan_of(draw)
    top = short[-1].band.top
    for place, rung in enumerate(each for each in (top, *RUNGS) if each >= top):
        shift = rung - (top // 2, top)[(place + draw.seed) % 3 == 0] if rung > top + 1 else 0
        split, plan, lists = _raised(short, k, shift)
        with patch.multiple(planned, MANY_LISTED=0, MANY_PRINTED=0, _FEW_LINES=0):
            assert_prints_as(split, lists)
        if place % len(_CHUNKS) == draw.seed % len(_CHUNKS):
            assert_prints_as(split, lists)
        _assert_lists_in_chunks(split, plan, lists, _CHUNKS[place % len(_CHUNKS)])


def _assert_lists_in_chunks(
    split: equisum.Split, plan: list[Layer], lists: Lists, chunk: int
) -> None:
    """Small chunks meet every way in which a long listing is cut."""
    k, start = split.k, min(map(min, lists))
    with patch.multiple(members, BATCH=chunk, _NARROW=chunk):
        assert [list(subset) for subset in split] == lists
    window = np.full(split.n + 1 - start, k + 1)
    labels.fill(window, plan, k, start, chunk)
    assert window.tolist() == [owner_of(plan, k, x) for x in range(start, split.n + 1)]
    assert are_labels(window, plan, k, start)
    # `prescribed` may have a larger n than its plan.
    backing_of(split).fill(beyond := np.full(6, k + 1), split.n - 2)
    assert beyond.tolist() == [owner_of(plan, k, split.n + i) for i in range(-2, 4)]
    if split.n <= 10**18:
        assert as_lists(plan, k, chunk) == lists
        assert all(each.rows.size <= chunk for each in blocks.blocks(plan, range(k), chunk))


@tested
@ensure(lambda result: result > 0)
def raised_listings_follow_the_core() -> int:
    """How many plans were moved up."""
    shapes = [("equal", n, k) for n, k in ((125, 3), (63, 21), (90, 35))]
    shapes += [("balanced", 61, k) for k in (7, 17, 20, 45, 61)]
    shapes += [("dealt", 65, 5), ("dealt", 63, 21), ("wide rows", 58, 2), ("packed", 50, 6)]
    shapes += [("late round", 20, 8), ("leftovers", 60, 5)]
    given = [Draw(*shape, seed) for seed, shape in enumerate(shapes)]
    return judge_draws(lists_alike_when_raised, "the plan of {}".format, [], [], 1, given)
