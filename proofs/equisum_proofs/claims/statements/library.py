"""The theorems about the library, for every n, on the lines of `equisum._core` that it runs.

Each makes the call's choice, and puts any question to its plan: subset j, the integer x and a rank.
It returns what `owner_of`, `size_of`, `sum_of` and `member_of` answer, beside a summary of subset
j's numbers, which are listed one by one. `choices.py` says when a call is refused.
"""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.choices import balanced_choice, packing_choice, partition_choice, plan_for
from equisum._core.layers import Layer
from equisum._core.lookups import NOBODY, member_of, owner_of, size_of, sum_of
from equisum_proofs.claims.statements.listing import Summary, summarize_subset
from equisum_proofs.claims.statements.logic import implies, one_if, within
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_proofs.trusted.language.marks import only_cases
from equisum_spec.instance import is_instance, triangle
from equisum_spec.variants import has_same_size_partition, is_packable, least_spread


class Question(NamedTuple):
    """The arguments of the look-ups."""

    k: int
    j: int
    x: int
    rank: int


class Answers(NamedTuple):
    """A summary of the numbers that are listed for subset j, and what the four look-ups return."""

    listed: Summary
    owner: int
    size: int
    sum: int
    member: int


def answers(plan: list[Layer], asked: Question) -> Answers:
    """Put the question to a plan."""
    return Answers(
        summarize_subset(plan, asked.j, asked.x),
        owner_of(plan, asked.k, asked.x),
        size_of(plan, asked.j),
        sum_of(plan, asked.j),
        member_of(plan, asked.j, asked.rank),
    )


class LookUps(NamedTuple):
    """What the four look-ups return."""

    owner: int
    size: int
    sum: int
    member: int


def look_ups(plan: list[Layer], asked: Question) -> LookUps:
    """Put the question to a plan, and list nothing."""
    return LookUps(
        owner_of(plan, asked.k, asked.x),
        size_of(plan, asked.j),
        sum_of(plan, asked.j),
        member_of(plan, asked.j, asked.rank),
    )


answers_for = composed(answers, plan_for)
look_ups_for = composed(look_ups, plan_for)
size_for = composed(size_of, plan_for)


def agree(found: Answers, j: int, x: int, rank: int) -> bool:
    """Subset j lists x once if j owns x, and else not at all. Its size and sum are those of that
    list, and its member of a rank is the number with that many below it."""
    listed = found.listed
    return (
        one_if(listed.copies, found.owner == j)
        & ((found.size == listed.size) & (found.sum == listed.total))
        & implies((found.owner == j) & (listed.below == rank), found.member == x)
    )


def owns_all(found: Answers, n: int, k: int, x: int) -> bool:
    """Each of 1..n is owned by one of the k subsets, and no other integer is owned."""
    inside = within(1, x, n + 1)
    return (inside == within(0, found.owner, k)) & (inside | (found.owner == NOBODY))


@require(lambda n, k, t, j, rank: is_instance(n, k, t) and 0 <= j < k and rank >= 0)
@ensure(lambda t, result: result.sum == t, "every subset sums to t")
@ensure(lambda n, k, x, result: owns_all(result, n, k, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def main_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `partition`."""
    return answers_for(partition_choice(n, k, t, False), Question(k, j, x, rank))


@require(lambda n, k, t, j, rank: is_instance(n, k, t) and 0 <= j < k and rank >= 0)
@ensure(lambda n, result: within(0, result.size, n + 1), "a subset has n numbers at most")
@ensure(lambda result: implies(result.size == 0, result.sum == 0), "one with a sum is not empty")
@ensure(
    lambda n, j, x, rank, result: implies(
        rank < result.size,
        within(1, result.member, n + 1) & implies(result.member == x, result.owner == j),
    ),
    "each member is one of 1..n, and its subset owns it",
)
def members_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> LookUps:
    """The same look-ups, from a member back to its owner."""
    return look_ups_for(partition_choice(n, k, t, False), Question(k, j, x, rank))


@require(lambda n, k, t, j, rank: is_packable(n, k, t) and 0 <= j < k and rank >= 0)
@ensure(lambda t, result: result.sum == t, "every subset sums to t")
@ensure(lambda k, result: within(NOBODY, result.owner, k), "an owner is one of the k subsets")
@ensure(lambda n, x, result: within(1, x, n + 1) | (result.owner == NOBODY), "only 1..n are used")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def packing_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `pack`."""
    return answers_for(packing_choice(n, k, t), Question(k, j, x, rank))


@require(lambda n, k, t, j, rank: is_packable(n, k, t) and 0 <= j <= k and rank >= 0)
@ensure(lambda n, k, t, j, result: result.sum == (t if j < k else triangle(n) - k * t))
@ensure(lambda n, k, x, result: owns_all(result, n, k + 1, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def leftovers_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `pack`, read as k + 1 subsets."""
    return answers_for(packing_choice(n, k, t), Question(k + 1, j, x, rank))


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
    return answers_for(balanced_choice(n, k, False, False), Question(k, j, x, rank))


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
    return answers_for(balanced_choice(n, k, False, False), Question(k, j, x, rank))


@require(lambda k, j: k >= 1 and 0 <= j < k)
@ensure(lambda result: within(1, result, 3), "a subset is a pair or a single number")
def sizes_below_2k(k: int, j: int) -> int:
    """The size of subset j in the plan of `balanced` for n = 2k − 1, which `near_size` uses."""
    return size_for(balanced_choice(2 * k - 1, k, False, False), j)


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
    return answers_for(balanced_choice(n, k, True, False), Question(k, j, x, rank))


@only_cases("even m", "s", "ge", "go")
@require(lambda n, k, t, j, rank: is_instance(n, k, t) and n % k == 0 and 0 <= j < k and rank >= 0)
@ensure(lambda t, result: result.sum == t, "every subset sums to t")
@ensure(lambda n, k, result: result.size == n // k, "every subset has n/k numbers")
@ensure(lambda n, k, x, result: owns_all(result, n, k, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def same_size_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `partition` with `same_size`."""
    return answers_for(partition_choice(n, k, t, True), Question(k, j, x, rank))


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
