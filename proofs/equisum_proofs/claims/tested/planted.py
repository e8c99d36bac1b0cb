"""Lists with a planted answer, put to CP-SAT. Its refusals have no witness, so a fault in our model
shows only as an answer that it misses."""

from collections.abc import Iterator
from importlib.util import find_spec
from itertools import combinations_with_replacement
from random import Random
from unittest.mock import patch

from icontract import ensure

import equisum
from equisum._search import finding
from equisum._search.pool import Pool
from equisum_proofs.claims.tested import listings
from equisum_proofs.claims.tested.classes import refuses
from equisum_proofs.claims.tested.harnesses import checked_listing
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.marks import tested
from equisum_spec.instance import triangle
from equisum_spec.variants import has_sizes, meets_sums, takes_from

# Some subsets, and the numbers that they leave unused.
Planted = tuple[list[list[int]], list[int]]


def _edge_cases() -> Iterator[Planted]:
    """Each has one answer alone, so every number of it must be in the model."""
    yield [[1]], []
    yield [[7], [2]], [3, 20]
    yield [[1, 4], [2, 8]], []
    yield [[1], [2], [3], [4], [5], [6], [7], [8], [9, 10]], []
    yield [[2**place for place in range(start, 70, 3)] for start in range(3)], []
    # Around the base in which a large sum is matched, with carries from digit to digit.
    for base in (2**32, 2**64):
        yield [[base - 1], [base], [base + 1]], [1]
        yield [[1, base - 1], [3, base + 4]], []
        yield [[base - 1, base - 2, base - 4, base - 8]], [base - 16]


def _drawn(rng: Random) -> Planted:
    first, count, k = (
        rng.choice([1, 1, 50, 2**32 - 6, 10**30]),
        rng.randint(4, 12),
        rng.randint(1, 4),
    )
    numbers = rng.sample(range(first, first + count * rng.randint(1, 3)), count)
    used = rng.choice([count, rng.randint(k, count)])
    return [numbers[j:used:k] for j in range(k)], numbers[used:]


def _is_answered(subsets: list[list[int]], unused: list[int], with_sizes: bool) -> bool:
    pool = Pool(sorted([*unused, *(x for subset in subsets for x in subset)]))
    sums, sizes = list(map(sum, subsets)), list(map(len, subsets))
    request = (pool, sums, sizes if with_sizes else None, 100.0, 100.0)
    # Without OR-Tools there is no model, and nothing may be refused in its name.
    if not find_spec("ortools"):
        return refuses(equisum.Undecided, finding.find, *request)
    found = finding.find(*request)
    has_them = meets_sums(pool.last, sums, found) and takes_from(pool, found)
    return has_them and (not with_sizes or has_sizes(sizes, found))


@tested
@ensure(lambda result: result > 0)
def the_exact_solver_finds_planted_answers() -> int:
    """With the quick search switched off. How many lists there were."""
    rng = Random(0)
    planted = [*_edge_cases(), *(_drawn(rng) for _ in range(40))]
    with patch.multiple(finding, _searched=lambda *_: None, _is_guaranteed=lambda *_: False):
        for subsets, unused in planted:
            assert all(_is_answered(subsets, unused, each) for each in (False, True)), subsets
    return len(planted)


@tested
@ensure(lambda result: result > 0)
def hardest_lists_are_answered() -> int:
    """Every list of sums between n and 2n that totals Δn, for n ≤ 10; and how many there were."""
    count = 0
    for n in range(1, 11):
        for k in range(1, (n + 1) // 2 + 1):
            for sums in combinations_with_replacement(range(n, 2 * n + 1), k):
                if sum(sums) == triangle(n):
                    assert meets_sums(n, sums, checked_listing(equisum.prescribed(sums)))
                    count += 1
    return count


PRESCRIBED = Claim(
    "prescribed",
    "Prescribed sums",
    "The search answers the lists that Chen, Fu, Wang and Zhou guarantee, and requests for"
    " other numbers or given sizes. The searches are not proved: each call"
    " checks its own result in full. Where OR-Tools is installed, CP-SAT finds planted"
    " answers.",
    (
        hardest_lists_are_answered,
        listings.searches_meet_the_spec,
        the_exact_solver_finds_planted_answers,
    ),
    "tested",
)
