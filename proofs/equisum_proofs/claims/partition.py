"""The main theorem: `partition` is right for every n, on the lines of `equisum._core` that it runs.

It makes the call's choice, and puts any query to its plan. `choices.py` says when it is refused.
"""

from icontract import ensure, require

from equisum._core.choices import partition_choice
from equisum._core.phases import phase_of
from equisum_proofs.claims.choices import partition_chooses
from equisum_proofs.claims.look_ups import (
    Answers,
    LookUps,
    Query,
    agree,
    answers_for,
    ascend,
    has_members,
    look_ups_for,
    owns_all,
)
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.decorators import on
from equisum_spec.instance import is_instance


@require(lambda n, k, t, j, rank: is_instance(n, k, t) and 0 <= j < k and rank >= 0)
@ensure(lambda t, result: result.sum == t, "every subset sums to t")
@ensure(lambda n, k, x, result: owns_all(result, n, k, x), "each of 1..n has an owner")
@ensure(lambda j, x, rank, result: agree(result, j, x, rank), "the look-ups agree with the owners")
def main_theorem(n: int, k: int, t: int, j: int, x: int, rank: int) -> Answers:
    """The look-ups on the plan of `partition`."""
    return answers_for(partition_choice(n, k, t, False), Query(k, j, x, rank))


@require(lambda n, k, t, j: is_instance(n, k, t) and 0 <= j < k)
@require(lambda rank, other_rank: rank >= 0 and other_rank >= 0)
@ensure(lambda n, j, x, rank, result: has_members(result, n, j, x, rank), "it owns its members")
@ensure(lambda rank, other_rank, result: ascend(result, rank, other_rank), "the members ascend")
def members_theorem(n: int, k: int, t: int, j: int, x: int, rank: int, other_rank: int) -> LookUps:
    """The same look-ups, from a member back to its owner."""
    return look_ups_for(partition_choice(n, k, t, False), Query(k, j, x, rank), other_rank)


MAIN_THEOREM = Claim(
    "main-theorem",
    "equisum.partition gives a partition",
    "For every instance, the core's plan is made in finitely many steps. By it, each of 1..n"
    " has one of k subsets as its owner, and each subset sums to t. The size, the sum and the"
    " members by rank of a subset are those of the numbers that it owns, ascending. A request that"
    " fits no instance is refused.",
    (main_theorem, partition_chooses, members_theorem),
    formula=r"T_1 \sqcup \dots \sqcup T_k = \{1, \dots, n\}, \quad \sum_{x \in T_j} x = t",
    coq_alone="A request that is refused has no answer. That speaks of all splits at once,"
    " which is beyond CrossHair.",
    decorators=on(phase_of, "result.band.top == n", "0 <= result.rest.n < n"),
)
