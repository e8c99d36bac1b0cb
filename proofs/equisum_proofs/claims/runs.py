"""Sections 4.1 and 4.2: the shape of a run. Each theorem reads the calls that `pi_solve` makes.

A reader goes through the calls from the last to the first, as the recursion returns.
"""

from typing import NamedTuple

from icontract import ensure, require

from equisum import paper
from equisum._core.traces import trace_of
from equisum.paper import Call, _descend
from equisum_proofs.trusted.claim import Claim, Finding
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_proofs.trusted.language.decorators import Decorator, on
from equisum_proofs.trusted.language.marks import as_printed
from equisum_spec.cases import Case
from equisum_spec.instance import Instance, is_instance


def run_of(n: int, k: int, t: int) -> list[Case]:
    """The case of every call that `pi_solve` makes."""
    return [call.case for call in paper._descend(Instance(n, k, t))]


def _on_calls_and_phases(predicate: str) -> tuple[Decorator, ...]:
    """The lemma stands on the paper's descent, and on the phases behind `Partition.run`."""
    on_calls = on(_descend, f"runs.{predicate}([c.case for c in result])")
    return on_calls + on(trace_of, f"runs.{predicate}([s.case for s in result])")


class Counts(NamedTuple):
    """How many calls take the cases m, s and go, and 2 to the power of how many take ge."""

    m: int
    s: int
    go: int
    two_to_the_ge: int


def counts(calls: list[Call]) -> Counts:
    """Count the cases."""
    m, s, go, power = 0, 0, 0, 1
    for call in calls[::-1]:
        if call.case == "m":
            m += 1
        elif call.case == "s":
            s += 1
        elif call.case == "go":
            go += 1
        else:
            power = 2 * power
    return Counts(m, s, go, power)


def succession(calls: list[Call], first: Case, second: Case) -> int:
    """How often a call in the first case is followed by one in the second."""
    count, next_is_second = 0, False
    for call in calls[::-1]:
        if next_is_second and call.case == first:
            count += 1
        next_is_second = call.case == second
    return count


counts_in_run = composed(counts, _descend)
successions_in_run = composed(succession, _descend)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 1, "a run ends, and has one meander")
def meanders_in_run(n: int, k: int, t: int) -> int:
    """How many calls are in case m."""
    return counts_in_run(Instance(n, k, t)).m


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 0, "no call follows a meander")
def calls_after_a_meander(n: int, k: int, t: int) -> int:
    """How many calls, of any case, follow one in case m."""
    start = Instance(n, k, t)
    return (
        successions_in_run(start, "m", "m")
        + successions_in_run(start, "m", "s")
        + successions_in_run(start, "m", "ge")
        + successions_in_run(start, "m", "go")
    )


LEMMA_4_1 = Claim(
    "lemma-4.1",
    "A run ends in its only meander",
    "Every run ends, and its last call is the only one in case m.",
    (meanders_in_run, calls_after_a_meander),
    decorators=_on_calls_and_phases("ends_in_its_only_meander"),
)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 0, "m never follows s")
def meander_follows_s(n: int, k: int, t: int) -> int:
    """How often a meander follows a step s."""
    return successions_in_run(Instance(n, k, t), "s", "m")


LEMMA_4_2 = Claim(
    "lemma-4.2",
    "No meander follows s",
    "After a step s, neither meander applies.",
    (meander_follows_s,),
    decorators=_on_calls_and_phases("no_s_before_meander"),
)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 0, "the call before the meander is ge or go")
def others_before_the_meander(n: int, k: int, t: int) -> int:
    """How often a meander follows a call that is in neither case ge nor case go."""
    start = Instance(n, k, t)
    return successions_in_run(start, "s", "m") + successions_in_run(start, "m", "m")


COROLLARY_4_1 = Claim(
    "corollary-4.1",
    "A pairing precedes the meander",
    "If a call comes before the meander, it is in case ge or go.",
    (others_before_the_meander,),
    decorators=_on_calls_and_phases("no_s_before_meander"),
)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result == 0, "s or m follows go")
def others_after_go(n: int, k: int, t: int) -> int:
    """How often a step go is followed by a call that is in neither case s nor case m."""
    start = Instance(n, k, t)
    return successions_in_run(start, "go", "ge") + successions_in_run(start, "go", "go")


LEMMA_4_3 = Claim(
    "lemma-4.3",
    "After go comes s or m",
    "The call after a step go is in case s or m.",
    (others_after_go,),
    decorators=_on_calls_and_phases("go_leads_to_s_or_meander"),
)


@as_printed()
@require(lambda n, k, t: is_instance(n, k, t) and 2 * n > t and t % 2 == 1)
@ensure(lambda result: result.count("s") >= result.count("go"), "Corollary 4.2 says #s ≥ #go")
def corollary_4_2(n: int, k: int, t: int) -> list[Case]:
    """The run of an instance that meets the corollary's hypothesis."""
    return run_of(n, k, t)


COROLLARY_4_2 = Claim(
    "corollary-4.2",
    "As many s as go",
    "If t < 2n and t is odd, the run has at least as many steps s as steps go.",
    (corollary_4_2,),
    "refuted",
    r"\#s \ge \#go",
    Finding(
        "false",
        "Corollary 4.2, inequality (37): if 2n > t and t is odd, the run has at least as many"
        " steps s as steps go.",
        "Nothing needs interpreting. Lemma 4.3 lets the last go lead straight to the meander:"
        " Π(9, 3, 15) runs “go m”, and so does Π(1337, 573, 1561) in Example 4.1.",
        "#s ≥ #go − 1, on every instance.",
        "corollary-4.2-repaired",
    ),
)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result >= -1, "#s ≥ #go − 1")
def s_steps_minus_go_steps(n: int, k: int, t: int) -> int:
    """#s − #go over the whole run."""
    _, s, go, _ = counts_in_run(Instance(n, k, t))
    return s - go


COROLLARY_4_2_REPAIRED = Claim(
    "corollary-4.2-repaired",
    "One go more than s at most",
    "In every run, the steps go outnumber the steps s by one at most.",
    (s_steps_minus_go_steps,),
    formula=r"\#s \ge \#go - 1",
)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result <= t, "2^#ge ≤ t")
def two_to_the_ge_steps(n: int, k: int, t: int) -> int:
    """2 to the power of the number of steps ge in the run."""
    return counts_in_run(Instance(n, k, t)).two_to_the_ge


SECTION_4_2 = Claim(
    "section-4.2",
    "The logarithm in Section 4.2",
    "At most log t steps are ge, with the logarithm to base 2.",
    (two_to_the_ge_steps,),
    formula=r"\#ge \le \log_2 t",
    finding=Finding(
        "remark",
        "Inequality (38) bounds the number of steps ge by log t, because of t′ = t/2 in (19).",
        "No base is named. The argument halves t, so we read it as 2.",
        "The inequality, as read.",
        "ge-count",
    ),
    theorems=("ge_count",),
)


GE_COUNT = Claim(
    "ge-count",
    "Few steps are ge",
    "At most log₂t steps of a run are ge, since each halves t and no step raises it.",
    (two_to_the_ge_steps,),
    formula=r"2^{\#ge} \le t",
)
