"""Python functions as one file of Gallina: their words, their records and their definitions."""

import inspect
import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from equisum_proofs.trusted.coq.definitions import Definition
from equisum_proofs.trusted.coq.terms import Signature, name_in_coq, type_of
from equisum_proofs.trusted.language import types
from equisum_proofs.trusted.language.functions import Checked, checked_with_callees
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.types import ListOf, Type

_HEADING = "From Equisum Require Export Python.\n"


def translated(*functions: Function) -> tuple[str, dict[Function, Signature]]:
    """The file for these functions and all that they call. Raises `Rejected`, by file and line."""
    codes = checked_with_callees(*functions)
    _must_have_names_in_coq(codes)
    known: dict[Function, Signature] = {}
    definitions = []
    for code in codes:
        definition = Definition(code, known)
        definitions.append(definition.function())
        known[code.function] = definition.signature
    used = dict.fromkeys(type_ for code in codes for type_ in _types_of(code))
    words = dict.fromkeys(word for each in used for word in _words_of(each))
    records = list(filter(types.is_record, used))
    choices = " | ".join(f"W_{word}" for word in words or ["none"])
    literal_type = f"Inductive literal := {choices}.\nScheme Equality for literal.\n"
    parts = [_HEADING, literal_type, *map(_record, records), *definitions, _tactics(records, known)]
    return "\n".join(parts), known


def _types_of(code: Checked) -> Iterator[Type]:
    for type_ in (*code.parameters.values(), code.result, *code.types.values()):
        yield from _types_within(type_)


def _types_within(type_: Type) -> Iterator[Type]:
    """The type and all that it is made of, the innermost first."""
    inner = (type_.item,) if isinstance(type_, ListOf) and type_.item else types.parts(type_) or ()
    for each in inner:
        yield from _types_within(each)
    yield type_


def _words_of(type_: Type) -> list[str]:
    return sorted(type_) if isinstance(type_, frozenset) else []


def _must_have_names_in_coq(codes: list[Checked]) -> None:
    """Each function, record and word needs a name there, and one of its own."""
    taken: dict[str, object] = {}
    for code in codes:
        named: list[tuple[str, object]] = [(name_in_coq(code.function), code.function)]
        for type_ in set(_types_of(code)):
            named += [(type_of(type_), type_)] if types.is_record(type_) else []
            named += [(f"W_{word}", word) for word in _words_of(type_)]
        for name, thing in named:
            if not re.fullmatch(r"\w+", name, re.ASCII):
                code.reject(code.definition, f"{name!r} cannot be a name in Coq")
            if taken.setdefault(name, thing) != thing:
                code.reject(code.definition, f"two things are called {name}")


@cache
def _record(record: Any) -> str:
    name = type_of(record)
    fields = "; ".join(
        f"{name}_{x} : {type_of(type_)}" for x, type_ in types.fields(record).items()
    )
    place = f"{record.__module__.replace('.', '/')}.py:{inspect.getsourcelines(record)[1]}"
    return f"(* {place} *)\nRecord {name} := mk_{name} {{ {fields} }}.\n"


def _tactics(records: list[Type], known: Mapping[Function, Signature]) -> str:
    """They only unfold, so that no proof need list the code's helpers. They are not trusted."""
    total = " ".join(name_in_coq(each) for each in known if not known[each].can_fail)
    fields = " ".join(
        f"{type_of(each)}_{field}" for each in records for field in types.fields(each)
    )
    everything = f"{' '.join(map(name_in_coq, known))} bind check quotient remainder square_root"
    return (
        f"Ltac expose := cbv beta zeta delta [id {total}] in *;"
        f" cbn [fst snd literal_beq {fields}] in *.\n"
        f"Ltac expose_all := cbv beta iota zeta delta [{everything} fst snd {fields}].\n"
    )
