"""The invariant: a subset's sum so far, plus what it still needs, does not change."""

from typing import Any

from icontract import ensure, require

from equisum._core.bands import Band, band_base, band_first
from equisum._core.index_maps import IndexMap, first_child
from equisum._core.layers import children
from equisum._core.phases import Phase
from equisum._core.plans import plan_of
from equisum._core.subproblems import Subproblem
from equisum._core.well_formed import is_band, is_index_map, is_layer
from equisum_proofs.evidence.crosshair.layers import doubled_share
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.loops import single_iteration_of

SingleIteration: Any = result_type(single_iteration_of(plan_of))


def has_one_sum(subproblem: Subproblem) -> bool:
    """Every subset before `last` draws on the k children alone, and they all want t."""
    index_map = subproblem.index_map
    return (
        (subproblem.larger == 0)
        & is_index_map(index_map)
        & (subproblem.last >= 0)
        & (first_child(index_map, subproblem.last) <= subproblem.k)
    )


def still_needed(subproblem: Subproblem, j: int) -> int:
    """Twice the sum that subset j still needs: t for each child, or all that is left."""
    low = first_child(subproblem.index_map, j)
    if j < subproblem.last:
        return 2 * subproblem.t * (first_child(subproblem.index_map, j + 1) - low)
    return subproblem.n * (subproblem.n + 1) - 2 * subproblem.t * low if j == subproblem.last else 0


def takes_the_top(subproblem: Subproblem, iteration: SingleIteration) -> bool:
    """The layer holds just the numbers that the subproblem which is left lacks."""
    layer, rest = iteration
    return (
        is_layer(layer)
        & (layer.band.top == subproblem.n)
        & (band_first(layer.band) == rest.n + 1)
        & (layer.last <= subproblem.last)
        & (rest.last <= subproblem.last)
        & (rest.n < subproblem.n)
    )


def keeps_one_sum(subproblem: Subproblem, iteration: SingleIteration) -> bool:
    """The layer is a band, and the subproblem that is left is of the same kind."""
    layer, rest = iteration
    lasts = (layer.last == subproblem.last) & (rest.last == subproblem.last)
    return (
        takes_the_top(subproblem, iteration)
        & (layer.order == "meander")
        & lasts
        & has_one_sum(rest)
    )


def keeps_sums(subproblem: Subproblem, iteration: SingleIteration, j: int) -> bool:
    """Subset j needs just as much less as the layer gives it."""
    given = doubled_share(iteration.item, j)
    return given + still_needed(iteration.rest, j) == still_needed(subproblem, j)


def has_a_known_shape(phase: Phase, k: int, t: int) -> bool:
    """A meander for all k children, or a pairing that closes some or all and may halve the rest."""
    band, (offset, scale), rest = phase
    pair = band_base(band) + band.top
    meander = (
        (band.width == 2 * k) & (offset == 0) & (band.rows * pair + rest.t == t) & (rest.k == k)
    )
    pairing = (band.rows == 1) & (pair == t) & (rest.k == scale * k - offset)
    some = (band.width == 2 * offset) & (rest.t == t)
    every = (offset == k) & (2 * k <= band.width)
    halves = (band.width == offset) & (offset % 2 == 1) & (2 * rest.t == t)
    known = ((scale == 1) & (meander | (pairing & (some | every)))) | (
        (scale == 2) & pairing & halves
    )
    return known & is_band(band) & (offset >= 0) & (rest.k >= 0)


def follows(subproblem: Subproblem, phase: Phase, iteration: SingleIteration) -> bool:
    """The iteration is this phase, with its children numbered as the final subsets."""
    (order, band, index_map, last), rest = iteration
    outer = subproblem.index_map
    same_kind = (
        (order == "meander") & (last == subproblem.last) & (rest.last == last) & (rest.larger == 0)
    )
    same_numbers = (
        (band.top == phase.band.top) & (band.top == subproblem.n) & (band_first(band) == rest.n + 1)
    )
    same_rows = (band.width == phase.band.width) & (band.rows == phase.band.rows)
    same_map = (index_map.offset == outer.offset) & (index_map.scale == outer.scale)
    same_rest = (rest.k == phase.rest.k) & (rest.t == phase.rest.t)
    is_chained = is_chain(index_map, phase.index_map, rest.index_map)
    return same_kind & same_numbers & same_rows & same_map & same_rest & is_chained


def is_chain(outer: IndexMap, inner: IndexMap, both: IndexMap) -> bool:
    """`both` is `inner` and then `outer`."""
    offset = inner.offset + outer.offset * inner.scale
    return (both.offset == offset) & (both.scale == outer.scale * inner.scale)


@require(
    lambda outer, inner, both: (
        is_index_map(outer) & is_index_map(inner) & is_chain(outer, inner, both)
    )
)
@ensure(lambda both: is_index_map(both))
@ensure(
    lambda outer, inner, both, j: first_child(both, j) == first_child(inner, first_child(outer, j))
)
def children_of_a_chain(outer: IndexMap, inner: IndexMap, both: IndexMap, j: int) -> None:
    """The children of children."""
    # crosshair: specs_complete=True


