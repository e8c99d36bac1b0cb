"""Prescribed sums as a 0/1 program, on OR-Tools CP-SAT."""

import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from equisum._errors import Undecided
from equisum_spec.instance import triangle

MAX_VARIABLES = 500_000


def decide(n: int, sums: Sequence[int], deadline: float) -> list[list[int]] | None:
    """An answer from 1..n, or None if there is none. Raises `Undecided` otherwise."""
    if n * len(sums) > MAX_VARIABLES:
        raise Undecided(
            f"the search found no answer, and {n} numbers times {len(sums)} sums is past the"
            f" exact solver's limit of {MAX_VARIABLES} variables"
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
    for target in sums:
        check_time(deadline)
        choices = {x: model.new_bool_var("") for x in range(1, min(n, target) + 1)}
        model.add(cp_model.LinearExpr.weighted_sum(list(choices.values()), list(choices)) == target)
        takes.append(choices)
    all_used = sum(sums) == triangle(n)
    for x in range(1, n + 1):
        holders = [choices[x] for choices in takes if x in choices]
        (model.add_exactly_one if all_used else model.add_at_most_one)(holders)

    solver = cp_model.CpSolver()
    # One worker takes the same course every time, and so gives the same answer.
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = check_time(deadline)
    # CP-SAT would swallow Ctrl-C and report a time-out. From another thread, Python sees it.
    solver.parameters.catch_sigint_signal = False
    with ThreadPoolExecutor(1) as pool:
        try:
            status = pool.submit(solver.solve, model).result()
        finally:
            solver.stop_search()
    if status == cp_model.INFEASIBLE:
        return None
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise _out_of_time()
    return [[x for x, taken in choices.items() if solver.value(taken)] for choices in takes]


def check_time(deadline: float) -> float:
    """The seconds left. Raises `Undecided` if there are none."""
    left = deadline - time.monotonic()
    if left <= 0:
        raise _out_of_time()
    return left


def _out_of_time() -> Undecided:
    return Undecided(
        "the time limit passed with no answer and no proof that none exists; a longer one may help"
    )
