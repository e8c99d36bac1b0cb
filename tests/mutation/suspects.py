"""For the mutation runner: the obligations most likely to show a fault in one function."""

from collections.abc import Sequence

from equisum_proofs.trusted.language.reflection import PIECES, foundations, reached
from equisum_proofs.trusted.marks import Function, Method, marks_of


def shortlist(functions: list[Function], suspect: str, favourites: Sequence[str]) -> list[Function]:
    """The obligations that are named as favourites come first."""
    queue = _affected(functions, suspect)
    return sorted(queue, key=lambda each: [*favourites, each.__name__].index(each.__name__))


def _affected(functions: list[Function], suspect: str) -> list[Function]:
    """The proofs that run the suspect, the nearest first, and then the concrete checks."""

    def run_by(function: Function) -> list[Function]:
        found = [function, *reached(function)]
        shipped = [each for each in found if not each.__module__.startswith("equisum_proofs")]
        found += [
            callee for each in shipped for f in (each, *foundations(each)) for callee in reached(f)
        ]
        return [PIECES[each].origin if each in PIECES else each for each in found]

    def of(method: Method) -> list[Function]:
        return [each for each in functions if marks_of(each).method == method]

    def remoteness(proof: Function) -> tuple[bool, int]:
        files = {
            each.__module__.rpartition(".")[2] for each in run_by(proof) if each.__name__ == suspect
        }
        return proof.__module__.rpartition(".")[2] not in files, len(set(run_by(proof)))

    proofs = [each for each in of("proof") if suspect in [f.__name__ for f in run_by(each)]]
    proofs.sort(key=remoteness)
    return proofs + of("test") + of("enumeration")
