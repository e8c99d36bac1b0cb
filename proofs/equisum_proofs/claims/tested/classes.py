"""The calls, `Split` and `Subset` against the core and the spec. These are tests, not proofs."""

import pickle
from collections.abc import Callable

import numpy as np
from icontract import ensure

import equisum
from equisum._core.lookups import NOBODY
from equisum_proofs.claims.runs import run_of
from equisum_proofs.claims.tested import recorded, specimens, stored
from equisum_proofs.claims.tested.drawing import ALL_SIZES, Draw, judge_draws
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.marks import tested
from equisum_spec.runs import word


def refuses(error: type[Exception], call: Callable[..., object], *arguments: object) -> bool:
    """Whether the call raises that error."""
    try:
        call(*arguments)
    except error:
        return True
    return False


def _assert_is_a_sequence(split: equisum.Split) -> None:
    """Equality, `len`, `in` and `index`, and the refusals at each end."""
    n, k, first, last = split.n, split.k, split[0], split[-1]
    other = equisum.pack(n + 1, 1, 1)
    assert split != other and first != other[0] and split != first != split
    assert (first == last) == (k == 1) and other[0] not in split and 1 not in split
    assert bool(split) and hash(first) == hash(split[0]) and next(iter(split)) == first
    assert (split.count(last), split.index(first), first.index(first[0])) == (1, 0, 0)
    assert first.count("1") == first.count(n + 1) == 0
    for sequence, length in ((split, k), (first, first.size)):
        assert refuses(OverflowError, len, sequence) if length >= 2**63 else len(sequence) == length
        assert refuses(ValueError, sequence.index, sequence[0], 1)
        assert refuses(ValueError, sequence.index, n + 1)
        assert all(refuses(IndexError, sequence.__getitem__, i) for i in (length, -length - 1))
    assert all(refuses(ValueError, split.owner, x) for x in (0, n + 1))
    assert all(refuses(ValueError, split.labels, *ends) for ends in ((0, 1), (2, 1), (n, n + 2)))
    if k < 2**63:
        assert (len(split.labels(n)), len(split.labels(stop=2)), len(split.labels(n + 1))) == (
            1,
            1,
            0,
        )
    assert refuses(ValueError, split.labels, 1, 2) == (k > 2**63)


def _assert_has_the_run(split: equisum.Split, is_dealt: bool) -> None:
    assert isinstance(split, equisum.Partition)
    if is_dealt:
        assert split.run == ("" if split.n // split.k % 2 else "m")
    elif split.n < min(100 * split.k, 10**7):
        assert split.run == word((case, 1) for case in run_of(split.n, split.k, split.t))


def answers_as_the_core(draw: Draw) -> None:
    """Every look-up, at the edges of the layers and for a few subsets."""
    wanted, rng = specimens.specimen_of(draw), draw.rng
    split, k = wanted.split, wanted.k
    stored = pickle.loads(pickle.dumps(split))
    assert (split.n, split.k, split.t) == (wanted.n, k, wanted.t) == (stored.n, stored.k, stored.t)
    assert stored == split and type(stored) is type(split)
    assert isinstance(split, equisum.Partition) == wanted.is_partition
    if wanted.is_partition:
        _assert_has_the_run(split, wanted.is_dealt)
    for x in wanted.numbers(rng):
        owner = wanted.owner(x)
        assert split.owner(x) == stored.owner(x) == (None if owner == NOBODY else owner)
        assert (x in split[owner], k > 1 and x in split[owner - 1]) == (owner != NOBODY, False)
    chosen = {j: split[j] for j in wanted.subsets(rng)}
    sums, sizes = ({j: getattr(chosen[j], name) for j in chosen} for name in ("sum", "size"))
    assert specimens.meets_the_spec(wanted, sums, sizes)
    for j, subset in chosen.items():
        size = wanted.size(j)
        assert (
            (subset.size, subset.sum)
            == (size, wanted.total(j))
            == (np.size(subset), np.sum(subset))
        )
        assert split.index(subset) == j and split[j - k] == subset == split[j : j + 1][0]
        for rank in (0, size - 1, rng.randrange(size)):
            x = wanted.member(j, rank)
            assert subset[rank] == subset[rank - size] == subset[rank : rank + 1][0] == x
            assert split.owner(x) == j and stored[j][rank] == x
        assert next(reversed(subset)) == wanted.member(j, size - 1)
    assert size.bit_length() * len(wanted.plan or ()) > 700 or subset.index(x) == rank
    assert pickle.loads(pickle.dumps(subset)) == subset
    _assert_is_a_sequence(split)


@tested
@ensure(lambda result: result > 0)
def classes_follow_the_core() -> int:
    """How many splits were looked at."""
    kinds, given = specimens.LAZY, specimens.on_the_ladder()
    return judge_draws(answers_as_the_core, specimens.call_of, kinds, ALL_SIZES, 2, given)


THIN_CLASSES = Claim(
    "thin-classes",
    "The calls and classes follow the core",
    "Up to n = 10^100, a Split of any kind and its Subsets answer as the core and the spec"
    " demand, and so does its pickle: with n and k on both sides of each size at which code"
    " may change its ways. Stored splits open with the look-ups that were recorded for them.",
    (
        classes_follow_the_core,
        stored.old_pickles_open,
        recorded.stored_splits_keep_their_subsets,
    ),
    "tested",
)
