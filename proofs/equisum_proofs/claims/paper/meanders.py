"""Section 2: the loops of Figures 1 and 2 in `equisum.paper`, turn by turn, for any set T_j."""

from icontract import ensure, require

from equisum import paper
from equisum_proofs.claims.division import division_is_unique
from equisum_proofs.claims.logic import implies, one_if, within
from equisum_proofs.claims.tally import NOTHING, Tally, add, tally_all
from equisum_proofs.trusted.language.loops import one_turn, through
from equisum_proofs.trusted.language.reflection import figure_of
from equisum_proofs.trusted.marks import induction, only_cases
from equisum_spec.cases import even_meander_applies, odd_meander_applies
from equisum_spec.instance import is_instance

even_turn = one_turn(figure_of(paper.meander_even))
figure_2_turn = one_turn(paper._figure_2)


def set_of(k: int, place: int) -> int:
    """The j for which T_j takes the number at this place, counted from 0."""
    return min(place % (2 * k), 2 * k - 1 - place % (2 * k)) + 1


def inserted(sets: list[list[int]], k: int, j: int, x: int) -> Tally:
    """What one turn inserts. The outer loop must make one set for each j in 1..k, and no other."""
    assert one_if(len(sets), within(1, j, k + 1))
    return NOTHING if len(sets) == 0 else tally_all(sets[0], x)


def is_row(tally: Tally, k: int, j: int, i: int, lowest: int, first: int, x: int) -> bool:
    """T_j gets its two of the i-th 2k numbers from `lowest` on, but none below `first`."""
    is_here = within(2 * k * (i - 1), x - lowest, 2 * k * i) & (x >= first)
    return (
        (tally.total == 4 * k * i - 2 * k + 2 * lowest - 1)
        & one_if(tally.copies, is_here & (set_of(k, x - lowest) == j))
        & implies(first == lowest, tally.size == 2)
    )


def are_rows(tally: Tally, k: int, j: int, rows: int, lowest: int, first: int, x: int) -> bool:
    """Likewise for the rows 1..rows together."""
    is_here = within(0, x - lowest, 2 * k * rows) & (x >= first)
    return (
        (tally.total == rows * (2 * k * rows + 2 * lowest - 1))
        & one_if(tally.copies, is_here & (set_of(k, x - lowest) == j))
        & implies(first == lowest, tally.size == 2 * rows)
    )


@require(lambda n, k, t, rows: is_instance(n, k, t) and 2 * k * rows == n and rows >= 1)
@ensure(
    lambda k, rows, j, i, x, result: (
        is_row(result, k, j, i, 1, 1, x)
        if within(1, i, rows + 1) & within(1, j, k + 1)
        else result.size == 0
    )
)
def even_row(n: int, k: int, t: int, rows: int, j: int, i: int, x: int) -> Tally:
    """Any turn of Figure 1. Only those with i in 1..rows insert anything."""
    # crosshair: specs_complete=True
    division_is_unique(n, 2 * k, rows)
    if (i >= 1) & within(2 * k * (i - 1), x - 1, 2 * k * i):
        division_is_unique(x - 1, 2 * k, i - 1)
    return inserted(even_turn(n, k, t, j, i), k, j, x)


@induction(lambda i: i)
@require(lambda k, rows, j, i: within(0, i, rows + 1) & within(1, j, k + 1))
@require(lambda n, k, t, rows: is_instance(n, k, t) and 2 * k * rows == n and rows >= 1)
@ensure(lambda k, j, i, x, result: are_rows(result, k, j, i, 1, 1, x))
def even_rows(n: int, k: int, t: int, rows: int, j: int, i: int, x: int) -> Tally:
    """The turns 1..i of its inner loop."""
    # crosshair: specs_complete=True
    if i == 0:
        return NOTHING
    return add(even_rows(n, k, t, rows, j, i - 1, x), even_row(n, k, t, rows, j, i, x))


