"""Checks one function, inside a process of its own."""

from dataclasses import replace
from functools import partial

from equisum_proofs.trusted.language.reflection import (
    foundations,
    has_the_written_conditions,
    leans_on,
    name_of,
    postconditions,
)
from equisum_proofs.trusted.marks import Function, marks_of
from equisum_proofs.trusted.runner import symbolic
from equisum_proofs.trusted.runner.coverage import noting_public_names
from equisum_proofs.trusted.runner.outcome import Outcome, Status
from equisum_proofs.trusted.runner.replay import counterexample


def check(function: Function, bound: int) -> Outcome:
    """Check a function by the method that its marks name."""
    method = marks_of(function).method
    if method == "refutation":
        return _refute(function, bound)
    if method == "proof":
        # The guards ran in another process, where CrossHair was not loaded.
        if not all(map(has_the_written_conditions, [function, *foundations(function)])):
            return Outcome("unknown", "the conditions in force are not those of the source")
        return _judge(function, symbolic.analyse(function), "proved")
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
        return Outcome("failed", "it raised", counterexample(culprit, arguments, _gist(str(error))))
    return Outcome("tested", conditions=len(postconditions(function)), ran=frozenset(ran))


def _judge(function: Function, analysis: symbolic.Analysis, earned: Status) -> Outcome:
    if analysis.breaking_input is not None:
        found = counterexample(
            function, analysis.breaking_input, _gist(analysis.complaint), analysis.broken_condition
        )
        return Outcome("failed", "CrossHair found a counterexample", found)
    if analysis.precondition_raised:
        return Outcome("unknown", "its precondition raises on some inputs, which drops them")
    if analysis.confirmed != len(postconditions(function)):
        return Outcome("unknown", f"CrossHair: {analysis.complaint or 'a condition was skipped'}")
    if hidden := analysis.assumed - {*leans_on(function), *foundations(function)}:
        names = ", ".join(sorted(map(name_of, hidden)))
        return Outcome("unknown", f"it assumes {names} without naming it")
    return Outcome(earned, conditions=analysis.confirmed)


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


def _gist(message: str) -> str:
    """An error's message on one line, without icontract's file path or CrossHair's suffix."""
    lines = [
        line for line in message.split(" when calling ")[0].splitlines() if "File " not in line
    ]
    return " ".join(lines)[:300]
