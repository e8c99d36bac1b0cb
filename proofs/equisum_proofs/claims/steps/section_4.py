"""Section 4: the shape of a run, and its cost. `ell` is ℓ."""

from icontract import ensure, require

from equisum_proofs.claims.steps.premises import (
    fills_all_sets,
)
from equisum_proofs.claims.steps.section_3 import even_rest, odd_rest, top_rest
from equisum_proofs.claims.steps.step import ProofStep
from equisum_proofs.trusted.language.marks import described
from equisum_spec.cases import Case, case_of
from equisum_spec.instance import Instance, is_instance


@described(ProofStep("4", (), r"\rho'(n,k,t) \in \{m, s, ge, go\}^{+}"))
def letter(n: int, k: int, t: int) -> Case:
    """A run is a word with one letter for each call, which names its case."""
    return case_of(n, k, t)


example_4_1 = ProofStep(
    "4",
    (),
    r"\rho'(1337, 7, 127779) = s^{94} \, go \, m",
    "example-4.1",
    "Example 4.1 lists twelve runs, of which this is one.",
)


lemma_4_1 = ProofStep(
    "4",
    (),
    r"last(\rho') = m",
    "lemma-4.1",
    "Lemma 4.1: every run ends, and its last call is its only meander.",
)


@described(
    ProofStep("4", (), r"2\kappa \mid \nu - 2\kappa \Rightarrow 2\kappa \mid \nu", "lemma-4.2")
)
@require(
    lambda nu, kappa, tau, quotient: (
        kappa >= 1 and 0 <= 2 * kappa * quotient - top_rest(nu, kappa, tau).n <= 1
    ),
    "2κ divides ν′ or ν′ + 1",
)
@ensure(
    lambda nu, kappa, quotient: 0 <= 2 * kappa * (quotient + 1) - nu <= 1, "2κ divides ν or ν + 1"
)
def a_row_more_meanders_too(nu: int, kappa: int, tau: int, quotient: int) -> None:
    """Lemma 4.2: if a meander followed s, one would have applied before it. The text once writes k
    for κ."""


@described(ProofStep("4", (), r"last(\rho) \in \{ge, go\}", "corollary-4.1"))
@require(lambda n, k, t: letter(n, k, t) != "m", "Lemma 4.1")
@require(lambda n, k, t: letter(n, k, t) != "s", "Lemma 4.2")
@require(lambda k: k >= 1)
@ensure(lambda n, k, t: letter(n, k, t) == "ge" or letter(n, k, t) == "go")
def a_pairing_comes_last(n: int, k: int, t: int) -> None:
    """Corollary 4.1: the call before the meander is in case ge or go."""


@described(ProofStep("4.1", (), r"t > 2(t - n - 1), \quad t' > 2n'"))
@require(lambda n, t: 2 * n > t)
@ensure(lambda n, t: t > 2 * (t - n - 1))
@ensure(lambda result: result.t > 2 * result.n)
def go_leaves_a_large_sum(n: int, k: int, t: int) -> Instance:
    """A step go leaves t′ > 2n′, by (25) and (27)."""
    return odd_rest(n, k, t)


@described(ProofStep("4.1", (), r"first(\beta) \in \{m, s\}", "lemma-4.3"))
@require(lambda n, k, t: k >= 1 and t > 2 * n, "t′ > 2n′")
@ensure(lambda n, k, t: letter(n, k, t) == "m" or letter(n, k, t) == "s")
def s_or_m_comes_next(n: int, k: int, t: int) -> None:
    """Lemma 4.3, for the instance that go leaves. By Lemma 4.1, its letter is m just if it is the
    last."""


corollary_4_2 = ProofStep(
    "4.1",
    (37,),
    r"|\rho|_s \ge |\rho|_{go}",
    "corollary-4.2",
    "Corollary 4.2 is a count over a run. Part (a) of Lemma 4.3 lets the last go have no s.",
)


corollary_4_2_repaired = ProofStep(
    "4.1",
    (37,),
    r"|\rho|_s \ge |\rho|_{go} - 1",
    "corollary-4.2-repaired",
    "Corollary 4.2, repaired: the steps go outnumber the steps s by one at most.",
)


@described(ProofStep("4.2", (38,), r"t' = \frac{t}{2}"))
@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, t: t % 2 == 1 or 2 * even_rest(n, k, t).t == t)
@ensure(lambda n, k, t: odd_rest(n, k, t).t == t)
@ensure(lambda n, k, t: top_rest(n, k, t).t <= t)
def only_ge_halves_t(n: int, k: int, t: int) -> None:
    """A step ge halves t, by (19). We grant that the other two cases do not raise t."""


