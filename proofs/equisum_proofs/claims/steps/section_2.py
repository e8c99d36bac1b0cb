"""Section 2: the two meanders. `rows` is the limit of i, which is n/2k or (n + 1)/2k."""

from icontract import ensure, require

from equisum_proofs.claims.steps.premises import (
    fills_all_sets,
    rows_make_n,
    rows_make_n_and_0,
)
from equisum_proofs.claims.steps.step import ProofStep
from equisum_proofs.trusted.language.marks import as_printed, described
from equisum_spec.partition import Subsets, are_disjoint, cover, each_sums_to


@described(ProofStep("2", (1,), r"T_i \cap T_j = \emptyset"))
def condition_1(sets: Subsets) -> bool:
    """Condition (1): the sets are disjoint."""
    return are_disjoint(sets)


@described(ProofStep("2", (2,), r"T_1 \cup \dots \cup T_k = I_n"))
def condition_2(n: int, sets: Subsets) -> bool:
    """Condition (2): together the sets cover 1..n."""
    return cover(sets, 1, n)


@described(ProofStep("2", (3,), r"\sum_{x \in T_j} x = t"))
def condition_3(t: int, sets: Subsets) -> bool:
    """Condition (3): each set sums to t."""
    return each_sums_to(sets, t)


@described(ProofStep("2.1", (4,), r"X_1 = \{2ki - (j-1)\}"))
def x1(k: int, i: int, j: int) -> int:
    """X₁ holds the numbers that assignment (I) of Figure 1 inserts."""
    return 2 * k * i - (j - 1)


@described(ProofStep("2.1", (5,), r"X_2 = \{2k(i-1) + j\}"))
def x2(k: int, i: int, j: int) -> int:
    """X₂ holds the numbers that assignment (II) of Figure 1 inserts."""
    return 2 * k * (i - 1) + j


def rows_lie_apart(k: int, i: int, i2: int) -> bool:
    """A hint for the solver, which must prove it too."""
    if i == i2:
        return 2 * k * i == 2 * k * i2
    return 2 * k * i >= 2 * k * i2 + 2 * k if i > i2 else 2 * k * i2 >= 2 * k * i + 2 * k


@described(ProofStep("2.1", (), r"T_j \cap T_{j^*} = \emptyset", "lemma-2.1"))
@require(lambda k, i, j, i2, j2: 1 <= j <= k and 1 <= j2 <= k and i >= 1 and i2 >= 1)
@ensure(lambda k, i, j, i2, j2: x1(k, i, j) != x1(k, i2, j2) or (i == i2 and j == j2))
@ensure(lambda k, i, j, i2, j2: x2(k, i, j) != x2(k, i2, j2) or (i == i2 and j == j2))
@ensure(lambda k, i, j, i2, j2: x1(k, i, j) != x2(k, i2, j2))
def even_sets_are_disjoint(k: int, i: int, j: int, i2: int, j2: int) -> None:
    """Condition (1), which the text takes as plain: no two assignments give one number."""
    assert rows_lie_apart(k, i, i2)


@described(
    ProofStep(
        "2.1",
        (6,),
        r"x = 2k(i-1) + r, \quad 1 \le i \le \frac{n}{2k}, \quad 1 \le r \le 2k",
        gives="i",
    )
)
@require(lambda n, x: 1 <= x <= n)
@require(lambda n, k, rows: rows_make_n(n, k, rows))
@ensure(lambda rows, result: 1 <= result <= rows)
@ensure(lambda k, x, result: 1 <= x - 2 * k * (result - 1) <= 2 * k)
def even_row_exists(n: int, k: int, rows: int, x: int) -> int:
    """Each x in 1..n lies in some row i, at some place r."""
    return (x - 1) // (2 * k) + 1


@described(ProofStep("2.1", (6,), r"2k(i-1) + r = 2k(i^*-1) + r^* \Rightarrow i = i^*, r = r^*"))
@require(lambda k, r, r2: 1 <= r <= 2 * k and 1 <= r2 <= 2 * k)
@require(lambda k, i, r, i2, r2: 2 * k * (i - 1) + r == 2 * k * (i2 - 1) + r2)
@ensure(lambda i, r, i2, r2: i == i2 and r == r2)
def even_row_is_unique(k: int, i: int, r: int, i2: int, r2: int) -> None:
    """A number x has only one row i and one place r."""


