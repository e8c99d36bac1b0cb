"""What the theorems about the library ask of a plan, and what they demand of its answers.

A query names a subset j, an integer x and a rank. It gets what `owner_of`, `size_of`, `sum_of` and
`member_of` answer, beside a summary of subset j's numbers, which are listed one by one.
"""

from typing import NamedTuple

from equisum._core.choices import plan_for
from equisum._core.layers import Layer
from equisum._core.lookups import NOBODY, member_of, owner_of, size_of, sum_of
from equisum_proofs.claims.listing import Summary, summarize_subset
from equisum_proofs.claims.logic import implies, one_if, within
from equisum_proofs.trusted.crosshair.transform.loops import composed


class Query(NamedTuple):
    """The arguments of the look-ups."""

    k: int
    j: int
    x: int
    rank: int


class Answers(NamedTuple):
    """A summary of the numbers that are listed for subset j, and what the four look-ups return."""

    listed: Summary
    owner: int
    size: int
    sum: int
    member: int


def answers(plan: list[Layer], asked: Query) -> Answers:
    """Put the query to a plan."""
    return Answers(
        summarize_subset(plan, asked.j, asked.x),
        owner_of(plan, asked.k, asked.x),
        size_of(plan, asked.j),
        sum_of(plan, asked.j),
        member_of(plan, asked.j, asked.rank),
    )


class LookUps(NamedTuple):
    """What the four look-ups return, and the member of a second rank."""

    owner: int
    size: int
    sum: int
    member: int
    other_member: int


def look_ups(plan: list[Layer], asked: Query, other_rank: int) -> LookUps:
    """Put the query to a plan, and list nothing."""
    return LookUps(
        owner_of(plan, asked.k, asked.x),
        size_of(plan, asked.j),
        sum_of(plan, asked.j),
        member_of(plan, asked.j, asked.rank),
        member_of(plan, asked.j, other_rank),
    )


answers_for = composed(answers, plan_for)
look_ups_for = composed(look_ups, plan_for)
size_for = composed(size_of, plan_for)


def agree(found: Answers, j: int, x: int, rank: int) -> bool:
    """Subset j lists x once if j owns x, and else not at all. Its size and sum are those of that
    list, and its member of a rank is the number with that many below it."""
    listed = found.listed
    return (
        one_if(listed.copies, found.owner == j)
        & ((found.size == listed.size) & (found.sum == listed.total))
        & implies((found.owner == j) & (listed.below == rank), found.member == x)
    )


def has_members(found: LookUps, n: int, j: int, x: int, rank: int) -> bool:
    """Subset j has n numbers at most, and some if it has a sum. It owns each, within 1..n."""
    is_owned = within(1, found.member, n + 1) & implies(found.member == x, found.owner == j)
    return (
        within(0, found.size, n + 1)
        & implies(found.size == 0, found.sum == 0)
        & implies(rank < found.size, is_owned)
    )


def ascend(found: LookUps, rank: int, other_rank: int) -> bool:
    """Of two members, the one of the lower rank is the smaller."""
    return implies(within(rank + 1, other_rank, found.size), found.member < found.other_member)


def owns_all(found: Answers, n: int, k: int, x: int) -> bool:
    """Each of 1..n is owned by one of the k subsets, and no other integer is owned."""
    inside = within(1, x, n + 1)
    return (inside == within(0, found.owner, k)) & (inside | (found.owner == NOBODY))
