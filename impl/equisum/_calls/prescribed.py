"""Prescribed sums, also known as the cutting sticks problem."""

import math
import time
from collections.abc import Iterable, Sequence
from itertools import accumulate, islice
from numbers import Real
from typing import SupportsIndex

from equisum._errors import Infeasible
from equisum._inputs import DEFAULT_SECONDS, brief, positive, valid_n
from equisum._results.split import Split
from equisum._search.exact import check_time, decide
from equisum._search.search import attempts, search
from equisum._search.table import checked
from equisum._sources.tabled import Tabled
from equisum_spec.instance import triangle
from equisum_spec.variants import all_but_one_are_consecutive, at_most_one_is_short

Table = Sequence[Sequence[int]]

MAX_SEARCHED = 10**7
# Counted in numbers placed, not in seconds, so that the answer is the same on any machine.
_SEARCH_EFFORT = 300_000
_FEWEST_STARTS, _MOST_STARTS = 3, 100


def prescribed(
    sums: Iterable[SupportsIndex],
    n: SupportsIndex | None = None,
    *,
    time_limit: float = DEFAULT_SECONDS,
) -> Split:
    """Disjoint subsets of 1..n, of which subset j sums to the j-th entry of `sums`.

    Without n, the sums must total n(n + 1)/2 for some n. With n, numbers may stay unused.
    Raises `Infeasible` if there is no answer, and `Undecided` if `time_limit` seconds settle
    nothing. Lists that a theorem guarantees are always answered, whatever the time limit.
    """
    targets = _targets(sums)
    deadline = time.monotonic() + _seconds(time_limit)
    n = _implied_n(sum(targets)) if n is None else valid_n(n)
    _refute_quickly(n, targets)
    return from_table(n, targets, _find(n, targets, deadline))


def from_table(n: int, sums: Sequence[int], subsets: Table) -> Split:
    """The split with these subsets, once they are checked."""
    table = checked(n, sums, subsets)
    t = sums[0] if len(set(sums)) == 1 else None
    return Split(n, t, Tabled(table), ("table", n, tuple(sums), table))


def within_search_limit(count: int) -> None:
    """Refuse a search that would not fit in a few gigabytes."""
    if count > MAX_SEARCHED:
        raise ValueError(f"this needs a search over {brief(count)} numbers, past the limit of 10^7")


def _targets(sums: Iterable[SupportsIndex]) -> list[int]:
    if isinstance(sums, str | bytes) or not isinstance(sums, Iterable):
        raise TypeError(f"sums must be a list of integers, not {type(sums).__name__}")
    targets = [positive("each sum", target) for target in islice(sums, MAX_SEARCHED + 1)]
    if not 1 <= len(targets) <= MAX_SEARCHED:
        raise ValueError("give at least one sum, and 10^7 at most")
    return targets


def _seconds(time_limit: object) -> float:
    if isinstance(time_limit, bool) or not isinstance(time_limit, Real):
        raise TypeError(f"the time limit must be a number, not {type(time_limit).__name__}")
    if not float(time_limit) >= 0:
        raise ValueError(f"the time limit must be 0 seconds or more, not {time_limit}")
    return float(time_limit)


def _fewest_numbers(total: int) -> int:
    """The smallest n with Δn ≥ total."""
    return (math.isqrt(8 * total - 7) + 1) // 2


def _implied_n(total: int) -> int:
    n = _fewest_numbers(total)
    if triangle(n) != total:
        raise Infeasible(
            f"the sums total {brief(total)}, but 1..{brief(n - 1)} totals {brief(triangle(n - 1))}"
            f" and 1..{brief(n)} totals {brief(triangle(n))}; give n to leave numbers unused"
        )
    return n


def _refute_quickly(n: int, sums: Sequence[int]) -> None:
    """Sums up to s can use only the numbers up to s."""
    if sum(sums) > triangle(n):
        raise Infeasible(
            f"the sums total {brief(sum(sums))}, but 1..{brief(n)} totals only {brief(triangle(n))}"
        )
    ascending = sorted(sums)
    for count, (target, total) in enumerate(zip(ascending, accumulate(ascending), strict=True), 1):
        if total > triangle(target):
            raise Infeasible(
                f"the {count} smallest sums total {brief(total)}, but they can use only numbers"
                f" up to {brief(target)}, which total {brief(triangle(target))}"
            )


def _with_leftovers(n: int, sums: Sequence[int]) -> list[int]:
    """The numbers left unused are one more subset, so that the sums total Δn."""
    slack = triangle(n) - sum(sums)
    return [*sums, slack] if slack else list(sums)


def _find(n: int, sums: Sequence[int], deadline: float) -> Table:
    fewest = _fewest_numbers(sum(sums))
    within_search_limit(fewest)
    # For k equal sums t ≥ 2k − 1 (Ando et al.), t ≥ fewest: only the leftovers can be short.
    whole = _with_leftovers(fewest, sums)
    if at_most_one_is_short(fewest, whole) or all_but_one_are_consecutive(fewest, whole):
        return search(fewest, whole)[: len(sums)]
    useful = min(n, max(sums))
    for size in sorted({fewest, min(useful, 2 * fewest, MAX_SEARCHED)}):
        starts = min(max(_SEARCH_EFFORT // size, _FEWEST_STARTS), _MOST_STARTS)
        for found in islice(attempts(size, _with_leftovers(size, sums), deadline), starts):
            if found is not None:
                return found[: len(sums)]
    check_time(deadline)
    if (exact := decide(useful, sums, deadline)) is None:
        raise Infeasible(
            f"an exhaustive search (CP-SAT) shows that 1..{brief(n)} has no"
            f" {len(sums)} disjoint subsets with these sums"
        )
    return exact
