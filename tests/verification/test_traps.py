"""The runner must reject each bogus proof, for the right reason."""

import multiprocessing
import re
from dataclasses import replace
from unittest.mock import Mock

import bogus
import pytest
from icontract import ensure, require

from equisum_proofs.register import CLAIMS
from equisum_proofs.report import terminal
from equisum_proofs.report.recording import record_of
from equisum_proofs.trusted import audit, verdicts
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.crosshair.guards import objection_as_a_claim
from equisum_proofs.trusted.language.marks import only_cases
from equisum_proofs.trusted.runner import children, coverage, replay
from equisum_proofs.trusted.runner.scheduling import Settings
from equisum_spec.instance import is_instance
from processes import python

TRAPS = {
    bogus.vacuous: ("unknown", "Unable to meet precondition"),
    bogus.secretly_bounded: ("unknown", "not among the allowed hypotheses"),
    bogus.leaves_out_a_case: ("unknown", "case ge"),
    bogus.precondition_raises: ("unknown", "precondition raises"),
    bogus.recursion_without_measure: ("unknown", "no measure"),
    bogus.measure_stands_still: ("failed", "measure does not fall"),
    bogus.measure_has_no_floor: ("failed", "falls below 0"),
    bogus.circles_through_a_helper: ("failed", "measure does not fall"),
    bogus.circular: ("unknown", "depends on itself"),
    bogus.depends_on_a_false_lemma: ("failed", "depends on bogus.false_lemma"),
    bogus.hides_a_false_lemma: ("unknown", "has no fixed value"),
    bogus.uses_a_lemma_outside_its_hypothesis: ("failed", "a broken precondition of"),
    bogus.postcondition_raises: ("failed", "n=77"),
    bogus.depends_on_a_bounded_check: ("unknown", "the decorator"),
    bogus.false_within_the_bound: ("failed", "n=19"),
    bogus.one_contract_off: ("unknown", "only 1 of its 2"),
    bogus.every_contract_off: ("unknown", "only 0 of its 1"),
    bogus.second_condition_false: ("failed", "n=5"),
    bogus.no_contract: ("unknown", "no postcondition"),
    bogus.declares_its_failure: ("failed", "n=5"),
    bogus.drops_a_path: ("failed", "n=77"),
    bogus.divides_as_floats: ("unknown", "the type float is not allowed"),
    bogus.kills_its_worker: ("unknown", "crashed"),
    bogus.fails_its_test: ("failed", "it raised"),
    bogus.fails_on_a_draw: ("failed", "gives AssertionError() at `assert draw.n < 100`"),
    bogus.refutes_the_truth: ("unknown", "no counterexample"),
    bogus.refutes_outside_the_hypothesis: ("unknown", "does not meet the precondition"),
}


def claim(*functions, expected="proved"):
    return Claim(functions[0].__name__, "title", "statement", functions, expected)


@pytest.fixture(scope="module")
def trapped():
    claims = [claim(function) for function in (bogus.sound, *TRAPS)]
    claims.append(claim(bogus.really_false, bogus.false_lemma, expected="refuted"))
    return audit.run(claims, Settings(bound=20))


def verdict_on(trapped, function):
    return next(each for each in trapped.verdicts if each.claim.id == function.__name__)


def test_a_sound_induction_is_proved(trapped):
    assert verdict_on(trapped, bogus.sound).status == "proved"
    assert not trapped.ok


@pytest.mark.parametrize("function", TRAPS, ids=lambda function: function.__name__)
def test_a_bogus_proof_is_rejected(trapped, function):
    status, reason = TRAPS[function]
    verdict = verdict_on(trapped, function)
    assert (verdict.status, verdict.ok) == (status, False)
    assert reason in str(verdict.outcomes[function])


def test_a_refutation_needs_its_other_obligations_proved(trapped):
    verdict = verdict_on(trapped, bogus.really_false)
    assert verdict.outcomes[bogus.really_false].status == "refuted"
    assert verdict.status == "failed"


