"""Which contracts a proof assumes, by the calls that the language's check has found."""

from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import PROOFS, has_contract
from equisum_proofs.trusted.language.signatures import Rejected


def _callees(function: Function) -> list[Function]:
    """Code outside the language has none: the guards reject every proof that reaches it."""
    try:
        return checked(function).callees
    except Rejected:
        return []


def reached(function: Function) -> list[Function]:
    """All that a function or its proof calls, looking through those that have no contract."""
    found = [*_callees(function), *filter(None, [PROOFS.get(function)])]
    for callee in found:
        if not has_contract(callee):
            found.extend(each for each in _callees(callee) if each not in found)
    return found


def depends_on(function: Function) -> list[Function]:
    """The contracts that CrossHair assumes while it checks this function."""
    return [callee for callee in reached(function) if has_contract(callee)]


def foundations(function: Function) -> list[Function]:
    """All that a function depends on, however indirectly. A call to itself is left out."""
    found = [callee for callee in depends_on(function) if callee is not function]
    for callee in found:
        found.extend(each for each in depends_on(callee) if each not in found)
    return found
