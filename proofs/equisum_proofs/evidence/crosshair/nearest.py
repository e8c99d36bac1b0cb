"""The loop of `plan_of` on a subproblem with the two sums t + 1 and t."""

from icontract import ensure, require

from equisum._core.layers import Layer
from equisum._core.plans import plan_of
from equisum._core.reductions import pair_count
from equisum._core.subproblems import Subproblem
from equisum_proofs.claims.logic import implies, within
from equisum_proofs.claims.look_ups import Answers, Query, answers
from equisum_proofs.claims.variants import nearest_theorem, singles_theorem, sizes_below_2k
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique, triangle_is_exact
from equisum_proofs.evidence.crosshair.layers import doubled_share
from equisum_proofs.evidence.crosshair.lookups import State, doubled_sum, is_sound, next_layer
from equisum_proofs.evidence.crosshair.packing import (
    is_packing,
    packing_loop,
    small_numbers_make_few_sums,
)
from equisum_proofs.evidence.crosshair.partition import paper_loop, suits
from equisum_proofs.evidence.crosshair.phases import SingleIteration, still_needed, takes_the_top
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import (
    iteration_of,
    recursion_of,
    single_iteration_of,
)
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import is_instance, triangle

iterate = iteration_of(plan_of)


def is_nearest(subproblem: Subproblem) -> bool:
    """The invariant: the children are consecutive subsets, whose sums use up 1..n."""
    n, k, t, larger, (offset, scale), last = subproblem
    numbered = (offset >= 0) & (scale == 1) & (last == offset + k - 1)
    totals = 2 * (k * t + larger) == n * (n + 1)
    return numbered & within(0, larger, k) & (2 * k <= n + 1) & totals


def wanted(subproblem: Subproblem, j: int) -> int:
    """Twice what such a subproblem has yet to give to subset j."""
    if not within(subproblem.index_map.offset, j, subproblem.last + 1):
        return 0
    return 2 * subproblem.t + 2 * max(
        min(subproblem.index_map.offset + subproblem.larger - j, 1), 0
    )


def is_closing(subproblem: Subproblem) -> bool:
    """No meander fits, and the pairing has more pairs than the odd sum has subsets."""
    n, k, t, larger, _, _ = subproblem
    if n + 1 >= 4 * k:
        return False
    return pair_count(n, t + 1) > larger if t % 2 == 0 else pair_count(n, t) > k - larger


@require(lambda subproblem: is_nearest(subproblem))
@ensure(
    lambda subproblem: (
        (subproblem.t >= subproblem.n) & implies(subproblem.larger > 0, subproblem.t > subproblem.n)
    )
)
@ensure(
    lambda subproblem: implies(
        (subproblem.larger > 0) & (subproblem.n + 1 < 4 * subproblem.k),
        subproblem.t < 2 * subproblem.n - 1,
    )
)
def sums_against_n(subproblem: Subproblem) -> None:
    """The mean sum is n·(n + 1)/2k."""
    # crosshair: specs_complete=True
    if subproblem.n <= 2 * subproblem.k:
        assert subproblem.n + 1 >= 2 * subproblem.k  # Splits the proof.


@about(single_iteration_of(plan_of))
@require(
    lambda subproblem: (
        is_nearest(subproblem) & (subproblem.larger > 0) and not is_closing(subproblem)
    )
)
@ensure(
    lambda subproblem, asked, result: (
        doubled_share(result.item, asked.j) + wanted(result.rest, asked.j)
        == wanted(subproblem, asked.j)
    )
)
@ensure(lambda subproblem, result: takes_the_top(subproblem, result) & is_nearest(result.rest))
@ensure(lambda result: result.item.order == "meander")
def nearest_iteration(subproblem: Subproblem, asked: Query) -> SingleIteration:
    """A meander or a whole pairing keeps the invariant."""
    # crosshair: specs_complete=True
    sums_against_n(subproblem)
    return unfold()


def placed_sum(layers: list[Layer], j: int) -> int:
    """Twice what the layers give to subset j."""
    total = 0
    for layer in layers:
        total += doubled_share(layer, j)
    return total


@require(
    lambda subproblem: is_nearest(subproblem) & (subproblem.larger > 0) and is_closing(subproblem)
)
@ensure(
    lambda subproblem, j: (
        placed_sum(iterate(subproblem).items, j) + still_needed(iterate(subproblem).rest, j)
        == wanted(subproblem, j)
    )
)
@ensure(lambda subproblem: is_packing(iterate(subproblem).rest))
def closing_keeps_sums(subproblem: Subproblem, j: int) -> None:
    """The last subset with the even sum needs no step of its own: the totals force its sum."""
    # crosshair: specs_complete=True
    sums_against_n(subproblem)
    rest = iterate(subproblem).rest
    if rest.k > 0:
        small_numbers_make_few_sums(rest.n, rest.k, rest.t)


@about(recursion_of(answers, plan_of))
@require(lambda subproblem: is_closing(subproblem))
@require(
    lambda subproblem, asked, last: (
        is_nearest(subproblem) & (subproblem.larger > 0) & suits(subproblem, asked, last)
    )
)
@ensure(lambda subproblem, asked, last, result: is_sound(result, subproblem.n, asked, last))
@ensure(lambda subproblem, asked, result: doubled_sum(result) == wanted(subproblem, asked.j))
def closing_loop(subproblem: Subproblem, asked: Query, last: int) -> State:
    """One iteration adds four layers, and leaves a packing."""
    # crosshair: specs_complete=True
    closing_keeps_sums(subproblem, asked.j)
    sums_against_n(subproblem)
    return unfold(packing_loop, next_layer)


@about(recursion_of(answers, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(lambda subproblem, asked, last: is_nearest(subproblem) & suits(subproblem, asked, last))
@ensure(lambda subproblem, asked, last, result: is_sound(result, subproblem.n, asked, last))
@ensure(lambda subproblem, asked, result: doubled_sum(result) == wanted(subproblem, asked.j))
def nearest_loop(subproblem: Subproblem, asked: Query, last: int) -> State:
    """Once no subset wants the larger sum, the subproblem is an instance of the paper."""
    # crosshair: specs_complete=True
    if subproblem.larger == 0:
        sums_against_n(subproblem)
        return paper_loop(subproblem, asked, last)
    if is_closing(subproblem):
        return closing_loop(subproblem, asked, last)
    return unfold(nearest_iteration, nearest_loop, next_layer)


@proves(nearest_theorem)
def nearest_proof(n: int, k: int, j: int, x: int, rank: int) -> Answers:
    triangle_is_exact(n)
    last = k - 1
    if is_instance(n, k, triangle(n) // k):
        division_is_unique(triangle(n), k, triangle(n) // k)
        return unfold(paper_loop)
    return unfold(nearest_loop)


@proves(singles_theorem)
def singles_proof(n: int, k: int, j: int, x: int, rank: int) -> Answers:
    asked, last = Query(k, j, x, rank), k - 1
    return unfold(next_layer)


@proves(sizes_below_2k)
def one_row_proof(k: int, j: int) -> int:
    n = 2 * k - 1
    division_is_unique(n * (n + 1), 2, k * n)
    division_is_unique(triangle(n), k, n)
    division_is_unique(n + 1, 2 * k, 1)
    return unfold()
