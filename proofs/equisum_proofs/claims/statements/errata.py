"""The paper's two false results and three misprints, as printed. Each postcondition is false."""

import math

from icontract import ensure, require

from equisum import paper
from equisum_proofs.claims.statements.cost import family
from equisum_proofs.trusted.language.marks import as_printed
from equisum_spec.cases import Case, case_of, odd_meander_applies
from equisum_spec.instance import Instance, is_instance
from equisum_spec.partition import cover


def run_of(n: int, k: int, t: int) -> list[Case]:
    """The case of every call that `pi_solve` makes."""
    return [call.case for call in paper._descend(Instance(n, k, t))]


def printed_depth_bound(instance: Instance) -> float:
    """The expression inside the O of Theorem 4.1(a)."""
    return instance.n / (2 * instance.k) + math.log2(instance.t)


@as_printed()
@require(lambda n, k, t: is_instance(n, k, t) and 2 * n > t and t % 2 == 1)
@ensure(lambda result: result.count("s") >= result.count("go"), "Corollary 4.2 says #s ≥ #go")
def corollary_4_2(n: int, k: int, t: int) -> list[Case]:
    """The run of an instance that meets the corollary's hypothesis."""
    return run_of(n, k, t)


@as_printed(a=50_000, c=2000)
@ensure(
    lambda a, c, result: result <= c * printed_depth_bound(family(a)),
    "Theorem 4.1(a) says depth ≤ c·(n/2k + log t) for some constant c",
)
def theorem_4_1a(a: int, c: int) -> int:
    """The depth of one member of the family. `family_beats_any_constant` covers every c."""
    return len(run_of(*family(a)))


@as_printed(n=3, k=2, t=3)
@require(lambda n, k, t: is_instance(n, k, t) and odd_meander_applies(n, k))
@ensure(lambda n, result: cover(result, 0, n), "Lemma 2.3 says that the sets cover 0..n")
def figure_2(n: int, k: int, t: int) -> list[set[int]]:
    """The odd meander with i running to n/2k."""
    rows = range(1, n // (2 * k) + 1)
    return [
        {x for i in rows for x in (2 * k * i - j, 2 * k * (i - 1) + (j - 1))}
        for j in range(1, k + 1)
    ]


@as_printed(n=3, k=2, t=3)
@require(lambda n, k, t: is_instance(n, k, t) and odd_meander_applies(n, k))
@ensure(lambda t, result: result == t, "the proof of Lemma 2.4 says that this is t")
def lemma_2_4_proof(n: int, k: int, t: int) -> int:
    """The middle of the proof's chain of equations, whose sum runs to n/2k."""
    return 2 * k * sum(2 * i - 1 for i in range(1, n // (2 * k) + 1)) - (n + 1) // (2 * k)


@as_printed(n=8, k=3, t=12)
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "ge")
@ensure(lambda k, result: max(result) <= k, "Figure 3 must read only sets that exist")
def figure_3(n: int, k: int, t: int) -> list[int]:
    """The indices of the halves that the last loop of case III reads."""
    pairs = len(paper.reduce_ge(n, k, t).placed) - 1
    return [pairs + j for j in range(pairs + 1, k + 1)]
