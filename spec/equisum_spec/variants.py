"""The neighbouring problems: equal sizes, nearest splits, packings and prescribed sums."""

from collections.abc import Container, Sequence
from itertools import chain, pairwise

from equisum_spec.instance import triangle
from equisum_spec.partition import Subsets, are_disjoint


def has_same_size_partition(n: int, k: int) -> bool:
    """Equal sums and equal sizes can be had together (Ando, Gervacio and Kano, 1990)."""
    return n % k == 0 and triangle(n) % k == 0 and (n >= 2 * k or n == 1)


def least_spread(n: int, k: int) -> int:
    """The smallest possible gap between the largest and smallest of k sums, for 1 ≤ k ≤ n.

    Past k = (n + 1)/2 at least 2k − n subsets are single numbers, so the smallest of those is
    at most 2(n − k) + 1, while the subset that holds n sums to n or more.
    """
    if 2 * k > n + 1:
        return 2 * k - n - 1
    return 0 if triangle(n) % k == 0 else 1


def are_closest(n: int, sums: Sequence[int]) -> bool:
    """No split of 1..n into that many subsets has its sums closer together."""
    return 1 <= len(sums) <= n and max(sums) - min(sums) <= least_spread(n, len(sums))


def are_equal(figures: Sequence[int]) -> bool:
    """All these sums, or all these sizes, are the same."""
    return min(figures) == max(figures)


def are_within_one(sizes: Sequence[int]) -> bool:
    """No two sizes differ by more than 1."""
    return max(sizes) - min(sizes) <= 1


def is_packable(n: int, k: int, t: int) -> bool:
    """1..n holds k disjoint subsets of sum t (Ando, Gervacio and Kano, 1990)."""
    return n >= 1 and k >= 1 and t >= 2 * k - 1 and 2 * k * t <= n * (n + 1)


def meets_sums(n: int, sums: Sequence[int], subsets: Sequence[Sequence[int]]) -> bool:
    """Subset j sums to sums[j], out of numbers from 1..n that are each used at most once."""
    return (
        list(map(sum, subsets)) == list(sums)
        and are_disjoint(subsets)
        and all(1 <= x <= n for x in chain.from_iterable(subsets))
    )


def takes_from(numbers: Container[int], subsets: Subsets) -> bool:
    """The subsets hold none but these numbers."""
    return all(x in numbers for x in chain.from_iterable(subsets))


def has_sizes(sizes: Sequence[int], subsets: Subsets) -> bool:
    """Subset j holds sizes[j] numbers."""
    return list(map(len, subsets)) == list(sizes)


def spread(subsets: Subsets) -> int:
    """The largest sum minus the smallest."""
    sums = list(map(sum, subsets))
    return max(sums) - min(sums)


def each_sums_near(subsets: Subsets, t: int) -> bool:
    """Each sums to t or to t + 1."""
    return all(0 <= sum(subset) - t <= 1 for subset in subsets)


def keep_the_tiers(n: int, k: int, subsets: Sequence[Sequence[int]]) -> bool:
    """Cut 1..n into tiers of k from the top. Each subset ends in one number of the first tier,
    has one of the second before that, and so on."""
    return all(
        all((n - subset[i]) // k == len(subset) - 1 - i for i in range(0, len(subset)))
        for subset in subsets
    )


def are_apart_within(subsets: Subsets, first: int, last: int) -> bool:
    """No number occurs twice, or lies outside first..last."""
    return are_disjoint(subsets) and all(all(first <= x <= last for x in each) for each in subsets)


def have_consecutive_sums(subsets: Sequence[Sequence[int]], lowest: int) -> bool:
    """Subset j sums to lowest + j."""
    return all(sum(subsets[j]) == lowest + j for j in range(0, len(subsets)))


def at_most_one_is_short(n: int, sums: Sequence[int]) -> bool:
    """Such sums can always be met (Chen, Fu, Wang and Zhou, 2005)."""
    return sum(sums) == triangle(n) and sum(target < n for target in sums) <= 1


def all_but_one_are_consecutive(n: int, sums: Sequence[int]) -> bool:
    """The sums (t, t+1, ..., t+k−2, l) in any order can always be met (Fu and Hu, 1992)."""
    distinct = sorted(set(sums))
    repeats = len(sums) - len(distinct)
    gaps = [place for place, (a, b) in enumerate(pairwise(distinct)) if b != a + 1]
    one_end_apart = repeats == 0 and gaps in ([0], [len(distinct) - 2])
    return sum(sums) == triangle(n) and (one_end_apart or (repeats <= 1 and not gaps))
