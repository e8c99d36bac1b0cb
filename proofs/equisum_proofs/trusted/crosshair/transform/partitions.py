"""Lets a lemma call `feasible` and `partition`, and ask a partition and its subsets.

Each call stands for the core's function. A look-up is not run. Its answer is any integer that meets
the contract of a proved theorem, and is the same whenever the question is. The limit of 10^2000 on
n is left aside. That the public classes pass each question on to the core is tested, by the claim
`thin-classes`.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import equisum
from equisum import Partition, Subset
from equisum._core.choices import Choice, partition_choice
from equisum_proofs.trusted.language import rewriting
from equisum_proofs.trusted.language.reflection import name_of

# By name, since the trusted tools import no claim.
_OWNERS = "equisum_proofs.claims.partition.main_theorem"
_MEMBERS = "equisum_proofs.claims.partition.members_theorem"


class Checker(NamedTuple):
    """result_of(theorem, *arguments) is any result that its contract allows, and
    determined(what, value, *arguments) ties a value to its arguments."""

    result_of: Callable[..., Any]
    determined: Callable[..., None]


# Set by the process that proves.
checker: Any = None


class _Subset(NamedTuple):
    whole: Choice
    j: int


def _must(holds: bool, otherwise: str) -> None:
    if not holds:
        raise ValueError(otherwise)


def is_feasible_premise(n: int, k: int) -> bool:
    return n >= 1 and k >= 1 and partition_choice(n, k, 0, False).kind != "refused"


def is_feasible(n: int, k: int) -> bool:
    _must((n >= 1) & (k >= 1), "`feasible` may get an n or a k below 1")
    return is_feasible_premise(n, k)


def partition_of(n: int, k: int) -> Partition:
    _must(is_feasible_premise(n, k), "`partition` may refuse its arguments")
    return partition_choice(n, k, 0, False)  # type: ignore[return-value]


def _asked(theorem: str, whole: Any, j: int, x: int, rank: int) -> Any:
    _, n, k, t = whole
    found, determined = checker.result_of(theorem, n, k, t, j, x, rank), checker.determined
    determined("owner", found.owner, n, k, x)
    determined("size", found.size, n, k, j)
    determined("sum", found.sum, n, k, j)
    determined("member", found.member, n, k, j, rank)
    return found


def _place(index: int, length: int) -> int:
    _must((-length <= index) & (index < length), "an index may be out of range")
    return index if index >= 0 else index + length


def n_of(whole: Any) -> int:
    return whole.n  # type: ignore[no-any-return]


def k_of(whole: Any) -> int:
    return whole.k  # type: ignore[no-any-return]


def t_of(whole: Any) -> int:
    return whole.t  # type: ignore[no-any-return]


def owner_in(whole: Any, x: int) -> int:
    _must((x >= 1) & (x <= whole.n), "`owner` may get a number outside 1..n")
    return _asked(_OWNERS, whole, 0, x, 0).owner  # type: ignore[no-any-return]


def subset_of(whole: Any, j: int) -> Subset:
    return _Subset(whole, _place(j, whole.k))  # type: ignore[return-value]


def subset_sum(subset: Any) -> int:
    return _asked(_OWNERS, *subset, 0, 0).sum  # type: ignore[no-any-return, call-arg]


def subset_size(subset: Any) -> int:
    subset_sum(subset)
    return _asked(_MEMBERS, *subset, 0, 0).size  # type: ignore[no-any-return, call-arg]


def member_of_subset(subset: Any, i: int) -> int:
    whole, j = subset
    rank = _place(i, subset_size(subset))
    member: int = _asked(_MEMBERS, whole, j, 0, rank).member
    # Asked about that very number, the theorem also gives its owner.
    _asked(_MEMBERS, whole, j, member, rank)
    return member


def allow_in_lemmas() -> None:
    """From now on the language accepts these calls."""
    chooses = [name_of(partition_choice)]
    rewriting.STAND_INS.update({equisum.feasible: is_feasible, equisum.partition: partition_of})
    rewriting.AS_PREMISES[is_feasible] = is_feasible_premise
    rewriting.RELIES_ON.update(
        dict.fromkeys([is_feasible, is_feasible_premise, partition_of], chooses)
    )
    operations: list[tuple[type, str, Any, list[str]]] = [
        (Partition, ".n", n_of, []),
        (Partition, ".k", k_of, []),
        (Partition, ".t", t_of, []),
        (Partition, ".owner()", owner_in, [_OWNERS]),
        (Partition, "[]", subset_of, []),
        (Subset, ".sum", subset_sum, [_OWNERS]),
        (Subset, ".size", subset_size, [_OWNERS, _MEMBERS]),
        (Subset, "[]", member_of_subset, [_OWNERS, _MEMBERS]),
    ]
    for class_, spelling, stand_in, theorems in operations:
        rewriting.OPERATIONS[class_, spelling] = stand_in
        rewriting.RELIES_ON[stand_in] = theorems
