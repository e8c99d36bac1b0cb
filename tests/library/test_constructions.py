"""The nearest split, the packing, and the lists of sums that use them."""

from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from equisum import Infeasible, balanced, pack, partition, prescribed
from equisum._api.calls import prescribed as prescribed_module
from equisum._api.results.split import backing_of
from equisum_proofs.claims.tested.listings import assert_reads_as
from equisum_spec.instance import triangle
from equisum_spec.variants import meets_sums


@st.composite
def huge_requests(draw):
    n = draw(st.integers(1, 200).flatmap(lambda digits: st.integers(1, 10**digits)))
    k = draw(st.integers(1, (n + 1) // 2) | st.integers(1, min((n + 1) // 2, 1000)))
    most = triangle(n) // k
    return n, k, draw(st.integers(2 * k - 1, most) | st.integers(max(most - 9, 2 * k - 1), most))


def test_every_small_packing():
    for n in range(1, 22):
        for k in range(1, n + 2):
            for t in range(1, triangle(n) // k + 3):
                if 2 * k - 1 <= t <= triangle(n) // k:
                    assert meets_sums(n, [t] * k, pack(n, k, t).tolist())
                else:
                    with pytest.raises(Infeasible):
                        pack(n, k, t)


def test_a_packing_without_slack_is_the_partition():
    assert pack(9999, 4444, 11250).tolist() == partition(9999, 4444).tolist()


def test_the_larger_sums_come_first():
    for n in range(1, 60):
        for k in range(1, (n + 1) // 2 + 1):
            share, larger = divmod(triangle(n), k)
            assert [each.sum for each in balanced(n, k)] == [share + 1] * larger + [share] * (
                k - larger
            )


@given(huge_requests(), st.data())
def test_both_are_lazy_and_have_few_layers(request, data):
    n, k, t = request
    j = data.draw(st.integers(0, k - 1))
    packed, nearest = pack(n, k, t), balanced(n, k)
    assert (packed[j].sum, nearest[j].sum) == (t, triangle(n) // k + (j < triangle(n) % k))
    for split in (packed, nearest):
        assert split.owner(split[j][data.draw(st.integers(0, split[j].size - 1))]) == j
        assert len(backing_of(split).plan) <= 3 * n.bit_length() + 8


def test_at_the_limit_of_n():
    n = 10**2000
    assert balanced(n, n // 3)[-1].sum == triangle(n) // (n // 3)
    assert pack(n, 7, n * n // 15)[6].sum == n * n // 15


@pytest.mark.parametrize(
    "sums",
    [[23, 23, 23, 22], [16, 16, 16, 18], [16, 16, 16, 16, 2], [7, 7, 7, 7, 8], [3, 3], [5, 50]],
)
def test_prescribed_constructs_in_the_caller_s_order(sums, monkeypatch):
    monkeypatch.delattr(prescribed_module, "find")
    monkeypatch.delattr(prescribed_module, "two_sums")
    for order in set(permutations(sums)):
        split = prescribed(order)
        assert meets_sums(split.n, order, split.tolist())
        assert_reads_as(split, split.tolist())


def test_prescribed_constructs_at_any_size():
    n = 10**50
    t = triangle(n) // 5
    for sums in (
        [t - 9, 36 + t, t - 9, t - 9, t - 9],
        [subset.sum for subset in balanced(n, 7)][::-1],
    ):
        assert [subset.sum for subset in prescribed(sums)] == sums
