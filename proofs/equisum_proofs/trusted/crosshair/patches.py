"""Every change that we make to CrossHair, and to icontract under it. `apply` lists them.

They reach into both libraries' internals, which is why CrossHair's version is pinned.
"""

import math
import operator
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from functools import cache, partial
from importlib import import_module
from typing import Any, Literal
from unittest.mock import patch

import icontract._checkers
import z3
from crosshair import core, enforce, smt
from crosshair.condition_parser import CompositeConditionParser, Conditions, IcontractParser
from crosshair.fnutil import FunctionInfo
from crosshair.libimpl.builtinslib import setup_binop
from crosshair.statespace import StateSpace, context_statespace, prefer_true
from crosshair.tracers import NoTracing

from equisum_proofs.trusted.crosshair import primitives, solving
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import (
    call_with,
    parameters,
    postconditions,
    preconditions,
)

_ICONTRACT_CHECKS = {
    name: getattr(icontract._checkers, name)
    for name in ("_assert_preconditions", "_assert_postconditions", "_assert_invariant")
}
_exact_sides, _detach = StateSpace._fork_witnesses, StateSpace.detach_path
_parse = CompositeConditionParser.get_fn_conditions
_parsed: dict[Any, Conditions | None] = {}


def apply() -> None:
    """Once in each worker process."""
    # Loading this switches icontract's own checks off.
    import_module("crosshair.core_and_libs")
    # CrossHair runs a condition with contracts off. A precondition that it breaks must still count.
    vars(icontract._checkers)["_assert_preconditions"] = _broken_precondition

    # How Z3 is asked. CrossHair detaches a path when it has failed, to read off a counterexample.
    smt.Solver = solving.RestartingSolver
    enforce.prefer_true = _assume
    StateSpace._fork_witnesses, StateSpace.detach_path = _open_sides, _detach_if_possible

    # What some of Python's operations mean.
    setup_binop(primitives.division, {operator.floordiv, operator.mod})
    core._SIMPLE_PROXIES[Literal] = primitives.StringLiteral
    core._PATCH_REGISTRATIONS[min] = primitives.choosing(min, smt.le)
    core._PATCH_REGISTRATIONS[max] = primitives.choosing(max, smt.ge)
    core._PATCH_REGISTRATIONS[math.isqrt] = primitives.isqrt

    # For speed: each contract and record is read once, and a contract is named by its location.
    CompositeConditionParser.get_fn_conditions = _parse_once
    core.get_constructor_signature = cache(core.get_constructor_signature)
    IcontractParser.contract_text = lambda _, contract: contract.location


def intercepting_with(context: type) -> AbstractContextManager[Any]:
    """For a while, that class decides which calls are replaced by their contracts."""
    return patch.object(core, "ShortCircuitingContext", context)


@contextmanager
def contracts_live(ran: set[str]) -> Iterator[None]:
    """Let icontract raise again, as it does for users, and note the conditions that it meets."""

    def noting(check: Function, **given: Any) -> Any:
        groups = given.get("preconditions", [given.get("postconditions", [])])
        ran.update(each.location for group in groups for each in group)
        return check(**given)

    checks: Any = {name: partial(noting, check) for name, check in _ICONTRACT_CHECKS.items()}
    with patch.multiple(icontract._checkers, **checks):
        yield


def _broken_precondition(preconditions: Any, resolved_kwargs: Any, **_: Any) -> Exception | None:
    for contract in (each for group in preconditions for each in group):
        if not call_with(contract.condition, resolved_kwargs):
            return ValueError("a condition calls a function outside its precondition")
    return None


def _open_sides(space: Any, formula: Any) -> tuple[bool | None, Any, Any]:
    """The side that a branch must take, or None. CrossHair also accepts inputs for each side."""
    if space.solver.is_exact:
        return _exact_sides(space, formula)  # type: ignore[no-any-return]
    if not solving.may_hold(space, z3.Not(formula)):
        return True, None, None
    return None if solving.may_hold(space, formula) else False, None, None


def _assume(postcondition: Any) -> bool:
    """CrossHair drops every path on which a callee's postcondition fails: skip looking for them.

    The search would have to prove each assumed lemma again, amid all of the caller's facts.
    """
    with patch.object(context_statespace(), "_fork_witnesses", lambda _: (True, None, None)):
        return bool(prefer_true(postcondition))


def _detach_if_possible(space: Any, *arguments: Any) -> Any:
    solving.drop_path_if_impossible()
    return _detach(space, *arguments)


def _parse_once(parser: Any, info: FunctionInfo) -> Conditions | None:
    function: Any = info.descriptor
    if not hasattr(function, "__postconditions__"):
        return None
    if function not in _parsed:
        conditions = _parse(parser, info)
        _parsed[function] = conditions and replace(
            conditions,
            # CrossHair would accept an error that a docstring names.
            raises=frozenset(),
            pre=_bound_directly(conditions.pre, preconditions(function)),
            post=_bound_directly(conditions.post, postconditions(function)),
        )
    return _parsed[function]


def _evaluate(condition: Function, scope: Mapping[str, Any]) -> Any:
    with NoTracing():
        arguments = [scope["__return__" if n == "result" else n] for n in parameters(condition)]
    return condition(*arguments)


def _bound_directly(expressions: Any, contracts: list[Any]) -> list[Any]:
    if not contracts:
        return list(expressions)
    pairs = zip(expressions, contracts, strict=True)
    return [replace(each, evaluate=partial(_evaluate, live.condition)) for each, live in pairs]
