"""How often each case occurs. A logarithm is carried as a ghost value: the matching power of 2."""

from icontract import ensure, require

from equisum_proofs.claims.logic import implies
from equisum_proofs.claims.paper.runs import meanders, one_step
from equisum_proofs.trusted.marks import induction
from equisum_spec.cases import case_of
from equisum_spec.instance import is_instance


@induction(lambda n: n)
@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result >= -1, "#s ≥ #go − 1")
@ensure(lambda n, k, t, result: implies(meanders(n, k) | (t >= 2 * n), result >= 0))
def s_steps_minus_go_steps(n: int, k: int, t: int) -> int:
    """#s − #go over the whole run."""
    # crosshair: specs_complete=True
    case = case_of(n, k, t)
    if case == "m":
        return 0
    rest = one_step(n, k, t)
    later = s_steps_minus_go_steps(rest.n, rest.k, rest.t)
    return later + (1 if case == "s" else -1 if case == "go" else 0)


@induction(lambda n: n)
@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result <= t, "2^#ge ≤ t")
def two_to_the_ge_steps(n: int, k: int, t: int) -> int:
    """1, doubled for each step ge of the run."""
    # crosshair: specs_complete=True
    case = case_of(n, k, t)
    if case == "m":
        return 1
    rest = one_step(n, k, t)
    return (2 if case == "ge" else 1) * two_to_the_ge_steps(rest.n, rest.k, rest.t)
