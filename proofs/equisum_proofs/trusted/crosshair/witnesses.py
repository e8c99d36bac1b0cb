"""Concrete inputs that show a claim's hypotheses, taken together, to be met by something."""

import inspect
from collections.abc import Iterator
from itertools import product

from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import call_with, preconditions
from equisum_spec.cases import case_of
from equisum_spec.instance import Instance, triangle

# Past the largest n that the library accepts.
HUGE = 1 << 6700


def in_every_case(*ks: int) -> list[Instance]:
    """For an odd k of each remainder by 4, these instances meet all five cases."""
    pairs = [(n, k) for k in ks for n in (2 * k, 2 * k - 1, 3 * k, 5 * k, 9 * k)]
    return [Instance(n, k, triangle(n) // k) for n, k in pairs]


_INSTANCES = in_every_case(4 * HUGE + 1, 4 * HUGE + 3, 5, 7)


def huge_inputs(names: list[str]) -> Iterator[dict[str, int]]:
    """Huge instances in every case, with 0 or 1 for each other name."""
    for each in _INSTANCES[:10]:
        for rest in (1, 0):
            yield {name: each._asdict().get(name, rest) for name in names}


def _label(n: int, k: int, t: int) -> str:
    case = case_of(n, k, t)
    return f"{'odd' if n % 2 else 'even'} m" if case == "m" else case


def unwitnessed(function: Function) -> list[str]:
    """The cases and the huge values that no input meeting the precondition shows."""
    names = list(inspect.signature(function).parameters)
    starts: list[tuple[str, dict[str, int]]] = [("any input", {})]
    if set(Instance._fields) <= set(names):
        starts = [
            (f"a {'huge' if each.n >= HUGE else 'small'} case {_label(*each)}", each._asdict())
            for each in _INSTANCES
            if _label(*each) in marks_of(function).cases
        ]
    missing = {kind for kind, _ in starts} or {"any known case"}
    missing |= {f"a huge {name}" for name in names}
    for kind, given in starts:
        free = [name for name in names if name not in given]
        for choice in product((1, HUGE, 2 * HUGE, 3 * HUGE, 4 * HUGE), repeat=len(free)):
            arguments = given | dict(zip(free, choice, strict=True))
            if all(call_with(each.condition, arguments) for each in preconditions(function)):
                missing -= {kind, *(f"a huge {key}" for key in names if arguments[key] >= HUGE)}
            if missing.isdisjoint({kind, *(f"a huge {name}" for name in free)}):
                break
    return sorted(missing)
