"""The rounds and the meander above them give subsets of one size, with the closest sums."""

from icontract import ensure, require

from equisum._core.plans import dealt_plan
from equisum_proofs.claims.logic import implies, within
from equisum_proofs.claims.look_ups import Answers, Query, agree, answers, owns_all
from equisum_proofs.claims.variants import criterion_on_instances, deal_theorem, same_size_theorem
from equisum_proofs.evidence.crosshair.arithmetic import division_is_unique
from equisum_proofs.evidence.crosshair.lookups import next_layer
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import composed


@about(composed(answers, dealt_plan))
@require(lambda n, k, size, asked: (n == k * size) & (size >= 1) & within(0, asked.j, k))
@require(lambda k, asked: (asked.rank >= 0) & (asked.k == k))
@ensure(lambda n, k, asked, result: owns_all(result, n, k, asked.x))
@ensure(lambda asked, result: agree(result, asked.j, asked.x, asked.rank))
@ensure(lambda size, result: result.size == size)
@ensure(lambda n, size, result: implies(size >= 2, within(-1, 2 * result.sum - size * (n + 1), 2)))
@ensure(lambda size, asked, result: implies(size == 1, result.sum == asked.j + 1))
def deal(n: int, k: int, asked: Query, size: int) -> Answers:
    """The look-ups on the deal of 1..n, for subsets of that size."""
    # crosshair: specs_complete=True
    division_is_unique(n, k, size)
    last = k - 1
    return unfold(next_layer)


@proves(deal_theorem)
def deal_proof(n: int, k: int, j: int, x: int, rank: int) -> Answers:
    size = n // k
    return unfold(deal)


@proves(same_size_theorem)
def same_size_proof(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    size = n // k
    return unfold(deal)


@proves(criterion_on_instances)
def criterion_proof(n: int, k: int, t: int) -> bool:
    division_is_unique(n * (n + 1) // 2, k, t)
    return unfold()
