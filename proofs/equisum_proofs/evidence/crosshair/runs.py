"""The invariants of the counts over a run."""

from typing import Any

from icontract import ensure, require

from equisum.paper import _descend
from equisum_proofs.claims.logic import fails, implies
from equisum_proofs.claims.runs import (
    calls_after_a_meander,
    counts,
    meander_follows_s,
    meanders_in_run,
    others_after_go,
    others_before_the_meander,
    s_steps_minus_go_steps,
    succession,
    two_to_the_ge_steps,
)
from equisum_proofs.evidence.crosshair.descent import is_valid, meanders, one_step
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.lemmas import about, proves, unfold
from equisum_proofs.trusted.crosshair.transform.loops import recursion_of
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.cases import Case
from equisum_spec.instance import Instance

CountState: Any = result_type(recursion_of(counts, _descend))
SuccessionState: Any = result_type(recursion_of(succession, _descend))


@about(recursion_of(counts, _descend))
@induction(lambda start: start.n)
@require(lambda start: is_valid(start))
@ensure(lambda start, result: (result.m == 1) & (result.power <= start.t))
@ensure(lambda result: result.s >= result.go - 1)
@ensure(
    lambda start, result: implies(
        meanders(start.n, start.k) | (start.t >= 2 * start.n), result.s >= result.go
    )
)
def counted(start: Instance) -> CountState:
    """A step go leaves t ≥ 2n, so a step s or the meander follows it."""
    # crosshair: specs_complete=True
    if meanders(start.n, start.k):
        return unfold()
    return unfold(one_step, counted)


def never_follows(first: Case, second: Case) -> bool:
    """The pairs of cases that no run has."""
    if first == "go":
        return second == "ge" or second == "go"
    return first == "m" or (first == "s" and second == "m")


def has_case(start: Instance, case: Case) -> bool:
    """`case_of`, as one formula."""
    n, k, t = start
    is_large, is_even = t >= 2 * n, t % 2 == 0
    pairs_up = ((case == "ge") & is_even) | ((case == "go") & fails(is_even))
    reduces = ((case == "s") & is_large) | (pairs_up & fails(is_large))
    return ((case == "m") & meanders(n, k)) | (reduces & fails(meanders(n, k)))


@about(recursion_of(succession, _descend))
@induction(lambda start: start.n)
@require(lambda start, first, second: is_valid(start) and never_follows(first, second))
@ensure(lambda first, second, result: (result.first == first) & (result.second == second))
@ensure(lambda start, second, result: result.next_is_second == has_case(start, second))
@ensure(lambda result: result.count == 0)
def successions(start: Instance, first: Case, second: Case) -> SuccessionState:
    """The reader knows the case of the call that it read last."""
    # crosshair: specs_complete=True
    if meanders(start.n, start.k):
        return unfold()
    return unfold(one_step, successions)


@proves(meanders_in_run)
def one_meander(n: int, k: int, t: int) -> int:
    return unfold(counted)


@proves(s_steps_minus_go_steps)
def enough_s(n: int, k: int, t: int) -> int:
    return unfold(counted)


@proves(two_to_the_ge_steps)
def few_ge(n: int, k: int, t: int) -> int:
    return unfold(counted)


@proves(calls_after_a_meander)
def nothing_after_m(n: int, k: int, t: int) -> int:
    return unfold(successions)


@proves(meander_follows_s)
def no_m_after_s(n: int, k: int, t: int) -> int:
    return unfold(successions)


@proves(others_before_the_meander)
def ge_or_go_before_m(n: int, k: int, t: int) -> int:
    return unfold(successions)


@proves(others_after_go)
def s_or_m_after_go(n: int, k: int, t: int) -> int:
    return unfold(successions)
