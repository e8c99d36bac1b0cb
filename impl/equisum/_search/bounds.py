"""Quick reasons why sums cannot be met. Sums that pass them may still have no answer."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import accumulate
from math import gcd

from equisum._search.pool import Pool
from equisum._search.witnesses import GivenSizes, PossibleSizes, Refusal, Remainder, SmallSums
from equisum._support.inputs import brief, counted


def refusals(pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None) -> Iterator[Refusal]:
    """Take the first alone: each later bound relies on those before it."""
    if sum(sums) > pool.total:
        yield Refusal(
            f"the sums total {brief(sum(sums))}, but {pool} totals only {brief(pool.total)}",
            SmallSums(max(sums)),
        )
    if sizes:
        yield from _by_given_sizes(pool, sums, sizes)
    elif not pool.is_from_one:
        yield from _by_possible_sizes(pool, sums)
    ascending = sorted(sums)
    for count, (target, total) in enumerate(zip(ascending, accumulate(ascending), strict=True), 1):
        if total > (usable := pool.smallest(pool.count_up_to(target))):
            yield Refusal(
                f"the {count} smallest sums total {brief(total)}, but they can use only numbers"
                f" up to {brief(target)}, which total {brief(usable)}",
                SmallSums(target),
            )


def _by_given_sizes(pool: Pool, sums: Sequence[int], sizes: Sequence[int]) -> Iterator[Refusal]:
    if sum(sizes) > pool.count:
        yield Refusal(
            f"the sizes total {brief(sum(sizes))}, but there are only {brief(pool.count)} numbers",
            GivenSizes(range(len(sums))),
        )
    for target, size in zip(sums, sizes, strict=True):
        if (target - size * pool.first) % pool.step:
            yield Refusal(
                f"any {counted(size, 'number')} here leave {brief(size * pool.first % pool.step)}"
                f" when their sum is divided by {brief(pool.step)}, and {brief(target)} does not",
                Remainder(pool.step),
            )
    # The subsets with the highest means press hardest on the largest numbers, and vice versa.
    by_mean = sorted(range(len(sums)), key=lambda j: Fraction(sums[j], sizes[j]))
    for ends, order in (("largest", by_mean[::-1]), ("smallest", by_mean)):
        total = count = 0
        for taken, j in enumerate(order, 1):
            total, count = total + sums[j], count + sizes[j]
            bound = pool.largest(count) if ends == "largest" else pool.smallest(count)
            if total > bound if ends == "largest" else total < bound:
                yield Refusal(
                    f"{counted(count, 'number')} would have to total {brief(total)}, but the"
                    f" {brief(count)} {ends} total {brief(bound)}",
                    GivenSizes(order[:taken]),
                )


def _by_possible_sizes(pool: Pool, sums: Sequence[int]) -> Iterator[Refusal]:
    unused = pool.total - sum(sums)
    possible = {target: pool.sizes_for(target) for target in {*sums, unused}}
    given = set(sums)
    for target, sizes in possible.items():
        what = brief(target) if target in given else f"the {brief(target)} that stay unused"
        if target % (divisor := gcd(pool.first, pool.step)):
            reason = f"every number is a multiple of {brief(divisor)}, and {what} is not"
            yield Refusal(reason, Remainder(divisor))
        if not sizes:
            reason = f"no numbers sum to {what}: {_why_no_size(pool, sizes.start - 1)}"
            yield Refusal(reason, PossibleSizes(possible))
    fewest = sum(possible[target][0] for target in (*sums, unused))
    most = sum(possible[target][-1] for target in (*sums, unused))
    if not fewest <= pool.count <= most:
        yield Refusal(
            f"these sums{' and what stays unused' * bool(unused)} take {brief(fewest)} to"
            f" {brief(most)} numbers, but there are {brief(pool.count)}",
            PossibleSizes(possible),
        )


def _why_no_size(pool: Pool, too_few: int) -> str:
    if too_few == 0:
        return f"the smallest is {brief(pool.first)}"
    return (
        f"the {brief(too_few)} largest total only {brief(pool.largest(too_few))}, and the"
        f" {brief(too_few + 1)} smallest already {brief(pool.smallest(too_few + 1))}"
    )
