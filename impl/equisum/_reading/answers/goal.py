"""What the subsets are meant to be, and the faults that keep them from it."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from equisum._api.calls.check import Namer, some, wrong_spread, wrong_sums
from equisum._reading.answers.reading import Statement
from equisum._support.inputs import brief, counted, length_of
from equisum_spec.partition import are_disjoint, splits
from equisum_spec.variants import are_closest, are_equal, are_within_one, takes_from

Numbers = Sequence[int]


class _Offer:
    """Ascending stretches, as one collection."""

    def __init__(self, stretches: Sequence[range]) -> None:
        self._stretches, self._starts = stretches, [each.start for each in stretches]
        self.count = sum(map(length_of, stretches))

    def __contains__(self, x: Any) -> bool:
        return x in self._stretches[bisect_right(self._starts, x) - 1]


@dataclass(frozen=True)
class Goal:
    """What the flags or the file ask for. None leaves a thing open."""

    kind: str | None = None
    n: int | None = None
    k: int | None = None
    t: int | None = None
    sums: Sequence[int] | None = None
    sizes: Literal["same", "near"] | Sequence[int] | None = None
    numbers: Sequence[range] | None = None
    # 'shifted' adds 1 to every number, and 'allowed' lets a 0 stand among them.
    zero: Literal["shifted", "allowed"] | None = None

    def or_else(self, own: "Goal") -> "Goal":
        """These flags alone if they state any goal, and otherwise the file's own."""
        states_a_goal = self != Goal(zero=self.zero)
        return self if states_a_goal else replace(own, zero=self.zero)

    def statements(self) -> list[Statement]:
        """A file's own n, k and t are checked even where the flags state the goal."""
        return [(key, value, None) for key in "nkt" if (value := vars(self)[key])]

    @property
    def uses_all(self) -> bool:
        """Whether no number may stay unused."""
        return self.kind not in ("packing", "prescribed")

    def pool(self, n: int) -> Sequence[range]:
        """The numbers on offer, as ascending stretches."""
        return self.numbers or [range(1, n + 1)]

    def pool_name(self, n: int) -> str:
        """Such as '1..7'."""
        parts = []
        for each in self.pool(n)[:5]:
            dots = f",{brief(each[0] + each.step)},...," if each.step > 1 else ".."
            is_long = each[0] < each[-1] or not self.numbers
            parts.append(brief(each[0]) + f"{dots}{brief(each[-1])}" * is_long)
        return ",".join(parts) + ",..." * (len(self.pool(n)) > 5)

    def allows_numbers(self, n: int, subsets: Sequence[Numbers]) -> bool:
        """By the spec: each number is on offer and is used once at most, or exactly once."""
        if self.uses_all and not self.numbers:
            return splits(n, subsets)
        offer = _Offer(self.pool(n))
        uses_enough = not self.uses_all or sum(map(len, subsets)) == offer.count
        return uses_enough and are_disjoint(subsets) and takes_from(offer, subsets)

    def allows_figures(self, n: int, sums: Numbers, sizes: Numbers) -> bool:
        """By the spec: there are as many subsets as asked, with the sums and the sizes asked."""
        is_counted = len(sums) == (self.k or len(self.sums or sums))
        return is_counted and self._allows_sums(n, sums) and self._allows_sizes(sizes)

    def _allows_sums(self, n: int, sums: Numbers) -> bool:
        if self.sums and not self.uses_all:
            return list(sums) == list(self.sums)
        are_close = are_closest(n, sums) if self.kind == "balanced" else are_equal(sums)
        return are_close and (not self.t or are_equal([self.t, min(sums), max(sums)]))

    def _allows_sizes(self, sizes: Numbers) -> bool:
        if isinstance(self.sizes, str):
            return are_within_one(sizes) if self.sizes == "near" else are_equal(sizes)
        return not self.sizes or list(sizes) == list(self.sizes)

    def faults(self, n: int, sums: Numbers, sizes: Numbers, name: Namer) -> Iterator[str]:
        """Words for what `allows_figures` refuses."""
        k = self.k or (len(self.sums) if self.sums else len(sums))
        if len(sums) != k:
            yield f"there are {len(sums)} subsets, not {brief(k)}"
        yield from self._wrong_sums(n, sums, name)
        yield from self._wrong_sizes(sizes, name)

    def _wrong_sums(self, n: int, sums: Numbers, name: Namer) -> Iterator[str]:
        if self.kind == "balanced":
            yield from wrong_spread(n, sums, name)
        elif self.uses_all:
            total = sum(length_of(each) * (each[0] + each[-1]) // 2 for each in self.pool(n))
            yield from wrong_sums(self.pool_name(n), total, sums, name)
        else:
            due = self.sums or [self.t or Counter(sums).most_common(1)[0][0]] * len(sums)
            yield from _differences(sums, due, name, "sum")
        if self.t and self.uses_all and (min(sums), max(sums)) != (self.t, self.t):
            yield f"the subsets do not each sum to {brief(self.t)}"

    def _wrong_sizes(self, sizes: Numbers, name: Namer) -> Iterator[str]:
        if isinstance(self.sizes, str):
            allowed_spread = 1 if self.sizes == "near" else 0
            if max(sizes) - min(sizes) > allowed_spread:
                far = map(sizes.index, (max(sizes), min(sizes)))
                yield " and ".join(f"{name(j)} has {counted(sizes[j], 'number')}" for j in far)
        elif self.sizes:
            yield from _differences(sizes, self.sizes, name, "size")

    def quality(self) -> str:
        """What is asked beyond the sums themselves."""
        sums = {"balanced": ", as close as can be", "prescribed": ", as prescribed"}
        sizes = {"same": ", all of one size", "near": ", with sizes within 1", "None": ""}
        return sums.get(self.kind or "", "") + sizes.get(str(self.sizes), ", with the given sizes")


def _differences(found: Numbers, due: Numbers, name: Namer, noun: str) -> Iterator[str]:
    verb = "sums to" if noun == "sum" else "has a size of"
    if len(found) != len(due):
        yield f"there are {len(found)} subsets for {counted(len(due), noun)}"
    wrong = [j for j, (a, b) in enumerate(zip(found, due, strict=False)) if a != b]
    messages = (f"{name(j)} {verb} {brief(found[j])}, not {brief(due[j])}" for j in wrong)
    yield from some(messages, len(wrong), f"with a wrong {noun}")
