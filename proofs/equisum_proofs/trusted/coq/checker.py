"""Builds the exported project in a fresh folder, and says which theorems the kernel took."""

import re
import tempfile
from collections.abc import Collection, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

from equisum_proofs.trusted.coq import sources, tools
from equisum_proofs.trusted.language.expressions import Rejected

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


def check(names: Collection[str], jobs: int, *, stop_early: bool = False) -> CoqRun:
    """Translate the installed code, and check the theorems of those names."""
    try:
        modules = sources.project()
    except Rejected as error:
        return CoqRun(tools.version(), dict.fromkeys(names, Failure("the translator", str(error))))
    return CoqRun(tools.version(), check_modules(modules, names, jobs, tools.SECONDS, stop_early))


def check_modules(
    modules: Mapping[str, str],
    names: Collection[str],
    jobs: int,
    seconds: float,
    stop_early: bool = False,
) -> dict[str, Failure | None]:
    """A theorem passes if its Check module does, with all that it needs."""
    checks = {
        name: module
        for module, text in modules.items()
        for name in names
        if module.startswith("Check_") and f"\nDefinition {name} : " in text
    }
    needs = {name: sources.imports(text) & modules.keys() for name, text in modules.items()}
    wanted = list(dict.fromkeys(checks.values()))
    for name in wanted:
        wanted.extend(needs[name] - set(wanted))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        sources.export(modules, folder)
        failures = _build(
            folder, {module: needs[module] for module in wanted}, jobs, seconds, stop_early
        )
        built = [module for module in wanted if failures[module] is None]
        passed = any(failures[each] is None for each in checks.values())
        second_look = _recheck(folder, built, seconds) if passed else None
    unstated = Failure("the statements", "no statement has that name")
    return {
        name: failures[checks[name]] or second_look if name in checks else unstated
        for name in names
    }


def _build(
    folder: Path, needs: Mapping[str, set[str]], jobs: int, seconds: float, stop_early: bool
) -> dict[str, Failure | None]:
    """A module inherits the failure of one that it imports, or with `stop_early` of any."""
    order = TopologicalSorter(needs)
    order.prepare()
    failures: dict[str, Failure | None] = {}
    running: dict[Future[Failure | None], str] = {}

    def build(module: str) -> Failure | None:
        earlier = list(failures) if stop_early else sorted(needs[module])
        inherited = next(filter(None, (failures[each] for each in earlier)), None)
        return inherited or _compile(folder, module, seconds)

    with ThreadPoolExecutor(jobs) as pool:
        while order.is_active():
            running |= {pool.submit(build, module): module for module in order.get_ready()}
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                failures[running[future]] = future.result()
                order.done(running.pop(future))
    return failures


def _compile(folder: Path, module: str, seconds: float) -> Failure | None:
    file = f"{module}.v"
    text = (folder / file).read_text(encoding="utf-8")
    code = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
    if found := _FORBIDDEN.search(code):
        line = code.count("\n", 0, found.start()) + 1
        return Failure(_place(file, text, line), f"`{found[0]}` is not allowed")
    ending = tools.compiler("-q", *sources.LOAD_PATH, file, folder=folder, seconds=seconds)
    if ending.trouble:
        return Failure(file, ending.trouble)
    if ending.code != 0 or not (folder / f"{module}.vo").exists():
        places = re.findall(r'File "[^"]*", line (\d+)', ending.errors)
        message = _brief(ending.errors[max(ending.errors.rfind("Error"), 0) :])
        place = _place(file, text, int(places[-1])) if places else file
        return Failure(place, message or "Coq wrote no result")
    reports = [line.strip() for line in ending.output.strip().splitlines()]
    if module.startswith("Check_") and reports != [_CLOSED] * text.count("\nDefinition "):
        said = _brief(ending.output)
        return Failure(file, f"it rests on {said}" if said else "Coq did not report on the theorem")
    return None


def _brief(message: str) -> str:
    """One line. Coq puts the whole context between an error's start and its point."""
    line = " ".join(message.split())
    return line if len(line) <= 600 else f"{line[:100]} ... {line[-500:]}"


def _place(file: str, text: str, line: int) -> str:
    before = "\n".join(text.splitlines()[:line])
    names = re.findall(r"^ *(?:Lemma|Theorem|Definition|Fixpoint) ([\w']+)", before, re.M)
    return f"{names[-1]} at {file}:{line}" if names else f"{file}:{line}"


def _recheck(folder: Path, modules: list[str], seconds: float) -> Failure | None:
    """coqchk reads the compiled files again, without tactics, and trusts the standard library."""
    named = [each for m in modules for each in ("-norec", f"Equisum.{m}")]
    ending = tools.kernel("-silent", *sources.LOAD_PATH, *named, folder=folder, seconds=seconds)
    if ending.trouble or ending.code != 0:
        return Failure("coqchk", ending.trouble or _brief(ending.errors))
    return None
