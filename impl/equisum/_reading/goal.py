"""What the subsets are meant to be, and the faults that keep them from it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from equisum._calls.check import Namer, some, wrong_sums
from equisum._inputs import brief, counted
from equisum_spec.instance import triangle
from equisum_spec.variants import least_spread

Kind = Literal["equal", "balanced", "packing", "prescribed"]
KINDS = ("equal", "balanced", "packing", "prescribed")


@dataclass(frozen=True)
class Goal:
    """What the flags or the file ask for. None leaves a thing open."""

    kind: Kind | None = None
    n: int | None = None
    k: int | None = None
    t: int | None = None
    sums: Sequence[int] | None = None
    sizes: Literal["same", "near"] | Sequence[int] | None = None
    numbers: Sequence[range] | None = None
    # 'shifted' adds 1 to every number, and 'allowed' lets a 0 stand among them.
    zero: Literal["shifted", "allowed"] | None = None

    def over(self, other: "Goal") -> "Goal":
        """This goal, with what it leaves open taken from another."""
        return Goal(
            **{
                key: vars(other)[key] if value is None else value
                for key, value in vars(self).items()
            }
        )

    @property
    def uses_all(self) -> bool:
        """Whether no number may stay unused."""
        return self.kind not in ("packing", "prescribed")

    def pool(self, n: int) -> Sequence[range]:
        """The numbers on offer, as ascending stretches."""
        return self.numbers or [range(1, n + 1)]

    def pool_name(self, n: int) -> str:
        """Such as '1..7'."""
        parts = [
            brief(each[0]) + f"..{brief(each[-1])}" * (each[0] < each[-1] or not self.numbers)
            for each in self.pool(n)[:5]
        ]
        return ",".join(parts) + ",..." * (len(self.pool(n)) > 5)

    def faults(
        self, n: int, sums: Sequence[int], sizes: Sequence[int], name: Namer
    ) -> Iterator[str]:
        """All but the faults of single numbers."""
        k = self.k or (len(self.sums) if self.sums else len(sums))
        if len(sums) != k:
            yield f"there are {len(sums)} subsets, not {brief(k)}"
        if self.kind == "balanced":
            least = least_spread(n, len(sums)) if len(sums) <= n else 0
            if (gap := max(sums) - min(sums)) > least:
                ends = (
                    f"{name(sums.index(each))} sums to {brief(each)}"
                    for each in (max(sums), min(sums))
                )
                yield f"{' and '.join(ends)}: {brief(gap)} apart, where {brief(least)} can be had"
        elif self.uses_all:
            total = sum(triangle(each[-1]) - triangle(each[0] - 1) for each in self.pool(n))
            yield from wrong_sums(self.pool_name(n), total, sums, name)
        else:
            due = self.sums or [self.t or Counter(sums).most_common(1)[0][0]] * len(sums)
            yield from _differences(sums, due, name, "sums to", "sum")
        if self.t and self.uses_all and (min(sums), max(sums)) != (self.t, self.t):
            yield f"the subsets do not each sum to {brief(self.t)}"
        if isinstance(self.sizes, str):
            if max(sizes) - min(sizes) > (self.sizes == "near"):
                ends = (
                    f"{name(sizes.index(each))} has {counted(each, 'number')}"
                    for each in (max(sizes), min(sizes))
                )
                yield " and ".join(ends)
        elif self.sizes:
            yield from _differences(sizes, self.sizes, name, "has a size of", "size")

    def found(self, sums: Sequence[int]) -> str:
        """What a right answer turned out to have."""
        least, most = min(sums), max(sums)
        amounts = f"of sum {most}" if least == most else f"of sums {least} to {most}"
        return amounts + self._quality()

    def wanted(self) -> str:
        """What a wrong answer lacks."""
        return (
            "of equal sum" if self.kind in (None, "equal", "packing") else "of sums"
        ) + self._quality()

    def _quality(self) -> str:
        sums = {"balanced": ", as close as can be", "prescribed": ", as prescribed"}
        sizes = {"same": ", all of one size", "near": ", with sizes within 1"}
        of_sizes = (
            sizes[self.sizes]
            if isinstance(self.sizes, str)
            else ", with the given sizes" * bool(self.sizes)
        )
        return sums.get(self.kind or "", "") + of_sizes


def _differences(
    found: Sequence[int], due: Sequence[int], name: Namer, verb: str, noun: str
) -> Iterator[str]:
    if len(found) != len(due):
        yield f"there are {len(found)} subsets for {counted(len(due), noun)}"
    wrong = [j for j, (a, b) in enumerate(zip(found, due, strict=False)) if a != b]
    messages = (f"{name(j)} {verb} {brief(found[j])}, not {brief(due[j])}" for j in wrong)
    yield from some(messages, len(wrong), f"with a wrong {noun}")
