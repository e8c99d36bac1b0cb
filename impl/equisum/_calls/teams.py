"""Teams of like size and like strength, from a ranking."""

from collections.abc import Iterable, Mapping, Set
from operator import itemgetter, length_hint
from typing import SupportsIndex, TypeVar

from equisum._calls.balanced import balanced
from equisum._contracts import ensure
from equisum._errors import Infeasible
from equisum._inputs import OWN_NUMBERS, counted, length_of, positive
from equisum._memory import must_fit
from equisum._results.split import WholeSplit
from equisum._sampling import agrees

Item = TypeVar("Item")

_BYTES_PER_ITEM = 100


def teams(items: Iterable[Item], k: SupportsIndex) -> list[list[Item]]:
    """Deal items, ranked best first, into k teams.

    Of n items the first weighs n and the last 1. Sizes differ by 1 at most, and total weights as
    little as they can. The best k lead the k teams in their order, and members keep theirs.
    """
    ranked, k = _ranking(items), positive("k", k)
    if k > len(ranked):
        raise Infeasible(f"{counted(len(ranked), 'item')} cannot fill {counted(k, 'team')}")
    return _dealt(ranked, balanced(len(ranked), k, near_size=True))


def _follow(ranked: list[Item], split: WholeSplit, dealt: list[list[Item]]) -> bool:
    """Whether team i is led by the item at place i, and has the items of that weight's subset."""

    def is_right(i: int, team: list[Item]) -> bool:
        weights = split[split.owner(split.n - i)]
        has_them = agrees(team, weights.size, lambda at, x: x is ranked[-weights[-1 - at]])
        return has_them and team[0] is ranked[i]

    return sum(map(len, dealt)) == len(ranked) and agrees(dealt, split.k, is_right)


@ensure(
    lambda ranked, split, result: _follow(ranked, split, result),
    "the best k lead the k teams, which agree with the look-ups",
)
def _dealt(ranked: list[Item], split: WholeSplit) -> list[list[Item]]:
    """The last item weighs 1, so the item of weight w is ranked[-w]."""
    subsets = sorted(split.tolist(), key=itemgetter(-1), reverse=True)
    return [[ranked[-weight] for weight in reversed(subset)] for subset in subsets]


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
