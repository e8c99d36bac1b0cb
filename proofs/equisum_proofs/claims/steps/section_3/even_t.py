"""Section 3.1.1: the reduction for an even t below 2n."""

from icontract import ensure, require

from equisum_proofs.claims.steps.premises import (
    fills_all_sets,
    is_small_and_even,
)
from equisum_proofs.claims.steps.step import ProofStep
from equisum_proofs.trusted.language.marks import described
from equisum_spec.instance import Instance, is_instance


def low(n: int, t: int, j: int) -> int:
    """The smaller number of the j-th pair, in §3.1."""
    return t - n + (j - 1)


def high(n: int, j: int) -> int:
    """The larger number of the j-th pair."""
    return n - (j - 1)


@described(
    ProofStep(
        "3.1.1", (14,), r"T_j = \{t - n + (j-1), n - (j-1)\}, \quad 1 \le j \le \frac{2n-t}{2}"
    )
)
def even_pair(n: int, t: int, j: int) -> tuple[int, int]:
    """For an even t, the first (2n − t)/2 sets are filled with a pair each."""
    return low(n, t, j), high(n, j)


@described(ProofStep("3.1.1", (), r"T_j \cap T_{j^*} = \emptyset, \quad \sum_{x \in T_j} x = t"))
@require(lambda n, t, j, j2: j >= 1 and 2 * j <= 2 * n - t and j2 >= 1 and 2 * j2 <= 2 * n - t)
@require(lambda n, t: is_small_and_even(n, t))
@ensure(lambda n, t, j: low(n, t, j) + high(n, j) == t, "condition (3)")
@ensure(lambda n, t, j, j2: low(n, t, j) < high(n, j2), "no low number is a high one")
@ensure(
    lambda n, t, j, j2: j == j2 or (low(n, t, j) != low(n, t, j2) and high(n, j) != high(n, j2)),
    "two sets share neither",
)
def even_pairs(n: int, t: int, j: int, j2: int) -> None:
    """For an even t, the pairs are disjoint, and each sums to t."""


