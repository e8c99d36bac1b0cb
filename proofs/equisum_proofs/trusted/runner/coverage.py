"""Finds contracts, public names and functions of the core that no obligation covers."""

import inspect
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch

import equisum
from equisum_proofs.trusted.language.dependencies import reached
from equisum_proofs.trusted.language.functions import checked_with_callees
from equisum_proofs.trusted.language.marks import Function, marks_of
from equisum_proofs.trusted.language.reflection import (
    GENERATED,
    functions_in,
    has_contract,
    modules_of,
    name_of,
    postconditions,
    preconditions,
)

_CORE = "equisum._core."


def _public() -> Iterator[tuple[str, Any, str]]:
    """Each public function, class and method: its name, and where a call to it can be noted."""
    for module in (equisum, equisum.paper):
        for name in module.__all__:
            if inspect.isclass(value := getattr(module, name)):
                is_a_record = issubclass(value, tuple)
                yield f"{module.__name__}.{name}", value, "__new__" if is_a_record else "__init__"
                for each in (x for x in vars(value) if not (is_a_record or x.startswith("_"))):
                    yield f"{module.__name__}.{name}.{each}", value, each
            elif callable(value):
                yield f"{module.__name__}.{name}", module, name


@contextmanager
def noting_public_names(ran: set[str]) -> Iterator[None]:
    """Note those that are used."""

    def noting(name: str, original: Any) -> Any:
        def noted(*arguments: Any, **options: Any) -> Any:
            ran.add(name)
            return getattr(original, "fget", original)(*arguments, **options)

        return property(noted) if isinstance(original, property) else noted

    with ExitStack() as stack:
        for name, home, key in list(_public()):
            stack.enter_context(patch.object(home, key, noting(name, getattr(home, key))))
        yield


def _ran(function: Function, ran: Collection[str]) -> bool:
    conditions = preconditions(function) + postconditions(function)
    return bool(conditions) and all(each.location in ran for each in conditions)


def gaps(
    obligations: Collection[Function], ran: Collection[str], for_coq: Collection[Function] = ()
) -> list[str]:
    """`ran` holds the places of the conditions and the public names that concrete checks met.

    `for_coq` are the functions that Coq alone proves for all n, with all that they call.
    """
    proofs = [each for each in obligations if marks_of(each).method == "proof"]
    under_proof = {*proofs, *(callee for each in proofs for callee in reached(each))}
    under_proof |= {GENERATED[each].origin for each in under_proof if each in GENERATED}
    under_proof |= {each.function for each in checked_with_callees(*for_coq)}
    shipped = [*modules_of("equisum_spec"), *modules_of("equisum")]
    found = [
        f"{module.__name__} holds a directive for CrossHair, which belongs in the proofs"
        for module in shipped
        if "crosshair:" in Path(module.__file__ or "").read_text(encoding="utf-8")
    ]
    found += [
        f"no claim covers the public name {each[0]}" for each in _public() if each[0] not in ran
    ]
    for module in (*shipped, *modules_of("equisum_proofs")):
        for function in functions_in(module):
            name = name_of(function)
            if name.startswith(_CORE) and function not in under_proof:
                found.append(f"no proof reaches {name}")
            elif has_contract(function) and function not in obligations and not _ran(function, ran):
                found.append(f"no obligation covers the contract of {name}")
    return found
