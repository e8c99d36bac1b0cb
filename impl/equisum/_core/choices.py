"""Which construction answers a call, or that the call is refused. Here n and k are 1 or more."""

from typing import Literal, NamedTuple

from equisum._core.layers import Layer
from equisum._core.plans import (
    dealt_plan,
    nearest_plan,
    packing_plan,
    partition_plan,
    singles_plan,
)
from equisum_spec.instance import is_instance, triangle
from equisum_spec.variants import is_packable

Kind = Literal["refused", "tiered", "equal", "dealt", "singles", "nearest", "packed"]


class Choice(NamedTuple):
    """k subsets of 1..n. Each sums to t, unless t is 0."""

    kind: Kind
    n: int
    k: int
    t: int


def partition_choice(n: int, k: int, t: int, same_size: bool) -> Choice:
    """One of k and t may be 0, to be worked out from the other."""
    if k == 0:
        k = triangle(n) // t
    elif t == 0:
        t = triangle(n) // k
    if not is_instance(n, k, t) or (same_size and n % k != 0):
        return Choice("refused", n, k, t)
    return Choice("dealt" if same_size else "equal", n, k, t)


def balanced_choice(n: int, k: int, same_size: bool, near_size: bool) -> Choice:
    """Sizes within 1 need the table of `tiers.py` where n > 2k and k does not divide n."""
    if k > n or (same_size and n % k != 0):
        return Choice("refused", n, k, 0)
    t = triangle(n) // k if is_instance(n, k, triangle(n) // k) else 0
    if (same_size or near_size) and n % k == 0:
        return Choice("dealt", n, k, t)
    if near_size and n > 2 * k:
        return Choice("tiered", n, k, t)
    if t > 0:
        return Choice("equal", n, k, t)
    return Choice("singles" if 2 * k > n + 1 else "nearest", n, k, t)


def packing_choice(n: int, k: int, t: int) -> Choice:
    """By the bounds of Ando, Gervacio and Kano."""
    return Choice("packed" if is_packable(n, k, t) else "refused", n, k, t)


def plan_for(choice: Choice) -> list[Layer]:
    """For a choice that is neither refused nor tiered."""
    kind, n, k, t = choice
    if kind == "equal":
        return partition_plan(n, k, t)
    if kind == "packed":
        return packing_plan(n, k, t)
    if kind == "nearest":
        return nearest_plan(n, k)
    if kind == "singles":
        return singles_plan(n, k)
    return dealt_plan(n, k)
