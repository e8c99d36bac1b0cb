"""After a claim has failed, looks for a small public call whose answer breaks the spec.

This runs in a worker process, where contracts are off. So a wrong call shows what it returns.
"""

import reprlib
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain
from random import Random
from typing import Any, NamedTuple

import equisum
from equisum_proofs.claims.recursion import instances
from equisum_proofs.claims.runs import run_of
from equisum_proofs.claims.tested.specimens import instance_near, packable_near
from equisum_proofs.questions.trials import OutOfTime, attempt, limit_memory
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.outcome import Counterexample, Outcome
from equisum_proofs.trusted.runner.failures import gist
from equisum_spec.instance import triangle
from equisum_spec.runs import word
from equisum_spec.variants import is_packable, least_spread

_SECONDS_PER_CALL = 2.0
_POWERS = (2, 3, 4, 5, 6, 9, 12, 18, 31, 60, 100)
_DRAWS_PER_POWER = 8
_BRIEF = reprlib.Repr()
_BRIEF.maxlist = _BRIEF.maxset = 12


class PublicCall(NamedTuple):
    """A call as text, and what the spec demands of its k subsets of 1..n."""

    call: str
    n: int
    k: int
    least_sum: int
    greatest_sum: int
    uses_all: bool = True
    size: int | None = None


class WrongAnswer(Exception):
    """Its arguments are what is wrong, and an expression that shows it."""


def _exact(call: str, n: int, k: int, t: int, **demands: Any) -> PublicCall:
    return PublicCall(f"equisum.{call}", n, k, t, t, **demands)


def _nearest(n: int, k: int) -> PublicCall:
    spread = least_spread(n, k)
    least = n - spread if 2 * k > n + 1 else triangle(n) // k
    return PublicCall(f"equisum.balanced({n}, {k})", n, k, least, least + spread)


def _small_requests(n: int) -> Iterator[PublicCall]:
    for _, k, t in instances(n):
        yield _exact(f"partition({n}, {k})", n, k, t)
        yield _exact(f"paper.pi_solve({n}, {k}, {t})", n, k, t)
        if n % k == 0:
            yield _exact(f"partition({n}, {k}, same_size=True)", n, k, t, size=n // k)
    for k in range(1, n + 1):
        yield _nearest(n, k)
        if n % k == 0 and n > k:
            low, high = triangle(n) // k, -(-triangle(n) // k)
            call = f"equisum.balanced({n}, {k}, same_size=True)"
            yield PublicCall(call, n, k, low, high, size=n // k)
        for t in sorted({2 * k - 1, n, n + 1, n + k, 2 * n, triangle(n) // k}):
            if is_packable(n, k, t):
                yield _exact(f"pack({n}, {k}, {t})", n, k, t, uses_all=False)


def _large_requests() -> Iterator[PublicCall]:
    rng = Random(0)
    for power in _POWERS:
        for _ in range(_DRAWS_PER_POWER):
            n = rng.randint(10**power, 3 * 10**power)
            k = max(n // rng.choice([2, 3, 5, 100, n // 7]) - rng.randint(0, 9), 1)
            yield _nearest(n, k)
            instance = instance_near(n, k, rng)
            yield _exact(f"partition({instance.n}, {instance.k})", *instance)
            packed = packable_near(n, k, rng)
            yield _exact("pack({}, {}, {})".format(*packed), *packed, uses_all=False)


def _listing_fault(request: PublicCall, subsets: list[list[int]]) -> str:
    counts = Counter(chain.from_iterable(subsets))
    numbers = range(1, request.n + 1)
    faults = chain(
        [f"it has {len(subsets)} subsets"] * (len(subsets) != request.k),
        (f"it contains {x}" for x in counts if x not in numbers),
        (f"it contains {x} more than once" for x in counts if counts[x] > 1),
        (f"it lacks {x}" for x in numbers if request.uses_all and x not in counts),
        (_sum_fault(request, j, sum(each), len(each)) for j, each in enumerate(subsets)),
    )
    return next(filter(None, faults), "")


def _sum_fault(request: PublicCall, j: int, total: int, size: int) -> str:
    if not request.least_sum <= total <= request.greatest_sum:
        wanted = " to ".join(map(str, sorted({request.least_sum, request.greatest_sum})))
        return f"subset {j} sums to {total}, not {wanted}"
    return f"subset {j} has {size} numbers" if request.size not in (None, size) else ""


def _expect(request: PublicCall, split: Any, question: str, wanted: object) -> None:
    if (found := eval(f"split{question}", {"split": split})) != wanted:
        raise WrongAnswer(f"{question} is {found!r}, not {wanted!r}", request.call + question)


def _judge_listed(request: PublicCall) -> None:
    split = eval(request.call, {"equisum": equisum})
    is_lazy = isinstance(split, equisum.Split)
    subsets = [[x[i] for i in range(x.size)] if is_lazy else sorted(x) for x in split]
    shown = f"{request.call}.tolist()" if is_lazy else request.call
    if fault := _listing_fault(request, subsets):
        raise WrongAnswer(fault, shown, _BRIEF.repr(subsets))
    for j, subset in enumerate(subsets if is_lazy else ()):
        _expect(request, split, f"[{j}].sum", sum(subset))
        for x in subset:
            _expect(request, split, f".owner({x})", j)
    if is_lazy:
        _expect(request, split, ".tolist()", subsets)
    if request.call == f"equisum.partition({request.n}, {request.k})":
        cases = run_of(request.n, request.k, request.least_sum)
        _expect(request, split, ".run", word((case, 1) for case in cases))


def _judge_sampled(request: PublicCall) -> None:
    split = eval(request.call, {"equisum": equisum})
    for j in sorted({0, request.k // 2, request.k - 1}):
        subset = split[j]
        if fault := _sum_fault(request, j, subset.sum, subset.size):
            raise WrongAnswer(fault, f"{request.call}[{j}].sum")
        for rank in (0, subset.size // 2, subset.size - 1):
            if not 1 <= subset[rank] <= request.n:
                raise WrongAnswer(f"it contains {subset[rank]}", f"{request.call}[{j}][{rank}]")
            _expect(request, split, f".owner({subset[rank]})", j)


def _wrong(request: PublicCall, judge: Callable[[PublicCall], None]) -> Outcome | None:
    error = attempt(partial(judge, request), _SECONDS_PER_CALL)
    if error is None:
        return None
    details: tuple[str, ...] = (
        f"it raises {type(error).__name__}: {gist(str(error)):.150}",
        request.call,
    )
    if isinstance(error, WrongAnswer):
        details = error.args
    elif isinstance(error, OutOfTime):
        details = "it does not end", request.call
    fault, shown, *returned = details
    replay = f"import equisum, equisum.paper; print({shown})"
    found = Counterexample(request.call, fault, "", 0, replay, True, "", "")
    return Outcome("failed", "".join(returned), found)


def search(_: Function, bound: int) -> Outcome:
    """Failed, with the first wrong call and what it returns as the reason; or else tested."""
    limit_memory()
    small = (each for n in range(1, bound + 1) for each in _small_requests(n))
    found = chain(
        (_wrong(each, _judge_listed) for each in small),
        (_wrong(each, _judge_sampled) for each in _large_requests()),
    )
    covered = f"up to n = {bound}, or in a sample up to n = 10^{_POWERS[-1]}"
    return next(filter(None, found), Outcome("tested", covered=covered))
