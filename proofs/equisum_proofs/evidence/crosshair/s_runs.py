"""The invariant of the steps s that open a run."""

from typing import Any

from icontract import ensure, require

from equisum._core.reductions import after_s_steps
from equisum.paper import _descend
from equisum_proofs.claims.logic import fails, implies, same_instance, within
from equisum_proofs.claims.s_runs import (
    Opening,
    leading_s_steps_are_few,
    opening,
    s_run_has_exact_length,
    some_s_steps,
)
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique
from equisum_proofs.evidence.crosshair.descent import is_valid, meanders, one_step
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import composed, recursion_of
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import Instance

State: Any = result_type(recursion_of(opening, _descend))


def opens_with(start: Instance, steps: int) -> bool:
    """A run of s goes on until fewer than 4k numbers are left."""
    n, k, t = start
    is_s = fails(meanders(n, k)) & (t >= 2 * n)
    runs_out = (steps >= 1) & (k >= 3) & within(2 * k + 1, n - 2 * k * steps, 4 * k)
    return implies(is_s, runs_out) & (is_s | (steps == 0))


@about(recursion_of(opening, _descend))
@induction(lambda start: start.n)
@require(lambda start, left: is_valid(start) & (left >= 0))
@ensure(lambda start, left, result: (result.left == left) & opens_with(start, result.steps))
@ensure(
    lambda start, left, result: implies(
        left <= result.steps,
        same_instance(
            result.reached, after_s_steps(start.n, start.k, start.t, result.steps - left)
        ),
    )
)
def opened(start: Instance, left: int) -> State:
    """The closed form for one step more is that for the instance which the first step leaves."""
    # crosshair: specs_complete=True
    if meanders(start.n, start.k):
        return unfold()
    return unfold(one_step, opened)


@about(composed(opening, _descend))
@require(lambda start: fails(meanders(start.n, start.k)) & (start.t >= 2 * start.n))
@require(lambda start, left: is_valid(start) & (left == 0))
@ensure(lambda start, result: result.steps == start.n // (2 * start.k) - 1)
@ensure(
    lambda start, result: same_instance(
        result.reached, after_s_steps(start.n, start.k, start.t, result.steps)
    )
)
def whole_s_run(start: Instance, left: int) -> Opening:
    """The length of a run of s is a quotient."""
    # crosshair: specs_complete=True
    result = unfold(opened)
    division_is_unique(start.n, 2 * start.k, result.steps + 1)
    return result


@proves(some_s_steps)
def closed_form(n: int, k: int, t: int, left: int) -> Opening:
    return unfold(opened)


@proves(leading_s_steps_are_few)
def few_steps(n: int, k: int, t: int) -> int:
    return unfold(opened)


@proves(s_run_has_exact_length)
def exact_length(n: int, k: int, t: int) -> Opening:
    return unfold(whole_s_run)
