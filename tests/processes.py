"""Runs our commands as a user would, in a process of their own."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]


def user_environment(**changes):
    """The tests start hundreds of interpreters, which should not each compile the library."""
    return os.environ | {"PYTHONUTF8": "1", "PYTHONDONTWRITEBYTECODE": ""} | changes


def python(*arguments, env=None, **options):
    return subprocess.run(
        [sys.executable, *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        env=user_environment(**(env or {})),
        **options,
    )


def started(*arguments, **options):
    command = [sys.executable, "-m", "equisum", *map(str, arguments)]
    return subprocess.Popen(command, env=user_environment(), **options)


def audit_command(*arguments, flags=(), **options):
    return python(*flags, "-m", "equisum_proofs", *arguments, **options)
