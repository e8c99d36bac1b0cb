"""Section 3: what the three reductions place. What they leave is in their own contracts."""

from icontract import ensure, require

from equisum._core.cells import fold_pair, fold_pair_count, s_pair
from equisum._core.reductions import after_ge, after_go, after_s
from equisum_proofs.claims.library.bands import Tally, tally_of
from equisum_proofs.claims.logic import implies, one_if, within
from equisum_proofs.claims.paper.meanders import tally_pair
from equisum_proofs.trusted.marks import only_cases
from equisum_spec.cases import case_of
from equisum_spec.instance import is_instance


def set_from_ends(left: int, n: int, x: int) -> int:
    """The j of the pair that holds x, when left + 1..n are paired from both ends inwards."""
    return min(x - left, n + 1 - x)


def is_placed_once(left: int, n: int, j: int, x: int, tally: Tally) -> bool:
    """T_j holds x once if x is among left + 1..n and j is its set, and otherwise not at all."""
    return one_if(tally.copies, within(left + 1, x, n + 1) & (set_from_ends(left, n, x) == j))


def has_a_set(left: int, n: int, x: int, sets: int) -> bool:
    """Each of left + 1..n belongs to one of the first `sets` sets."""
    return implies(within(left + 1, x, n + 1), within(1, set_from_ends(left, n, x), sets + 1))


@only_cases("s")
@require(lambda n, k, t, j: is_instance(n, k, t) and case_of(n, k, t) == "s" and 1 <= j <= k)
@ensure(lambda n, k, t, result: result.total + after_s(n, k, t).t == t, "the pair and t′ make t")
@ensure(lambda n, k, t, j, x, result: is_placed_once(after_s(n, k, t).n, n, j, x, result))
@ensure(lambda n, k, t, x: has_a_set(after_s(n, k, t).n, n, x, k))
@ensure(lambda n, k, t: after_s(n, k, t).k == k, "every set stays open")
def s_places_the_top_row(n: int, k: int, t: int, j: int, x: int) -> Tally:
    """What case II puts into T_j."""
    return tally_pair(s_pair(n, k, j), x)


@only_cases("go")
@require(lambda n, t, j: 1 <= j <= fold_pair_count(n, t))
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "go")
@ensure(lambda t, result: result.total == t, "the pair sums to t")
@ensure(lambda n, k, t, j, x, result: is_placed_once(after_go(n, k, t).n, n, j, x, result))
@ensure(lambda n, k, t, x: has_a_set(after_go(n, k, t).n, n, x, fold_pair_count(n, t)))
@ensure(
    lambda n, k, t: after_go(n, k, t).k == k - fold_pair_count(n, t) and after_go(n, k, t).t == t,
    "the other sets stay open, and need t each",
)
def go_places_pairs(n: int, k: int, t: int, j: int, x: int) -> Tally:
    """What case IV puts into T_j."""
    return tally_pair(fold_pair(n, t, j), x)


@only_cases("ge")
@require(lambda n, t, j: 1 <= j <= fold_pair_count(n, t) + 1)
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "ge")
@ensure(
    lambda n, k, t, j, result: (
        result.total == (t if j <= fold_pair_count(n, t) else t - after_ge(n, k, t).t)
    ),
    "a pair sums to t, and t/2 lacks t′",
)
@ensure(lambda n, k, t, j, x, result: is_placed_once(after_ge(n, k, t).n, n, j, x, result))
@ensure(lambda n, k, t, x: has_a_set(after_ge(n, k, t).n, n, x, fold_pair_count(n, t) + 1))
@ensure(
    lambda n, k, t: after_ge(n, k, t).k + 1 == 2 * (k - fold_pair_count(n, t)),
    "each open set is two halves, and t/2 is one of them",
)
def ge_places_pairs_and_the_middle(n: int, k: int, t: int, j: int, x: int) -> Tally:
    """What case III puts into T_j."""
    if j <= fold_pair_count(n, t):
        return tally_pair(fold_pair(n, t, j), x)
    return tally_of(t // 2, x)
