"""Proofs keep to a small subset of Python, and all else is rejected by name and line."""

import re
from pathlib import Path

import outlaws
import pytest

from equisum_proofs.trusted import audit
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.crosshair.guards import objection
from equisum_proofs.trusted.runner.scheduling import Settings

LINES = Path(outlaws.__file__).read_text("utf-8").splitlines()
CAUSES = {
    "inverts_a_bool": "`~` is not allowed",
    "condition_is_a_tuple": ",)` is not allowed",
    "condition_is_a_generator": ")` is not allowed",
    "predicate_is_not_called": "`is_lucky` is a value of type function",
    "inner_predicate_is_not_called": "`is_lucky` is a value of type function",
    "condition_is_a_number": "is int, not bool",
    "predicate_yields_a_list": "is a list, not bool",
    "precondition_is_no_bool": ",)` is not allowed",
    "catches_the_measure_check": "`try:` is not allowed",
    "suppresses_errors": "`with ",
    "compares_identity": "`is not` is not allowed",
    "keeps_a_list": "`SEEN` is a value of type list",
    "reads_a_builtin": "`__debug__` is no constant",
    "reads_the_environment": "`FAST` is no constant",
    "inherits_from_the_environment": "`INHERITED` is no constant",
    "reads_a_name_set_twice": "`LIMIT` is no constant",
    "reads_a_swapped_constant": "`SWAPPED` is no constant",
    "calls_a_chosen_function": "`smaller` is no constant",
    "reads_a_computed_name": "`HALF` is no constant",
    "is_narrowed_afterwards": "not those of its source",
    "gets_its_measure_afterwards": "not those of its source",
    "keeps_a_counter": "`global ",
    "keeps_a_default": "without defaults",
    "imports_a_way_out": "`import ",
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


def test_a_constant_that_is_defined_in_the_language_is_allowed():
    assert objection(outlaws.reads_a_true_constant) is None


def test_no_proof_runs_a_contract_on_a_whole_listing():
    assert "whole list" in objection(outlaws.runs_a_listing)


def test_none_of_them_comes_back_proved():
    functions = [*(getattr(outlaws, name) for name in CAUSES), *HYPOTHESES]
    result = audit.run([Claim(each.__name__, "", "", (each,)) for each in functions], Settings())
    assert {(verdict.status, verdict.checkers) for verdict in result.verdicts} == {("unknown", ())}
    for function, cause in HYPOTHESES.items():
        assert cause in result.outcomes[function].reason
