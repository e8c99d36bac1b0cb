"""Runs the obligations most likely to show a fault in one function, until one falls short.

python first_failure.py JOBS FUNCTION [OBLIGATION]...    # the named obligations go first
"""

import json
import sys
from itertools import chain

from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted.crosshair.checker import run_all
from equisum_proofs.trusted.language.dependencies import reached
from equisum_proofs.trusted.language.marks import marks_of
from equisum_proofs.trusted.language.reflection import GENERATED
from equisum_proofs.trusted.runner.scheduling import Settings
from equisum_proofs.trusted.verdicts import earned, needed_by


def run_by(proof):
    return [GENERATED[x].origin if x in GENERATED else x for x in (proof, *reached(proof))]


def affected(functions, suspect):
    """The proofs that run the suspect, the smallest first, and then the concrete checks."""

    def of(method):
        return [each for each in functions if marks_of(each).method == method]

    proofs = [each for each in of("proof") if suspect in [f.__name__ for f in run_by(each)]]
    return sorted(proofs, key=lambda each: len(run_by(each))) + of("test") + of("enumeration")


def first_failure(jobs, suspect, *favourites):
    functions = needed_by(each for claim in CLAIMS.values() for each in claim.obligations)
    queue = affected(functions, suspect)
    queue.sort(key=lambda each: [*favourites, each.__name__].index(each.__name__))
    proofs = [each for each in queue if marks_of(each).method == "proof"]
    # No concrete check starts while a proof could still fail.
    batches = (proofs, [each for each in queue if each not in proofs])
    for function, outcome in chain.from_iterable(
        run_all(x, Settings(jobs=int(jobs))) for x in batches
    ):
        is_proof = function in proofs
        # A proof's time-out fails the audit, but may be luck, and so is no evidence.
        if not earned(function, outcome) and not (is_proof and "timed out" in outcome.reason):
            return {"name": function.__name__, "is_proof": is_proof, "status": outcome.status}
    return None


if __name__ == "__main__":
    print(json.dumps(first_failure(*sys.argv[1:])))
