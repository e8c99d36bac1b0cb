"""Section 3.1.2: the reduction for an odd t below 2n."""

from icontract import ensure, require

from equisum_proofs.claims.steps.premises import (
    fills_all_sets,
    is_small_and_odd,
)
from equisum_proofs.claims.steps.section_3.even_t import high, low
from equisum_proofs.claims.steps.step import ProofStep
from equisum_proofs.trusted.language.marks import described
from equisum_spec.instance import Instance, is_instance


@described(
    ProofStep(
        "3.1.2", (24,), r"T_j = \{t - n + (j-1), n - (j-1)\}, \quad 1 \le j \le \frac{2n-t+1}{2}"
    )
)
def odd_pair(n: int, t: int, j: int) -> tuple[int, int]:
    """For an odd t, the first (2n − t + 1)/2 sets are filled with a pair each."""
    return low(n, t, j), high(n, j)


@described(ProofStep("3.1.2", (), r"T_j \cap T_{j^*} = \emptyset, \quad \sum_{x \in T_j} x = t"))
@require(
    lambda n, t, j, j2: j >= 1 and 2 * j <= 2 * n - t + 1 and j2 >= 1 and 2 * j2 <= 2 * n - t + 1
)
@require(lambda n, t: is_small_and_odd(n, t))
@ensure(lambda n, t, j: low(n, t, j) + high(n, j) == t, "condition (3)")
@ensure(lambda n, t, j, j2: low(n, t, j) < high(n, j2), "no low number is a high one")
@ensure(
    lambda n, t, j, j2: j == j2 or (low(n, t, j) != low(n, t, j2) and high(n, j) != high(n, j2)),
    "two sets share neither",
)
def odd_pairs(n: int, t: int, j: int, j2: int) -> None:
    """For an odd t, the pairs are disjoint, and each sums to t."""


@described(ProofStep("3.1.2", (), r"\bigcup T_j = \{t-n, \dots, n\}"))
@require(lambda n, t: is_small_and_odd(n, t))
@ensure(
    lambda n, t, x: (
        (1 <= x - (t - n) + 1 <= (2 * n - t + 1) // 2 or 1 <= n - x + 1 <= (2 * n - t + 1) // 2)
        == (t - n <= x <= n)
    )
)
def odd_pairs_cover(n: int, t: int, x: int) -> None:
    """For an odd t, the pairs hold t − n..n. So 1..t − n − 1 remain."""


@described(
    ProofStep(
        "3.1.2", (25, 26, 27), r"n' = t - n - 1, \quad k' = k - \frac{2n-t+1}{2}, \quad t' = t"
    )
)
def odd_rest(n: int, k: int, t: int) -> Instance:
    """The smaller problem for an odd t fills the sets that are still empty."""
    return Instance(t - n - 1, k - (2 * n - t + 1) // 2, t)


@described(
    ProofStep(
        "3.1.2",
        (28,),
        r"\Delta_{n'} = \frac{n'(n'+1)}{2} = \frac{(t-n-1)(t-n)}{2}"
        r" = \Delta_n + \frac{t^2 - 2tn - t}{2}",
    )
)
@ensure(lambda n, t, result: result.n * (result.n + 1) == (t - n - 1) * (t - n))
@ensure(lambda n, t: (t - n - 1) * (t - n) == n * (n + 1) + t * t - 2 * t * n - t)
def odd_triangle(n: int, k: int, t: int) -> Instance:
    """For an odd t, the total of the numbers that are left, written by Δn."""
    return odd_rest(n, k, t)


@described(
    ProofStep(
        "3.1.2",
        (29,),
        r"k' t' = \left(k - \frac{2n-t+1}{2}\right) t = kt + \frac{t^2 - 2tn - t}{2}",
    )
)
@require(lambda t: t % 2 == 1, "t is odd")
@ensure(lambda n, k, t, result: 2 * result.k == 2 * k - (2 * n - t + 1) and result.t == t)
@ensure(lambda n, k, t: (2 * k - (2 * n - t + 1)) * t == 2 * k * t + t * t - 2 * t * n - t)
def odd_product(n: int, k: int, t: int) -> Instance:
    """For an odd t, the total that the smaller problem asks for, written by k·t."""
    return odd_rest(n, k, t)


@described(ProofStep("3.1.2", (20,), r"\Delta_{n'} = k' t'"))
@require(lambda n, t, n_: n_ * (n_ + 1) == n * (n + 1) + t * t - 2 * t * n - t, "(28)")
@require(lambda n, k, t, k_, t_: 2 * k_ * t_ == 2 * k * t + t * t - 2 * t * n - t, "(29)")
@require(lambda n, k, t: fills_all_sets(n, k, t))
@ensure(lambda n_, k_, t_: n_ * (n_ + 1) == 2 * k_ * t_)
def odd_totals_agree(n: int, k: int, t: int, n_: int, k_: int, t_: int) -> None:
    """For an odd t, (28) and (29) are equal, which is the first input condition."""


@described(ProofStep("3.1.2", (21,), r"t' = t \ge n > t - n - 1 = n'"))
@require(lambda n, t: 2 * n > t)
@require(lambda n, t: t >= n, "the input condition")
@ensure(lambda n, t: n > t - n - 1)
@ensure(lambda n, result: result.t >= n > result.n)
def odd_sum_suffices(n: int, k: int, t: int) -> Instance:
    """For an odd t, the smaller problem meets the second input condition."""
    return odd_rest(n, k, t)


@described(ProofStep("3.1.2", (), r"n' \ge 1, \quad k' \ge 1", "section-3.1", flaw="unsaid"))
@require(lambda n, k: 2 * k != n and 2 * k != n + 1, "case I of Figure 3 did not apply")
@require(lambda n, t: is_small_and_odd(n, t))
@require(lambda n, k, t: is_instance(n, k, t), "the input conditions")
@ensure(lambda result: result.n >= 1)
@ensure(lambda result: result.k >= 1)
def odd_rest_is_positive(n: int, k: int, t: int) -> Instance:
    """For an odd t, the smaller problem has a number and a set, because Figure 3 tests for a
    meander first."""
    return odd_rest(n, k, t)
