import ast
import inspect
import pickle
import pydoc

import pytest
from hypothesis import Phase, find, given, settings
from icontract import ViolationError

import equisum
from equisum import paper
from equisum._core import reductions
from equisum_proofs.claims.examples import PRINTED_RUNS
from equisum_spec.instance import Instance
from processes import ROOT, python
from strategies import all_instances, huge, listable


def ascending(sets):
    return [sorted(each) for each in sets]


@pytest.mark.parametrize(
    ("instance", "expected"),
    [
        ((15, 5, 24), [[9, 15], [10, 14], [11, 13], [4, 8, 12], [1, 2, 3, 5, 6, 7]]),
        (
            (20, 6, 35),
            [[15, 20], [16, 19], [17, 18], [4, 8, 9, 14], [5, 7, 10, 13], [1, 2, 3, 6, 11, 12]],
        ),
        ((3, 2, 3), [[3], [1, 2]]),
        ((8, 3, 12), [[4, 8], [5, 7], [1, 2, 3, 6]]),
        ((1, 1, 1), [[1]]),
    ],
)
def test_known_partitions(instance, expected):
    assert ascending(paper.pi_solve(*instance)) == expected
    assert equisum.partition(*instance).tolist() == expected


def test_meanders():
    assert paper.meander_even(8, 2, 18) == [{1, 4, 5, 8}, {2, 3, 6, 7}]
    assert paper.meander_odd(n=7, k=2, t=14) == [{3, 4, 7}, {1, 2, 5, 6}]


def test_its_functions_and_results_keep_their_pickles():
    assert pickle.loads(pickle.dumps(paper.pi_solve)) is paper.pi_solve
    step = pickle.loads(pickle.dumps(paper.reduce_ge(8, 3, 12)))
    assert step == ("ge", [{4, 8}, {5, 7}, {6}], (3, 1, 6))


def test_both_implementations_agree_on_every_small_instance():
    for instance in all_instances(200):
        assert ascending(paper.pi_solve(*instance)) == equisum.partition(*instance).tolist()


@given(listable)
def test_both_implementations_agree_on_large_instances(instance):
    assert ascending(paper.pi_solve(*instance)) == equisum.partition(*instance).tolist()


@pytest.mark.parametrize(("n", "k"), PRINTED_RUNS)
def test_the_twelve_runs(n, k):
    found = equisum.partition(n, k)
    assert found.run == PRINTED_RUNS[n, k]
    assert ascending(paper.pi_solve(n, k, found.t)) == found.tolist()


@pytest.mark.parametrize("strategy", [listable, huge])
@pytest.mark.parametrize("part", ["go s", "ge^", "ge m", "go m", "s^"])
def test_the_strategies_reach_every_case(strategy, part):
    quick = settings(max_examples=300, phases=[Phase.generate])
    found = find(strategy, lambda each: part in equisum.partition(*each).run, settings=quick)
    assert part in equisum.partition(*found).run


@pytest.mark.long
def test_a_run_100000_steps_deep():
    found = equisum.partition(600_008, 3)
    assert found.run == "s^100000 ge m"
    assert ascending(paper.pi_solve(found.n, found.k, found.t)) == found.tolist()


@pytest.mark.parametrize(
    ("function", "instance", "advice"),
    [
        (paper.meander_even, (15, 5, 24), "reduce_ge"),
        (paper.meander_odd, (8, 2, 18), "meander_even"),
        (paper.reduce_s, (9, 3, 15), "reduce_go"),
        (paper.reduce_go, (3, 2, 3), "meander_odd"),
        (paper.reduce_ge, (14, 3, 35), "reduce_s"),
        (paper.pi_solve, (15, 5, 25), "disagree"),
    ],
)
def test_a_broken_precondition_names_the_cause(function, instance, advice):
    with pytest.raises(ViolationError, match=advice) as caught:
        function(*instance)
    assert isinstance(caught.value, ValueError)


def test_contracts_are_checked_deep_in_a_run_and_read_briefly(monkeypatch):
    def spoiled(case, placed, rest, right=paper.Placement):
        return right(case, [[x - (x == 777) for x in pair] for pair in placed], rest)

    monkeypatch.setattr(paper, "Placement", spoiled)
    with pytest.raises(ViolationError, match=r"§3\.2") as caught:
        paper.pi_solve(1337, 7, 127779)
    assert len(str(caught.value)) < 600


def test_a_wrong_reduction_names_its_lemma(monkeypatch):
    monkeypatch.setattr(reductions, "Instance", lambda n, k, t: Instance(n, k + 1, t))
    with pytest.raises(ViolationError, match="Δn′ = k′t′"):
        equisum.partition(15, 5)


def test_a_violation_is_short_in_a_repl_under_dash_o():
    session = (
        "from equisum import paper\n"
        "paper.range = lambda start, stop: [*range(start, stop)][:999]\n"
        "paper.meander_even(20000, 1000, 200010)\n"
    )
    message = python("-O", "-i", input=session).stderr.partition("ViolationError")[2]
    assert "Lemma 2.1" in message
    assert len(message) < 600


def test_no_condition_has_a_starred_argument():
    """icontract cannot word the violation of such a condition, and raises RuntimeError."""
    files = [*ROOT.glob("impl/**/*.py"), *ROOT.glob("proofs/**/*.py")]
    nodes = [node for file in files for node in ast.walk(ast.parse(file.read_bytes()))]
    decorators = [each for node in nodes for each in getattr(node, "decorator_list", [])]
    assert len(decorators) > 100
    assert not [
        ast.unparse(each)
        for each in decorators
        if any(isinstance(node, ast.Starred) for node in ast.walk(each))
    ]


def test_help_shows_the_contracts_and_the_true_types():
    even, odd = (pydoc.render_doc(each) for each in (paper.meander_even, paper.meander_odd))
    for text in (
        "-> list[set[int]]",
        "§2.1: 2k divides n",
        "Lemma 2.1",
        "Lemma 2.2",
        "Theorem 2.1",
    ):
        assert text in even
    assert "Lemma 2.3" in odd and "Lemma 4.4" in paper.pi_solve.__doc__
    assert inspect.signature(paper.reduce_ge).return_annotation is paper.Reduction
