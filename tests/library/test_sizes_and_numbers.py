"""Sizes within one, teams, and prescribed sums out of other numbers."""

import gc
import sys
from functools import cache
from itertools import count, product

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from icontract import ViolationError

from equisum import Infeasible, balanced, prescribed, teams
from equisum._core import tiers
from equisum_spec.instance import triangle
from equisum_spec.partition import splits
from equisum_spec.variants import has_sizes, least_spread, meets_sums, spread, takes_from
from processes import python


def assert_is_near(n, k):
    subsets = balanced(n, k, near_size=True).tolist()
    assert (len(subsets), splits(n, subsets), spread(subsets)) == (k, True, least_spread(n, k))
    assert set(map(len, subsets)) <= {n // k, -(-n // k)}
    assert all(sorted((n - x) // k for x in each) == list(range(len(each))) for each in subsets)
    assert n % k == 0 or n < 2 * k or sorted(subsets, key=sum, reverse=True) == subsets


def test_near_sizes_on_every_small_request():
    for n in range(1, 101):
        for k in range(1, n + 1):
            assert_is_near(n, k)


@pytest.mark.parametrize("n", [2001, 2045, 2500, 2999, 3001, 3999])
def test_near_sizes_with_many_subsets(n):
    assert_is_near(n, 1000)


def test_a_table_with_two_of_one_tier_together_is_stopped(monkeypatch):
    monkeypatch.setattr(tiers, "on_three_tiers", lambda *_: [[1, 6, 7], [2, 3, 4, 5]])
    with pytest.raises(ViolationError, match="one number from each tier"):
        balanced(7, 2, near_size=True)


def test_the_best_lead_the_teams():
    assert [team[0] for team in teams(range(1, 17), 5)] == [1, 2, 3, 4, 5]


@pytest.mark.long
def test_k_has_no_limit_but_memory():
    assert balanced(2_500_001, 1_000_001, near_size=True).k == 1_000_001


def test_near_sizes_follow_k_and_not_n():
    split = balanced(10**100, 12, near_size=True)
    sums, sizes = [each.sum for each in split], [each.size for each in split]
    assert (sum(sums), sums[0] - sums[-1]) == (triangle(10**100), 1)
    assert (sum(sizes), max(sizes) - min(sizes)) == (10**100, 1)


def test_near_sizes_repeat():
    script = "import equisum; print(equisum.balanced(250, 101, near_size=True).tolist())"
    assert python("-c", script).stdout == f"{balanced(250, 101, near_size=True).tolist()}\n"


@given(st.integers(1, 300), st.integers(3, 40), st.integers(0, 3), st.randoms())
def test_consecutive_sums_in_any_order_need_no_search(lowest, k, spare, rng):
    sums = list(range(lowest, lowest + k))
    n = next(n for n in count(1) if triangle(n) >= sum(sums)) + spare
    free = [triangle(n) - sum(sums)] if spare and rng.random() < 0.5 else []
    rng.shuffle(sums := sums + free)
    assert meets_sums(n, sums, prescribed(sums, n + 5, max_wait=0).tolist())


@pytest.mark.parametrize(
    "kind", [list, tuple, np.array, iter, lambda xs: pd.Series(xs, index=[9, 3, 0, 1])]
)
def test_teams_from_any_ranking(kind):
    assert teams(kind(["Ada", "Bo", "Cy", "Di"]), 2) == [["Ada", "Di"], ["Bo", "Cy"]]


def test_teams_hold_the_items_themselves_in_order():
    items = [[] for _ in range(31)]
    places = {id(item): place for place, item in enumerate(items)}
    found = [[places[id(item)] for item in team] for team in teams(items, 5)]
    assert found == teams(range(31), 5) == sorted(map(sorted, found))
    weights = sorted(sorted(31 - place for place in team) for team in found)
    assert weights == sorted(balanced(31, 5, near_size=True).tolist())


def test_a_whole_frame_is_refused():
    with pytest.raises(TypeError, match="one column"):
        teams(pd.DataFrame({"name": ["a"], "elo": [1]}), 1)


@cache
def reachable(numbers, k):
    """Brute force: every (sums, sizes) of k disjoint subsets."""
    found = {((0, 0),) * k}
    for x in numbers:
        found |= {
            (*s[:j], (s[j][0] + x, s[j][1] + 1), *s[j + 1 :]) for s in found for j in range(k)
        }
    return {tuple(zip(*each, strict=True)) for each in found}


def assert_as_brute_force(numbers, sums, sizes):
    possible = reachable(numbers, len(sums))
    if (sums, sizes) in possible if sizes else any(sums == each for each, _ in possible):
        subsets = prescribed(sums, numbers=numbers, sizes=sizes).tolist()
        assert meets_sums(max(numbers), sums, subsets) and takes_from(numbers, subsets)
        assert not sizes or has_sizes(sizes, subsets)
    else:
        with pytest.raises(Infeasible):
            prescribed(sums, numbers=numbers, sizes=sizes)


@pytest.mark.parametrize("numbers", [range(1, 8), range(4, 10), range(3, 15, 2), range(8, 1, -2)])
def test_every_two_sums_of_a_range_without_or_tools(numbers, monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python", None)
    for sums in product(range(1, sum(numbers)), repeat=2):
        if sums[0] <= sums[1] and sum(sums) <= sum(numbers) + 1:
            for sizes in (None, (1, 2), (2, 2), (3, 1), (2, 3)):
                assert_as_brute_force(numbers, sums, sizes)


def test_two_sums_of_the_magic_square(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python", None)
    assert_as_brute_force(range(1, 10), (15, 15), (3, 3))


@given(
    st.integers(1, 10**30),
    st.integers(1, 9),
    st.lists(st.tuples(st.integers(1, 10**20), st.integers(0, 2)), min_size=6, max_size=9),
    st.booleans(),
)
def test_two_sums_of_a_huge_range(first, step, stretches, is_sized):
    sums, sizes, x = [0, 0, 0], [0, 0, 0], first
    for length, j in [(1, 0), *stretches, (1, 1)]:
        sums[j] += length * x + step * triangle(length - 1)
        sizes[j] += length
        x += step * length
    split = prescribed(
        sums[:2], numbers=range(first, x, step), sizes=sizes[:2] if is_sized else None
    )
    assert [subset.sum for subset in split] == sums[:2]
    assert split.owner(split[1][-1]) == 1


@pytest.mark.exact
@given(
    st.sets(st.integers(1, 20), min_size=1, max_size=6),
    st.sampled_from([0, 50, 10**30]),
    st.integers(1, 3),
    st.data(),
)
def test_any_numbers_against_brute_force(small, shift, k, data):
    numbers = frozenset(x + shift for x in small)
    sums, sizes = data.draw(st.sampled_from(sorted(reachable(numbers, k))))
    sums = tuple(max(each + data.draw(st.sampled_from([0, 0, 1, -1])), 1) for each in sums)
    for given_sizes in (None, tuple(max(size, 1) for size in sizes)):
        assert_as_brute_force(numbers, sums, given_sizes)


def test_a_whole_range_in_equal_parts_is_dealt_lazily():
    numbers = range(10**20, 10**20 + 21 * 10**30 + 21, 7)
    size, t = 10**30 + 1, (numbers[0] + numbers[-1]) * (10**30 + 1) // 2
    split = prescribed([t] * 3, numbers=numbers, sizes=[size] * 3)
    assert {(each.size, each.sum) for each in split} == {(size, t)}
    assert (split.owner(5), split.owner(10**20 + 1), split.owner(10**20)) == (None, None, 0)


@pytest.mark.parametrize(
    ("numbers", "k"),
    [
        ([*range(1, 19), *range(20, 102)], 4),
        (range(1000, 1105), 7),
        ([x * x for x in range(1, 49)], 4),
    ],
)
def test_the_search_alone_answers_ordinary_requests(numbers, k, monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python", None)
    sums = [sum(numbers) // k - 1, *[sum(numbers) // k] * (k - 1)]
    sums[-1] += sum(numbers) - sum(sums)
    assert list(map(sum, prescribed(sums, numbers=numbers).tolist())) == sums


@pytest.mark.parametrize("switch", [gc.disable, gc.enable])
def test_near_sizes_leave_the_collector_as_it_was(switch):
    try:
        switch()
        balanced(5, 2, near_size=True)
        assert gc.isenabled() == (switch is gc.enable)
    finally:
        gc.enable()
