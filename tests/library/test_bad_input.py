from pathlib import Path

import numpy as np
import pytest

import equisum
from equisum import balanced, check, paper, partition
from processes import python


@pytest.mark.parametrize("flags", [[], ["-O"]])
def test_bad_input_is_refused_with_or_without_assertions(flags):
    script = "from refusals import missed; print(__debug__, missed())"
    run = python(*flags, "-c", script, cwd=Path(__file__).parent)
    assert run.stdout == f"{not flags} []\n", run.stderr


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
    assert check(15, partition(15, 5)) is None
    assert check(4, (iter(subset) for subset in ({1, 4}, range(2, 4)))) is None
