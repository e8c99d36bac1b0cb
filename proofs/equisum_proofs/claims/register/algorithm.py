"""Sections 2 and 3 of the paper: the meanders, the reductions and ΠSolve."""

from equisum._core.reductions import after_ge, after_go, after_s
from equisum_proofs.claims.statements import errata, gaps, meanders, reductions
from equisum_proofs.claims.statements.choices import partition_chooses
from equisum_proofs.claims.statements.library import main_theorem, members_theorem
from equisum_proofs.evidence.comparisons import harnesses
from equisum_proofs.trusted.claim import Claim, Finding
from equisum_proofs.trusted.language.marks import only_cases

# Marked here, so that the library carries no hints.
only_cases("ge")(after_ge)
only_cases("go")(after_go)
only_cases("s")(after_s)

_EVEN = (meanders.even_meander_covers_every_number, meanders.even_meander_sums_to_t)
_ODD_COVER = (meanders.odd_meander_covers_every_number, meanders.odd_meander_drops_just_the_helper)
_STILL_AN_INSTANCE = r"\Delta_{n'} = k' t', \quad t' \ge n' \ge 1, \quad k' \ge 1"

CLAIMS = (
    Claim(
        "lemma-2.1",
        "The even meander covers 1..n",
        "When 2k divides n, Figure 1 puts each of 1..n into exactly one set, and nothing else.",
        (meanders.even_meander_covers_every_number,),
        formula=r"T_1 \sqcup \dots \sqcup T_k = \{1, \dots, n\}",
        theorems=("lemma_2_1",),
    ),
    Claim(
        "lemma-2.2",
        "The even meander has equal sums",
        "When 2k divides n, each set of Figure 1 sums to t.",
        (meanders.even_meander_sums_to_t,),
        formula=r"\sum_{x \in T_j} x = t",
        theorems=("lemma_2_2",),
    ),
    Claim(
        "theorem-2.1",
        "The even meander is right",
        "When 2k divides n, Figure 1 gives a (k, t)-partition. Its sets hold n numbers. That each"
        " takes constant time to insert is read off the loop, and is not proved.",
        (*_EVEN, meanders.even_meander_insertions),
        theorems=("theorem_2_1",),
    ),
    Claim(
        "figure-2",
        "The odd meander as printed",
        "Figure 2, with i running to n/2k, places every number.",
        (errata.figure_2, meanders.odd_meander_covers_every_number),
        "refuted",
        finding=Finding(
            "misprint",
            "In Figure 2, i runs from 1 to n/2k.",
            "n is odd here, so that loop stops one row early, and Π(3, 2, 3) gets no numbers."
            " Equations (9) and (10) have the limit (n + 1)/2k, which is the one meant.",
            "With that limit, the odd meander is right.",
            "theorem-2.2",
            printed=r"1 \le i \le \frac{n}{2k}",
            should_read=r"1 \le i \le \frac{n+1}{2k}",
        ),
    ),
    Claim(
        "lemma-2.3",
        "The odd meander covers 0..n",
        "When 2k divides n + 1, the corrected Figure 2 puts each of 0..n into exactly one set."
        " The 0 is the helper of Remark 2.1.",
        _ODD_COVER,
        formula=r"T_1 \sqcup \dots \sqcup T_k = \{0, \dots, n\}",
        theorems=("lemma_2_3",),
    ),
    Claim(
        "lemma-2.4",
        "The odd meander has equal sums",
        "When 2k divides n + 1, each set of the corrected Figure 2 sums to t.",
        (meanders.odd_meander_sums_to_t,),
        formula=r"\sum_{x \in T_j} x = t",
        theorems=("lemma_2_4",),
    ),
    Claim(
        "lemma-2.4-proof",
        "The sum in the proof of Lemma 2.4",
        "The expression in the middle of the proof, with its sum running to n/2k, equals t.",
        (errata.lemma_2_4_proof, meanders.odd_meander_sums_to_t),
        "refuted",
        r"2k \sum_{i=1}^{n/2k} (2i - 1) - \frac{n+1}{2k} = t",
        Finding(
            "misprint",
            "In the second line of the proof of Lemma 2.4, the sum runs to n/2k.",
            "Taken literally, that line is −1 for Π(3, 2, 3). The line above it has the limit"
            " (n + 1)/2k, and what follows is computed with that one.",
            "With that limit the proof goes through, and the lemma is true.",
            "lemma-2.4",
            printed=r"2k \sum_{i=1}^{n/2k} (2i-1) - \frac{n+1}{2k}",
            should_read=r"2k \sum_{i=1}^{(n+1)/2k} (2i-1) - \frac{n+1}{2k}",
        ),
    ),
    Claim(
        "theorem-2.2",
        "The odd meander is right",
        "When 2k divides n + 1, the corrected Figure 2 gives a (k, t)-partition. Its sets hold"
        " n + 1 numbers with the helper. That each takes constant time to insert is read off the"
        " loop, and is not proved.",
        (*_ODD_COVER, meanders.odd_meander_sums_to_t, meanders.odd_meander_insertions),
        theorems=("theorem_2_2",),
    ),
    Claim(
        "section-3.1",
        "Section 3.1 leaves an instance",
        "Each reduction that Figure 3 makes leaves an instance, with n′ ≥ 1 and k′ ≥ 1.",
        (gaps.smaller_problem_is_an_instance, gaps.empty_rest_is_a_meander),
        finding=Finding(
            "gap",
            "§3.1 checks the input conditions (20) and (21), Δn′ = k′t′ and t′ ≥ n′, for the"
            " smaller problems (17) to (19) and (25) to (27).",
            "An instance also needs n′ ≥ 1 and k′ ≥ 1, which the section does not discuss. For"
            " t = n and t = n + 1, its n′ = t − n − 1 would be below 1.",
            "Those instances are meanders, which Figure 3 tests first. Every other one leaves an"
            " instance.",
            "reduction-go",
        ),
        theorems=("section_3_1",),
    ),
    Claim(
        "reduction-ge",
        "Reduction for t < 2n, t even",
        "If no meander applies, §3.1.1 closes (2n − t)/2 sets with pairs, sets t/2 aside, and"
        " leaves an instance whose sets are the other halves of the open ones.",
        (after_ge, reductions.ge_places_pairs_and_the_middle),
        formula=_STILL_AN_INSTANCE,
        theorems=("reduction_ge",),
    ),
    Claim(
        "reduction-go",
        "Reduction for t < 2n, t odd",
        "If no meander applies, §3.1.2 closes (2n − t + 1)/2 sets with pairs and leaves an"
        " instance for the others.",
        (after_go, reductions.go_places_pairs),
        formula=_STILL_AN_INSTANCE,
        theorems=("reduction_go",),
    ),
    Claim(
        "section-3.2",
        "The inequality in Section 3.2",
        "Every instance with t ≥ 2n has t − n − 1 ≥ 2n − 4k.",
        (gaps.subtracted_inequality_holds,),
        finding=Finding(
            "gap",
            "After equation (36), §3.2 has t ≥ 2n and n + 1 ≥ 4k, and gets t − n − 1 ≥ 2n − 4k"
            " by subtraction.",
            "We take that to mean one ≥ subtracted from the other, which is no valid step. The"
            " argument needs 2kt = n(n + 1) once more.",
            "The inequality is true of every instance in that case, and so is t′ ≥ n′.",
            "reduction-s",
        ),
        theorems=("section_3_2",),
    ),
    Claim(
        "reduction-s",
        "Reduction for t ≥ 2n",
        "If no meander applies, §3.2 gives each set a pair from the top 2k numbers and leaves an"
        " instance for what the sets still lack.",
        (after_s, reductions.s_places_the_top_row),
        formula=_STILL_AN_INSTANCE,
        theorems=("reduction_s",),
    ),
    Claim(
        "figure-3",
        "Case III of ΠSolve as printed",
        "The last loop of case III, with the index (2n − t)/2 + j, joins halves that exist.",
        (errata.figure_3, reductions.ge_places_pairs_and_the_middle, main_theorem),
        "refuted",
        finding=Finding(
            "misprint",
            "The last loop of case III in Figure 3 starts at j = (2n − t)/2 + 1, and joins the"
            " halves with the index (2n − t)/2 + j.",
            "The offset is added twice, so Π(8, 3, 12) would read the fifth of three sets."
            " Equation (15) has the index j, which is the one meant.",
            "With that index, ΠSolve is right.",
            "figure-3-mended",
            printed=r"T_j = T_{\frac{2n-t}{2}+j,1} \cup T_{\frac{2n-t}{2}+j,2}",
            should_read=r"T_j = T_{j,1} \cup T_{j,2}",
        ),
    ),
    Claim(
        "figure-3-mended",
        "The paper's recursion ends with a partition",
        "For every instance, pi_solve, which is Figure 3 with the misprints of Figures 2 and 3"
        " corrected, ends with a (k, t)-partition.",
        (harnesses.figures_give_a_partition,),
        "bounded",
        theorems=("figure_3_mended",),
        coq_alone="The proof for all n, of the whole of pi_solve. Its joins hold lists of unbounded"
        " length, which is beyond CrossHair.",
        coq_proves=True,
    ),
    Claim(
        "main-theorem",
        "equisum.partition gives a partition",
        "For every instance, the core's plan is made in finitely many steps. By it, each of 1..n"
        " has one of k subsets as its owner, and each subset sums to t. The size, the sum and the"
        " members by rank of a subset are those of the numbers that it owns. A request that"
        " fits no instance is refused.",
        (main_theorem, partition_chooses, members_theorem),
        formula=r"T_1 \sqcup \dots \sqcup T_k = \{1, \dots, n\}, \quad \sum_{x \in T_j} x = t",
        theorems=("main_theorem",),
        coq_alone="A request that is refused has no answer. That speaks of all splits at once,"
        " which is beyond CrossHair.",
    ),
)
