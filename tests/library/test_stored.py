"""Pickles of format 1 must open, with these very subsets, in every later release."""

import hashlib
import pickle

import pytest

import equisum
from equisum._api.results.split import recipe_of
from equisum._stored import restore_v1
from equisum_proofs.claims.tested.recorded import stored_splits_keep_their_subsets
from equisum_proofs.claims.tested.stored import FORMAT_1, stored


@pytest.mark.parametrize("arguments", FORMAT_1)
def test_format_1_opens_and_is_still_written(arguments):
    split = pickle.loads(stored(arguments))
    assert split.tolist() == FORMAT_1[arguments]
    assert pickle.loads(pickle.dumps(split)) == split
    assert pickle.loads(pickle.dumps(split[-1])) == split[-1]


def test_a_stored_search_result_is_checked_again():
    with pytest.raises(ValueError, match="damaged"):
        pickle.loads(stored(b"(Vtable\nI5\n(I5\nI3\nt((I2\nI3\nt(I3\ntt"))


def damaged(value):
    """Each copy of a recipe with one part changed or dropped."""
    yield from (0, -3, 7, 10**30, None, "x", ())
    for at, part in enumerate(value if isinstance(value, tuple) else ()):
        yield value[:at] + value[at + 1 :]
        yield from ((*value[:at], each, *value[at + 1 :]) for each in damaged(part))


@pytest.mark.parametrize("arguments", FORMAT_1)
def test_a_damaged_pickle_is_a_value_error_or_another_split(arguments):
    refused = 0
    for recipe in damaged(recipe_of(pickle.loads(stored(arguments)))):
        if isinstance(recipe, tuple):
            try:
                assert recipe_of(restore_v1(*recipe)) == recipe
            except ValueError:
                refused += 1
    assert refused


@pytest.mark.parametrize("index", [b"I5", b"I-1", b"N"])
def test_so_is_a_subset_that_its_split_lacks(index):
    whole = pickle.dumps(equisum.partition(15, 5)[4], 0)
    with pytest.raises(ValueError, match="damaged"):
        pickle.loads(whole.replace(b"I4\n", index + b"\n" * (index != b"N")))


@pytest.mark.parametrize("finder", [b"_operator\ngetitem", b"equisum._stored\nrestore_subset_v1"])
def test_a_subset_opens_as_any_release_stored_it(finder):
    split = stored(b"(Vequal\nI15\nI5\n").removesuffix(b".")
    assert list(pickle.loads(b"c" + finder + b"\n(" + split + b"I3\ntR.")) == [4, 8, 12]


def test_a_pickle_is_small():
    assert len(pickle.dumps(equisum.partition(2**332 - 1, (2**332 - 1) // 3))) < 200


def test_a_searched_table_for_a_list_that_is_now_constructed():
    split = pickle.loads(stored(b"(Vtable\nI3\n(I3\nI3\nt((I1\nI2\nt(I3\ntt"))
    assert split.tolist() == [[1, 2], [3]] != equisum.prescribed([3, 3]).tolist()


@pytest.mark.long
def test_no_construction_changes_a_subset_or_its_place():
    """The first digest was taken from the first release."""
    old, new = hashlib.sha256(), hashlib.sha256()
    for n in range(1, 80):
        for k in range(1, n + 1):
            is_old = equisum.feasible(n, k) or 2 * k > n + 1
            (old if is_old else new).update(repr(equisum.balanced(n, k).tolist()).encode())
            if n % k == 0:
                old.update(repr(equisum.balanced(n, k, same_size=True).tolist()).encode())
            for t in range(2 * k - 1, n * (n + 1) // (2 * k) + 1, 7):
                new.update(repr(equisum.pack(n, k, t).tolist()).encode())
    assert (old.hexdigest()[:16], new.hexdigest()[:16]) == ("725d9d82609f337b", "495cafff57c21d43")


@pytest.mark.parametrize("error", [equisum.paper.NoInstance, equisum.paper.WrongCase])
def test_an_error_can_cross_to_another_process(error):
    copy = pickle.loads(pickle.dumps(error("why")))
    assert (type(copy), str(copy)) == (error, "why")


def test_no_look_up_changes_on_the_ladder():
    assert stored_splits_keep_their_subsets() > 1000


def test_a_reduction_that_a_release_pickled_loads():
    step = equisum.paper.reduce_ge(8, 3, 12)
    assert pickle.loads(pickle.dumps(step, 0).replace(b"Reduction", b"_Step")) == step
