"""Runs CrossHair on one function and watches what it assumes. Import it in worker processes alone.

Loading CrossHair switches icontract's own checks off for the whole process.
"""

import inspect
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace
from functools import cache, partial
from typing import Any
from unittest.mock import patch

from crosshair import core
from crosshair.codeconfig import collect_options
from crosshair.condition_parser import PRECONDITION, ConditionExpr, Conditions
from crosshair.enforce import NoEnforce, PreconditionFailed
from crosshair.options import AnalysisKind, AnalysisOptionSet
from crosshair.statespace import MessageType
from crosshair.tracers import NoTracing

from equisum_proofs.trusted.crosshair import patches, solving
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import PROOFS, call_with

patches.apply()

_NO_LIMIT = 1e6
_loop_states: list[tuple[str, dict[str, Any]]] = []


def note_loop_state(place: str, /, **state: Any) -> None:
    """For the message, if this path fails."""
    _loop_states.append((place, state))


@dataclass
class Analysis:
    """What CrossHair said about a function, and what it did on the way."""

    confirmed: int = 0
    complaint: str = ""
    broken_condition: int | None = None
    breaking_input: dict[str, Any] | None = None
    assumed: set[Function] = field(default_factory=set)
    precondition_raised: bool = False
    entry_measure: int = 0
    # On the path that failed: the last loop that was taken by its invariant, and its state.
    loop_state: tuple[str, dict[str, Any]] | None = None


@dataclass(frozen=True)
class Bounded:
    """Only inputs with 1 ≤ n ≤ bound. With a `context`, the solver enumerates them, and the
    function runs on each one inside it."""

    bound: int
    context: Callable[[], AbstractContextManager[None]] | None = None


def analyse(
    function: Function, bounded: Bounded | None = None, wanted: Function | None = None
) -> Analysis:
    """What CrossHair makes of a function. A pass that skipped a query counts only if it fails.

    With `wanted`, the breaking input is one that meets both it and the precondition.
    """
    with patch.multiple(solving.first_pass, is_on=bounded is None, has_skipped=False):
        analysis = _explore(function, bounded, wanted)
        if analysis.breaking_input is not None or not solving.first_pass.has_skipped:
            return analysis
    return _explore(function, bounded, wanted)


def _explore(function: Function, bounded: Bounded | None, wanted: Function | None) -> Analysis:
    """Explore the function's paths once, and check every postcondition at the end of each."""
    analysis = Analysis()
    options = AnalysisOptionSet(
        analysis_kind=[AnalysisKind.icontract],
        enabled=True,
        # The parent process holds the time limit.
        per_condition_timeout=_NO_LIMIT,
        per_path_timeout=_NO_LIMIT,
        max_uninteresting_iterations=0,
    )
    found = core.analyze_function(function, options)
    checks = [each for each in found if isinstance(each, core.ConditionCheckable)]
    if not checks:
        return Analysis(complaint="found nothing to check")
    posts = [each.conditions.post[0] for each in checks]
    if wanted:
        posts = [replace(posts[0], evaluate=lambda scope: not wanted(scope))]

    def all_hold(scope: Mapping[str, Any]) -> bool:
        for index, post in enumerate(posts):
            if post.evaluate is None or not solving.always_holds(post.evaluate(scope)):
                solving.drop_path_if_impossible()
                analysis.broken_condition = index
                return False
        return True

    conditions = replace(checks[0].conditions, post=[replace(posts[0], evaluate=all_hold)])
    check = replace(checks[0], conditions=_instrument(function, conditions, analysis, bounded))
    with patches.intercepting_with(_watcher(function, analysis)):
        messages = list(check.analyze())
    if [message.state for message in messages] == [MessageType.CONFIRMED]:
        analysis.confirmed = len(posts)
    else:
        analysis.complaint = messages[0].message if messages else "said nothing"
    return analysis


def _watcher(function: Function, analysis: Analysis) -> type:
    """Sees every call whose contract CrossHair assumes, however the callee was found."""
    measure = marks_of(function).measure
    signature = inspect.signature(function)

    class Watcher(core.ShortCircuitingContext):  # type: ignore[misc]
        @cache  # noqa: B019 - CrossHair needs one interceptor for each callee
        def make_interceptor(self, original: Function) -> Function:
            analysis.assumed.add(original)
            if not collect_options(original).specs_complete:
                # CrossHair enforces the contract itself; icontract's wrapper would only slow it.
                return inspect.unwrap(original)  # type: ignore[no-any-return]
            assume: Function = super().make_interceptor(original)
            if original is not function or measure is None:
                return assume

            # CrossHair does not intercept a function of this name, or the calls it makes.
            def _crosshair_wrapper(*args: Any, **kwargs: Any) -> Any:
                with NoTracing():
                    arguments = signature.bind(*args, **kwargs).arguments
                if not 0 <= call_with(measure, arguments) < analysis.entry_measure:
                    raise RecursionError("the measure does not fall, or falls below 0")
                return assume(*args, **kwargs)

            return _crosshair_wrapper

    return Watcher


def _instrument(
    function: Function, conditions: Conditions, analysis: Analysis, bounded: Bounded | None
) -> Conditions:
    measure = marks_of(function).measure
    bare = PROOFS.get(function, conditions.fn)

    def watched(evaluate: Any, arguments: Mapping[str, Any]) -> Any:
        try:
            return evaluate(arguments)
        except (Exception, PreconditionFailed):
            solving.drop_path_if_impossible()
            analysis.precondition_raised = True
            raise

    def body(*args: Any) -> Any:
        _loop_states.clear()
        if bounded and bounded.context:
            concrete = core.deep_realize(args)
            with NoTracing(), bounded.context():
                return function(*concrete)
        if measure is not None:
            with NoTracing():
                arguments = conditions.sig.bind(*args).arguments
            analysis.entry_measure = call_with(measure, arguments)
        return NoEnforce(bare)(*args)

    def describe(arguments: inspect.BoundArguments, *_: object) -> tuple[str, str]:
        analysis.breaking_input = dict(arguments.arguments)
        analysis.loop_state = core.deep_realize(_loop_states[-1]) if _loop_states else None
        return "it", "None"

    pre = [replace(each, evaluate=partial(watched, each.evaluate)) for each in conditions.pre]
    if bounded:
        within = partial(_n_within, bounded)
        pre.insert(0, ConditionExpr(PRECONDITION, within, __file__, 0, "n <= bound"))
    return replace(conditions, fn=body, pre=pre, counterexample_description_maker=describe)


def _n_within(bounded: Bounded, arguments: Mapping[str, Any]) -> bool:
    if not 1 <= arguments["n"] <= bounded.bound:
        return False
    # With n fixed first, 2kt = n(n + 1) is an easy question.
    core.realize(arguments["n"])
    return True
