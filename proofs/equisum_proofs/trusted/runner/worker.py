"""Checks one function, inside a process of its own."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial, reduce
from operator import or_
from typing import Any

from equisum_proofs.trusted.language.dependencies import depends_on, foundations
from equisum_proofs.trusted.language.expressions import Rejected
from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.reflection import (
    PROOFS,
    call_with,
    has_the_written_conditions,
    name_of,
    postconditions,
    preconditions,
)
from equisum_proofs.trusted.marks import Function, marks_of
from equisum_proofs.trusted.runner import primitives, symbolic
from equisum_proofs.trusted.runner.coverage import noting_public_names
from equisum_proofs.trusted.runner.outcome import Outcome, Status
from equisum_proofs.trusted.runner.replay import counterexample, gist
from equisum_proofs.trusted.runner.witnesses import HUGE, huge_inputs
from equisum_proofs.trusted.transform import reductions
from equisum_proofs.trusted.transform.invariants import by_invariants

reductions.allow_in_lemmas()

# A proof by invariants may break at an input for which the loop itself would run for years.
_SECONDS_TO_REPLAY_A_LOOP = 1


def check(function: Function, bound: int, is_custom: bool) -> Outcome:
    """Check a function by the method that its marks name."""
    method = marks_of(function).method
    if method == "refutation":
        return _refute(function, bound)
    if method == "proof":
        return _prove(function, is_custom)
    ran: set[str] = set()
    concretely = partial(symbolic.contracts_live, ran)
    if method == "enumeration":
        analysis = symbolic.analyse(function, symbolic.Bounded(bound, concretely))
        return replace(_judge(function, analysis, "bounded"), ran=frozenset(ran))
    try:
        with concretely(), noting_public_names(ran):
            function()
    except Exception as error:
        # A test over drawn inputs tells which check failed, and on what.
        culprit, arguments = getattr(error, "shrunk", (function, {}))
        return Outcome("failed", "it raised", counterexample(culprit, arguments, gist(str(error))))
    return Outcome("tested", conditions=len(postconditions(function)), ran=frozenset(ran))


def _prove(function: Function, is_custom: bool) -> Outcome:
    # The guards ran in another process, where CrossHair was not loaded.
    if not all(map(has_the_written_conditions, [function, *foundations(function)])):
        return Outcome("unknown", "the conditions in force are not those of the source")
    replay_seconds = None
    with reductions.standing_in(function):
        if (code := checked(function)).loop_contracts:
            replay_seconds = _SECONDS_TO_REPLAY_A_LOOP
            try:
                PROOFS[function] = by_invariants(code, primitives.any_integer, primitives.assume)
            except Rejected as error:
                return Outcome("unknown", str(error))
        outcome = _judge(function, symbolic.analyse(function), "proved", replay_seconds)
        return _with_premises_met(function, outcome) if is_custom else outcome


def _judge(
    function: Function,
    analysis: symbolic.Analysis,
    earned: Status,
    replay_seconds: int | None = None,
) -> Outcome:
    if analysis.breaking_input is not None:
        found = counterexample(
            function,
            analysis.breaking_input,
            gist(analysis.complaint),
            analysis.broken_condition,
            replay_seconds,
        )
        return Outcome("failed", "CrossHair found a counterexample", found)
    if analysis.precondition_raised:
        return Outcome("unknown", "its precondition raises on some inputs, which drops them")
    if analysis.confirmed != len(postconditions(function)):
        return Outcome("unknown", f"CrossHair: {analysis.complaint or 'a condition was skipped'}")
    if hidden := analysis.assumed - {*depends_on(function), *foundations(function)}:
        names = ", ".join(sorted(map(name_of, hidden)))
        return Outcome("unknown", f"it assumes {names} without naming it")
    return Outcome(earned, conditions=analysis.confirmed)


def _with_premises_met(function: Function, outcome: Outcome) -> Outcome:
    """Premises of the author's choice must admit a huge n, or if there is no n, a huge integer."""
    conditions = [each.condition for each in preconditions(function)]
    integers = [name for name, type_ in checked(function).parameters.items() if type_ is int]
    sizes = ["n"] if "n" in integers else integers

    def meets(given: Mapping[str, Any] | None) -> bool:
        return given is not None and all(call_with(each, given) for each in conditions)

    def is_huge(given: Mapping[str, Any]) -> Any:
        return reduce(
            or_, [(given[name] >= HUGE) | (given[name] <= -HUGE) for name in sizes], False
        )

    def is_found(wanted: Function) -> bool:
        given = symbolic.analyse(function, wanted=wanted).breaking_input
        return meets(given) and wanted(given)

    if outcome.status != "proved" or not conditions:
        return outcome
    # Z3 seldom finds a huge instance by itself.
    likely = huge_inputs(integers) if len(integers) == len(checked(function).parameters) else []
    if any(is_huge(each) and meets(each) for each in likely) or is_found(is_huge):
        return outcome
    if is_found(lambda given: True):
        return replace(outcome, status="bounded", reason="no huge input meets its premises")
    return Outcome("unknown", "no input meets its premises")


def _refute(function: Function, bound: int) -> Outcome:
    arguments = (
        marks_of(function).example
        or symbolic.analyse(function, symbolic.Bounded(bound)).breaking_input
    )
    if arguments is None:
        return Outcome("unknown", "CrossHair found no counterexample")
    found = counterexample(function, arguments, "", condition=0)
    if found.trouble:
        return Outcome("unknown", f"{found.call} is undecided: {found.trouble}")
    # Any other error, a broken precondition above all, says nothing against the statement.
    if found.raised.startswith("ViolationError") and f"\n{found.broken}: " in found.raised:
        return Outcome("refuted", counterexample=found, conditions=1)
    return Outcome("unknown", f"{found.call} does not break the statement in plain Python")
