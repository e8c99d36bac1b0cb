"""Figure 3: the recursion that joins the meanders and the reductions."""

from icontract import ensure, require

import equisum
from equisum import paper
from equisum_proofs.claims.partition import main_theorem
from equisum_proofs.claims.reductions import ge_places_pairs_and_the_middle
from equisum_proofs.trusted.claim import Claim, Finding
from equisum_proofs.trusted.language.decorators import on
from equisum_proofs.trusted.language.marks import as_printed, bounded
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance, triangle
from equisum_spec.partition import is_partition


@as_printed(n=8, k=3, t=12)
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "ge")
@ensure(lambda k, result: max(result) <= k, "Figure 3 must read only sets that exist")
def figure_3(n: int, k: int, t: int) -> list[int]:
    """The indices of the halves that the last loop of case III reads."""
    pairs = len(paper.reduce_ge(n, k, t).placed) - 1
    return [pairs + j for j in range(pairs + 1, k + 1)]


FIGURE_3 = Claim(
    "figure-3",
    "Case III of ΠSolve as printed",
    "The last loop of case III, with the index (2n − t)/2 + j, joins halves that exist.",
    (figure_3, ge_places_pairs_and_the_middle, main_theorem),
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
)


def instances(n: int) -> list[Instance]:
    """Every instance with this n, by the spec alone."""
    candidates = (Instance(n, k, triangle(n) // k) for k in range(1, n + 1))
    return [each for each in candidates if is_instance(*each)]


@bounded
@require(lambda n: n >= 1)
@ensure(lambda result: result == [], "no k fails")
def figures_give_a_partition(n: int) -> list[int]:
    """Run `pi_solve`, and under it every contracted step of `equisum.paper`, for each k."""
    failing = []
    for _, k, t in instances(n):
        subsets = [sorted(subset) for subset in paper.pi_solve(n, k, t)]
        if not is_partition(n, k, t, subsets) or subsets != equisum.partition(n, k, t).tolist():
            failing.append(k)
    return failing


FIGURE_3_MENDED = Claim(
    "figure-3-mended",
    "The paper's recursion ends with a partition",
    "For every instance, pi_solve, which is Figure 3 with the misprints of Figures 2 and 3"
    " corrected, ends with a (k, t)-partition.",
    (figures_give_a_partition,),
    "bounded",
    coq_alone="The proof for all n, of the whole of pi_solve. Its joins hold lists of unbounded"
    " length, which is beyond CrossHair.",
    coq_proves=True,
    decorators=on(paper._pi_solve, "is_partition(n, k, t, result)"),
)