ge_count = ProofStep(
    "4.2",
    (38,),
    r"|\rho|_{ge} \le \log t = \log\left(\frac{n(n+1)}{2k}\right)",
    "ge-count",
    "A run has at most log t steps ge, with the logarithm to base 2. The equality is Δn = k·t.",
)


def n_after(n: int, k: int, ell: int) -> int:
    """The right side of (39)."""
    return n - 2 * k * ell


def t_after(n: int, k: int, t: int, ell: int) -> int:
    """The right side of (40)."""
    return t - (2 * (n - k * ell) + 1) * ell


@described(
    ProofStep(
        "4.3",
        (39, 40),
        r"n^{(0)} = n, \quad t^{(0)} = t, \quad n^{(1)} = n - 2k, \quad t^{(1)} = t - 2(n-k) - 1",
    )
)
@ensure(lambda n, k, t: n_after(n, k, 0) == n and t_after(n, k, t, 0) == t)
@ensure(lambda n, k, t, result: n_after(n, k, 1) == result.n and t_after(n, k, t, 1) == result.t)
def closed_forms_start(n: int, k: int, t: int) -> Instance:
    """The closed forms for n and t hold after no step s, and after one."""
    return top_rest(n, k, t)


@described(
    ProofStep(
        "4.3",
        (39, 40),
        r"n^{(\ell)} = n - 2k\ell, \quad t^{(\ell)} = t - 2n\ell + 2k\ell^2 - \ell"
        r" = t - (2(n - k\ell) + 1)\ell",
        "s-closed-form",
    )
)
@ensure(lambda n, k, ell, result: result.n == n_after(n, k, ell + 1))
@ensure(lambda n, k, t, ell, result: result.t == t_after(n, k, t, ell + 1))
@ensure(lambda n, k, t, ell: t - 2 * n * ell + 2 * k * ell * ell - ell == t_after(n, k, t, ell))
def closed_forms_go_on(n: int, k: int, t: int, ell: int) -> Instance:
    """If the closed forms hold after ℓ steps s, they hold after ℓ + 1, by (32) and (34)."""
    return top_rest(n_after(n, k, ell), k, t_after(n, k, t, ell))


@described(ProofStep("4.3", (41,), r"0 \le t^{(\ell)} - 2n^{(\ell)}"))
def margin(n: int, k: int, t: int, ell: int) -> int:
    """Case s applies again while the margin t − 2n is not negative."""
    return t_after(n, k, t, ell) - 2 * n_after(n, k, ell)


@described(ProofStep("4.3", (42,), r"\dots = t - (2(n - k\ell) + 1)\ell - 2(n - 2k\ell)"))
@ensure(
    lambda n, k, t, ell: (
        margin(n, k, t, ell) == t - (2 * (n - k * ell) + 1) * ell - 2 * (n - 2 * k * ell)
    )
)
def margin_written_out(n: int, k: int, t: int, ell: int) -> None:
    """The margin after ℓ steps, written out by (39) and (40)."""


@described(
    ProofStep("4.3", (43,), r"0 = \ell^2 + \frac{4k - 2n - 1}{2k} \cdot \ell + \frac{t - 2n}{2k}")
)
@ensure(
    lambda n, k, t, ell: (
        margin(n, k, t, ell) == 2 * k * ell * ell + (4 * k - 2 * n - 1) * ell + t - 2 * n
    )
)
def margin_is_the_quadratic(n: int, k: int, t: int, ell: int) -> None:
    """The margin after ℓ steps is 2k times a quadratic in ℓ."""


@described(
    ProofStep(
        "4.3",
        (44, 45),
        r"\ell_{1,2} = -\frac{4k-2n-1}{4k}"
        r" \pm \sqrt{\left(\frac{4k-2n-1}{4k}\right)^2 - \frac{t-2n}{2k}}",
    )
)
@require(lambda n, k, b: b == 4 * k - 2 * n - 1)
@ensure(
    lambda n, k, t, b, y: (
        (y * y + 2 * b * y + 8 * k * (t - 2 * n) == 0)
        == ((y + b) * (y + b) == b * b - 8 * k * (t - 2 * n))
    )
)
def roots_by_the_formula(n: int, k: int, t: int, b: int, y: int) -> None:
    """The roots of that quadratic, with y = 4kℓ and the equation times 16k². The number (45) falls
    on an empty line."""


