"""Fresh starts of the searches. All chance comes from fixed seeds, so an answer repeats."""

from collections.abc import Iterator, Sequence
from heapq import heapify, heapreplace
from itertools import count
from random import Random

from equisum._search.clock import Clock
from equisum._search.greedy import greedy
from equisum._search.mending import Mender
from equisum._search.pool import Pool
from equisum._search.sized import Swapper, deal

Attempt = list[list[int]] | None


def _patience(numbers: int) -> int:
    return 200 + 10 * numbers


def attempts(
    pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None, clock: Clock
) -> Iterator[Attempt]:
    """An answer or None for each start."""
    # The numbers left unused are one more subset.
    unused = pool.total - sum(sums)
    whole = [*sums, unused] if unused else list(sums)
    fixed = sizes and ([*sizes, pool.count - sum(sizes)] if unused else sizes)
    for seed in count():
        clock.left()
        chance = Random(seed)
        search: Mender | Swapper
        if pool.is_from_one and not fixed:
            # Later starts stray from the greedy rule more often, so no answer is out of reach.
            strays = chance.random() * min(seed, pool.count) / pool.count
            search = Mender(whole, greedy(pool.count, whole, chance, strays, clock), chance)
        elif shares := fixed or (seed % 2 == 0 and _likely_sizes(pool, whole)):
            search = Swapper(deal(pool.numbers, whole, shares, clock), whole, chance)
        else:
            search = Mender(whole, _emptiest_first(pool, whole), chance)
        yield search.bags[: len(sums)] if search.run(_patience(pool.count), clock) else None


def _likely_sizes(pool: Pool, sums: Sequence[int]) -> list[int]:
    """In proportion to the sums, which is all but forced where the numbers are alike."""
    exact = [divmod(target * pool.count, pool.total) for target in sums]
    sizes = [size for size, _ in exact]
    for j in sorted(range(len(sums)), key=lambda j: (sizes[j] > 0, -exact[j][1]))[
        : pool.count - sum(sizes)
    ]:
        sizes[j] += 1
    return sizes if all(sizes) else []


def _emptiest_first(pool: Pool, sums: Sequence[int]) -> list[list[int]]:
    bags: list[list[int]] = [[] for _ in sums]
    queue = [(-target, j) for j, target in enumerate(sums)]
    heapify(queue)
    for x in reversed(pool.numbers):
        excess, j = queue[0]
        bags[j].append(x)
        heapreplace(queue, (excess + x, j))
    return bags