@described(ProofStep("3.1.1", (), r"\bigcup T_j = \{t-n, \dots, n\} \setminus \{\frac{t}{2}\}"))
@require(lambda n, t: is_small_and_even(n, t))
@ensure(
    lambda n, t, x: (
        (1 <= x - (t - n) + 1 <= (2 * n - t) // 2 or 1 <= n - x + 1 <= (2 * n - t) // 2)
        == (t - n <= x <= n and 2 * x != t)
    )
)
def even_pairs_cover(n: int, t: int, x: int) -> None:
    """For an even t, the pairs hold t − n..n except t/2. So 1..t − n − 1 and t/2 remain."""


@described(
    ProofStep("3.1.1", (15,), r"T_j = T_{j,1} \cup T_{j,2}, \quad \frac{2n-t}{2} + 1 \le j \le k")
)
def halves(n: int, k: int, t: int) -> int:
    """Each set that is still empty is made of two halves."""
    return 2 * (k - (2 * n - t) // 2)


@described(ProofStep("3.1.1", (), r"2 \left(k - \frac{2n-t}{2}\right) = 2(k-n) + t"))
@require(lambda n, t: is_small_and_even(n, t))
@ensure(lambda n, k, t: halves(n, k, t) == 2 * (k - n) + t)
def count_of_halves(n: int, k: int, t: int) -> None:
    """The sets that are still empty have 2(k − n) + t halves."""


@described(ProofStep("3.1.1", (16,), r"T_{\frac{2n-t}{2}+1,1} = \{\frac{t}{2}\}"))
def first_half(t: int) -> int:
    """The first half holds the one number t/2."""
    return t // 2


@described(
    ProofStep(
        "3.1.1", (17, 18, 19), r"n' = t - n - 1, \quad k' = 2(k-n) + t - 1, \quad t' = \frac{t}{2}"
    )
)
def even_rest(n: int, k: int, t: int) -> Instance:
    """The smaller problem for an even t fills the other halves."""
    return Instance(t - n - 1, 2 * (k - n) + t - 1, t // 2)


@described(ProofStep("3.1.1", (18,), r"k' = 2 \left(k - \frac{2n-t}{2}\right) - 1"))
@require(lambda n, t: is_small_and_even(n, t))
@ensure(lambda n, k, t, result: result.k == halves(n, k, t) - 1)
@ensure(lambda t, result: result.t == first_half(t) and 2 * result.t == t)
def one_half_is_filled(n: int, k: int, t: int) -> Instance:
    """k′ is one less than the number of halves, since {t/2} is one of them. Each needs t/2."""
    return even_rest(n, k, t)


@described(ProofStep("3.1.1", (20, 21), r"\Delta_{n'} = k' t', \quad t' \ge n'"))
def input_conditions(rest: Instance) -> bool:
    """Each of the three cases goes on to verify these two input conditions of its smaller
    problem."""
    return rest.n * (rest.n + 1) == 2 * rest.k * rest.t and rest.t >= rest.n


@described(
    ProofStep(
        "3.1.1",
        (22,),
        r"\Delta_{n'} = \frac{n'(n'+1)}{2} = \frac{(t-n-1)(t-n)}{2}"
        r" = \Delta_n + \frac{t^2 - 2tn - t}{2}",
    )
)
@ensure(lambda n, t, result: result.n * (result.n + 1) == (t - n - 1) * (t - n))
@ensure(lambda n, t: (t - n - 1) * (t - n) == n * (n + 1) + t * t - 2 * t * n - t)
def even_triangle(n: int, k: int, t: int) -> Instance:
    """For an even t, the total of the numbers that are left, written by Δn."""
    return even_rest(n, k, t)


@described(
    ProofStep(
        "3.1.1", (23,), r"k' t' = (2(k-n) + t - 1) \frac{t}{2} = kt + \frac{t^2 - 2tn - t}{2}"
    )
)
@require(lambda t: t % 2 == 0, "t is even")
@ensure(lambda n, k, t, result: 2 * result.t == t and result.k == 2 * (k - n) + t - 1)
@ensure(lambda n, k, t: (2 * (k - n) + t - 1) * t == 2 * k * t + t * t - 2 * t * n - t)
def even_product(n: int, k: int, t: int) -> Instance:
    """For an even t, the total that the smaller problem asks for, written by k·t."""
    return even_rest(n, k, t)


@described(ProofStep("3.1.1", (20,), r"\Delta_{n'} = k' t'"))
@require(lambda n, t, n_: n_ * (n_ + 1) == n * (n + 1) + t * t - 2 * t * n - t, "(22)")
@require(lambda n, k, t, k_, t_: 2 * k_ * t_ == 2 * k * t + t * t - 2 * t * n - t, "(23)")
@require(lambda n, k, t: fills_all_sets(n, k, t))
@ensure(lambda n_, k_, t_: n_ * (n_ + 1) == 2 * k_ * t_)
def even_totals_agree(n: int, k: int, t: int, n_: int, k_: int, t_: int) -> None:
    """For an even t, (22) and (23) are equal, which is the first input condition."""


@described(ProofStep("3.1.1", (21,), r"\frac{t}{2} > t - n - 1, \quad t' \ge n'"))
@require(lambda n, t: is_small_and_even(n, t))
@ensure(lambda n, t: t > 2 * (t - n - 1))
@ensure(lambda result: result.t >= result.n)
def even_sum_suffices(n: int, k: int, t: int) -> Instance:
    """For an even t, the smaller problem meets the second input condition."""
    return even_rest(n, k, t)


@described(ProofStep("3.1.1", (), r"n' \ge 1, \quad k' \ge 1", "section-3.1", flaw="unsaid"))
@require(lambda n, t: is_small_and_even(n, t))
@require(lambda n, k, t: is_instance(n, k, t), "the input conditions")
@ensure(lambda result: result.n >= 1)
@ensure(lambda result: result.k >= 1)
def even_rest_is_positive(n: int, k: int, t: int) -> Instance:
    """For an even t, the smaller problem has a number and a set, as the recursion needs."""
    # A hint for the solver, which must prove it too.
    assert (t != n or n + 1 == 2 * k) and (t != n + 1 or n == 2 * k)
    return even_rest(n, k, t)
