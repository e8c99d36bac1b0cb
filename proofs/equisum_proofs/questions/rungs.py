"""The two lower rungs, for any Python: all small inputs, and then drawn ones up to 10^100.

This runs in a worker process.
"""

import io
from contextlib import redirect_stdout
from functools import partial
from typing import Any

from icontract import ensure, require

from equisum_proofs.claims.comparisons.drawing import ALL_SIZES, Draw, judge_draws
from equisum_proofs.questions.inputs import Arguments, Inputs, size_of
from equisum_proofs.questions.trials import Ending, isolated_trial, limit_memory, trial
from equisum_proofs.trusted.language.reflection import postconditions
from equisum_proofs.trusted.marks import Function
from equisum_proofs.trusted.runner.outcome import Counterexample, Outcome
from equisum_proofs.trusted.runner.replay import SECONDS, call_text, counterexample, gist

_SECONDS_WHEN_SMALL, _SECONDS_WHEN_DRAWN = 5.0, 0.4
_DRAWS_PER_BAND = 25
# After so many inputs ran out of time or memory, no larger one is tried.
_PATIENCE = 3
_SHRINKING_TRIALS = 1500


class Checks:
    """What the trials of one function have shown so far."""

    def __init__(self, function: Function) -> None:
        self.function, self.inputs = function, Inputs(function)
        self.failing: list[Arguments] = []
        self.endless: Arguments | None = None
        self.passed_draws: list[int] = []
        self.oversized: list[int] = []

    def check_all_up_to(self, bound: int) -> bool:
        """Whether there are inputs within the bound, and each passes."""
        # Loading CrossHair switches contracts off, so no other process may import it.
        from equisum_proofs.trusted.runner import symbolic

        by_size = self.inputs.up_to(bound) or {}

        @require(lambda n: n >= 1)
        @ensure(lambda result: result)
        def all_pass(n: int) -> bool:
            return all(map(self._passes, by_size[n]))

        if not any(by_size.values()):
            return False
        if symbolic.analyse(all_pass, symbolic.Bounded(bound, self.contracts_on)).confirmed:
            return True
        # The solver takes the sizes in its own order, and a smaller one may fail too.
        if self.failing:
            with self.contracts_on():
                all(self._passes(each) for inputs in by_size.values() for each in inputs)
        return False

    @staticmethod
    def contracts_on() -> Any:
        """A context in which icontract raises, as it does for the user."""
        from equisum_proofs.trusted.runner import symbolic

        return symbolic.contracts_live(set())

    def _passes(self, given: Arguments) -> bool:
        ending, _ = trial(partial(self.function, **given), _SECONDS_WHEN_SMALL)
        if ending == "failed":
            self.failing.append(given)
        elif ending == "too slow":
            self.endless = given
        return ending == "passed"

    def ending_at(self, given: Arguments, seconds: float = _SECONDS_WHEN_DRAWN) -> Ending:
        """For an input of any size."""
        if len(self.oversized) >= _PATIENCE and size_of(given) >= min(self.oversized):
            return "too large"
        ending = isolated_trial(partial(self.function, **given), seconds)
        if ending in ("too large", "too slow"):
            self.oversized.append(size_of(given))
        return ending

    def check_suspect(self, suspect: Counterexample) -> None:
        """An input that failed in its replay gets as much time as a replay does."""
        seconds = SECONDS if suspect.replayed else _SECONDS_WHEN_DRAWN
        if self.ending_at(suspect.arguments, seconds) == "failed":
            self.failing.append(suspect.arguments)

    def check_draws(self) -> None:
        """Hypothesis draws in every band of sizes, until an input fails."""

        def judge(draw: Draw) -> None:
            if (given := self.inputs.drawn(draw)) is None:
                return
            ending = self.ending_at(given)
            if ending == "passed":
                self.passed_draws.append(size_of(given.get("n", given)))
            elif ending == "failed":
                self.failing.append(given)
                raise AssertionError

        try:
            types = self.inputs.other_types()
            judge_draws(judge, repr, ["any"], ALL_SIZES, _DRAWS_PER_BAND, other_types=types)
        except Exception:
            if not self.failing:
                raise

    def smallest_failure(self) -> Arguments:
        """The least input that was seen to fail, with each integer lowered while it still does."""
        given = min(reversed(self.failing), key=lambda each: (size_of(each), len(repr(each))))
        trials = iter(range(_SHRINKING_TRIALS))
        for name in (name for name, value in given.items() if type(value) is int):
            step = given[name]
            while step:
                smaller = given | {name: given[name] - step}
                is_worth_a_trial = abs(step) <= abs(given[name]) and self.inputs.are_allowed(
                    smaller
                )
                if is_worth_a_trial and next(trials, None) is None:
                    return given
                if is_worth_a_trial and self.ending_at(smaller) == "failed":
                    given = smaller
                else:
                    step = step // 2 if step > 0 else -(-step // 2)
        return given

    def words_for_draws(self) -> str:
        """What the draws covered."""
        digits = len(str(max(self.passed_draws))) - 1
        text = f"{len(self.passed_draws)} drawn inputs, the largest about 10^{digits}"
        return f"{text} (larger ones ran out of time or memory)" if self.oversized else text


def check(function: Function, bound: int, suspect: Counterexample | None) -> Outcome:
    """Never better than bounded. `suspect` is where the proof broke, if it did."""
    limit_memory()
    checks = Checks(function)
    with redirect_stdout(io.StringIO()):
        is_bounded = checks.check_all_up_to(bound)
        with checks.contracts_on():
            if suspect and not checks.failing:
                checks.check_suspect(suspect)
            if not (checks.failing or checks.endless is not None):
                checks.check_draws()
            if checks.failing:
                return _failure(function, checks.smallest_failure())
    if checks.endless is not None:
        call = call_text(function, checks.endless)
        return Outcome("unknown", f"{call} did not end in {_SECONDS_WHEN_SMALL:.0f} s")
    covered = [checks.inputs.words_for(bound)] if is_bounded else []
    covered += [checks.words_for_draws()] if checks.passed_draws else []
    if not covered:
        cause = "each input was too large" if checks.oversized else "no input met its precondition"
        return Outcome("unknown", cause)
    conditions, words = len(postconditions(function)), ", and ".join(covered)
    return Outcome("bounded" if is_bounded else "tested", conditions=conditions, covered=words)


def _failure(function: Function, given: Arguments) -> Outcome:
    _, error = trial(partial(function, **given), SECONDS)
    found = counterexample(function, given, _described(error))
    if not found.replayed:
        return Outcome("unknown", f"{found.call} failed once, but not when it was replayed")
    return Outcome("failed", "it has a counterexample", found)


def _described(error: BaseException | None) -> str:
    text = gist(str(error))
    return text if type(error).__name__ == "ViolationError" else f"{type(error).__name__}: {text}"
