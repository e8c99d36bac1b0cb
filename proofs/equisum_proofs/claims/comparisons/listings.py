"""Iteration, labels, arrays and text against the core and the spec. These are tests, not proofs."""

import json
import pickle
from collections.abc import Iterable
from itertools import chain, islice

import numpy as np
from icontract import ensure

import equisum
from equisum._cli import formats
from equisum._core import plans
from equisum._core.bands import Band, band_base, band_first
from equisum._core.layers import Layer, layer_member, layer_size, round_layer, whole_layer
from equisum._core.lifts import Lift
from equisum._core.lookups import NOBODY, owner_of
from equisum._listing import blocks, digits, labels, members
from equisum._listing.text import Piece
from equisum._results.split import source_of
from equisum._sources.planned import Planned
from equisum_proofs.claims.comparisons import specimens
from equisum_proofs.claims.comparisons.classes import refuses
from equisum_proofs.claims.comparisons.drawing import ALL_SIZES, Draw, judge_draws
from equisum_proofs.trusted.marks import tested
from equisum_spec.partition import are_disjoint, splits

Lists = list[list[int]]

_SEARCHED = ("near", "stretches", "given numbers", "searched")
_CONSTRUCTED = [kind for kind in specimens.LAZY if kind not in _SEARCHED]
# The small shifts leave a power of ten, and so a change of length, inside the numbers.
_SHIFTS = (0, 10**5 - 20, 10**10 - 20, 10**31 - 20)


def _joined(pieces: Iterable[Piece]) -> str:
    return b"".join(text for text, _ in pieces).decode()


def _as_text(lists: Lists) -> str:
    return "".join(" ".join(map(str, subset)) + "\n" for subset in lists)


