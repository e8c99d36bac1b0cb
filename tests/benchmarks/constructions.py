"""`balanced` and `pack`, each against a `partition` of like shape."""

from functools import partial

import equisum
from benchmarks.core import EQUISUM, TEN_MILLION, deep
from benchmarks.measuring import best, figure, process, row, table
from equisum._api.results.split import backing_of
from equisum_spec.instance import triangle


def layers(call):
    return len(backing_of(call()).plan)


def plans():
    table("Making a plan", "n", "call", "layers", "to partition")
    by_depth = [partial(equisum.partition, *deep(exponent)) for exponent in range(2, 400, 2)]
    for exponent in (6, 30, 100):
        n = 10**exponent
        shares = [3, 7, n // 1000 + 3, n // 7, n // 4 + 3, n // 3, 45 * n // 100 + 3]
        calls = {
            "balanced": [partial(equisum.balanced, n, k) for k in shares],
            "pack": [partial(equisum.pack, n, k, triangle(n) // k - 1) for k in shares],
        }
        for name, each in calls.items():
            ratios = []
            for call in each:
                depth = layers(call)
                like = next(other for other in by_depth if layers(other) >= depth)
                ours, baseline = best(call, like, repeats=20)
                ratios.append(ours / depth / (baseline / layers(like)))
            depths = list(map(layers, each))
            row(f"10^{exponent}", name, f"{min(depths)} to {max(depths)}", figure(max(ratios)))


def listings():
    table("Listing 10^7 numbers, to partition", "k", "call", "labels", "tolist", "printing")
    for n, k in TEN_MILLION[:3]:
        # With 2 numbers more, no exact split has this k.
        more, t = n + 2, triangle(n + 2) // k
        exact = equisum.partition(n, k)
        printed, _ = process(EQUISUM, "solve", n, k)
        for name, split, words in (
            ("balanced", equisum.balanced(more, k), ("solve", more, k, "--balanced")),
            ("pack", equisum.pack(more, k, t), ("pack", more, k, t)),
        ):
            pairs = best(split.labels, exact.labels), best(split.tolist, exact.tolist, repeats=2)
            time, megabytes = process(EQUISUM, *words)
            printing = f"{figure(time / printed)} in {megabytes:.0f} MB"
            row(f"{k:,}", name, *(figure(ours / theirs) for ours, theirs in pairs), printing)
