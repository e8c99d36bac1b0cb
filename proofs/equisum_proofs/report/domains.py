"""In words, the inputs on which a function was checked."""

from collections import Counter

from equisum_proofs.trusted.audit import Audit
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import (
    call_with,
    parameters,
    preconditions,
)


def domain(function: Function, audit: Audit) -> str:
    """The inputs for which a function is checked."""
    marks = marks_of(function)
    if marks.method == "enumeration":
        return f"every n ≤ {_largest_n(function, audit)}, enumerated by the solver, with every k"
    return {
        "proof": "all integers that meet its precondition",
        "test": "fixed inputs, and those that Hypothesis draws from a fixed seed",
        "refutation": "one given input" if marks.example else "an input found by CrossHair",
    }[marks.method]


def _largest_n(function: Function, audit: Audit) -> int:
    """The run's bound, or a lower one that the function's own preconditions set."""
    conditions = [each.condition for each in preconditions(function)]
    on_n = [each for each in conditions if parameters(each) == ("n",)]
    sizes = range(1, audit.settings.bound + 1)
    return max((n for n in sizes if all(call_with(each, {"n": n}) for each in on_n)), default=0)


def meaning_of_bounded(audit: Audit) -> str:
    """For example 'n ≤ 32, or n ≤ 15 for 3 obligations'."""
    bound = audit.settings.bound
    enumerated = (each for each in audit.outcomes if marks_of(each).method == "enumeration")
    counts = Counter(_largest_n(each, audit) for each in enumerated)
    lower = [f", or n ≤ {n} for {count} obligations" for n, count in counts.items() if n < bound]
    return f"n ≤ {bound}{''.join(lower)}"
