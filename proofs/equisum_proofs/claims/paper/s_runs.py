"""Section 4.3: runs of s, taken one step at a time, against their closed forms."""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.phases import phase_of
from equisum._core.reductions import after_s_steps, s_run_length
from equisum_proofs.claims.division import division_is_unique
from equisum_proofs.claims.logic import implies, within
from equisum_proofs.claims.paper.runs import a_row_less_meanders_alike, is_valid, one_step, same
from equisum_proofs.trusted.marks import induction, only_cases
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance


class Stretch(NamedTuple):
    """How many steps were taken, and the instance they left."""

    steps: int
    rest: Instance


@only_cases("s", "ge", "go")
@induction(lambda most: most)
@require(lambda n, k, t, most: is_instance(n, k, t) and case_of(n, k, t) != "m" and most >= 0)
@ensure(
    lambda n, k, t, result: same(result.rest, after_s_steps(n, k, t, result.steps)),
    "§4.3: n and t after ℓ steps",
)
@ensure(lambda most, result: within(0, result.steps, most + 1))
@ensure(lambda k, result: is_valid(result.rest) & (result.rest.n > 2 * k))
@ensure(lambda k, most, result: implies(result.steps < most, result.rest.n < 4 * k))
def some_s_steps(n: int, k: int, t: int, most: int) -> Stretch:
    """Take steps for as long as case s applies, but no more than `most`."""
    # crosshair: specs_complete=True
    rest = one_step(n, k, t)
    if most == 0 or case_of(n, k, t) != "s":
        return Stretch(0, Instance(n, k, t))
    a_row_less_meanders_alike(n, k)
    below = some_s_steps(n - 2 * k, k, rest.t, most - 1)
    return Stretch(below.steps + 1, below.rest)


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda n, k, t, result: same(result.rest, after_s_steps(n, k, t, result.steps)))
@ensure(lambda k, result: is_valid(result.rest) & within(2 * k + 1, result.rest.n, 4 * k))
@ensure(lambda k, result: (result.steps >= 1) & (k >= 3))
def whole_s_run(n: int, k: int, t: int) -> Stretch:
    """Take steps until case s no longer applies. There are fewer than n."""
    # crosshair: specs_complete=True
    one_step(n, k, t)
    return some_s_steps(n, k, t, n)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, result: 2 * k * result <= n, "ℓ ≤ n/2k")
def leading_s_steps_are_few(n: int, k: int, t: int) -> int:
    """The number ℓ of steps s that open a run."""
    return whole_s_run(n, k, t).steps if case_of(n, k, t) == "s" else 0


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda n, k, result: result.steps == n // (2 * k) - 1, "ℓ = ⌊n/2k⌋ − 1")
@ensure(lambda n, k, result: result.steps == s_run_length(n, k), "the library computes that ℓ")
@ensure(lambda n, k, t, result: result.steps == phase_of(n, k, t).band.rows, "a row for each step")
@ensure(lambda n, k, t, result: same(result.rest, phase_of(n, k, t).rest), "one phase is the run")
def s_run_has_exact_length(n: int, k: int, t: int) -> Stretch:
    """A whole run of s."""
    # crosshair: specs_complete=True
    run = whole_s_run(n, k, t)
    division_is_unique(n, 2 * k, run.steps + 1)
    return run


@require(lambda before, left: left >= 0 and 3 * (left + 1) <= 2 * (before + 1))
@ensure(lambda before, left: 9 * left * (left + 1) <= 4 * before * (before + 1))
def two_thirds_squared(before: int, left: int) -> None:
    """If n falls to two thirds, Δn falls to four ninths."""
    # crosshair: specs_complete=True


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda n, k, result: is_valid(result.rest) & (result.rest.n < n) & (result.rest.t < 8 * k))
@ensure(lambda t, result: 9 * result.rest.t <= 4 * t, "t more than halves")
@ensure(lambda t, result: 6 * (result.steps + 1) * (result.steps + 1) <= t, "a long run needs t")
@ensure(lambda n, k, result: (result.steps >= 1) & (2 * k * result.steps <= n))
def s_run_shrinks_t(n: int, k: int, t: int) -> Stretch:
    """A whole run of s, as the bounds on depth see it."""
    # crosshair: specs_complete=True
    run = whole_s_run(n, k, t)
    two_thirds_squared(n, run.rest.n)
    return run
