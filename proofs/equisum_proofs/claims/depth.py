"""Theorem 4.1(a): a family that is too deep for its bound, and the bound that holds."""

import math
from typing import NamedTuple

from icontract import ensure, require

from equisum.paper import Call, _descend
from equisum_proofs.claims.runs import run_of
from equisum_proofs.trusted.claim import Claim, Finding
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_proofs.trusted.language.marks import as_printed
from equisum_spec.instance import Instance, is_instance


class Depth(NamedTuple):
    """The number of calls in two parts: the steps s that open the run, and all that follow."""

    opening: int
    later: int


def depth(calls: list[Call]) -> Depth:
    """Count the calls, from the last to the first."""
    opening, later = 0, 0
    for call in calls[::-1]:
        if call.case == "s":
            opening += 1
        else:
            opening, later = 0, 1 + opening + later
    return Depth(opening, later)


depth_of_run = composed(depth, _descend)


def family(a: int) -> Instance:
    """After one step go, k collapses to 3, and a long run of s follows."""
    return Instance(24 * a * a - 2 * a - 2, 12 * a * a - 7 * a + 1, 24 * a * a + 10 * a + 1)


def calls_of_family(a: int) -> int:
    """The depth of that member's run."""
    opening, later = depth_of_run(family(a))
    return opening + later


@require(lambda a: a >= 1)
@ensure(lambda a: is_instance(family(a).n, family(a).k, family(a).t), "every member is an instance")
@ensure(lambda a: family(a).n < 4 * family(a).k, "n/2k < 2")
@ensure(lambda a, result: result == 2 * a + 2, "the depth is 2a + 2")
def family_depth(a: int) -> int:
    """The depth of the run go s^(2a − 1) ge m."""
    return calls_of_family(a)


def power_of_two(exponent: int) -> int:
    """2^exponent."""
    return 1 if exponent == 0 else 2 * power_of_two(exponent - 1)


class Member(NamedTuple):
    """A member of the family, and the depth of its run."""

    a: int
    depth: int


@require(lambda c: c >= 1)
@ensure(lambda result: family(result.a).n < 4 * family(result.a).k, "n/2k < 2")
@ensure(lambda result: family(result.a).t <= 64 * result.a * result.a, "log₂t ≤ 16c + 6")
@ensure(lambda c, result: result.depth > c * (2 + 16 * c + 6), "depth > c·(n/2k + log₂t)")
def family_beats_any_constant(c: int) -> Member:
    """Whatever constant c hides in the O, the member a = 2^(8c) is too deep for it."""
    a = power_of_two(8 * c)
    return Member(a, calls_of_family(a))


def printed_depth_bound(instance: Instance) -> float:
    """The expression inside the O of Theorem 4.1(a)."""
    return instance.n / (2 * instance.k) + math.log2(instance.t)


@as_printed(a=50_000, c=2000)
@ensure(
    lambda a, c, result: result <= c * printed_depth_bound(family(a)),
    "Theorem 4.1(a) says depth ≤ c·(n/2k + log t) for some constant c",
)
def theorem_4_1a(a: int, c: int) -> int:
    """The depth of one member of the family. `family_beats_any_constant` covers every c."""
    return len(run_of(*family(a)))


THEOREM_4_1A = Claim(
    "theorem-4.1a",
    "The printed bound on depth",
    "The recursion depth is O(n/2k + log t).",
    (theorem_4_1a, family_depth, family_beats_any_constant),
    "refuted",
    r"\text{depth} = O\left(\frac{n}{2k} + \log\,t\right)",
    Finding(
        "false",
        "Theorem 4.1(a): the recursion depth of ΠSolve is O(n/2k + log(n(n + 1)/2k)).",
        "We read the O as one constant for all instances; the logarithm is that of t. Lemma"
        " 4.4 bounds only the first run of s. For every a ≥ 1, Π(24a² − 2a − 2, 12a² − 7a + 1,"
        " 24a² + 10a + 1) runs “go s^(2a−1) ge m”: about √(n/6) deep, while n/2k < 2.",
        "The depth is below n/2k + 4√k.",
        "theorem-4.1a-repaired",
    ),
    crosshair_alone="The family's depth is exactly 2a + 2. Coq shows that it beats the bound.",
)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, result: 2 * k * result.opening <= n, "the opening steps s number n/2k at most")
@ensure(lambda k, result: result.later * result.later < 16 * k, "the others number less than 4√k")
def depth_is_bounded(n: int, k: int, t: int) -> Depth:
    """The calls of a run."""
    return depth_of_run(Instance(n, k, t))


THEOREM_4_1A_REPAIRED = Claim(
    "theorem-4.1a-repaired",
    "The bound on depth that holds",
    "A run has fewer than n/2k + 4√k calls. The family that refutes Theorem 4.1(a) is"
    " about √(k/3) deep, so the root cannot be dropped.",
    (depth_is_bounded, family_depth),
    formula=r"\text{depth} < \frac{n}{2k} + 4\sqrt{k}",
    crosshair_alone="The depth of the family, which shows that the root cannot be dropped.",
)
