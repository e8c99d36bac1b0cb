"""Claims about this library that the paper does not make."""

from equisum_proofs.claims import stock
from equisum_proofs.claims.statements import choices, library, tiles, traces
from equisum_proofs.evidence.comparisons import (
    calls,
    classes,
    harnesses,
    listings,
    mistakes,
    planted,
    raised,
    recorded,
    stored,
    windows,
)
from equisum_proofs.trusted.claim import Claim

_REFUSALS_ARE_RIGHT = (
    "A request that is refused has no answer. That speaks of all splits at once, which is beyond"
    " CrossHair."
)

CLAIMS = (
    Claim(
        "phase-count",
        "A partition has few phases",
        "The lazy partition has at most 2·log₂t + 2 phases.",
        (traces.count_phases, traces.count_traced_phases),
        formula=r"\text{phases} \le 2 \log_2 t + 2",
        theorems=("phase_count",),
        crosshair_alone="The same bound for the phases behind Partition.run.",
    ),
    Claim(
        "run-word",
        "A partition's run is the paper's",
        "The phases behind Partition.run, each repeated as often as it says, are the cases of the"
        " calls that pi_solve makes.",
        (traces.a_phase_stands_for_its_calls,),
        theorems=("run_word",),
        coq_alone="The two whole words are equal. CrossHair shows it for each phase in turn.",
    ),
    Claim(
        "same-size",
        "Equal sums with equal sizes",
        "For every instance in which k divides n, the rounds and the meander give k subsets of n/k"
        " numbers and sum t. Those instances are exactly the ones that meet the criterion of"
        " Ando, Gervacio and Kano.",
        (
            library.same_size_theorem,
            choices.partition_chooses,
            library.criterion_on_instances,
            library.criterion_gives_an_instance,
        ),
        formula=r"|T_j| = \frac{n}{k}, \quad \sum_{x \in T_j} x = t",
        theorems=("same_size",),
        coq_alone=_REFUSALS_ARE_RIGHT,
        crosshair_alone="The instances are those that meet the criterion, as the spec words it.",
    ),
    Claim(
        "balanced-same-size",
        "The nearest split with equal sizes",
        "Whenever k divides n and n ≥ 2k, the same deal gives subsets of n/k numbers whose sums"
        " are within a half of the mean. For n = k, each subset is one number.",
        (library.deal_theorem, choices.balanced_chooses, choices.balanced_names_the_sum),
        formula=r"-\frac{1}{2} \le \sum_{x \in T_j} x - \frac{\Delta_n}{k} \le \frac{1}{2}",
        theorems=("balanced_same_size",),
        coq_alone=_REFUSALS_ARE_RIGHT,
        crosshair_alone="Each sum is within a half of the mean. Coq bounds the spread instead.",
    ),
    Claim(
        "balanced",
        "The nearest split",
        "For all 1 ≤ k ≤ n, the plan of equisum.balanced splits 1..n into k subsets whose sums are"
        " at most least_spread(n, k) apart: 0, 1 or 2k − n − 1. It refuses k > n. With near_size,"
        " it deals where k divides n, and its sizes are 1 and 2 where n < 2k.",
        (
            library.nearest_theorem,
            library.singles_theorem,
            library.sizes_below_2k,
            choices.balanced_chooses,
            choices.balanced_names_the_sum,
        ),
        theorems=("balanced", "no_split_is_closer", "best_apart"),
        coq_alone="No split of 1..n into k subsets has a smaller spread. That speaks of all splits"
        " at once, which is beyond CrossHair. Also, where near_size needs no search, the k largest"
        " numbers lie in k different subsets.",
        crosshair_alone="The sum of each single subset, as a formula.",
    ),
    Claim(
        "packing",
        "Equal sums with numbers left over",
        "Whenever 2k − 1 ≤ t ≤ n(n + 1)/2k, the plan of equisum.pack gives k disjoint subsets of"
        " 1..n that each sum to t. Read as one more subset, the unused numbers sum to the rest."
        " Any other request is refused.",
        (library.packing_theorem, library.leftovers_theorem, choices.pack_chooses),
        theorems=("packing", "no_packing_outside_the_bounds"),
        coq_alone="Outside those bounds there are no such subsets. That speaks of all choices of"
        " subsets at once, which is beyond CrossHair.",
    ),
    Claim(
        "listing-tiles",
        "What the listings repeat agrees with the look-ups",
        "On each plan that the core makes, the tiles of a group list the members that member_of"
        " gives, and the stretches and their period give the owners that owner_of gives.",
        (
            tiles.partition_tiles,
            tiles.same_size_tiles,
            tiles.packing_tiles,
            tiles.balanced_tiles,
            tiles.deal_tiles,
        ),
        theorems=("listing_tiles", "guarded_plans"),
        coq_alone="The same holds for any list of layers that passes is_plan, as the two kinds of"
        " plan that are put together outside the core must. CrossHair shows it for each layer in"
        " turn, since it cannot take any list.",
    ),
    Claim(
        "paper-driver",
        "The contracts of equisum.paper",
        "pi_solve keeps every contract at every step, and gives the same subsets in the same"
        " order as equisum.partition.",
        (harnesses.figures_give_a_partition, stock.meanders, stock.reductions, stock.pi_solve),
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
        "paper-sets",
        "equisum.paper hands its lists on as sets",
        "Each of its functions returns the sets of the proved core, and refuses what is no instance"
        " or belongs to another case.",
        (calls.the_paper_follows_the_core,),
        "tested",
    ),
    Claim(
        "thin-classes",
        "The calls and classes follow the core",
        "Up to n = 10^100, a Split of any kind and its Subsets answer as the core and the spec"
        " demand, and so does its pickle: with n and k on both sides of each rung of a ladder of"
        " sizes. Stored splits open with the look-ups that were recorded for them.",
        (
            classes.classes_follow_the_core,
            stored.old_pickles_open,
            recorded.stored_splits_keep_their_subsets,
        ),
        "tested",
    ),
    Claim(
        "bulk-listing",
        "Iteration, labels, tolist, arrays and text follow the core",
        "They agree with the core on windows and slices of huge splits, on both sides of each size"
        " at which code may change its ways. Listed in full, splits of every kind meet the spec,"
        " also when they are moved up to those sizes.",
        (
            windows.windows_follow_the_core,
            windows.starts_and_widths_follow_the_core,
            windows.slices_follow_the_core,
            listings.whole_listings_meet_the_spec,
            raised.raised_listings_follow_the_core,
        ),
        "tested",
    ),
    Claim(
        "prescribed",
        "Prescribed sums",
        "The search answers the lists that Chen, Fu, Wang and Zhou guarantee, and requests for"
        " other numbers, given sizes or sizes within 1. The searches are not proved: each call"
        " checks its own result in full. Where OR-Tools is installed, CP-SAT finds planted"
        " answers.",
        (
            harnesses.hardest_lists_are_answered,
            listings.searches_meet_the_spec,
            planted.the_exact_solver_finds_planted_answers,
        ),
        "tested",
    ),
    Claim(
        "teams",
        "Teams",
        "teams deals each item once, into teams whose sizes are within 1 and whose weights are as"
        " close as they can be. The best k lead the k teams, and so do the k largest numbers with"
        " near_size.",
        (calls.teams_are_even,),
        "tested",
    ),
    Claim(
        "refusals",
        "feasible, check and the refusals",
        "feasible and feasible_ks follow the spec. Each call raises Infeasible exactly where the"
        " spec has no answer, and check accepts a partition and no spoiled one. Bad input is"
        " refused.",
        (
            calls.refusals_follow_the_spec,
            calls.large_prime_factors_are_found,
            calls.check_follows_the_spec,
            mistakes.bad_input_is_refused,
        ),
        "tested",
    ),
)
