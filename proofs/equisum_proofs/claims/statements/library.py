"""The theorems about the library, for every n, on the lines of `equisum._core` that it runs.

Each makes the call's choice, and puts any question to its plan: subset j, the integer x and a rank.
It returns what `owner_of`, `size_of`, `sum_of` and `member_of` answer, beside a tally of subset j's
numbers, which are listed one by one without a look at x or the rank. A `*_view` is `plan_for`, cut
so that CrossHair can follow it. `choices.py` says when a call is refused.
"""

from icontract import ensure, require

from equisum._core.choices import balanced_choice, packing_choice, partition_choice
from equisum._core.lookups import NOBODY
from equisum_proofs.claims.division import division_is_unique
from equisum_proofs.claims.library.equal_sizes import dealt_view
from equisum_proofs.claims.library.lookups import Answers, Question, answers
from equisum_proofs.claims.library.nearest import (
    nearest_view,
    singles_view,
    size_in_a_meander,
    triangle_is_exact,
)
from equisum_proofs.claims.library.packing import packed_view
from equisum_proofs.claims.library.partition import equal_view
from equisum_proofs.claims.logic import implies, one_if, within
from equisum_proofs.trusted.marks import only_cases
from equisum_spec.instance import is_instance, triangle
from equisum_spec.variants import is_packable, least_spread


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
    """`partition`."""
    return answers(equal_view(partition_choice(n, k, t, False), Question(k, j, x, rank, k - 1)))


@require(lambda n, k, t, j, rank: is_packable(n, k, t) and 0 <= j < k and rank >= 0)
@ensure(lambda t, result: result.sum == t, "every subset sums to t")
@ensure(lambda k, result: within(NOBODY, result.owner, k), "an owner is one of the k subsets")
@ensure(lambda n, x, result: within(1, x, n + 1) | (result.owner == NOBODY), "only 1..n are used")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def packing_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """`pack`."""
    return answers(packed_view(packing_choice(n, k, t), Question(k, j, x, rank, k)))


@require(lambda n, k, t, j, rank: is_packable(n, k, t) and 0 <= j <= k and rank >= 0)
@ensure(lambda n, k, t, j, result: result.sum == (t if j < k else triangle(n) - k * t))
@ensure(lambda n, k, x, result: owns_all(result, n, k + 1, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def leftovers_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """Its plan, read as k + 1 subsets."""
    return answers(packed_view(packing_choice(n, k, t), Question(k + 1, j, x, rank, k)))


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
    """`balanced`, up to k = (n + 1)/2."""
    triangle_is_exact(n)
    choice, asked = balanced_choice(n, k, False, False), Question(k, j, x, rank, k - 1)
    if choice.kind == "equal":
        division_is_unique(triangle(n), k, choice.t)
        return answers(equal_view(choice, asked))
    return answers(nearest_view(choice, asked))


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
    """`balanced`, above that."""
    choice = balanced_choice(n, k, False, False)
    return answers(singles_view(choice, Question(k, j, x, rank, k - 1)))


@require(lambda k, j: k >= 1 and 0 <= j < k)
@ensure(lambda result: within(1, result, 3), "a subset is a pair or a single number")
def sizes_below_2k(k: int, j: int) -> int:
    """`balanced` for n = 2k − 1, which `near_size` relies on as it does on the singles."""
    n = 2 * k - 1
    division_is_unique(n * (n + 1), 2, k * n)
    division_is_unique(triangle(n), k, n)
    division_is_unique(n + 1, 2 * k, 1)
    return size_in_a_meander(balanced_choice(n, k, False, False), j)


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
    """`balanced` with `same_size`."""
    choice = balanced_choice(n, k, True, False)
    return answers(dealt_view(choice, Question(k, j, x, rank, k - 1)))


@only_cases("even m", "s", "ge", "go")
@require(lambda n, k, t, j, rank: is_instance(n, k, t) and n % k == 0 and 0 <= j < k and rank >= 0)
@ensure(lambda t, result: result.sum == t, "every subset sums to t")
@ensure(lambda n, k, result: result.size == n // k, "every subset has n/k numbers")
@ensure(lambda n, k, x, result: owns_all(result, n, k, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def same_size_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """`partition` with `same_size`."""
    choice = partition_choice(n, k, t, True)
    return answers(dealt_view(choice, Question(k, j, x, rank, k - 1)))
