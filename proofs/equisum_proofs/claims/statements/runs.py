"""Section 4: the shape of a run. Each theorem reads the calls that `pi_solve` makes.

A reader goes through the calls from the last to the first, as the recursion returns.
"""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.phases import phase_of
from equisum._core.reductions import after_s_steps, s_run_length
from equisum.paper import Call, _descend
from equisum_proofs.claims.statements.logic import implies, same_instance
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_proofs.trusted.language.marks import only_cases
from equisum_spec.cases import Case, case_of
from equisum_spec.instance import Instance, is_instance


class Counts(NamedTuple):
    """How many calls take the cases m, s and go, and 2 to the power of how many take ge."""

    m: int
    s: int
    go: int
    two_to_the_ge: int


def counts(calls: list[Call]) -> Counts:
    """Count the cases."""
    m, s, go, power = 0, 0, 0, 1
    for call in calls[::-1]:
        if call.case == "m":
            m += 1
        elif call.case == "s":
            s += 1
        elif call.case == "go":
            go += 1
        else:
            power = 2 * power
    return Counts(m, s, go, power)


def succession(calls: list[Call], first: Case, second: Case) -> int:
    """How often a call in the first case is followed by one in the second."""
    count, next_is_second = 0, False
    for call in calls[::-1]:
        if next_is_second and call.case == first:
            count += 1
        next_is_second = call.case == second
    return count


class Opening(NamedTuple):
    """The ℓ steps s that open a run, and the instance of the call that has `left` of them to go."""

    steps: int
    reached: Instance


def opening(calls: list[Call], left: int) -> Opening:
    """With none left, that is the first call which is not in case s."""
    steps, reached = 0, Instance(0, 0, 0)
    for call in calls[::-1]:
        steps = steps + 1 if call.case == "s" else 0
        if steps == left:
            reached = Instance(call.n, call.k, call.t)
    return Opening(steps, reached)


counts_in_run = composed(counts, _descend)
successions_in_run = composed(succession, _descend)
opening_of_run = composed(opening, _descend)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 1, "a run ends, and has one meander")
def meanders_in_run(n: int, k: int, t: int) -> int:
    """How many calls are in case m."""
    return counts_in_run(Instance(n, k, t)).m


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 0, "no call follows a meander")
def calls_after_a_meander(n: int, k: int, t: int) -> int:
    """How many calls, of any case, follow one in case m."""
    start = Instance(n, k, t)
    return (
        successions_in_run(start, "m", "m")
        + successions_in_run(start, "m", "s")
        + successions_in_run(start, "m", "ge")
        + successions_in_run(start, "m", "go")
    )


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 0, "m never follows s")
def meander_follows_s(n: int, k: int, t: int) -> int:
    """How often a meander follows a step s."""
    return successions_in_run(Instance(n, k, t), "s", "m")


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 0, "the call before the meander is ge or go")
def others_before_the_meander(n: int, k: int, t: int) -> int:
    """How often a meander follows a call that is in neither case ge nor case go."""
    start = Instance(n, k, t)
    return successions_in_run(start, "s", "m") + successions_in_run(start, "m", "m")


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 0, "s or m follows go")
def others_after_go(n: int, k: int, t: int) -> int:
    """How often a step go is followed by a call that is in neither case s nor case m."""
    start = Instance(n, k, t)
    return successions_in_run(start, "go", "ge") + successions_in_run(start, "go", "go")


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result >= -1, "#s ≥ #go − 1")
def s_steps_minus_go_steps(n: int, k: int, t: int) -> int:
    """#s − #go over the whole run."""
    _, s, go, _ = counts_in_run(Instance(n, k, t))
    return s - go


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result <= t, "2^#ge ≤ t")
def two_to_the_ge_steps(n: int, k: int, t: int) -> int:
    """2 to the power of the number of steps ge in the run."""
    return counts_in_run(Instance(n, k, t)).two_to_the_ge


@require(lambda n, k, t, left: is_instance(n, k, t) and left >= 0)
@ensure(
    lambda n, k, t, left, result: implies(
        left <= result.steps,
        same_instance(result.reached, after_s_steps(n, k, t, result.steps - left)),
    ),
    "§4.3: n and t after any number of the opening steps s",
)
def some_s_steps(n: int, k: int, t: int, left: int) -> Opening:
    """The call of the run that has `left` of its opening steps s to go."""
    return opening_of_run(Instance(n, k, t), left)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, result: 2 * k * result <= n, "ℓ ≤ n/2k")
def leading_s_steps_are_few(n: int, k: int, t: int) -> int:
    """The number ℓ of steps s that open a run."""
    return opening_of_run(Instance(n, k, t), 0).steps


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda n, k, result: result.steps == n // (2 * k) - 1, "ℓ = ⌊n/2k⌋ − 1")
@ensure(lambda n, k, result: result.steps == s_run_length(n, k), "the library computes that ℓ")
@ensure(lambda n, k, t, result: result.steps == phase_of(n, k, t).band.rows, "a row for each step")
@ensure(
    lambda n, k, t, result: same_instance(result.reached, phase_of(n, k, t).rest),
    "one phase leaves what the steps leave",
)
def s_run_has_exact_length(n: int, k: int, t: int) -> Opening:
    """The opening steps s of a run, and the instance that they leave."""
    return opening_of_run(Instance(n, k, t), 0)
