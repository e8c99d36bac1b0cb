"""Teams of like size and like strength, from a ranking."""

from collections.abc import Iterable, Mapping, Set
from operator import length_hint
from typing import SupportsIndex, TypeVar

from equisum._calls.balanced import balanced
from equisum._contracts import ensure
from equisum._errors import Infeasible
from equisum._inputs import OWN_NUMBERS, counted, length_of, positive
from equisum._memory import must_fit

Item = TypeVar("Item")

_BYTES_PER_ITEM = 100


def teams(items: Iterable[Item], k: SupportsIndex) -> list[list[Item]]:
    """Deal items, ranked best first, into k teams.

    Of n items the first weighs n and the last 1. Sizes differ by 1 at most, and total weights as
    little as they can. The best k lead the k teams in their order, and members keep theirs.
    """
    ranked = _ranking(items)
    return [[ranked[place] for place in team] for team in team_places(len(ranked), k)]


@ensure(
    lambda result: [team[0] for team in result] == list(range(len(result))),
    "the best k lead k different teams",
)
def team_places(n: int, k: SupportsIndex) -> list[list[int]]:
    """The teams as places in the ranking, counted from 0."""
    k = positive("k", k)
    if k > n:
        raise Infeasible(f"{counted(n, 'item')} cannot fill {counted(k, 'team')}")
    weights = balanced(n, k, near_size=True).tolist()
    return sorted([n - weight for weight in reversed(team)] for team in weights)


def _ranking(items: Iterable[Item]) -> list[Item]:
    kind = type(items).__name__
    if isinstance(items, str | bytes | bytearray):
        raise TypeError(f"one {kind} has no ranking; give a list of the items, best first")
    if isinstance(items, Mapping):
        raise TypeError(f"a {kind} has no ranking; give a list, best first. {OWN_NUMBERS}")
    if isinstance(items, Set):
        raise TypeError(f"a {kind} has no ranking; give a list of the items, best first")
    if hasattr(items, "columns"):
        raise TypeError(f"give one column of the {kind}, sorted best first. {OWN_NUMBERS}")
    if not isinstance(items, Iterable) or getattr(items, "ndim", 1) == 0:
        raise TypeError(f"items must be a ranked sequence, not {kind}")
    count = length_of(items) if isinstance(items, range) else length_hint(items)
    must_fit(count, _BYTES_PER_ITEM, "balanced(n, k, near_size=True) gives the weights lazily")
    return list(items)