@described(ProofStep("2.1", (), r"R_1 \cap R_2 = \emptyset, \quad R_1 \cup R_2 = I_{2k}"))
@require(lambda k: k >= 1)
@ensure(lambda k, r: (1 <= 2 * k + 1 - r <= k) == (k + 1 <= r <= 2 * k))
@ensure(lambda k, r: not (1 <= 2 * k + 1 - r <= k and 1 <= r <= k))
@ensure(lambda k, r: (1 <= 2 * k + 1 - r <= k or 1 <= r <= k) == (1 <= r <= 2 * k))
def even_remainders(k: int, r: int) -> None:
    """R₁ holds the r for which j = 2k + 1 − r lies in 1..k, and R₂ those for which j = r does."""


@described(ProofStep("2.1", (7,), r"x = 2k(i-1) + 2k - (j-1) = 2ki - (j-1)"))
@require(lambda k, i, r, x: x == 2 * k * (i - 1) + r, "(6)")
@require(lambda k, j, r: r == 2 * k - (j - 1), "r is in R₁")
@ensure(lambda k, i, j, x: x == 2 * k * (i - 1) + 2 * k - (j - 1))
@ensure(lambda k, i, j: 2 * k * (i - 1) + 2 * k - (j - 1) == x1(k, i, j))
def x_is_in_x1(k: int, i: int, j: int, r: int, x: int) -> None:
    """A remainder in R₁ puts x into X₁."""


@described(ProofStep("2.1", (8,), r"x = 2k(i-1) + j"))
@require(lambda k, i, r, x: x == 2 * k * (i - 1) + r, "(6)")
@require(lambda j, r: r == j, "r is in R₂")
@ensure(lambda k, i, j, x: x == x2(k, i, j))
def x_is_in_x2(k: int, i: int, j: int, r: int, x: int) -> None:
    """A remainder in R₂ puts x into X₂."""


@described(ProofStep("2.1", (), r"X_1 \cup X_2 \subseteq I_n", "lemma-2.1"))
@require(lambda k, rows, i, j: 1 <= i <= rows and 1 <= j <= k)
@require(lambda n, k, rows: rows_make_n(n, k, rows))
@ensure(lambda n, k, i, j: k + 1 <= x1(k, i, j) <= n)
@ensure(lambda n, k, i, j: 1 <= x2(k, i, j) <= n - k)
def even_numbers_lie_within(n: int, k: int, rows: int, i: int, j: int) -> None:
    """Figure 1 inserts no number outside 1..n, which ends the proof of Lemma 2.1."""


even_set_is_both_sums = ProofStep(
    "2.1",
    (),
    r"\sum_{x \in T_j} x = \sum_i (2ki - (j-1)) + \sum_i (2k(i-1) + j)",
    "lemma-2.2",
    "Lemma 2.2, first link: it reads off what the loop inserts, with no number twice.",
)


@described(ProofStep("2.1", (), r"\dots = 2k \sum_{i=1}^{n/2k} (2i-1) + \frac{n}{2k}"))
@ensure(lambda k, i, j: x1(k, i, j) + x2(k, i, j) == 2 * k * (2 * i - 1) + 1)
def even_terms_add_up(k: int, i: int, j: int) -> None:
    """Lemma 2.2, second link: the two numbers of row i sum to 2k(2i − 1) + 1."""


@described(ProofStep("2.1", (), r"\sum_{i=1}^{m} (2i-1) = m^2"))
@require(lambda m, total: m >= 0 and total == m * m)
@ensure(lambda m, total: total + (2 * (m + 1) - 1) == (m + 1) * (m + 1))
def odd_numbers_make_a_square(m: int, total: int) -> None:
    """Lemma 2.2, third link: the first m odd numbers sum to m². This is the step of that
    induction."""


@described(ProofStep("2.1", (), r"\dots = 2k \frac{n^2}{4k^2} + \frac{n}{2k} = \frac{n(n+1)}{2k}"))
@require(lambda n, k, rows: rows_make_n(n, k, rows))
@ensure(lambda n, k, rows: 4 * k * k * (rows * rows) == n * n)
@ensure(lambda n, k, rows: 2 * k * (2 * k * rows * rows + rows) == n * (n + 1))
def even_sum_in_closed_form(n: int, k: int, rows: int) -> None:
    """Lemma 2.2, third and fourth links: with m = n/2k, the sum of a set is n(n + 1)/2k."""


@described(ProofStep("2.1", (), r"\frac{n(n+1)}{2k} = t", "lemma-2.2"))
@require(lambda n, k, total: k >= 1 and 2 * k * total == n * (n + 1))
@require(lambda n, k, t: fills_all_sets(n, k, t))
@ensure(lambda t, total: total == t)
def that_is_t(n: int, k: int, t: int, total: int) -> None:
    """Lemma 2.2, last link: that sum is t, because Δn = k·t."""


