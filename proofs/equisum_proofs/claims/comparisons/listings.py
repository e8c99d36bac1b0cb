"""What stays outside the core, compared with the core at huge n. These are tests, not proofs."""

import json
import pickle
from collections.abc import Callable, Iterable
from itertools import chain, islice
from random import Random

import numpy as np
from icontract import ensure

import equisum
from equisum._cli import formats
from equisum._core import plans
from equisum._core.bands import band_first
from equisum._core.layers import layer_member, layer_size, round_layer
from equisum._core.lookups import NOBODY, member_of, owner_of, size_of, sum_of
from equisum._listing import blocks, digits, labels, members
from equisum._listing.text import Piece
from equisum._results.split import source_of
from equisum_proofs.claims.comparisons import specimens
from equisum_proofs.claims.comparisons.specimens import Specimen
from equisum_proofs.trusted.marks import tested

Lists = list[list[int]]

# The small shifts leave a power of ten, and so a change of length, inside the numbers.
_SHIFTS = (0, 10**10 - 20, 10**31 - 20)


def _huge() -> list[Specimen]:
    return [each for n in specimens.MAGNITUDES for each in specimens.around(n)]


def _joined(pieces: Iterable[Piece]) -> str:
    return b"".join(text for text, _ in pieces).decode()


def _as_text(lists: Lists) -> str:
    return "".join(" ".join(map(str, subset)) + "\n" for subset in lists)


def _listed_by_owner(specimen: Specimen) -> Lists:
    _, plan, k = specimen
    lists: Lists = [[] for _ in range(k + 1)]
    for layer in (each for each in plan if each.band.width < 10**7):
        for x in range(band_first(layer.band), layer.band.top + 1):
            lists[owner_of(plan, k, x)].append(x)
    return lists[:k]


