"""The types of the language: int, bool, None, string literals, records, tuples and lists."""

import ast
import inspect
from dataclasses import dataclass
from functools import cache
from types import NoneType
from typing import Any, Literal, NamedTuple, get_args, get_origin, get_type_hints


@dataclass(frozen=True)
class ListOf:
    """A list. The item is None for an empty display, which fits any list."""

    item: "Type | None"


# A frozenset holds the strings of a Literal, and a tuple the types of a tuple's parts.
Type = type | frozenset[str] | tuple["Type", ...] | ListOf


# For a record that holds the variables of a loop, the name of its function. Else nothing.
GENERATED_RECORDS: dict[type, str] = {}


def is_record(type_: object) -> bool:
    """A NamedTuple whose source has fields and nothing else, and that gained no method since."""
    is_a_tuple = isinstance(type_, type) and type_.__bases__ == (tuple,)
    return is_a_tuple and (type_ in GENERATED_RECORDS or _is_record(type_))


@cache
def _is_record(type_: Any) -> bool:
    try:
        node: Any = ast.parse(inspect.getsource(type_)).body[0]
        fields(type_)
    except (NameError, OSError, RecursionError, SyntaxError, TypeError):
        return False
    lines = node.body[bool(ast.get_docstring(node)) :]
    names = [ast.unparse(e.target) for e in lines if isinstance(e, ast.AnnAssign) and not e.value]
    heading = [ast.unparse(each) for each in (*node.decorator_list, *node.bases, *node.keywords)]
    make: Any = NamedTuple
    return (
        (heading, len(names)) == (["NamedTuple"], len(lines))
        and vars(type_).get("_fields") == tuple(names)
        and _behaviour(type_) == _behaviour(make("Plain", [(name, int) for name in names]))
    )


def _behaviour(record: type) -> dict[str, type]:
    members = vars(record).items()
    return {
        name: type(each) for name, each in members if callable(each) or hasattr(each, "__get__")
    }


@cache
def fields(record: Any) -> dict[str, Type]:
    """A record's fields, in order."""
    return {name: type_of_hint(hint) for name, hint in get_type_hints(record).items()}


def parts(type_: Type) -> tuple[Type, ...] | None:
    """What a record or a tuple unpacks to."""
    if is_record(type_):
        return tuple(fields(type_).values())
    return type_ if isinstance(type_, tuple) else None


def type_of_hint(hint: Any) -> Type:
    """Raises TypeError for an annotation outside the language."""
    origin, arguments = get_origin(hint), get_args(hint)
    if hint in (int, bool, NoneType) or is_record(hint):
        return hint  # type: ignore[no-any-return]
    if origin is Literal and all(type(each) is str for each in arguments):
        return frozenset(arguments)
    if origin is tuple and len(arguments) > 1:
        return tuple(map(type_of_hint, arguments))
    if hint == list[set[int]]:
        # The sets of a public result can be passed on and nothing else, just as None can.
        return NoneType
    if origin is list:
        return ListOf(type_of_hint(arguments[0]))
    raise TypeError(f"the type {getattr(hint, '__name__', hint)}")


def type_of_value(value: Any) -> Type:
    """Raises TypeError for a constant that could change, or is outside the language."""
    if type(value) in (int, bool, NoneType):
        return type(value)
    if type(value) is str:
        return frozenset([value])
    if is_record(type(value)) and fits(tuple(map(type_of_value, value)), parts(type(value)) or ()):
        return type(value)
    raise TypeError(f"a value of type {type(value).__name__}")


def fits(type_: Type, wanted: Type) -> bool:
    """Whether a value may stand where `wanted` is declared. A bool is no int."""
    if isinstance(type_, frozenset) and isinstance(wanted, frozenset):
        return type_ <= wanted
    if isinstance(type_, tuple) and isinstance(wanted, tuple):
        return len(type_) == len(wanted) and all(map(fits, type_, wanted))
    if isinstance(type_, ListOf) and isinstance(wanted, ListOf):
        return type_.item is None or (wanted.item is not None and fits(type_.item, wanted.item))
    return type_ == wanted


def described(type_: Type) -> str:
    """For a message."""
    if isinstance(type_, type):
        return type_.__name__
    if isinstance(type_, ListOf):
        return "a list"
    return "a tuple" if isinstance(type_, tuple) else "a string literal"
