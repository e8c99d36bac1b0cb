"""The loop of `plan_of` on a job with the two sums t + 1 and t."""

from icontract import ensure, require

from equisum._core.choices import plan_for
from equisum._core.jobs import Job
from equisum._core.layers import Layer
from equisum._core.lookups import size_of
from equisum._core.plans import nearest_plan, partition_plan, plan_of, singles_plan
from equisum._core.reductions import fold_pair_count
from equisum_proofs.claims.library.layers import doubled_share
from equisum_proofs.claims.library.lookups import Question, View, empty_view, stack, stack_all
from equisum_proofs.claims.library.packing import (
    is_packing,
    packing_loop,
    small_numbers_make_few_sums,
)
from equisum_proofs.claims.library.partition import covers, paper_loop, suits
from equisum_proofs.claims.library.phases import (
    Turn,
    goes_on,
    owed,
    single_turn,
    takes_the_top,
    turn_plan,
)
from equisum_proofs.claims.logic import implies, within
from equisum_proofs.trusted.language.loops import through
from equisum_proofs.trusted.marks import induction
from equisum_spec.instance import triangle


def is_nearest(job: Job) -> bool:
    """The invariant: the children are consecutive subsets, whose sums use up 1..n."""
    n, k, t, larger, (offset, scale), last = job
    numbered = (offset >= 0) & (scale == 1) & (last == offset + k - 1)
    totals = 2 * (k * t + larger) == n * (n + 1)
    return numbered & within(0, larger, k) & (2 * k <= n + 1) & totals


def wanted(job: Job, j: int) -> int:
    """Twice what such a job has yet to give to subset j."""
    if not within(job.lift.offset, j, job.last + 1):
        return 0
    return 2 * job.t + 2 * max(min(job.lift.offset + job.larger - j, 1), 0)


def is_closing(job: Job) -> bool:
    """No snake fits, and the fold has more pairs than the odd sum has subsets."""
    n, k, t, larger, _, _ = job
    if n + 1 >= 4 * k:
        return False
    return fold_pair_count(n, t + 1) > larger if t % 2 == 0 else fold_pair_count(n, t) > k - larger


@induction(lambda n: n)
@require(lambda n: n >= 0)
@ensure(lambda n: 2 * triangle(n) == n * (n + 1))
def triangle_is_exact(n: int) -> None:
    """n(n + 1) is even."""
    # crosshair: specs_complete=True
    if n > 0:
        triangle_is_exact(n - 1)


@require(lambda job: is_nearest(job))
@ensure(lambda job: (job.t >= job.n) & implies(job.larger > 0, job.t > job.n))
@ensure(lambda job: implies((job.larger > 0) & (job.n + 1 < 4 * job.k), job.t < 2 * job.n - 1))
def sums_against_n(job: Job) -> None:
    """The mean sum is n·(n + 1)/2k."""
    # crosshair: specs_complete=True
    if job.n <= 2 * job.k:
        assert job.n + 1 >= 2 * job.k  # Splits the proof.


@require(lambda job: is_nearest(job) & (job.larger > 0) and not is_closing(job))
@ensure(
    lambda job, j, result: doubled_share(result.layer, j) + wanted(result.rest, j) == wanted(job, j)
)
@ensure(lambda job, result: takes_the_top(job, result) & is_nearest(result.rest))
@ensure(lambda result: result.layer.order == "folded")
def nearest_turn(job: Job, j: int) -> Turn:
    """A snake or a whole fold keeps the invariant."""
    # crosshair: specs_complete=True
    sums_against_n(job)
    return single_turn(job)


def paid(layers: list[Layer], j: int) -> int:
    """Twice what the layers give to subset j."""
    total = 0
    for layer in layers:
        total += doubled_share(layer, j)
    return total


@require(lambda job: is_nearest(job) & (job.larger > 0) and is_closing(job))
@ensure(
    lambda job, j: paid(turn_plan(job).layers, j) + owed(turn_plan(job).rest, j) == wanted(job, j)
)
@ensure(lambda job: is_packing(turn_plan(job).rest))
def closing_pays(job: Job, j: int) -> None:
    """The last subset with the even sum needs no step of its own: the totals force its sum."""
    # crosshair: specs_complete=True
    sums_against_n(job)
    rest = turn_plan(job).rest
    if rest.k > 0:
        small_numbers_make_few_sums(rest.n, rest.k, rest.t)


@require(
    lambda job, asked: is_nearest(job) & (job.larger > 0) & suits(job, asked) and is_closing(job)
)
@ensure(lambda job, asked, result: covers(result, job, asked))
@ensure(lambda job, asked, result: 2 * result.listed.total == wanted(job, asked.j))
def closing_loop(job: Job, asked: Question) -> View:
    """One turn adds four layers, and leaves a packing."""
    # crosshair: specs_complete=True
    closing_pays(job, asked.j)
    sums_against_n(job)
    assert goes_on(job)
    layers, rest = turn_plan(job)
    return stack_all(packing_loop(rest, asked), layers[::-1], asked)


@induction(lambda job: job.n)
@require(lambda job, asked: is_nearest(job) & suits(job, asked))
@ensure(lambda job, asked, result: covers(result, job, asked))
@ensure(lambda job, asked, result: 2 * result.listed.total == wanted(job, asked.j))
def nearest_loop(job: Job, asked: Question) -> View:
    """The layers that the loop goes on to add. It ends, because n falls at each turn."""
    # crosshair: specs_complete=True
    if job.larger == 0:
        sums_against_n(job)
        return paper_loop(job, asked)
    if is_closing(job):
        return closing_loop(job, asked)
    layer, rest = nearest_turn(job, asked.j)
    return stack(nearest_loop(rest, asked), layer, asked)


def view_of_singles(n: int, k: int, asked: Question) -> View:
    """That plan has no loop, and two layers at most."""
    return stack_all(empty_view(asked), singles_plan(n, k), asked)


def size_in_one_layer(job: Job, j: int) -> int:
    """The size of subset j, for a job that one turn finishes."""
    layer, rest = single_turn(job)
    assert not goes_on(rest)
    return size_of([layer], j)


nearest_view = through(plan_for, nearest_plan, through(nearest_plan, plan_of, nearest_loop))
singles_view = through(plan_for, singles_plan, view_of_singles)
size_in_a_meander = through(
    plan_for, partition_plan, through(partition_plan, plan_of, size_in_one_layer)
)
