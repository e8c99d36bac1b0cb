"""Prescribed sums as a 0/1 program, on OR-Tools CP-SAT."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

from equisum._search.clock import Clock, out_of_time
from equisum._search.pool import Pool
from equisum._support.errors import Undecided
from equisum._support.inputs import brief
from equisum._support.progress import report

MAX_VARIABLES = 500_000
# CP-SAT computes in 64 bits, so a larger sum is matched digit by digit in this base.
_BASE = 1 << 32


def decide(
    pool: Pool, sums: Sequence[int], sizes: Sequence[int] | None, clock: Clock
) -> list[list[int]] | None:
    """An answer, or None if there is none. Raises `Undecided` otherwise."""
    usable = pool.count_up_to(max(sums))
    if usable * len(sums) > MAX_VARIABLES:
        raise Undecided(
            f"the search found no answer, and {brief(usable)} numbers times {len(sums)} sums is"
            f" past the exact solver's limit of {MAX_VARIABLES} variables"
        )
    try:
        from ortools.sat.python import cp_model
    except ImportError:
        raise Undecided(
            "the search found no answer, and deciding needs OR-Tools:"
            " run `pip install '.[exact]'` in the equisum checkout"
        ) from None

    model = cp_model.CpModel()
    takes = []
    for j, target in enumerate(sums):
        clock.tick(f"modelling: {j:,} of {len(sums):,} sums")
        choices = {x: model.new_bool_var("") for x in pool.numbers[: pool.count_up_to(target)]}
        _add_sum(model, choices, target)
        if sizes:
            model.add(cp_model.LinearExpr.sum(list(choices.values())) == sizes[j])
        takes.append(choices)
    all_used = sum(sums) == pool.total
    for x in pool.numbers[:usable]:
        holders = [choices[x] for choices in takes if x in choices]
        (model.add_exactly_one if all_used else model.add_at_most_one)(holders)

    solver = cp_model.CpSolver()
    status = _solve(solver, model, clock)
    if status == cp_model.INFEASIBLE:
        return None
    if status == cp_model.MODEL_INVALID:
        raise Undecided(
            f"the exact solver refused the model: {model.validate() or solver.solution_info()}"
        )
    if status == cp_model.UNKNOWN:
        raise out_of_time()
    return [[x for x, taken in choices.items() if solver.value(taken)] for choices in takes]


def _add_sum(model: Any, choices: dict[int, Any], target: int) -> None:
    from ortools.sat.python.cp_model import LinearExpr

    weights, carried = list(choices), 0
    while target >= _BASE:
        carry = model.new_int_var(0, len(weights), "")
        digits = LinearExpr.weighted_sum(list(choices.values()), [each % _BASE for each in weights])
        model.add(digits + carried == target % _BASE + _BASE * carry)
        weights, target, carried = [each // _BASE for each in weights], target // _BASE, carry
    model.add(LinearExpr.weighted_sum(list(choices.values()), weights) + carried == target)


def _solve(solver: Any, model: Any, clock: Clock) -> Any:
    # One worker takes the same course every time, and so gives the same answer.
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = clock.left()
    # CP-SAT would swallow Ctrl-C and report a time-out. From another thread, Python sees it.
    solver.parameters.catch_sigint_signal = False
    with ThreadPoolExecutor(1) as pool:
        solving = pool.submit(solver.solve, model)
        try:
            # On Windows, only a wait with a time-out lets Ctrl-C through.
            while not wait([solving], timeout=0.1).done:
                report("deciding with the exact solver")
        finally:
            # A stop that comes before the solver has started is lost, so it is repeated.
            while not solving.done():
                solver.stop_search()
                wait([solving], timeout=0.1)
    return solving.result()
