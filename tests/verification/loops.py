"""A user's loops with contracts: some right, and some that only a bogus rule would prove."""

from icontract import ensure, require

from equisum_proofs.marks import decreases, invariant
from equisum_spec.instance import Instance, is_instance


@require(lambda n: n >= 0)
@ensure(lambda n, result: 2 * result == n * (n + 1))
def gauss(n: int) -> int:
    total = 0
    for i in range(1, n + 1):
        invariant(2 * total == i * (i - 1))
        total += i
    return total


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n, k, result: result < 4 * k and result <= n)
def steps_down(n: int, k: int, t: int) -> int:
    left = n
    while left >= 4 * k:
        invariant(left <= n)
        decreases(left)
        left -= 2 * k
    return left


@ensure(lambda n, result: result == 2 * max(n, 0))
def counts_twice(n: int) -> int:
    count = 0
    for i in range(n):
        invariant(count == i)
        count += 1
    for j in range(n):
        invariant(count == max(n, 0) + j)
        count += 1
    return count


@ensure(lambda n, result: result == (n > 77))
def stops_early(n: int) -> bool:
    found = False
    for i in range(n):
        invariant(not found)
        invariant(i <= 77)
        if i == 77:
            found = True
            break
    return found


@ensure(lambda n, result: result == max(n, 0))
def sets_its_own_variable_and_end(n: int) -> int:
    count = 0
    for i in range(n):
        invariant(count == i)
        count, i, n = count + 1, i + 5, 0
    return count


@require(lambda n: n >= 0)
@ensure(lambda n, result: result == n)
def wrong_in_a_middle_range(n: int) -> int:
    count = 0
    for i in range(n):
        invariant(count == i)
        count += 2 if 10**12 < i < 10**13 else 1
    return count


@require(lambda n: n >= 0)
@ensure(lambda n, result: result == n)
def wrong_when_huge(n: int) -> int:
    count = 0
    for i in range(n):
        invariant(count == i)
        count += 2 if i > 10**30 else 1
    return count


@require(lambda n: n >= 0)
@ensure(lambda n, result: result == n)
def breaks_when_huge(n: int) -> int:
    count = 0
    for i in range(n):
        invariant(count == i)
        if i > 10**30:
            break
        count += 1
    return count


@ensure(lambda result: not result)
def sets_a_flag_when_huge(n: int) -> bool:
    seen = False
    for i in range(n):
        invariant(i >= 0)
        if i > 10**30:
            seen = True
    return seen


@require(lambda n: n >= 0)
@ensure(lambda n, result: result == n)
def too_weak(n: int) -> int:
    count = 0
    for _i in range(n):
        invariant(count >= 0)
        count += 1
    return count


@ensure(lambda result: result == 1)
def assumes_the_impossible(n: int) -> int:
    for _i in range(n, n):
        invariant(n != 10**40)
    return 2 if n == 10**40 else 1


@ensure(lambda result: result == 1)
def wrong_after_an_empty_range(n: int) -> int:
    for _i in range(n):
        invariant(True)
    return 2 if n == -(10**40) else 1


@require(lambda n: n >= 0)
@ensure(lambda n, result: result == n)
def false_invariant(n: int) -> int:
    count = 0
    for _i in range(n):
        invariant(count < 5)
        count += 1
    return count


@ensure(lambda result: result <= 0)
def endless_when_huge(n: int) -> int:
    while n > 0:
        decreases(n)
        n = n if n == 10**30 + 7 else n // 2
    return n


@ensure(lambda result: result == 0)
def falls_for_ever(n: int) -> int:
    left = -1 if n == 10**30 + 7 else 0
    while left != 0:
        decreases(left)
        left -= 1
    return left


@ensure(lambda result: result <= 0)
def has_no_measure(n: int) -> int:
    while n > 0:
        invariant(True)
        n = n // 2
    return n


@ensure(lambda result: result <= 0)
def changes_a_record(n: int) -> int:
    start = Instance(n, 1, 1)
    while start.n > 0:
        decreases(start.n)
        start = Instance(start.n // 2, 1, 1)
    return start.n


@ensure(lambda result: result == 0)
def uses_our_name(n: int) -> int:
    _stop = 0
    for _i in range(min(n, 3)):
        invariant(True)
    return _stop


@ensure(lambda n: n != 10**40)
def false_lemma(n: int) -> bool:
    # crosshair: specs_complete=True
    return True


@ensure(lambda n: n != 10**40)
def leans_on_a_false_lemma(n: int) -> None:
    for _i in range(1):
        invariant(false_lemma(n) or True)


@require(lambda n: n >= 0)
@ensure(lambda result: result >= 0)
def divides_by_zero_when_huge(n: int) -> int:
    total = 0
    for i in range(n):
        invariant(total >= 0)
        total += abs(7 // (i - 10**40))
    return total


@require(lambda n: n >= 0)
@ensure(lambda result: result == 0)
def asserts_too_much(n: int) -> int:
    for i in range(n):
        invariant(i >= 0)
        assert i != 10**40
    return 0


@require(lambda i: i < 10**40, "the counter is not huge")
@ensure(lambda result: result == 0)
def wants_less(i: int) -> int:
    return 0


@require(lambda n: n >= 0)
@ensure(lambda result: result == 0)
def breaks_a_precondition(n: int) -> int:
    for i in range(n):
        invariant(i >= 0)
        wants_less(i)
    return 0


@ensure(lambda result: result >= 0)
def goes_through_a_list(xs: list[int]) -> int:
    count = 0
    for _x in xs:
        invariant(count >= 0)
        count += 1
    return count
