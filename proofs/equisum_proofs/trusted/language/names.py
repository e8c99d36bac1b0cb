"""Where a global name gets its value, by the source. One that could differ between runs, such as
`__debug__` or a name that is set under an `if`, has no single plain definition."""

import ast
import symtable
import sys
from functools import cache
from importlib.util import resolve_name
from pathlib import Path
from typing import Any

from equisum_proofs.trusted.language.source_loader import is_first_party

Space = dict[str, Any]
# It loads some of its names late. Each is a function or a class, which its use goes on to check.
LIBRARY = "equisum"


class Collision(Exception):
    """Two things have one name."""


@cache
def _setters(file: str) -> dict[str, list[ast.stmt]]:
    """For each name, the module's statements that set it, by Python's own rules of scope."""
    found: dict[str, list[ast.stmt]] = {}
    for node in ast.parse(Path(file).read_bytes()).body:
        for symbol in symtable.symtable(ast.unparse(node), file, "exec").get_symbols():
            if symbol.is_local() or symbol.is_declared_global():
                found.setdefault(symbol.get_name(), []).append(node)
    return found


def must_define_each_name_once(file: str) -> None:
    """Raises `Collision` if a later statement would take the place of an earlier one."""
    for name, setters in _setters(file).items():
        if setters[1:]:
            raise Collision(f"{Path(file).name}:{setters[1].lineno}: `{name}` is defined twice")


def definition(space: Space, name: str) -> tuple[Space, ast.stmt | None]:
    """The one statement that sets the name, and its module, through first-party imports."""
    setters = _setters(space["__file__"]).get(name, [])
    match setters:
        case [ast.ImportFrom(written, aliases, level)]:
            module = resolve_name("." * level + (written or ""), space["__package__"])
            original = next(each.name for each in aliases if (each.asname or each.name) == name)
            if (
                is_first_party(module)
                and module != LIBRARY
                and f"{module}.{original}" not in sys.modules
            ):
                return definition(vars(sys.modules[module]), original)
    return space, setters[0] if len(setters) == 1 else None
