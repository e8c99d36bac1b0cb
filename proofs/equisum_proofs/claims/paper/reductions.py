"""Section 3: the loops of the three reductions in `equisum.paper`, for any turn j."""

from typing import NamedTuple

from icontract import ensure, require

from equisum import paper
from equisum._core.reductions import after_ge, after_go, after_s, fold_pair_count
from equisum_proofs.claims.logic import implies, one_if, within
from equisum_proofs.claims.paper.runs import same
from equisum_proofs.claims.tally import NOTHING, Tally, tally_all
from equisum_proofs.trusted.language.loops import one_turn
from equisum_proofs.trusted.language.reflection import figure_of
from equisum_proofs.trusted.marks import only_cases
from equisum_spec.cases import Case, case_of
from equisum_spec.instance import Instance, is_instance

s_turn = one_turn(figure_of(paper.reduce_s))
ge_turn = one_turn(figure_of(paper.reduce_ge))
go_turn = one_turn(figure_of(paper.reduce_go))


class Turn(NamedTuple):
    """How many sets a turn makes, a tally of the one that it makes, and the instance left."""

    sets: int
    tally: Tally
    rest: Instance


def turn_of(reduction: paper.Placement, case: Case, x: int) -> Turn:
    """The reduction must name this case."""
    assert reduction.case == case
    sets = len(reduction.placed)
    return Turn(sets, NOTHING if sets == 0 else tally_all(reduction.placed[0], x), reduction.rest)


def places_the_top(n: int, sets: int, j: int, x: int, turn: Turn) -> bool:
    """There is one set for each j in 1..sets. Each of n′ + 1..n is placed once, in the set that
    pairing from both ends gives it, and nothing else is placed."""
    is_top, home = within(turn.rest.n + 1, x, n + 1), min(x - turn.rest.n, n + 1 - x)
    return (
        one_if(turn.sets, within(1, j, sets + 1))
        & one_if(turn.tally.copies, is_top & (home == j))
        & implies(is_top, within(1, home, sets + 1))
    )


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda n, k, j, x, result: places_the_top(n, k, j, x, result), "n′ + 1..n are placed")
@ensure(
    lambda t, result: result.sets == 0 or result.tally.total + result.rest.t == t,
    "the pair and t′ make t",
)
@ensure(lambda k, result: result.rest.k == k, "every set stays open")
@ensure(lambda n, k, t, result: same(result.rest, after_s(n, k, t)), "an instance is left")
def s_places_the_top_row(n: int, k: int, t: int, j: int, x: int) -> Turn:
    """Turn j of `reduce_s`."""
    return turn_of(s_turn(n, k, t, j), "s", x)


@only_cases("go")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "go")
@ensure(
    lambda n, t, j, x, result: places_the_top(n, fold_pair_count(n, t), j, x, result),
    "n′ + 1..n are placed",
)
@ensure(lambda t, result: result.sets == 0 or result.tally.total == t, "the pair sums to t")
@ensure(
    lambda n, k, t, result: (result.rest.k == k - fold_pair_count(n, t)) & (result.rest.t == t),
    "the other sets stay open, and need t each",
)
@ensure(lambda n, k, t, result: same(result.rest, after_go(n, k, t)), "an instance is left")
def go_places_pairs(n: int, k: int, t: int, j: int, x: int) -> Turn:
    """Turn j of `reduce_go`."""
    return turn_of(go_turn(n, k, t, j), "go", x)


@only_cases("ge")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "ge")
@ensure(
    lambda n, t, j, x, result: places_the_top(n, fold_pair_count(n, t) + 1, j, x, result),
    "n′ + 1..n are placed",
)
@ensure(
    lambda n, t, j, result: (
        result.sets == 0
        or result.tally.total == (t if j <= fold_pair_count(n, t) else t - result.rest.t)
    ),
    "a pair sums to t, and t/2 lacks t′",
)
@ensure(
    lambda n, k, t, result: result.rest.k + 1 == 2 * (k - fold_pair_count(n, t)),
    "each open set is two halves, and t/2 is one of them",
)
@ensure(lambda n, k, t, result: same(result.rest, after_ge(n, k, t)), "an instance is left")
def ge_places_pairs_and_the_middle(n: int, k: int, t: int, j: int, x: int) -> Turn:
    """Turn j of `reduce_ge`."""
    return turn_of(ge_turn(n, k, t, j), "ge", x)
