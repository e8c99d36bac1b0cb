"""Section 3.2: the reduction for t ≥ 2n, and the recursion as a whole."""

from icontract import ensure, require

from equisum_proofs.claims.steps.premises import (
    fills_all_sets,
)
from equisum_proofs.claims.steps.section_3.even_t import high
from equisum_proofs.claims.steps.step import ProofStep
from equisum_proofs.trusted.language.marks import as_printed, described
from equisum_spec.instance import Instance, is_instance


def top_low(n: int, k: int, j: int) -> int:
    """The smaller number of the j-th pair, in §3.2."""
    return n - 2 * k + j


@described(ProofStep("3.2", (30,), r"T_{j,1} = \{n - 2k + j, n - (j-1)\}"))
def top_pair(n: int, k: int, j: int) -> tuple[int, int]:
    """For t ≥ 2n, the first part of each set is a pair from the top 2k numbers."""
    return top_low(n, k, j), high(n, j)


@described(ProofStep("3.2", (), r"\bigcup T_{j,1} = \{n - 2k + 1, \dots, n\}"))
@require(lambda k: k >= 1)
@ensure(
    lambda n, k, x: (1 <= x - n + 2 * k <= k or 1 <= n - x + 1 <= k) == (n - 2 * k + 1 <= x <= n)
)
@ensure(lambda n, k, x: not (1 <= x - n + 2 * k <= k and 1 <= n - x + 1 <= k))
def top_pairs_cover(n: int, k: int, x: int) -> None:
    """For t ≥ 2n, the pairs hold each of the top 2k numbers once. So 1..n − 2k remain."""


@described(ProofStep("3.2", (31,), r"n - (j-1) + n - 2k + j = 2(n-k) + 1"))
@ensure(lambda n, k, j: high(n, j) + top_low(n, k, j) == 2 * (n - k) + 1)
def top_pair_sum(n: int, k: int, j: int) -> None:
    """For t ≥ 2n, each pair sums to 2(n − k) + 1. The text writes i for j."""


@described(ProofStep("3.2", (32, 33, 34), r"n' = n - 2k, \quad k' = k, \quad t' = t - 2(n-k) - 1"))
def top_rest(n: int, k: int, t: int) -> Instance:
    """The smaller problem for t ≥ 2n fills the second parts of the sets."""
    return Instance(n - 2 * k, k, t - 2 * (n - k) - 1)


@described(ProofStep("3.2", (31, 34), r"(2(n-k) + 1) + t' = t"))
@ensure(lambda n, k, t, j, result: top_low(n, k, j) + high(n, j) + result.t == t)
def pair_and_rest_make_t(n: int, k: int, t: int, j: int) -> Instance:
    """A set's pair and its second part, which sums to t′, together sum to t."""
    return top_rest(n, k, t)


@described(
    ProofStep("3.2", (35,), r"\Delta_{n'} = \frac{(n-2k)(n-2k+1)}{2} = \Delta_n + 2k^2 - k - 2kn")
)
@ensure(lambda n, k, result: result.n * (result.n + 1) == (n - 2 * k) * (n - 2 * k + 1))
@ensure(lambda n, k: (n - 2 * k) * (n - 2 * k + 1) == n * (n + 1) + 2 * (2 * k * k - k - 2 * k * n))
def top_triangle(n: int, k: int, t: int) -> Instance:
    """For t ≥ 2n, the total of the numbers that are left, written by Δn."""
    return top_rest(n, k, t)


@described(ProofStep("3.2", (36,), r"k' t' = k (t - 2(n-k) - 1) = kt - 2kn + 2k^2 - k"))
@ensure(lambda n, k, t, result: result.k * result.t == k * (t - 2 * (n - k) - 1))
@ensure(lambda n, k, t: k * (t - 2 * (n - k) - 1) == k * t - 2 * k * n + 2 * k * k - k)
def top_product(n: int, k: int, t: int) -> Instance:
    """For t ≥ 2n, the total that the smaller problem asks for, written by k·t."""
    return top_rest(n, k, t)


