"""An auditor's own file, with each function that has a contract as a claim."""

import importlib
import inspect
import os
import sys
import traceback
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

from equisum_proofs.questions import accounting
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.reflection import has_contract
from equisum_proofs.trusted.outcome import Status


class UnusableFile(Exception):
    """The message names the cause."""


def claims_in(path: Path, accepted: Status) -> tuple[list[Claim], list[str]]:
    """The claims, and a line for each contract in the file that is not among them."""
    with accounting.watching(path.parent.resolve() / path.name) as applied:
        module = _imported(path)
    functions = [
        each
        for name, each in vars(module).items()
        if inspect.isfunction(each)
        and (each.__module__, each.__qualname__) == (module.__name__, name)
        and has_contract(each)
        and accounting.is_bare(each)
    ]
    missed = accounting.unexamined(module, applied, functions)
    if not functions and not missed:
        raise UnusableFile("no function in it has a contract")
    titles = ((inspect.getdoc(each) or "").partition("\n")[0] for each in functions)
    pairs = zip(functions, titles, strict=True)
    return [
        Claim(f.__name__, title, title, (f,), accepted, origin="user") for f, title in pairs
    ], missed


def _imported(path: Path) -> ModuleType:
    """By name, so that the workers and a replay find the same file."""
    name, folder = path.stem, str(path.parent.resolve())
    if path.suffix != ".py" or "." in name:
        raise UnusableFile("its name must end in .py, and have no other dot")
    if name in sys.modules or name in sys.builtin_module_names:
        raise UnusableFile(f"a module called {name} is in use already: rename the file")
    # At the end of the path, no other file in that folder can hide a module of the checkers.
    sys.path.insert(0 if find_spec(name) else len(sys.path), folder)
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
    if not path.samefile(module.__file__ or folder):
        raise UnusableFile(f"a folder called {name} hides it: rename the file")
    return module
