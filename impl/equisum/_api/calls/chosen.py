"""The result for a construction that the core has chosen, with names for its layers."""

from functools import partial

from equisum._api.backings.planned import Planned, shape_of
from equisum._api.results.split import Partition, Split
from equisum._core.choices import Choice, plan_for
from equisum._core.layers import Layer
from equisum._core.traces import trace_of
from equisum._support.contracts import ensure
from equisum_spec.instance import Instance
from equisum_spec.runs import word


@ensure(
    lambda choice, result: (result.n, result.k) == (choice.n, choice.k), "n and k are as chosen"
)
@ensure(lambda choice, result: result.t == (choice.t or None), "and so is t")
def split_for(choice: Choice) -> Split:
    """A `Partition` if all numbers are used and the sums are equal."""
    kind, n, _, t = choice
    if kind == "packed":
        return Split(n, t, backing_for(choice), choice[:])
    if t:
        return Partition(n, t, backing_for(choice), choice[:3], partial(_run, choice))
    return Split(n, None, backing_for(choice), choice[:3])


def backing_for(choice: Choice) -> Planned:
    """The plan, as the classes read it."""
    plan = plan_for(choice)
    return Planned(plan, choice.k, partial(_names, choice, plan))


def run_of(instance: Instance) -> str:
    """The paper's word for the calls that ΠSolve makes."""
    return word((traced.case, traced.calls) for traced in trace_of(instance))


def _run(choice: Choice) -> str:
    if choice.kind == "equal":
        return run_of(Instance(*choice[1:]))
    # For an even size the deal is the paper's meander; an odd size leaves the paper.
    return "" if choice.n // choice.k % 2 else "m"


def _names(choice: Choice, plan: list[Layer]) -> list[str]:
    if choice.kind == "equal":
        return [word([(each.case, each.calls)]) for each in trace_of(Instance(*choice[1:]))][::-1]
    if choice.kind == "dealt":
        return ["meander" if each.order == "meander" else shape_of(each) for each in plan]
    if choice.kind == "singles":
        return ["pairs", "singles"][-len(plan) :]
    return list(map(shape_of, plan))
