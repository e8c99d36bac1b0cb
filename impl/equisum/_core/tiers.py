"""Sums within 1, where each subset takes one number from each tier of k, counted from the top.

A table holds the lowest two or three full tiers and the short one, and a meander all above. In the
table, a triple's row picks from the second tier, its column from the first, and its s the rest.
"""

from equisum._core.bands import Band
from equisum._core.diagonals import Triple, triples_of
from equisum._core.index_maps import IDENTITY
from equisum._core.juggling import diagonals_for
from equisum._core.layers import Layer, whole_layer
from equisum._support.contracts import ensure, require
from equisum_spec.partition import splits
from equisum_spec.variants import each_sums_near, keep_the_tiers


def table_size(n: int, k: int) -> int:
    """For n ≥ 2k, what whole rows of a meander leave of 1..n: 2k to 4k − 1 numbers."""
    return 2 * k + n % (2 * k)


def meander_above(below: int, n: int, k: int) -> list[Layer]:
    """For below + 1..n. The lower numbers go to no subset."""
    meander = Layer("meander", Band(n, 2 * k, (n - below) // (2 * k)), IDENTITY, k - 1)
    return [whole_layer(below, below, k), meander]


def on_two_tiers(triples: list[Triple], n: int, k: int) -> list[list[int]]:
    """s is the number of the short tier, if it is not 0."""
    subsets: list[list[int]] = []
    for triple in triples:
        row, column, s = triple
        second, first = n - 2 * k + 1 + row, n - column
        subsets += [[s, second, first] if s > 0 else [second, first]]
    return subsets


def on_three_tiers(triples: list[Triple], n: int, k: int) -> list[list[int]]:
    """The lowest numbers pair up to the sum `middle`, and s counts on from there."""
    middle, paired = 2 * (n - 3 * k) + 1, 0
    subsets: list[list[int]] = []
    for triple in triples:
        row, column, s = triple
        second, first = n - 2 * k + 1 + row, n - column
        if s > 0 or paired == 0:
            subsets += [[middle + s, second, first]]
        else:
            subsets += [[paired, middle - paired, second, first]]
        paired += 1 if s == 0 else 0
    return subsets


@require(lambda n, k: k >= 1 and 2 * k <= n < 4 * k, "there are two or three full tiers")
@ensure(lambda n, k, result: keep_the_tiers(n, k, result), "one number from each tier")
@ensure(lambda n, k, result: each_sums_near(result, n * (n + 1) // 2 // k), "sums within 1")
@ensure(lambda n, k, result: len(result) == k and splits(n, result), "k subsets split 1..n")
def tiered_table(n: int, k: int) -> list[list[int]]:
    """Each subset ascends."""
    if n < 3 * k:
        return on_two_tiers(triples_of(diagonals_for(k, n - 2 * k)), n, k)
    return on_three_tiers(triples_of(diagonals_for(k, 4 * k - n - 1)), n, k)
