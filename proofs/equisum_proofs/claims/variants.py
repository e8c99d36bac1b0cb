"""The same theorems as in `partition.py`, for equal sizes, the nearest split and packing."""

from icontract import ensure, require

from equisum._core.choices import balanced_choice, packing_choice, partition_choice
from equisum._core.lookups import NOBODY
from equisum._core.tiers import meander_above, table_size
from equisum._core.well_formed import is_plan
from equisum_proofs.claims.choices import (
    balanced_chooses,
    balanced_names_the_sum,
    pack_chooses,
    partition_chooses,
)
from equisum_proofs.claims.logic import within
from equisum_proofs.claims.look_ups import (
    Answers,
    LookUps,
    Query,
    agree,
    answers_for,
    ascend,
    has_members,
    look_ups_for,
    owns_all,
    size_for,
)
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.marks import only_cases
from equisum_spec.instance import is_instance, triangle
from equisum_spec.variants import has_same_size_partition, is_packable, least_spread

_REFUSALS_ARE_RIGHT = (
    "A request that is refused has no answer. That speaks of all splits at once, which is beyond"
    " CrossHair."
)


@only_cases("even m", "s", "ge", "go")
@require(lambda n, k, t, j, rank: is_instance(n, k, t) and n % k == 0 and 0 <= j < k and rank >= 0)
@ensure(lambda t, result: result.sum == t, "every subset sums to t")
@ensure(lambda n, k, result: result.size == n // k, "every subset has n/k numbers")
@ensure(lambda n, k, x, result: owns_all(result, n, k, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def same_size_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `partition` with `same_size`."""
    return answers_for(partition_choice(n, k, t, True), Query(k, j, x, rank))


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, result: result == (n % k == 0), "it asks only that k divides n")
def criterion_on_instances(n: int, k: int, t: int) -> bool:
    """The criterion of Ando, Gervacio and Kano, where equal sums exist at all."""
    return has_same_size_partition(n, k)


@require(lambda n, k: n >= 1 and k >= 1 and has_same_size_partition(n, k))
@ensure(lambda n, k, result: is_instance(n, k, result), "the criterion implies an instance")
def criterion_gives_an_instance(n: int, k: int) -> int:
    """The sum t of each subset, where the criterion holds."""
    return n * (n + 1) // 2 // k


SAME_SIZE = Claim(
    "same-size",
    "Equal sums with equal sizes",
    "For every instance in which k divides n, the rounds and the meander give k subsets of n/k"
    " numbers and sum t. Those instances are exactly the ones that meet the criterion of"
    " Ando, Gervacio and Kano.",
    (
        same_size_theorem,
        partition_chooses,
        criterion_on_instances,
        criterion_gives_an_instance,
    ),
    formula=r"|T_j| = \frac{n}{k}, \quad \sum_{x \in T_j} x = t",
    coq_alone=_REFUSALS_ARE_RIGHT,
    crosshair_alone="The instances are those that meet the criterion, as the spec words it.",
)


@require(lambda n, k, j, rank: 1 <= k <= n and n % k == 0 and 0 <= j < k and rank >= 0)
@ensure(
    lambda n, k, j, result: (
        result.sum == j + 1 if n == k else within(-1, 2 * result.sum - n // k * (n + 1), 2)
    ),
    "every sum is within a half of the mean, unless each subset is one number",
)
@ensure(lambda n, k, result: result.size == n // k, "every subset has n/k numbers")
@ensure(lambda n, k, x, result: owns_all(result, n, k, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def deal_theorem(n: int, k: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `balanced` with `same_size`."""
    return answers_for(balanced_choice(n, k, True, False), Query(k, j, x, rank))


@require(lambda n, k, j: 1 <= k <= n and n % k == 0 and 0 <= j < k)
@require(lambda rank, other_rank: rank >= 0 and other_rank >= 0)
@ensure(lambda n, j, x, rank, result: has_members(result, n, j, x, rank), "it owns its members")
@ensure(lambda rank, other_rank, result: ascend(result, rank, other_rank), "the members ascend")
def dealt_members(n: int, k: int, j: int, x: int, rank: int, other_rank: int) -> LookUps:
    """The same look-ups, from a member back to its owner."""
    return look_ups_for(balanced_choice(n, k, True, False), Query(k, j, x, rank), other_rank)


BALANCED_SAME_SIZE = Claim(
    "balanced-same-size",
    "The nearest split with equal sizes",
    "Whenever k divides n and n ≥ 2k, the same deal gives subsets of n/k numbers whose sums"
    " are within a half of the mean. For n = k, each subset is one number.",
    (deal_theorem, dealt_members, balanced_chooses, balanced_names_the_sum),
    formula=r"-\frac{1}{2} \le \sum_{x \in T_j} x - \frac{\Delta_n}{k} \le \frac{1}{2}",
    coq_alone=_REFUSALS_ARE_RIGHT,
    crosshair_alone="Each sum is within a half of the mean. Coq bounds the spread instead.",
)


@require(lambda n, k, j, rank: k >= 1 and 2 * k <= n + 1 and 0 <= j < k and rank >= 0)
@ensure(
    lambda n, k, result: 0 <= result.sum - triangle(n) // k <= least_spread(n, k),
    "the sums are no further apart than the least spread",
)
@ensure(
    lambda n, k, j, result: result.sum == triangle(n) // k + (1 if j < triangle(n) % k else 0),
    "the larger sums come first",
)
@ensure(lambda n, k, x, result: owns_all(result, n, k, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def nearest_theorem(n: int, k: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `balanced`, up to k = (n + 1)/2."""
    return answers_for(balanced_choice(n, k, False, False), Query(k, j, x, rank))


@require(lambda n, k, j, rank: 1 <= k <= n and 2 * k > n + 1 and 0 <= j < k and rank >= 0)
@ensure(
    lambda n, k, result: n - least_spread(n, k) <= result.sum <= n,
    "the sums are no further apart than the least spread",
)
@ensure(lambda result: within(1, result.size, 3), "a subset is a pair or a single number")
@ensure(
    lambda n, k, j, result: result.sum == (2 * (n - k) + 1 if j < n - k else n - k + j + 1),
    "the pairs come first, and then the single numbers, ascending",
)
@ensure(lambda n, k, x, result: owns_all(result, n, k, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def singles_theorem(n: int, k: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `balanced`, above k = (n + 1)/2."""
    return answers_for(balanced_choice(n, k, False, False), Query(k, j, x, rank))


@require(lambda n, k, j: 1 <= k <= n and 0 <= j < k)
@require(lambda rank, other_rank: rank >= 0 and other_rank >= 0)
@ensure(lambda n, j, x, rank, result: has_members(result, n, j, x, rank), "it owns its members")
@ensure(lambda rank, other_rank, result: ascend(result, rank, other_rank), "the members ascend")
def balanced_members(n: int, k: int, j: int, x: int, rank: int, other_rank: int) -> LookUps:
    """The look-ups on either plan, from a member back to its owner."""
    return look_ups_for(balanced_choice(n, k, False, False), Query(k, j, x, rank), other_rank)


@require(lambda k, j: k >= 1 and 0 <= j < k)
@ensure(lambda result: within(1, result, 3), "a subset is a pair or a single number")
def sizes_below_2k(k: int, j: int) -> int:
    """The size of subset j in the plan of `balanced` for n = 2k − 1, which `near_size` uses."""
    return size_for(balanced_choice(2 * k - 1, k, False, False), j)


@require(lambda n, k: k >= 1 and 2 * k <= n + 1)
@ensure(lambda result: result, "the plan is well formed")
def meander_above_a_table(n: int, k: int) -> bool:
    """With `near_size`, whole rows of a meander go from the table up to n."""
    return n < 4 * k or is_plan(meander_above(table_size(n, k), n, k), n)


BALANCED = Claim(
    "balanced",
    "The nearest split",
    "For all 1 ≤ k ≤ n, the plan of equisum.balanced splits 1..n into k subsets whose sums are"
    " at most least_spread(n, k) apart: 0, 1 or 2k − n − 1. It refuses k > n. With near_size,"
    " it deals where k divides n, and its sizes are 1 and 2 where n < 2k.",
    (
        nearest_theorem,
        singles_theorem,
        balanced_members,
        sizes_below_2k,
        meander_above_a_table,
        balanced_chooses,
        balanced_names_the_sum,
    ),
    theorems=("balanced", "no_split_is_closer"),
    coq_alone="No split of 1..n into k subsets has a smaller spread. That speaks of all splits"
    " at once, which is beyond CrossHair.",
    crosshair_alone="The sum of each single subset, as a formula.",
)


@require(lambda n, k, t, j, rank: is_packable(n, k, t) and 0 <= j < k and rank >= 0)
@ensure(lambda t, result: result.sum == t, "every subset sums to t")
@ensure(lambda k, result: within(NOBODY, result.owner, k), "an owner is one of the k subsets")
@ensure(lambda n, x, result: within(1, x, n + 1) | (result.owner == NOBODY), "only 1..n are used")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def packing_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `pack`."""
    return answers_for(packing_choice(n, k, t), Query(k, j, x, rank))


@require(lambda n, k, t, j: is_packable(n, k, t) and 0 <= j < k)
@require(lambda rank, other_rank: rank >= 0 and other_rank >= 0)
@ensure(lambda n, j, x, rank, result: has_members(result, n, j, x, rank), "it owns its members")
@ensure(lambda rank, other_rank, result: ascend(result, rank, other_rank), "the members ascend")
def packing_members(n: int, k: int, t: int, j: int, x: int, rank: int, other_rank: int) -> LookUps:
    """The same look-ups, from a member back to its owner."""
    return look_ups_for(packing_choice(n, k, t), Query(k, j, x, rank), other_rank)


@require(lambda n, k, t, j, rank: is_packable(n, k, t) and 0 <= j <= k and rank >= 0)
@ensure(lambda n, k, t, j, result: result.sum == (t if j < k else triangle(n) - k * t))
@ensure(lambda n, k, x, result: owns_all(result, n, k + 1, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def leftovers_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `pack`, read as k + 1 subsets."""
    return answers_for(packing_choice(n, k, t), Query(k + 1, j, x, rank))


PACKING = Claim(
    "packing",
    "Equal sums with numbers left over",
    "Whenever 2k − 1 ≤ t ≤ n(n + 1)/2k, the plan of equisum.pack gives k disjoint subsets of"
    " 1..n that each sum to t. Read as one more subset, the unused numbers sum to the rest."
    " Any other request is refused.",
    (packing_theorem, packing_members, leftovers_theorem, pack_chooses),
    theorems=("packing", "no_packing_outside_the_bounds"),
    coq_alone="Outside those bounds there are no such subsets. That speaks of all choices of"
    " subsets at once, which is beyond CrossHair.",
)