theorem_2_1 = ProofStep(
    "2.1",
    (),
    r"O(n)",
    "theorem-2.1",
    "Theorem 2.1: (a) joins the two lemmas, and (b) rests on the n numbers that are inserted.",
)


@described(ProofStep("2.2", (9,), r"X_1' = \{2ki - j\}"))
def x1_(k: int, i: int, j: int) -> int:
    """X₁′ holds the numbers that assignment (I) of Figure 2 inserts."""
    return 2 * k * i - j


@described(ProofStep("2.2", (10,), r"X_2' = \{2k(i-1) + (j-1)\}"))
def x2_(k: int, i: int, j: int) -> int:
    """X₂′ holds the numbers that assignment (II) of Figure 2 inserts."""
    return 2 * k * (i - 1) + (j - 1)


figure_2 = ProofStep(
    "2.2",
    (),
    r"1 \le i \le \frac{n}{2k}",
    "figure-2",
    "Figure 2 has this limit for i. The steps below take that of (9) and (10).",
)


@described(ProofStep("2.2", (), r"0 \in T_1"))
@require(lambda k: k >= 1)
@ensure(lambda k: x2_(k, 1, 1) == 0)
def the_helper_comes_first(k: int) -> None:
    """Remark 2.1: i = j = 1 gives the 0."""


@described(ProofStep("2.2", (), r"T_j \cap T_{j^*} = \emptyset", "lemma-2.3"))
@require(lambda k, i, j, i2, j2: 1 <= j <= k and 1 <= j2 <= k and i >= 1 and i2 >= 1)
@ensure(lambda k, i, j, i2, j2: x1_(k, i, j) != x1_(k, i2, j2) or (i == i2 and j == j2))
@ensure(lambda k, i, j, i2, j2: x2_(k, i, j) != x2_(k, i2, j2) or (i == i2 and j == j2))
@ensure(lambda k, i, j, i2, j2: x1_(k, i, j) != x2_(k, i2, j2))
def odd_sets_are_disjoint(k: int, i: int, j: int, i2: int, j2: int) -> None:
    """Condition (1), which the text leaves to analogy: no two assignments give one number."""
    assert rows_lie_apart(k, i, i2)


@described(
    ProofStep(
        "2.2",
        (11,),
        r"x = 2k(i-1) + r, \quad 1 \le i \le \frac{n+1}{2k}, \quad 0 \le r \le 2k - 1",
        gives="i",
    )
)
@require(lambda n, x: 0 <= x <= n)
@require(lambda n, k, rows: rows_make_n_and_0(n, k, rows))
@ensure(lambda rows, result: 1 <= result <= rows)
@ensure(lambda k, x, result: 0 <= x - 2 * k * (result - 1) <= 2 * k - 1)
def odd_row_exists(n: int, k: int, rows: int, x: int) -> int:
    """Each x in 0..n lies in some row i, at some place r."""
    return x // (2 * k) + 1


@described(ProofStep("2.2", (11,), r"2k(i-1) + r = 2k(i^*-1) + r^* \Rightarrow i = i^*, r = r^*"))
@require(lambda k, r, r2: 0 <= r <= 2 * k - 1 and 0 <= r2 <= 2 * k - 1)
@require(lambda k, i, r, i2, r2: 2 * k * (i - 1) + r == 2 * k * (i2 - 1) + r2)
@ensure(lambda i, r, i2, r2: i == i2 and r == r2)
def odd_row_is_unique(k: int, i: int, r: int, i2: int, r2: int) -> None:
    """A number x has only one row i and one place r."""


@described(ProofStep("2.2", (), r"R_1' \cap R_2' = \emptyset, \quad R_1' \cup R_2' = I_{2k-1}"))
@require(lambda k: k >= 1)
@ensure(lambda k, r: (1 <= r + 1 <= k) == (0 <= r <= k - 1))
@ensure(lambda k, r: (1 <= 2 * k - r <= k) == (k <= r <= 2 * k - 1))
@ensure(lambda k, r: not (1 <= 2 * k - r <= k and 1 <= r + 1 <= k))
@ensure(lambda k, r: (1 <= 2 * k - r <= k or 1 <= r + 1 <= k) == (0 <= r <= 2 * k - 1))
def odd_remainders(k: int, r: int) -> None:
    """R₁′ holds the r for which j = 2k − r lies in 1..k, and R₂′ those for which j = r + 1 does. We
    supply two primes that the text drops."""


