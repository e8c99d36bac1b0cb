"""When each call is refused, for all its arguments, and that every other choice is one of those
that `partition.py` and `variants.py` prove right. That no answer exists outside these criteria is
proved in Coq."""

from icontract import ensure, require

from equisum._core.choices import Choice, balanced_choice, packing_choice, partition_choice
from equisum_spec.instance import is_instance, triangle
from equisum_spec.variants import is_packable, least_spread


def same(a: Choice, b: Choice) -> bool:
    """a == b."""
    return a.kind == b.kind and (a.n == b.n) & (a.k == b.k) & (a.t == b.t)


def fits(n: int, given_k: int, given_t: int, same_size: bool, k: int, t: int) -> bool:
    """Π(n, k, t) is an instance that the request allows. 0 stands for a value that is not given."""
    agrees = ((given_k == 0) | (given_k == k)) & ((given_t == 0) | (given_t == t))
    return agrees and is_instance(n, k, t) and (not same_size or n % k == 0)


@require(lambda n, given_k, given_t: n >= 1 and given_k >= 0 and given_t >= 0)
@require(lambda given_k, given_t: given_k + given_t >= 1)
@ensure(
    lambda n, given_k, given_t, same_size, any_k, any_t, result: (
        result.kind != "refused" or not fits(n, given_k, given_t, same_size, any_k, any_t)
    ),
    "it refuses only if no instance fits",
)
@ensure(
    lambda n, given_k, given_t, same_size, result: (
        result.kind == "refused"
        or (
            fits(n, given_k, given_t, same_size, result.k, result.t)
            and same(result, partition_choice(n, result.k, result.t, same_size))
            and result.n == n
        )
    ),
    "or else it chooses as for an instance that fits",
)
def partition_chooses(
    n: int, given_k: int, given_t: int, same_size: bool, any_k: int, any_t: int
) -> Choice:
    """The choice that `partition` makes."""
    return partition_choice(n, given_k, given_t, same_size)


@require(lambda n, k: n >= 1 and k >= 1)
@ensure(
    lambda n, k, same_size, result: (result.kind == "refused") == (k > n) | same_size & (n % k > 0),
    "it refuses too many subsets, and equal sizes that do not divide n",
)
@ensure(
    lambda n, k, same_size, near_size, result: (
        result.kind == "refused"
        or (
            result.kind == "tiered"
            if near_size & (n % k > 0) & (n > 2 * k)
            else same(result, balanced_choice(n, k, (same_size | near_size) & (n % k == 0), False))
        )
    ),
    "near_size deals where it can, takes the tiers above n = 2k, and changes nothing below",
)
def balanced_chooses(n: int, k: int, same_size: bool, near_size: bool) -> Choice:
    """The choice that `balanced` makes."""
    return balanced_choice(n, k, same_size, near_size)


@require(lambda n, k: 1 <= k <= n)
@ensure(lambda n, k, result: (result.n == n) & (result.k == k))
@ensure(
    lambda n, k, result: (
        result.kind == "refused" or result.t == (0 if least_spread(n, k) > 0 else triangle(n) // k)
    ),
    "it gives t exactly when the sums can be equal",
)
def balanced_names_the_sum(n: int, k: int, same_size: bool, near_size: bool) -> Choice:
    """The choice that `balanced` makes."""
    return balanced_choice(n, k, same_size, near_size)


@require(lambda n, k, given_t: n >= 1 and k >= 1 and given_t >= 1)
@ensure(
    lambda n, k, given_t, result: (result.kind != "refused") == is_packable(n, k, given_t),
    "it refuses exactly outside Ando's bounds",
)
@ensure(lambda n, k, given_t, result: (result.n == n) & (result.k == k) & (result.t == given_t))
def pack_chooses(n: int, k: int, given_t: int) -> Choice:
    """The choice that `pack` makes."""
    return packing_choice(n, k, given_t)
