import _thread
import signal
import sys
import threading
import time
from functools import cache
from itertools import combinations, count, cycle, repeat
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from equisum import Infeasible, Undecided, balanced, partition, prescribed
from equisum._search import finding
from equisum._search.clock import Clock
from equisum._search.exact import decide
from equisum._search.pool import Pool
from equisum_spec.instance import triangle
from equisum_spec.partition import splits
from equisum_spec.variants import meets_sums, spread
from processes import python
from strategies import filled

# No prefix of it is too heavy, so only an exhaustive search shows that it has no answer.
SUBTLY_INFEASIBLE = [1, 4, 4, 6]


def lists_totalling(total, low, high):
    if total == 0:
        yield []
    for first in range(low, min(high, total) + 1):
        yield from ([first, *rest] for rest in lists_totalling(total - first, first, high))


@cache
def reachable(n):
    """Brute force: the sorted sums of every way to group 1..n."""
    if n == 0:
        return {()}
    return {
        tuple(sorted((*sums[:j], (*sums, 0)[j] + n, *sums[j + 1 :])))
        for sums in reachable(n - 1)
        for j in range(len(sums) + 1)
    }


def assert_answered(sums, n=None):
    # Guaranteed lists ignore the time limit, and never reach the exact solver.
    found = prescribed(sums, n, time_limit=0)
    assert meets_sums(found.n, sums, found.tolist())


