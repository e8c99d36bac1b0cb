"""What a run rests on: the tools, the source files, and the statements in Coq."""

import platform
import re
import sys
from functools import cache
from hashlib import sha256
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

from equisum_proofs.trusted.audit import Audit
from equisum_proofs.trusted.coq import project
from equisum_proofs.trusted.language.source_loader import is_first_party

_TOOLS = ("equisum", "crosshair-tool", "z3-solver", "icontract", "numpy", "hypothesis")
_PACKAGES = ("equisum_spec", "equisum", "equisum_proofs")
TRIED_PYTHONS = ("3.11", "3.12", "3.13", "3.14", "3.15")


def untried_python() -> str:
    """One line, or nothing on a Python that the audit was run on."""
    name, series = platform.python_implementation(), ".".join(platform.python_version_tuple()[:2])
    if name == "CPython" and series in TRIED_PYTHONS:
        return ""
    return f"{name} {series} is untried: the audit was run on CPython {', '.join(TRIED_PYTHONS)}"


def versions(audit: Audit) -> dict[str, str]:
    """The tools that this run trusts."""
    found = {"Python": platform.python_version(), **{tool: version(tool) for tool in _TOOLS}}
    return found | ({"Coq": audit.coq.version} if audit.coq else {})


@cache
def sources_read() -> dict[str, str]:
    """The SHA-256 of each file of the three packages, by its installed path."""
    homes = [Path(import_module(each).__file__ or "").parent for each in _PACKAGES]
    return {
        each.relative_to(home.parent).as_posix(): _digest(each)
        for home in homes
        for each in sorted(home.rglob("*"))
        if each.suffix in (".py", ".v")
    }


def own_sources() -> dict[str, str]:
    """The same for each module of the user's that is loaded."""
    names = [x for x in list(sys.modules) if x.partition(".")[0] not in _PACKAGES]
    paths = {x: Path(sys.modules[x].__file__ or "") for x in names if is_first_party(x)}
    return {
        "/".join(path.parts[-1 - name.count(".") - (path.stem == "__init__") :]): _digest(path)
        for name, path in paths.items()
        if not name.startswith("__") and path.is_file()
    }


def _digest(path: Path) -> str:
    return sha256(path.read_bytes()).hexdigest()


def statement(name: str) -> str:
    """A theorem's statement in Coq, with the comment above it."""
    return next(each for each in _paragraphs() if f"Definition {name} " in each).strip()


def vocabulary() -> str:
    """All of the statements' files but the statements themselves."""
    return "\n\n".join(e for e in _paragraphs() if not re.search(r"Definition \w+ : Prop", e))


@cache
def _paragraphs() -> list[str]:
    modules = project.written_statements()
    return "\n".join(modules[each] for each in ("Terms", *project.STATEMENTS)).split("\n\n")
