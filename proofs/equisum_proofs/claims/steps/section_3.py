"""Section 3: the three reductions. Each leaves Π(n′, k′, t′)."""

from icontract import ensure, require

from equisum_proofs.claims.steps.premises import fills_all_sets, is_small_and_even, is_small_and_odd
from equisum_proofs.claims.steps.step import ProofStep
from equisum_proofs.trusted.language.marks import as_printed, described
from equisum_spec.instance import Instance, is_instance

# Section 3.1.1: the reduction for an even t below 2n.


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


# Section 3.1.2: the reduction for an odd t below 2n.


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


# Section 3.2: the reduction for t ≥ 2n, and the recursion as a whole.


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
