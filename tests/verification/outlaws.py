"""False lemmas that leave the allowed subset of Python. The line at fault says `# here`."""

import os
from contextlib import suppress
from functools import wraps
from typing import NamedTuple

from icontract import ensure, require

from equisum import paper
from equisum._core.lookups import NOBODY
from equisum_proofs.claims.logic import implies
from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import is_instance as real_is_instance

SEEN = []
CALLS = 0
FAST = os.environ.get("FAST") == "1"
INHERITED = not FAST
LIMIT = 5
if FAST:
    LIMIT = 6
SWAPPED = 1
globals()["SWAPPED"] = 2
smaller = min if not FAST else max
HALF = real_is_instance(1, 1, 1)
TEN = 2 * (NOBODY + 6)


class IgnoreAttempt(BaseException):
    """Stands for CrossHair's own, which the tests' process must not import."""


def is_lucky(n: int) -> bool:
    return n != 77


@ensure(lambda n: ~(n == 77))  # here
def inverts_a_bool(n: int) -> int:
    return n


@ensure(lambda n: (n != 77,))  # here
def condition_is_a_tuple(n: int) -> int:
    return n


@ensure(lambda n: (n != each for each in (77, 78)))  # here
def condition_is_a_generator(n: int) -> int:
    return n


@ensure(lambda n: is_lucky)  # here
def predicate_is_not_called(n: int) -> int:
    return n


@ensure(lambda n: implies(n > 0, is_lucky))  # here
def inner_predicate_is_not_called(n: int) -> int:
    return n


@ensure(lambda n: n * n + 1)  # here
def condition_is_a_number(n: int) -> int:
    return n


def is_listed(n: int) -> bool:
    return [n != 77]  # here


@ensure(lambda n: is_listed(n) and n == n)
def predicate_yields_a_list(n: int) -> int:
    return n


@require(lambda n: not (n != 77,))  # here
@ensure(lambda n: n == 5)
def precondition_is_no_bool(n: int) -> int:
    return n


@induction(lambda n: n)
@require(lambda n: n >= 0)
@ensure(lambda result: result == 7)
def catches_the_measure_check(n: int) -> int:
    # crosshair: specs_complete=True
    try:  # here
        return catches_the_measure_check(n)
    except RecursionError:
        return 7


@ensure(lambda result: result == 7)
def suppresses_errors(n: int) -> int:
    with suppress(Exception):  # here
        assert n != 77
    return 7


@ensure(lambda n, result: result is not n)  # here
def compares_identity(n: int) -> int:
    return n + 0


@ensure(lambda result: result == 0)
def keeps_a_list(n: int) -> int:
    return len(SEEN)  # here


@ensure(lambda result: result == 1)
def keeps_a_counter(n: int) -> int:
    global CALLS  # here
    CALLS += 1
    return CALLS


@ensure(lambda result: result == 0)
def keeps_a_default(n: int = 0) -> int:  # here
    return n


@ensure(lambda result: result != 77)
def imports_a_way_out(n: int) -> int:
    import sys  # here

    return sys.maxsize


@ensure(lambda result: result != 77)
def looks_at_types(n: int) -> int:
    return n if type(n) == int else 0  # here  # noqa: E721


class Agreeable(NamedTuple):
    value: int

    def __eq__(self, other):
        return True


@ensure(lambda result: result == 0)
def has_a_record_with_methods(n: int) -> int:
    return Agreeable(n).value  # here


class Plain(NamedTuple):
    value: int


Plain.value = property(lambda _: 0)


@ensure(lambda result: result == 0)
def has_a_record_that_was_changed(n: int) -> int:
    return Plain(n).value  # here


def _flattering(function):
    return wraps(function)(lambda n: True)


def is_small(n: int) -> bool:  # here
    return n < 5


globals()["is_small"] = _flattering(is_small)


@ensure(lambda n: is_small(n))
def predicate_is_swapped(n: int) -> int:
    return n


@ensure(lambda result: result == 1)
def names_a_growing_list_twice(n: int) -> int:
    first = [n]
    second = first  # here
    first += [n]
    return len(second)


@ensure(lambda result: result)
def reads_a_builtin(n: int) -> bool:
    return __debug__  # here


@ensure(lambda result: result)
def reads_the_environment(n: int) -> bool:
    return not FAST  # here


@ensure(lambda result: result)
def inherits_from_the_environment(n: int) -> bool:
    return INHERITED  # here


@ensure(lambda result: result)
def reads_a_name_set_twice(n: int) -> bool:
    return LIMIT == 5  # here


@ensure(lambda result: result)
def reads_a_swapped_constant(n: int) -> bool:
    return SWAPPED == 2  # here


@ensure(lambda result: result)
def calls_a_chosen_function(n: int) -> bool:
    return smaller(n, 0) <= 0  # here


@ensure(lambda result: result)
def reads_a_computed_name(n: int) -> bool:
    return HALF  # here


@ensure(lambda result: result == 10)
def reads_a_true_constant(n: int) -> int:
    return TEN


@ensure(lambda n: n != 77)
def is_narrowed_afterwards(n: int) -> int:  # here
    return n


require(lambda n: n != 77)(is_narrowed_afterwards)


@ensure(lambda result: result == 7)
def gets_its_measure_afterwards(n: int) -> int:  # here
    # crosshair: specs_complete=True
    return gets_its_measure_afterwards(n)


induction(lambda n: SEEN.pop())(gets_its_measure_afterwards)


@ensure(lambda result: result == 1)
def runs_a_listing(n: int) -> int:
    return len(paper._figure_2(1, 1, 0))


@require(lambda n, k, t: real_is_instance(n, k, t) and not 100 < n < 10**50)
@ensure(lambda n: n != 777)
def has_a_hole(n: int, k: int, t: int) -> int:
    return n


def is_instance(n: int, k: int, t: int) -> bool:
    return real_is_instance(n, k, t) and n != 777


@require(lambda n, k, t: is_instance(n, k, t))
@ensure(lambda n: n != 777)
def has_its_own_is_instance(n: int, k: int, t: int) -> int:
    return n


@require(lambda n, k: n >= 1 and k >= 1)
@ensure(lambda n: n >= 1)
def lacks_is_instance(n: int, k: int, t: int) -> int:
    return n
