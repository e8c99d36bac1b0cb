"""How many phases a partition has, and that `Partition.run` reads them as the paper's calls."""

from icontract import ensure, require

from equisum._core.choices import partition_choice, plan_for
from equisum._core.layers import Layer
from equisum._core.traces import TracedPhase, trace_of
from equisum.paper import _descend
from equisum_proofs.claims.logic import same_instance
from equisum_proofs.claims.s_runs import opening_of_run
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.crosshair.transform.loops import (
    composed,
    condition_of,
    single_iteration_of,
)
from equisum_proofs.trusted.language.decorators import on
from equisum_spec.instance import Instance, is_instance


def power_by_layers(plan: list[Layer]) -> int:
    """2^⌈c/2⌉ for c layers. It is at most 2t just if c ≤ 2⌊log₂t⌋ + 2."""
    power, following = 1, 2
    for _layer in plan:
        power, following = following, 2 * power
    return power


def power_by_trace(trace: list[TracedPhase]) -> int:
    """2^⌈c/2⌉ for c traced phases."""
    power, following = 1, 2
    for _traced in trace[::-1]:
        power, following = following, 2 * power
    return power


power_of_plan = composed(power_by_layers, plan_for)
power_of_trace = composed(power_by_trace, trace_of)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result <= 2 * t, "the plan has at most 2·log₂t + 2 layers")
def count_phases(n: int, k: int, t: int) -> int:
    """The power of 2 for the plan of `partition`."""
    return power_of_plan(partition_choice(n, k, t, False))


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result <= 2 * t, "there are at most 2·log₂t + 2 phases")
def count_traced_phases(n: int, k: int, t: int) -> int:
    """The power of 2 for the traced phases behind `Partition.run`."""
    return power_of_trace(Instance(n, k, t))


PHASE_COUNT = Claim(
    "phase-count",
    "A partition has few phases",
    "The lazy partition has at most 2·log₂t + 2 phases.",
    (count_phases, count_traced_phases),
    formula=r"\text{phases} \le 2 \log_2 t + 2",
    crosshair_alone="The same bound for the phases behind Partition.run.",
    decorators=on(trace_of, "runs.are_few_phases(start.t, [s.case for s in result])"),
)


trace_goes_on = condition_of(trace_of)
next_traced = single_iteration_of(trace_of)
has_calls = condition_of(_descend)
next_call = single_iteration_of(_descend)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result, "a phase goes as far as the calls that it stands for")
def a_phase_stands_for_its_calls(n: int, k: int, t: int) -> bool:
    """One iteration of `trace_of`, against the paper's calls. Both loops also end together."""
    start = Instance(n, k, t)
    traced, rest = next_traced(start)
    call, reached = next_call(start)
    steps = 1
    if call.case == "s":
        steps, reached = opening_of_run(start, 0)
    assert trace_goes_on(start) & has_calls(start) & (trace_goes_on(rest) == has_calls(rest))
    assert traced.case == call.case and same_instance(traced.instance, start)
    return (traced.calls == steps) & same_instance(rest, reached)


RUN_WORD = Claim(
    "run-word",
    "A partition's run is the paper's",
    "The phases behind Partition.run, each repeated as often as it says, are the cases of the"
    " calls that pi_solve makes.",
    (a_phase_stands_for_its_calls,),
    coq_alone="The two whole words are equal. CrossHair shows it for each phase in turn.",
)
