"""The search, and the two constructions that list a table: how their time grows."""

from functools import partial
from itertools import chain, count, repeat
from random import Random

import equisum
from benchmarks.measuring import best, figure, row, seconds, table
from strategies import filled

LISTS = {
    "random in n..2n": lambda n, rng: (rng.randint(n, 2 * n) for _ in count()),
    "random in n..1.001n": lambda n, rng: (n + rng.randint(0, n // 1000) for _ in count()),
    "n + 1 or n + 30": lambda n, rng: (n + rng.choice([1, 30]) for _ in count()),
    "n + 1, and 3% n + 100": lambda n, rng: (
        n + (100 if rng.random() < 0.03 else 1) for _ in count()
    ),
    "n, and a quarter 1.01n": lambda n, rng: chain(repeat(n + n // 100, n // 8), repeat(n)),
    "n, n + 7 or 1.1n": lambda n, rng: (n + rng.choice([0, 7, n // 10]) for _ in count()),
}
NEAR_SIZES = {
    "2k + 1": lambda k: 2 * k + 1,
    "2.5k": lambda k: 5 * k // 2,
    "3.1k + 1": lambda k: 31 * k // 10 + 1,
    "10^100·k + 77": lambda k: 10**100 * k + 77,
}
LOWEST_SUMS = {
    "from n/2": lambda n: n // 2,
    "from n + 3": lambda n: n + 3,
    "from n²/20": lambda n: n * n // 20,
}


def prescribed():
    table("prescribed, the mean of five lists", "sums", "n = 10^4", "n = 10^5", "growth")
    for name, targets in LISTS.items():
        means = []
        for size in (10**4, 10**5):
            lists = [filled(n, targets(n, Random(n))) for n in range(size, size + 5)]
            means.append(sum(seconds(partial(equisum.prescribed, sums)) for sums in lists) / 5)
        row(name, *(f"{each:.2f} s" for each in means), figure(means[1] / means[0]))


def _growth(name, works):
    small, large = best(*works, repeats=3)
    row(name, f"{small:.3f} s", f"{large:.3f} s", figure(large / small))


def near_size():
    table("balanced with near_size", "n", "k = 2·10^4", "k = 2·10^5", "growth")
    for name, size in NEAR_SIZES.items():
        ks = (2 * 10**4, 2 * 10**5)
        _growth(name, (partial(equisum.balanced, size(k), k, near_size=True) for k in ks))


def consecutive_sums():
    table("prescribed, on consecutive sums", "sums", "n = 3·10^4", "n = 3·10^5", "growth")
    for name, lowest in LOWEST_SUMS.items():
        lists = (filled(n, count(lowest(n))) for n in (3 * 10**4, 3 * 10**5))
        _growth(name, (partial(equisum.prescribed, sums) for sums in lists))
