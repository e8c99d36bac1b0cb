"""The loop of `plan_of` on a job with the two sums t + 1 and t."""

from equisum._core.jobs import Job
from icontract import ensure, require

from equisum._core.layers import Layer
from equisum._core.plans import plan_of
from equisum._core.reductions import pair_count
from equisum_proofs.claims.proofs.arithmetic import division_is_unique, triangle_is_exact
from equisum_proofs.claims.proofs.layers import doubled_share
from equisum_proofs.claims.proofs.lookups import State, doubled_sum, is_sound, next_layer
from equisum_proofs.claims.proofs.packing import (
    is_packing,
    packing_loop,
    small_numbers_make_few_sums,
)
from equisum_proofs.claims.proofs.partition import paper_loop, suits
from equisum_proofs.claims.proofs.phases import Iteration, owed, takes_the_top
from equisum_proofs.claims.statements.library import (
    Answers,
    Question,
    answers,
    nearest_theorem,
    singles_theorem,
    sizes_below_2k,
)
from equisum_proofs.claims.statements.logic import implies, within
from equisum_proofs.trusted.marks import induction
from equisum_proofs.trusted.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.transform.loops import iteration_of, recursion_of, single_iteration_of
from equisum_spec.instance import is_instance, triangle

iterate = iteration_of(plan_of)


def is_nearest(job: Job) -> bool:
    """The invariant: the children are consecutive subsets, whose sums use up 1..n."""
    n, k, t, larger, (offset, scale), last = job
    numbered = (offset >= 0) & (scale == 1) & (last == offset + k - 1)
    totals = 2 * (k * t + larger) == n * (n + 1)
    return numbered & within(0, larger, k) & (2 * k <= n + 1) & totals


def wanted(job: Job, j: int) -> int:
    """Twice what such a job has yet to give to subset j."""
    if not within(job.index_map.offset, j, job.last + 1):
        return 0
    return 2 * job.t + 2 * max(min(job.index_map.offset + job.larger - j, 1), 0)


def is_closing(job: Job) -> bool:
    """No meander fits, and the pairing has more pairs than the odd sum has subsets."""
    n, k, t, larger, _, _ = job
    if n + 1 >= 4 * k:
        return False
    return pair_count(n, t + 1) > larger if t % 2 == 0 else pair_count(n, t) > k - larger


@require(lambda job: is_nearest(job))
@ensure(lambda job: (job.t >= job.n) & implies(job.larger > 0, job.t > job.n))
@ensure(lambda job: implies((job.larger > 0) & (job.n + 1 < 4 * job.k), job.t < 2 * job.n - 1))
def sums_against_n(job: Job) -> None:
    """The mean sum is n·(n + 1)/2k."""
    # crosshair: specs_complete=True
    if job.n <= 2 * job.k:
        assert job.n + 1 >= 2 * job.k  # Splits the proof.


@about(single_iteration_of(plan_of))
@require(lambda job: is_nearest(job) & (job.larger > 0) and not is_closing(job))
@ensure(
    lambda job, asked, result: (
        doubled_share(result.item, asked.j) + wanted(result.rest, asked.j) == wanted(job, asked.j)
    )
)
@ensure(lambda job, result: takes_the_top(job, result) & is_nearest(result.rest))
@ensure(lambda result: result.item.order == "meander")
def nearest_iteration(job: Job, asked: Question) -> Iteration:
    """A meander or a whole pairing keeps the invariant."""
    # crosshair: specs_complete=True
    sums_against_n(job)
    return unfold()


def paid(layers: list[Layer], j: int) -> int:
    """Twice what the layers give to subset j."""
    total = 0
    for layer in layers:
        total += doubled_share(layer, j)
    return total


@require(lambda job: is_nearest(job) & (job.larger > 0) and is_closing(job))
@ensure(lambda job, j: paid(iterate(job).items, j) + owed(iterate(job).rest, j) == wanted(job, j))
@ensure(lambda job: is_packing(iterate(job).rest))
def closing_pays(job: Job, j: int) -> None:
    """The last subset with the even sum needs no step of its own: the totals force its sum."""
    # crosshair: specs_complete=True
    sums_against_n(job)
    rest = iterate(job).rest
    if rest.k > 0:
        small_numbers_make_few_sums(rest.n, rest.k, rest.t)


@about(recursion_of(answers, plan_of))
@require(lambda job: is_closing(job))
@require(lambda job, asked, last: is_nearest(job) & (job.larger > 0) & suits(job, asked, last))
@ensure(lambda job, asked, last, result: is_sound(result, job.n, asked, last))
@ensure(lambda job, asked, result: doubled_sum(result) == wanted(job, asked.j))
def closing_loop(job: Job, asked: Question, last: int) -> State:
    """One iteration adds four layers, and leaves a packing."""
    # crosshair: specs_complete=True
    closing_pays(job, asked.j)
    sums_against_n(job)
    return unfold(packing_loop, next_layer)


@about(recursion_of(answers, plan_of))
@induction(lambda job: job.n)
@require(lambda job, asked, last: is_nearest(job) & suits(job, asked, last))
@ensure(lambda job, asked, last, result: is_sound(result, job.n, asked, last))
@ensure(lambda job, asked, result: doubled_sum(result) == wanted(job, asked.j))
def nearest_loop(job: Job, asked: Question, last: int) -> State:
    """Once no subset wants the larger sum, the job is an instance of the paper."""
    # crosshair: specs_complete=True
    if job.larger == 0:
        sums_against_n(job)
        return paper_loop(job, asked, last)
    if is_closing(job):
        return closing_loop(job, asked, last)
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
    asked, last = Question(k, j, x, rank), k - 1
    return unfold(next_layer)


@proves(sizes_below_2k)
def one_row_proof(k: int, j: int) -> int:
    n = 2 * k - 1
    division_is_unique(n * (n + 1), 2, k * n)
    division_is_unique(triangle(n), k, n)
    division_is_unique(n + 1, 2 * k, 1)
    return unfold()
