"""For each decorator of a claim: its text, its predicates, and what each checker did with it."""

import ast
import inspect
import textwrap
from collections.abc import Iterator
from functools import cache

from equisum_proofs.report.record import Check, Code, Lemma
from equisum_proofs.trusted.coq.contracts import theorem_of_decorator
from equisum_proofs.trusted.language.decorators import Decorator, predicates_in
from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import name_of, place_of, source_of
from equisum_proofs.trusted.theorems import found_decorators
from equisum_proofs.trusted.verdicts import Verdict


@cache
def code_of(function: Function) -> Code:
    """A function with its source."""
    return Code(function.__name__, name_of(function), *place_of(function), source_of(function))


def lemmas_of(verdict: Verdict) -> list[Lemma]:
    """Those that stand on their functions."""
    return [_lemma(each, place, verdict) for each, place in found_decorators(verdict.claim).items()]


def _lemma(decorator: Decorator, place: int, verdict: Verdict) -> Lemma:
    code, function = checked(decorator.function), code_of(decorator.function)
    condition = code.postconditions[place]
    node = next(x for x in code.definition.decorator_list if condition in ast.walk(x))
    lines, first = inspect.getsourcelines(decorator.function)
    text = "".join(lines[node.lineno - first : (node.end_lineno or 0) - first + 1])
    return Lemma(
        function._replace(line=node.lineno, source=textwrap.dedent(text)),
        list(map(code_of, predicates_in(code, [condition]))),
        list(_checks(decorator.function, place, verdict)),
    )


def _checks(function: Function, place: int, verdict: Verdict) -> Iterator[Check]:
    theorem = theorem_of_decorator(function, place)
    status = "unknown" if verdict.theorems.get(theorem) else "proved"
    status = status if theorem in verdict.theorems else "not run"
    yield Check("coq", "as written", "all n", status)
    if function in verdict.outcomes:
        yield Check("crosshair", "as written", "all n", verdict.outcomes[function].status)
    for trial, outcome in verdict.trials.items():
        if trial.function is function:
            yield Check(trial.checker, "as written", outcome.covered, outcome.status)
    proofs = [x for x in verdict.claim.obligations if marks_of(x).method == "proof"]
    restated = [each for each in proofs if not each.__module__.startswith("equisum.")]
    for each in restated if function not in verdict.outcomes else ():
        inputs = f"all n, as {each.__name__}"
        yield Check("crosshair", "restated", inputs, verdict.outcomes[each].status)
