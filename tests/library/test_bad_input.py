import pickle

import numpy as np
import pytest

import equisum
from equisum import balanced, check, paper, partition
from processes import python


@pytest.mark.parametrize("flags", [[], ["-O"]])
def test_bad_input_is_refused_with_or_without_assertions(flags):
    script = "from equisum_proofs.claims.tested.mistakes import bad_input_is_refused as missed"
    run = python(*flags, "-c", f"{script}; print(__debug__, missed())")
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


@pytest.mark.parametrize(
    ("call", "nearby"),
    [
        (lambda: equisum.partition(51, 39), (17, 26)),
        (lambda: equisum.balanced(10, 4, same_size=True), (1, 2, 5, 10)),
        (lambda: equisum.balanced(1, 2), ()),
    ],
)
def test_a_refusal_gives_the_nearby_k_as_data(call, nearby):
    with pytest.raises(equisum.Infeasible) as caught:
        call()
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (caught.value.nearby, copy.nearby, str(copy)) == (nearby, nearby, str(caught.value))
    assert not str(copy).startswith("1 numbers")


def test_the_owner_of_an_array_points_to_labels():
    with pytest.raises(TypeError, match="labels"):
        equisum.partition(7, 2).owner(np.array([1, 2]))
