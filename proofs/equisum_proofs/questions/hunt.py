"""`python -m equisum_proofs.questions.hunt MODULE.FUNCTION SECONDS`: stock CrossHair on any Python.

It prints the inputs that it suspects, pickled. Only a trial in plain Python makes one count.
"""

import io
import pickle
import sys
from contextlib import redirect_stdout, suppress
from dataclasses import replace
from typing import Any

from equisum_proofs.questions.objects import Returning
from equisum_proofs.trusted.language.reflection import resolve


def suspects(name: str, seconds: float) -> list[dict[str, Any]]:
    """Each postcondition gets its share of the processor time."""
    # Before CrossHair, which switches contracts off.
    function = resolve(name)
    from crosshair.core_and_libs import AnalysisKind, analyze_function
    from crosshair.libimpl.builtinslib import SymbolicCallable
    from crosshair.options import AnalysisOptionSet

    found = []

    def plain(value: Any) -> Any:
        return Returning(value.values) if isinstance(value, SymbolicCallable) else value

    def note(arguments: Any, *_: object) -> tuple[str, str]:
        found.append({key: plain(value) for key, value in arguments.arguments.items()})
        return "it", "None"

    checks = analyze_function(function, AnalysisOptionSet([AnalysisKind.icontract]))
    for check in (each for each in checks if hasattr(each, "conditions")):
        options = replace(check.options, per_condition_timeout=seconds / len(checks))
        conditions = replace(check.conditions, counterexample_description_maker=note)
        with suppress(Exception):
            list(replace(check, options=options, conditions=conditions).analyze())
    return found


if __name__ == "__main__":
    with redirect_stdout(io.StringIO()):
        inputs = suspects(sys.argv[1], float(sys.argv[2]))
    print(pickle.dumps(inputs).hex())