def test_same_size_exists_exactly_when_the_criterion_says():
    for n in range(1, 100):
        for k in range(1, n + 2):
            if n % k == 0 == triangle(n) % k and (n >= 2 * k or n == 1):
                assert {len(s) for s in partition(n, k, same_size=True).tolist()} == {n // k}
            else:
                with pytest.raises(Infeasible):
                    partition(n, k, same_size=True)


def test_same_size_examples():
    assert {(len(s), sum(s)) for s in partition(1989, 117, same_size=True).tolist()} == {
        (17, 16915)
    }
    assert {s.sum for s in balanced(60, 12, same_size=True)} == {152, 153}
    large = partition(3 * 99_999, 99_999, same_size=True)
    assert large.labels()[::101].tolist() == [large.owner(x) for x in range(1, large.n + 1, 101)]
    assert len(large.tolist()) == large.k


@given(st.integers(1, 10**50), st.integers(2, 10**50) | st.integers(2, 5), st.data())
def test_equal_sizes_at_any_size(k, size, data):
    p = balanced(k * size, k, same_size=True)
    x = data.draw(st.integers(1, min(3, size) * k) | st.integers(1, p.n))
    subset = p[p.owner(x)]
    assert subset.size == size
    assert abs(subset.sum * k - triangle(p.n)) < k
    assert subset[subset.index(x)] == x


def test_balanced_matches_brute_force():
    for n in range(1, 10):
        for k in range(1, n + 1):
            best = min(sums[-1] - sums[0] for sums in reachable(n) if len(sums) == k)
            assert spread(balanced(n, k).tolist()) == best


@given(st.integers(1, 20_000).flatmap(lambda n: st.tuples(st.just(n), st.integers(1, n))))
def test_balanced_has_the_stated_spread(pair):
    n, k = pair
    subsets = balanced(n, k).tolist()
    assert len(subsets) == k
    assert splits(n, subsets)
    assert spread(subsets) == (2 * k - n - 1 if 2 * k > n + 1 else int(triangle(n) % k > 0))


def test_balanced_is_lazy_for_few_subsets():
    sums = [subset.sum for subset in balanced(10**100, 7)]
    assert (max(sums) - min(sums), sum(sums)) == (1, triangle(10**100))


@pytest.mark.parametrize("n", [*range(1, 8), pytest.param(8, marks=pytest.mark.long)])
@pytest.mark.exact
def test_every_list_against_brute_force(n):
    for sums in lists_totalling(triangle(n), 1, triangle(n)):
        if tuple(sums) in reachable(n):
            assert meets_sums(n, sums, prescribed(sums).tolist())
        else:
            with pytest.raises(Infeasible):
                prescribed(sums)


@pytest.mark.exact
@pytest.mark.long
def test_every_list_with_leftovers_against_brute_force():
    n = 6
    possible = {
        part for sums in reachable(n) for r in range(n + 1) for part in combinations(sums, r)
    }
    for total in range(1, triangle(n) + 2):
        for sums in lists_totalling(total, 1, total):
            if tuple(sums) in possible:
                assert meets_sums(n, sums, prescribed(sums, n).tolist())
            else:
                with pytest.raises(Infeasible):
                    prescribed(sums, n)


@pytest.mark.parametrize("n", range(1, 15))
def test_every_hardest_list(n):
    for short in range(n):
        for sums in lists_totalling(triangle(n) - short, n, 2 * n):
            assert_answered([*sums, short] if short else sums)


def test_consecutive_sums_and_one_more():
    for n in range(1, 25):
        for t in range(1, 2 * n):
            for k in range(2, n + 1):
                sums = list(range(t, t + k - 1))
                if sum(sums) < triangle(n):
                    assert_answered([*sums, triangle(n) - sum(sums)])


def test_equal_sums_with_leftovers():
    for n in range(1, 25):
        for k in range(1, n):
            for t in range(2 * k - 1, triangle(n) // k + 1):
                assert_answered([t] * k, n)


@pytest.mark.parametrize(
    "targets",
    [
        lambda n, rng: (n + rng.randint(0, n // 100) for _ in count()),
        lambda n, rng: (n + rng.randint(0, n // 20) for _ in count()),
        lambda n, rng: (n + rng.choice([1, 30]) for _ in count()),
        lambda n, rng: count(n + 3),
        lambda n, rng: cycle(range(n + 1, n + 11)),
        lambda n, rng: repeat(n + 7),
    ],
)
def test_large_lists_just_above_n(targets):
    assert_answered(filled(10_000, targets(10_000, Random(1))))


def test_consecutive_sums_beside_a_huge_one():
    sums = list(range(20933, 20933 + 7298))
    assert_answered([*sums, triangle(20936) - sum(sums)])


def test_unused_numbers():
    p = prescribed([16] * 4, n=10**100)
    used = {x for subset in p.tolist() for x in subset}
    assert (p.t, p.owner(10**100), p.labels(10**99, 10**99 + 2).tolist()) == (16, None, [-1, -1])
    assert [p.owner(x) is not None for x in range(1, 20)] == [x in used for x in range(1, 20)]


@pytest.mark.parametrize(
    ("sums", "reason"),
    [
        ([1, 1, 4], "2 smallest sums total 2"),
        ([2, 2, 2], "up to 2, which total 3"),
        ([5, 6], "total 11.*totals 10.*totals 15"),
        pytest.param(SUBTLY_INFEASIBLE, "exhaustive", marks=pytest.mark.exact),
    ],
)
def test_infeasible_lists_say_why(sums, reason):
    with pytest.raises(Infeasible, match=reason):
        prescribed(sums)


def test_running_out_of_time_is_undecided():
    with pytest.raises(Undecided, match="time limit"):
        prescribed(SUBTLY_INFEASIBLE, time_limit=0)
    assert not issubclass(Undecided, ValueError)


def test_a_missing_extra_is_undecided(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python", None)
    with pytest.raises(Undecided, match=r"pip install '\.\[exact\]'"):
        prescribed(SUBTLY_INFEASIBLE)


@pytest.mark.exact
def test_the_exact_solver_answers_where_the_search_does_not(monkeypatch):
    monkeypatch.setattr(finding, "attempts", lambda *_: repeat(None))
    assert meets_sums(9, [5, 5, 20], prescribed([5, 5, 20], n=9).tolist())


def test_a_wrong_search_result_is_never_returned():
    script = (
        "import equisum; from equisum._search import finding\n"
        "finding.attempts = lambda *_: [[[5, 6], [6, 8], [4, 7, 9]]]\n"
        "equisum.prescribed([11, 14, 20])"
    )
    assert "ViolationError" in python("-O", "-c", script).stderr


def test_a_few_distinct_sums_near_n():
    assert_answered([100000] * 37407 + [101000] * 12468 + [82000])


def test_max_wait_bounds_a_guaranteed_list_too():
    with pytest.raises(Undecided, match="time limit"):
        prescribed([11, 14, 20], max_wait=0)


@pytest.mark.exact
def test_small_sums_are_decided_first():
    with pytest.raises(Infeasible, match="3 smallest sums, up to 4, cannot be met even alone"):
        prescribed([1, 4, 4, 200000], 200000)


@pytest.mark.exact
def test_an_invalid_model_is_no_time_out(monkeypatch):
    monkeypatch.setattr("equisum._search.exact._BASE", 2**70)
    with pytest.raises(Undecided, match="refused the model"):
        decide(Pool([2**61 + x for x in (1, 2, 4, 8, 9)]), [2**62 + 3], None, Clock())


def test_the_same_input_gives_the_same_answer():
    sums = filled(300, count(303))
    script = f"import equisum; print(equisum.prescribed({sums}).tolist())"
    elsewhere = python("-c", script, env={"PYTHONHASHSEED": "7"})
    assert elsewhere.stdout == f"{prescribed(sums).tolist()}\n"


@pytest.mark.exact
def test_the_exact_solver_stops_at_its_deadline_and_on_ctrl_c():
    with pytest.raises(Undecided, match="time limit"):
        decide(Pool(range(1, 209)), [247] * 88, None, Clock(1))
    script = (
        "import signal, threading; from equisum._search.exact import *\n"
        "decide(Pool([1]), [1], None, Clock())\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "threading.Timer(1, signal.raise_signal, [signal.SIGINT]).start()\n"
        "decide(Pool(range(1, 209)), [247] * 88, None, Clock())"
    )
    assert "KeyboardInterrupt" in python("-c", script, timeout=120).stderr


@pytest.fixture
def ctrl_c_is_heard():
    """A shell starts its background jobs with SIGINT ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.exact
@pytest.mark.usefixtures("ctrl_c_is_heard")
def test_ctrl_c_stops_the_solver_where_a_signal_cannot_end_a_wait(monkeypatch):
    """`interrupt_main` wakes no waiting thread, which is how Ctrl-C acts on Windows."""
    from ortools.sat.python.cp_model import CpSolver

    stopped, was_stopped_in_time = threading.Event(), []

    def until_stopped(*_):
        time.sleep(0.3)
        _thread.interrupt_main()
        was_stopped_in_time.append(stopped.wait(60))

    monkeypatch.setattr(CpSolver, "solve", until_stopped)
    monkeypatch.setattr(CpSolver, "stop_search", lambda _: stopped.set())
    with pytest.raises(KeyboardInterrupt):
        decide(Pool(range(1, 4)), [3, 3], None, Clock())
    assert was_stopped_in_time == [True]
