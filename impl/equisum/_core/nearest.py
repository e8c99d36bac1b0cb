"""The nearest split: the sums t + 1 and t together, of which the odd one is made by pairs.

Finished subsets leave at the two ends, so those still open are always consecutive.
"""

from equisum._core.bands import band_base
from equisum._core.index_maps import IndexMap, compose
from equisum._core.layers import Layer, round_layer, whole_layer
from equisum._core.packing import pairing_phase
from equisum._core.phases import meander_phase, pairing_for
from equisum._core.reductions import pair_count
from equisum._core.subproblems import Iteration, Subproblem, phase_iteration


def nearest_iteration(subproblem: Subproblem) -> Iteration:
    """A meander if two rows fit. Else a pairing for the odd sum, unless it has too many pairs."""
    n, k, t, larger, index_map, last = subproblem
    if n + 1 >= 4 * k:
        return phase_iteration(subproblem, meander_phase(n, k, t, (n + 1) // (2 * k) - 1))
    odd = t + 1 - t % 2
    pairs = pair_count(n, odd)
    if pairs > (larger if odd > t else k - larger):
        return closing_iteration(subproblem)
    below, left = n - 2 * pairs, k - pairs
    if odd > t:
        rest = Subproblem(
            below, left, t, larger - pairs, IndexMap(index_map.offset + pairs, 1), last
        )
        return Iteration([Layer("meander", pairing_for(n, odd), index_map, last)], rest)
    layer = Layer("meander", pairing_for(n, odd), IndexMap(last + 1 - pairs, 1), last)
    if left == larger:
        return Iteration([layer], Subproblem(below, left, t + 1, 0, index_map, last - pairs))
    return Iteration([layer], Subproblem(below, left, t, larger, index_map, last - pairs))


def closing_iteration(subproblem: Subproblem) -> Iteration:
    """The outer pairs finish the odd sum. With one number set aside, the inner ones pair up for the
    even sum. That leaves a packing, and the last even subset takes what is left over."""
    n, k, t, larger, index_map, last = subproblem
    if t % 2 == 0:
        even, count, odd_first = t, larger, index_map.offset
        even_index_map, even_last = IndexMap(index_map.offset + larger, 1), last
        top = n - count - 1
    else:
        even, count, odd_first = t + 1, k - larger, index_map.offset + larger
        even_index_map, even_last = index_map, odd_first - 1
        top = n - count
    phase = pairing_phase(top, k - count - 1, even)
    inner = Layer("meander", phase.band, even_index_map, even_last)
    base = band_base(phase.band)
    layers = [round_layer("reversed", n, count, odd_first)]
    if t % 2 == 0:
        layers += [whole_layer(top + 1, 1, even_last), inner]
    else:
        layers += [inner, whole_layer(base - 1, 1, even_last)]
    below = t - t % 2 - n
    layers += [round_layer("straight", below + count, count, odd_first)]
    rest_index_map = compose(even_index_map, phase.index_map)
    return Iteration(
        layers, Subproblem(below, phase.rest.k, phase.rest.t, 0, rest_index_map, even_last)
    )
