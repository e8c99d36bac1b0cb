"""The invariant of `plan_of` on an instance of the paper."""

from icontract import ensure, require

from equisum._core.phases import phase_of
from equisum._core.plans import plan_of
from equisum._core.subproblems import Subproblem
from equisum_proofs.claims.logic import within
from equisum_proofs.claims.look_ups import Answers, Query, answers
from equisum_proofs.claims.partition import main_theorem
from equisum_proofs.evidence.crosshair.lookups import State, doubled_sum, is_sound, next_layer
from equisum_proofs.evidence.crosshair.phases import (
    SingleIteration,
    has_one_sum,
    keeps_one_sum,
    keeps_sums,
    phase_keeps_sums,
    still_needed,
)
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import recursion_of, single_iteration_of
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.cases import case_of
from equisum_spec.instance import is_instance


def is_done(subproblem: Subproblem) -> bool:
    """No number is left, and none is wanted."""
    return (subproblem.n == 0) & ((subproblem.t == 0) | (subproblem.k == 0))


def suits(subproblem: Subproblem, asked: Query, last: int) -> bool:
    """The question may be put to this subproblem's layers."""
    return (asked.rank >= 0) & (subproblem.last <= last)


@require(lambda n, k, t, rows: is_instance(n, k, t) and within(n, 2 * k * rows, n + 2))
@ensure(lambda n, k, t, rows: rows * (2 * n + 1 - 2 * k * rows) == t)
def meander_rows_make_t(n: int, k: int, t: int, rows: int) -> None:
    """Each row gives a subset a pair with that sum."""
    # crosshair: specs_complete=True
    if 2 * k * rows == n:
        assert rows * (n + 1) == t  # Splits the proof.


@about(single_iteration_of(plan_of))
@require(
    lambda subproblem: (
        has_one_sum(subproblem) and is_instance(subproblem.n, subproblem.k, subproblem.t)
    )
)
@ensure(lambda subproblem, asked, result: keeps_sums(subproblem, result, asked.j))
@ensure(lambda subproblem, result: keeps_one_sum(subproblem, result))
@ensure(
    lambda result: is_done(result.rest) or is_instance(result.rest.n, result.rest.k, result.rest.t)
)
def paper_iteration(subproblem: Subproblem, asked: Query) -> SingleIteration:
    """On an instance, the loop takes the paper's phase."""
    # crosshair: specs_complete=True
    if case_of(subproblem.n, subproblem.k, subproblem.t) == "m":
        meander_rows_make_t(
            subproblem.n, subproblem.k, subproblem.t, (subproblem.n + 1) // (2 * subproblem.k)
        )
    result = unfold()
    phase_keeps_sums(
        subproblem, phase_of(subproblem.n, subproblem.k, subproblem.t), result, asked.j
    )
    return result


@about(recursion_of(answers, plan_of))
@induction(lambda subproblem: subproblem.n)
@require(
    lambda subproblem: is_done(subproblem) or is_instance(subproblem.n, subproblem.k, subproblem.t)
)
@require(lambda subproblem, asked, last: has_one_sum(subproblem) & suits(subproblem, asked, last))
@ensure(lambda subproblem, asked, last, result: is_sound(result, subproblem.n, asked, last))
@ensure(lambda subproblem, asked, result: doubled_sum(result) == still_needed(subproblem, asked.j))
def paper_loop(subproblem: Subproblem, asked: Query, last: int) -> State:
    """The loop's further layers cover the subproblem's numbers, and give what is still needed."""
    # crosshair: specs_complete=True
    return unfold(paper_iteration, paper_loop, next_layer)


@proves(main_theorem)
def main_proof(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    last = k - 1
    return unfold(paper_loop)
