"""Questions as a user would put them. test_questions.py has the answers."""

from icontract import ensure, require

import equisum
from equisum import paper
from equisum_spec.cases import case_of
from equisum_spec.instance import is_instance
from equisum_spec.partition import is_partition
from equisum_spec.variants import is_packable

LIMIT = 3


@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "go")
@ensure(lambda t, result: result == t)
def go_keeps_t(n: int, k: int, t: int) -> int:
    return paper.reduce_go(n, k, t).rest.t


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result.count("go") <= 3)
def at_most_three_go(n: int, k: int, t: int) -> str:
    return equisum.partition(n, k).run


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result.count("go") <= 1)
def at_most_one_go(n: int, k: int, t: int) -> str:
    return equisum.partition(n, k).run


@require(lambda n, k, t: is_instance(n, k, t) and n % (2 * k) == 0)
@ensure(lambda n, k, t, result: is_partition(n, k, t, result))
def mirrored(n: int, k: int, t: int) -> list[list[int]]:
    rows = range(n // (2 * k))
    return [[x for i in rows for x in (2 * k * i + k - j, 2 * k * i + k + 1 + j)] for j in range(k)]


@require(lambda n, k, t: is_instance(n, k, t) and n % (2 * k) == 0)
@ensure(lambda n, k, t, result: is_partition(n, k, t, result))
def straight(n: int, k: int, t: int) -> list[list[int]]:
    return [list(range(j, n + 1, k)) for j in range(1, k + 1)]


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda result: result <= 3)
def few_s_steps(n: int, k: int, t: int) -> int:
    count = 0
    while case_of(n, k, t) == "s":
        n, t = n - 2 * k, t - 2 * (n - k) - 1
        count += 1
    return count


@require(lambda n: n >= 0)
@ensure(lambda n, result: 2 * result == n * (n + 1))
def gauss(n: int) -> int:
    total = 0
    for i in range(1, n + 1):
        total += i
    return total


@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda k, result: result.rest.k == k and result.case == "s")
def s_keeps_k(n: int, k: int, t: int) -> paper.Reduction:
    return paper.reduce_s(n, k, t)


@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "go")
@ensure(lambda n, k, t: paper.reduce_go(n, k, t).rest.k == k)
def go_keeps_k(n: int, k: int, t: int) -> None:
    pass


@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda k, result: result == k)
def counts_the_pairs(n: int, k: int, t: int) -> int:
    return len(paper.reduce_s(n, k, t).placed)


@require(lambda n: n >= 1)
@ensure(lambda n: n != 10**40)
def false_far_out(n: int) -> None:
    pass


@require(lambda n: n >= 1)
@ensure(lambda result: len(result) <= 35)
def false_when_huge(n: int) -> str:
    return str(n)


@require(lambda n, k, t, j: is_packable(n, k, t) and j == 0)
@ensure(lambda t, result: result == t)
def packs_to_t(n: int, k: int, t: int, j: int) -> int:
    return equisum.pack(n, k, t)[j].sum


@require(lambda n: n >= 0)
@ensure(lambda n, result: 2 * result == n * (n + 1))
def lists_everything(n: int) -> int:
    return sum(list(range(n + 1)))


@ensure(lambda numbers, result: len(result) == len(numbers))
def sorts(numbers: list[int]) -> list[int]:
    return sorted(numbers)


@require(lambda n: n >= 1000)
@ensure(lambda result: len(result) >= 4)
def only_large(n: int) -> str:
    return str(n)


@require(lambda n, k, t: is_instance(n, k, t) and 2 * k > n + 1)
@ensure(lambda n: n == 0)
def vacuous(n: int, k: int, t: int) -> None:
    pass


@require(lambda n: 1 <= n <= 10**100)
@ensure(lambda n: n != 0)
def small(n: int) -> None:
    pass


@require(lambda n: n >= 1)
@ensure(lambda result: result == "")
def never_ends(n: int) -> str:
    while n == 7:
        pass
    return ""


@ensure(lambda result: result == 2, enabled=False)
def switched_off(n: int) -> int:
    return 1


@ensure(lambda result: result == 1)
async def must_be_awaited(n: int) -> int:
    return 2


@ensure(lambda result: result >= 0)
def takes_any_count(*numbers: int) -> int:
    return len(numbers)


@ensure(lambda result: result >= 0)
def takes_no_names(n: int, /) -> int:
    return n * n


@require(lambda n: n > 0)
@ensure(lambda n, result: result == n)
def positive(n: int) -> int:
    return n


@ensure(lambda n: positive(n) == n)
def calls_outside_a_precondition(n: int) -> None:
    pass


@ensure(lambda result: result >= 0)
def hides_a_global(n: int) -> int:
    return len([j for i in range(1, 3) for j in range(0, LIMIT) for LIMIT in range(0, 2)])
