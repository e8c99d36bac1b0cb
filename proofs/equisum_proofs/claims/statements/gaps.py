"""What the paper concludes, or needs, where its argument leaves something out."""

from icontract import ensure, require

from equisum._core.reductions import after_s_steps
from equisum.paper import _descend
from equisum_proofs.trusted.crosshair.transform.loops import iteration_of
from equisum_proofs.trusted.language.marks import only_cases
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance

one_call = iteration_of(_descend)


@only_cases("s", "ge", "go")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) != "m")
@ensure(lambda result: is_instance(result.n, result.k, result.t), "n′ ≥ 1 and k′ ≥ 1 as well")
def smaller_problem_is_an_instance(n: int, k: int, t: int) -> Instance:
    """§3.1: what one call of Figure 3 leaves for the next."""
    return one_call(Instance(n, k, t)).rest


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, t: t - n - 1 >= 1 or case_of(n, k, t) == "m", "n′ < 1 only where m applies")
def empty_rest_is_a_meander(n: int, k: int, t: int) -> None:
    """Figure 3 never meets the instances that §3.1 leaves out."""


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, t: t < 2 * n or t - n - 1 >= 2 * n - 4 * k, "t − n − 1 ≥ 2n − 4k if t ≥ 2n")
def subtracted_inequality_holds(n: int, k: int, t: int) -> None:
    """The inequality of §3.2 follows from 2kt = n(n + 1)."""


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(
    lambda n, k, steps, result: (
        2 * k * (result.t - 2 * result.n) == (n - 2 * k * steps) * (n + 1 - 2 * k * (steps + 2))
    ),
    "t − 2n is negative strictly between the roots n/2k and (n + 1)/2k − 2",
)
def quadratic_has_those_roots(n: int, k: int, t: int, steps: int) -> Instance:
    """§4.3: the instance after that many steps s, by the closed form."""
    return after_s_steps(n, k, t, steps)
