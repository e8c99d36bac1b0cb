"""The invariant of the count of phases, and the traced phases against the paper's calls."""

from typing import Any

from icontract import ensure, require

from equisum._core.plans import plan_of
from equisum._core.subproblems import Subproblem
from equisum._core.traces import trace_of
from equisum_proofs.claims.logic import implies, within
from equisum_proofs.claims.traces import (
    a_phase_stands_for_its_calls,
    count_phases,
    count_traced_phases,
    power_by_layers,
    power_by_trace,
)
from equisum_proofs.evidence.crosshair.descent import is_valid
from equisum_proofs.evidence.crosshair.phases import SingleIteration
from equisum_proofs.evidence.crosshair.s_runs import whole_s_run
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import recursion_of, single_iteration_of
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import Instance

TraceIteration: Any = result_type(single_iteration_of(trace_of))
LayerState: Any = result_type(recursion_of(power_by_layers, plan_of))
TraceState: Any = result_type(recursion_of(power_by_trace, trace_of))


def instance_of(subproblem: Subproblem) -> Instance:
    """The subproblem's numbers, subsets and sum."""
    return Instance(subproblem.n, subproblem.k, subproblem.t)


def halves_t(start: Instance, rest: Instance) -> bool:
    """A phase at least halves t, unless it is a step go. That leaves t ≥ 2n."""
    is_go = (start.t < 2 * start.n) & (rest.t == start.t) & (rest.t >= 2 * rest.n)
    goes_on = is_valid(rest) & (is_go | (2 * rest.t <= start.t))
    return (rest.n < start.n) & ((rest.n == 0) | goes_on)


def is_within_t(start: Instance, power: int, following: int) -> bool:
    """The invariant. Where t ≥ 2n there is a phase to spare, which pays for a step go."""
    is_bounded = (power <= 2 * start.t) & implies(start.t >= 2 * start.n, following <= 2 * start.t)
    is_empty = (power == 1) & (following == 2)
    return within(power, following, 2 * power + 1) & (is_empty if start.n == 0 else is_bounded)


@about(single_iteration_of(plan_of))
@require(lambda subproblem: (subproblem.larger == 0) & is_valid(instance_of(subproblem)))
@ensure(lambda subproblem, result: halves_t(instance_of(subproblem), instance_of(result.rest)))
@ensure(lambda result: result.rest.larger == 0)
def one_layer(subproblem: Subproblem) -> SingleIteration:
    """One iteration of `plan_of` on an instance."""
    # crosshair: specs_complete=True
    return unfold()


@about(recursion_of(power_by_layers, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(
    lambda subproblem: (
        (subproblem.larger == 0) & ((subproblem.n == 0) | is_valid(instance_of(subproblem)))
    )
)
@ensure(
    lambda subproblem, result: is_within_t(instance_of(subproblem), result.power, result.following)
)
def few_layers(subproblem: Subproblem) -> LayerState:
    """All the iterations of `plan_of`."""
    # crosshair: specs_complete=True
    return unfold(one_layer, few_layers)


@about(single_iteration_of(trace_of))
@require(lambda start: is_valid(start))
@ensure(lambda start, result: halves_t(start, result.rest))
def one_traced(start: Instance) -> TraceIteration:
    """One iteration of `trace_of`."""
    # crosshair: specs_complete=True
    return unfold()


@about(recursion_of(power_by_trace, trace_of))
@induction(lambda start: start.n)
@require(lambda start: (start.n == 0) | is_valid(start))
@ensure(lambda start, result: is_within_t(start, result.power, result.following))
def short_trace(start: Instance) -> TraceState:
    """All the iterations of `trace_of`."""
    # crosshair: specs_complete=True
    return unfold(one_traced, short_trace)


@proves(count_phases)
def phases_proof(n: int, k: int, t: int) -> int:
    return unfold(few_layers)


@proves(count_traced_phases)
def trace_proof(n: int, k: int, t: int) -> int:
    return unfold(short_trace)


@proves(a_phase_stands_for_its_calls)
def run_proof(n: int, k: int, t: int) -> bool:
    return unfold(whole_s_run)