@described(ProofStep("3.2", (20,), r"\Delta_{n'} = k' t'"))
@require(lambda n, k, n_: n_ * (n_ + 1) == n * (n + 1) + 2 * (2 * k * k - k - 2 * k * n), "(35)")
@require(lambda n, k, t, k_, t_: 2 * k_ * t_ == 2 * k * t + 2 * (2 * k * k - k - 2 * k * n), "(36)")
@require(lambda n, k, t: fills_all_sets(n, k, t))
@ensure(lambda n_, k_, t_: n_ * (n_ + 1) == 2 * k_ * t_)
def top_totals_agree(n: int, k: int, t: int, n_: int, k_: int, t_: int) -> None:
    """For t ≥ 2n, (35) and (36) are equal, which is the first input condition."""


@described(ProofStep("3.2", (), r"t \ge 2n \Rightarrow n + 1 \ge 4k"))
@require(lambda n, t: t >= 2 * n)
@require(lambda n, k, t: is_instance(n, k, t), "the input conditions")
@ensure(lambda n, k: n + 1 >= 4 * k)
@ensure(lambda n, k: n - 2 * k >= 1)
def two_rows_fit(n: int, k: int, t: int) -> None:
    """For t ≥ 2n, two rows of 2k numbers fit, and so n′ ≥ 1. We grant the input conditions, which
    the text uses here without naming them."""


@described(ProofStep("3.2", (), r"t - n - 1 \ge 2n - 4k", "section-3.2", flaw="gap"))
@as_printed(n=4, k=1, t=8)
@require(lambda n, k, t: n >= 1 and k >= 1 and t >= 2 * n)
@require(lambda n, k: n + 1 >= 4 * k)
@ensure(lambda n, k, t: t - n - 1 >= 2 * n - 4 * k, "the difference of the two inequalities")
def subtraction(n: int, k: int, t: int) -> None:
    """The text gets this inequality by subtraction, which we read as one ≥ from the other."""
    # crosshair: off


@described(ProofStep("3.2", (), r"2kt = n(n+1) \Rightarrow t - n - 1 \ge 2n - 4k", "section-3.2"))
@require(lambda n, k, t: n >= 1 and k >= 1 and t >= 2 * n)
@require(lambda n, k: n + 1 >= 4 * k)
@require(lambda n, k, t: fills_all_sets(n, k, t), "added: Δn = k·t")
@ensure(lambda n, k, t: t - n - 1 >= 2 * n - 4 * k)
def subtraction_repaired(n: int, k: int, t: int) -> None:
    """With Δn = k·t the inequality follows: 2k times its margin is (n − 2k)(n + 1 − 4k)."""


@described(ProofStep("3.2", (21,), r"t' = t - 2n + 2k - 1 \ge n - 2k = n'", "reduction-s"))
@require(lambda n, k, t: t - n - 1 >= 2 * n - 4 * k)
@ensure(lambda n, k, t, result: result.t == t - 2 * n + 2 * k - 1)
@ensure(lambda result: result.t >= result.n)
def top_sum_suffices(n: int, k: int, t: int) -> Instance:
    """For t ≥ 2n, the smaller problem meets the second input condition."""
    return top_rest(n, k, t)


figure_3 = ProofStep(
    "3.2",
    (),
    r"T_j = T_{\frac{2n-t}{2}+j,1} \cup T_{\frac{2n-t}{2}+j,2}",
    "figure-3",
    "Case III of Figure 3 has this index, where (15) has j.",
)


works_in_all_cases = ProofStep(
    "3.2",
    (),
    r"T_1 \sqcup \dots \sqcup T_k = I_n, \quad \sum_{x \in T_j} x = t",
    "figure-3-mended",
    "The section concludes that ΠSolve is right, which is an induction over its calls. Coq "
    "proves it for every n.",
)
