"""One phase of ΠSolve: a meander, a whole run of s, or one step ge or go."""

from typing import NamedTuple

from equisum._core.bands import Band
from equisum._core.index_maps import IDENTITY, IndexMap
from equisum._core.reductions import (
    after_ge,
    after_go,
    after_s_steps,
    pair_count,
    s_run_length,
)
from equisum._support.contracts import ensure, require
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance


class Phase(NamedTuple):
    """What a phase places, how it numbers the subsets of what is left, and what is left."""

    band: Band
    index_map: IndexMap
    rest: Instance


def meander_phase(n: int, k: int, t: int, rows: int) -> Phase:
    """Each row gives each subset a pair from the top 2k numbers."""
    return Phase(Band(n, 2 * k, rows), IDENTITY, after_s_steps(n, k, t, rows))


def pairing_for(n: int, t: int) -> Band:
    """The numbers t − n..n, which pair up to t from both ends."""
    return Band(n, 2 * n - t + 1, 1)


@require(lambda n, k, t: is_instance(n, k, t), "Π(n, k, t) is an instance")
@ensure(lambda n, result: result.band.top == n, "a phase places the largest numbers")
@ensure(lambda n, result: 0 <= result.rest.n < n, "a phase makes progress")
def phase_of(n: int, k: int, t: int) -> Phase:
    """The first phase of Π(n, k, t). The last phase of all leaves n′ = 0."""
    case = case_of(n, k, t)
    if case == "m":
        return Phase(Band(n, 2 * k, (n + 1) // (2 * k)), IDENTITY, Instance(0, k, 0))
    if case == "s":
        return meander_phase(n, k, t, s_run_length(n, k))
    pairs = pair_count(n, t)
    if case == "ge":
        return Phase(pairing_for(n, t), IndexMap(2 * pairs + 1, 2), after_ge(n, k, t))
    return Phase(pairing_for(n, t), IndexMap(pairs, 1), after_go(n, k, t))
