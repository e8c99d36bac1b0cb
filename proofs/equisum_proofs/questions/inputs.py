"""Inputs for a user's function, from its annotations and its preconditions."""

import ast
import inspect
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from copy import deepcopy
from itertools import islice, product
from math import prod
from random import Random
from typing import Any, Literal, get_args, get_origin

from equisum import feasible_ks
from equisum_proofs.claims.recursion import instances
from equisum_proofs.claims.tested.drawing import Draw
from equisum_proofs.claims.tested.specimens import between, instance_near, packable_near
from equisum_proofs.questions.objects import meets_its_invariants, parameter_hints, within
from equisum_proofs.questions.smallest import in_order_of_size, smallest_values
from equisum_proofs.trusted.language.functions import conjuncts
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import meets_the_precondition, written_conditions
from equisum_spec.instance import Instance, is_instance, triangle
from equisum_spec.variants import is_packable

Arguments = dict[str, Any]
Triple = tuple[int, int, int]

_MOST_CANDIDATES, _MOST_OF_THE_SMALLEST = 3_000_000, 5000
_TRIES_PER_DRAW = 60


def _packable_triples(n: int) -> list[Triple]:
    return [(n, k, t) for k in range(1, n + 1) for t in range(2 * k - 1, triangle(n) // k + 1)]


# Almost no random triple meets these, so each has a way to list all and a way to draw one.
_LISTERS: dict[Any, Callable[[int], Sequence[Triple]]] = {
    is_instance: instances,
    is_packable: _packable_triples,
}
_DRAWERS: dict[Any, Callable[[int, int, Random], Triple]] = {
    is_instance: instance_near,
    is_packable: packable_near,
}


def size_of(value: Any) -> int:
    """The largest integer in it, without its sign, or the largest length."""
    return _own_size(value) if type(value) is int else max(map(_own_size, within(value)))


def _own_size(value: Any) -> int:
    if isinstance(value, str | bytes | list | tuple | set | frozenset | dict):
        return len(value)
    return int(min(abs(value), 10**200)) if isinstance(value, int | float) and value == value else 0


def size_of_input(given: Arguments) -> int:
    """That of its largest argument."""
    return max(map(size_of, given.values()), default=0)


class Inputs:
    """Those of one function. Raises `NoInputs`."""

    def __init__(self, function: Function) -> None:
        self.function = function
        self.types = parameter_hints(function)
        self.predicate, self.triple = self._required_triple()
        self._may_change = any(each not in (int, bool, Instance) for each in self.types.values())
        self.free = [name for name in self.types if name not in self.triple]

    def _required_triple(self) -> tuple[Any, list[str]]:
        """A predicate of the spec that the preconditions demand of three parameters."""
        space = inspect.unwrap(self.function).__globals__
        for call in self._required_calls():
            names = [ast.unparse(each) for each in call.args]
            with suppress(Exception):
                predicate = eval(ast.unparse(call.func), dict(space))
                if predicate in _LISTERS and len({*names} & self.types.keys()) == 3:
                    return predicate, names
        return None, []

    def _required_calls(self) -> Iterator[ast.Call]:
        for condition in reversed(written_conditions(self.function, "require")):
            if isinstance(condition, ast.Lambda):
                yield from (x for x in conjuncts(condition.body) if isinstance(x, ast.Call))

    def are_allowed(self, given: Arguments) -> bool:
        """Whether they meet their invariants, and every precondition, which may not change them."""
        if not self._may_change:
            return meets_the_precondition(self.function, given)
        return meets_its_invariants(given) and meets_the_precondition(
            self.function, deepcopy(given)
        )

    def _small_values(self, name: str, bound: int) -> Sequence[Any] | None:
        hint = self.types[name]
        if get_origin(hint) is Literal:
            return get_args(hint)
        if hint is Instance:
            return [each for n in range(1, bound + 1) for each in instances(n)]
        return {int: range(-bound, bound + 1), bool: (False, True)}.get(hint)

    def _small_triples(self, bound: int) -> list[Any]:
        if self.predicate is None:
            return [()]
        return [each for n in range(1, bound + 1) for each in _LISTERS[self.predicate](n)]

    def up_to(self, bound: int) -> dict[int, list[Arguments]] | None:
        """All inputs within the bound, by their size from 1 on; or None if they are too many."""
        choices: list[Any] = [self._small_values(name, bound) for name in self.free]
        triples = self._small_triples(bound)
        if None in choices or len(triples) * prod(map(len, choices)) > _MOST_CANDIDATES:
            return None
        by_size: dict[int, list[Arguments]] = {size: [] for size in range(1, bound + 1)}
        for triple, values in product(triples, product(*choices)):
            given = dict(zip([*self.triple, *self.free], [*triple, *values], strict=True))
            if self.are_allowed(given):
                size = max(map(size_of, [0, *triple[:1], *(getattr(x, "n", x) for x in values)]))
                by_size[min(max(size, 1), bound)].append({name: given[name] for name in self.types})
        return by_size

    def smallest(self) -> Iterator[Arguments]:
        """The first few thousand, for when `up_to` cannot list them all."""
        choices = [self._small_triples(6), *(smallest_values(self.types[x]) for x in self.free)]
        for triple, *values in islice(in_order_of_size(choices), _MOST_OF_THE_SMALLEST):
            given = dict(zip([*self.triple, *self.free], [*triple, *values], strict=True))
            if self.are_allowed(given):
                yield {name: given[name] for name in self.types}

    def on_smaller_instances(self, given: Arguments) -> Iterator[Arguments]:
        """The same input on each instance with a smaller n, ascending. Lowering n, k or t alone
        would leave no instance."""
        for n in range(1, given[self.triple[0]]) if self.predicate is is_instance else ():
            for k in feasible_ks(n):
                smaller = given | dict(zip(self.triple, (n, k, triangle(n) // k), strict=True))
                if self.are_allowed(smaller):
                    yield smaller

    def words_for(self, bound: int) -> str:
        """What `up_to` covers."""
        integers = [name for name in self.free if self.types[name] is int]
        parts = [f"{name} ≤ {bound}" for name in self.triple[:1]]
        parts += [f"{name}.n ≤ {bound}" for name in self.free if self.types[name] is Instance]
        parts += [f"|{name}| ≤ {bound}" for name in integers]
        return f"every input with {', '.join(parts)}" if parts else "every input"

    def other_types(self) -> dict[str, Any]:
        """The parameters that Hypothesis must draw from their annotations."""
        return {name: x for name, x in self.types.items() if x not in (int, Instance)}

    def drawn(self, draw: Draw) -> Arguments | None:
        """An input of about the drawn size that meets the preconditions, if one turns up."""
        rng = draw.rng
        for attempt in range(_TRIES_PER_DRAW):
            given = self._candidate(draw, rng, is_first=attempt == 0)
            if self.are_allowed(given):
                return given
        return None

    def _candidate(self, draw: Draw, rng: Random, is_first: bool) -> Arguments:
        # A precondition may demand an instance in other words, so most candidates hold one.
        drawer = _DRAWERS.get(self.predicate, instance_near)
        is_plain = is_first and self.predicate is None
        n, k, t = (draw.n, draw.k, draw.n + draw.k) if is_plain else drawer(draw.n, draw.k, rng)
        known: Arguments = dict(zip(self.triple or "nkt", (n, k, t), strict=True))
        known |= draw.others or {}

        def value_of(name: str) -> Any:
            if self.types[name] is Instance:
                return instance_near(n, k, rng)
            is_kept = name in self.triple or self.types[name] is not int or is_first
            if name in known and (is_kept or rng.random() < 0.8):
                return known[name]
            ends = [n, k, k - 1, -n, rng.randint(-3, 9)]
            return rng.choice([*ends, between(0, k, rng), between(0, n, rng), rng.randint(0, n)])

        return {name: value_of(name) for name in self.types}
