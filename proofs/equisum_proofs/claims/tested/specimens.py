"""A call of each kind for a drawn n and k, beside what the core and the spec demand of it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import gcd, isqrt
from random import Random
from reprlib import Repr

import equisum
from equisum._core import choices, plans
from equisum._core.bands import band_first
from equisum._core.layers import Layer
from equisum._core.lookups import NOBODY, member_of, owner_of, size_of, sum_of
from equisum_proofs.claims.depth import family
from equisum_proofs.claims.tested.drawing import Draw
from equisum_proofs.claims.tested.ladder import RUNGS, ladder
from equisum_spec.instance import Instance, triangle
from equisum_spec.variants import keep_the_tiers, least_spread

_MOST_IN_A_TABLE = 140
_BRIEF = Repr()
_BRIEF.maxlong = _BRIEF.maxother = 500


class Call:
    """Of a public function. It prints as Python, with long lists cut short."""

    def __init__(self, name: str, *arguments: object, **options: object) -> None:
        self._name, self._arguments, self._options = name, arguments, options

    def result(self) -> equisum.Split:
        split: equisum.Split = getattr(equisum, self._name)(*self._arguments, **self._options)
        return split

    def __str__(self) -> str:
        options = (f"{name}={_BRIEF.repr(value)}" for name, value in self._options.items())
        return f"equisum.{self._name}({', '.join([*map(_BRIEF.repr, self._arguments), *options])})"


@dataclass(frozen=True)
class Specimen:
    """Subset j must read as subset j − `turned` of the plan, cyclically, with each number x as
    first + step·(x − 1). A table has no plan, and its own look-ups stand in."""

    call: Call
    n: int
    k: int
    t: int | None
    plan: list[Layer] | None
    turned: int = 0
    first: int = 1
    step: int = 1
    sums: Sequence[int] | None = None
    sizes: Sequence[int] | None = None
    is_partition: bool = False
    is_dealt: bool = False
    uses_all: bool = False
    keeps_the_tiers: bool = False

    @cached_property
    def split(self) -> equisum.Split:
        return self.call.result()

    def owner(self, x: int) -> int:
        if self.plan is None:
            return NOBODY if (j := self.split.owner(x)) is None else j
        place, between = divmod(x - self.first, self.step)
        j = NOBODY if between else owner_of(self.plan, self.k, place + 1)
        return j if j == NOBODY else (j + self.turned) % self.k

    def size(self, j: int) -> int:
        return size_of(self.plan, (j - self.turned) % self.k) if self.plan else self.split[j].size

    def total(self, j: int) -> int:
        if self.plan is None:
            return self.split[j].sum
        places = sum_of(self.plan, (j - self.turned) % self.k)
        return (self.first - self.step) * self.size(j) + self.step * places

    def member(self, j: int, rank: int) -> int:
        if self.plan is None:
            return self.split[j][rank]
        return self.first + self.step * (member_of(self.plan, (j - self.turned) % self.k, rank) - 1)

    def numbers(self, rng: Random) -> list[int]:
        """Both edges and the turn of the outer layers, and numbers between."""
        bands = [layer.band for layer in self.plan or ()]
        spans = [
            (band_first(b), max(b.top - b.width // 2, 1), b.top) for b in bands[:4] + bands[4:][-4:]
        ]
        places = [x for span in spans for x in (*span, rng.randint(span[0], span[-1]))]
        others = (1, self.n, rng.randint(1, self.n), min(3 * self.k + self.n % self.k, self.n))
        return sorted({*others, *(self.first + self.step * (x - 1) for x in places)})

    def subsets(self, rng: Random) -> list[int]:
        """The first, the last and one between."""
        return sorted({0, self.k - 1, rng.randrange(self.k)})


def between(low: int, high: int, rng: Random) -> int:
    """Evenly over the logarithm of the distance from `low`."""
    return low + rng.randint(0, (high - low) >> rng.randint(0, (high - low).bit_length()))


def instance_near(n: int, k: int, rng: Random) -> Instance:
    """Almost no pair is feasible. So 2k is made of two coprime parts, for n and for n + 1."""
    if triangle(n) % k or 2 * k > n + 1:
        a = between(1, isqrt(2 * k), rng) + 1
        b = max(2 * k // a, 1)
        while gcd(a, b) > 1 or a * b % 2:
            b += 1
        n, k = a * (-pow(a, -1, b) % b) + a * b * max(n // (a * b), 1), a * b // 2
    return Instance(n, k, triangle(n) // k)


def _chosen(call: Call, choice: choices.Choice) -> Specimen:
    kind, n, k, t = choice
    plan = None if kind == "tiered" else choices.plan_for(choice)
    return replace(
        Specimen(call, n, k, t or None, plan),
        is_partition=t > 0 and kind in ("equal", "dealt"),
        is_dealt=kind == "dealt",
        uses_all=kind != "packed",
    )


def _equal(n: int, k: int, rng: Random) -> Specimen:
    n, k, t = instance_near(n, k, rng)
    calls = [Call("partition", n, k), Call("partition", n, t=t), Call("partition", n, k, t)]
    return _chosen(rng.choice(calls), choices.partition_choice(n, k, t, False))


def _dealt(n: int, k: int, rng: Random) -> Specimen:
    n -= n % k
    choice = choices.balanced_choice(n, k, True, False)
    same_size = Call("partition" if choice.t else "balanced", n, k, same_size=True)
    return _chosen(rng.choice([same_size, Call("balanced", n, k, near_size=True)]), choice)


def _balanced(n: int, k: int, _: Random) -> Specimen:
    return _chosen(Call("balanced", n, k), choices.balanced_choice(n, k, False, False))


def _room(n: int, k: int, rng: Random) -> tuple[int, int]:
    k = min(k, (n + 1) // 2)
    most = triangle(n) // k
    return k, rng.choice([between(2 * k - 1, most, rng), rng.randint(2 * k - 1, most)])


def packable_near(n: int, k: int, rng: Random) -> tuple[int, int, int]:
    """Some n, k and t that `pack` accepts."""
    return n, *_room(n, k, rng)


def _packed(n: int, k: int, rng: Random) -> Specimen:
    k, t = _room(n, k, rng)
    return _chosen(Call("pack", n, k, t), choices.packing_choice(n, k, t))


def _few(n: int, k: int) -> int:
    """A list of sums is written out, so a long one is kept for the middle sizes."""
    return min(k, 10_500 if n < 10**6 else 300)


def _equal_sums(n: int, k: int, rng: Random) -> Specimen:
    k, t = _room(n, _few(n, k), rng)
    return Specimen(Call("prescribed", [t] * k, n), n, k, t, plans.packing_plan(n, k, t))


def _reordered(n: int, k: int, rng: Random) -> Specimen:
    """The smaller sums first, or one other sum first. n may lie above the numbers used."""
    n, k = max(n, 9), max(min(_few(n, k), (n + 1) // 2 - 1), 3)
    t, larger = divmod(triangle(n), k)
    above = rng.choice([0, 5])
    if larger and rng.random() < 0.7:
        sums = [t] * (k - larger) + [t + 1] * larger
        plan, turned = plans.nearest_plan(n, k), k - larger
    else:
        sums = [triangle(n) - (k - 1) * (t - 1)] + [t - 1] * (k - 1)
        plan, turned = plans.packing_plan(n, k - 1, t - 1), 1
    call = Call("prescribed", sums, n + above)
    return Specimen(call, n + above, k, None, plan, turned, sums=sums)


def _spaced(n: int, k: int, rng: Random) -> Specimen:
    k, first, step = _few(n, k), between(2, n + 2, rng), rng.randint(1, 3)
    size = max(n // k, 2)
    size += size % 2 * (1 - k % 2)
    last = first + step * (k * size - 1)
    t = size * (first + last) // 2
    call = Call("prescribed", [t] * k, numbers=range(first, last + 1, step), sizes=[size] * k)
    return Specimen(call, last, k, t, plans.dealt_plan(k * size, k), first=first, step=step)


def _near(n: int, k: int, _: Random) -> Specimen:
    if choices.balanced_choice(n, k, False, True).kind == "tiered":
        k = min(k, _MOST_IN_A_TABLE)
    call = Call("balanced", n, k, near_size=True)
    found = _chosen(call, choices.balanced_choice(n, k, False, True))
    return replace(found, keeps_the_tiers=True)


def _stretches(n: int, k: int, rng: Random) -> Specimen:
    """Two sums that two stretches of a range are known to meet."""
    first, step, sizes = between(1, n, rng), rng.randint(1, 3), [k, n // 3 + k + 1]
    count = sum(sizes) + rng.randint(1, 9)
    sums = [
        k * first + step * triangle(k),
        sizes[1] * first + step * (triangle(sum(sizes)) - triangle(k)),
    ]
    last = first + step * (count - 1)
    given = sizes if rng.random() < 0.5 else None
    call = Call("prescribed", sums, numbers=range(first, last + 1, step), sizes=given)
    return Specimen(call, last, 2, None, None, 0, first, step, sums, given)


def _searched(n: int, k: int, rng: Random) -> Specimen:
    """Three different sums of n or more, which a theorem guarantees."""
    n = max(n, 20)
    k = max(min(k, n // 3), 3)
    t = triangle(n) // k - 2
    sums = [t] * (k - 2) + [t + 1, triangle(n) - (k - 1) * t - 1]
    return Specimen(Call("prescribed", sums), n, k, None, None, sums=sums)


def _given_numbers(n: int, k: int, rng: Random) -> Specimen:
    """A few numbers with gaps, with sums and sizes that they are known to meet."""
    numbers = [n + gap for gap in (0, 1, 3, 4, 7, 9, 10)]
    sums = [numbers[0] + numbers[3], numbers[1] + numbers[2] + numbers[4], numbers[6]]
    call = Call("prescribed", sums, numbers=numbers, sizes=[2, 3, 1])
    return Specimen(call, numbers[-1], 3, None, None, first=n, sums=sums, sizes=[2, 3, 1])


_MAKERS: dict[str, Callable[[int, int, Random], Specimen]] = {
    "equal": _equal,
    "dealt": _dealt,
    "balanced": _balanced,
    "packed": _packed,
    "equal sums": _equal_sums,
    "reordered": _reordered,
    "spaced": _spaced,
    "stretches": _stretches,
    "near": _near,
    "given numbers": _given_numbers,
    "searched": _searched,
}
# All but the last work at any n.
*LAZY, _ = _MAKERS


def specimen_of(draw: Draw) -> Specimen:
    """The call for a draw. The same draw always gives the same call."""
    return _MAKERS[draw.kind](draw.n, draw.k, draw.rng)


def call_of(draw: Draw) -> str:
    """The call, as Python."""
    return str(specimen_of(draw).call)


def meets_the_spec(specimen: Specimen, sums: dict[int, int], sizes: dict[int, int]) -> bool:
    """Whether some subsets, by their index, have the sums and sizes that were asked for."""
    n, k, wanted = specimen.n, specimen.k, specimen.sizes
    if specimen.keeps_the_tiers:
        largest = [specimen.split[j][-5:] for j in sizes]
        fits = keep_the_tiers(n, k, largest) and {*sizes.values()} <= {n // k, n // k + 1}
    else:
        fits = not wanted or all(size == wanted[j] for j, size in sizes.items())
    if specimen.sums:
        return fits and all(total == specimen.sums[j] for j, total in sums.items())
    if specimen.t:
        return fits and set(sums.values()) == {specimen.t}
    return fits and max(sums.values()) - min(sums.values()) <= least_spread(n, k)


def on_the_ladder() -> Iterator[Draw]:
    """n, and then k, on both sides of each rung. The three sizes at a rung share out the kinds.

    At each rung there are also the two families with the deepest plans and the longest runs.
    """
    for place, size in enumerate(ladder()):
        kinds = ["packed", *LAZY[place % 3 :: 3]]
        yield from (Draw(kind, size, max(size // (2, 3, 4, 70)[place % 4], 3), 1) for kind in kinds)
        yield from (Draw(kind, 5 * size + 1, size, 0) for kind in ("balanced", "dealt", "packed"))
    for rung in RUNGS:
        deep = 4 ** (rung.bit_length() // 2) - 1
        yield Draw("equal", deep, deep // 3, 0)
        yield Draw("equal", *family(isqrt(rung // 24) + 1)[:2], 0)


def drawn_instance(draw: Draw) -> Instance:
    """One near the draw's n and k."""
    return instance_near(draw.n, draw.k, draw.rng)
