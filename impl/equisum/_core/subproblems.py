"""Subproblems: what is still to be placed, and for which of the final subsets."""

from typing import NamedTuple

from equisum._core.index_maps import IndexMap, compose
from equisum._core.layers import Layer
from equisum._core.phases import Phase


class Subproblem(NamedTuple):
    """Fill k children from 1..n: the first `larger` up to t + 1, and the others up to t.

    `index_map` takes the children to the final subsets. Subset `last` gets all that is left over.
    """

    n: int
    k: int
    t: int
    larger: int
    index_map: IndexMap
    last: int


class Iteration(NamedTuple):
    """The layers that take a subproblem's top numbers, the highest first, and what is left."""

    layers: list[Layer]
    rest: Subproblem


def phase_iteration(subproblem: Subproblem, phase: Phase) -> Iteration:
    """A phase, put in its place."""
    n, k, t = phase.rest
    rest_map = compose(subproblem.index_map, phase.index_map)
    rest = Subproblem(n, k, t, subproblem.larger, rest_map, subproblem.last)
    return Iteration([Layer("meander", phase.band, subproblem.index_map, subproblem.last)], rest)
