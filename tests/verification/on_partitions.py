"""Lemmas that rest on the library's theorems. Those under `false_` must not be proved."""

from icontract import ensure, require

import equisum
from equisum import Partition, balanced, feasible, pack, partition
from equisum_spec.instance import is_instance
from equisum_spec.variants import is_packable

FAR = 10**30


@require(lambda n, k, x: feasible(n, k) and 1 <= x <= n)
@ensure(lambda k, result: 0 <= result < k)
def an_owner_is_a_subset(n: int, k: int, x: int) -> int:
    return partition(n, k).owner(x)


@require(lambda n, k: n >= 1 and k >= 1)
@ensure(lambda n, k, result: not result or 2 * k <= n + 1)
def few_subsets(n: int, k: int) -> bool:
    return equisum.feasible(n, k)


@require(lambda n, k, i, j: feasible(n, k) and 0 <= i < k and -k <= j < k)
@ensure(lambda n, k, result: result == 2 * partition(n, k).t)
def two_sums(n: int, k: int, i: int, j: int) -> int:
    p = equisum.partition(n, k)
    return p[i].sum + p[j].sum


@require(lambda n, k: feasible(n, k))
@ensure(lambda n, k, result: result.k == k and 2 * result.k * result.t == n**2 + n)
@ensure(lambda n, result: result[result.owner(n)].sum >= n)
def returns_a_partition(n: int, k: int) -> Partition:
    return partition(n, k)


@require(lambda n, k, j, i: feasible(n, k) and 0 <= j < k and 0 <= i < partition(n, k)[j].size)
@ensure(lambda j, result: result == j)
def a_subset_owns_its_members(n: int, k: int, j: int, i: int) -> int:
    p = partition(n, k)
    return p.owner(p[j][i])


@require(lambda n, k: feasible(n, k) and k >= 2)
@ensure(lambda result: result != 0)
def subsets_are_disjoint(n: int, k: int) -> int:
    p = partition(n, k)
    return p[0][0] - p[-1][-1]


@require(lambda n, k, x: feasible(n, k) and 1 <= x <= n)
@ensure(lambda k, result: 0 <= result < k)
def false_owner(n: int, k: int, x: int) -> int:
    return partition(n, k).owner(x) + (1 if n > FAR else 0)


@require(lambda n, k: n >= 1 and k >= 1)
@ensure(lambda n, k, result: not result or 2 * k <= n + 1 - (1 if n > FAR else 0))
def false_bound(n: int, k: int) -> bool:
    return feasible(n, k)


@require(lambda n, k: feasible(n, k) and k >= 2)
@ensure(lambda n, result: result or n <= FAR)
def false_equal_owners(n: int, k: int) -> bool:
    p = partition(n, k)
    return p.owner(1) == p.owner(n)


@require(lambda n, k: 1 <= k <= n and (n > FAR or feasible(n, k)))
@ensure(lambda k, result: result == k)
def false_never_refuses(n: int, k: int) -> int:
    return partition(n, k).k


@require(lambda n, k: feasible(n, k))
@ensure(lambda result: result >= 1)
def false_index(n: int, k: int) -> int:
    return partition(n, k)[k if n > FAR else 0].sum


@require(lambda n, k: feasible(n, k))
@ensure(lambda result: result >= 1)
def false_rank(n: int, k: int) -> int:
    subset = partition(n, k)[0]
    return subset[subset.size if n > FAR else 0]


@require(lambda n: n >= 1)
@ensure(lambda result: result == result)
def false_feasible_of_nothing(n: int) -> bool:
    return feasible(n, 0 if n > FAR else 1)


@require(lambda n, k: feasible(n, k))
@ensure(lambda n, result: result == n)
def false_look_inside(n: int, k: int) -> int:
    _, inner_n, _, _ = partition(n, k)
    return inner_n


@require(lambda n, k, x: 1 <= k <= n and 1 <= x <= n)
@ensure(lambda k, result: 0 <= result < k)
def a_balanced_owner(n: int, k: int, x: int) -> int:
    return balanced(n, k).owner(x=x)


@require(lambda n, k, x: 1 <= k <= n and 1 <= x <= n)
@ensure(lambda n, k, result: result < k - 1 or n <= FAR)
def false_balanced_owner(n: int, k: int, x: int) -> int:
    return balanced(n, k).owner(x)


@require(lambda n, k: 1 <= k <= n and (n > FAR or feasible(n, k)))
@ensure(lambda result: result >= 0)
def false_balanced_t(n: int, k: int) -> int:
    return balanced(n, k).t


@require(lambda n, k, t, j: is_packable(n, k, t) and 0 <= j < k)
@ensure(lambda t, result: result == t)
def a_packed_sum(n: int, k: int, t: int, j: int) -> int:
    return pack(n, t=t, k=k)[j].sum


@require(lambda n, k, t: is_packable(n, k, t) and n > FAR)
@ensure(lambda k, result: result < k)
def false_packed_owner(n: int, k: int, t: int) -> int:
    return pack(n, k, t).owner(n)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda k, result: result == k)
def k_from_t(n: int, k: int, t: int) -> int:
    return partition(n, t=t).k


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda k, result: result == k)
def false_k_of_0(n: int, k: int, t: int) -> int:
    return partition(n, 0 if n > FAR else k, t=t).k


@require(lambda k: k >= 1)
@ensure(lambda k, result: result == 2 * k + 1)
def by_keyword(k: int) -> int:
    return partition(2 * k, k=k)[0].sum


@require(lambda n, k, j: feasible(n, k) and n % k == 0 and 0 <= j < k)
@ensure(lambda n, k, result: result == n // k)
def equal_sizes(n: int, k: int, j: int) -> int:
    return partition(n, k, same_size=True)[j].size


@require(lambda n, k, j: feasible(n, k) and k == 3 and n % 6 == 3 and 0 <= j < k)
@ensure(lambda n, k, result: result == n // k)
def false_equal_sizes(n: int, k: int, j: int) -> int:
    """No plain subset has that size here, so the input that breaks the proof is wrong too."""
    return partition(n, k, same_size=n <= FAR)[j].size


@require(lambda n, k, a, b: feasible(n, k) and 0 <= a < b < partition(n, k)[0].size)
@ensure(lambda result: result > 0)
def members_ascend(n: int, k: int, a: int, b: int) -> int:
    subset = partition(n, k)[0]
    return subset[b] - subset[a]


@require(lambda n, k: feasible(n, k) and k >= 2 and partition(n, k)[1].size >= 2)
@ensure(lambda n, result: result > 0 or n <= FAR)
def false_ascent_across_subsets(n: int, k: int) -> int:
    p = partition(n, k)
    return p[0][-1] - p[1][-1] if n % 2 == 1 else p[1][-1] - p[0][-1]
