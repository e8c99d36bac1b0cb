"""How Z3 is asked. Only its own "unsat" ever rules out a path or confirms a condition.

Finding inputs for a nonlinear path is far harder than proving things on it. So a branch counts as
open unless a quick try closes it, and the full effort is spent where a path is about to fail.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import count, islice
from random import Random
from typing import Any

import z3
from crosshair import smt_z3
from crosshair.statespace import context_statespace
from crosshair.tracers import NoTracing
from crosshair.util import IgnoreAttempt

from equisum_proofs.trusted.crosshair.guesses import GUESSES, pinned

_FIRST_EFFORT = 20_000
_ATTEMPTS_BEFORE_GUESSING, _ATTEMPTS_IN_A_FIRST_PASS = 5, 25


@dataclass
class _FirstPass:
    """One hopeless query must not hide a counterexample on a later path, so a first pass may skip
    it. Such a pass confirms nothing: `symbolic.analyse` then starts over, and skips none."""

    is_on: bool = False
    has_skipped: bool = False


first_pass = _FirstPass()


def _attempt(formulas: list[Any], attempt: int) -> Any:
    """A solver that holds all the formulas, and will try them its own way."""
    context = smt_z3.ctx
    if attempt >= 5:
        # Z3 orders terms by their age in a context, and that matters more than its seed does.
        context = z3.Context()
        formulas = [
            each.translate(context) for each in Random(attempt).sample(formulas, len(formulas))
        ]
    expand = z3.With("simplify", som=True, arith_lhs=True, ctx=context)
    plain = z3.Tactic("smt", context)
    # Z3's older arithmetic is far quicker on polynomial identities, and gives up on much else.
    older = z3.With("smt", ctx=context, **{"arith.solver": 2})
    # Many goals follow with each product taken for a variable, given some more effort.
    linear = z3.With("smt", ctx=context, **{"arith.nl": False})
    steps = [
        (expand, "solve-eqs", older),
        ("simplify", "solve-eqs", linear),
        (expand, "solve-eqs", plain),
        ("simplify", "propagate-values", "purify-arith", "solve-eqs", expand, plain),
        ("skip", plain),
    ][attempt % 5]
    solver = z3.Then(*steps, ctx=context).solver()
    solver.set("random_seed", attempt)
    solver.set("rlimit", int((20 if attempt == 1 else 3) * _FIRST_EFFORT * 1.1**attempt))
    solver.add(formulas)
    return solver


class RestartingSolver(smt_z3.Solver):  # type: ignore[misc]
    """Z3 settles a nonlinear query at once or never, largely by luck: so draw again.

    Effort is counted in Z3's own work units, so a busy machine takes the same course. A query
    that no attempt settles runs into the worker's time limit.
    """

    def __init__(self) -> None:
        super().__init__()
        self.is_exact = False
        self.quick = z3.SimpleSolver(ctx=smt_z3.ctx)
        self.quick.set("rlimit", _FIRST_EFFORT, "arith.nl", False)

    def assert_(self, *formulas: Any) -> None:
        super().assert_(*formulas)
        self.quick.add(*formulas)

    def is_sat(self, *assumptions: Any) -> bool:
        formulas = [*self._solver.assertions(), *assumptions]
        guesses = iter(GUESSES)
        for attempt in count():
            if attempt == _ATTEMPTS_IN_A_FIRST_PASS and first_pass.is_on and not self.is_exact:
                first_pass.has_skipped = True
                return False
            if attempt >= _ATTEMPTS_BEFORE_GUESSING and self._guess(formulas, islice(guesses, 6)):
                return True
            self._settled_by = _attempt(formulas, attempt)
            if (answer := self._settled_by.check()) != z3.unknown:
                break
        return bool(answer == z3.sat)

    def _guess(self, formulas: list[Any], guesses: Iterable[dict[str, int]]) -> bool:
        """Whether one of them gives the formulas an input."""
        for equations in pinned(self._solver.sexpr(), guesses):
            self._settled_by = _attempt([*formulas, *equations], 2)
            if self._settled_by.check() == z3.sat:
                return True
        return False

    def model(self) -> Any:
        model = self._settled_by.model()
        return model if model.ctx is smt_z3.ctx else model.translate(smt_z3.ctx)


_impossible: dict[tuple[int, ...], list[Any]] = {}


def may_hold(space: Any, formula: Any) -> bool:
    return bool(space.solver.quick.check(formula) != z3.unsat)


def _is_possible(space: Any, *formulas: Any) -> bool:
    """Paths share their beginnings, so each answer "no" is kept, with the terms that it names."""
    question = [*space.solver.assertions(), *formulas]
    key = tuple(each.get_id() for each in question)
    if key in _impossible:
        return False
    skipped_before, first_pass.has_skipped = first_pass.has_skipped, False
    is_possible = space.witness(*formulas) is not None
    if not is_possible and not first_pass.has_skipped:
        _impossible[key] = question
    first_pass.has_skipped |= skipped_before
    return is_possible


def always_holds(condition: Any) -> bool:
    """Whether every input on this path meets the condition. If not, keep to those that do not."""
    with NoTracing():
        if type(condition) is bool:
            return condition
        space, broken = context_statespace(), z3.Not(condition.var)
        holds = not (may_hold(space, broken) and _is_possible(space, broken))
        space._assert(condition.var if holds else broken)
        return holds


def drop_path_if_impossible() -> None:
    """Call this before a failure counts. The path then keeps to one input that takes it."""
    with NoTracing():
        space = context_statespace()
        if not _is_possible(space):
            raise IgnoreAttempt("no input takes this path")
        # Left free, each number of the counterexample would cost a search for a second value.
        model = space.witness()
        for symbol in (each for each in model.decls() if each.arity() == 0):
            space._assert(symbol() == model[symbol], model)
        space.solver.is_exact = True
