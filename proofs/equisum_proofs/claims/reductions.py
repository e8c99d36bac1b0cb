"""Section 3: what the reductions of `equisum.paper` place, for any set j, and what they leave."""

from typing import Any

from icontract import ensure, require

from equisum import paper
from equisum._core.reductions import after_ge, after_go, after_s, pair_count
from equisum.paper import _descend
from equisum_proofs.claims.listing import summarize_all
from equisum_proofs.claims.logic import implies, one_if, same_instance, within
from equisum_proofs.trusted.claim import Claim, Finding
from equisum_proofs.trusted.crosshair.transform.comprehensions import with_one_set
from equisum_proofs.trusted.crosshair.transform.generation import result_type
from equisum_proofs.trusted.crosshair.transform.loops import iteration_of
from equisum_proofs.trusted.language.decorators import Decorator, on
from equisum_proofs.trusted.language.marks import Function, only_cases
from equisum_proofs.trusted.language.reflection import figure_of
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance

# Marked here, so that the library carries no hints.
only_cases("ge")(after_ge)
only_cases("go")(after_go)
only_cases("s")(after_s)

_STILL_AN_INSTANCE = r"\Delta_{n'} = k' t', \quad t' \ge n' \ge 1, \quad k' \ge 1"

one_call = iteration_of(_descend)
# Each takes n, k, t, j and x. In its result, `placed` counts the sets and summarizes set j.
s_set = with_one_set(summarize_all, figure_of(paper.reduce_s))
ge_set = with_one_set(summarize_all, figure_of(paper.reduce_ge))
go_set = with_one_set(summarize_all, figure_of(paper.reduce_go))
Placed: Any = result_type(s_set)


def _of_a_reduction(figure: Function, sums: str, after: Function) -> tuple[Decorator, ...]:
    """What it places, and that it leaves an instance. `after` is the core's formula for that."""
    return on(
        figure,
        "hold_once(result.placed, result.rest.n + 1, n)",
        sums,
        "totals_agree(result.rest.n, result.rest.k, result.rest.t)",
        "result.rest.t >= result.rest.n >= 1 <= result.rest.k",
    ) + on(
        after,
        "totals_agree(result.n, result.k, result.t)",
        "result.t >= result.n",
        "1 <= result.n < n",
        "result.k >= 1",
    )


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


SECTION_3_1 = Claim(
    "section-3.1",
    "Section 3.1 leaves an instance",
    "Each reduction that Figure 3 makes leaves an instance, with n′ ≥ 1 and k′ ≥ 1.",
    (smaller_problem_is_an_instance, empty_rest_is_a_meander),
    finding=Finding(
        "gap",
        "§3.1 checks the input conditions (20) and (21), Δn′ = k′t′ and t′ ≥ n′, for the"
        " smaller problems (17) to (19) and (25) to (27).",
        "An instance also needs n′ ≥ 1 and k′ ≥ 1, which the section does not discuss. For"
        " t = n and t = n + 1, its n′ = t − n − 1 would be below 1.",
        "Those instances are meanders, which Figure 3 tests first. Every other one leaves an"
        " instance.",
        "reduction-go",
    ),
)


def places_the_top(n: int, sets: int, j: int, x: int, found: Placed) -> bool:
    """There are that many sets. Each of n′ + 1..n is placed once, in the set that pairing from
    both ends gives it, and nothing else is placed."""
    is_top, home = within(found.rest.n + 1, x, n + 1), min(x - found.rest.n, n + 1 - x)
    return (
        (found.placed.sets == sets)
        & one_if(found.placed.value.copies, is_top & (home == j))
        & implies(is_top, within(1, home, sets + 1))
    )


def set_sums_to(total: int, j: int, found: Placed) -> bool:
    """If there is a set j, it has that sum."""
    return implies(within(1, j, found.placed.sets + 1), found.placed.value.total == total)