@described(ProofStep("4.3", (46,), r"\dots = -\frac{4k-2n-1}{4k} \pm \frac{4k-1}{4k}"))
@require(lambda n, k, b: b == 4 * k - 2 * n - 1)
@require(lambda n, k, t: fills_all_sets(n, k, t))
@ensure(lambda n, k, t, b: b * b - 8 * k * (t - 2 * n) == (4 * k - 1) * (4 * k - 1))
def discriminant(n: int, k: int, t: int, b: int) -> None:
    """The discriminant of the quadratic is a square. We grant Δn = k·t, which the text uses here
    without naming it."""


@described(ProofStep("4.3", (47,), r"\ell_1 = \frac{n}{2k}, \quad \ell_2 = \frac{n+1}{2k} - 2"))
@require(lambda n, k, b: b == 4 * k - 2 * n - 1)
@ensure(lambda n, k, b: -b + (4 * k - 1) == 2 * n)
@ensure(lambda n, k, b: -b - (4 * k - 1) == 2 * (n + 1) - 8 * k)
def both_roots(n: int, k: int, b: int) -> None:
    """The two roots of the quadratic in closed form, each times 4k."""


@described(ProofStep("4.3", (48,), r"\ell \le \frac{n}{2k}", "section-4.3"))
@require(lambda n, k, ell: n_after(n, k, ell) >= 1, "n after ℓ steps is the n of a call")
@require(lambda n, k, t, ell: ell >= 0 and margin(n, k, t, ell) >= 0, "(41)")
@require(lambda n, k, t: is_instance(n, k, t) and t >= 2 * n)
@ensure(lambda n, k, ell: 2 * k * ell <= n)
def the_larger_root(n: int, k: int, t: int, ell: int) -> None:
    """ℓ is at most the larger root. Beyond it (41) holds again, but no call has a negative n."""


@described(ProofStep("4.3", (), r"\ell \le \frac{n+1}{2k} - 2", "lemma-4.4-exact"))
@require(lambda n, k, ell: n_after(n, k, ell) >= 1, "n after ℓ steps is the n of a call")
@require(lambda n, k, t, ell: ell >= 0 and margin(n, k, t, ell) >= 0, "(41)")
@require(lambda n, k, t: is_instance(n, k, t) and t >= 2 * n)
@ensure(lambda n, k, ell: 2 * k * (ell + 2) <= n + 1)
def the_smaller_root(n: int, k: int, t: int, ell: int) -> None:
    """The premises of (48) give a bound that we add: ℓ is at most the smaller root."""
    # A hint for the solver, which must prove it too.
    assert 2 * k * margin(n, k, t, ell) == n_after(n, k, ell) * (n + 1 - 2 * k * (ell + 2))


@described(ProofStep("4.3", (), r"\rho = s^\ell x \Rightarrow \ell \le \frac{n}{2k}", "lemma-4.4"))
@require(lambda n, k, ell: n_after(n, k, ell) >= 1, "the call x has an n of 1 or more")
@ensure(lambda n, k, ell: 2 * k * ell <= n)
def lemma_4_4(n: int, k: int, ell: int) -> None:
    """Lemma 4.4: a run opens with at most n/2k steps s."""


theorem_4_1a = ProofStep(
    "4.3",
    (),
    r"O\left(\frac{n}{2k} + \log\left(\frac{n(n+1)}{2k}\right)\right)",
    "theorem-4.1a",
    "Theorem 4.1(a), on the depth. Lemma 4.4 bounds the first run of s alone.",
)


theorem_4_1a_repaired = ProofStep(
    "4.3",
    (),
    r"O\left(\frac{n}{2k} + \sqrt{k}\right)",
    "theorem-4.1a-repaired",
    "Theorem 4.1(a), repaired: the logarithm must give way to the root of k.",
)


@described(ProofStep("4.3", (49,), r"\text{steps} \le \text{depth} \cdot O(n)", "theorem-4.1a"))
@require(lambda depth, bound: 0 <= depth <= bound, "part (a)")
@require(
    lambda n, c, depth, steps: n >= 1 and c >= 1 and steps <= depth * (c * n),
    "each call takes O(n)",
)
@ensure(lambda n, c, bound, steps: steps <= c * n * bound)
def depth_times_work(n: int, c: int, depth: int, bound: int, steps: int) -> None:
    """The argument for Theorem 4.1(b). The step is sound, and the gap is its first premise, which
    is part (a)."""


theorem_4_1b = ProofStep(
    "4.3",
    (49, 50),
    r"O\left(n \left(\frac{n}{2k} + \log\left(\frac{n(n+1)}{2k}\right)\right)\right)",
    "theorem-4.1b",
    "Theorem 4.1(b) holds by a direct count. The conclusion of the paper repeats it as (50).",
)
