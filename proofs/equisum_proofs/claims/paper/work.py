"""Theorem 4.1(b) by a direct count of what Figure 3 does, with no use of part (a)."""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.reductions import fold_pair_count
from equisum_proofs.claims.logic import implies
from equisum_proofs.claims.paper.meanders import even_meander_insertions, odd_meander_insertions
from equisum_proofs.claims.paper.runs import meanders, one_step
from equisum_proofs.trusted.marks import induction
from equisum_spec.cases import case_of, even_meander_applies
from equisum_spec.instance import is_instance


class Work(NamedTuple):
    """Numbers put into a new set, numbers copied by a union, and sets handled by a call."""

    inserted: int
    copied: int
    sets: int


def within_budget(count: int, n: int, t: int) -> bool:
    """count ≤ n + min(t, 2n), as one formula. The t is what pays for the steps ge."""
    return (count <= 3 * n) & (count <= n + t)


@induction(lambda n: n)
@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, result: result.inserted == n, "each number is inserted once")
@ensure(lambda n, t, result: within_budget(result.copied, n, t), "unions copy 3n at most")
@ensure(lambda n, t, result: within_budget(result.sets, n, t), "calls handle 3n sets at most")
@ensure(
    lambda n, k, t, result: implies(
        meanders(n, k) | (t >= 2 * n), within_budget(result.sets + k, n, t)
    )
)
def work(n: int, k: int, t: int) -> Work:
    """The work of a whole run, the helper 0 aside. A union copies one set into the other."""
    # crosshair: specs_complete=True
    case = case_of(n, k, t)
    if case == "m":
        if even_meander_applies(n, k):
            return Work(k * even_meander_insertions(n, k, t, 1), 0, k)
        return Work(k * odd_meander_insertions(n, k, t, 1) - 1, 0, k)
    rest = one_step(n, k, t)
    inserted, copied, sets = work(rest.n, rest.k, rest.t)
    if case == "s":
        return Work(inserted + 2 * k, copied + 2 * k, sets + k)
    paired = 2 * fold_pair_count(n, t)
    if case == "go":
        return Work(inserted + paired, copied, sets + k)
    # Joining the halves copies t/2 and, at worst, every number below.
    return Work(inserted + paired + 1, copied + rest.n + 1, sets + k)