def assert_prints_as(split: equisum.Split, lists: Lists) -> None:
    """Iteration, `tolist`, the labels and the three formats all give these subsets."""
    assert [list(subset) for subset in split] == lists == split.tolist()
    owners = {x: j for j, subset in enumerate(lists) for x in subset}
    low, high = max(min(owners) - 3, 1), min(max(owners) + 3, split.n) + 1
    for start, stop in ((low, high), ((2 * low + high) // 3, high - 1)):
        assert stop - start > 10**6 or split.labels(start, stop).tolist() == [
            owners.get(x, -1) for x in range(start, stop)
        ]
    printed = {form: list(formats.pieces(split, form)) for form in formats.FORMATS}
    assert {sum(count for _, count in pieces) for pieces in printed.values()} == {len(owners)}
    assert _joined(printed["text"]) == _as_text(lists)
    assert json.loads(_joined(printed["json"]))["subsets"] == lists
    rows = "".join(f"{x},{owners[x] + 1}\n" for x in sorted(owners))
    assert _joined(printed["csv"]) == f"element,subset\n{rows}"


def assert_reads_as(split: equisum.Split, lists: Lists) -> None:
    """So do the look-ups, arrays and a pickle of the split."""
    assert_prints_as(split, lists)
    for j in {*range(0, split.k, split.k // 20 + 1), split.k - 1}:
        subset, listed, stride = split[j], lists[j], len(lists[j]) // 20 + 1
        assert (subset.size, subset.sum, subset[::stride]) == (
            len(listed),
            sum(listed),
            listed[::stride],
        )
        assert np.asarray(subset).tolist() == listed == np.asarray(subset, object).tolist()
        assert refuses(OverflowError, np.asarray, subset, np.int8) == (listed[-1] > 127)
        for rank in range(0, len(listed), stride):
            assert split.owner(listed[rank]) == j and subset.index(listed[rank]) == rank
    assert np.hstack((subset, subset)).tolist() == 2 * listed
    if len(set(map(len, lists))) == 1:
        assert np.array(split).tolist() == lists
    else:
        assert refuses(ValueError, np.array, split, np.int64)
        assert split.k > 100 or list(np.array(split, object)) == list(split)
    assert pickle.loads(pickle.dumps(split)).tolist() == lists


def has_the_windows_of_the_core(draw: Draw) -> None:
    """Labels across every edge, and how iteration and text start."""
    wanted, chance = specimens.specimen_of(draw), draw.chance
    split, k, source = wanted.split, wanted.k, source_of(wanted.split)
    for x in wanted.numbers(chance) if k < 2**63 else ():
        window = range(max(x - 5, 1), min(x + 5, split.n) + 1)
        found = split.labels(window.start, window.stop)
        assert found.tolist() == list(map(wanted.owner, window))
        assert found.dtype == np.min_scalar_type(-k)
    source.fill(beyond := np.zeros(3, np.int64), split.n + 5)
    assert beyond.tolist() == [NOBODY] * 3
    for j in wanted.subsets(chance):
        ranks = range(min(wanted.size(j), 8))
        assert list(islice(split[j], 8)) == [wanted.member(j, rank) for rank in ranks]
    for layer in wanted.plan or ():
        listed = islice(chain.from_iterable(members.batches(layer, j, 5)), 8)
        ranks = range(min(layer_size(layer, j), 8))
        assert list(listed) == [layer_member(layer, j, rank) for rank in ranks]
    # A first piece of text is long, so a share of the draws must do.
    if chance.random() < 0.3:
        j = chance.choice(wanted.subsets(chance))
        lines = _joined(islice(source.lines(range(j, k), b" ", b"\n"), 1)).splitlines()
        for i in {0, len(lines) - 1}:
            words = lines[i].split()
            for rank in (0, len(words) // 2, len(words) - 1):
                assert words[rank] == str(wanted.member(j + i, rank))
        rows = _joined(islice(source.rows(), 1)).splitlines()
        for x, subset in (map(int, row.split(",")) for row in rows[:: len(rows) // 20 + 1]):
            assert subset == wanted.owner(x) + 1 >= 1


@tested
@ensure(lambda result: result > 0)
def windows_follow_the_core() -> int:
    """How many splits were looked at."""
    kinds, edges = specimens.LAZY, specimens.edges()
    return judge_draws(has_the_windows_of_the_core, specimens.call_of, kinds, ALL_SIZES, 3, edges)


def meets_the_spec_in_full(draw: Draw) -> None:
    """The whole list, and every other way to read it."""
    wanted = specimens.specimen_of(draw)
    lists = wanted.split.tolist()
    sums, sizes = (dict(enumerate(map(measure, lists))) for measure in (sum, len))
    assert len(lists) == wanted.k and specimens.meets_the_spec(wanted, sums, sizes)
    if "partition" in wanted.call or "balanced" in wanted.call:
        assert splits(wanted.n, lists)
    offered = range(wanted.first, wanted.n + 1, wanted.step)
    assert are_disjoint(lists) and all(x in offered for x in chain.from_iterable(lists))
    for j in wanted.subsets(draw.chance):
        assert lists[j] == sorted(lists[j]) and lists[j][-1] == wanted.member(j, len(lists[j]) - 1)
    assert_reads_as(wanted.split, lists)


@tested
@ensure(lambda result: result > 0)
def whole_listings_meet_the_spec() -> int:
    """The edges are long enough for NumPy and for its chunks. How many splits were listed."""
    edges = [Draw(kind, 12_001, 131, 1) for kind in _CONSTRUCTED]
    edges += [Draw("balanced", 51_000, 12_007, 0), Draw("reordered", 50_001, 10_100, 0)]
    edges += [Draw("dealt", 51_000, 200, 0), Draw("spaced", 21_000, 10_100, 0)]
    bands = (1, 100, 4000)
    return judge_draws(meets_the_spec_in_full, specimens.call_of, _CONSTRUCTED, bands, 7, edges)


@tested
@ensure(lambda result: result > 0)
def searches_meet_the_spec() -> int:
    """Sizes within 1, other numbers, given sizes and given sums. How many splits were listed."""
    edges = [Draw("near", n, k, 0) for n in range(1, 20) for k in range(1, n + 1)]
    edges += [Draw("near", 12_001, 131, 0), Draw("stretches", 12_001, 131, 0)]
    edges += [Draw("searched", 31_001, 10_100, 0)]
    edges += [Draw("given numbers", 10**power, 1, 0) for power in (5, 10, 31)]
    return judge_draws(
        meets_the_spec_in_full, specimens.call_of, _SEARCHED, (1, 100, 2000), 6, edges
    )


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
        # A snake whose children join many at a time, as deep below many steps ge.
        width = 2 * (k * (n // k + 1) - 1)
        return [Layer("folded", Band(2 * width, width, 2), Lift(1, n // k + 1), k - 1)], k
    if draw.kind == "late round":
        return [*plans.partition_plan(16, 8, 17), round_layer("straight", 20, 4, 4)], 8
    if draw.kind == "leftovers":
        return plans.packing_plan(60, 4, 70), 5
    wanted = specimens.specimen_of(draw)
    return wanted.plan or [], wanted.k


def lists_alike_when_raised(draw: Draw) -> None:
    """Whole plans, moved up to huge numbers and cut into small chunks. A long one is moved once."""
    short, k = _plan_of(draw)
    if draw.n > 1000:
        split, _, lists = _raised(short, k, 10**draw.seed - draw.n // 2)
        assert_prints_as(split, lists)
        return
    for shift in (*_SHIFTS, 10**18 - short[-1].band.top):
        split, plan, lists = _raised(short, k, shift)
        assert_prints_as(split, lists)
        start = min(map(min, lists))
        # `prescribed` may have a larger n than its plan.
        source_of(split).fill(beyond := np.full(6, k + 1), split.n - 2)
        assert beyond.tolist() == [owner_of(plan, k, split.n + i) for i in range(-2, 4)]
        for chunk in (1, 3, 8, 50):
            for j, listed in enumerate(lists):
                batches = [
                    list(each) for layer in plan for each in members.batches(layer, j, chunk)
                ]
                assert list(chain(*batches)) == listed and max(map(len, batches)) <= chunk
            window = np.full(split.n + 1 - start, k + 1)
            labels.fill(window, plan, k, start, chunk)
            assert window.tolist() == [owner_of(plan, k, x) for x in range(start, split.n + 1)]
            if split.n <= 10**18:
                assert blocks.as_lists(plan, range(k), chunk) == lists
                assert all(b.rows.size <= chunk for b in blocks.blocks(plan, range(k), chunk))
        for rows, _ in blocks.blocks(plan, range(k)) if split.n <= 10**18 else ():
            assert _joined(digits.lines(rows, b" ", b"\n")) == _as_text(rows.tolist())


@tested
@ensure(lambda result: result > 0)
def raised_listings_follow_the_core() -> int:
    """How many plans were listed."""
    edges = [Draw("equal", n, k, 0) for n, k in ((365, 3), (63, 21), (90, 35))]
    edges += [Draw("balanced", 61, k, 0) for k in (7, 17, 20, 45, 61)]
    edges += [Draw("dealt", 65, 5, 0), Draw("dealt", 63, 21, 0), Draw("wide rows", 58, 2, 0)]
    edges += [Draw("late round", 20, 8, 0), Draw("leftovers", 60, 5, 0)]
    edges += [Draw("wide rows", 34_000, 2, 10), Draw("equal", 70_000, 1, 31)]
    edges += [Draw("balanced", 51_000, 6_007, 17)]
    kinds = ("equal", "balanced", "packed", "wide rows")
    return judge_draws(lists_alike_when_raised, "the plan of {}".format, kinds, (4, 70), 4, edges)