def even_set(n: int, k: int, t: int, j: int, x: int) -> Tally:
    """T_j of Figure 1."""
    return even_rows(n, k, t, n // (2 * k), j, n // (2 * k), x)


@require(
    lambda n, k, first, rows: k >= 1 and 2 * k * rows == n + 1 and rows >= 1 and 0 <= first <= 1
)
@ensure(
    lambda k, first, rows, j, i, x, result: (
        is_row(result, k, j, i, 0, first, x)
        if within(1, i, rows + 1) & within(1, j, k + 1)
        else result.size == 0
    )
)
def odd_row(n: int, k: int, first: int, rows: int, j: int, i: int, x: int) -> Tally:
    """Any turn of Figure 2."""
    # crosshair: specs_complete=True
    division_is_unique(n + 1, 2 * k, rows)
    if (i >= 1) & within(2 * k * (i - 1), x, 2 * k * i):
        division_is_unique(x, 2 * k, i - 1)
    return inserted(figure_2_turn(n, k, first, j, i), k, j, x)


@induction(lambda i: i)
@require(lambda k, rows, j, i: within(0, i, rows + 1) & within(1, j, k + 1))
@require(
    lambda n, k, first, rows: k >= 1 and 2 * k * rows == n + 1 and rows >= 1 and 0 <= first <= 1
)
@ensure(lambda k, first, j, i, x, result: are_rows(result, k, j, i, 0, first, x))
def odd_rows(n: int, k: int, first: int, rows: int, j: int, i: int, x: int) -> Tally:
    """The turns 1..i of its inner loop."""
    # crosshair: specs_complete=True
    if i == 0:
        return NOTHING
    return add(odd_rows(n, k, first, rows, j, i - 1, x), odd_row(n, k, first, rows, j, i, x))


def figure_2_set(n: int, k: int, first: int, j: int, x: int) -> Tally:
    """T_j of Figure 2."""
    return odd_rows(n, k, first, (n + 1) // (2 * k), j, (n + 1) // (2 * k), x)


odd_set = through(figure_of(paper.meander_odd), paper._figure_2, figure_2_set)


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda k, x: 1 <= set_of(k, x - 1) <= k, "x belongs to one of the k sets")
@ensure(
    lambda n, k, j, x, result: one_if(result, within(1, x, n + 1) & (set_of(k, x - 1) == j)),
    "each of 1..n is inserted once, into that set, and nothing else is inserted",
)
def even_meander_covers_every_number(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often `meander_even` inserts x into T_j."""
    return even_set(n, k, t, j, x).copies


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda k, x: 1 <= set_of(k, x) <= k, "x belongs to one of the k sets")
@ensure(
    lambda n, k, j, x, result: one_if(result, within(0, x, n + 1) & (set_of(k, x) == j)),
    "each of 0..n is inserted once, into that set, and nothing else is inserted",
)
def odd_meander_covers_every_number(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often Figure 2 inserts x into T_j."""
    return figure_2_set(n, k, 0, j, x).copies


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(
    lambda n, k, j, x, result: one_if(result, within(1, x, n + 1) & (set_of(k, x) == j)),
    "likewise for 1..n",
)
def odd_meander_drops_just_the_helper(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often `meander_odd` keeps x in T_j."""
    return odd_set(n, k, t, j, x).copies


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda t, result: result.total == t, "T_j sums to t")
def even_meander_sums_to_t(n: int, k: int, t: int, j: int) -> Tally:
    """T_j of `meander_even`."""
    return even_set(n, k, t, j, 0)


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda t, result: result.total == t, "T_j sums to t")
def odd_meander_sums_to_t(n: int, k: int, t: int, j: int) -> Tally:
    """T_j of `meander_odd`."""
    return odd_set(n, k, t, j, 0)


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda n, k, result: k * result == n, "one insertion for each of 1..n")
def even_meander_insertions(n: int, k: int, t: int, j: int) -> int:
    """How many numbers Figure 1 inserts into any one of its k sets."""
    # crosshair: specs_complete=True
    return even_set(n, k, t, j, 0).size


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda n, k, result: k * result == n + 1, "one insertion for each of 0..n")
def odd_meander_insertions(n: int, k: int, t: int, j: int) -> int:
    """How many numbers Figure 2 inserts into any one of its k sets."""
    # crosshair: specs_complete=True
    return figure_2_set(n, k, 0, j, 0).size
