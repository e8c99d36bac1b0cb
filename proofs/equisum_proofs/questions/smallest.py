"""The smallest values of a type, and the smallest inputs of a function, in order of their size."""

import math
from collections.abc import Iterator, Sequence
from enum import Enum
from itertools import chain, count, islice, product
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from equisum_proofs.questions import objects

_PLAIN: dict[Any, list[Any]] = {
    int: [0, 1, -1, 2, -2, 3],
    bool: [False, True],
    NoneType: [None],
    str: ["", "a", " ", "0", "aa", "ab"],
    bytes: [b"", b"\0", b"a", b"ab"],
    float: [0.0, 1.0, -1.0, 0.5, math.inf, math.nan],
}
_MOST_VALUES, _LONGEST = 90, 3


def smallest_values(hint: Any, depth: int = 3) -> list[Any]:
    """None at all for a type that is not known here. Hypothesis may still draw it."""
    origin, parts = get_origin(hint) or hint, get_args(hint)
    if hint in _PLAIN or depth == 0:
        return _PLAIN.get(hint, [])
    if origin is Literal or (isinstance(hint, type) and issubclass(hint, Enum)):
        return list(parts or hint)
    if objects.is_a_user_s_class(hint):
        return _objects(hint, depth)
    if objects.is_a_function(hint):
        results = smallest_values(objects.result_hint(hint), depth - 1)
        return list(map(objects.Returning, _short_lists(results)[1:]))
    of_parts = [smallest_values(each, depth - 1) for each in parts if each is not ...]
    if origin in (Union, UnionType):
        return list(chain.from_iterable(of_parts))
    if origin is tuple and parts and ... not in parts:
        return list(islice(in_order_of_size(of_parts), _MOST_VALUES))
    if origin is dict:
        return list(map(dict, _short_lists(list(in_order_of_size(of_parts or [[0], [0]])))))
    makers = (kind for kind in (list, tuple, set, frozenset) if _may_stand_for(kind, origin))
    make, items = next(makers, None), of_parts[0] if of_parts else _PLAIN[int]
    return list(map(make, _short_lists(items))) if make else []


def _may_stand_for(kind: type, origin: Any) -> bool:
    return (
        isinstance(origin, type)
        and origin.__module__ in ("builtins", "collections.abc")
        and (issubclass(kind, origin))
    )


def _objects(class_: type, depth: int) -> list[Any]:
    hints = objects.parameter_hints(class_)
    choices = in_order_of_size([smallest_values(each, depth - 1) for each in hints.values()])
    arguments = (dict(zip(hints, each, strict=True)) for each in islice(choices, _MOST_VALUES))
    made = (objects.built(class_, each) for each in arguments)
    return [each for each in made if each is not objects.NOT_BUILT]


def _short_lists(items: Sequence[Any]) -> list[tuple[Any, ...]]:
    lists = (product(items[:4], repeat=length) for length in range(_LONGEST + 1))
    return list(chain.from_iterable(lists))


def in_order_of_size(choices: Sequence[Sequence[Any]]) -> Iterator[tuple[Any, ...]]:
    """One value from each, all of them: first those whose places have the least sum."""
    most = sum(len(each) - 1 for each in choices)
    for total in islice(count(), most + 1 if all(choices) else 0):
        yield from _with_places_summing_to(total, choices)


def _with_places_summing_to(total: int, choices: Sequence[Sequence[Any]]) -> Iterator[Any]:
    if not choices:
        yield from [()] * (total == 0)
        return
    first, *others = choices
    least = max(total - sum(len(each) - 1 for each in others), 0)
    for place in range(least, min(total + 1, len(first))):
        yield from (
            (first[place], *rest) for rest in _with_places_summing_to(total - place, others)
        )
