"""Fresh starts of the searches. All randomness comes from fixed seeds, so an answer repeats."""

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
        search = _start(pool, whole, fixed, seed, clock)
        yield search.bags[: len(sums)] if search.run(_patience(pool.count), clock) else None


def _start(
    pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None, seed: int, clock: Clock
) -> Mender | Swapper:
    """A first placing of all the numbers, in the search that suits them."""
    rng = Random(seed)
    if pool.is_from_one and not sizes:
        # Later starts stray from the greedy rule more often, so no answer is out of reach.
        strays = rng.random() * min(seed, pool.count) / pool.count
        return Mender(sums, greedy(pool.count, sums, rng, strays, clock), rng)
    if not sizes and seed % 2 == 0:
        sizes = _likely_sizes(pool, sums)
    if sizes:
        return Swapper(deal(pool.numbers, sums, sizes, clock), sums, rng)
    return Mender(sums, _emptiest_first(pool, sums), rng)


def _likely_sizes(pool: Pool, sums: Sequence[int]) -> list[int]:
    """In proportion to the sums, which is all but forced where the numbers are alike."""
    exact = [divmod(target * pool.count, pool.total) for target in sums]
    sizes = [size for size, _ in exact]
    # The places left go to the empty subsets first, and then by the largest remainder.
    by_need = sorted(range(len(sums)), key=lambda j: (sizes[j] > 0, -exact[j][1]))
    for j in by_need[: pool.count - sum(sizes)]:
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
