"""The rounds and the snake above them give subsets of one size, with the closest sums."""

from icontract import ensure, require

from equisum._core.choices import plan_for
from equisum._core.plans import dealt_plan
from equisum_proofs.claims.division import division_is_unique
from equisum_proofs.claims.library.lookups import Question, View, empty_view, is_sound, stack_all
from equisum_proofs.claims.logic import implies, within
from equisum_proofs.trusted.language.loops import through
from equisum_spec.instance import is_instance
from equisum_spec.variants import has_same_size_partition


@require(lambda k, size, asked: (size >= 1) & within(0, asked.j, k))
@require(lambda k, asked: (asked.rank >= 0) & (asked.last == k - 1))
@ensure(lambda k, size, asked, result: is_sound(result, asked) & (result.top == k * size))
@ensure(lambda size, result: result.listed.size == size)
@ensure(
    lambda k, size, result: implies(
        size >= 2, within(-1, 2 * result.listed.total - size * (k * size + 1), 2)
    )
)
@ensure(lambda size, asked, result: implies(size == 1, result.listed.total == asked.j + 1))
def view_of_a_deal(k: int, size: int, asked: Question) -> View:
    """The layers of the deal of 1..k·size."""
    # crosshair: specs_complete=True
    division_is_unique(k * size, k, size)
    return stack_all(empty_view(asked), dealt_plan(k * size, k), asked)


def view_of_dealt_plan(n: int, k: int, asked: Question) -> View:
    """The same, by the arguments of `dealt_plan`."""
    assert k * (n // k) == n
    return view_of_a_deal(k, n // k, asked)


dealt_view = through(plan_for, dealt_plan, view_of_dealt_plan)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, result: result == (n % k == 0), "it asks only that k divides n")
def criterion_on_instances(n: int, k: int, t: int) -> bool:
    """The criterion of Ando, Gervacio and Kano, where equal sums exist at all."""
    division_is_unique(n * (n + 1) // 2, k, t)
    return has_same_size_partition(n, k)


@require(lambda n, k: n >= 1 and k >= 1 and has_same_size_partition(n, k))
@ensure(lambda n, k, result: is_instance(n, k, result), "the criterion implies an instance")
def criterion_gives_an_instance(n: int, k: int) -> int:
    """The sum t."""
    return n * (n + 1) // 2 // k
