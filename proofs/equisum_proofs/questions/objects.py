"""Inputs that are no plain values: objects of the user's classes, and functions."""

import ast
import inspect
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from enum import Enum
from pathlib import Path
from typing import Any, get_args, get_origin, get_type_hints

from equisum_proofs.trusted.language.reflection import call_with
from equisum_proofs.trusted.language.source_loader import is_first_party

NOT_BUILT = object()


class NoInputs(Exception):
    """The message says why none can be made."""


class Returning:
    """A pure function. Each new argument gets the next of its values, or else the last."""

    def __init__(self, values: Iterable[Any]) -> None:
        self.values, self._seen = list(values), list[Any]()

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        if (arguments, options) not in self._seen:
            self._seen.append((arguments, options))
        return self.values[min(self._seen.index((arguments, options)), len(self.values) - 1)]

    def __repr__(self) -> str:
        return f"Returning({self.values!r})"


def result_hint(hint: Any) -> Any:
    """For `Callable[..., T]`, T. A bare `Callable` returns integers."""
    return get_args(hint)[-1] if get_args(hint) else int


def is_a_function(hint: Any) -> bool:
    """Whether the annotation is a `Callable`."""
    return (get_origin(hint) or hint) is Callable


def is_a_user_s_class(hint: Any) -> bool:
    """One that its constructor makes."""
    is_a_class = inspect.isclass(hint) and not issubclass(hint, Enum)
    return is_a_class and is_first_party(hint.__module__) and not inspect.isabstract(hint)


def parameter_hints(thing: Any) -> dict[str, Any]:
    """Of a function or a constructor. A parameter without an annotation is an integer."""
    home = inspect.getmodule(inspect.unwrap(thing))
    space = _as_for_a_type_checker(home) if home else {}
    hints = {}
    for name, parameter in inspect.signature(thing).parameters.items():
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            continue
        written = int if parameter.annotation is parameter.empty else parameter.annotation
        holder = type("Holder", (), {"__annotations__": {name: written}})
        try:
            hints[name] = get_type_hints(holder, space, space)[name]
        except Exception as error:
            raise NoInputs(f"the annotation of `{name}` cannot be read: {error}") from None
    return hints


def _as_for_a_type_checker(module: Any) -> dict[str, Any]:
    """Its globals, with what it imports under `if TYPE_CHECKING`."""
    space = dict(vars(module))
    for node in ast.parse(Path(module.__file__).read_bytes()).body:
        is_guarded = isinstance(node, ast.If) and ast.unparse(node.test).endswith("TYPE_CHECKING")
        for each in getattr(node, "body", []) if is_guarded else []:
            with suppress(Exception):
                exec(ast.unparse(each), space)
    return space


def built(class_: type, arguments: dict[str, Any]) -> Any:
    """`NOT_BUILT` if the constructor, or an invariant, refuses them."""
    try:
        return class_(**arguments)
    except Exception:
        return NOT_BUILT


def parts_of(value: Any) -> list[Any]:
    """What a container or an object holds."""
    if isinstance(value, dict):
        return list(value.items())
    if isinstance(value, list | tuple | set | frozenset):
        return list(value)
    is_an_object = is_a_user_s_class(type(value)) or isinstance(value, Returning)
    return list(getattr(value, "__dict__", {}).values()) if is_an_object else []


def within(value: Any) -> Iterator[Any]:
    """The value and all that it holds, each once."""
    found, seen = [value], {id(value)}
    for each in found:
        yield each
        found += [part for part in parts_of(each) if id(part) not in seen]
        seen.update(map(id, found[len(seen) :]))


def meets_its_invariants(value: Any) -> bool:
    """At any depth. One that raises is not met."""
    try:
        return all(
            call_with(invariant.condition, {"self": each})
            for each in within(value)
            for invariant in getattr(type(each), "__invariants__", ())
        )
    except Exception:
        return False


def teach_hypothesis(hints: Iterable[Any]) -> None:
    """It is to draw functions that can be replayed, and to pass over objects that are refused."""
    from hypothesis import strategies as st

    def functions(hint: Any) -> Any:
        return st.lists(st.from_type(result_hint(hint)), min_size=1).map(Returning)

    def objects(class_: Any) -> Any:
        arguments = {name: st.from_type(x) for name, x in parameter_hints(class_).items()}
        made = st.fixed_dictionaries(arguments).map(lambda given: built(class_, given))
        return made.filter(lambda each: each is not NOT_BUILT)

    st.register_type_strategy(Callable, functions)  # type: ignore[arg-type]
    found = list(hints)
    for hint in found:
        inner = list(get_args(hint))
        if is_a_user_s_class(hint):
            st.register_type_strategy(hint, lambda class_: st.deferred(lambda: objects(class_)))
            inner = list(parameter_hints(hint).values())
        found += [each for each in inner if each not in found]
