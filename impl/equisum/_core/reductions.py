"""The smaller instance that each case of ΠSolve leaves.

The guards are inequalities, which stock CrossHair can follow and which `case_of` implies.
"""

from equisum._support.contracts import ensure, require
from equisum_spec.instance import Instance, is_instance, totals_agree


def pair_count(n: int, t: int) -> int:
    """The pairs of cases ge and go: (2n − t)/2 for an even t, and (2n − t + 1)/2 for an odd one."""
    return n - t // 2


@require(
    lambda n, k, t: n + 1 < t < 2 * n and t % 2 == 0 and is_instance(n, k, t), "§3.1.1: case ge"
)
@ensure(lambda result: totals_agree(result.n, result.k, result.t), "§3.1.1: Δn′ = k′t′")
@ensure(lambda result: result.t >= result.n, "§3.1.1: t′ ≥ n′")
@ensure(lambda n, result: 1 <= result.n < n, "§3.1.1: 1 ≤ n′ < n")
@ensure(lambda result: result.k >= 1, "§3.1.1: k′ ≥ 1")
def after_ge(n: int, k: int, t: int) -> Instance:
    """What is left once the pairs and t/2 are placed and the open subsets are halved."""
    return Instance(t - n - 1, 2 * (k - n) + t - 1, t // 2)


@require(
    lambda n, k, t: n + 1 < t < 2 * n and t % 2 == 1 and is_instance(n, k, t), "§3.1.2: case go"
)
@ensure(lambda result: totals_agree(result.n, result.k, result.t), "§3.1.2: Δn′ = k′t′")
@ensure(lambda result: result.t >= result.n, "§3.1.2: t′ ≥ n′")
@ensure(lambda n, result: 1 <= result.n < n, "§3.1.2: 1 ≤ n′ < n")
@ensure(lambda result: result.k >= 1, "§3.1.2: k′ ≥ 1")
def after_go(n: int, k: int, t: int) -> Instance:
    """What is left once the pairs are placed."""
    return Instance(t - n - 1, k - pair_count(n, t), t)


@require(lambda n, k, t: t >= 2 * n and is_instance(n, k, t), "§3.2: case s")
@ensure(lambda result: totals_agree(result.n, result.k, result.t), "§3.2: Δn′ = k′t′")
@ensure(lambda result: result.t >= result.n, "§3.2: t′ ≥ n′")
@ensure(lambda n, result: 1 <= result.n < n, "§3.2: 1 ≤ n′ < n")
@ensure(lambda result: result.k >= 1, "§3.2: k′ ≥ 1")
def after_s(n: int, k: int, t: int) -> Instance:
    """What is left once every subset has a pair from the top 2k numbers."""
    return Instance(n - 2 * k, k, t - 2 * (n - k) - 1)


def after_s_steps(n: int, k: int, t: int, steps: int) -> Instance:
    """The closed form of §4.3 for `steps` steps s in a row."""
    return Instance(n - 2 * k * steps, k, t - (2 * (n - k * steps) + 1) * steps)


@require(lambda n, k: k >= 1 and n >= 4 * k, "two rows of 2k numbers fit")
@ensure(lambda result: result >= 1, "a run has a step")
@ensure(lambda n, k, result: 2 * k * result <= n, "Lemma 4.4: ℓ ≤ n/2k")
def s_run_length(n: int, k: int) -> int:
    """How many steps s follow each other once one applies."""
    return n // (2 * k) - 1
