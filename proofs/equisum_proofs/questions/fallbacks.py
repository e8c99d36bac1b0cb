"""Where there is no proof, for any Python: all small inputs, and then drawn ones up to 10^100.

This runs in a worker process.
"""

import pickle
import time
from collections.abc import Iterable
from contextlib import closing, redirect_stdout, suppress
from io import StringIO
from itertools import chain, takewhile

from equisum_proofs.claims.tested.drawing import ALL_SIZES, Draw, judge_draws
from equisum_proofs.questions import hunt
from equisum_proofs.questions.inputs import Arguments, Inputs, size_of, size_of_input
from equisum_proofs.questions.objects import NoInputs, teach_hypothesis
from equisum_proofs.questions.trials import Ending, Trial, Trials, limit_memory
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import name_of, postconditions
from equisum_proofs.trusted.outcome import Counterexample, Outcome
from equisum_proofs.trusted.runner.children import run_python
from equisum_proofs.trusted.runner.failures import gist
from equisum_proofs.trusted.runner.replay import SECONDS, call_text, counterexample

_SECONDS_WHEN_SMALL, _SECONDS_WHEN_DRAWN = 5.0, 0.4
_SECONDS_TO_HUNT, _SECONDS_FOR_SMALLER_INSTANCES = 1.0, 20.0
_DRAWS_PER_BAND = 25
# After so many inputs ran out of time or memory, no larger one is tried.
_PATIENCE = 3
_SHRINKING_TRIALS = 1500
# Up to this size, an input is no excuse for running out of stack.
_LARGEST_SMALL_INPUT = 100


class Checks:
    """What the trials of one function have shown so far."""

    def __init__(self, function: Function) -> None:
        self.function, self.inputs, self.trials = function, Inputs(function), Trials(function)
        self.failing: list[tuple[Arguments, Trial]] = []
        self.undecided = ""
        self.passed_draws: list[int] = []
        self.oversized: list[int] = []
        self.excuses: set[str] = set()

    @property
    def is_settled(self) -> bool:
        """Whether further trials could change nothing."""
        return bool(self.failing or self.undecided)

    def _noted(self, given: Arguments, trial: Trial) -> Ending:
        is_excused = size_of_input(given) > _LARGEST_SMALL_INPUT
        if trial.ending == "failed" or (trial.ending == "too deep" and not is_excused):
            self.failing.append((given, trial))
            return "failed"
        if trial.ending == "stopped":
            self.undecided = f"at {call_text(self.function, given)}, {trial.words}"
        return trial.ending

    def check_small(self, inputs: Iterable[Arguments]) -> int:
        """Until one does not pass. How many did."""
        passed = 0
        for given in inputs:
            trial = self.trials.of_a_small_input(given, _SECONDS_WHEN_SMALL)
            ending = self._noted(given, trial)
            if ending in ("too slow", "too large"):
                why = f"did not end in {_SECONDS_WHEN_SMALL:.0f} s"
                why = why if ending == "too slow" else trial.excuse
                self.undecided = f"{call_text(self.function, given)} {why}"
            if ending != "passed":
                return 0
            passed += 1
        return passed

    def ending_at(self, given: Arguments, seconds: float = _SECONDS_WHEN_DRAWN) -> Ending:
        """For an input of any size."""
        is_hopeless = self.oversized[_PATIENCE - 1 :] and size_of_input(given) >= min(
            self.oversized
        )
        if is_hopeless or self.undecided:
            return "too large"
        trial = self.trials.of_any_input(given, seconds)
        if (ending := self._noted(given, trial)) not in ("passed", "failed", "stopped"):
            self.oversized.append(size_of_input(given))
            self.excuses.add(trial.excuse)
        return ending

    def check_suspect(self, suspect: Counterexample) -> None:
        """An input that failed in its replay gets as much time as a replay does."""
        if self.inputs.are_allowed(suspect.arguments):
            self.ending_at(suspect.arguments, SECONDS if suspect.raised else _SECONDS_WHEN_DRAWN)

    def check_what_crosshair_suspects(self) -> None:
        """Stock CrossHair takes any Python. It proves nothing here, so it need not be sound."""
        words = ["-m", hunt.__name__, name_of(self.function), str(_SECONDS_TO_HUNT)]
        suspects = []
        if run := run_python(words, 8 * _SECONDS_TO_HUNT):
            with suppress(Exception):
                suspects = pickle.loads(bytes.fromhex(run.stdout.split()[-1].decode()))
        for given in filter(self.inputs.are_allowed, suspects):
            self._noted(given, self.trials.of_any_input(given, _SECONDS_WHEN_DRAWN))

    def check_draws(self) -> None:
        """Hypothesis draws in every band of sizes, until an input fails."""

        def judge(draw: Draw) -> None:
            if (given := self.inputs.drawn(draw)) is None:
                return
            ending = self.ending_at(given)
            if ending == "passed":
                self.passed_draws.append(
                    size_of(given["n"]) if "n" in given else size_of_input(given)
                )
            elif ending == "failed":
                raise AssertionError

        from hypothesis.errors import InvalidArgument, Unsatisfiable

        teach_hypothesis((types := self.inputs.other_types()).values())
        try:
            judge_draws(judge, repr, ["any"], ALL_SIZES, _DRAWS_PER_BAND, other_types=types)
        except Unsatisfiable:
            return
        except InvalidArgument as error:
            raise NoInputs(f"no input can be drawn: {gist(str(error))}") from None
        except Exception:
            if not self.failing:
                raise

    def least_failure(self) -> tuple[Arguments, Trial]:
        """Of those that were seen."""
        return min(self.failing[::-1], key=lambda x: (size_of_input(x[0]), len(repr(x[0]))))

    def shrink(self) -> None:
        """Try the smaller instances for a while, and then lower each integer that can be."""
        deadline = time.process_time() + _SECONDS_FOR_SMALLER_INSTANCES
        smaller = self.inputs.on_smaller_instances(self.least_failure()[0])
        self.check_small(takewhile(lambda _: time.process_time() < deadline, smaller))
        given, trials = self.least_failure()[0], _SHRINKING_TRIALS
        for name in (name for name, value in given.items() if type(value) is int):
            step = given[name]
            while step and trials:
                lower = given | {name: given[name] - step}
                is_worth_a_trial = abs(step) <= abs(given[name]) and self.inputs.are_allowed(lower)
                trials -= is_worth_a_trial
                if is_worth_a_trial and self.ending_at(lower) == "failed":
                    given = lower
                else:
                    step = step // 2 if step > 0 else -(-step // 2)

    def words_for_draws(self) -> str:
        """What the draws covered."""
        digits = len(str(max(self.passed_draws))) - 1
        text = f"{len(self.passed_draws)} drawn inputs, the largest about 10^{digits}"
        excuses = ", or ".join(sorted(self.excuses))
        return f"{text} (larger ones {excuses})" if excuses else text


