"""Finds Coq, and runs the project's Makefile."""

import re
import shutil
import subprocess
from pathlib import Path

TRIED_VERSIONS = ("8.16.1", "8.20.1", "9.2")


def compiler() -> list[str] | None:
    """The compiler's command, if it is installed with all that the Makefile needs."""
    if shutil.which("make") and shutil.which("rocq"):
        return ["rocq", "compile"]
    return ["coqc"] if all(map(shutil.which, ("make", "coqc", "coqchk"))) else None


def install_command() -> str:
    """By the package manager that this system has."""
    if shutil.which("apt-get"):
        return "sudo apt-get install --no-install-recommends coq libcoq-stdlib make"
    return "brew install rocq" if shutil.which("brew") else "opam install rocq-prover"


def version() -> str:
    """With a warning, if the proofs were never run on it."""
    found = re.search(r"version (\S+)", _run([*(compiler() or ["coqc"]), "--version"]).stdout)
    number = found[1] if found else "of unknown version"
    if number.removesuffix(".0") in TRIED_VERSIONS:
        return number
    return f"{number} (untried: the proofs were run on {', '.join(TRIED_VERSIONS)})"


def make(folder: Path, *arguments: str) -> "subprocess.CompletedProcess[str]":
    """Run `make` there, whatever flags an enclosing `make` has passed on."""
    return _run(["env", "MAKEFLAGS=", "MAKEFILES=", "make", "-C", str(folder), *arguments])


def _run(command: list[str]) -> "subprocess.CompletedProcess[str]":
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
