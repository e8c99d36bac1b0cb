"""Says which theorems the kernel took. It takes the steps of the Makefile's `all`, one by one."""

import re
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from equisum_proofs.trusted.coq import project, tools
from equisum_proofs.trusted.coq.project import Project

SECONDS = 200
_KILLED_AT_THE_LIMIT = ("137", "152")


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


def check(whole: Project, jobs: int, seconds: int = SECONDS) -> CoqRun:
    """Only the judge's folder can pass a theorem. The scratch folder tells why one fails."""
    checks, modules = project.checks_of(whole), project.modules_by_path(whole)
    needs = {name: _needed_by(f"checks/{name}", modules) for name in checks}
    needed = {path for paths in needs.values() for path in paths}
    files = project.files_of(whole, only=needed)
    options = (f"-j{jobs}", f"SECONDS={seconds}")
    with tempfile.TemporaryDirectory() as scratch:
        project.write(files, Path(scratch))
        tools.make(Path(scratch), "-k", *options, "build")
        causes = {x: _first_error(Path(scratch), needs[x], modules, seconds) for x in checks}
        with tempfile.TemporaryDirectory() as name:
            judge = Path(name)
            project.write({x: files[x] for x in files if not x.startswith("evidence/")}, judge)
            _copy_compiled([x for x in needed if x.startswith("evidence/")], Path(scratch), judge)
            compiled = [name for name in checks if not causes[name]]
            failures = causes | _verdicts(judge, compiled, modules, options, seconds)
    found = {theorem: failures[name] for name in checks for theorem in checks[name].theorems}
    return CoqRun(tools.version(), {name: found[name] for name in whole.theorems})


def _needed_by(path: str, modules: Mapping[str, str]) -> list[str]:
    """The module and all that it imports, however indirectly."""
    needed = [path]
    for each in needed:
        needed += [x for x in project.imports(modules[each], modules) if x not in needed]
    return needed


def _copy_compiled(paths: Iterable[str], scratch: Path, judge: Path) -> None:
    for compiled in (scratch / f"{each}.vo" for each in paths):
        if compiled.is_file():
            shutil.copyfile(compiled, judge / "evidence" / compiled.name)


def _verdicts(
    judge: Path,
    checks: list[str],
    modules: Mapping[str, str],
    options: tuple[str, ...],
    seconds: int,
) -> dict[str, Failure | None]:
    """A check passes if `make` could make its .ok, and the kernel takes all a second time."""
    if not checks:
        return {}
    tools.make(judge, "-k", *options, *(f"checks/{each}.ok" for each in checks))
    failures: dict[str, Failure | None] = {}
    for name in checks:
        path, log = f"checks/{name}", judge / f"checks/{name}.log"
        said = log.read_text("utf-8", "replace") if log.exists() else ""
        doubt = Failure(
            f"{name}.v", f"it rests on {_brief(said)}" if said else "Coq did not report"
        )
        error = _first_error(judge, _needed_by(path, modules), modules, seconds)
        failures[name] = None if (judge / f"{path}.ok").exists() else error or doubt
    if all(failures.values()):
        return failures
    ending = tools.make(judge, *options, "recheck")
    second_look = Failure("coqchk", _brief(ending.stderr)) if ending.returncode else None
    return {name: failure or second_look for name, failure in failures.items()}


def _first_error(
    folder: Path, paths: list[str], modules: Mapping[str, str], seconds: int
) -> Failure | None:
    errors = (_error_in(folder / f"{path}.err", modules[path], seconds) for path in paths)
    return next(filter(None, errors), None)


def _error_in(log: Path, text: str, seconds: int) -> Failure | None:
    """The Makefile ends the errors of a failed module with the compiler's exit code."""
    file = log.with_suffix(".v").name
    errors = log.read_text("utf-8", "replace") if log.is_file() else ""
    if not (code := re.search(r"exit code (\d+)\n\Z", errors)):
        return None
    if code[1] in _KILLED_AT_THE_LIMIT:
        return Failure(file, f"timed out at the limit of {seconds} s of processor time")
    if code[1] != "1":
        return Failure(file, f"crashed with code {code[1]}")
    lines = re.findall(r'File "[^"]*", line (\d+)', errors)
    place = _place(file, text, int(lines[-1])) if lines else file
    return Failure(place, _brief(errors[max(errors.rfind("Error"), 0) : code.start()]))


def _brief(message: str) -> str:
    """One line. Coq puts the whole context between an error's start and its point."""
    line = " ".join(message.split())
    return line if len(line) <= 600 else f"{line[:100]} ... {line[-500:]}"


def _place(file: str, text: str, line: int) -> str:
    before = "\n".join(text.splitlines()[:line])
    names = re.findall(r"^ *(?:Lemma|Theorem|Definition|Fixpoint) ([\w']+)", before, re.M)
    return f"{names[-1]} at {file}:{line}" if names else f"{file}:{line}"
