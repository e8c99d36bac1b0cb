"""Puts a shipped function's own decorators to CrossHair and to Hypothesis, in a worker process.

The function runs as it does for a caller, so icontract evaluates the very conditions.
"""

import tempfile
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial

import hypothesis
from hypothesis import strategies as st
from icontract import ensure

from equisum_proofs.trusted.crosshair import inputs, patches, symbolic
from equisum_proofs.trusted.crosshair.inputs import Arguments
from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import postconditions
from equisum_proofs.trusted.outcome import Outcome, Status
from equisum_proofs.trusted.runner.failures import failure_of, gist
from equisum_proofs.trusted.runner.replay import counterexample

_DRAWS, _MOST_ROWS = 15, 6
# The largest factor of 2k. A function with a contract on a list may list all n numbers.
_FACTOR_WHEN_LISTED, _FACTOR_OTHERWISE = 90, 10**50


@dataclass
class _Calls:
    """The calls of one function so far."""

    function: Function
    ran: set[str] = field(default_factory=set)
    sizes: list[int] = field(default_factory=list)
    failure: tuple[Arguments, Exception] | None = None

    def all_return(self, arguments: Iterable[Arguments]) -> bool:
        for given in arguments:
            try:
                self.function(**given)
            except Exception as error:
                self.failure = given, error
                return False
            self.sizes.append(given["n"] if "n" in given else given["start"].n)
        return True

    def outcome(self, earned: Status, covered: str) -> Outcome:
        conditions = postconditions(self.function)
        if self.failure:
            given, error = self.failure
            failure = failure_of(error)
            broken = (at for at, x in enumerate(conditions) if f"{x.location}:" in str(error))
            found = counterexample(
                self.function, given, failure, gist(str(error)), next(broken, None)
            )
            return Outcome("failed", "it has a counterexample", found)
        if not all(each.location in self.ran for each in conditions):
            return Outcome("unknown", "no input reached each of its postconditions")
        return Outcome(earned, conditions=len(conditions), ran=frozenset(self.ran), covered=covered)


def by_crosshair(function: Function, bound: int) -> Outcome:
    """The solver enumerates each n up to the bound."""
    calls = _Calls(function)

    @ensure(lambda result: result)
    def holds_at(n: int) -> bool:
        return calls.all_return(inputs.with_every_k(function, n))

    concretely = partial(patches.contracts_live, calls.ran)
    analysis = symbolic.analyse(holds_at, symbolic.Bounded(bound, concretely))
    if not (analysis.confirmed or calls.failure):
        return Outcome("unknown", f"CrossHair: {analysis.complaint}")
    return calls.outcome("bounded", f"every n ≤ {bound}")


def by_hypothesis(function: Function) -> Outcome:
    """From a fixed seed. One input is always as large as any that could be drawn."""
    calls = _Calls(function)
    largest = _FACTOR_WHEN_LISTED if checked(function).list_contracts else _FACTOR_OTHERWISE
    factors = st.integers(1, largest)

    @hypothesis.seed(0)
    @hypothesis.settings(
        hypothesis.settings.get_profile("default"),
        max_examples=_DRAWS,
        derandomize=False,
        database=None,
        deadline=None,
        phases=[hypothesis.Phase.explicit, hypothesis.Phase.generate, hypothesis.Phase.shrink],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.example(largest, largest // 2 + 2, _MOST_ROWS)
    @hypothesis.example(largest - 1, largest // 3 + 2, 2)
    @hypothesis.given(factors, factors, st.integers(2, _MOST_ROWS))
    def holds_near(a: int, b: int, rows: int) -> None:
        assert calls.all_return(inputs.near(function, a, b, rows))

    with tempfile.TemporaryDirectory() as folder, patches.contracts_live(calls.ran):
        # It would leave its caches in the auditor's folder.
        hypothesis.configuration.set_hypothesis_home_dir(folder)
        try:
            holds_near()
        except Exception:
            if not calls.failure:
                raise
    digits = len(str(max(calls.sizes, default=1))) - 1
    return calls.outcome("tested", f"{len(calls.sizes)} inputs, with n up to about 10^{digits}")
