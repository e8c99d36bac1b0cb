"""Section 4.3: the steps s that open a run."""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.phases import phase_of
from equisum._core.reductions import after_s_steps, s_run_length
from equisum.paper import Call, _descend
from equisum_proofs.claims.logic import implies, same_instance
from equisum_proofs.trusted.claim import Claim, Finding
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_proofs.trusted.language.decorators import on
from equisum_proofs.trusted.language.marks import only_cases
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, is_instance


class Opening(NamedTuple):
    """The ℓ steps s that open a run, and the instance of the call that has `left` of them to go."""

    steps: int
    reached: Instance


def opening(calls: list[Call], left: int) -> Opening:
    """With none left, that is the first call which is not in case s."""
    steps, reached = 0, Instance(0, 0, 0)
    for call in calls[::-1]:
        steps = steps + 1 if call.case == "s" else 0
        if steps == left:
            reached = Instance(call.n, call.k, call.t)
    return Opening(steps, reached)


opening_of_run = composed(opening, _descend)


@require(lambda n, k, t, left: is_instance(n, k, t) and left >= 0)
@ensure(
    lambda n, k, t, left, result: implies(
        left <= result.steps,
        same_instance(result.reached, after_s_steps(n, k, t, result.steps - left)),
    ),
    "§4.3: n and t after any number of the opening steps s",
)
def some_s_steps(n: int, k: int, t: int, left: int) -> Opening:
    """The call of the run that has `left` of its opening steps s to go."""
    return opening_of_run(Instance(n, k, t), left)


S_CLOSED_FORM = Claim(
    "s-closed-form",
    "The instance after ℓ steps s",
    "After any ℓ steps s in a row, n and t have the closed forms of §4.3.",
    (some_s_steps,),
    formula=r"n^{(\ell)} = n - 2k\ell, \quad t^{(\ell)} = t - (2(n - k\ell) + 1)\ell",
)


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


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, result: 2 * k * result <= n, "ℓ ≤ n/2k")
def leading_s_steps_are_few(n: int, k: int, t: int) -> int:
    """The number ℓ of steps s that open a run."""
    return opening_of_run(Instance(n, k, t), 0).steps


SECTION_4_3 = Claim(
    "section-4.3",
    "The root taken in Section 4.3",
    "The quadratic of §4.3 has the roots that the paper gives, and the opening run of s has"
    " at most n/2k steps.",
    (quadratic_has_those_roots, leading_s_steps_are_few),
    finding=Finding(
        "remark",
        "§4.3 finds the roots n/2k and (n + 1)/2k − 2 in (47), and concludes ℓ ≤ n/2k in (48).",
        "The step is sound, since n after ℓ steps is the n of a call, and so is positive. The"
        " bound is loose: it is the smaller root that ends a run of s.",
        "The bound (48) and Lemma 4.4. A run of s has exactly ⌊n/2k⌋ − 1 steps.",
        "lemma-4.4-exact",
    ),
    theorems=("section_4_3", "lemma_4_4"),
)


LEMMA_4_4 = Claim(
    "lemma-4.4",
    "The opening run of s is short",
    "A run opens with at most n/2k steps s. This says nothing about later runs of s.",
    (leading_s_steps_are_few,),
    formula=r"\ell \le \frac{n}{2k}",
    decorators=on(_descend, "runs.opens_with_few_s(start, [c.case for c in result])")
    + on(s_run_length, "2 * k * result <= n"),
)


@only_cases("s")
@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda n, k, result: result.steps == n // (2 * k) - 1, "ℓ = ⌊n/2k⌋ − 1")
@ensure(lambda n, k, result: result.steps == s_run_length(n, k), "the library computes that ℓ")
@ensure(lambda n, k, t, result: result.steps == phase_of(n, k, t).band.rows, "a row for each step")
@ensure(
    lambda n, k, t, result: same_instance(result.reached, phase_of(n, k, t).rest),
    "one phase leaves what the steps leave",
)
def s_run_has_exact_length(n: int, k: int, t: int) -> Opening:
    """The opening steps s of a run, and the instance that they leave."""
    return opening_of_run(Instance(n, k, t), 0)


LEMMA_4_4_EXACT = Claim(
    "lemma-4.4-exact",
    "The exact length of a run of s",
    "Once case s applies, it applies exactly ⌊n/2k⌋ − 1 times in a row, and one phase of the"
    " lazy partition leaves the same instance as those steps.",
    (s_run_has_exact_length,),
    formula=r"\ell = \left\lfloor \frac{n}{2k} \right\rfloor - 1",
    crosshair_alone="One phase leaves the same instance as those steps.",
    decorators=on(s_run_length, "result >= 1"),
)
