"""Loads CrossHair's proofs, once it is clear that importing them can do nothing but define lemmas.

Otherwise a proof file could change the code or the statement that it is meant to prove.
"""

import ast
import importlib
from functools import cache
from importlib.machinery import all_suffixes
from pathlib import Path

from equisum_proofs.trusted.language.names import Collision, must_define_each_name_once

_TRANSFORM = "equisum_proofs.trusted.crosshair.transform"
# All that a proof file may call while it is imported, by the module that it must come from.
_CALLABLE = {
    "icontract": {"require", "ensure"},
    "equisum_proofs.trusted.language.marks": {"induction"},
    f"{_TRANSFORM}.lemmas": {"about", "proves"},
    f"{_TRANSFORM}.generation": {"result_type"},
    f"{_TRANSFORM}.scans": {"scan_step"},
    f"{_TRANSFORM}.comprehensions": {"rows_of"},
    f"{_TRANSFORM}.loops": {
        *("composed", "recursion_of", "condition_of", "iteration_of", "single_iteration_of")
    },
}
_NAMES = set().union(*_CALLABLE.values())
_OURS = (
    *("equisum._core.", "equisum.paper", "equisum_spec."),
    *("equisum_proofs.claims.", "equisum_proofs.evidence.crosshair."),
)
_FURTHER = {("typing", "Any"), (f"{_TRANSFORM}.lemmas", "unfold")}


class UnsoundProofFile(Exception):
    """The message gives the file and the line."""


@cache
def load_evidence() -> None:
    """Raises `UnsoundProofFile` before it imports any."""
    for path in proof_files(Path(__file__).parents[3] / "evidence"):
        if path.stem != "__init__":
            importlib.import_module(f"equisum_proofs.evidence.crosshair.{path.stem}")


def proof_files(evidence: Path) -> list[Path]:
    """Checks all that Python could import from there, the packages' own files too."""
    folders = [evidence, evidence / "coq", evidence / "crosshair"]
    entries = [path for each in folders if each.is_dir() for path in sorted(each.iterdir())]
    paths = [x for x in entries if x not in folders and _may_be_imported(x)]
    for path in paths:
        is_in_its_place = path.parent.name == "crosshair" or path == evidence / "__init__.py"
        if not (is_in_its_place and path.suffix == ".py" and path.is_file()):
            raise UnsoundProofFile(
                f"{path.name}: evidence is .v files, and .py files in crosshair/"
            )
        _must_only_define(path)
    return paths


def _may_be_imported(path: Path) -> bool:
    """The audit compiles each source itself, and never reads Python's cache."""
    return path.name != "__pycache__" and (path.is_dir() or path.name.endswith((*all_suffixes(),)))


def _must_only_define(path: Path) -> None:
    try:
        for node in ast.parse(path.read_bytes()).body:
            if not _only_defines(node):
                raise UnsoundProofFile(f"{path.name}:{node.lineno}: a proof may not do this")
        must_define_each_name_once(str(path))
    except SyntaxError as error:
        raise UnsoundProofFile(f"{path.name}:{error.lineno}: {error.msg}") from None
    except Collision as error:
        raise UnsoundProofFile(str(error)) from None


def _only_defines(node: ast.stmt) -> bool:
    match node:
        case ast.Expr(ast.Constant()):
            return True
        case ast.ImportFrom(str(module), aliases, 0):
            return all(_may_import(module, each) for each in aliases)
        case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), ast.Name(), value):
            return _is_free(name) and _is_inert(value)
        case ast.FunctionDef(name, arguments, _, decorators, returns):
            are_calls = all(isinstance(each, ast.Call) for each in decorators)
            evaluated = [*decorators, returns, *(each.annotation for each in arguments.args)]
            return _is_free(name) and are_calls and _is_plain(arguments) and _are_inert(evaluated)
    return False


def _may_import(module: str, alias: ast.alias) -> bool:
    if alias.asname or alias.name == "*":
        return False
    if alias.name in _NAMES:
        return alias.name in _CALLABLE.get(module, ())
    return _is_free(alias.name) and (module.startswith(_OURS) or (module, alias.name) in _FURTHER)


def _is_free(name: str) -> bool:
    return name not in _NAMES and not name.startswith("__")


def _is_plain(arguments: ast.arguments) -> bool:
    others = (arguments.posonlyargs, arguments.kwonlyargs, arguments.vararg, arguments.kwarg)
    return not (arguments.defaults or any(others))


def _are_inert(nodes: list[ast.expr | None]) -> bool:
    return all(map(_is_inert, nodes))


def _is_inert(node: ast.expr | None) -> bool:
    """Whether evaluating it runs no code but ours. A string in an annotation would be run later."""
    match node:
        case ast.Name(name):
            return not name.startswith("__")
        case ast.Constant(None | int()) | None:
            return True
        case ast.Lambda(arguments):
            return _is_plain(arguments)
        case ast.Subscript(ast.Name("list"), item):
            return _is_inert(item)
        case ast.Call(ast.Name("require" | "ensure"), [condition, ast.Constant(str())], []):
            return _is_inert(condition)
        case ast.Call(ast.Name(name), arguments, []):
            return name in _NAMES and _are_inert([*arguments])
    return False
