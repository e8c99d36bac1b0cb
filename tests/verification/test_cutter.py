"""The pieces compute what their function does, and one for which they would not is refused."""

import importlib.util
import inspect
import re
import sys

import pytest
from equisum_proofs.claims.library import lookups as scans
from equisum_proofs.trusted.language.loops import cut_build, cut_scan, one_turn, through

from equisum import paper
from equisum._core import choices, lookups, plans
from equisum._core.jobs import Job, Step
from equisum._core.layers import Layer
from equisum._core.lifts import IDENTITY
from equisum_proofs.trusted.language.expressions import Rejected, signature_of
from equisum_proofs.trusted.language.functions import checked_with_callees


def test_the_pieces_of_the_loops_compute_what_the_loops_do():
    job = Job(1000, 333, 1503, 1, IDENTITY, 332)
    plan, layers = plans.plan_of(job), []
    goes_on, turn = cut_build(plans.plan_of, Step, backwards=True)
    while goes_on(job):
        added, job = turn(job)
        layers += added
    assert layers[::-1] == plan
    for function, state, arguments in [
        (lookups.owner_of, scans.OwnerScan, (333, 500)),
        (lookups.size_of, scans.SizeScan, (332,)),
        (lookups.sum_of, scans.SumScan, (332,)),
        (lookups.member_of, scans.MemberScan, (332, 2)),
    ]:
        start, turn, finish = cut_scan(function, state)
        scan = start(*arguments)
        for layer in plan:
            scan = turn(scan, layer)
        assert finish(scan) == function(plan, *arguments)


def test_the_turns_of_a_comprehension_add_up_to_it():
    turn, wide = one_turn(paper._meander_even), range(-3, 9)
    sets = [[x for i in wide for x in turn(18, 3, 57, j, i)[0]] for j in (1, 2, 3)]
    assert sets == paper._meander_even(18, 3, 57)
    assert turn(18, 3, 57, 0, 1) == turn(18, 3, 57, 4, 1) == []
    with pytest.raises(AssertionError):
        turn(18, 3, 58, 1, 1)


def layer_of(n: int, k: int, place: int) -> Layer:
    return plans.dealt_plan(n, k)[place]


def test_an_observer_sees_its_callee_and_no_other():
    observed = through(choices.plan_for, plans.dealt_plan, layer_of)
    assert observed(choices.Choice("dealt", 15, 3, 40), 2) == plans.dealt_plan(15, 3)[2]
    with pytest.raises(AssertionError):
        observed(choices.Choice("equal", 15, 3, 40), 0)


CUTS = {
    lookups: lambda module: cut_scan(module.size_of, scans.SizeScan),
    plans: lambda module: cut_build(module.plan_of, Step, backwards=True),
    paper: lambda module: [one_turn(module._reduce_go)],
}
LOOP, REST = "size = 0\n    for layer in plan:", "        job = step.rest\n"
PAIRS = '    return Reduction(\n        "go",'


@pytest.mark.parametrize(
    ("module", "old", "new", "cause"),
    [
        (lookups, "    size = 0\n", "    size = j - j\n", None),
        (lookups, "    return size\n", "    return size + len(plan)\n", "the only use of it"),
        (lookups, "size += layer_size(layer, j)", "return size", "Return is not allowed"),
        (
            lookups,
            LOOP,
            f"c = 0\n    {LOOP}\n        c += 1\n        size += c",
            "must be j, c, size",
        ),
        (lookups, LOOP, f"{LOOP[:-1]}[::-1]:", "must always run over `plan`"),
        (lookups, LOOP, f"if 40 < j < 90:\n        plan = []\n    {LOOP}", "the only use of it"),
        (lookups, LOOP, f"if j > 40:\n        return 0\n    {LOOP}", "must always run"),
        (plans, "return layers[::-1]", "return layers", "cannot be cut"),
        (plans, REST, f"{REST}        break\n", "may not break"),
        (plans, REST, f"{REST}        if job.n > 99:\n            layers = []\n", "only append"),
        (plans, REST, f"{REST}        if len(layers) > 9:\n            job = job\n", "second name"),
        (plans, "layers += step.layers", "layers = step.layers", "only append"),
        (plans, "    while job.n > 0:", "    turns = 0\n    while job.n > 0:", "cannot be cut"),
        (paper, PAIRS, f"    if n > 9:\n        return _reduce_s(n, k, t)\n{PAIRS}", "one place"),
        (paper, PAIRS, f"    _at_j = 1\n{PAIRS}", "one of the names"),
    ],
)
def test_a_loop_that_its_pieces_would_not_match_is_rejected(
    tmp_path, monkeypatch, module, old, new, cause
):
    source = inspect.getsource(module)
    assert source.count(old) == 1
    (tmp_path / "changed.py").write_text(source.replace(old, new), encoding="utf-8")
    spec = importlib.util.spec_from_file_location("changed", tmp_path / "changed.py")
    monkeypatch.setitem(sys.modules, "changed", changed := importlib.util.module_from_spec(spec))
    spec.loader.exec_module(changed)
    pieces = CUTS[module](changed)
    if cause is None:
        assert checked_with_callees(*pieces)
    else:
        with pytest.raises(Rejected, match=re.escape(cause)):
            # As in a lemma that calls them: first their types, then their bodies.
            checked_with_callees(*filter(signature_of, pieces))
