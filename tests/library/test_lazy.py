import pickle
from collections.abc import Sequence
from itertools import islice

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import equisum
from equisum._api.results.split import backing_of
from equisum._core.bands import band_first
from equisum._listing.lists import as_lists
from processes import python
from strategies import all_instances, by_remainders, huge, listable


def test_reads_like_a_sequence():
    p = equisum.partition(15, t=24)
    assert (p.n, p.k, p.t, p.run, len(p)) == (15, 5, 24, "ge^2 m", 5)
    assert (list(p[3]), 8 in p[3], p[3].size, p[3].sum, p.owner(8)) == ([4, 8, 12], True, 3, 24, 3)
    assert isinstance(p, Sequence)
    assert p[-1] == p[4] != p[3]
    assert p[1:3] == [p[1], p[2]] == list(reversed(p))[3:1:-1]
    assert (p[4][-1], p[4][1:4], list(reversed(p[3]))) == (7, [2, 3, 5], [12, 8, 4])
    assert (repr(p), repr(p[3])) == ("<Partition n=15, k=5, t=24>", "<Subset {4, 8, 12}>")
    assert len({p, equisum.partition(15, 5), equisum.partition(15, 5, 24)}) == 1


@pytest.mark.parametrize("value", [0, 16, -8, "8", None, 8.5, True])
def test_what_is_no_member(value):
    assert not any(value in subset for subset in equisum.partition(15, 5))


@pytest.mark.parametrize("name", ["n", "k", "t", "run", "other"])
def test_is_immutable(name):
    with pytest.raises(AttributeError):
        setattr(equisum.partition(15, 5), name, 3)


def test_nothing_walks_a_huge_sequence():
    p = equisum.partition(10**100, 5 * 10**49)
    last = p[-1]
    assert p and last and last in p and 8 not in p
    assert (p.index(last), p.count(last)) == (p.k - 1, 1)
    assert last.index(last[10**40]) == 10**40
    assert next(reversed(last)) == last[-1]
    assert next(reversed(p)) == last
    assert max(len(repr(p)), len(repr(last))) < 160
    with pytest.raises(ValueError, match="not in the subset"):
        last.index(p[0][0])
    with pytest.raises(OverflowError):
        len(p)


@given(huge, st.data())
def test_owners_members_and_sums_agree(instance, data):
    p = equisum.partition(*instance)
    layer = data.draw(st.sampled_from(backing_of(p).plan))
    x = data.draw(st.integers(band_first(layer.band), layer.band.top))
    j = p.owner(x)
    assert x in p[j]
    assert p.k == 1 or x not in p[j - 1]
    assert p[j].sum == p.t
    member = p[j][data.draw(st.integers(0, p[j].size - 1))]
    assert p.owner(member) == j
    assert list(islice(p[j], 20)) == p[j][:20]


def test_works_at_a_thousand_digits():
    n = 2**3324 - 1
    p = equisum.partition(n, n // 3)
    assert len(backing_of(p).plan) == 3323
    assert p[p.owner(1)].sum == p.t
    assert pickle.loads(pickle.dumps(p)) == p


@given(listable, st.sampled_from([7, 1000, 32768]), st.data())
def test_listings_agree(instance, chunk, data):
    p = equisum.partition(*instance)
    lists = [list(subset) for subset in p]
    assert as_lists(backing_of(p).plan, p.k, max(chunk, p.n // 100)) == lists
    expected = np.empty(p.n + 1, int)
    for j, subset in enumerate(lists):
        expected[subset] = j
    start = data.draw(st.integers(1, p.n + 1))
    stop = data.draw(st.integers(start, p.n + 1))
    assert np.array_equal(p.labels(), expected[1:])
    assert np.array_equal(p.labels(start, stop), expected[start:stop])


@pytest.mark.parametrize(
    ("n", "k"), [(10**7 - 1, 3), (10**7 - 1, 92980), (10**7 - 1, 4780000), (2**22 - 1, 1398101)]
)
def test_labels_past_every_chunk_size(n, k):
    p = equisum.partition(n, k)
    labels = p.labels()
    assert (np.bincount(labels, np.arange(1, n + 1), k) == p.t).all()
    assert all(labels[x - 1] == p.owner(x) for x in range(1, n, 9973))


@given(by_remainders(18) | by_remainders(12), st.data())
def test_windows_across_the_edges_of_phases(instance, data):
    p = equisum.partition(*instance)
    start = max(band_first(data.draw(st.sampled_from(backing_of(p).plan)).band) - 100, 1)
    stop = min(start + 200, p.n + 1)
    assert p.labels(start, stop).tolist() == [p.owner(x) for x in range(start, stop)]


@pytest.mark.parametrize(
    ("k", "dtype"),
    [
        (128, "int8"),
        (129, "int16"),
        (2**15 + 1, "int32"),
        (2**31 + 1, "int64"),
        (2**63 - 1, "int64"),
    ],
)
def test_labels_are_int64_or_of_a_dtype_that_holds_them(k, dtype):
    p = equisum.partition(2 * k * 10**30, k)
    wide, narrow = p.labels(k - 1, k + 3), p.labels(k - 1, k + 3, dtype=dtype)
    assert (wide.dtype, narrow.dtype) == ("int64", dtype)
    assert wide.tolist() == narrow.tolist() == [k - 2, k - 1, k - 1, k - 2]


@pytest.mark.parametrize("dtype", [np.int8, np.uint64, bool, np.float16, str])
def test_a_dtype_that_cannot_hold_the_labels_is_refused(dtype):
    with pytest.raises(ValueError, match="dtype"):
        equisum.partition(258, 129).labels(dtype=dtype)


def test_labels_are_refused_past_int64():
    with pytest.raises(ValueError, match="int64"):
        equisum.partition(2**65, 2**64).labels(1, 2)


def test_feasible_ks_match_brute_force():
    found = {(n, k) for n, k, _ in all_instances(120)}
    for n in range(1, 121):
        total = n * (n + 1) // 2
        for k in range(1, n + 3):
            assert (
                equisum.feasible(n, k) == (total % k == 0 and total // k >= n) == ((n, k) in found)
            )


def test_feasible_ks_of_a_large_prime():
    assert equisum.feasible_ks(999_999_999_989)[-1] == 499_999_999_995


def test_importing_and_small_answers_load_nothing_heavy():
    code = "import sys, equisum; equisum.partition(15, 5).tolist(); print(*sys.modules)"
    loaded = set(python("-c", code).stdout.split())
    assert "icontract" in loaded
    assert not loaded & {"numpy", "click", "ortools", "crosshair"}
