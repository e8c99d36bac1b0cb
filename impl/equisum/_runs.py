"""The paper's view of an instance: the case that each phase falls under."""

from typing import NamedTuple

from equisum._contracts import ensure
from equisum._core.phases import Phase, phase_of
from equisum_spec.cases import Case, case_of
from equisum_spec.instance import Instance
from equisum_spec.runs import (
    ends_in_its_only_meander,
    go_leads_to_s_or_meander,
    no_s_before_meander,
    word,
)


class Stage(NamedTuple):
    """A phase, and the instance that it meets."""

    instance: Instance
    case: Case
    phase: Phase

    @property
    def power(self) -> tuple[Case, int]:
        """The case, and how many of the paper's steps the phase stands for."""
        return self.case, self.phase.band.rows if self.case == "s" else 1


def _cases(stages: list[Stage]) -> list[Case]:
    return [stage.case for stage in stages]


@ensure(lambda result: ends_in_its_only_meander(_cases(result)), "Lemma 4.1: m comes last")
@ensure(lambda result: no_s_before_meander(_cases(result)), "Lemma 4.2: m never follows s")
@ensure(lambda result: go_leads_to_s_or_meander(_cases(result)), "Lemma 4.3: s or m follows go")
@ensure(lambda instance, result: len(result) <= 2 * instance.t.bit_length(), "≤ 2·log₂t + 2 phases")
def stages_of(instance: Instance) -> list[Stage]:
    """Every phase of an instance, from the one that places n down to the meander."""
    stages = []
    while instance.n > 0:
        stages.append(Stage(instance, case_of(*instance), phase_of(*instance)))
        instance = stages[-1].phase.rest
    return stages


def run_of(instance: Instance) -> str:
    """The paper's word for those phases."""
    return word(stage.power for stage in stages_of(instance))
