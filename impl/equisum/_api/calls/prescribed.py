"""Prescribed sums, also known as the cutting sticks problem."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence, Set
from contextlib import suppress
from itertools import islice, pairwise
from numbers import Real
from typing import SupportsIndex

from equisum._api.backings.tables import Tabulated
from equisum._api.calls import built_sums, consecutive_sums
from equisum._api.results.split import Split
from equisum._search.acceptance import checked
from equisum._search.bounds import refusals
from equisum._search.finding import MAX_SEARCHED, find
from equisum._search.pool import Pool
from equisum._search.two_sums import two_sums
from equisum._search.witnesses import Refusal, Request
from equisum._support.contracts import demand, require
from equisum._support.errors import Infeasible, Undecided, bad_input, past_a_limit
from equisum._support.inputs import (
    DEFAULT_SECONDS,
    MAX_DIGITS,
    MAX_N,
    OWN_NUMBERS,
    brief,
    counted,
    not_a_score,
    positive,
    valid_n,
)
from equisum_spec.instance import triangle


def prescribed(
    sums: Iterable[SupportsIndex],
    n: SupportsIndex | None = None,
    *,
    numbers: Iterable[SupportsIndex] | None = None,
    sizes: Iterable[SupportsIndex] | None = None,
    time_limit: float = DEFAULT_SECONDS,
    max_wait: float | None = None,
) -> Split:
    """Disjoint subsets of 1..n, or of `numbers`, of which subset j sums to the j-th of `sums`.

    Without n or numbers, the sums must total n(n + 1)/2 for some n. With either, numbers may stay
    unused. `sizes` gives each subset's size as well. Raises `Infeasible` if there is no answer,
    and `Undecided` if `time_limit` seconds settle nothing. A list that a theorem guarantees
    ignores that limit; `max_wait` seconds bound the search for any list.
    """
    targets = _listed("sums", "sum", sums)
    counts = None if sizes is None else _listed("sizes", "size", sizes)
    limits = (
        _seconds("the time limit", time_limit),
        _seconds("the longest wait", max_wait, math.inf),
    )
    if counts and len(counts) != len(targets):
        raise bad_input(f"{counted(len(targets), 'sum')} need as many sizes, not {len(counts)}")
    if n is not None and numbers is not None:
        raise TypeError("give n or numbers, not both")
    if numbers is None:
        numbers = range(1, 1 + (_implied_n(sum(targets)) if n is None else valid_n(n)))
    pool = pool_of(numbers)
    request = Request(pool.numbers, targets, counts)
    for refusal in refusals(pool, targets, counts):
        raise _confirmed(refusal, request)
    if (built := built_sums.constructed(pool, targets, counts)) is not None:
        return built
    if pool.is_even and len(targets) <= 2:
        with suppress(Undecided):
            found = two_sums(pool, targets, counts)
            if isinstance(found, Refusal):
                raise _confirmed(found, request)
            return built_sums.from_stretches(pool, targets, counts, found)
    if pool.is_from_one and not counts and (subsets := consecutive_sums.subsets_for(targets)):
        return from_table(pool, targets, None, subsets)
    return from_table(pool, targets, counts, find(pool, targets, counts, *limits))


@require(lambda refusal, request: refusal.witness.refutes(request), "a refusal has a witness")
def _confirmed(refusal: Refusal, request: Request) -> Infeasible:
    return Infeasible(refusal.reason)


def from_table(
    pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None, subsets: Iterable[Iterable[int]]
) -> Split:
    """The split with these subsets, once they are checked."""
    table = checked(pool, sums, sizes, subsets)
    recipe = ("table", pool.last, tuple(sums), table)
    return Split(pool.last, built_sums.common(sums), Tabulated(table), recipe)


def pool_of(numbers: Iterable[SupportsIndex]) -> Pool:
    """A range is kept as it is, however long."""
    ascending: Sequence[int]
    if isinstance(numbers, range) and numbers:
        ascending = numbers if numbers.step > 0 else numbers[::-1]
        positive("each number", ascending[0])
    else:
        ascending = sorted(_listed("numbers", "number", numbers))
        if repeated := next((a for a, b in pairwise(ascending) if a == b), None):
            times = Counter(ascending)[repeated]
            raise bad_input(
                f"the numbers must be distinct, and {brief(repeated)} is given {times} times. "
                + OWN_NUMBERS
            )
    if ascending[-1] > MAX_N:
        raise past_a_limit(f"a number is past the limit of 10^{MAX_DIGITS}")
    return Pool(ascending)


def _listed(name: str, item: str, values: Iterable[SupportsIndex]) -> list[int]:
    unordered = name == "sizes" and isinstance(values, Set | Mapping)
    if isinstance(values, str | bytes) or not isinstance(values, Iterable) or unordered:
        raise TypeError(f"{name} must be a list of integers, not {type(values).__name__}")
    read = not_a_score if name == "numbers" else positive
    listed = [read(f"each {item}", value) for value in islice(values, MAX_SEARCHED + 1)]
    if not 1 <= len(listed) <= MAX_SEARCHED:
        raise bad_input(f"give at least one {item}, and 10^7 at most")
    return listed


def _seconds(name: str, value: object, default: float | None = None) -> float:
    if value is None and default is not None:
        return default
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"{name} must be a number, not {type(value).__name__}")
    seconds = float(value)
    if not seconds >= 0:
        raise bad_input(f"{name} must be 0 seconds or more, not {value}")
    return seconds


def _implied_n(total: int) -> int:
    n = built_sums.fewest_numbers(total)
    demand(triangle(n - 1) < total <= triangle(n), "no other n could give the total")
    if triangle(n) != total:
        raise Infeasible(
            f"the sums total {brief(total)}, but 1..{brief(n - 1)} totals {brief(triangle(n - 1))}"
            f" and 1..{brief(n)} totals {brief(triangle(n))}; give n to leave numbers unused"
        )
    return n
