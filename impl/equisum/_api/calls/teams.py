"""Teams of like size and like strength, from a ranking."""

from collections.abc import Iterable, Mapping, Set
from functools import partial
from itertools import chain
from operator import is_, itemgetter, length_hint
from typing import SupportsIndex, TypeVar

from equisum._api.backings.planned import MANY_LISTED
from equisum._api.calls.balanced import balanced
from equisum._api.results.split import WholeSplit
from equisum._support.contracts import ensure
from equisum._support.errors import Infeasible
from equisum._support.inputs import OWN_NUMBERS, counted, length_of, positive
from equisum._support.memory import if_it_fits
from equisum_spec.variants import are_within_one, keep_the_tiers

Item = TypeVar("Item")

_BYTES_PER_ITEM = 100
_LAZY_CALL = "balanced(n, k, near_size=True) gives the weights lazily"


def teams(items: Iterable[Item], k: SupportsIndex) -> list[list[Item]]:
    """Deal items, ranked best first, into k teams.

    Of n items the first weighs n and the last 1. Sizes differ by 1 at most, and total weights as
    little as they can. The best k lead the k teams in their order, and members keep theirs. Each
    team also gets one of the next k, and so on.
    """
    ranked, k = _ranking(items), positive("k", k)
    if k > len(ranked):
        raise Infeasible(f"{counted(len(ranked), 'item')} cannot fill {counted(k, 'team')}")
    deal = partial(_dealt, ranked, balanced(len(ranked), k, near_size=True))
    return if_it_fits(deal, len(ranked), _BYTES_PER_ITEM, _LAZY_CALL)


def _owners(split: WholeSplit) -> list[int]:
    if split.n < MANY_LISTED:
        return list(map(split.owner, range(1, split.n + 1)))
    import numpy as np

    owners: list[int] = split.labels(dtype=np.min_scalar_type(-split.k)).tolist()
    return owners


def _follow(ranked: list[Item], split: WholeSplit, dealt: list[list[Item]]) -> bool:
    """Whether team i has just the items whose weights share a subset with that of place i."""
    owners = _owners(split)[::-1]
    teams: dict[int, list[Item]] = {j: [] for j in owners[: split.k]}
    for item, j in zip(ranked, owners, strict=True):
        teams.get(j, []).append(item)
    return list(map(len, dealt)) == list(map(len, teams.values())) and all(
        map(is_, chain.from_iterable(dealt), chain.from_iterable(teams.values()))
    )


@ensure(lambda result: are_within_one(list(map(len, result))), "the sizes are within 1")
@ensure(lambda ranked, result: sum(map(len, result)) == len(ranked), "every item is dealt")
@ensure(
    lambda ranked, split, result: _follow(ranked, split, result),
    "the best k lead the k teams, which are the subsets of the split",
)
def _dealt(ranked: list[Item], split: WholeSplit) -> list[list[Item]]:
    """The last item weighs 1, so the item of weight w is ranked[-w]."""
    return [[ranked[-weight] for weight in reversed(subset)] for subset in _weights(split)]


@ensure(lambda split, result: keep_the_tiers(split.n, split.k, result), "one from each tier")
def _weights(split: WholeSplit) -> list[list[int]]:
    return sorted(split.tolist(), key=itemgetter(-1), reverse=True)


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
    return if_it_fits(partial(list, items), count, _BYTES_PER_ITEM, _LAZY_CALL)
