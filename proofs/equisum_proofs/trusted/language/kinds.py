"""The types of the language: int, bool, None, words, records, tuples and lists."""

import ast
import inspect
from dataclasses import dataclass
from functools import cache
from types import NoneType
from typing import Any, Literal, NamedTuple, get_args, get_origin, get_type_hints


@dataclass(frozen=True)
class ListOf:
    """A list. The item is None for an empty display, which fits any list."""

    item: "Kind | None"


# A frozenset holds the strings of a Literal, and a tuple the kinds of a tuple's parts.
Kind = type | frozenset[str] | tuple["Kind", ...] | ListOf


GENERATED_RECORDS: set[type] = set()


def is_record(kind: object) -> bool:
    """A NamedTuple whose source has fields and nothing else, and that gained no method since."""
    is_a_tuple = isinstance(kind, type) and kind.__bases__ == (tuple,)
    return is_a_tuple and (kind in GENERATED_RECORDS or _is_record(kind))


@cache
def _is_record(kind: Any) -> bool:
    try:
        node: Any = ast.parse(inspect.getsource(kind)).body[0]
        fields(kind)
    except (NameError, OSError, RecursionError, SyntaxError, TypeError):
        return False
    lines = node.body[bool(ast.get_docstring(node)) :]
    names = [ast.unparse(e.target) for e in lines if isinstance(e, ast.AnnAssign) and not e.value]
    heading = [ast.unparse(each) for each in (*node.decorator_list, *node.bases, *node.keywords)]
    make: Any = NamedTuple
    return (
        (heading, len(names)) == (["NamedTuple"], len(lines))
        and vars(kind).get("_fields") == tuple(names)
        and _behaviour(kind) == _behaviour(make("Plain", [(name, int) for name in names]))
    )


def _behaviour(record: type) -> dict[str, type]:
    members = vars(record).items()
    return {
        name: type(each) for name, each in members if callable(each) or hasattr(each, "__get__")
    }


@cache
def fields(record: Any) -> dict[str, Kind]:
    """A record's fields, in order."""
    return {name: kind_of_hint(hint) for name, hint in get_type_hints(record).items()}


def parts(kind: Kind) -> tuple[Kind, ...] | None:
    """What a record or a tuple unpacks to."""
    if is_record(kind):
        return tuple(fields(kind).values())
    return kind if isinstance(kind, tuple) else None


def kind_of_hint(hint: Any) -> Kind:
    """Raises TypeError for an annotation outside the language."""
    origin, arguments = get_origin(hint), get_args(hint)
    if hint in (int, bool, NoneType) or is_record(hint):
        return hint  # type: ignore[no-any-return]
    if origin is Literal and all(type(each) is str for each in arguments):
        return frozenset(arguments)
    if origin is tuple and len(arguments) > 1:
        return tuple(map(kind_of_hint, arguments))
    if hint == list[set[int]]:
        # The sets of a public result can be passed on and nothing else, just as None can.
        return NoneType
    if origin is list:
        return ListOf(kind_of_hint(arguments[0]))
    raise TypeError(f"the type {getattr(hint, '__name__', hint)}")


def kind_of_value(value: Any) -> Kind:
    """Raises TypeError for a constant that could change, or is outside the language."""
    if type(value) in (int, bool, NoneType):
        return type(value)
    if type(value) is str:
        return frozenset([value])
    if is_record(type(value)) and fits(tuple(map(kind_of_value, value)), parts(type(value)) or ()):
        return type(value)
    raise TypeError(f"a value of type {type(value).__name__}")


def fits(kind: Kind, wanted: Kind) -> bool:
    """Whether a value may stand where `wanted` is declared. A bool is no int."""
    if isinstance(kind, frozenset) and isinstance(wanted, frozenset):
        return kind <= wanted
    if isinstance(kind, tuple) and isinstance(wanted, tuple):
        return len(kind) == len(wanted) and all(map(fits, kind, wanted))
    if isinstance(kind, ListOf) and isinstance(wanted, ListOf):
        return kind.item is None or (wanted.item is not None and fits(kind.item, wanted.item))
    return kind == wanted


def described(kind: Kind) -> str:
    """For a message."""
    if isinstance(kind, type):
        return kind.__name__
    if isinstance(kind, ListOf):
        return "a list"
    return "a tuple" if isinstance(kind, tuple) else "a word"
