"""Iteration, labels, arrays and text against the core and the spec. These are tests, not proofs."""

import json
import pickle
from collections.abc import Iterable
from itertools import chain, cycle

import numpy as np
from icontract import ensure

import equisum
from equisum._cli import formats
from equisum._listing.text import Chunk
from equisum_proofs.claims.tested import specimens
from equisum_proofs.claims.tested.classes import refuses
from equisum_proofs.claims.tested.drawing import Draw, judge_draws
from equisum_proofs.claims.tested.ladder import RUNGS, ladder
from equisum_proofs.trusted.language.marks import tested
from equisum_spec.partition import are_disjoint, splits

Lists = list[list[int]]

# Longer listings are read through windows.
LONGEST_IN_FULL = 2**16

_SEARCHED = ("near", "stretches", "given numbers", "searched")
_CONSTRUCTED = [kind for kind in specimens.LAZY if kind not in _SEARCHED]


def text_of(chunks: Iterable[Chunk]) -> str:
    return b"".join(text for text, _ in chunks).decode()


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
    printed = {form: list(formats.chunks(split, form)) for form in formats.FORMATS}
    assert {sum(count for _, count in chunks) for chunks in printed.values()} == {len(owners)}
    assert text_of(printed["text"]) == _as_text(lists)
    assert json.loads(text_of(printed["json"]))["subsets"] == lists
    rows = "".join(f"{x},{owners[x] + 1}\n" for x in sorted(owners))
    assert text_of(printed["csv"]) == f"element,subset\n{rows}"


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


def meets_the_spec_in_full(draw: Draw) -> None:
    """The whole list, and every other way to read it."""
    wanted = specimens.specimen_of(draw)
    lists = wanted.split.tolist()
    sums, sizes = (dict(enumerate(map(measure, lists))) for measure in (sum, len))
    assert len(lists) == wanted.k and specimens.meets_the_spec(wanted, sums, sizes)
    if wanted.uses_all:
        assert splits(wanted.n, lists)
    offered = range(wanted.first, wanted.n + 1, wanted.step)
    assert are_disjoint(lists) and all(x in offered for x in chain.from_iterable(lists))
    for j in wanted.subsets(draw.rng):
        assert lists[j] == sorted(lists[j]) and lists[j][-1] == wanted.member(j, len(lists[j]) - 1)
    assert_reads_as(wanted.split, lists)


@tested
@ensure(lambda result: result > 0)
def whole_listings_meet_the_spec() -> int:
    """The kinds take turns, with few subsets and with many. How many were listed."""
    sizes = ladder(LONGEST_IN_FULL)
    given = [
        Draw(kind, n, max(n // (4, 90, n, 3)[place % 4], 3), 1)
        for place, (n, kind) in enumerate(zip(sizes, cycle(_CONSTRUCTED)))
    ]
    bands = (1, 100, 4000)
    return judge_draws(meets_the_spec_in_full, specimens.call_of, _CONSTRUCTED, bands, 4, given)


@tested
@ensure(lambda result: result > 0)
def searches_meet_the_spec() -> int:
    """Sizes within 1, other numbers, given sizes and given sums. How many splits were listed."""
    given = [Draw("near", n, k, 0) for n in range(1, 20) for k in range(1, n + 1)]
    for n, kind in zip(ladder(2**12), cycle(["near", "stretches", "searched"])):
        given += [Draw(kind, n, n // 30 + 2, 0)]
    given += [Draw("searched", 3 * 10**4, 10**4 + 1, 0)]
    given += [Draw("given numbers", rung - 5, 1, 0) for rung in RUNGS]
    return judge_draws(
        meets_the_spec_in_full, specimens.call_of, _SEARCHED, (1, 100, 2000), 4, given
    )
