"""Packing: k subsets of sum t that may leave numbers over. Each step keeps `is_packable`."""

from math import isqrt

from equisum._core.index_maps import IndexMap
from equisum._core.layers import whole_layer
from equisum._core.phases import Phase, meander_phase, pairing_for
from equisum._core.reductions import pair_count
from equisum._core.subproblems import Iteration, Subproblem, phase_iteration
from equisum_spec.instance import Instance


def rows_until_pairing(n: int, k: int, t: int) -> int:
    """How many meander rows bring t ≥ 2n down to t < 2n.

    A row keeps the slack n(n + 1) − 2kt, so t < 2n holds up to the root of a quadratic in n.
    """
    slope = 4 * k - 1
    root = (slope + isqrt(slope * slope + 4 * (n * (n + 1) - 2 * k * t) - 1)) // 2
    return (n - root - 1) // (2 * k) + 1


def pairing_phase(n: int, k: int, t: int) -> Phase:
    """Cases ge and go of the paper, except that the pairing may have more pairs than are wanted."""
    pairs = pair_count(n, t)
    below = max(t - n - 1, 0)
    if k <= pairs:
        return Phase(pairing_for(n, t), IndexMap(k, 1), Instance(below, 0, 0))
    if t % 2 == 0:
        halves = Instance(below, 2 * (k - pairs) - 1, t // 2)
        return Phase(pairing_for(n, t), IndexMap(2 * pairs + 1, 2), halves)
    return Phase(pairing_for(n, t), IndexMap(pairs, 1), Instance(below, k - pairs, t))


def packing_iteration(subproblem: Subproblem) -> Iteration:
    """Leave over the numbers above t, or else take a meander, or else a pairing."""
    n, k, t = subproblem.n, subproblem.k, subproblem.t
    if n > t:
        return Iteration(
            [whole_layer(n, n - t, subproblem.last)],
            Subproblem(t, k, t, 0, subproblem.index_map, subproblem.last),
        )
    if t >= 2 * n:
        return phase_iteration(subproblem, meander_phase(n, k, t, rows_until_pairing(n, k, t)))
    return phase_iteration(subproblem, pairing_phase(n, k, t))
