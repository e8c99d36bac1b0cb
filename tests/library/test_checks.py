"""Each check of a listing notices any one wrong number, and no witness refutes the truth."""

import sys
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from icontract import ViolationError

import equisum
from equisum._api.results.split import backing_of
from equisum._listing import digits
from equisum._listing.blocks import Block, blocks
from equisum._listing.checks.blocks import checked_blocks, judged_blocks
from equisum._listing.checks.digits import are_lines, are_rows
from equisum._listing.members import used_stretches
from equisum._search import witnesses
from processes import python

SPLITS = [
    equisum.partition(300_000, 3),
    equisum.partition(2**18 - 1, (2**18 - 1) // 3),
    equisum.balanced(300_007, 1201),
    equisum.balanced(5 * 70_001, 70_001, same_size=True),
    equisum.pack(200_000, 40_000, 150_001),
]
RECAST = [
    equisum.prescribed([9_000_000] * 60 + [30_000] + [9_000_000] * 140),
    equisum.prescribed([41_107] * 5, numbers=range(7, 2227, 12)),
    equisum.balanced(90_001, 7, near_size=True),
    equisum.prescribed([11, 12, 13, 19], 12),
]
errors = st.sampled_from([1, -1, 2, 64, -100])


def place_in(data, length):
    return data.draw(st.randoms(use_true_random=False)).randrange(length)


@given(st.sampled_from(SPLITS + RECAST), errors, st.data())
def test_one_wrong_label_is_noticed(split, error, data):
    start = place_in(data, split.n) + 1
    labels = split.labels(start)
    assert backing_of(split).has_labels(labels, start)
    at = place_in(data, len(labels))
    labels[at : at + 1] += error
    assert not backing_of(split).has_labels(labels, start)


@pytest.mark.parametrize("check", ["closed forms", "spec"])
@given(st.sampled_from(SPLITS), errors, st.data())
def test_one_wrong_member_is_noticed_before_its_block_goes(check, split, error, data):
    plan, subsets = backing_of(split).plan, range(split.k)
    listed = [Block(rows.copy(), closes) for rows, closes in blocks(plan, subsets)]
    spoiled = listed[at := place_in(data, len(listed))].rows
    spoiled.flat[place_in(data, spoiled.size)] += error
    passed = []
    with pytest.raises(ViolationError):
        if check == "spec":
            passed += judged_blocks(listed, plan, used_stretches(plan, split.k))
        passed += checked_blocks(listed, plan, subsets) if check != "spec" else []
    assert check == "spec" or len(passed) == at


def assert_notices_each_wrong_byte(text, is_right):
    assert is_right(text)
    for at, byte in product(range(0, len(text), len(text) // 60 + 1), b"\x000189 ,\n"):
        spoiled = bytearray(text)
        spoiled[at] = byte
        assert is_right(spoiled) == (spoiled == text)
    assert not is_right(text[:-1]) and not is_right(text + text)


@pytest.mark.parametrize("marks", [(b" ", b"\n"), (b",", b"],\n["), (b" ", b" ")])
@pytest.mark.parametrize("height", [1, 2, 700])
def test_one_wrong_byte_in_a_line_is_noticed(marks, height):
    first = np.array([7, 8, 1000, 9999, 10**17, 10**18 - 1])
    rows = first + np.arange(height)[:, None] * np.array([0, 0, 1, -1, 3, -3])
    text = digits.lines(rows, *marks)
    assert_notices_each_wrong_byte(text, lambda each: are_lines(each, rows, *marks))


@pytest.mark.parametrize("elements", [range(1, 12), range(990, 1900), range(10**17, 10**17 + 3)])
def test_one_wrong_byte_in_a_row_is_noticed(elements):
    owners = np.arange(len(elements)) % 101
    text = digits.pairs(np.array(elements), owners + 1)
    assert_notices_each_wrong_byte(text, lambda each: are_rows(each, elements, owners))


@given(st.data())
def test_no_witness_refutes_a_request_that_has_an_answer(data):
    first, step, count = (data.draw(st.integers(1, most)) for most in (9, 4, 7))
    numbers = range(first, first + step * count, step)
    owners = data.draw(st.lists(st.integers(0, 2), min_size=count, max_size=count))
    subsets = [[x for x, j in zip(numbers, owners, strict=True) if j == i] for i in (0, 1)]
    subsets = [each for each in subsets if each] or [[first]]
    sums, sizes = list(map(sum, subsets)), list(map(len, subsets))
    ranges = st.builds(range, st.integers(0, count), st.integers(0, count + 1), st.integers(1, 4))
    for offered, given_sizes in product((numbers, list(numbers)), (sizes, None)):
        request = witnesses.Request(offered, sums, given_sizes)
        claimed = [
            *map(witnesses.SmallSums, range(sum(numbers))),
            *map(witnesses.Remainder, range(1, 9)),
            witnesses.PossibleSizes({each: data.draw(ranges) for each in request.parts}),
            witnesses.PossibleSizes(dict.fromkeys(request.parts, range(count + 1))),
        ]
        if given_sizes:
            claimed += [witnesses.GivenSizes(each) for each in ([0], [0, 0], range(len(sums)))]
            claimed += [witnesses.ForcedNumber([*sizes, count - sum(sizes)])]
        assert not any(each.refutes(request) for each in claimed)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces this limit")
@pytest.mark.parametrize(
    ("megabytes", "call"),
    [
        (1000, "balanced(12000000, 5999995).tolist()"),
        (300, "partition(10**300, 1)[0][-4_000_000:]"),
    ],
)
@pytest.mark.long
def test_running_out_of_memory_is_the_documented_error(megabytes, call):
    cap = f"import resource; resource.setrlimit(resource.RLIMIT_AS, ({megabytes} * 10**6,) * 2)"
    error = python("-c", f"{cap}\nimport equisum\nequisum.{call}").stderr.splitlines()[-1]
    assert error.startswith("ValueError: listing") and "memory here" in error
