"""The translator is trusted, so what it writes is run in Coq against Python."""

import re
from itertools import pairwise
from pathlib import Path
from random import Random

import pytest
import translatable
from programs import integer

from equisum import paper
from equisum._core import choices, consecutive, diagonals, gaps, juggling, plans, tiers, traces
from equisum_proofs.claims.meaning import predicates_in_contracts
from equisum_proofs.trusted.coq import checker, project
from equisum_proofs.trusted.coq.terms import literal, name_in_coq
from equisum_proofs.trusted.coq.translation import translated
from equisum_proofs.trusted.language import types
from equisum_proofs.trusted.language.reflection import functions_in
from equisum_proofs.trusted.language.signatures import Rejected, signature_of
from equisum_proofs.trusted.language.types import ListOf
from strategies import all_instances

LINES = Path(translatable.__file__).read_text("utf-8").splitlines()
FUEL = 400
# On arbitrary arguments these need not end, or would list too much.
LOOPS = {plans.plan_of, plans.partition_plan, plans.packing_plan, plans.nearest_plan}
LOOPS |= {
    choices.plan_for,
    traces.trace_of,
    *functions_in(consecutive),
    *(each for module in (gaps, juggling) for each in functions_in(module)),
    diagonals.triples_of,
    tiers.tiered_table,
    tiers.on_two_tiers,
    tiers.on_three_tiers,
    # These have a test of their own, below.
    *(each for each in predicates_in_contracts() if "subsets" in signature_of(each)[0]),
    *(each for each in vars(paper).values() if callable(each)),
}

OWN_INPUTS = {
    tiers.tiered_table: [(n, k) for k in (7, 40) for n in range(2 * k, 4 * k + 1, 3)],
    consecutive.with_consecutive_sums: [(30, k, t) for k in (1, 5, 12) for t in (1, 20, 33, 90)],
}


@pytest.mark.parametrize("function", translatable.REFUSED, ids=lambda each: each.__name__)
def test_it_refuses_by_file_and_line(function):
    with pytest.raises(Rejected) as caught:
        translated(function)
    assert "# here" in LINES[int(re.search(r"translatable.py:(\d+)", str(caught.value))[1]) - 1]


def seeded(type_, rng):
    if type_ is int:
        return integer(rng)
    if type_ is bool:
        return rng.random() < 0.5
    if isinstance(type_, frozenset):
        return rng.choice(sorted(type_))
    if isinstance(type_, ListOf):
        return [seeded(type_.item, rng) for _ in range(rng.randrange(4))]
    parts = tuple(seeded(each, rng) for each in types.parts(type_))
    return parts if isinstance(type_, tuple) else type_(*parts)


def equation(function, arguments, signature):
    try:
        expected = "Some " * signature.can_fail + literal(function(*arguments))
    except Exception:
        expected = "None"
    given = " ".join([str(FUEL)] * signature.takes_fuel + list(map(literal, arguments)))
    return f"{name_in_coq(function)} {given} = {expected}"


def assert_coq_agrees(text, equations):
    lemmas = (
        f"Lemma e{i} : {each}.\nProof. vm_compute. reflexivity. Qed."
        for i, each in enumerate(equations)
    )
    statements = {
        "Python": project.written_statements()["Python"],
        "Shipped": text,
        "Paper": "Definition agree : Prop := True.",
    }
    opening = "From Equisum Require Import Shipped."
    runs = "\n".join([opening, *lemmas, "Theorem agree : True. Proof. exact I. Qed."])
    whole = project.Project(statements, {"Runs": runs}, ["agree"])
    (failure,) = checker.check(whole, 2).theorems.values()
    assert failure is None, (
        equations[int(re.match(r"e(\d+)", failure.place)[1])]
        if failure.place[0] == "e"
        else failure
    )


@pytest.mark.coq
@pytest.mark.long
def test_every_form_evaluates_as_in_python():
    text, known = translated(*translatable.ACCEPTED)
    rng = Random(0)
    inputs = [(a, b) for a in (-7, 0, 1, 6, 45) for b in (-2, 0, 1, 3)]
    inputs += [(seeded(int, rng), seeded(int, rng)) for _ in range(15)]
    equations = [equation(f, each, known[f]) for f in translatable.ACCEPTED for each in inputs]
    assert sum(each.endswith("None") for each in equations) > 20
    assert_coq_agrees(text, [*equations, f"py_halvings {FUEL} (2 ^ {FUEL}) 9 = None"])


@pytest.mark.coq
@pytest.mark.long
def test_the_whole_core_evaluates_as_in_python():
    text, known = translated(*project.shipped_functions())
    rng, equations = Random(1), []
    instances = rng.sample(all_instances(150), 12) + [
        (9 * k, k, 9 * (9 * k + 1) // 2) for k in (10**31 + 1, 10**31 + 3)
    ]
    for function, signature in known.items():
        parameters = signature_of(function)[0]
        inputs = [
            [seeded(type_, rng) for type_ in parameters.values()]
            for _ in range(0 if function in LOOPS else 12)
        ]
        fitting = instances[:-2] if function.__module__ == paper.__name__ else instances
        inputs += fitting if list(parameters) == ["n", "k", "t"] else []
        inputs += [[each] for each in instances[:-2]] if list(parameters) == ["start"] else []
        inputs += [(n + 3, k, t) for n, k, t in instances] if function is plans.packing_plan else []
        inputs += [(n + 3, k) for n, k, _ in instances] if function is plans.nearest_plan else []
        inputs += OWN_INPUTS.get(function, [])
        equations += [equation(function, each, signature) for each in inputs]
    assert len(equations) > 600
    assert_coq_agrees(text, equations)


def near_a_split(rng):
    """Lists of numbers that are often a split of 1..n, or one step from it."""
    numbers = rng.sample(range(1, (n := rng.randrange(7)) + 1), n)
    numbers += [rng.choice([0, 1, n, n + 1, n + 2, -(10**31)])] * (rng.random() < 0.3)
    cuts = sorted(rng.choices(range(len(numbers) + 1), k=rng.randrange(3)))
    return [numbers[a:b] for a, b in pairwise([0, *cuts, None])]


def for_the_spec(function, rng):
    subsets = near_a_split(rng)
    n = sum(map(len, subsets)) + rng.choice([0, 0, 0, -1, 1])
    likely = {"subsets": subsets, "first": 1, "last": n, "n": n, "k": len(subsets)}
    likely["t"] = rng.choice([sum(subsets[0]), sum(subsets[0]), integer(rng)])
    parameters = signature_of(function)[0].items()
    return [likely[x] if x in likely else seeded(type_, rng) for x, type_ in parameters]


@pytest.mark.coq
@pytest.mark.long
def test_the_spec_s_predicates_evaluate_as_in_python():
    text, known = translated(*predicates_in_contracts())
    rng, equations = Random(2), []
    for function, signature in known.items():
        inputs = [for_the_spec(function, rng) for _ in range(60)]
        own = [equation(function, each, signature) for each in inputs]
        assert len({each.rpartition(" = ")[2] for each in own}) > 1, function
        equations += own
    assert_coq_agrees(text, equations)


@pytest.mark.coq
def test_a_wrong_value_would_be_seen():
    text, _ = translated(translatable.swaps)
    with pytest.raises(AssertionError, match="py_swaps"):
        assert_coq_agrees(text, ["py_swaps 1 2 = (0, 0, 0)"])
