"""Reads each contract and record once, and not at every call. It changes only the speed.

A broken precondition is named by its location, which spares CrossHair a search for its text.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Any

from crosshair import core
from crosshair.condition_parser import CompositeConditionParser, Conditions, IcontractParser
from crosshair.fnutil import FunctionInfo
from crosshair.tracers import NoTracing

from equisum_proofs.trusted.language.reflection import parameters, postconditions, preconditions
from equisum_proofs.trusted.marks import Function


def _evaluate(condition: Function, scope: Mapping[str, Any]) -> Any:
    with NoTracing():
        arguments = [scope["__return__" if n == "result" else n] for n in parameters(condition)]
    return condition(*arguments)


def _bound_directly(expressions: Any, contracts: list[Any]) -> list[Any]:
    if not contracts:
        return list(expressions)
    pairs = zip(expressions, contracts, strict=True)
    return [replace(each, evaluate=partial(_evaluate, live.condition)) for each, live in pairs]


def apply() -> None:
    """Put the cache in the place of CrossHair's parser."""
    parse = CompositeConditionParser.get_fn_conditions
    parsed: dict[Any, Conditions | None] = {}

    def parse_once(parser: Any, info: FunctionInfo) -> Conditions | None:
        function: Any = info.descriptor
        if not hasattr(function, "__postconditions__"):
            return None
        if function not in parsed:
            conditions = parse(parser, info)
            parsed[function] = conditions and replace(
                conditions,
                pre=_bound_directly(conditions.pre, preconditions(function)),
                post=_bound_directly(conditions.post, postconditions(function)),
            )
        return parsed[function]

    CompositeConditionParser.get_fn_conditions = parse_once
    core.get_constructor_signature = cache(core.get_constructor_signature)
    IcontractParser.contract_text = lambda _, contract: contract.location
