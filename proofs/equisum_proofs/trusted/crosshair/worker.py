"""Checks one function, inside a process of its own."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import partial, reduce
from operator import and_, or_
from typing import Any
from unittest.mock import patch

from equisum_proofs.trusted.claim import Origin
from equisum_proofs.trusted.crosshair import causes, patches, primitives, symbolic
from equisum_proofs.trusted.crosshair.real_runs import small_inputs, why_it_never_returned
from equisum_proofs.trusted.crosshair.transform import library, reductions
from equisum_proofs.trusted.crosshair.transform.invariants import by_invariants
from equisum_proofs.trusted.crosshair.witnesses import HUGE, huge_inputs
from equisum_proofs.trusted.language.dependencies import depends_on, foundations
from equisum_proofs.trusted.language.functions import checked, checked_with_callees
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import (
    PROOFS,
    has_the_written_conditions,
    meets_the_precondition,
    name_of,
    postconditions,
    preconditions,
)
from equisum_proofs.trusted.language.rewriting import as_checked
from equisum_proofs.trusted.language.signatures import Rejected
from equisum_proofs.trusted.outcome import Outcome, Status
from equisum_proofs.trusted.runner.coverage import noting_public_names
from equisum_proofs.trusted.runner.failures import failure_of, gist
from equisum_proofs.trusted.runner.replay import counterexample

reductions.allow_in_lemmas()
library.allow_in_lemmas()
library.checker = library.Checker(primitives.result_of, primitives.determined, primitives.earlier)

# A proof by invariants may break at an input for which the loop itself would run for years.
_SECONDS_TO_REPLAY_A_LOOP = 1
_SMALL = 1000


def check(function: Function, bound: int, origin: Origin | None) -> Outcome:
    """Check a function by the method that its marks name."""
    method = marks_of(function).method
    if method == "refutation":
        return _refute(function, bound)
    if method == "proof":
        return _prove(function, origin)
    ran: set[str] = set()
    concretely = partial(patches.contracts_live, ran)
    if method == "enumeration":
        analysis = symbolic.analyse(function, symbolic.Bounded(bound, concretely))
        return replace(_judge(function, analysis, "bounded"), ran=frozenset(ran))
    try:
        with concretely(), noting_public_names(ran):
            function()
    except Exception as error:
        # A test over drawn inputs tells which check failed, and on what.
        culprit, arguments = getattr(error, "shrunk", (function, {}))
        failure = failure_of(error.__context__ or error if arguments else error)
        found = counterexample(culprit, arguments, failure, gist(str(error)))
        return Outcome("failed", "it raised", found)
    return Outcome("tested", conditions=len(postconditions(function)), ran=frozenset(ran))


def _prove(function: Function, origin: Origin | None) -> Outcome:
    # The guards ran in another process, where CrossHair was not loaded.
    if not all(map(has_the_written_conditions, [function, *foundations(function)])):
        return Outcome("unknown", "the conditions in force are not those of the source")
    try:
        with _as_proved(function):
            analysis = symbolic.analyse(function)
    except Rejected as error:
        return Outcome("unknown", str(error))
    outcome = _judge(function, analysis, "proved")
    if outcome.status != "proved" or origin is None:
        return outcome
    if reason := why_it_never_returned(function, _inputs(function)):
        return Outcome("unknown", reason)
    return _with_a_huge_witness(function, outcome) if origin == "step" else outcome


def _inputs(function: Function) -> Iterator[dict[str, Any]]:
    """Some that meet the precondition, the cheapest first."""
    yield from small_inputs(function)
    integers = _integers_of(function)
    for wanted in (partial(_are_small, integers), lambda given: True):
        given = _input_that_meets(function, wanted)
        if given is not None and meets_the_precondition(function, given):
            yield given


def _integers_of(function: Function) -> list[str]:
    return [name for name, type_ in checked(function).parameters.items() if type_ is int]


def _are_small(names: list[str], given: Mapping[str, Any]) -> Any:
    return reduce(and_, [(given[x] >= -_SMALL) & (given[x] <= _SMALL) for x in names], True)


def _input_that_meets(function: Function, wanted: Function) -> dict[str, Any] | None:
    with _as_proved(function):
        return symbolic.analyse(function, wanted=wanted).breaking_input


@contextmanager
def _as_proved(function: Function) -> Iterator[None]:
    """Run what the language has checked, with each loop that has a contract replaced by that."""
    codes = checked_with_callees(function, PROOFS.get(function, function))
    rewritten = [(each.function, each.definition) for each in codes if each.is_rewritten]
    with as_checked(rewritten), patch.dict(PROOFS):
        if (code := checked(function)).loop_contracts:
            supplied = (primitives.any_integer, primitives.assume, symbolic.note_loop_state)
            PROOFS[function] = by_invariants(code, *supplied)
        yield


def _judge(function: Function, analysis: symbolic.Analysis, earned: Status) -> Outcome:
    if analysis.breaking_input is not None:
        failure, broken = causes.of_a_complaint(analysis.complaint)
        found = counterexample(
            function,
            analysis.breaking_input,
            failure,
            broken,
            analysis.broken_condition,
            _SECONDS_TO_REPLAY_A_LOOP if analysis.loop_state else None,
        )
        in_a_loop = causes.in_a_loop(broken, analysis.broken_condition, analysis.loop_state)
        return Outcome("failed", in_a_loop or "CrossHair found a counterexample", found)
    if analysis.precondition_raised:
        return Outcome("unknown", "its precondition raises on some inputs, which drops them")
    if analysis.confirmed != len(postconditions(function)):
        return Outcome("unknown", f"CrossHair: {analysis.complaint or 'a condition was skipped'}")
    if hidden := analysis.assumed - {*depends_on(function), *foundations(function)}:
        names = ", ".join(sorted(map(name_of, hidden)))
        return Outcome("unknown", f"it assumes {names} without naming it")
    return Outcome(earned, conditions=analysis.confirmed)


def _with_a_huge_witness(function: Function, outcome: Outcome) -> Outcome:
    """A step's premises must admit a huge n, or if there is no n, a huge integer."""
    integers = _integers_of(function)
    sizes = ["n"] if "n" in integers else integers

    def meets(given: Mapping[str, Any] | None) -> bool:
        # A proof leaves the library's limit on n aside, and so must its witness.
        with patch("equisum._support.inputs.MAX_N", math.inf):
            return given is not None and meets_the_precondition(function, given)

    def is_huge(given: Mapping[str, Any]) -> Any:
        return reduce(
            or_, [(given[name] >= HUGE) | (given[name] <= -HUGE) for name in sizes], False
        )

    if not preconditions(function):
        return outcome
    # Z3 seldom finds a huge instance by itself.
    likely = huge_inputs(integers) if len(integers) == len(checked(function).parameters) else []
    if any(is_huge(each) and meets(each) for each in likely):
        return outcome
    if (given := _input_that_meets(function, is_huge)) and meets(given) and is_huge(given):
        return outcome
    reason, covered = "no huge input meets its premises", "every input that meets them"
    return replace(outcome, status="bounded", reason=reason, covered=covered)


def _refute(function: Function, bound: int) -> Outcome:
    arguments = (
        marks_of(function).example
        or symbolic.analyse(function, symbolic.Bounded(bound)).breaking_input
    )
    if arguments is None:
        return Outcome("unknown", "CrossHair found no counterexample")
    found = counterexample(function, arguments, "", "", condition=0)
    # Any other error, a broken precondition above all, says nothing against the statement.
    if found.replayed:
        return Outcome("refuted", counterexample=found, conditions=1)
    if found.trouble and not found.raised:
        return Outcome("unknown", f"{found.call} is undecided: {found.trouble}")
    return Outcome("unknown", f"{found.call} does not break the statement in plain Python")
