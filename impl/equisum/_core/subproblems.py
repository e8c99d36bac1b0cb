"""Jobs: what is still to be placed, and for which of the final subsets."""

from typing import NamedTuple

from equisum._core.index_maps import IndexMap, compose
from equisum._core.layers import Layer
from equisum._core.phases import Phase


class Job(NamedTuple):
    """Fill k children from 1..n: the first `larger` up to t + 1, and the others up to t.

    `index_map` takes the children to the final subsets. Subset `last` gets all that is left over.
    """

    n: int
    k: int
    t: int
    larger: int
    index_map: IndexMap
    last: int


class Step(NamedTuple):
    """The layers that take the top numbers of a job, the highest first, and the job left."""

    layers: list[Layer]
    rest: Job


def phase_step(job: Job, phase: Phase) -> Step:
    """A phase, put in its place."""
    n, k, t = phase.rest
    rest = Job(n, k, t, job.larger, compose(job.index_map, phase.index_map), job.last)
    return Step([Layer("meander", phase.band, job.index_map, job.last)], rest)
