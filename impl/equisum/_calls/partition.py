"""The library's main call."""

from collections.abc import Callable
from functools import partial
from typing import SupportsIndex

from equisum._calls.feasibility import instance_of, listed, nearby_ks
from equisum._contracts import ensure
from equisum._core.plans import dealt_plan, partition_plan
from equisum._errors import Infeasible
from equisum._inputs import brief
from equisum._results.split import Partition, Split
from equisum._runs import run_of, stages_of
from equisum._sources.planned import Planned
from equisum_spec.instance import Instance
from equisum_spec.runs import word
from equisum_spec.variants import has_same_size_partition


def _ends_sum_to_t(result: Partition) -> bool:
    """A sample that costs O(phases). The proofs cover every subset."""
    return result[0].sum == result.t == result[-1].sum


def ends_have_equal_shares(split: Split) -> bool:
    """Likewise a sample."""
    return split[0].size * split.k == split.n == split[-1].size * split.k


@ensure(lambda result: _ends_sum_to_t(result), "condition (3): a subset sums to t")
@ensure(lambda same_size, result: not same_size or ends_have_equal_shares(result), "equal sizes")
def partition(
    n: SupportsIndex,
    k: SupportsIndex | None = None,
    t: SupportsIndex | None = None,
    *,
    same_size: bool = False,
) -> Partition:
    """Split 1..n into k subsets that each sum to t. Give k, t or both.

    Nothing is listed until asked for, so n may reach 10^2000. With `same_size`, the subsets also
    hold equally many numbers. Raises `Infeasible`, with the reason, if there is no such split.
    """
    n, k, t = instance = instance_of(n, k, t)
    if not same_size:
        source = Planned(partition_plan(n, k, t), k, partial(_phase_names, instance))
        return Partition(n, t, source, ("equal", n, k), partial(run_of, instance))
    if not has_same_size_partition(n, k):
        raise unequal_sizes(n, k, partial(has_same_size_partition, n))
    # For an even size the deal is the paper's meander; an odd size leaves the paper.
    return Partition(n, t, dealt(n, k), ("dealt", n, k), lambda: "" if n // k % 2 else "m")


def _phase_names(instance: Instance) -> list[str]:
    return [word([stage.power]) for stage in reversed(stages_of(instance))]


def dealt(n: int, k: int) -> Planned:
    """n/k numbers for each subset, with sums as close as equal sizes allow."""
    plan = dealt_plan(n, k)
    names = ["snake" if each.order == "folded" else f"{each.order} round" for each in plan]
    return Planned(plan, k, names.copy)


def unequal_sizes(n: int, k: int, works: Callable[[int], bool]) -> Infeasible:
    """The refusal for a k that does not divide n."""
    return Infeasible(
        f"{brief(n)} numbers cannot fill {brief(k)} subsets of the same size (the remainder is"
        f" {brief(n % k)}). Nearby k that work: {listed(nearby_ks(n, k, works))}."
        " For sizes within 1 of each other, use --near-size, or balanced(n, k, near_size=True)"
    )
