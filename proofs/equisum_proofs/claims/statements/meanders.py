"""Section 2: the sets of Figures 1 and 2, as `equisum.paper` builds them, for any set T_j."""

from icontract import ensure, require

from equisum import paper
from equisum_proofs.claims.statements.listing import summarize_all
from equisum_proofs.claims.statements.logic import one_if, within
from equisum_proofs.trusted.crosshair.transform.comprehensions import with_one_set
from equisum_proofs.trusted.language.marks import only_cases
from equisum_proofs.trusted.language.reflection import figure_of
from equisum_spec.cases import even_meander_applies, odd_meander_applies
from equisum_spec.instance import is_instance

# Each takes the figure's arguments, then j and x. It counts the sets, and summarizes T_j.
even_set = with_one_set(summarize_all, figure_of(paper.meander_even))
odd_set = with_one_set(summarize_all, figure_of(paper.meander_odd))
figure_2_set = with_one_set(summarize_all, paper._figure_2)


def set_of(k: int, place: int) -> int:
    """The j for which T_j takes the number at this place, counted from 0."""
    return min(place % (2 * k), 2 * k - 1 - place % (2 * k)) + 1


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda k, x: 1 <= set_of(k, x - 1) <= k, "x belongs to one of the k sets")
@ensure(
    lambda n, k, j, x, result: one_if(result, within(1, x, n + 1) & (set_of(k, x - 1) == j)),
    "each of 1..n is inserted once, into that set, and nothing else is inserted",
)
def even_meander_covers_every_number(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often `meander_even` inserts x into T_j, which is one of just k sets."""
    sets, summary = even_set(n, k, t, j, x)
    assert sets == k
    return summary.copies


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda k, x: 1 <= set_of(k, x) <= k, "x belongs to one of the k sets")
@ensure(
    lambda n, k, j, x, result: one_if(result, within(0, x, n + 1) & (set_of(k, x) == j)),
    "each of 0..n is inserted once, into that set, and nothing else is inserted",
)
def odd_meander_covers_every_number(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often Figure 2 inserts x into T_j, which is one of just k sets."""
    sets, summary = figure_2_set(n, k, 0, j, x)
    assert sets == k
    return summary.copies


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(
    lambda n, k, j, x, result: one_if(result, within(1, x, n + 1) & (set_of(k, x) == j)),
    "each of 1..n is kept once, in that set, and nothing else is kept",
)
def odd_meander_drops_just_the_helper(n: int, k: int, t: int, j: int, x: int) -> int:
    """How often `meander_odd` keeps x in T_j, which is one of just k sets."""
    sets, summary = odd_set(n, k, t, j, x)
    assert sets == k
    return summary.copies


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda t, result: result == t, "T_j sums to t")
def even_meander_sums_to_t(n: int, k: int, t: int, j: int) -> int:
    """The sum of T_j of `meander_even`."""
    return even_set(n, k, t, j, 0).value.total


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda t, result: result == t, "T_j sums to t")
def odd_meander_sums_to_t(n: int, k: int, t: int, j: int) -> int:
    """The sum of T_j of `meander_odd`."""
    return odd_set(n, k, t, j, 0).value.total


@only_cases("even m")
@require(lambda n, k, t, j: is_instance(n, k, t) and even_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda n, k, result: k * result == n, "the k sets get n numbers in all")
def even_meander_insertions(n: int, k: int, t: int, j: int) -> int:
    """How many numbers Figure 1 inserts into any one of its k sets."""
    return even_set(n, k, t, j, 0).value.size


@only_cases("odd m")
@require(lambda n, k, t, j: is_instance(n, k, t) and odd_meander_applies(n, k) and 1 <= j <= k)
@ensure(lambda n, k, result: k * result == n + 1, "the k sets get n + 1 numbers in all")
def odd_meander_insertions(n: int, k: int, t: int, j: int) -> int:
    """How many numbers Figure 2 inserts into any one of its k sets."""
    return figure_2_set(n, k, 0, j, 0).value.size