def assert_prints_as(split: equisum.Split, lists: Lists) -> None:
    """Iteration, `tolist`, the labels and the three formats all give these subsets."""
    assert [list(subset) for subset in split] == lists == split.tolist()
    owners = {x: j for j, subset in enumerate(lists) for x in subset}
    low, high = max(min(owners) - 3, 1), min(max(owners) + 3, split.n) + 1
    for start, stop in ((low, high), ((2 * low + high) // 3, high - 1)):
        assert split.labels(start, stop).tolist() == [owners.get(x, -1) for x in range(start, stop)]
    printed = {form: list(formats.pieces(split, form)) for form in formats.FORMATS}
    assert {sum(count for _, count in pieces) for pieces in printed.values()} == {len(owners)}
    assert _joined(printed["text"]) == _as_text(lists)
    assert json.loads(_joined(printed["json"]))["subsets"] == lists
    rows = "".join(f"{x},{owners[x] + 1}\n" for x in sorted(owners))
    assert _joined(printed["csv"]) == f"element,subset\n{rows}"


def assert_reads_as(split: equisum.Split, lists: Lists) -> None:
    """So do the look-ups, and a pickle of the split."""
    assert_prints_as(split, lists)
    for j, (subset, listed) in enumerate(zip(split, lists, strict=True)):
        assert (subset.size, subset.sum, subset[:]) == (len(listed), sum(listed), listed)
        assert all(split.owner(x) == j and subset.index(x) == i for i, x in enumerate(listed))
    assert pickle.loads(pickle.dumps(split)).tolist() == lists


def _refuses(error: type[Exception], call: Callable[..., object], *arguments: object) -> bool:
    try:
        call(*arguments)
    except error:
        return True
    return False


def _assert_is_a_sequence(split: equisum.Split) -> None:
    """Equality, `len`, `in` and `index`, and the refusals at each end."""
    n, k, first, last = split.n, split.k, split[0], split[-1]
    other = equisum.partition(1, 1)
    assert split == pickle.loads(pickle.dumps(split)) != other and first != other[0]
    assert (first == last) == (k == 1) and other[0] not in split and 1 not in split
    assert (split.count(last), split.index(first), first.index(first[0])) == (1, 0, 0)
    assert first.count("1") == first.count(n + 1) == 0
    for sequence, length in ((split, k), (first, first.size)):
        assert (
            _refuses(OverflowError, len, sequence) if length >= 2**63 else len(sequence) == length
        )
        assert _refuses(ValueError, sequence.index, sequence[0], 1)
        assert _refuses(ValueError, sequence.index, n + 1)
        assert all(_refuses(IndexError, sequence.__getitem__, i) for i in (length, -length - 1))
    assert all(_refuses(ValueError, split.owner, x) for x in (0, n + 1))
    assert all(_refuses(ValueError, split.labels, *ends) for ends in ((0, 1), (2, 1), (n, n + 2)))
    if k < 2**63:
        assert (len(split.labels(n)), len(split.labels(stop=2)), len(split.labels(n + 1))) == (
            1,
            1,
            0,
        )
    assert _refuses(ValueError, split.labels, 1, 2) == (k >= 2**63)


@tested
@ensure(lambda result: result > 0)
def classes_follow_the_core() -> int:
    """The calls, `Split` and `Subset`; and how many subsets were looked at."""
    chance, count = Random(0), 0
    for specimen in (*_huge(), *(specimens.equal(2 * k, k) for k in (2**63 - 1, 2**63))):
        split, plan, k = specimen
        assert (split.n, split.k) == (plan[-1].band.top, k)
        for x in specimen.numbers(chance):
            owner = owner_of(plan, k, x)
            assert split.owner(x) == (None if owner == NOBODY else owner)
            assert (x in split[owner], k > 1 and x in split[owner - 1]) == (owner != NOBODY, False)
        for j in specimen.subsets(chance):
            subset, size = split[j], size_of(plan, j)
            assert (subset.size, subset.sum) == (size, sum_of(plan, j))
            assert split.t in (None, subset.sum) and split.index(subset) == j
            assert split[j - k] == subset == split[j : j + 1][0]
            for rank in (0, size - 1, chance.randrange(size)):
                x = member_of(plan, j, rank)
                assert subset[rank] == subset[rank - size] == subset[rank : rank + 1][0] == x
            assert next(reversed(subset)) == member_of(plan, j, size - 1)
            assert len(plan) > 20 or subset.index(x) == rank
            count += 1
        assert pickle.loads(pickle.dumps(split))[k - 1].size == size_of(plan, k - 1)
        _assert_is_a_sequence(split)
    return count


@tested
@ensure(lambda result: result > 0)
def iteration_follows_the_core() -> int:
    """How each subset starts, and how it starts in each layer; and how many were looked at."""
    chance, count = Random(1), 0
    for specimen in _huge():
        split, plan, _ = specimen
        for j in specimen.subsets(chance):
            ranks = range(min(size_of(plan, j), 12))
            assert list(islice(split[j], 12)) == [member_of(plan, j, rank) for rank in ranks]
            for layer in plan:
                listed = islice(chain.from_iterable(members.batches(layer, j, 5)), 12)
                ranks = range(min(layer_size(layer, j), 12))
                assert list(listed) == [layer_member(layer, j, rank) for rank in ranks]
            count += 1
    return count


@tested
@ensure(lambda result: result > 0)
def labels_follow_the_core() -> int:
    """Windows across every edge and turn, and at each dtype's edge; and how many there were."""
    chance, count = Random(2), 0
    edges = [
        each
        for k in specimens.DTYPE_EDGES
        for each in (specimens.dealt(k, 10**31 + 1), specimens.packed(5 * k, k, 6 * k))
    ]
    for specimen in (*_huge(), *edges):
        split, plan, k = specimen
        if k not in range(2**63):
            continue
        turns = (layer.band.top - layer.band.width // 2 for layer in plan)
        for x in {*specimen.numbers(chance), *turns}:
            window = range(max(x - 9, 1), min(x + 9, split.n) + 1)
            found = split.labels(window.start, window.stop)
            assert found.tolist() == [owner_of(plan, k, each) for each in window]
            assert found.dtype == specimens.DTYPE_EDGES.get(k, found.dtype)
            count += 1
        # With `prescribed`, n may lie above the plan.
        source_of(split).fill(beyond := np.zeros(3, np.int64), split.n + 5)
        assert beyond.tolist() == [NOBODY] * 3
    return count


@tested
@ensure(lambda result: result > 0)
def short_listings_follow_the_core() -> int:
    """Whole splits, moved up to huge numbers and cut into small chunks; and how many there were."""
    short = [(each.plan, each.k) for each in specimens.around(61)]
    short += [(specimens.wide_rows(k, scale, 3), k) for k, scale in ((2, 30), (9, 3))]
    short += [(plans.packing_plan(60, 4, 70), 5), (plans.dealt_plan(63, 21), 21)]
    short += [([*plans.partition_plan(16, 8, 17), round_layer("straight", 20, 4, 4)], 8)]
    raised = [
        specimens.raised(plan, k, shift)
        for plan, k in short
        for shift in (*_SHIFTS, 10**18 - plan[-1].band.top)
    ]
    for specimen in raised:
        split, plan, k = specimen
        lists = _listed_by_owner(specimen)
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
    return len(raised)


@tested
@ensure(lambda result: result > 0)
def long_listings_follow_the_core() -> int:
    """Splits long enough for NumPy and its own chunks; and how many numbers they hold."""
    long = [
        specimens.raised(specimens.wide_rows(2, 17_000, 2), 2, 10**10 - 40_000),
        specimens.raised(plans.partition_plan(70_000, 1, 35_000 * 70_001), 1, 10**31),
        specimens.raised(plans.nearest_plan(51_000, 6_007), 6_007, 10**17 - 30_000),
        specimens.packed(10**6, 3, 2 * 10**10),
        specimens.dealt(200, 255),
    ]
    for specimen in long:
        assert_prints_as(specimen.split, _listed_by_owner(specimen))
    return sum(source_of(each.split).placed for each in long)


@tested
@ensure(lambda result: result > 0)
def printing_follows_the_core() -> int:
    """How the text of huge splits starts, at several subsets; and how many were looked at."""
    chance, count = Random(3), 0
    for specimen in (each for n in specimens.MAGNITUDES[1:4] for each in specimens.around(n)):
        split, plan, k = specimen
        for j in specimen.subsets(chance):
            text = _joined(islice(source_of(split).lines(range(j, k), b" ", b"\n"), 1))
            lines = text.splitlines()
            for i in {0, len(lines) - 1}:
                words = lines[i].split()
                for rank in (0, len(words) // 2, len(words) - 1):
                    assert words[rank] == str(member_of(plan, j + i, rank))
            count += 1
        rows = _joined(islice(source_of(split).rows(), 1)).splitlines()
        for x, subset in (map(int, row.split(",")) for row in rows[:: len(rows) // 20 + 1]):
            assert subset == owner_of(plan, k, x) + 1 >= 1
    return count
