"""A proof leaves limits aside, so it counts only once its function has really run and returned."""

from collections.abc import Iterable, Iterator
from itertools import islice, product
from typing import Any

from equisum._support.errors import is_past_a_limit
from equisum_proofs.trusted.crosshair import patches
from equisum_proofs.trusted.crosshair.witnesses import in_every_case
from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import meets_the_precondition
from equisum_proofs.trusted.runner.failures import gist
from equisum_proofs.trusted.runner.replay import call_text

Arguments = dict[str, Any]

_SMALL: dict[Any, tuple[Any, ...]] = {int: (1, 0, 2, 3, -1), bool: (False, True)}
_MOST_CANDIDATES, _MOST_RUNS = 4000, 20


def small_inputs(function: Function) -> Iterator[Arguments]:
    """Some that meet the precondition, if it takes only integers and booleans."""
    types = checked(function).parameters
    starts = [each._asdict() for each in in_every_case(5, 7)] if types.keys() >= {*"nkt"} else []
    for start in (*starts, {}):
        choices = ([start[x]] if x in start else _SMALL.get(types[x], ()) for x in types)
        candidates = (dict(zip(types, each, strict=True)) for each in product(*choices))
        for given in islice(candidates, _MOST_CANDIDATES):
            if meets_the_precondition(function, given):
                yield given


def why_it_never_returned(function: Function, inputs: Iterable[Arguments]) -> str:
    """Empty if it returned on one of the inputs, with every contract in force."""
    reason = "no input was found to run it on"
    for given in islice(inputs, _MOST_RUNS):
        try:
            with patches.contracts_live(set()):
                function(**given)
        except Exception as error:
            raised = f"{type(error).__name__}: {gist(str(error))}"
            reason = f"it never returned: {call_text(function, given)} raises {raised}"
            if not is_past_a_limit(error):
                break
        else:
            return ""
    return reason
