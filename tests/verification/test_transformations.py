"""A generated function computes what the shipped lines do, or else it is refused."""

import importlib.util
import inspect
import re
import sys

import pytest

from equisum import paper
from equisum._core import choices, lookups, plans
from equisum_proofs.claims.listing import summarize_all
from equisum_proofs.trusted.crosshair.transform.comprehensions import with_one_set
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_proofs.trusted.crosshair.transform.reductions import without_sets
from equisum_proofs.trusted.language.functions import checked_with_callees
from equisum_proofs.trusted.language.signatures import Rejected, signature_of

CHOICES = [
    choices.partition_choice(9999, 3960, 12625, False),
    choices.partition_choice(15, 3, 40, True),
    choices.balanced_choice(1000, 333, False, False),
    choices.packing_choice(26, 3, 109),
]


@pytest.mark.parametrize("choice", CHOICES)
def test_a_composition_gives_what_the_two_loops_give(choice):
    plan, j = choices.plan_for(choice), choice.k - 1
    for reader, arguments in [
        (lookups.owner_of, (choice.k, choice.n // 2)),
        (lookups.size_of, (j,)),
        (lookups.sum_of, (j,)),
        (lookups.member_of, (j, 1)),
    ]:
        assert composed(reader, choices.plan_for)(choice, *arguments) == reader(plan, *arguments)


@pytest.mark.parametrize("j", range(5))
def test_one_set_of_a_figure_is_that_set_of_its_list(j):
    sets = [[], *paper._meander_even(18, 3, 57), []]
    assert with_one_set(summarize_all, paper._meander_even)(18, 3, 57, j, 7) == (
        3,
        summarize_all(sets[j], 7),
    )


def test_a_transformed_figure_keeps_its_preconditions():
    with pytest.raises(AssertionError):
        with_one_set(summarize_all, paper._meander_even)(18, 3, 58, 1, 1)
    with pytest.raises(AssertionError):
        without_sets(paper._reduce_go)(18, 3, 57)


def test_a_reduction_without_its_sets_keeps_the_rest():
    assert without_sets(paper._reduce_go)(9, 3, 15) == paper.reduce_go(9, 3, 15)._replace(
        placed=None
    )


TRANSFORMED = {
    lookups: lambda module: composed(module.size_of, plans.plan_of),
    plans: lambda module: composed(lookups.size_of, module.plan_of),
    paper: lambda module: with_one_set(summarize_all, module._meander_even),
}
LOOP, REST = "size = 0\n    for layer in plan:", "        subproblem = iteration.rest\n"
HEADING = "def plan_of("
SHORT = "from icontract import ensure\n@ensure(lambda result: len(result) <= 512)\n"


@pytest.mark.parametrize(
    ("module", "old", "new", "cause"),
    [
        (lookups, "    size = 0\n", "    size = j - j\n", None),
        (lookups, "    return size\n", "    return size + len(plan)\n", "the only use of it"),
        (lookups, "size += layer_size(layer, j)", "return size", "`return size` is not allowed"),
        (lookups, LOOP, f"{LOOP[:-1]}[::-1]:", "last first"),
        (lookups, LOOP, f"if 40 < j < 90:\n        plan = []\n    {LOOP}", "the only use of it"),
        (lookups, LOOP, f"if j > 40:\n        return 0\n    {LOOP}", "must always be reached"),
        (plans, "return layers[::-1]", "return layers", "last first"),
        (plans, REST, f"{REST}        break\n", "may not break"),
        (
            plans,
            REST,
            f"{REST}        if subproblem.n > 99:\n            layers = []\n",
            "only append",
        ),
        (
            plans,
            REST,
            f"{REST}        if len(layers) > 9:\n            subproblem = subproblem\n",
            "second name",
        ),
        (plans, "layers += iteration.layers", "layers = iteration.layers", "only append"),
        (
            plans,
            "    while subproblem.n > 0:",
            "    count = 0\n    while subproblem.n > 0:",
            "not one `while`",
        ),
        (plans, HEADING, SHORT + HEADING, "contracts would go unchecked"),
    ],
)
def test_a_loop_that_the_transformation_would_misread_is_rejected(
    tmp_path, monkeypatch, module, old, new, cause
):
    source = inspect.getsource(module)
    assert source.count(old) == 1
    (tmp_path / "changed.py").write_text(source.replace(old, new), encoding="utf-8")
    spec = importlib.util.spec_from_file_location("equisum_changed", tmp_path / "changed.py")
    monkeypatch.setitem(
        sys.modules, "equisum_changed", changed := importlib.util.module_from_spec(spec)
    )
    spec.loader.exec_module(changed)
    made = TRANSFORMED[module](changed)
    if cause is None:
        assert checked_with_callees(made)
    else:
        with pytest.raises(Rejected, match=re.escape(cause)):
            # As in a lemma that calls it: first its type, then its body.
            checked_with_callees(*filter(signature_of, [made]))
