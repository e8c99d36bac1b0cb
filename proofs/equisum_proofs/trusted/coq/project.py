"""The Coq project: statements, evidence and checks, each with a folder and a root of its own.

Evidence is only ever text here. It can offer a proof for a name, and do nothing else.
"""

import re
from collections.abc import Container, Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from equisum import paper
from equisum_proofs.trusted.coq import contracts
from equisum_proofs.trusted.coq.translation import translated
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import (
    figure_of,
    functions_in,
    has_contract,
    modules_of,
)
from equisum_spec import variants

STATEMENTS = ("Paper", "Library", "Spec")
_HERE, _PACKAGE = Path(__file__).parent, Path(__file__).parents[2]
_ROOTS = {"Equisum": "statements", "Evidence": "evidence"}
# The Makefile passes a module's name to the shell.
_MODULE = re.compile(r"[A-Za-z]\w*", re.ASCII)
_STATED, _PROVED = r"^Definition (\w+) : Prop", r"^Theorem (\w+)"


class Project(NamedTuple):
    """The text of each module by its name, and the theorems to check."""

    statements: dict[str, str]
    evidence: dict[str, str]
    theorems: Sequence[str]


class Check(NamedTuple):
    """A module that gives some proofs the types of their statements, and lists their axioms."""

    theorems: list[str]
    text: str


def written_statements() -> dict[str, str]:
    """Those that are not generated."""
    paths = [
        _HERE / "Python.v",
        *(_PACKAGE / f"claims/{each}.v" for each in ("Terms", *STATEMENTS)),
    ]
    return {each.stem: each.read_text("utf-8") for each in paths}


def written_evidence() -> dict[str, str]:
    """Only .v files count, so nothing compiled earlier can get into a run."""
    paths = sorted((_PACKAGE / "evidence/coq").glob("*.v"))
    return {x.stem: x.read_text("utf-8", "replace") for x in paths if _MODULE.fullmatch(x.stem)}


def shipped_functions() -> list[Function]:
    """All of the core, each function of the paper that has a contract, and the least spread."""
    core = [each for module in modules_of("equisum._core") for each in functions_in(module)]
    figures = [each for each in map(figure_of, functions_in(paper)) if has_contract(each)]
    return [*core, *figures, variants.least_spread]


def project_of(whole_contracts: Mapping[str, Sequence[Function]]) -> Project:
    """With every theorem that is stated. Raises `Rejected`.

    `whole_contracts` has, for the name of a module, the functions whose contracts it is to state.
    """
    shipped, known = translated(*shipped_functions())
    statements = written_statements() | {"Shipped": shipped}
    statements["Contracts"] = contracts.decorator_statements(known)
    evidence = written_evidence()
    for name, functions in whole_contracts.items():
        statements[name] = contracts.whole_contracts(functions)
        tactics = evidence.get("Arithmetic", "")
        evidence[f"{name}_proofs"] = contracts.proofs_of(name, functions, tactics)
    return Project(statements, evidence, theorems_in(statements))


def theorems_in(statements: Mapping[str, str]) -> list[str]:
    """The name of each that they state."""
    return list(_homes(statements, _STATED))


def _homes(modules: Mapping[str, str], pattern: str) -> dict[str, str]:
    """The module of each name that the pattern finds."""
    return {name: x for x, text in modules.items() for name in re.findall(pattern, text, re.M)}


def checks_of(project: Project) -> dict[str, Check]:
    """One for each module of proofs. A theorem that lacks its statement or proof gets its own."""
    stated, proved = _homes(project.statements, _STATED), _homes(project.evidence, _PROVED)
    groups: dict[str, list[str]] = {}
    for name in dict.fromkeys(project.theorems):
        is_complete = name in stated and name in proved
        groups.setdefault(f"Of_{proved[name]}" if is_complete else f"Lacks_{name}", []).append(name)
    return {check: Check(names, _check(names, stated, proved)) for check, names in groups.items()}


def _check(names: list[str], stated: Mapping[str, str], proved: Mapping[str, str]) -> str:
    """The statements are looked up before any evidence is loaded, so none can hide one."""
    if names[0] not in stated or names[0] not in proved:
        return (
            f"Check the_missing_{'proof' if names[0] in stated else 'statement'}_of_{names[0]}.\n"
        )
    lines = [f"From Equisum Require {' '.join(dict.fromkeys(map(stated.__getitem__, names)))}."]
    lines += [f"Definition {x}'statement : Prop := Equisum.{stated[x]}.{x}." for x in names]
    lines += [f"From Evidence Require {proved[names[0]]}."]
    for x in names:
        lines += [f"Definition {x} : {x}'statement := Evidence.{proved[x]}.{x}."]
        lines += [f"Print Assumptions {x}."]
    return "\n".join([*lines, ""])


def modules_by_path(project: Project) -> dict[str, str]:
    """Such as 'evidence/Runs', with its text."""
    checks = {name: check.text for name, check in checks_of(project).items()}
    folders = {"statements": project.statements, "evidence": project.evidence, "checks": checks}
    return {f"{x}/{name}": text for x, texts in folders.items() for name, text in texts.items()}


def imports(text: str, modules: Iterable[str]) -> list[str]:
    """The paths among `modules` that a module asks for. It cannot load any other."""
    lines = re.findall(r"^From (Equisum|Evidence) Require (?:Import |Export )?(.*)\.$", text, re.M)
    asked = {f"{_ROOTS[root]}/{name}" for root, names in lines for name in names.split()}
    return sorted(asked.intersection(modules))


def files_of(project: Project, only: Container[str] | None = None) -> dict[str, str]:
    """An ordinary Coq project, by the path of each file. It may keep to some of the modules."""
    modules = {x: text for x, text in modules_by_path(project).items() if only is None or x in only}
    files = {f"{path}.v": text for path, text in modules.items()}
    for name, check in checks_of(project).items():
        files[f"checks/{name}.names"] = "".join(f"{each}\n" for each in check.theorems)
    for name in ("Makefile", "README.md"):
        files[name] = (_HERE / name).read_text("utf-8")
    files["_CoqProject"] = "".join(f"-Q {folder} {root}\n" for root, folder in _ROOTS.items())
    return files | {"modules.mk": _modules_for_make(modules)}


def _modules_for_make(modules: Mapping[str, str]) -> str:
    """A check waits for no evidence: where it is compiled, that is all there and has no source."""
    lines = [
        f"{folder.upper()} = {' '.join(x for x in modules if x.startswith(f'{folder}/'))}"
        for folder in ("statements", "evidence", "checks")
    ]
    for path, text in modules.items():
        needed = imports(text, modules)
        if not path.startswith("evidence/"):
            needed = [each for each in needed if each.startswith("statements/")]
        lines.append(f"{path}.vo: {' '.join(f'{each}.vo' for each in needed)}")
    lines.append("$(CHECKS:=.vo): | $(STATEMENTS:=.vo)")
    return "\n".join([*lines, ""])


def write(files: Mapping[str, str], folder: Path) -> None:
    """Into a folder that exists."""
    for name in ("statements", "evidence", "checks"):
        (folder / name).mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / name).write_bytes(text.encode())
