"""Lets a lemma call the library, and ask a split and its subsets. The tables at the end drive it.

Each call stands for the core's choice. A look-up is not run. Its answer is any integer that meets
the contracts of proved theorems, and is the same whenever the question is. The limit of 10^2000 on
n is left aside. That the public classes pass each question on to the core is tested, by the claim
`thin-classes`.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import equisum
from equisum import Partition, Split, Subset
from equisum._core.choices import Choice, balanced_choice, packing_choice, partition_choice
from equisum._core.lookups import NOBODY
from equisum_proofs.trusted.language import rewriting
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import name_of


class Checker(NamedTuple):
    """result_of(theorem, **arguments) is any result that its contract allows. determined(what,
    value, *arguments) ties a value to its arguments. earlier(x) has the x of its earlier calls."""

    result_of: Callable[..., Any]
    determined: Callable[..., None]
    earlier: Callable[[Any], list[Any]]


# Set by the process that proves.
checker: Any = None


class Theorems(NamedTuple):
    """For one kind of choice. By name, since the trusted tools import no claim."""

    on_owners: str
    on_members: str


class _Split(NamedTuple):
    choice: Choice
    theorems: Theorems


class _Subset(NamedTuple):
    split: _Split
    j: int


def _must(holds: bool, otherwise: str) -> None:
    if not holds:
        raise ValueError(otherwise)


def _split(stand_in: Function, choice: Choice) -> Any:
    call = CALLS[stand_in]
    _must(choice.kind in call.theorems, f"`{call.public.__name__}` may refuse its arguments")
    return _Split(choice, call.theorems[choice.kind])


def _must_be_positive(call: str, *values: int | None) -> None:
    for each in values:
        _must(each is None or each >= 1, f"`{call}` may get an argument below 1")


def is_feasible_premise(n: int, k: int) -> bool:
    return n >= 1 and k >= 1 and partition_choice(n, k, 0, False).kind != "refused"


def is_feasible(n: int, k: int) -> bool:
    _must_be_positive("feasible", n, k)
    return is_feasible_premise(n, k)


def _partition_choice(n: int, k: int | None, t: int | None, same_size: bool) -> Choice:
    _must(k is not None or t is not None, "`partition` needs k or t")
    _must_be_positive("partition", n, k, t)
    return partition_choice(n, 0 if k is None else k, 0 if t is None else t, same_size)


def partition_of(n: int, k: int = None, t: int = None) -> Partition:  # type: ignore[assignment]  # noqa: RUF013
    return _split(partition_of, _partition_choice(n, k, t, False))  # type: ignore[no-any-return]


def sized_partition_of(n: int, k: int = None, t: int = None, *, same_size: bool) -> Partition:  # type: ignore[assignment]  # noqa: RUF013
    return _split(sized_partition_of, _partition_choice(n, k, t, same_size))  # type: ignore[no-any-return]


def balanced_of(n: int, k: int) -> Split:
    _must_be_positive("balanced", n, k)
    return _split(balanced_of, balanced_choice(n, k, False, False))  # type: ignore[no-any-return]


def sized_balanced_of(n: int, k: int, *, same_size: bool) -> Split:
    _must_be_positive("balanced", n, k)
    return _split(sized_balanced_of, balanced_choice(n, k, same_size, False))  # type: ignore[no-any-return]


def packing_of(n: int, k: int, t: int) -> Split:
    _must_be_positive("pack", n, k, t)
    return _split(packing_of, packing_choice(n, k, t))  # type: ignore[no-any-return]


def _asked(theorem: str, choice: Choice, j: int, x: int = 0, rank: int = 0, other: int = 0) -> Any:
    kind, n, k, t = choice
    found = checker.result_of(theorem, n=n, k=k, t=t, j=j, x=x, rank=rank, other_rank=other)
    checker.determined(f"{kind} owner", found.owner, n, k, t, x)
    checker.determined(f"{kind} size", found.size, n, k, t, j)
    checker.determined(f"{kind} sum", found.sum, n, k, t, j)
    checker.determined(f"{kind} member", found.member, n, k, t, j, rank)
    if "other_member" in found._fields:
        checker.determined(f"{kind} member", found.other_member, n, k, t, j, other)
    return found


def _place(index: int, length: int) -> int:
    _must((-length <= index) & (index < length), "an index may be out of range")
    return index if index >= 0 else index + length


def n_of(split: _Split) -> int:
    return split.choice.n


def k_of(split: _Split) -> int:
    return split.choice.k


def t_of(split: _Split) -> int:
    _must(split.choice.t >= 1, "`t` may be None")
    return split.choice.t


def owner_in(split: _Split, x: int) -> int:
    _must((x >= 1) & (x <= split.choice.n), "`owner` may get a number outside 1..n")
    owner: int = _asked(split.theorems.on_owners, split.choice, 0, x).owner
    _must(owner != NOBODY, "`owner` may give None")
    return owner


def subset_of(split: _Split, j: int) -> Subset:
    return _Subset(split, _place(j, split.choice.k))  # type: ignore[return-value]


def subset_sum(subset: _Subset) -> int:
    (choice, theorems), j = subset
    return _asked(theorems.on_owners, choice, j).sum  # type: ignore[no-any-return]


def subset_size(subset: _Subset) -> int:
    (choice, theorems), j = subset
    subset_sum(subset)
    return _asked(theorems.on_members, choice, j).size  # type: ignore[no-any-return]


def member_of_subset(subset: _Subset, i: int) -> int:
    (choice, theorems), j = subset
    rank = _place(i, subset_size(subset))
    member: int = _asked(theorems.on_members, choice, j, rank=rank).member
    # Asked about that very number, the theorem also gives its owner.
    _asked(theorems.on_members, choice, j, member, rank)
    # Asked about two ranks, it says which member is the smaller.
    for other in checker.earlier(rank):
        _asked(theorems.on_members, choice, j, rank=min(rank, other), other=max(rank, other))
    return member


class Call(NamedTuple):
    """A public function, maybe with a keyword, and the theorems on each choice that it can make."""

    public: Function
    keyword: str
    chooser: Function
    theorems: Mapping[str, Theorems]


def _of(module: str, on_owners: str, on_members: str) -> Theorems:
    return Theorems(*(f"equisum_proofs.claims.{module}.{x}" for x in (on_owners, on_members)))


_EQUAL = {"equal": _of("partition", "main_theorem", "members_theorem")}
_SAME_SIZE = {"dealt": _of("variants", "same_size_theorem", "dealt_members")}
_BALANCED = {
    "equal": _of("variants", "nearest_theorem", "balanced_members"),
    "nearest": _of("variants", "nearest_theorem", "balanced_members"),
    "singles": _of("variants", "singles_theorem", "balanced_members"),
}
_DEALT = {"dealt": _of("variants", "deal_theorem", "dealt_members")}
_PACKED = {"packed": _of("variants", "packing_theorem", "packing_members")}

CALLS: dict[Function, Call] = {
    is_feasible: Call(equisum.feasible, "", partition_choice, {}),
    partition_of: Call(equisum.partition, "", partition_choice, _EQUAL),
    sized_partition_of: Call(equisum.partition, "same_size", partition_choice, _EQUAL | _SAME_SIZE),
    balanced_of: Call(equisum.balanced, "", balanced_choice, _BALANCED),
    sized_balanced_of: Call(equisum.balanced, "same_size", balanced_choice, _BALANCED | _DEALT),
    packing_of: Call(equisum.pack, "", packing_choice, _PACKED),
}
OF_A_SPLIT: dict[str, Function] = {
    ".n": n_of,
    ".k": k_of,
    ".t": t_of,
    ".owner()": owner_in,
    "[]": subset_of,
}
OF_A_SUBSET: dict[str, Function] = {
    ".sum": subset_sum,
    ".size": subset_size,
    "[]": member_of_subset,
}


def allow_in_lemmas() -> None:
    """From now on the language accepts these calls. Each depends on all of its theorems."""
    for stand_in, (public, keyword, chooser, theorems) in CALLS.items():
        if keyword:
            rewriting.WITH_A_KEYWORD[rewriting.STAND_INS[public], keyword] = stand_in
        else:
            rewriting.STAND_INS[public] = stand_in
        names = (name for each in theorems.values() for name in each)
        rewriting.RELIES_ON[stand_in] = [name_of(chooser), *names]
    rewriting.AS_PREMISES[is_feasible] = is_feasible_premise
    rewriting.RELIES_ON[is_feasible_premise] = rewriting.RELIES_ON[is_feasible]
    for class_, operations in ((Partition, OF_A_SPLIT), (Split, OF_A_SPLIT), (Subset, OF_A_SUBSET)):
        for spelling, stand_in in operations.items():
            rewriting.OPERATIONS[class_, spelling] = stand_in
            rewriting.RELIES_ON[stand_in] = []
