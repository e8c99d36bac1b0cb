"""Claims about this library that the paper does not make."""

from equisum_proofs.claims.comparisons import harnesses, listings
from equisum_proofs.claims.library import equal_sizes
from equisum_proofs.claims.paper import counts
from equisum_proofs.claims.statements import library
from equisum_proofs.trusted.claim import Claim

CLAIMS = (
    Claim(
        "phase-count",
        "A partition has few phases",
        "The lazy partition has at most 2·log₂t + 2 phases.",
        (counts.count_phases,),
        formula=r"\text{phases} \le 2 \log_2 t + 2",
        theorems=("phase_count",),
    ),
    Claim(
        "same-size",
        "Equal sums with equal sizes",
        "For every instance in which k divides n, the rounds and the snake give k subsets of n/k"
        " numbers and sum t. Those instances are exactly the ones that meet the criterion of"
        " Ando, Gervacio and Kano.",
        (
            library.same_size_theorem,
            equal_sizes.criterion_on_instances,
            equal_sizes.criterion_gives_an_instance,
        ),
        formula=r"|T_j| = \frac{n}{k}, \quad \sum_{x \in T_j} x = t",
        theorems=("same_size",),
    ),
    Claim(
        "balanced-same-size",
        "The nearest split with equal sizes",
        "Whenever k divides n and n ≥ 2k, the same deal gives subsets of n/k numbers whose sums"
        " are within a half of the mean. For n = k, each subset is one number.",
        (library.deal_theorem,),
        formula=r"-\frac{1}{2} \le \sum_{x \in T_j} x - \frac{\Delta_n}{k} \le \frac{1}{2}",
        theorems=("balanced_same_size",),
    ),
    Claim(
        "balanced",
        "The nearest split",
        "For all 1 ≤ k ≤ n, the plan of equisum.balanced splits 1..n into k subsets whose sums are"
        " at most least_spread(n, k) apart: 0, 1 or 2k − n − 1.",
        (library.nearest_theorem, library.singles_theorem),
        theorems=("balanced", "no_split_is_closer"),
        coq_alone="No split of 1..n into k subsets has a smaller spread. That speaks of all splits"
        " at once, which is beyond CrossHair.",
    ),
    Claim(
        "packing",
        "Equal sums with numbers left over",
        "Whenever 2k − 1 ≤ t ≤ n(n + 1)/2k, the plan of equisum.pack gives k disjoint subsets of"
        " 1..n that each sum to t. Read as one more subset, the unused numbers sum to the rest.",
        (library.packing_theorem, library.leftovers_theorem),
        theorems=("packing", "no_packing_outside_the_bounds"),
        coq_alone="Outside those bounds there are no such subsets. That speaks of all choices of"
        " subsets at once, which is beyond CrossHair.",
    ),
    Claim(
        "paper-driver",
        "The loops of equisum.paper",
        "pi_solve keeps every contract at every step, and gives the same subsets in the same"
        " order as equisum.partition.",
        (harnesses.figures_give_a_partition,),
        "bounded",
    ),
    Claim(
        "lazy-listing",
        "The calls, judged by the spec",
        "Listed in full, partition, balanced and pack meet the spec's predicates, and a"
        " partition's run is that of the paper's steps.",
        (harnesses.calls_keep_their_promises,),
        "bounded",
    ),
    Claim(
        "thin-classes",
        "The calls and classes follow the core",
        "Up to n = 10^100, a Split and its Subsets answer as the core does: at both edges of every"
        " layer, and for the first, the last and seeded subsets.",
        (listings.classes_follow_the_core,),
        "tested",
    ),
    Claim(
        "bulk-listing",
        "Iteration, labels, tolist and text follow the core",
        "They agree with the core on windows of huge splits, at each dtype's edge, and in full on"
        " splits with wide and narrow rows that are moved up past 10^9 and 10^30.",
        (
            listings.iteration_follows_the_core,
            listings.labels_follow_the_core,
            listings.short_listings_follow_the_core,
            listings.long_listings_follow_the_core,
            listings.printing_follows_the_core,
        ),
        "tested",
    ),
    Claim(
        "prescribed",
        "Prescribed sums",
        "The search answers the lists that Chen, Fu, Wang and Zhou guarantee, and requests for"
        " other numbers, given sizes or sizes within 1. The searches are not proved: each call"
        " checks its own result in full.",
        (harnesses.hardest_lists_are_answered, harnesses.other_requests_are_answered),
        "tested",
    ),
)
