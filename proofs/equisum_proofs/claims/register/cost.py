"""Section 4 of the paper: the shape of a run and what it costs."""

from equisum_proofs.claims.statements import cost, errata, gaps, runs
from equisum_proofs.evidence.comparisons import harnesses
from equisum_proofs.trusted.claim import Claim, Finding

CLAIMS = (
    Claim(
        "example-4.1",
        "The twelve runs",
        "The runs that the paper lists for n = 1337 and n = 9999 are the ones computed.",
        (harnesses.twelve_runs,),
        "tested",
    ),
    Claim(
        "example-4.1a",
        "The list for 1337",
        "The seven values of k in Example 4.1(a) are all that split 1..1337 into several subsets.",
        (harnesses.ways_to_split_1337,),
        "tested",
        finding=Finding(
            "remark",
            "Example 4.1(a) gives seven runs as those of all partitions of 1..1337.",
            "The trivial k = 1 is an instance too. We read the example as leaving it aside.",
            "The seven are all the others.",
            "example-4.1",
        ),
    ),
    Claim(
        "lemma-4.1",
        "A run ends in its only meander",
        "Every run ends, and its last call is the only one in case m.",
        (runs.meanders_in_run, runs.calls_after_a_meander),
        theorems=("lemma_4_1",),
    ),
    Claim(
        "lemma-4.2",
        "No meander follows s",
        "After a step s, neither meander applies.",
        (runs.meander_follows_s,),
        theorems=("lemma_4_2",),
    ),
    Claim(
        "corollary-4.1",
        "A pairing precedes the meander",
        "If a call comes before the meander, it is in case ge or go.",
        (runs.others_before_the_meander,),
        theorems=("corollary_4_1",),
    ),
    Claim(
        "lemma-4.3",
        "After go comes s or m",
        "The call after a step go is in case s or m.",
        (runs.others_after_go,),
        theorems=("lemma_4_3",),
    ),
    Claim(
        "corollary-4.2",
        "As many s as go",
        "If t < 2n and t is odd, the run has at least as many steps s as steps go.",
        (errata.corollary_4_2,),
        "refuted",
        r"\#s \ge \#go",
        Finding(
            "false",
            "Corollary 4.2, inequality (37): if 2n > t and t is odd, the run has at least as many"
            " steps s as steps go.",
            "Nothing needs interpreting. Lemma 4.3 lets the last go lead straight to the meander:"
            " Π(9, 3, 15) runs “go m”, and so does Π(1337, 573, 1561) in Example 4.1.",
            "#s ≥ #go − 1, on every instance.",
            "corollary-4.2-repaired",
        ),
        theorems=("corollary_4_2_is_false",),
    ),
    Claim(
        "corollary-4.2-repaired",
        "One go more than s at most",
        "In every run, the steps go outnumber the steps s by one at most.",
        (runs.s_steps_minus_go_steps,),
        formula=r"\#s \ge \#go - 1",
        theorems=("corollary_4_2_repaired",),
    ),
    Claim(
        "section-4.2",
        "The logarithm in Section 4.2",
        "At most log t steps are ge, with the logarithm to base 2.",
        (runs.two_to_the_ge_steps,),
        formula=r"\#ge \le \log_2 t",
        finding=Finding(
            "remark",
            "Inequality (38) bounds the number of steps ge by log t, because of t′ = t/2 in (19).",
            "No base is named. The argument halves t, so we read it as 2.",
            "The inequality, as read.",
            "ge-count",
        ),
        theorems=("ge_count",),
    ),
    Claim(
        "ge-count",
        "Few steps are ge",
        "At most log₂t steps of a run are ge, since each halves t and no step raises it.",
        (runs.two_to_the_ge_steps,),
        formula=r"2^{\#ge} \le t",
        theorems=("ge_count",),
    ),
    Claim(
        "s-closed-form",
        "The instance after ℓ steps s",
        "After any ℓ steps s in a row, n and t have the closed forms of §4.3.",
        (runs.some_s_steps,),
        formula=r"n^{(\ell)} = n - 2k\ell, \quad t^{(\ell)} = t - (2(n - k\ell) + 1)\ell",
        theorems=("s_closed_form",),
    ),
    Claim(
        "section-4.3",
        "The root taken in Section 4.3",
        "The quadratic of §4.3 has the roots that the paper gives, and the opening run of s has"
        " at most n/2k steps.",
        (gaps.quadratic_has_those_roots, runs.leading_s_steps_are_few),
        finding=Finding(
            "remark",
            "§4.3 finds the roots n/2k and (n + 1)/2k − 2 in (47), and concludes ℓ ≤ n/2k in (48).",
            "The step is sound, since n after ℓ steps is the n of a call, and so is positive. The"
            " bound is loose: it is the smaller root that ends a run of s.",
            "The bound (48) and Lemma 4.4. A run of s has exactly ⌊n/2k⌋ − 1 steps.",
            "lemma-4.4-exact",
        ),
        theorems=("section_4_3", "lemma_4_4"),
    ),
    Claim(
        "lemma-4.4",
        "The opening run of s is short",
        "A run opens with at most n/2k steps s. This says nothing about later runs of s.",
        (runs.leading_s_steps_are_few,),
        formula=r"\ell \le \frac{n}{2k}",
        theorems=("lemma_4_4",),
    ),
    Claim(
        "lemma-4.4-exact",
        "The exact length of a run of s",
        "Once case s applies, it applies exactly ⌊n/2k⌋ − 1 times in a row, and one phase of the"
        " lazy partition leaves the same instance as those steps.",
        (runs.s_run_has_exact_length,),
        formula=r"\ell = \left\lfloor \frac{n}{2k} \right\rfloor - 1",
        theorems=("lemma_4_4_exact",),
        crosshair_alone="One phase leaves the same instance as those steps.",
    ),
    Claim(
        "theorem-4.1a",
        "The printed bound on depth",
        "The recursion depth is O(n/2k + log t).",
        (errata.theorem_4_1a, cost.family_depth, cost.family_beats_any_constant),
        "refuted",
        r"\text{depth} = O\left(\frac{n}{2k} + \log\,t\right)",
        Finding(
            "false",
            "Theorem 4.1(a): the recursion depth of ΠSolve is O(n/2k + log(n(n + 1)/2k)).",
            "We read the O as one constant for all instances; the logarithm is that of t. Lemma"
            " 4.4 bounds only the first run of s. For every a ≥ 1, Π(24a² − 2a − 2, 12a² − 7a + 1,"
            " 24a² + 10a + 1) runs “go s^(2a−1) ge m”: about √(n/6) deep, while n/2k < 2.",
            "The depth is below n/2k + 4√k.",
            "theorem-4.1a-repaired",
        ),
        theorems=("theorem_4_1a_is_false",),
        crosshair_alone="The family's depth is exactly 2a + 2. Coq shows that it beats the bound.",
    ),
    Claim(
        "theorem-4.1a-repaired",
        "The bound on depth that holds",
        "A run has fewer than n/2k + 4√k calls. The family that refutes Theorem 4.1(a) is"
        " about √(k/3) deep, so the root cannot be dropped.",
        (cost.depth_is_bounded, cost.family_depth),
        formula=r"\text{depth} < \frac{n}{2k} + 4\sqrt{k}",
        theorems=("theorem_4_1a_repaired",),
        crosshair_alone="The depth of the family, which shows that the root cannot be dropped.",
    ),
    Claim(
        "theorem-4.1b",
        "The running time",
        "ΠSolve takes O(n·(n/2k + log t)) steps.",
        (cost.work,),
        formula=r"\text{steps} \le 7n",
        finding=Finding(
            "gap",
            "Theorem 4.1(b), bound (49): O(n·(n/2k + log t)) steps, as the depth of part (a) times"
            " O(n) for each call.",
            "Part (a) is false, so this argument does not reach the bound.",
            "The bound, and without its logarithm. At the paper's own price of O(n) for each call,"
            " which allows unions that copy, the n of all calls total at most 3t = 3n(n + 1)/2k."
            " If unions are made in place, a direct count gives Θ(n).",
            "theorem-4.1b-copying",
        ),
        theorems=("theorem_4_1b",),
        model="No line of Python counts its own steps. The calls are those of the shipped descent,"
        " but the price of each is set by us, after Figure 3: its k sets, the numbers that it"
        " inserts, and the most that its unions move. It assumes that unions are made in place.",
        crosshair_alone="The three counts apart. Coq bounds their sum.",
    ),
    Claim(
        "theorem-4.1b-copying",
        "The running time at the paper's own price",
        "The n of all calls of a run total at most 3t. So at O(n) for each call, ΠSolve takes"
        " O(n·n/2k) steps.",
        (cost.work_with_copying,),
        formula=r"\sum_{\text{calls}} n \le 3t",
        theorems=("theorem_4_1b_copying",),
    ),
)
