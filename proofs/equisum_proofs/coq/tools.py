"""Runs Coq's programs under a limit on processor time, which other work does not use up."""

import re
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

TRIED_VERSIONS = ("8.16.1",)
INSTALL = "apt-get install --no-install-recommends coq"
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


def is_installed() -> bool:
    """Both the compiler and its checker."""
    return all(shutil.which(name) for name in ("coqc", "coqchk"))


def version() -> str:
    """With a warning, if the proofs were never run on it."""
    found = re.search(r"version (\S+)", run(["coqc", "--version"], Path(), SECONDS).output)
    number = found[1] if found else "of unknown version"
    if number in TRIED_VERSIONS:
        return number
    return f"{number} (untried: the proofs were made with {', '.join(TRIED_VERSIONS)})"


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
