"""Pickles of format 1 must open, with these very subsets, in every later release."""

import hashlib
import pickle

import pytest
from icontract import ViolationError

import equisum

FORMAT_1 = {
    b"(Vequal\nI15\nI5\n": [[9, 15], [10, 14], [11, 13], [4, 8, 12], [1, 2, 3, 5, 6, 7]],
    b"(Vdealt\nI15\nI3\n": [[1, 5, 9, 10, 15], [2, 6, 7, 11, 14], [3, 4, 8, 12, 13]],
    b"(Vdealt\nI6\nI2\n": [[1, 4, 6], [2, 3, 5]],
    b"(Vsingles\nI6\nI4\n": [[1, 4], [2, 3], [5], [6]],
    b"(Vcore\nI9\nI2\n((I3\nI5\nt(I1\nI2\nI4\ntt": [[3, 5, 6, 9], [1, 2, 4, 7, 8]],
    b"(Vtable\nI5\n(I5\nI4\nt((I2\nI3\nt(I4\ntt": [[2, 3], [4]],
    b"(Vnearest\nI13\nI4\n": [[10, 13], [11, 12], [1, 3, 4, 6, 9], [2, 5, 7, 8]],
    b"(Vpacked\nI11\nI4\nI16\n": [[5, 11], [6, 10], [7, 9], [1, 3, 4, 8]],
    b"(Vsums\nI11\n(I16\nI16\nt": [[5, 11], [6, 10]],
    b"(Vsums\nI6\n(I7\nI7\nI7\nt": [[1, 6], [2, 5], [3, 4]],
    b"(Vsums\nI7\n(I9\nI10\nI9\nt": [[2, 7], [1, 4, 5], [3, 6]],
    b"(Vsums\nI6\n(I8\nI5\nI8\nt": [[2, 6], [1, 4], [3, 5]],
    b"(Vspaced\nI16\nI10\nI2\nI2\n": [[10, 16], [12, 14]],
    b"(Vstretches\nI19\nI10\nI1\n(I23\nt(((I2\nI4\nttt": [[11, 12]],
    b"(Vnear\nI9\nI2\n((I1\nI3\nI4\nt(I2\nI5\ntt": [[1, 3, 4, 6, 9], [2, 5, 7, 8]],
}


def stored(arguments):
    return b"cequisum._stored\nrestore_v1\n" + arguments + b"tR."


@pytest.mark.parametrize("arguments", FORMAT_1)
def test_format_1_opens_and_is_still_written(arguments):
    split = pickle.loads(stored(arguments))
    assert split.tolist() == FORMAT_1[arguments]
    assert pickle.loads(pickle.dumps(split)) == split
    assert pickle.loads(pickle.dumps(split[-1])) == split[-1]


def test_a_stored_search_result_is_checked_again():
    with pytest.raises(ViolationError, match="meet the sums"):
        pickle.loads(stored(b"(Vtable\nI5\n(I5\nI3\nt((I2\nI3\nt(I3\ntt"))


def test_a_pickle_is_small():
    assert len(pickle.dumps(equisum.partition(2**332 - 1, (2**332 - 1) // 3))) < 200


def test_a_searched_table_for_a_list_that_is_now_constructed():
    split = pickle.loads(stored(b"(Vtable\nI3\n(I3\nI3\nt((I1\nI2\nt(I3\ntt"))
    assert split.tolist() == [[1, 2], [3]] != equisum.prescribed([3, 3]).tolist()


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
