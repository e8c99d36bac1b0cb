"""The conclusions that the paper reaches by an incomplete argument, each with a complete one."""

from icontract import ensure, require

from equisum._core.reductions import after_s_steps
from equisum_proofs.claims.logic import implies
from equisum_proofs.claims.paper.runs import meanders, one_step, t_against_n
from equisum_proofs.trusted.marks import only_cases
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance


@only_cases("s", "ge", "go")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) != "m")
@ensure(lambda result: is_instance(result.n, result.k, result.t), "n′ ≥ 1 and k′ ≥ 1 as well")
def smaller_problem_is_an_instance(n: int, k: int, t: int) -> Instance:
    """§3.1, for the calls that Figure 3 makes."""
    return one_step(n, k, t)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, t: implies(t - n - 1 < 1, meanders(n, k)), "n′ < 1 only where m applies")
def empty_rest_is_a_meander(n: int, k: int, t: int) -> None:
    """Why Figure 3 never meets the instances that §3.1 leaves out."""
    t_against_n(n, k, t)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, t: implies(t >= 2 * n, t - n - 1 >= 2 * n - 4 * k))
def subtracted_inequality_holds(n: int, k: int, t: int) -> None:
    """§3.2, from 2kt = n(n + 1)."""


@only_cases("s")
@require(lambda n, k, t, most: is_instance(n, k, t) and case_of(n, k, t) == "s" and most >= 0)
@ensure(
    lambda n, k, most, result: (
        2 * k * (result.t - 2 * result.n) == (n - 2 * k * most) * (n + 1 - 2 * k * (most + 2))
    ),
    "t − 2n is negative strictly between the roots n/2k and (n + 1)/2k − 2",
)
def quadratic_has_those_roots(n: int, k: int, t: int, most: int) -> Instance:
    """§4.3: the instance after `most` steps s, by the closed form."""
    return after_s_steps(n, k, t, most)
