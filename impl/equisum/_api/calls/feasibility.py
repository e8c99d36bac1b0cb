"""Which requests have an answer, and refusals that say why not."""

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from operator import index
from typing import SupportsIndex

from equisum._api.calls.factors import divisors, factors, lists_all_divisors
from equisum._core.choices import Choice, partition_choice
from equisum._support.contracts import ensure
from equisum._support.errors import Infeasible, past_a_limit
from equisum._support.inputs import brief, positive, valid_n
from equisum_spec.instance import is_instance, triangle

# Trial division takes √n steps.
MAX_FACTORED_N = 10**14
_FACTORED_FOR_ADVICE = 10**12
_SCANNED_FOR_ADVICE = 1000


def feasible(n: SupportsIndex, k: SupportsIndex) -> bool:
    """Whether 1..n splits into k subsets of equal sum."""
    return _works(valid_n(n), positive("k", k))


def _are_feasible(n: int, ks: list[int]) -> bool:
    return all(a < b for a, b in pairwise(ks)) and all(
        is_instance(n, k, triangle(n) // k) for k in ks
    )


@ensure(
    lambda n, result: lists_all_divisors(result, triangle(index(n)), (index(n) + 1) // 2),
    "every feasible k is listed",
)
@ensure(lambda n, result: _are_feasible(index(n), result), "every k listed is feasible")
def feasible_ks(n: SupportsIndex) -> list[int]:
    """Every k for which 1..n splits into k subsets of equal sum, ascending. n may reach 10^14."""
    n = valid_n(n)
    if n > MAX_FACTORED_N:
        raise past_a_limit(
            f"finding every k means factoring n and n + 1, and {brief(n)} is past the limit"
            " of 10^14 for that; a single k can be tried at any size"
        )
    of_the_total = divisors(factors(n) + factors(n + 1) - Counter([2]))
    return [k for k in of_the_total if 2 * k <= n + 1]


@ensure(lambda result: is_instance(result.n, result.k, result.t), "Π(n, k, t) is an instance")
def partition_of(
    n: SupportsIndex, k: SupportsIndex | None, t: SupportsIndex | None, same_size: bool = False
) -> Choice:
    """The core's choice for these arguments, or the error that tells why it refuses."""
    n = valid_n(n)
    k = None if k is None else positive("k", k)
    t = None if t is None else positive("t", t)
    if k is None and t is None:
        raise TypeError("give k, the number of subsets, or t, the sum of each")
    choice = partition_choice(n, k or 0, t or 0, same_size)
    if choice.kind != "refused":
        return choice
    if is_instance(n, choice.k, choice.t):
        raise unequal_sizes(n, choice.k, needs_equal_sums=True)
    raise refusal(n, k, t)


def unequal_sizes(n: int, k: int, needs_equal_sums: bool) -> Infeasible:
    """The refusal for a k that does not divide n."""
    candidates = divisors(factors(n)) if n <= _FACTORED_FOR_ADVICE else _scanned(n, k)
    fitting = (each for each in candidates if n % each == 0)
    works = _nearest(k, [each for each in fitting if _works(n, each) or not needs_equal_sums])
    return Infeasible(
        f"{brief(n)} numbers cannot fill {brief(k)} subsets of the same size (the remainder is"
        f" {brief(n % k)}). Nearby k that work: {listed(works)}."
        " For sizes within 1 of each other, use --near-size, or balanced(n, k, near_size=True)",
        nearby=works,
    )


def refusal(n: int, k: int | None, t: int | None) -> Infeasible:
    """Why there is no such partition, and what to ask for instead."""
    total = triangle(n)
    whole = f"1..{brief(n)} totals {brief(total)}"
    if k is None:
        t = t or 1
        sums = [total // each for each in reversed(nearby_ks(n, total // t))]
        why = (
            f"a sum of {brief(t)} is too small to hold {brief(n)}"
            if t < n
            else f"{whole}, which is no multiple of {brief(t)}"
        )
        return Infeasible(f"{why}. Nearby sums that work: {listed(sums)}")
    if t is not None and k * t != total:
        fitting = f"; k = {brief(k)} needs t = {brief(total // k)}" if _works(n, k) else ""
        product = f"{brief(k)} subsets of sum {brief(t)} total {brief(k * t)}"
        return Infeasible(f"k and t disagree: {product}, but {whole}{fitting}")
    why = (
        f"{whole}, which {brief(k)} does not divide (the remainder is {brief(total % k)})"
        if total % k
        else f"with {brief(k)} subsets the sum would be {brief(total // k)},"
        f" too small to hold {brief(n)}"
    )
    nearby = nearby_ks(n, k)
    return Infeasible(f"{why}. Nearby k that work: {listed(nearby)}", nearby=nearby)


def nearby_ks(n: int, k: int) -> list[int]:
    """Up to two feasible values on each side of k. For a huge n there may be nearer ones."""
    if n <= _FACTORED_FOR_ADVICE:
        return _nearest(k, feasible_ks(n))
    return _nearest(k, [each for each in _scanned(n, k) if _works(n, each)])


def _scanned(n: int, k: int) -> Iterable[int]:
    """The candidates for an n that is too large to factor, ascending."""
    window = range(max(k - _SCANNED_FOR_ADVICE, 1), k + _SCANNED_FOR_ADVICE)
    return sorted({1, (n + 1) // 2, *window})


def _nearest(k: int, ascending: list[int]) -> list[int]:
    return [x for x in ascending if x <= k][-2:] + [x for x in ascending if x > k][:2]


def listed(numbers: list[int]) -> str:
    """Numbers for a message."""
    return ", ".join(map(brief, numbers))


def _works(n: int, k: int) -> bool:
    return partition_choice(n, k, 0, False).kind != "refused"
