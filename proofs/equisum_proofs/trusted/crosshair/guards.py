"""Reasons to reject a function before CrossHair sees it: each would let a bogus proof through."""

import ast
import inspect

from equisum_proofs.trusted.crosshair.hypotheses import hypothesis_of
from equisum_proofs.trusted.crosshair.transform import library, reductions
from equisum_proofs.trusted.crosshair.witnesses import unwitnessed
from equisum_proofs.trusted.language import reflection
from equisum_proofs.trusted.language.dependencies import depends_on, foundations
from equisum_proofs.trusted.language.functions import Checked, checked, checked_with_callees
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.signatures import Rejected

reductions.allow_in_lemmas()
library.allow_in_lemmas()


def missing_conditions(function: Function) -> str | None:
    """Why no run of this function could show a broken contract, or None."""
    if not __debug__:
        return "`python -O` drops the assertions of a proof"
    live = len(reflection.preconditions(function)) + len(reflection.postconditions(function))
    if live < reflection.condition_count(function):
        return f"only {live} of its {reflection.condition_count(function)} conditions are on"
    return None if reflection.postconditions(function) else "it has no postcondition"


def objection(function: Function) -> str | None:
    """Why a confirmation of this function would not count, or None."""
    if reason := missing_conditions(function):
        return reason
    if marks_of(function).method != "proof":
        return None
    if function in foundations(function):
        return "it depends on itself through another lemma"
    if function in depends_on(function) and marks_of(function).measure is None:
        return "it calls itself and has no measure"
    return _objection_to_the_code(function)


def _objection_to_the_code(function: Function) -> str | None:
    """The function, its proof and all that they call must keep to the language."""
    proof = reflection.PROOFS.get(function, function)
    try:
        codes = checked_with_callees(function, proof)
        if any(each.list_contracts or each.readings for each in codes):
            return "it reaches a contract on a whole list, which CrossHair cannot follow"
        if any(map(_checks_itself, checked_with_callees(function))):
            return "one of its conditions calls the function that it is a condition of"
        if list(checked(proof).parameters.values()) != list(checked(function).parameters.values()):
            return "its proof takes other parameters"
    except Rejected as error:
        return f"it leaves the allowed subset of Python at {error}"
    return None


def _checks_itself(code: Checked) -> bool:
    """Such a call runs with the contracts off, so it would go unchecked."""
    conditions = [*code.conditions["require"], *code.conditions["ensure"]]
    calls = (node for each in conditions for node in ast.walk(each) if isinstance(node, ast.Call))
    callees = filter(inspect.isfunction, (code.values[call.func] for call in calls))
    below = checked_with_callees(*(each for each in callees if each in code.callees))
    return code in below


def objection_as_a_claim(function: Function) -> str | None:
    """Why a proved function may not stand for a claim. A lemma that is only called needs none of
    this, since CrossHair checks its precondition at each call."""
    try:
        hypothesis_of(function)
        missing = unwitnessed(function)
    except Rejected as error:
        return f"its hypothesis is rejected at {error}"
    except Exception as error:
        return f"its precondition raised {type(error).__name__}"
    return f"its precondition has no witness for {', '.join(missing)}" if missing else None
