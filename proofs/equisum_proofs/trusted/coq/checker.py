"""Builds the exported project in a fresh folder, and says which theorems the kernel took."""

import re
import tempfile
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from equisum_proofs.trusted.coq import project, tools
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.signatures import Rejected

SECONDS = 200
_KILLED_AT_THE_LIMIT = ("137", "152")
_CLOSED = "Closed under the global context"
_COMMENT = re.compile(r"\(\*.*?\*\)", re.S)
# The kernel reports these for the theorems that use them. This refuses them anywhere.
_FORBIDDEN = re.compile(
    r"\b(Axioms?|Parameters?|Conjectures?|Admitted|admit|Admit Obligations|bypass_check"
    r"|Unset\s+\w+\s+Checking|Declare\s+ML|Load|native_compute|native_cast_no_check)\b"
)


@dataclass(frozen=True)
class Failure:
    """Where Coq stopped, and what it said."""

    place: str
    message: str


@dataclass(frozen=True)
class CoqRun:
    """Each theorem that was asked for, with None if it is proved."""

    version: str
    theorems: dict[str, Failure | None]


def check(
    names: Collection[str],
    jobs: int,
    contracts: Mapping[str, Sequence[Function]],
    seconds: int = SECONDS,
) -> CoqRun:
    """Translate the installed code and those contracts, and check the theorems of those names."""
    try:
        modules = project.modules(contracts)
    except Rejected as error:
        return CoqRun(tools.version(), dict.fromkeys(names, Failure("the translator", str(error))))
    return CoqRun(tools.version(), check_modules(modules, names, jobs, seconds))


def check_modules(
    modules: Mapping[str, str], names: Collection[str], jobs: int, seconds: int
) -> dict[str, Failure | None]:
    """A theorem passes if its Check module does, with all that this needs, and passes `coqchk`."""
    checks = {
        name: module
        for module, text in modules.items()
        for name in names
        if module.startswith("Check_") and f"\nDefinition {name} : " in text
    }
    needs = {check: _needed_by(check, modules) for check in checks.values()}
    with tempfile.TemporaryDirectory() as name:
        folder, limit = Path(name), f"SECONDS={seconds}"
        project.export({each: modules[each] for each in chain(*needs.values())}, folder)
        tools.make(folder, "-k", f"-j{jobs}", limit, ".depend", *(f"{each}.vo" for each in needs))
        failures = {check: _first_failure(folder, needs[check], seconds) for check in needs}
        if built := {each for check in needs if not failures[check] for each in needs[check]}:
            ending = tools.make(folder, "recheck", limit, f"MODULES={' '.join(sorted(built))}")
            second_look = Failure("coqchk", _brief(ending.stderr)) if ending.returncode else None
            failures = {check: failure or second_look for check, failure in failures.items()}
    unstated = Failure("the statements", "no statement has that name")
    return {name: failures[checks[name]] if name in checks else unstated for name in names}


def _needed_by(module: str, modules: Mapping[str, str]) -> list[str]:
    """The module and all that it imports, however indirectly."""
    needed = [module]
    for each in needed:
        needed += sorted((project.imports(modules[each]) & modules.keys()) - set(needed))
    return needed


def _first_failure(folder: Path, modules: list[str], seconds: int) -> Failure | None:
    """The first module is a check, and the others are what it needs."""
    for module in modules:
        if failure := _forbidden_in(folder / f"{module}.v") or _error_in(folder, module, seconds):
            return failure
    check = folder / f"{modules[0]}.v"
    if not check.with_suffix(".vo").exists():
        return Failure(check.name, "Coq wrote no result")
    said = check.with_suffix(".log").read_text("utf-8")
    if said.strip().splitlines() != [_CLOSED] * check.read_text("utf-8").count("\nDefinition "):
        cause = f"it rests on {_brief(said)}" if said else "Coq did not report on the theorem"
        return Failure(check.name, cause)
    return None


def _forbidden_in(file: Path) -> Failure | None:
    text = file.read_text("utf-8")
    code = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
    if found := _FORBIDDEN.search(code):
        line = code.count("\n", 0, found.start()) + 1
        return Failure(_place(file.name, text, line), f"`{found[0]}` is not allowed")
    return None


def _error_in(folder: Path, module: str, seconds: int) -> Failure | None:
    """The Makefile ends the errors of a failed module with the compiler's exit code."""
    file, log = folder / f"{module}.v", folder / f"{module}.err"
    errors = log.read_text("utf-8", "replace") if log.exists() else ""
    if not (code := re.search(r"exit code (\d+)\n\Z", errors)):
        return None
    if code[1] in _KILLED_AT_THE_LIMIT:
        return Failure(file.name, f"timed out at the limit of {seconds} s of processor time")
    if code[1] != "1":
        return Failure(file.name, f"crashed with code {code[1]}")
    lines = re.findall(r'File "[^"]*", line (\d+)', errors)
    place = _place(file.name, file.read_text("utf-8"), int(lines[-1])) if lines else file.name
    return Failure(place, _brief(errors[max(errors.rfind("Error"), 0) : code.start()]))


def _brief(message: str) -> str:
    """One line. Coq puts the whole context between an error's start and its point."""
    line = " ".join(message.split())
    return line if len(line) <= 600 else f"{line[:100]} ... {line[-500:]}"


def _place(file: str, text: str, line: int) -> str:
    before = "\n".join(text.splitlines()[:line])
    names = re.findall(r"^ *(?:Lemma|Theorem|Definition|Fixpoint) ([\w']+)", before, re.M)
    return f"{names[-1]} at {file}:{line}" if names else f"{file}:{line}"
