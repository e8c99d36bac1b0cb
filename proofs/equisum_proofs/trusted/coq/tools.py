"""Runs Coq's programs under a limit on processor time, which other work does not use up."""

import re
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

TRIED_VERSIONS = ("8.16.1", "8.20.1", "9.2")
SECONDS = 200.0
# The clock only stops a program that hangs while idle, after this many times as long.
_PATIENCE = 100
_POLL = 0.2


class Ending(NamedTuple):
    """`trouble` tells of a time-out or a crash."""

    code: int
    output: str
    errors: str
    trouble: str


def programs() -> tuple[list[str], list[str]] | None:
    """The compiler and its checker, of one installation. Rocq may come without the old names."""
    if shutil.which("rocq"):
        return ["rocq", "compile"], ["rocq", "check"]
    return (["coqc"], ["coqchk"]) if shutil.which("coqc") and shutil.which("coqchk") else None


def install_command() -> str:
    """By the package manager that this system has."""
    if shutil.which("apt-get"):
        return "sudo apt-get install --no-install-recommends coq libcoq-stdlib"
    return "brew install rocq" if shutil.which("brew") else "opam install rocq-prover"


def compiler(*arguments: str, folder: Path, seconds: float) -> Ending:
    """Run `coqc`, or `rocq compile`."""
    return run([*(programs() or [["coqc"]])[0], *arguments], folder, seconds)


def kernel(*arguments: str, folder: Path, seconds: float) -> Ending:
    """Run `coqchk`, or `rocq check`."""
    return run([*(programs() or [["coqchk"]])[-1], *arguments], folder, seconds)


def version() -> str:
    """With a warning, if the proofs were never run on it."""
    said = compiler("--version", folder=Path(), seconds=SECONDS).output
    found = re.search(r"version (\S+)", said)
    number = found[1] if found else "of unknown version"
    if number.removesuffix(".0") in TRIED_VERSIONS:
        return number
    return f"{number} (untried: the proofs were run on {', '.join(TRIED_VERSIONS)})"


def run(command: list[str], folder: Path, seconds: float) -> Ending:
    """Run a program to its end, or to the limit."""
    pipe = subprocess.PIPE
    with subprocess.Popen(
        command, cwd=folder, stdout=pipe, stderr=pipe, encoding="utf-8", errors="replace"
    ) as process:
        for _ in range(int(seconds * _PATIENCE / _POLL)):
            with suppress(subprocess.TimeoutExpired):
                output, errors = process.communicate(timeout=_POLL)
                code = process.returncode
                return Ending(
                    code, output, errors, f"crashed with code {code}" * (code not in (0, 1))
                )
            with suppress(psutil.Error):
                if sum(psutil.Process(process.pid).cpu_times()[:2]) > seconds:
                    break
        process.kill()
    return Ending(1, "", "", f"timed out at the limit of {seconds:g} s of processor time")
