"""Parts of splits that are too large to list: windows of labels, slices and the start of a text."""

from itertools import islice

import numpy as np
from icontract import ensure

import equisum
from equisum._api.backings.tables import Tabulated
from equisum._api.results.split import backing_of
from equisum._core.lookups import NOBODY
from equisum._listing.text import Punctuation
from equisum_proofs.claims.tested import listings, raised, specimens
from equisum_proofs.claims.tested.classes import refuses
from equisum_proofs.claims.tested.drawing import ALL_SIZES, Draw, judge_draws
from equisum_proofs.claims.tested.ladder import RUNGS, ladder
from equisum_proofs.claims.tested.specimens import Specimen
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.marks import tested

_WIDEST_WINDOW, _LONGEST_SLICE = 10**7, 2**20
# No machine has the memory for this many items.
_TOO_MANY = 2**53


def _places(length: int) -> list[int]:
    """Both ends, both sides of each rung, and some places between."""
    between = range(0, length, length // 17 + 1)
    return [at for at in (*between, *ladder(length), length - 1) if at < length]


def _assert_has_window(wanted: Specimen, start: int, width: int) -> None:
    found = wanted.split.labels(start, start + width, dtype=np.min_scalar_type(-wanted.k))
    assert (len(found), found.dtype) == (width, np.min_scalar_type(-wanted.k))
    assert all(found[at] == wanted.owner(start + at) for at in _places(width))


def _assert_starts_as_printed(wanted: Specimen, j: int) -> None:
    """The first chunk of the lines from subset j on, and that of the rows."""
    backing = backing_of(wanted.split)
    lines = next(backing.lines(range(j, wanted.k), Punctuation(b" ", b"\n")))[0].splitlines()
    for i in {0, len(lines) - 1}:
        words = lines[i].split()
        for rank in (0, len(words) // 2, len(words) - 1):
            assert words[rank] == b"%d" % wanted.member(j + i, rank)
    rows = next(backing.rows())[0].splitlines()
    for x, subset in (map(int, row.split(b",")) for row in rows[:: len(rows) // 20 + 1]):
        assert subset == wanted.owner(x) + 1 >= 1


def has_the_windows_of_the_core(draw: Draw) -> None:
    """Labels across the edges of the layers, and how iteration and text start."""
    wanted, rng = specimens.specimen_of(draw), draw.rng
    split = wanted.split
    for x in wanted.numbers(rng) if wanted.k < 2**63 else ():
        start = max(x - 3, 1)
        _assert_has_window(wanted, start, min(x + 3, split.n) + 1 - start)
    backing_of(split).fill(beyond := np.zeros(3, np.int64), split.n + 5)
    assert beyond.tolist() == [NOBODY] * 3
    for j in wanted.subsets(rng):
        ranks = range(min(wanted.size(j), 8))
        assert list(islice(split[j], 8)) == [wanted.member(j, rank) for rank in ranks]
    # A first chunk of text is long, so one kind must do.
    if draw.kind == "equal":
        _assert_starts_as_printed(wanted, rng.choice(wanted.subsets(rng)))


@tested
@ensure(lambda result: result > 0)
def windows_follow_the_core() -> int:
    """With n and k of each size. How many splits were looked at."""
    kinds, given = specimens.LAZY, specimens.on_the_ladder()
    return judge_draws(has_the_windows_of_the_core, specimens.call_of, kinds, ALL_SIZES, 2, given)


def has_windows_of_any_start_and_width(draw: Draw) -> None:
    """A start or a width lies on the ladder. The widest windows are refused."""
    wanted = specimens.specimen_of(draw)
    for start in ladder(wanted.n // 2):
        _assert_has_window(wanted, start, 3)
    for width in ladder(min(wanted.n // 2, _WIDEST_WINDOW if draw.seed else 2**20)):
        _assert_has_window(wanted, wanted.n // 3 + 1, width)
    for width in ladder(wanted.n // 2, lowest=_TOO_MANY):
        assert refuses(ValueError, wanted.split.labels, 1, width + 1)


@tested
@ensure(lambda result: result > 0)
def starts_and_widths_follow_the_core() -> int:
    """How many splits were looked at."""
    shapes = [(4 * RUNGS[-1], 5), (2**65, 2**62), (3 * 10**6, 10**6)]
    given = [Draw(kind, n, k, 0) for kind in specimens.LAZY for n, k in shapes]
    given = [each for each in given if each.kind != "given numbers"]
    given += [Draw("equal", 4**13 - 1, (4**13 - 1) // 3, 1), Draw("dealt", 10**9, 100, 1)]
    return judge_draws(has_windows_of_any_start_and_width, specimens.call_of, [], [], 1, given)


def has_slices_of_any_length(draw: Draw) -> None:
    """The draw's n is the slice's length, and its k is the step. Odd seeds slice backwards."""
    length, step = draw.n, draw.k
    places = range(3, 3 + length * step, step)[:: (-1) ** draw.seed]
    part = slice(places.start, max(places.stop, 0), places.step)
    if draw.kind == "split":
        split = equisum.balanced(RUNGS[-1] ** 2, RUNGS[-1] * 9)
        sequence: equisum.Split | equisum.Subset = split
    elif draw.kind == "subset":
        sequence = equisum.partition(20 * RUNGS[-1], 2)[1]
    else:
        table = Tabulated((tuple(range(1, 5 + length * step)),))
        sequence = equisum.Split(table.placed, None, table, ())[0]
    if length >= _TOO_MANY - 1:
        assert refuses(ValueError, sequence.__getitem__, part)
        return
    found = sequence[part]
    assert len(found) == length and all(found[at] == sequence[places[at]] for at in _places(length))


@tested
@ensure(lambda result: result > 0)
def slices_follow_the_core() -> int:
    """A table's look-ups are the quickest, so the longest slices are of a table. How many."""
    spans = {"split": (1, 2**16), "subset": (1, 2**15), "table": (2**15, _LONGEST_SLICE)}
    lengths = [(kind, x) for kind, (low, high) in spans.items() for x in ladder(high, low)]
    lengths += [(kind, x) for kind in ("split", "subset") for x in ladder(lowest=_TOO_MANY)]
    lengths = [(kind, x) for kind, x in lengths if not 10**5 + 1 < x < _LONGEST_SLICE - 1]
    given = [Draw(kind, x, 1 + (x + 1) % 2, x % 3) for kind, x in lengths]
    return judge_draws(has_slices_of_any_length, "a slice for {}".format, [], [], 1, given)


BULK_LISTING = Claim(
    "bulk-listing",
    "Iteration, labels, tolist, arrays and text follow the core",
    "They agree with the core on windows and slices of huge splits, on both sides of each size"
    " at which code may change its ways. Listed in full, splits of every kind meet the spec,"
    " also when they are moved up to those sizes.",
    (
        windows_follow_the_core,
        starts_and_widths_follow_the_core,
        slices_follow_the_core,
        listings.whole_listings_meet_the_spec,
        raised.raised_listings_follow_the_core,
    ),
    "tested",
)