def check(function: Function, bound: int, suspect: Counterexample | None) -> Outcome:
    """Never better than bounded. `suspect` is where the proof broke, if it did."""
    try:
        return _outcome(function, bound, suspect)
    except NoInputs as error:
        return Outcome("unknown", str(error))


def _outcome(function: Function, bound: int, suspect: Counterexample | None) -> Outcome:
    # Loading CrossHair switches contracts off, so no other process may import it.
    from equisum_proofs.trusted.crosshair.patches import contracts_live

    limit_memory()
    checks = Checks(function)
    with redirect_stdout(StringIO()), contracts_live(set()), closing(checks.trials):
        by_size = checks.inputs.up_to(bound)
        small = chain.from_iterable(by_size.values()) if by_size else checks.inputs.smallest()
        is_bounded = checks.check_small(small) > 0 and by_size is not None
        if suspect and not checks.is_settled:
            checks.check_suspect(suspect)
        for further in (checks.check_draws, checks.check_what_crosshair_suspects):
            if not checks.is_settled:
                further()
        if checks.failing:
            checks.shrink()
            return _failure(function, *checks.least_failure())
    if checks.undecided:
        return Outcome("unknown", checks.undecided)
    covered = [checks.inputs.words_for(bound)] if is_bounded else []
    covered += [checks.words_for_draws()] if checks.passed_draws else []
    if not covered:
        cause = "each input was too large" if checks.oversized else "no input met its precondition"
        return Outcome("unknown", cause)
    conditions, words = len(postconditions(function)), ", and ".join(covered)
    return Outcome("bounded" if is_bounded else "tested", conditions=conditions, covered=words)


def _failure(function: Function, given: Arguments, trial: Trial) -> Outcome:
    found = counterexample(function, given, trial.failure, trial.words)
    if not found.replayed:
        why = found.trouble or "not when it was replayed"
        return Outcome("unknown", f"{found.call} failed once, but {why}")
    return Outcome("failed", "it has a counterexample", found)
