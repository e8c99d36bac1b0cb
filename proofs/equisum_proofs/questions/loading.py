"""An auditor's own file, with each function that has a contract as a claim."""

import ast
import importlib
import inspect
import os
import sys
import traceback
from collections.abc import Collection
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

from equisum_proofs.questions import accounting
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import has_contract
from equisum_proofs.trusted.outcome import Status


class UnusableFile(Exception):
    """The message names the cause."""


def claims_in(
    path: Path, accepted: Status, only: Collection[str] = ()
) -> tuple[list[Claim], list[str]]:
    """The claims, and a line for each contract that is not among them. `only` narrows both."""
    with accounting.watching(path.parent.resolve() / path.name) as on_import:
        module = _imported(path)
    functions = [
        each
        for name, each in vars(module).items()
        if inspect.isfunction(each)
        and (each.__module__, each.__qualname__) == (module.__name__, name)
        and has_contract(each)
        and accounting.is_bare(each)
    ]
    missed = accounting.unexamined(module, on_import, functions)
    if only:
        functions = [each for each in functions if each.__name__ in only]
        missed = [each for each in missed if each.name in only]
    seen = {*(each.__name__ for each in functions), *(each.name for each in missed)}
    if bare := [each for each in only if each not in seen]:
        raise UnusableFile(f"{bare[0]} has no contract")
    if not seen:
        raise UnusableFile("no function in it has a contract")
    return [_claim(each, accepted) for each in functions], list(map(str, missed))


def _claim(function: Function, accepted: Status) -> Claim:
    title = (inspect.getdoc(function) or "").partition("\n")[0]
    return Claim(function.__name__, title, title, (function,), accepted, origin="user")


def function_names(path: Path) -> list[str]:
    """Those that the file defines outside any class or function, without running it."""
    found: list[ast.AST] = [_parsed(path)]
    for node in found:
        if not isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            found += ast.iter_child_nodes(node)
    return [x.name for x in found if isinstance(x, ast.FunctionDef | ast.AsyncFunctionDef)]


def _parsed(path: Path) -> ast.Module:
    try:
        return ast.parse(path.read_bytes(), path.name)
    except (OSError, SyntaxError, ValueError) as error:
        raise UnusableFile(f"{type(error).__name__}: {error}") from None


def _root_and_name(path: Path) -> tuple[Path, str]:
    """A package is a folder with an `__init__.py`, or one that a relative import goes through."""
    imports = (x for x in ast.walk(_parsed(path)) if isinstance(x, ast.ImportFrom))
    levels = max((each.level for each in imports), default=0)
    root, packages = path.parent.resolve(), list[str]()
    while root.name and (len(packages) < levels or (root / "__init__.py").is_file()):
        root, packages = root.parent, [root.name, *packages]
    if packages and (packages[0] in sys.modules or "." in "".join(packages)):
        return path.parent.resolve(), path.stem
    is_the_package = packages and path.stem == "__init__"
    return root, ".".join(packages if is_the_package else [*packages, path.stem])


def _imported(path: Path) -> ModuleType:
    """By name, so that the workers and a replay find the same file."""
    if path.suffix != ".py" or "." in path.stem:
        raise UnusableFile("its name must end in .py, and have no other dot")
    root, name = _root_and_name(path)
    if name in sys.modules or name in sys.builtin_module_names:
        raise UnusableFile(f"a module called {name} is in use already: rename the file")
    # At the end of the path, no other file in that folder can hide a module of the checkers.
    sys.path.insert(0 if find_spec(name.partition(".")[0]) else len(sys.path), str(root))
    sys.path += [str(each) for each in root.parents if each.name == "src"][:1]
    # The user's folder is left as it was.
    sys.dont_write_bytecode = True
    os.environ.update(PYTHONPATH=os.pathsep.join(sys.path), PYTHONDONTWRITEBYTECODE="1")
    try:
        module = importlib.import_module(name)
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)
        line = [f" at line {f.lineno}" for f in frames if Path(f.filename).name == path.name][-1:]
        cause = f"{type(error).__name__}{''.join(line)}: {error}"
        raise UnusableFile(f"importing it raised {cause}") from None
    if not path.samefile(module.__file__ or root):
        raise UnusableFile(f"a folder called {name} hides it: rename the file")
    return module
