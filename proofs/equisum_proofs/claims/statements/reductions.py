"""Section 3: what the three reductions of `equisum.paper` place, for any set j."""

from typing import Any

from icontract import ensure, require

from equisum import paper
from equisum._core.reductions import after_ge, after_go, after_s, pair_count
from equisum_proofs.claims.statements.listing import summarize_all
from equisum_proofs.claims.statements.logic import implies, one_if, same_instance, within
from equisum_proofs.trusted.crosshair.transform.comprehensions import with_one_set
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.language.marks import only_cases
from equisum_proofs.trusted.language.reflection import figure_of
from equisum_spec.cases import case_of
from equisum_spec.instance import is_instance

# Each takes n, k, t, j and x. In its result, `placed` counts the sets and summarizes set j.
s_set = with_one_set(summarize_all, figure_of(paper.reduce_s))
ge_set = with_one_set(summarize_all, figure_of(paper.reduce_ge))
go_set = with_one_set(summarize_all, figure_of(paper.reduce_go))
Placed: Any = result_type(s_set)


def places_the_top(n: int, sets: int, j: int, x: int, found: Placed) -> bool:
    """There are that many sets. Each of n′ + 1..n is placed once, in the set that pairing from
    both ends gives it, and nothing else is placed."""
    is_top, home = within(found.rest.n + 1, x, n + 1), min(x - found.rest.n, n + 1 - x)
    return (
        (found.placed.sets == sets)
        & one_if(found.placed.value.copies, is_top & (home == j))
        & implies(is_top, within(1, home, sets + 1))
    )


def set_sums_to(total: int, j: int, found: Placed) -> bool:
    """If there is a set j, it has that sum."""
    return implies(within(1, j, found.placed.sets + 1), found.placed.value.total == total)


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda n, k, j, x, result: places_the_top(n, k, j, x, result), "n′ + 1..n are placed")
@ensure(lambda t, j, result: set_sums_to(t - result.rest.t, j, result), "the pair and t′ make t")
@ensure(lambda k, result: result.case == "s" and result.rest.k == k, "every set stays open")
@ensure(lambda n, k, t, result: same_instance(result.rest, after_s(n, k, t)), "an instance is left")
def s_places_the_top_row(n: int, k: int, t: int, j: int, x: int) -> Placed:
    """`reduce_s`, with a summary of its set j."""
    return s_set(n, k, t, j, x)


@only_cases("go")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "go")
@ensure(
    lambda n, t, j, x, result: places_the_top(n, pair_count(n, t), j, x, result),
    "n′ + 1..n are placed",
)
@ensure(lambda t, j, result: set_sums_to(t, j, result), "the pair sums to t")
@ensure(
    lambda n, k, t, result: (result.rest.k == k - pair_count(n, t)) & (result.rest.t == t),
    "the other sets stay open, and need t each",
)
@ensure(
    lambda n, k, t, result: result.case == "go" and same_instance(result.rest, after_go(n, k, t)),
    "an instance is left",
)
def go_places_pairs(n: int, k: int, t: int, j: int, x: int) -> Placed:
    """`reduce_go`, with a summary of its set j."""
    return go_set(n, k, t, j, x)


@only_cases("ge")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "ge")
@ensure(
    lambda n, t, j, x, result: places_the_top(n, pair_count(n, t) + 1, j, x, result),
    "n′ + 1..n are placed",
)
@ensure(
    lambda n, t, j, result: set_sums_to(
        t if j <= pair_count(n, t) else t - result.rest.t, j, result
    ),
    "a pair sums to t, and t/2 lacks t′",
)
@ensure(
    lambda n, k, t, result: result.rest.k + 1 == 2 * (k - pair_count(n, t)),
    "each open set is two halves, and t/2 is one of them",
)
@ensure(
    lambda n, k, t, result: result.case == "ge" and same_instance(result.rest, after_ge(n, k, t)),
    "an instance is left",
)
def ge_places_pairs_and_the_middle(n: int, k: int, t: int, j: int, x: int) -> Placed:
    """`reduce_ge`, with a summary of its set j."""
    return ge_set(n, k, t, j, x)
