"""The paper's view of an instance: the case that each phase falls under."""

from typing import NamedTuple

from equisum._core.phases import Phase, phase_of
from equisum._support.contracts import ensure, require
from equisum_spec import runs
from equisum_spec.cases import Case, case_of
from equisum_spec.instance import Instance, is_instance


class TracedPhase(NamedTuple):
    """A phase, the instance that it meets, and how many of the paper's calls it stands for."""

    instance: Instance
    case: Case
    calls: int
    phase: Phase


@require(lambda start: is_instance(start.n, start.k, start.t), "Π(n, k, t) is an instance")
@ensure(lambda result: runs.ends_in_its_only_meander([s.case for s in result]), "Lemma 4.1")
@ensure(lambda result: runs.no_s_before_meander([s.case for s in result]), "Lemma 4.2")
@ensure(lambda result: runs.go_leads_to_s_or_meander([s.case for s in result]), "Lemma 4.3")
@ensure(
    lambda start, result: runs.are_few_phases(start.t, [s.case for s in result]),
    "≤ 2·log₂t + 2 phases",
)
def trace_of(start: Instance) -> list[TracedPhase]:
    """Every phase of an instance, from the one that places n down to the meander."""
    trace: list[TracedPhase] = []
    while start.n > 0:
        n, k, t = start
        case, phase = case_of(n, k, t), phase_of(n, k, t)
        trace += [TracedPhase(start, case, phase.band.rows if case == "s" else 1, phase)]
        start = phase.rest
    return trace
