"""Equal sums that may leave numbers unused."""

from typing import SupportsIndex

from equisum._api.calls.chosen import split_for
from equisum._api.results.split import Split
from equisum._core.choices import packing_choice
from equisum._support.contracts import ensure
from equisum._support.errors import Infeasible
from equisum._support.inputs import brief, counted, positive, valid_n
from equisum_spec.instance import triangle


@ensure(lambda result: result[0].sum == result.t == result[-1].sum, "a subset sums to t")
def pack(n: SupportsIndex, k: SupportsIndex, t: SupportsIndex) -> Split:
    """k disjoint subsets of 1..n that each sum to t. `owner` gives None for an unused number.

    They exist exactly when 2k − 1 ≤ t ≤ n(n + 1)/2k. Otherwise this raises `Infeasible`.
    """
    n, k, t = valid_n(n), positive("k", k), positive("t", t)
    choice = packing_choice(n, k, t)
    if choice.kind == "refused":
        raise Infeasible(_refusal(n, k, t))
    return split_for(choice)


def _refusal(n: int, k: int, t: int) -> str:
    least, most = 2 * k - 1, triangle(n) // k
    wanted = f"{counted(k, 'subset')} of sum {brief(t)}"
    why = (
        f"t is below 2k - 1 = {brief(least)}: {wanted} can use only the numbers up to {brief(t)},"
        " which are too few"
        if t < least
        else f"t is above n(n+1)/2k: {wanted} would total {brief(k * t)}, but 1..{brief(n)}"
        f" totals only {brief(triangle(n))}"
    )
    if least > most:
        return f"{why}. No t works for this k, which may be {brief((n + 1) // 2)} at most"
    return f"{why}. The nearest t that works is {brief(least if t < least else most)}"
