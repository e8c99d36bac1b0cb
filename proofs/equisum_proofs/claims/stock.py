"""`equisum.paper` for stock CrossHair, for every instance with n ≤ 15. Nothing here is assumed.

Each harness forks on n, so the solver enumerates it, and the loops then run on plain numbers.
"""

from icontract import ensure, require

from equisum import paper
from equisum_proofs.trusted.language.marks import bounded
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance, triangle
from equisum_spec.partition import hold_once, is_partition

BOUND = 15


def _instances(n: int, *cases: str) -> list[Instance]:
    plain = next(each for each in range(1, BOUND + 1) if each == n)
    candidates = [Instance(plain, k, triangle(plain) // k) for k in range(1, plain + 1)]
    return [each for each in candidates if is_instance(*each) and case_of(*each) in cases]


@bounded
@require(lambda n: 1 <= n <= BOUND)
@ensure(lambda result: all(result), "each meander gives a (k, t)-partition")
def meanders(n: int) -> list[bool]:
    """`meander_even` and `meander_odd`."""
    meander = paper.meander_odd if n % 2 else paper.meander_even
    return [is_partition(*each, meander(*each)) for each in _instances(n, "m")]


@bounded
@require(lambda n: 1 <= n <= BOUND)
@ensure(lambda result: all(result), "each reduction places the top numbers and leaves an instance")
def reductions(n: int) -> list[bool]:
    """`reduce_s`, `reduce_ge` and `reduce_go`."""
    steps = [
        (each.n, reduce(*each))
        for case, reduce in (
            ("s", paper.reduce_s),
            ("ge", paper.reduce_ge),
            ("go", paper.reduce_go),
        )
        for each in _instances(n, case)
    ]
    return [hold_once(s.placed, s.rest.n + 1, top) and is_instance(*s.rest) for top, s in steps]


@bounded
@require(lambda n: 1 <= n <= BOUND)
@ensure(lambda result: all(result), "Figure 3 gives a (k, t)-partition")
def pi_solve(n: int) -> list[bool]:
    """`pi_solve`."""
    instances = _instances(n, "m", "s", "ge", "go")
    return [is_partition(*each, paper.pi_solve(*each)) for each in instances]
