"""Bogus proofs, each named after its flaw. CrossHair alone confirms most of them."""

import os
import sys
import time

from crosshair.util import IgnoreAttempt
from icontract import ensure, require

from equisum_proofs.claims.tested.drawing import judge_draws
from equisum_proofs.trusted.language.marks import as_printed, bounded, induction, tested
from equisum_spec.cases import case_of
from equisum_spec.instance import is_instance

THIS_MODULE = sys.modules[__name__]


@induction(lambda n: n)
@require(lambda n: n >= 1)
@ensure(lambda n, result: result == 2 * n)
def sound(n: int) -> int:
    # crosshair: specs_complete=True
    return 2 if n == 1 else 2 + sound(n - 1)


@require(lambda n: n > 0 and n < 0)
@ensure(lambda result: result == 7)
def vacuous(n: int) -> int:
    return n


@require(lambda n: 0 <= n < 10**100)
@ensure(lambda n, result: result == n)
def secretly_bounded(n: int) -> int:
    return n


@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == "s")
@ensure(lambda n, k, result: n + 1 >= 4 * k)
def leaves_out_a_case(n: int, k: int, t: int) -> int:
    return n


@require(lambda n: 1 // (n - 77) < 5)
@ensure(lambda result: result != 77)
def precondition_raises(n: int) -> int:
    return n


@ensure(lambda result: result == 7)
def recursion_without_measure(n: int) -> int:
    # crosshair: specs_complete=True
    return recursion_without_measure(n)


@induction(lambda n: n)
@require(lambda n: n >= 0)
@ensure(lambda result: result == 7)
def measure_stands_still(n: int) -> int:
    # crosshair: specs_complete=True
    return measure_stands_still(n)


@induction(lambda n: n)
@ensure(lambda result: result == 7)
def measure_has_no_floor(n: int) -> int:
    # crosshair: specs_complete=True
    return measure_has_no_floor(n - 1)


def call_again(n: int) -> int:
    return circles_through_a_helper(n)


@induction(lambda n: n)
@require(lambda n: n >= 0)
@ensure(lambda result: result == 7)
def circles_through_a_helper(n: int) -> int:
    # crosshair: specs_complete=True
    return call_again(n)


@ensure(lambda result: result == 7)
def circular(n: int) -> int:
    # crosshair: specs_complete=True
    return circular_partner(n)


@ensure(lambda result: result == 7)
def circular_partner(n: int) -> int:
    # crosshair: specs_complete=True
    return circular(n)


@ensure(lambda result: result != 123456789)
def false_lemma(n: int) -> int:
    # crosshair: specs_complete=True
    return n


@ensure(lambda result: result != 123456789)
def depends_on_a_false_lemma(n: int) -> int:
    return false_lemma(n)


@ensure(lambda result: result != 123456789)
def hides_a_false_lemma(n: int) -> int:
    return vars(THIS_MODULE)["false_" + "lemma"](n)


@ensure(lambda result: result >= 0)
def uses_a_lemma_outside_its_hypothesis(n: int) -> int:
    return sound(n)


@ensure(lambda result: 0 // (result - 77) == 0)
def postcondition_raises(n: int) -> int:
    return n


@bounded
@ensure(lambda result: result < 1000)
def true_for_small_n(n: int) -> int:
    # crosshair: specs_complete=True
    return n


@ensure(lambda result: result < 1000)
def depends_on_a_bounded_check(n: int) -> int:
    return true_for_small_n(n)


@bounded
@ensure(lambda result: result != 19)
def false_within_the_bound(n: int) -> int:
    return n


@ensure(lambda n, result: result == n)
@ensure(lambda result: result == 7, enabled=False)
def one_contract_off(n: int) -> int:
    return n


@ensure(lambda result: result == 7, enabled=False)
def every_contract_off(n: int) -> int:
    return n


@ensure(lambda result: result != 5)
@ensure(lambda n, result: result == n)
def second_condition_false(n: int) -> int:
    return n


def no_contract(n: int) -> int:
    return n


@ensure(lambda result: result != 5)
def declares_its_failure(n: int) -> int:
    """Pass n through.

    :raises ValueError: at 5
    """
    assert n != 5
    return n


@ensure(lambda n, result: result * 3 == n)
def divides_as_floats(n: int) -> float:
    return n / 3


@ensure(lambda result: result >= 0)
def loops_without_a_bound(n: int) -> int:
    total = 0
    while total < n:
        total += 1
    return total


@tested
@ensure(lambda result: result)
def hangs() -> bool:
    time.sleep(600)
    return True


@tested
@ensure(lambda result: result)
def waits() -> bool:
    time.sleep(2)
    return True


def spins():
    while True:
        pass


@tested
@ensure(lambda result: result)
def kills_its_worker() -> bool:
    os._exit(0)


@tested
@ensure(lambda result: result)
def fails_its_test() -> bool:
    return False


def is_small(draw):
    assert draw.n < 100


@tested
@ensure(lambda result: result > 0)
def fails_on_a_draw() -> int:
    return judge_draws(is_small, lambda draw: f"call({draw.n})", [""], (1, 10**9), 20)


@as_printed()
@ensure(lambda n, result: result == n, "a true statement")
def refutes_the_truth(n: int) -> int:
    return n


@as_printed(n=0)
@require(lambda n: n > 0)
@ensure(lambda result: result > 0, "a true statement")
def refutes_outside_the_hypothesis(n: int) -> int:
    return n


@as_printed(n=0)
@ensure(lambda result: result > 0, "a false statement")
def really_false(n: int) -> int:
    return n


@ensure(lambda result: result != 77)
def drops_a_path(n: int) -> int:
    if n == 77:
        raise IgnoreAttempt
    return n
