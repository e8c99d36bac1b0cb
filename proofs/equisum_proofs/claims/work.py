"""Theorem 4.1(b): the work of a whole run."""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.reductions import pair_count
from equisum.paper import Call, _descend
from equisum_proofs.trusted.claim import Claim, Finding
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_spec.instance import Instance, is_instance


class Work(NamedTuple):
    """Numbers put into a new set, numbers moved by a union, and sets handled by a call."""

    inserted: int
    moved: int
    sets: int


def price(calls: list[Call]) -> Work:
    """A model of what Figure 3 does, the helper 0 aside. A union moves one set into the other."""
    inserted, moved, sets = 0, 0, 0
    for call in calls[::-1]:
        case, n, k, t = call
        sets += k
        if case == "m":
            inserted += n
        elif case == "s":
            inserted += 2 * k
            moved += 2 * k
        elif case == "go":
            inserted += 2 * pair_count(n, t)
        else:
            inserted += 2 * pair_count(n, t) + 1
            # Joining the halves moves t/2 and, at worst, every number below the pairs.
            moved += t - n
    return Work(inserted, moved, sets)


price_of_run = composed(price, _descend)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, result: result.inserted == n, "each number is inserted once")
@ensure(lambda n, result: result.moved <= 3 * n, "unions move 3n numbers at most")
@ensure(lambda n, result: result.sets <= 3 * n, "calls handle 3n sets at most")
def work(n: int, k: int, t: int) -> Work:
    """The work of a whole run, with no use of part (a)."""
    return price_of_run(Instance(n, k, t))


THEOREM_4_1B = Claim(
    "theorem-4.1b",
    "The running time",
    "ΠSolve takes O(n·(n/2k + log t)) steps.",
    (work,),
    formula=r"\text{steps} \le 7n",
    finding=Finding(
        "gap",
        "Theorem 4.1(b), bound (49): O(n·(n/2k + log t)) steps, as the depth of part (a) times"
        " O(n) for each call.",
        "Part (a) is false, so this argument does not reach the bound.",
        "The bound, and without its logarithm. At the paper's own price of O(n) for each call,"
        " which allows unions that copy, the n of all calls total at most 3t = 3n(n + 1)/2k."
        " If unions are made in place, a direct count gives Θ(n).",
        "theorem-4.1b-copying",
    ),
    model="No line of Python counts its own steps. The calls are those of the shipped descent,"
    " but the price of each is set by us, after Figure 3: its k sets, the numbers that it"
    " inserts, and the most that its unions move. It assumes that unions are made in place.",
    crosshair_alone="The three counts apart. Coq bounds their sum.",
)


def numbers_in_calls(calls: list[Call]) -> int:
    """The n of all calls together. The paper's price for a call is O(n), even if unions copy."""
    total = 0
    for call in calls[::-1]:
        total += call.n
    return total


numbers_in_run = composed(numbers_in_calls, _descend)


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda t, result: result <= 3 * t, "the n of all calls total 3t at most")
def work_with_copying(n: int, k: int, t: int) -> int:
    """The work of a whole run at the paper's own price, with no use of part (a)."""
    return numbers_in_run(Instance(n, k, t))


THEOREM_4_1B_COPYING = Claim(
    "theorem-4.1b-copying",
    "The running time at the paper's own price",
    "The n of all calls of a run total at most 3t. So at O(n) for each call, ΠSolve takes"
    " O(n·n/2k) steps.",
    (work_with_copying,),
    formula=r"\sum_{\text{calls}} n \le 3t",
)
