"""Proofs keep to a small subset of Python, and all else is rejected by name and line."""

import importlib.util
import inspect
import re
from pathlib import Path

import outlaws
import pytest

from equisum._core import lookups, plans
from equisum._core.jobs import Job
from equisum._core.lifts import IDENTITY
from equisum_proofs.claims.library import lookups as scans
from equisum_proofs.trusted import audit
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.expressions import Rejected, signature_of
from equisum_proofs.trusted.language.functions import checked_with_callees
from equisum_proofs.trusted.language.loops import cut_build, cut_scan
from equisum_proofs.trusted.runner.guards import objection
from equisum_proofs.trusted.runner.pool import Settings

LINES = Path(outlaws.__file__).read_text("utf-8").splitlines()
CAUSES = {
    "inverts_a_bool": "~ is not allowed",
    "condition_is_a_tuple": "Tuple is not allowed",
    "condition_is_a_generator": "GeneratorExp is not allowed",
    "predicate_is_not_called": "`is_lucky` is a value of type function",
    "inner_predicate_is_not_called": "`is_lucky` is a value of type function",
    "condition_is_a_number": "is int, not bool",
    "predicate_yields_a_list": "is a list, not bool",
    "precondition_is_no_bool": "Tuple is not allowed",
    "catches_the_measure_check": "Try is not allowed",
    "suppresses_errors": "With is not allowed",
    "compares_identity": "`is not` is not allowed",
    "keeps_a_list": "`SEEN` is a value of type list",
    "keeps_a_counter": "Global is not allowed",
    "keeps_a_default": "without defaults",
    "drops_a_path": "Raise is not allowed",
    "imports_a_way_out": "Import is not allowed",
    "looks_at_types": "a call of `type`",
    "has_a_record_with_methods": "a call of `Agreeable`",
    "has_a_record_that_was_changed": "a call of `Plain`",
    "predicate_is_swapped": "wrapped by something other than icontract",
    "names_a_growing_list_twice": "no second name",
}
HYPOTHESES = {
    outlaws.has_a_hole: "is not among the allowed hypotheses",
    outlaws.has_its_own_is_instance: "is not the one of equisum_spec",
    outlaws.lacks_is_instance: "must assume `is_instance",
}


@pytest.mark.parametrize("name", CAUSES)
def test_it_is_rejected_by_name_and_line(name):
    reason = objection(getattr(outlaws, name))
    assert CAUSES[name] in reason
    assert "# here" in LINES[int(re.search(r"outlaws.py:(\d+)", reason)[1]) - 1]


def test_none_of_them_comes_back_proved():
    functions = [*(getattr(outlaws, name) for name in CAUSES), *HYPOTHESES]
    result = audit.run([Claim(each.__name__, "", "", (each,)) for each in functions], Settings())
    assert {(verdict.status, verdict.checkers) for verdict in result.verdicts} == {("unknown", ())}
    for function, cause in HYPOTHESES.items():
        assert cause in result.outcomes[function].reason


def test_the_pieces_of_the_loops_compute_what_the_loops_do():
    job = Job(1000, 333, 1503, 1, IDENTITY, 332)
    plan, layers = plans.plan_of(job), []
    goes_on, turn = cut_build(plans.plan_of)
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


@pytest.mark.parametrize(
    ("module", "old", "new", "cause"),
    [
        (lookups, "    return size\n", "    return size + len(plan)\n", "`plan` is not defined"),
        (lookups, "size += layer_size(layer, j)", "return size", "Return is not allowed"),
        (lookups, "    size = 0\n", "    size = 0\n    j2 = j\n    size += j2 - j\n", None),
        (
            lookups,
            "size = 0\n    for layer in plan:\n        size +=",
            "size, c = 0, 0\n    for layer in plan:\n        c += 1\n        size += c +",
            "`c`",
        ),
        (
            lookups,
            "size = 0\n    for layer in plan:",
            "size = 0\n    for layer in plan[::-1]:",
            "cannot be cut",
        ),
        (plans, "return layers[::-1]", "return layers", "cannot be cut"),
        (
            plans,
            "        job = step.rest\n",
            "        job = step.rest\n        break\n",
            "cannot be cut",
        ),
        (
            plans,
            "        job = step.rest\n",
            "        job = step.rest\n        if len(layers) > 99:\n            layers = []\n",
            "no second name or use",
        ),
    ],
)
def test_a_loop_that_its_pieces_would_not_match_is_rejected(tmp_path, module, old, new, cause):
    source = inspect.getsource(module)
    assert source.count(old) == 1
    (tmp_path / "changed.py").write_text(source.replace(old, new), encoding="utf-8")
    spec = importlib.util.spec_from_file_location("changed", tmp_path / "changed.py")
    spec.loader.exec_module(changed := importlib.util.module_from_spec(spec))
    pieces = (
        cut_build(changed.plan_of) if module is plans else cut_scan(changed.size_of, scans.SizeScan)
    )
    if cause is None:
        assert checked_with_callees(*pieces)
    else:
        with pytest.raises(Rejected, match=re.escape(cause)):
            # As in a lemma that calls them: first their types, then their bodies.
            checked_with_callees(*filter(signature_of, pieces))
