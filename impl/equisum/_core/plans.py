"""From checked arguments to a plan. Pickles hold only the arguments, so no subset may change."""

from equisum._core.bands import Band
from equisum._core.index_maps import IDENTITY
from equisum._core.layers import Layer, round_layer
from equisum._core.nearest import nearest_iteration
from equisum._core.packing import packing_iteration
from equisum._core.phases import phase_of
from equisum._core.subproblems import Iteration, Subproblem, phase_iteration
from equisum_spec.instance import is_instance, triangle


def next_iteration(subproblem: Subproblem) -> Iteration:
    """Whatever a subproblem started as, the paper's algorithm takes over once it is an instance."""
    if subproblem.larger > 0:
        return nearest_iteration(subproblem)
    if is_instance(subproblem.n, subproblem.k, subproblem.t):
        return phase_iteration(subproblem, phase_of(subproblem.n, subproblem.k, subproblem.t))
    return packing_iteration(subproblem)


def plan_of(subproblem: Subproblem) -> list[Layer]:
    """Place the numbers from the top down."""
    layers: list[Layer] = []
    while subproblem.n > 0:
        iteration = next_iteration(subproblem)
        layers += iteration.layers
        subproblem = iteration.rest
    return layers[::-1]


def partition_plan(n: int, k: int, t: int) -> list[Layer]:
    """The paper's partition of an instance."""
    return plan_of(Subproblem(n, k, t, 0, IDENTITY, k - 1))


def packing_plan(n: int, k: int, t: int) -> list[Layer]:
    """k subsets of sum t, and then one with all the other numbers."""
    return plan_of(Subproblem(n, k, t, 0, IDENTITY, k))


def nearest_plan(n: int, k: int) -> list[Layer]:
    """Sums within 1 of each other, the larger first, for k ≤ (n + 1)/2."""
    return plan_of(Subproblem(n, k, triangle(n) // k, triangle(n) % k, IDENTITY, k - 1))


def singles_plan(n: int, k: int) -> list[Layer]:
    """For (n + 1)/2 ≤ k ≤ n: the smallest numbers pair up, and the others stand alone."""
    pairs = n - k
    singles = round_layer("straight", n, k - pairs, pairs)
    if pairs == 0:
        return [singles]
    return [Layer("meander", Band(2 * pairs, 2 * pairs, 1), IDENTITY, pairs - 1), singles]


def dealt_plan(n: int, k: int) -> list[Layer]:
    """n/k numbers for each subset. An odd count opens with rounds, and a meander follows."""
    size = n // k
    rounds = 0 if size % 2 == 0 else min(size, 3)
    layers: list[Layer] = []
    if rounds > 0:
        layers += [round_layer("straight", k, k, 0)]
    if rounds == 3:
        layers += [round_layer("rotated", 2 * k, k, 0), round_layer("interleaved", 3 * k, k, 0)]
    if size > rounds:
        layers += [Layer("meander", Band(n, 2 * k, (size - rounds) // 2), IDENTITY, k - 1)]
    return layers
