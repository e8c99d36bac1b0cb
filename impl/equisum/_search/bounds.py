"""Quick reasons why sums cannot be met. Sums that pass them may still have no answer."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate
from math import gcd

from equisum._errors import Infeasible
from equisum._inputs import brief, counted
from equisum._search.pool import Pool


def refute_quickly(pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None) -> None:
    """Raise `Infeasible` with the reason, or return."""
    if sum(sums) > pool.total:
        raise Infeasible(
            f"the sums total {brief(sum(sums))}, but {pool} totals only {brief(pool.total)}"
        )
    if sizes:
        _by_given_sizes(pool, sums, sizes)
    elif not pool.is_from_one:
        _by_possible_sizes(pool, sums)
    ascending = sorted(sums)
    for count, (target, total) in enumerate(zip(ascending, accumulate(ascending), strict=True), 1):
        if total > (usable := pool.smallest(pool.count_up_to(target))):
            raise Infeasible(
                f"the {count} smallest sums total {brief(total)}, but they can use only numbers"
                f" up to {brief(target)}, which total {brief(usable)}"
            )


def _by_given_sizes(pool: Pool, sums: Sequence[int], sizes: Sequence[int]) -> None:
    if sum(sizes) > pool.count:
        raise Infeasible(
            f"the sizes total {brief(sum(sizes))}, but there are only {brief(pool.count)} numbers"
        )
    for target, size in zip(sums, sizes, strict=True):
        if (target - size * pool.first) % pool.step:
            raise Infeasible(
                f"any {counted(size, 'number')} here leave {brief(size * pool.first % pool.step)}"
                f" when their sum is divided by {brief(pool.step)}, and {brief(target)} does not"
            )
    # The subsets with the highest means press hardest on the largest numbers, and vice versa.
    by_mean = sorted(zip(sums, sizes, strict=True), key=lambda each: Fraction(*each))
    for ends, order in (("largest", by_mean[::-1]), ("smallest", by_mean)):
        total = count = 0
        for target, size in order:
            total, count = total + target, count + size
            bound = pool.largest(count) if ends == "largest" else pool.smallest(count)
            if total > bound if ends == "largest" else total < bound:
                raise Infeasible(
                    f"{counted(count, 'number')} would have to total {brief(total)}, but the"
                    f" {brief(count)} {ends} total {brief(bound)}"
                )


def _by_possible_sizes(pool: Pool, sums: Sequence[int]) -> None:
    unused = pool.total - sum(sums)
    possible = {target: pool.sizes_for(target) for target in {*sums, unused}}
    for target, sizes in possible.items():
        what = brief(target) if target in sums else f"the {brief(target)} that stay unused"
        if target % (divisor := gcd(pool.first, pool.step)):
            raise Infeasible(f"every number is a multiple of {brief(divisor)}, and {what} is not")
        if not sizes and sizes.start == 1:
            raise Infeasible(f"no numbers sum to {what}: the smallest is {brief(pool.first)}")
        if not sizes:
            few = sizes.start - 1
            raise Infeasible(
                f"no numbers sum to {what}: the {brief(few)} largest total only"
                f" {brief(pool.largest(few))}, and the {brief(few + 1)} smallest already"
                f" {brief(pool.smallest(few + 1))}"
            )
    fewest = sum(possible[target][0] for target in (*sums, unused))
    most = sum(possible[target][-1] for target in (*sums, unused))
    if not fewest <= pool.count <= most:
        raise Infeasible(
            f"these sums{' and what stays unused' * bool(unused)} take {brief(fewest)} to"
            f" {brief(most)} numbers, but there are {brief(pool.count)}"
        )