@described(ProofStep("2.2", (12,), r"x = 2k(i-1) + 2k - j = 2ki - j"))
@require(lambda k, i, r, x: x == 2 * k * (i - 1) + r, "(11)")
@require(lambda k, j, r: r == 2 * k - j, "r is in R₁′")
@ensure(lambda k, i, j, x: x == 2 * k * (i - 1) + 2 * k - j)
@ensure(lambda k, i, j: 2 * k * (i - 1) + 2 * k - j == x1_(k, i, j))
def x_is_in_x1_(k: int, i: int, j: int, r: int, x: int) -> None:
    """A remainder in R₁′ puts x into X₁′."""


@described(ProofStep("2.2", (13,), r"x = 2k(i-1) + (j-1)"))
@require(lambda k, i, r, x: x == 2 * k * (i - 1) + r, "(11)")
@require(lambda j, r: r == j - 1, "r is in R₂′")
@ensure(lambda k, i, j, x: x == x2_(k, i, j))
def x_is_in_x2_(k: int, i: int, j: int, r: int, x: int) -> None:
    """A remainder in R₂′ puts x into X₂′."""


@described(ProofStep("2.2", (), r"X_1' \cup X_2' \subseteq I_n", "lemma-2.3"))
@require(lambda k, rows, i, j: 1 <= i <= rows and 1 <= j <= k)
@require(lambda n, k, rows: rows_make_n_and_0(n, k, rows))
@ensure(lambda n, k, i, j: k <= x1_(k, i, j) <= n)
@ensure(lambda n, k, i, j: 0 <= x2_(k, i, j) <= n - k)
def odd_numbers_lie_within(n: int, k: int, rows: int, i: int, j: int) -> None:
    """Figure 2 inserts no number outside 0..n, which ends the proof of Lemma 2.3."""


odd_set_is_both_sums = ProofStep(
    "2.2",
    (),
    r"\sum_{x \in T_j} x = \sum_i (2ki - j) + \sum_i (2k(i-1) + (j-1))",
    "lemma-2.4",
    "Lemma 2.4, first link: it reads off what the corrected loop inserts.",
)


def total(terms: list[int]) -> int:
    """`sum`, in the language that both checkers read."""
    found = 0
    for term in terms:
        found += term
    return found


@described(
    ProofStep(
        "2.2",
        (),
        r"\dots = 2k \sum_{i=1}^{n/2k} (2i-1) - \frac{n+1}{2k}",
        "lemma-2.4-proof",
        flaw="misprint",
        gives="Σ",
    )
)
@as_printed(n=3, k=2, rows=1, j=1)
@require(lambda k, j: 1 <= j <= k)
@require(lambda n, k, rows: rows_make_n_and_0(n, k, rows))
@ensure(
    lambda n, k, rows, result: (
        result == 2 * k * total([2 * i - 1 for i in range(1, n // (2 * k) + 1)]) - rows
    ),
    "the two lines are equal",
)
def odd_terms_as_printed(n: int, k: int, rows: int, j: int) -> int:
    """Lemma 2.4, second link, as printed: the sum over the rows stops at n/2k, one row short."""
    # crosshair: off
    return total([x1_(k, i, j) + x2_(k, i, j) for i in range(1, rows + 1)])


@described(ProofStep("2.2", (), r"\dots = 2k \sum_{i=1}^{(n+1)/2k} (2i-1) - \frac{n+1}{2k}"))
@ensure(lambda k, i, j: x1_(k, i, j) + x2_(k, i, j) == 2 * k * (2 * i - 1) - 1)
def odd_terms_add_up(k: int, i: int, j: int) -> None:
    """Lemma 2.4, second link, corrected: the two numbers of each of the (n + 1)/2k rows sum to
    2k(2i − 1) − 1."""


@described(
    ProofStep(
        "2.2",
        (),
        r"\dots = 2k \frac{(n+1)^2}{4k^2} - \frac{n+1}{2k} = \frac{n(n+1)}{2k} = t",
        "lemma-2.4",
    )
)
@require(lambda n, k, rows: rows_make_n_and_0(n, k, rows))
@require(lambda n, k, t: fills_all_sets(n, k, t))
@ensure(lambda n, k, rows: 4 * k * k * (rows * rows) == (n + 1) * (n + 1))
@ensure(lambda n, k, rows: 2 * k * (2 * k * rows * rows - rows) == n * (n + 1))
@ensure(lambda k, t, rows: 2 * k * rows * rows - rows == t)
def odd_sum_in_closed_form(n: int, k: int, t: int, rows: int) -> None:
    """Lemma 2.4, last three links: by the sum of odd numbers from §2.1, the sum of a set is t."""


theorem_2_2 = ProofStep(
    "2.2",
    (),
    r"O(n)",
    "theorem-2.2",
    "Theorem 2.2: (a) joins the two lemmas, and (b) rests on the n numbers that are inserted.",
)