def test_a_failing_draw_is_shrunk_and_replays(trapped):
    found = verdict_on(trapped, bogus.fails_on_a_draw).counterexample
    assert found.replayed and 100 <= int(re.match(r"call\((\d+)", found.broken)[1]) <= 128


@pytest.mark.long
def test_a_time_out_is_no_pass(monkeypatch):
    monkeypatch.setattr(children, "_IDLE_SECONDS", 3)
    result = audit.run(
        [claim(bogus.hangs), claim(bogus.loops_without_a_bound)], Settings(seconds=2)
    )
    assert [verdict.status for verdict in result.verdicts] == ["unknown", "unknown"]
    assert [each.reason.split()[0] for each in result.outcomes.values()] == ["blocked:", "timed"]


def test_a_child_that_cannot_start_has_crashed(monkeypatch):
    context = multiprocessing.get_context("spawn")
    monkeypatch.setattr(context.Process, "start", Mock(side_effect=EOFError))
    (child := children.Child(context)).start(int, 1)
    assert child.result().cause == "crashed"
    child.close()


def test_the_limit_counts_processor_time_and_not_the_clock():
    assert audit.run([claim(bogus.waits, expected="tested")], Settings(seconds=1)).ok


@pytest.mark.parametrize(
    ("function", "seconds", "trouble"),
    [(bogus.spins, 1, "replay timed out"), (bogus.kills_its_worker, None, "replay crashed")],
)
def test_a_replay_that_gives_no_answer_says_why(function, seconds, trouble):
    found = replay.counterexample(function, {}, "", "", seconds=seconds)
    assert (trouble in found.trouble, found.replayed) == (True, False)


def test_nothing_to_check_is_no_pass():
    assert not audit.run([], Settings()).ok
    assert not audit.run([Claim("empty", "", "", ())], Settings()).ok


def test_a_failure_says_where_and_how_to_replay(trapped):
    found = verdict_on(trapped, bogus.depends_on_a_false_lemma).counterexample
    alone = replace(trapped, verdicts=[verdict_on(trapped, bogus.depends_on_a_false_lemma)])
    text = "\n".join(terminal.report(record_of(alone), in_full=False))
    assert "claims: depends_on_a_false_lemma" in text
    assert f"failed: bogus.false_lemma at bogus.py:{found.line}" in text
    assert found.call == "false_lemma(n=123456789)"
    process = python(
        "-c", found.replay, env={"PYTHONPATH": bogus.__file__.removesuffix("bogus.py")}
    )
    assert "ViolationError" in process.stderr


def test_contracts_and_arithmetic_that_no_obligation_covers():
    gaps = coverage.gaps(verdicts.needed_by(CLAIMS["lemma-2.1"].obligations), ran=set())
    assert "no proof reaches equisum._core.index_maps.compose" in gaps
    assert "no obligation covers the contract of equisum.paper.pi_solve" in gaps
    assert "no obligation covers the contract of equisum._api.results.split.Split.labels" in gaps
    assert any("the contract of equisum_proofs.evidence.crosshair." in gap for gap in gaps)
    for name in ("teams", "paper.reduce_s", "Undecided", "Split.labels", "Subset.size"):
        assert f"no claim covers the public name equisum.{name}" in gaps
    assert "no proof reaches equisum._core.lookups.owner_of" in gaps
    assert not any("even_meander_covers_every_number" in gap for gap in gaps)


def test_a_directive_in_shipped_code(monkeypatch):
    monkeypatch.setattr(coverage, "modules_of", lambda package: [bogus])
    assert any("holds a directive" in gap for gap in coverage.gaps([], ran=set()))


@only_cases("even m")
@require(lambda n, k, t: is_instance(n, k, t) and t % 2 == 1)
@ensure(lambda n: n >= 1)
def for_odd_sums_alone(n: int, k: int, t: int) -> None:
    """Its witnesses all have an odd sum, so they cannot show the hole."""


def test_half_of_a_pairing_s_guard_is_no_hypothesis():
    assert "`t % 2 == 1` is not among the allowed" in objection_as_a_claim(for_odd_sums_alone)