@only_cases("ge")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "ge")
@ensure(
    lambda n, t, j, x, result: places_the_top(n, pair_count(n, t) + 1, j, x, result),
    "n′ + 1..n are placed",
)
@ensure(
    lambda n, t, j, result: set_sums_to(
        t if j <= pair_count(n, t) else t - result.rest.t, j, result
    ),
    "a pair sums to t, and t/2 lacks t′",
)
@ensure(
    lambda n, k, t, result: result.rest.k + 1 == 2 * (k - pair_count(n, t)),
    "each open set is two halves, and t/2 is one of them",
)
@ensure(
    lambda n, k, t, result: result.case == "ge" and same_instance(result.rest, after_ge(n, k, t)),
    "an instance is left",
)
def ge_places_pairs_and_the_middle(n: int, k: int, t: int, j: int, x: int) -> Placed:
    """`reduce_ge`, with a summary of its set j."""
    return ge_set(n, k, t, j, x)


REDUCTION_GE = Claim(
    "reduction-ge",
    "Reduction for t < 2n, t even",
    "If no meander applies, §3.1.1 closes (2n − t)/2 sets with pairs, sets t/2 aside, and"
    " leaves an instance whose sets are the other halves of the open ones.",
    (after_ge, ge_places_pairs_and_the_middle),
    formula=_STILL_AN_INSTANCE,
    decorators=_of_a_reduction(paper._reduce_ge, "each_sums_to(result.placed[:-1], t)", after_ge),
)


@only_cases("go")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "go")
@ensure(
    lambda n, t, j, x, result: places_the_top(n, pair_count(n, t), j, x, result),
    "n′ + 1..n are placed",
)
@ensure(lambda t, j, result: set_sums_to(t, j, result), "the pair sums to t")
@ensure(
    lambda n, k, t, result: (result.rest.k == k - pair_count(n, t)) & (result.rest.t == t),
    "the other sets stay open, and need t each",
)
@ensure(
    lambda n, k, t, result: result.case == "go" and same_instance(result.rest, after_go(n, k, t)),
    "an instance is left",
)
def go_places_pairs(n: int, k: int, t: int, j: int, x: int) -> Placed:
    """`reduce_go`, with a summary of its set j."""
    return go_set(n, k, t, j, x)


REDUCTION_GO = Claim(
    "reduction-go",
    "Reduction for t < 2n, t odd",
    "If no meander applies, §3.1.2 closes (2n − t + 1)/2 sets with pairs and leaves an"
    " instance for the others.",
    (after_go, go_places_pairs),
    formula=_STILL_AN_INSTANCE,
    decorators=_of_a_reduction(paper._reduce_go, "each_sums_to(result.placed, t)", after_go),
)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, t: t < 2 * n or t - n - 1 >= 2 * n - 4 * k, "t − n − 1 ≥ 2n − 4k if t ≥ 2n")
def subtracted_inequality_holds(n: int, k: int, t: int) -> None:
    """The inequality of §3.2 follows from 2kt = n(n + 1)."""


SECTION_3_2 = Claim(
    "section-3.2",
    "The inequality in Section 3.2",
    "Every instance with t ≥ 2n has t − n − 1 ≥ 2n − 4k.",
    (subtracted_inequality_holds,),
    finding=Finding(
        "gap",
        "After equation (36), §3.2 has t ≥ 2n and n + 1 ≥ 4k, and gets t − n − 1 ≥ 2n − 4k"
        " by subtraction.",
        "We take that to mean one ≥ subtracted from the other, which is no valid step. The"
        " argument needs 2kt = n(n + 1) once more.",
        "The inequality is true of every instance in that case, and so is t′ ≥ n′.",
        "reduction-s",
    ),
)


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda n, k, j, x, result: places_the_top(n, k, j, x, result), "n′ + 1..n are placed")
@ensure(lambda t, j, result: set_sums_to(t - result.rest.t, j, result), "the pair and t′ make t")
@ensure(lambda k, result: result.case == "s" and result.rest.k == k, "every set stays open")
@ensure(lambda n, k, t, result: same_instance(result.rest, after_s(n, k, t)), "an instance is left")
def s_places_the_top_row(n: int, k: int, t: int, j: int, x: int) -> Placed:
    """`reduce_s`, with a summary of its set j."""
    return s_set(n, k, t, j, x)


REDUCTION_S = Claim(
    "reduction-s",
    "Reduction for t ≥ 2n",
    "If no meander applies, §3.2 gives each set a pair from the top 2k numbers and leaves an"
    " instance for what the sets still lack.",
    (after_s, s_places_the_top_row),
    formula=_STILL_AN_INSTANCE,
    decorators=_of_a_reduction(
        paper._reduce_s, "each_sums_to(result.placed, t - result.rest.t)", after_s
    ),
)