@require(lambda phase, k, t, i: has_a_known_shape(phase, k, t) & (i >= 0) & (i <= k))
@ensure(lambda phase, i: first_child(phase.index_map, i) <= phase.rest.k)
@ensure(
    lambda phase, t, i: (
        min(2 * i, phase.band.width) * phase.band.rows * (band_base(phase.band) + phase.band.top)
        + 2 * phase.rest.t * first_child(phase.index_map, i)
        == 2 * t * i
    )
)
def shares_add_up(phase: Phase, k: int, t: int, i: int) -> None:
    """For the first i children: what is placed, plus t′ for each of their own, makes t for each."""
    # crosshair: specs_complete=True
    if phase.index_map.scale == 2 or phase.index_map.offset == 0 or 2 * i <= phase.band.width:
        return  # Splits the proof by shape.


def keeps_earlier_sums(subproblem: Subproblem, iteration: SingleIteration, j: int) -> bool:
    """`keeps_sums`, for all the subsets before j together."""
    (_, band, index_map, _), rest = iteration
    placed = (
        min(2 * first_child(index_map, j), band.width) * band.rows * (band_base(band) + band.top)
    )
    left = 2 * rest.t * first_child(rest.index_map, j)
    return placed + left == 2 * subproblem.t * first_child(subproblem.index_map, j)


@require(
    lambda subproblem, phase: (
        has_one_sum(subproblem) & has_a_known_shape(phase, subproblem.k, subproblem.t)
    )
)
@require(
    lambda subproblem, phase, iteration, j: (
        follows(subproblem, phase, iteration) & (j <= subproblem.last)
    )
)
@ensure(lambda subproblem, iteration, j: keeps_earlier_sums(subproblem, iteration, j))
@ensure(
    lambda iteration, j: (
        is_index_map(iteration.rest.index_map)
        & (first_child(iteration.rest.index_map, j) <= iteration.rest.k)
    )
)
def phase_keeps_earlier_sums(
    subproblem: Subproblem, phase: Phase, iteration: SingleIteration, j: int
) -> None:
    """At any depth."""
    # crosshair: specs_complete=True
    children_of_a_chain(subproblem.index_map, phase.index_map, iteration.rest.index_map, j)
    shares_add_up(phase, subproblem.k, subproblem.t, first_child(subproblem.index_map, j))


@require(lambda band, below: is_band(band) & (band_first(band) == below + 1))
@ensure(
    lambda band, below: (
        band.width * band.rows * (band_base(band) + band.top)
        == band.top * (band.top + 1) - below * (below + 1)
    )
)
def band_totals(band: Band, below: int) -> None:
    """Twice the sum of a whole band."""
    # crosshair: specs_complete=True
    if band_base(band) == 0:
        assert below == 0  # Splits the proof.


@require(
    lambda subproblem, iteration, j: (
        (j >= subproblem.last) | keeps_earlier_sums(subproblem, iteration, j + 1)
    )
)
@require(
    lambda subproblem, iteration, j: (
        (j > subproblem.last) | keeps_earlier_sums(subproblem, iteration, j)
    )
)
@require(lambda subproblem, iteration: keeps_one_sum(subproblem, iteration))
@ensure(lambda subproblem, iteration, j: keeps_sums(subproblem, iteration, j))
def keeps_sums_by_difference(subproblem: Subproblem, iteration: SingleIteration, j: int) -> None:
    """The last subset gets what the others leave."""
    # crosshair: specs_complete=True
    if j == subproblem.last:
        band_totals(iteration.item.band, iteration.rest.n)
        low, high = children(iteration.item, j)
        assert (low >= 0) & (min(2 * high, iteration.item.band.width) == iteration.item.band.width)


@require(
    lambda subproblem, phase: (
        has_one_sum(subproblem) & has_a_known_shape(phase, subproblem.k, subproblem.t)
    )
)
@require(lambda subproblem, phase, iteration: follows(subproblem, phase, iteration))
@ensure(
    lambda subproblem, iteration, j: (
        keeps_one_sum(subproblem, iteration) and keeps_sums(subproblem, iteration, j)
    )
)
def phase_keeps_sums(
    subproblem: Subproblem, phase: Phase, iteration: SingleIteration, j: int
) -> None:
    """For subset j of the whole split."""
    # crosshair: specs_complete=True
    phase_keeps_earlier_sums(subproblem, phase, iteration, subproblem.last)
    if j <= subproblem.last:
        phase_keeps_earlier_sums(subproblem, phase, iteration, j)
    if j < subproblem.last:
        phase_keeps_earlier_sums(subproblem, phase, iteration, j + 1)
    keeps_sums_by_difference(subproblem, iteration, j)
