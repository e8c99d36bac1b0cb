"""The invariant of the inner loops of Figures 1 and 2."""

from typing import Any

from icontract import ensure, require

from equisum.paper import _figure_2, _meander_even
from equisum_proofs.claims.listing import summarize_all
from equisum_proofs.claims.logic import implies, one_if, within
from equisum_proofs.claims.meanders import (
    even_meander_covers_every_number,
    even_meander_insertions,
    even_meander_sums_to_t,
    odd_meander_covers_every_number,
    odd_meander_drops_just_the_helper,
    odd_meander_insertions,
    odd_meander_sums_to_t,
    set_of,
)
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique
from equisum_proofs.trusted.crosshair.transform.comprehensions import rows_of
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.scans import scan_step
from equisum_proofs.trusted.language.marks import induction

State: Any = result_type(scan_step(summarize_all))


def has_rows(state: State, k: int, j: int, rows: int, lowest: int, first: int, x: int) -> bool:
    """T_j has its two of each 2k numbers from `lowest` on, but none below `first`."""
    is_here = within(0, x - lowest, 2 * k * rows) & (x >= first)
    return (
        ((state.x == x) & (state.summary.total == rows * (2 * k * rows + 2 * lowest - 1)))
        & one_if(state.summary.copies, is_here & (set_of(k, x - lowest) == j))
        & implies(first == lowest, state.summary.size == 2 * rows)
    )


@about(rows_of(summarize_all, _meander_even))
@induction(lambda i: i)
@require(lambda k, j, i: (i >= 0) & within(1, j, k + 1))
@ensure(lambda k, j, i, x, result: has_rows(result, k, j, i, 1, 1, x))
def even_rows(n: int, k: int, t: int, j: int, i: int, x: int) -> State:
    """The iterations 1..i of the inner loop of Figure 1."""
    # crosshair: specs_complete=True
    if (i >= 1) & within(2 * k * (i - 1), x - 1, 2 * k * i):
        division_is_unique(x - 1, 2 * k, i - 1)
    return unfold(even_rows)


@about(rows_of(summarize_all, _figure_2))
@induction(lambda i: i)
@require(lambda k, first, j, i: (i >= 0) & within(1, j, k + 1) & within(0, first, 2))
@ensure(lambda k, first, j, i, x, result: has_rows(result, k, j, i, 0, first, x))
def odd_rows(n: int, k: int, first: int, j: int, i: int, x: int) -> State:
    """The iterations 1..i of the inner loop of Figure 2."""
    # crosshair: specs_complete=True
    if (i >= 1) & within(2 * k * (i - 1), x, 2 * k * i):
        division_is_unique(x, 2 * k, i - 1)
    return unfold(odd_rows)


@proves(even_meander_covers_every_number)
def even_cover(n: int, k: int, t: int, j: int, x: int) -> int:
    return unfold(even_rows)


@proves(odd_meander_covers_every_number)
def odd_cover(n: int, k: int, t: int, j: int, x: int) -> int:
    return unfold(odd_rows)


@proves(odd_meander_drops_just_the_helper)
def odd_cover_without_the_helper(n: int, k: int, t: int, j: int, x: int) -> int:
    return unfold(odd_rows)


@proves(even_meander_sums_to_t)
def even_sum(n: int, k: int, t: int, j: int) -> int:
    return unfold(even_rows)


@proves(odd_meander_sums_to_t)
def odd_sum(n: int, k: int, t: int, j: int) -> int:
    return unfold(odd_rows)


@proves(even_meander_insertions)
def even_size(n: int, k: int, t: int, j: int) -> int:
    return unfold(even_rows)


@proves(odd_meander_insertions)
def odd_size(n: int, k: int, t: int, j: int) -> int:
    return unfold(odd_rows)
