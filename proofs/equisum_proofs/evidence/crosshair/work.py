"""The invariant of the work of a run."""

from typing import Any

from icontract import ensure, require

from equisum.paper import _descend
from equisum_proofs.claims.logic import implies
from equisum_proofs.claims.work import Work, numbers_in_calls, price, work, work_with_copying
from equisum_proofs.evidence.crosshair.descent import is_valid, meanders, one_step, t_against_n
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import recursion_of
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import Instance

State: Any = result_type(recursion_of(price, _descend))
Total: Any = result_type(recursion_of(numbers_in_calls, _descend))


def within_budget(count: int, start: Instance) -> bool:
    """count ≤ n + min(t, 2n), as one formula. The t is what pays for the steps ge."""
    return (count <= 3 * start.n) & (count <= start.n + start.t)


@about(recursion_of(price, _descend))
@induction(lambda start: start.n)
@require(lambda start: is_valid(start))
@ensure(lambda start, result: result.inserted == start.n)
@ensure(
    lambda start, result: within_budget(result.moved, start) & within_budget(result.sets, start)
)
@ensure(
    lambda start, result: implies(
        meanders(start.n, start.k) | (start.t >= 2 * start.n),
        within_budget(result.sets + start.k, start),
    )
)
def priced(start: Instance) -> State:
    """A meander or a step s has k to spare, which pays for a step go before it."""
    # crosshair: specs_complete=True
    if meanders(start.n, start.k):
        t_against_n(start.n, start.k, start.t)
        return unfold()
    return unfold(one_step, priced)


@proves(work)
def linear_work(n: int, k: int, t: int) -> Work:
    return unfold(priced)


@about(recursion_of(numbers_in_calls, _descend))
@induction(lambda start: start.n)
@require(lambda start: is_valid(start))
@ensure(lambda start, result: result.total <= 3 * start.t)
@ensure(lambda start, result: implies(start.t >= 2 * start.n, result.total <= 2 * start.t))
def totalled(start: Instance) -> Total:
    """A step s lowers t by more than n, ge halves it, and go leaves t ≥ 2n."""
    # crosshair: specs_complete=True
    if meanders(start.n, start.k):
        return unfold()
    return unfold(one_step, totalled)


@proves(work_with_copying)
def copying_is_paid_for(n: int, k: int, t: int) -> int:
    return unfold(totalled)
