"""A constructed split is stored as its arguments, so none of its look-ups may ever change.

`recorded.json` holds digests of look-ups that were taken from the release that fixed format 1.
Nothing here may change either, since the digests depend on it.
"""

import hashlib
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from icontract import ensure

import equisum
from equisum._stored import restore_v1
from equisum_proofs.claims.tested.ladder import FIXED_RUNGS
from equisum_proofs.trusted.language.marks import tested
from equisum_spec.instance import triangle

Recipe = tuple[Any, ...]

# A list of sums is written out, so it is tried up to this length.
_MOST_SUMS = 1001


def _by_k(k: int) -> Iterator[Recipe]:
    """Each construction with k subsets."""
    odd = k + 1 - k % 2
    yield from (("equal", n, odd) for n in (3 * odd, 5 * odd - 1, 7 * odd))
    yield from (("dealt", size * k, k) for size in (1, 4, 5))
    yield "singles", k + k // 3, k
    yield from (("nearest", n, k) for n in (2 * k + 2, 3 * k + 1, 7 * k + 2) if triangle(n) % k)
    yield from (("packed", 5 * k + 1, k, t) for t in (2 * k, 6 * k + 1, 12 * k))
    yield "spaced", 7 + 3 * (5 * odd - 1), 7, 3, min(odd, 5)
    if k <= _MOST_SUMS:
        yield from _sums(5 * k + 2, k)
        yield "spaced", 4 + 2 * (3 * odd - 1), 4, 2, odd


def _by_n(n: int) -> Iterator[Recipe]:
    """Each construction for a few subsets of 1..n, or nearly."""
    yield from (("equal", n - n % 6 + 2, 3), ("dealt", n - n % 3, 3), ("packed", n, 3, 2 * n + 1))
    yield from (("nearest", n, k) for k in (4, n // 3 + 1) if triangle(n) % k)
    yield "stretches", n, 1, 1, (n + n - 1, 3), (((n - 1, n + 1),), ((1, 3),))
    yield from _sums(n, 4)


def _sums(n: int, k: int) -> Iterator[Recipe]:
    """Equal sums, sums 1 apart with the smaller first, and one other sum first."""
    t, larger = divmod(triangle(n), k)
    yield "sums", n, (t - 1,) * k
    yield "sums", n, (t,) * (k - larger) + (t + 1,) * larger
    yield "sums", n, (triangle(n) - (k - 1) * (t - 1),) + (t - 1,) * (k - 1)


def recipes_at(rung: int) -> list[Recipe]:
    """With k, and then n, on both sides of the rung."""
    sizes = (rung - 1, rung + 1)
    by_n = [each for size in sizes for each in _by_n(max(size, 20))]
    return [*(each for size in sizes for each in _by_k(size)), *by_n]


def _spread(length: int) -> list[int]:
    return sorted({0, length // 7, length // 2, 5 * length // 6, length - 1})


def digest_of(split: equisum.Split) -> str:
    """Of the owners of some numbers, and of the size, sum and some members of some subsets."""
    seen: list[Any] = [split.owner(1 + x) for x in _spread(split.n)]
    for subset in (split[j] for j in _spread(split.k)):
        ranks = {*_spread(subset.size)[::2], min(1, subset.size - 1)}
        seen += [subset.size, subset.sum, *(subset[rank] for rank in sorted(ranks))]
    return hashlib.sha256(repr(seen).encode()).hexdigest()[:6]


def digests_at(rung: int) -> list[str]:
    """One for each recipe."""
    return [digest_of(restore_v1(*recipe)) for recipe in recipes_at(rung)]


@tested
@ensure(lambda result: result > 0)
def stored_splits_keep_their_subsets() -> int:
    """How many splits were opened."""
    recorded = json.loads(Path(__file__).with_suffix(".json").read_text("utf-8"))
    count = 0
    for rung in FIXED_RUNGS:
        pairs = zip(digests_at(rung), recorded[str(rung)].split(), strict=True)
        for recipe, (found, due) in zip(recipes_at(rung), pairs, strict=True):
            assert found == due, f"the stored split {recipe!r:.200} now has other subsets"
            count += 1
    return count
