"""Section 2: the assignments of Figures 1 and 2, followed row by row for any set T_j."""

from icontract import ensure, require

from equisum._core import cells
from equisum._core.bands import Band, band_owner
from equisum_proofs.claims.division import division_is_unique
from equisum_proofs.claims.library.bands import NOTHING, Tally, add, tally_of
from equisum_proofs.claims.logic import one_if, within
from equisum_proofs.trusted.marks import induction, only_cases
from equisum_spec.cases import even_meander_applies, odd_meander_applies
from equisum_spec.instance import is_instance


def lowest(odd: bool) -> int:
    """The odd meander starts at the helper 0."""
    return 0 if odd else 1


def set_of(odd: bool, k: int, x: int) -> int:
    """The j for which T_j takes x, by the look-up of the lazy partition."""
    return band_owner(Band(lowest(odd) + 2 * k - 1, 2 * k, 1), x) + 1


def tally_pair(pair: tuple[int, int], x: int) -> Tally:
    """The tally of two numbers."""
    first, second = pair
    return add(tally_of(first, x), tally_of(second, x))


@require(lambda k, i, j: i >= 1 and 1 <= j <= k)
@ensure(lambda odd, k, i, result: result.total == 4 * k * i - 2 * k + 2 * lowest(odd) - 1)
@ensure(
    lambda odd, k, i, j, x, result: one_if(
        result.copies,
        within(2 * k * (i - 1), x - lowest(odd), 2 * k * i) & (set_of(odd, k, x) == j),
    )
)
def meander_row(odd: bool, k: int, i: int, j: int, x: int) -> Tally:
    """One pass through the inner loop."""
    # crosshair: specs_complete=True
    if within(2 * k * (i - 1), x - lowest(odd), 2 * k * i):
        division_is_unique(x - lowest(odd), 2 * k, i - 1)
    return tally_pair(
        cells.odd_meander_pair(k, i, j) if odd else cells.even_meander_pair(k, i, j), x
    )


@induction(lambda rows: rows)
@require(lambda k, rows, j: rows >= 0 and 1 <= j <= k)
@ensure(lambda odd, k, rows, result: result.total == rows * (2 * k * rows + 2 * lowest(odd) - 1))
@ensure(
    lambda odd, k, rows, j, x, result: one_if(
        result.copies, within(0, x - lowest(odd), 2 * k * rows) & (set_of(odd, k, x) == j)
    )
)
def meander_rows(odd: bool, k: int, rows: int, j: int, x: int) -> Tally:
    """The whole inner loop."""
    # crosshair: specs_complete=True
    if rows == 0:
        return NOTHING
    return add(meander_rows(odd, k, rows - 1, j, x), meander_row(odd, k, rows, j, x))


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda k, x: 1 <= set_of(False, k, x) <= k, "x belongs to one of the k sets")
@ensure(
    lambda n, k, j, x, result: one_if(result, within(1, x, n + 1) & (set_of(False, k, x) == j)),
    "each of 1..n is inserted once, into that set, and nothing else is inserted",
)
def even_meander_covers_every_number(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often Figure 1 inserts x into T_j."""
    return meander_rows(False, k, cells.even_meander_rows(n, k), j, x).copies


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda k, x: 1 <= set_of(True, k, x) <= k, "x belongs to one of the k sets")
@ensure(
    lambda n, k, j, x, result: one_if(result, within(0, x, n + 1) & (set_of(True, k, x) == j)),
    "each of 0..n is inserted once, into that set, and nothing else is inserted",
)
def odd_meander_covers_every_number(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often Figure 2 inserts x into T_j."""
    return meander_rows(True, k, cells.odd_meander_rows(n, k), j, x).copies


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda t, result: result == t, "T_j sums to t")
def even_meander_sums_to_t(n: int, k: int, t: int, j: int) -> int:
    """The sum of what Figure 1 inserts into T_j."""
    return meander_rows(False, k, cells.even_meander_rows(n, k), j, 0).total


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda t, result: result == t, "T_j sums to t")
def odd_meander_sums_to_t(n: int, k: int, t: int, j: int) -> int:
    """The sum of what Figure 2 inserts into T_j."""
    return meander_rows(True, k, cells.odd_meander_rows(n, k), j, 0).total


@only_cases("even m")
@require(lambda n, k, t: is_instance(n, k, t) and even_meander_applies(n, k))
@ensure(lambda n, result: result == n, "one insertion for each of 1..n")
def even_meander_insertions(n: int, k: int, t: int) -> int:
    """Two for each pass through the inner loop of Figure 1."""
    # crosshair: specs_complete=True
    return 2 * k * cells.even_meander_rows(n, k)


@only_cases("odd m")
@require(lambda n, k, t: is_instance(n, k, t) and odd_meander_applies(n, k))
@ensure(lambda n, result: result == n + 1, "one insertion for each of 0..n")
def odd_meander_insertions(n: int, k: int, t: int) -> int:
    """Two for each pass through the inner loop of Figure 2."""
    # crosshair: specs_complete=True
    return 2 * k * cells.odd_meander_rows(n, k)
