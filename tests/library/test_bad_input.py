import numpy as np
import pytest

import equisum
from equisum import (
    Infeasible,
    InvalidPartition,
    balanced,
    check,
    pack,
    paper,
    partition,
    prescribed,
    teams,
)
from processes import ROOT, python

P = partition(15, 5)
TAKES_AN_INTEGER = [
    lambda x: partition(x, 1),
    lambda x: partition(15, x),
    lambda x: partition(15, t=x),
    lambda x: equisum.feasible(x, 1),
    lambda x: equisum.feasible(15, x),
    equisum.feasible_ks,
    lambda x: check(x, [[1]]),
    lambda x: balanced(x, 1),
    lambda x: balanced(15, x),
    lambda x: prescribed([x]),
    lambda x: prescribed([1], n=x),
    lambda x: paper.pi_solve(x, 1, 1),
    lambda x: paper.meander_odd(1, x, 1),
    lambda x: paper.meander_even(2, 1, x),
    lambda x: pack(x, 1, 1),
    lambda x: pack(1, x, 1),
    lambda x: pack(1, 1, x),
    lambda x: prescribed([1], numbers=[x]),
    lambda x: prescribed([1], sizes=[x]),
    lambda x: teams([1], x),
    P.owner,
    P.labels,
]
REFUSALS = [
    (lambda: partition(15), TypeError, "give k"),
    (lambda: partition(15, 7), Infeasible, r"totals 120.*remainder is 1.*5, 6, 8"),
    (lambda: partition(51, 39), Infeasible, "would be 34, too small to hold 51.*17, 26"),
    (lambda: partition(15, t=12), Infeasible, "too small to hold 15"),
    (lambda: partition(15, t=25), Infeasible, "no multiple of 25.*24, 30"),
    (lambda: partition(15, t=500), Infeasible, "no multiple of 500.*120"),
    (lambda: partition(15, 5, 30), Infeasible, "disagree.*needs t = 24"),
    (lambda: partition(10**100, 7), Infeasible, "4, 5, 8, 10"),
    (lambda: partition(15, 10**5000), Infeasible, "16610 bits"),
    (lambda: partition(10**2001, 5), ValueError, "limit of 10.2000"),
    (lambda: equisum.feasible_ks(10**15), ValueError, "limit of 10.14"),
    (lambda: P[5], IndexError, "outside 0..4"),
    (lambda: P[-6], IndexError, "outside 0..4"),
    (lambda: P[0][2], IndexError, "outside 0..1"),
    (lambda: P[True], TypeError, "integer"),
    (lambda: P.owner(16), ValueError, "1..15"),
    (lambda: P.labels(5, 4), ValueError, "start <= stop"),
    (lambda: P.labels(1, 17), ValueError, "<= 16"),
    (lambda: partition(10**15, 5).tolist(), ValueError, "lazy calls: owner"),
    (lambda: partition(10**15, 5).labels(), ValueError, "window"),
    (lambda: partition(10**15, 5)[0][:], ValueError, "shorter slice"),
    (lambda: paper.pi_solve(10**15, 1, 10**15 * (10**15 + 1) // 2), ValueError, "lazy"),
    (lambda: check(10**15, partition(10**15, 5)), ValueError, "lazy"),
    (lambda: check(10**100, [partition(10**100, 1)[0]]), ValueError, "lazy"),
    (lambda: check(3, [[1.0, 2], [3]]), TypeError, "float"),
    (lambda: check(3, [[True, 2], [3]]), TypeError, "bool"),
    (lambda: check(3, [1, 2, 3]), TypeError, "collection"),
    (lambda: check(3, []), InvalidPartition, "no subsets"),
    (lambda: check(4, [[1, 4], [1, 4]]), InvalidPartition, "1 is repeated.*2 is missing"),
    (lambda: check(4, [[1, 2], [3, 4]]), InvalidPartition, "subset 0 sums to 3, not 5"),
    (lambda: check(4, [[0, 1, 4], [2, 3]]), InvalidPartition, "0 in subset 0 is outside 1..4"),
    (lambda: check(2, [[1], [2]]), InvalidPartition, "cannot share equally"),
    (lambda: check(10**30, [[1]]), InvalidPartition, "2 is missing"),
    (lambda: balanced(5, 6), Infeasible, "k may be n at most"),
    (lambda: balanced(10, 4, same_size=True), Infeasible, "same size"),
    (lambda: balanced(10**9, 10**8 + 7, near_size=True), ValueError, "limit of 10.6"),
    (lambda: balanced(31, 4, same_size=True), Infeasible, "--near-size"),
    (lambda: pack(11, 4, 6), Infeasible, "below 2k - 1 = 7.*nearest t that works is 7"),
    (lambda: pack(11, 4, 17), Infeasible, "total 68.*only 66.*nearest t that works is 16"),
    (lambda: pack(11, 7, 9), Infeasible, "No t works.*6 at most"),
    (lambda: prescribed([3], 2, numbers=[1, 2]), TypeError, "not both"),
    (lambda: prescribed([3], numbers=[1, 2, 2]), ValueError, "distinct, and 2"),
    (lambda: prescribed([3], numbers=range(5)), ValueError, "at least 1"),
    (lambda: prescribed([3], numbers=range(5, 5)), ValueError, "at least one"),
    (lambda: prescribed([3], numbers="12"), TypeError, "list of integers"),
    (lambda: prescribed([3], sizes=[1, 1]), ValueError, "as many sizes"),
    (lambda: prescribed([3], max_wait=-1), ValueError, "longest wait"),
    (lambda: teams({"a", "b"}, 1), TypeError, "no ranking"),
    (lambda: teams("ab", 1), TypeError, "no ranking"),
    (lambda: teams({"a": 1}, 1), TypeError, "no ranking"),
    (lambda: teams(7, 1), TypeError, "ranked sequence"),
    (lambda: teams(["a"], 2), Infeasible, "1 item cannot fill 2 teams"),
    (lambda: teams(range(10**30), 2), ValueError, "lazily"),
    (lambda: prescribed([]), ValueError, "at least one"),
    (lambda: prescribed("123"), TypeError, "list of integers"),
    (lambda: prescribed([10**30, 2, 3], n=10**20), ValueError, "limit of 10.7"),
    (lambda: prescribed([1], time_limit="1"), TypeError, "time limit"),
    (lambda: prescribed([1], time_limit=float("nan")), ValueError, "time limit"),
]


@pytest.mark.parametrize("call", TAKES_AN_INTEGER)
def test_what_is_no_positive_integer(call):
    for value in (1.0, True, "1", np.float64(1), np.True_, np.array([1]), [1]):
        with pytest.raises(TypeError, match="must be an integer"):
            call(value)
    for value in (0, -3, np.int8(-1)):
        with pytest.raises(ValueError, match=r"at least 1|1\.\.15|1 <= start") as caught:
            call(value)
        assert not isinstance(caught.value, Infeasible)


@pytest.mark.parametrize(("call", "error", "message"), REFUSALS)
def test_refusals(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_the_same_holds_under_dash_o():
    script = (
        "import test_bad_input as t\n"
        "for call in t.TAKES_AN_INTEGER: t.test_what_is_no_positive_integer(call)\n"
        "for refusal in t.REFUSALS: t.test_refusals(*refusal)\n"
        "print(__debug__)"
    )
    run = python("-O", "-c", script, cwd=ROOT / "tests/library", env={"PYTHONPATH": ".."})
    assert run.stdout == "False\n", run.stderr


@pytest.mark.filterwarnings("error")
def test_numpy_integers_do_not_overflow():
    n = np.int32(99999)
    p = partition(n, np.int8(3))
    assert (type(p.n), p.t) == (int, 1666650000)
    assert n in p[np.uint8(p.owner(n))]
    assert equisum.feasible(n, np.int8(3))
    assert equisum.feasible_ks(n)[-1] == 50000
    assert len(paper.pi_solve(n, np.int32(50000), n)) == 50000
    assert balanced(n, np.int8(7)).k == 7
    assert check(n, [np.array(subset, np.int32) for subset in p.tolist()]) is None


def test_check_takes_any_iterables():
    assert check(15, P) is None
    assert check(4, (iter(subset) for subset in ({1, 4}, range(2, 4)))) is None
