"""The Coq project's modules: those that ship, and those generated from the installed Python."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from equisum import paper
from equisum_proofs.trusted.coq.contracts import contract_modules
from equisum_proofs.trusted.coq.translation import translated
from equisum_proofs.trusted.language.marks import Function
from equisum_proofs.trusted.language.reflection import figure_of, functions_in, modules_of
from equisum_spec import variants

STATEMENTS = ("Paper", "Library")
LOAD_PATH = ("-Q", ".", "Equisum")
_BESIDE = ("Makefile", "README.md")


def files() -> list[Path]:
    """Only .v files count, so nothing compiled earlier can get into a run."""
    return sorted(Path(__file__).parents[2].rglob("*.v"))


def written() -> dict[str, str]:
    """By module name."""
    return {each.stem: each.read_text("utf-8") for each in files()}


def shipped_functions() -> list[Function]:
    """All of the core, the paper's figures, and the spec's formula for the least spread."""
    core = [each for module in modules_of("equisum._core") for each in functions_in(module)]
    figures = [figure_of(getattr(paper, name)) for name in paper.__all__ if name.islower()]
    return [*core, *figures, variants.least_spread]


def modules(contracts: Mapping[str, Sequence[Function]]) -> dict[str, str]:
    """What the audit builds, and what it exports. Raises `Rejected`.

    `contracts` has, for the name of a module, the functions whose contracts it is to state.
    """
    texts = written() | {"Shipped": translated(*shipped_functions())[0]}
    for name, functions in contracts.items():
        texts |= contract_modules(name, functions, texts["Arithmetic"])
    return with_checks(texts, [*STATEMENTS, *contracts])


def with_checks(modules: Mapping[str, str], statements: Sequence[str]) -> dict[str, str]:
    """Add the modules Check_*, which tie each statement to its proof and list its axioms."""
    homes = {
        name: module
        for module, text in modules.items()
        for name in re.findall(r"^Theorem (\w+)", text, re.M)
    }
    checks: dict[str, str] = {}
    for stated in (each for each in statements if each in modules):
        for name in re.findall(r"^Definition (\w+) : Prop", modules[stated], re.M):
            home = homes.get(name, "")
            proof = f"Equisum.{home}.{name}" if home else f"the_missing_theorem_{name}"
            checks[f"Check_{home or name}"] = checks.get(f"Check_{home or name}", "") + (
                f"From Equisum Require {f'{stated} {home}'.strip()}.\n"
                f"Definition {name} : Equisum.{stated}.{name} := {proof}.\n"
                f"Print Assumptions {name}.\n"
            )
    return {**modules, **checks}


def export(modules: Mapping[str, str], folder: Path) -> None:
    """Write them as an ordinary Coq project."""
    beside = {each: Path(__file__).with_name(each).read_text("utf-8") for each in _BESIDE}
    listing = "".join(f"{each}.v\n" for each in sorted(modules))
    texts = {f"{module}.v": text for module, text in modules.items()} | beside
    for name, text in {**texts, "_CoqProject": f"{' '.join(LOAD_PATH)}\n{listing}"}.items():
        (folder / name).write_bytes(text.encode())


def imports(text: str) -> set[str]:
    """The project's modules that a module needs."""
    lines = re.findall(r"^From Equisum Require (?:Import |Export )?(.*)\.$", text, re.M)
    return set(" ".join(lines).split())
