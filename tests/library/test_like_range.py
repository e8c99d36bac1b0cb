"""The ordinary calls of other libraries on a split and a subset, and the limits on memory."""

import copy
import json
import random
import statistics
from collections import deque
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import equisum
from equisum._support import memory
from processes import python

IS_NUMPY_2 = int(np.__version__.partition(".")[0]) >= 2
P = equisum.partition(15, 5)
EVEN = equisum.partition(8, 2)
HUGE = equisum.partition(10**100, 5)


@pytest.mark.parametrize(
    "call",
    [
        *(np.sum, np.prod, np.max, np.min, np.mean, np.median, np.std, np.cumsum, np.sort, np.size),
        *(np.array, np.asarray, np.unique, np.diff, np.shape, np.sqrt, np.argmax),
        *(sum, max, sorted, statistics.mean, statistics.median, statistics.stdev),
        lambda xs: np.sum(xs, axis=0, dtype=float),
        lambda xs: np.concatenate([xs, xs]),
        lambda xs: np.isin([1, 4], xs),
        lambda xs: np.arange(20)[xs],
        lambda xs: np.random.default_rng(0).choice(xs, 3),
        lambda xs: pd.Series(xs),
        lambda xs: pd.Index(xs),
        lambda xs: pd.DataFrame({"x": xs}),
        lambda xs: pd.Series(range(9)).isin(xs),
        lambda xs: pd.Series(range(9)).loc[xs],
        lambda xs: random.Random(0).choice(xs),
        lambda xs: random.Random(0).sample(xs, 3),
        lambda xs: random.Random(0).choices(xs, k=3),
        lambda xs: json.dumps(xs, default=list),
        lambda xs: list(copy.deepcopy(xs)),
    ],
)
def test_a_subset_gives_what_its_list_gives(call):
    assert np.array_equal(call(P[4]), call(list(P[4])))


@pytest.mark.parametrize(
    "call",
    [
        np.array,
        np.sum,
        np.shape,
        np.vstack,
        np.concatenate,
        pd.DataFrame,
        lambda p: np.sum(p, axis=1),
        lambda p: json.dumps(p, default=list),
    ],
)
def test_a_split_gives_what_its_lists_give(call):
    assert np.array_equal(call(EVEN), call(EVEN.tolist()))


def test_a_ragged_split():
    assert list(map(list, pd.Series(P))) == P.tolist()
    for holder in (P, list(P), deque(P), np.asarray(P), pd.Series(P)):
        assert np.concatenate(holder).tolist() == [x for subset in P for x in subset]
    assert random.Random(0).choice(P) in P


@pytest.mark.parametrize(
    ("call", "error", "advice"),
    [
        # NumPy 1 asks as pandas does, and gets the subsets as objects.
        (
            lambda: np.array(P, None if IS_NUMPY_2 else int),
            ValueError,
            r"labels\(\), or tolist\(\)",
        ),
        (lambda: np.array(HUGE[0]), ValueError, r"\.size, \.sum"),
        (lambda: np.mean(equisum.partition(10**15, 5)[0]), ValueError, "slice"),
        (lambda: np.array(HUGE), ValueError, "lazy calls"),
        (lambda: random.choice(HUGE[0]), OverflowError, r"randrange\(x.size\)"),
        (lambda: random.Random(0).shuffle(P[4]), TypeError, r"list\(subset\)"),
        (lambda: random.Random(0).shuffle(P), TypeError, r"tolist\(\)"),
    ],
)
def test_what_cannot_work_says_what_to_call(call, error, advice):
    with pytest.raises(error, match=advice):
        call()


def test_numpy_s_sum_is_exact_and_at_once():
    assert np.sum(HUGE[0]) == HUGE.t


@pytest.mark.parametrize(
    "nine", [9.0, np.float32(9), Fraction(9), Decimal("9.00"), 9 + 0j, np.array(9)]
)
def test_a_number_that_equals_a_member_is_one(nine):
    assert (nine in P[0], nine in P[1], P[0].index(nine), P[0].count(nine)) == (True, False, 0, 1)


@pytest.mark.parametrize(
    "value",
    [float("nan"), float("inf"), Decimal("1e999999999"), Decimal("NaN"), 9 + 1j, Fraction(19, 2)],
)
def test_other_numbers_are_none(value):
    assert value not in P[0]


@pytest.mark.parametrize(
    ("n", "k", "walked"),
    [(10**15, 1, "p[0]"), (10**24, 10**9, "p[0]"), (10**15, 5 * 10**14, "map(id, p)")],
)
def test_ctrl_c_stops_a_long_walk(n, k, walked):
    script = (
        f"import equisum, signal, threading; p = equisum.partition({n}, {k})\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"threading.Timer(0.1, signal.raise_signal, [signal.SIGINT]).start(); max({walked})"
    )
    assert "KeyboardInterrupt" in python("-c", script, timeout=120).stderr


def test_the_guard_knows_the_limit_on_address_space():
    pytest.importorskip("resource")
    script = (
        "import equisum, resource; resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))\n"
        "equisum.partition(10**8, 5).tolist()"
    )
    assert "ValueError: listing" in python("-c", script).stderr


@pytest.mark.parametrize(
    ("entry", "file"),
    [
        ("0::/a/b", "a/memory.max"),
        ("0::/", "memory.max"),
        ("4:memory:/a", "memory/a/memory.limit_in_bytes"),
        ("4:memory:/docker/x", "memory/memory.limit_in_bytes"),
    ],
)
def test_the_guard_knows_control_groups(tmp_path, monkeypatch, entry, file):
    (tmp_path / file).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / file).write_text("50000000\n")
    (tmp_path / "own").write_text(f"3:cpu:/\n{entry}\n")
    monkeypatch.setattr(memory, "_CGROUPS", tmp_path)
    monkeypatch.setattr(memory, "_OWN_GROUPS", tmp_path / "own")
    assert memory.memory() == 50_000_000


def test_the_guard_needs_neither_sysconf_nor_rlimit(monkeypatch):
    monkeypatch.delattr("os.sysconf", raising=False)
    monkeypatch.delattr("psutil.Process.rlimit", raising=False)
    with pytest.raises(ValueError, match="lazy calls"):
        HUGE.tolist()


@pytest.mark.parametrize(("n", "dtype"), [(300, "int8"), (256, "uint8"), (2**15, "int16")])
@pytest.mark.parametrize(
    "convert",
    [
        np.asarray,
        lambda x, dtype: np.array([x, x], dtype),
        lambda x, dtype: np.full(1, 0, dtype).put(0, x),
    ],
)
def test_a_narrow_dtype_overflows_as_for_a_range(n, dtype, convert):
    # NumPy 1 lets a range wrap.
    for numbers in (equisum.partition(n, 1)[0], *[range(1, n + 1)] * IS_NUMPY_2):
        with pytest.raises(OverflowError):
            convert(numbers, dtype)
    assert np.asarray(equisum.partition(127, 1)[0], dtype).tolist() == list(range(1, 128))
