"""The two searches: how their time grows."""

from functools import partial
from itertools import chain, count, pairwise, repeat
from random import Random

import equisum
from benchmarks.measuring import figure, row, seconds, table
from strategies import filled

LISTS = {
    "random in n..2n": lambda n, rng: (rng.randint(n, 2 * n) for _ in count()),
    "random in n..1.001n": lambda n, rng: (n + rng.randint(0, n // 1000) for _ in count()),
    "n + 3, n + 4, …": lambda n, rng: count(n + 3),
    "n + 1 or n + 30": lambda n, rng: (n + rng.choice([1, 30]) for _ in count()),
    "n + 1, and 3% n + 100": lambda n, rng: (
        n + (100 if rng.random() < 0.03 else 1) for _ in count()
    ),
    "n, and a quarter 1.01n": lambda n, rng: chain(repeat(n + n // 100, n // 8), repeat(n)),
    "n, n + 7 or 1.1n": lambda n, rng: (n + rng.choice([0, 7, n // 10]) for _ in count()),
}


def prescribed():
    table("prescribed, the mean of five lists", "sums", "n = 10^4", "n = 10^5", "growth")
    for name, targets in LISTS.items():
        means = []
        for size in (10**4, 10**5):
            lists = [filled(n, targets(n, Random(n))) for n in range(size, size + 5)]
            means.append(sum(seconds(partial(equisum.prescribed, sums)) for sums in lists) / 5)
        row(name, *(f"{each:.2f} s" for each in means), figure(means[1] / means[0]))


def near_size():
    extras = {"2k + 1": (2, 1), "2k + 7": (2, 7), "2.5k": (2.5, 0), "3k + 1": (3, 1)}
    extras |= {"3.9k": (3.9, 0), "10^100·k + 77": (10**100, 77)}
    table("balanced with near_size", "n", "k = 10^3", "k = 10^4", "k = 10^5", "growth")
    for name, (factor, extra) in extras.items():
        # The search's course varies with k, so each time is the mean of five.
        times = [
            sum(
                seconds(partial(equisum.balanced, int(factor * k) + extra, k, near_size=True))
                for k in range(size, size + 5)
            )
            / 5
            for size in (10**3, 10**4, 10**5)
        ]
        growth = ", ".join(f"{large / small:.0f}×" for small, large in pairwise(times))
        row(name, *(f"{each:.3f} s" for each in times), growth)
