"""The declared types of a function, and the error for code outside the language."""

import inspect
from collections.abc import Collection, Sequence
from typing import Any, get_args, get_origin, get_type_hints

from equisum_proofs.trusted.language import rewriting, types
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import GENERATED, is_of_the_spec, place_of
from equisum_proofs.trusted.language.types import Type

Scope = dict[str, Type]


class Rejected(Exception):
    """Code outside the language, with its file and line."""

    def __init__(self, function: Function, line: int, cause: str) -> None:
        super().__init__(f"{place_of(function)[0]}:{line}: {cause}")


def is_of_the_library(type_: object) -> bool:
    """Such an object can only be asked, and handed on within a function or as its result."""
    return any(type_ is class_ for class_, _ in rewriting.OPERATIONS)


def _as_lists(hint: Any) -> Any:
    """A predicate of the spec takes any collection. Proved code gives it lists."""
    if get_origin(hint) in (Collection, Sequence):
        return list[_as_lists(get_args(hint)[0])]  # type: ignore[misc]
    return hint


def signature_of(function: Function) -> tuple[Scope, Type]:
    """The declared types of the parameters and of the result."""
    bare = inspect.unwrap(function)
    if function in GENERATED and GENERATED[function].refusal:
        raise GENERATED[function].refusal  # type: ignore[misc]
    try:
        hints = get_type_hints(bare)
        names, result = inspect.signature(bare).parameters, hints["return"]
        given = {
            name: _as_lists(hints[name]) if is_of_the_spec(bare) else hints[name] for name in names
        }
        declared = {name: types.type_of_hint(hint) for name, hint in given.items()}
        return declared, result if is_of_the_library(result) else types.type_of_hint(result)
    except NameError as error:
        cause = f"the annotation `{error.name}` is not defined when the file runs"
        raise Rejected(function, bare.__code__.co_firstlineno, cause) from None
    except (KeyError, TypeError) as error:
        cause = f"{error} has no type" if isinstance(error, KeyError) else f"{error} is not allowed"
        raise Rejected(function, bare.__code__.co_firstlineno, cause) from None
