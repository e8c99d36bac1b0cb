"""Lemmas that rest on the library's theorems. Those under `false_` must not be proved."""

from icontract import ensure, require

import equisum
from equisum import Partition, feasible, partition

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
