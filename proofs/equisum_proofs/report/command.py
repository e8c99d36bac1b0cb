"""The `equisum-audit` command."""

import os
import shlex
import subprocess
import sys
from collections.abc import Callable
from dataclasses import replace
from difflib import get_close_matches
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

import click

from equisum._cli import exits
from equisum._cli.paths import InputFile, OutputFile
from equisum._files import replacing

if TYPE_CHECKING:
    from equisum_proofs.trusted.audit import Audit
    from equisum_proofs.trusted.claim import Claim

# The same hash seed gives Z3 the same course. Any value switches on the contracts that a user has
# marked as slow, and "off" keeps the library to its samples, since full checks would take hours.
_ENVIRONMENT = {"PYTHONHASHSEED": "0", "ICONTRACT_SLOW": "off", "PYTHONOPTIMIZE": ""}
_EXTRA = (
    "crosshair",
    "z3",
    "hypothesis",
    "jinja2",
    "latex2mathml",
    "matplotlib",
    "pebble",
    "pygments",
)
_FILE = OutputFile(dir_okay=False, readable=False)


class _Refusal(click.ClickException):
    exit_code = 2


@click.command(
    cls=exits.Program,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="\b\nExamples:\n  equisum-audit\n  equisum-audit lemma-4.4\n"
    "  equisum-audit --coq --html report.html\n  equisum-audit --steps\n"
    "  equisum-audit --file mine.py\n  equisum-audit --export coq-project",
)
@click.argument("ids", metavar="[CLAIM]...", nargs=-1)
@click.option("--json", "json_path", type=_FILE, help="Write the results as JSON.")
@click.option("--html", "html_path", type=_FILE, help="Write a report that works offline.")
@click.option(
    "--bound",
    type=click.IntRange(20, 1000),
    metavar="N",
    help="The largest n in bounded checks.  [default: 32]",
)
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="Workers.  [default: cores]")
@click.option("--coq", is_flag=True, help="Run the second checker too. It needs Coq installed.")
@click.option("--list", "only_list", is_flag=True, help="Show the claims and run nothing.")
@click.option("--steps", is_flag=True, help="Walk through the paper's proofs, a line a step.")
@click.option(
    "--file",
    "own",
    type=InputFile(exists=True, dir_okay=False),
    help="Check each function with contracts in a Python file of your own.",
)
@click.option(
    "--export",
    type=OutputFile(file_okay=False),
    metavar="DIR",
    help="Write a Coq project that `make` checks, and run nothing.",
)
@click.version_option(package_name="equisum", message="equisum-audit %(version)s")
def cli(
    ids: tuple[str, ...],
    json_path: str | None,
    html_path: str | None,
    bound: int | None,
    jobs: int | None,
    coq: bool,
    only_list: bool,
    steps: bool,
    own: str | None,
    export: str | None,
) -> None:
    """Check the claims of the paper and the library with CrossHair: all, or those named.

    Exits 0 only if every claim reaches the status that the register expects.
    """
    from equisum_proofs.claims.steps.walk import QUESTIONS, SETTLING
    from equisum_proofs.report import data, facts, terminal
    from equisum_proofs.trusted import audit
    from equisum_proofs.trusted.runner.pool import Settings

    if export is not None:
        if ids or json_path or html_path or coq or only_list or steps or own:
            raise _Refusal("--export runs no check, so it takes no claim and no other mode")
        return _export(export)
    if own and (ids or coq or steps):
        raise _Refusal("--file checks that file alone, with no claim, --coq or --steps")
    claims, missed = _own(own) if own else (_chosen((*ids, *SETTLING * steps)), [])
    if only_list:
        return click.echo("\n".join(terminal.listing(claims)))
    _must_be_able_to_run([path for path in (json_path, html_path) if path], coq)
    settings = Settings(bound or Settings.bound, jobs or _cores())
    whole = not (ids or steps or own)
    # The hashes are kept from now, since a file may be edited while the checks run.
    facts.sources_read(*[Path(own).parent.resolve() / Path(own).name] if own else [])
    try:
        result = audit.run(
            claims,
            settings,
            _show_progress,
            steps=QUESTIONS if steps or whole else (),
            whole=whole,
            with_coq=coq,
        )
    finally:
        _show_progress(0, 0)
    result = replace(result, gaps=result.gaps + missed)
    try:
        _save(json_path, data.as_json, result)
        _save(html_path, _as_html, result)
    finally:
        click.echo("\n".join(terminal.report(result, bool(ids) and not steps, as_walk=steps)))
    sys.exit(0 if result.ok else 1)


def _export(folder: str) -> None:
    from equisum_proofs.report.export import export_to
    from equisum_proofs.trusted.language.expressions import Rejected

    try:
        export_to(Path(folder))
    except (OSError, Rejected) as error:
        raise _Refusal(f"cannot export to {folder}: {getattr(error, 'strerror', error)}") from None
    click.echo(f"Wrote the Coq project. Check it with: make -j2 -C {shlex.quote(folder)}")


def _own(path: str) -> "tuple[list[Claim], list[str]]":
    from equisum_proofs.report import questions

    try:
        return questions.claims_in(Path(path))
    except questions.UnusableFile as error:
        raise _Refusal(f"cannot check {path}: {error}") from None


def _chosen(ids: tuple[str, ...]) -> "list[Claim]":
    from equisum_proofs.claims.register import CLAIMS

    for unknown in (each for each in ids if each not in CLAIMS):
        nearest = ", ".join(get_close_matches(unknown.lower(), CLAIMS, n=4, cutoff=0.3))
        hint = f"The nearest ids are {nearest}; " if nearest else ""
        raise _Refusal(f"no claim has the id {unknown!r}. {hint}--list shows them all")
    return [CLAIMS[each] for each in dict.fromkeys(ids or CLAIMS)]


def _must_be_able_to_run(paths: list[str], coq: bool) -> None:
    from equisum_proofs.trusted.coq import tools

    if missing := [name for name in _EXTRA if find_spec(name) is None]:
        raise _Refusal(
            f"the audit needs {', '.join(missing)}:"
            " run `pip install '.[proofs]'` in the equisum checkout"
        )
    if coq and not tools.compiler():
        raise _Refusal(
            f"--coq needs make, and rocq or coqc, on the PATH: run `{tools.install_command()}`"
        )
    for path in paths:
        place = path if os.path.lexists(path) else os.path.dirname(path) or "."  # noqa: PTH120
        if not os.access(place, os.W_OK) and not Path(place).is_symlink():
            raise _Refusal(f"cannot write {path}: its folder is missing, or it is read-only")


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _show_progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        text = f"checked {done} of {total} obligations" if total else ""
        click.echo(f"\r{text:<40}\r", err=True, nl=False)


def _as_html(result: "Audit") -> str:
    from equisum_proofs.report.page import as_html

    return as_html(result)


def _save(path: str | None, render: "Callable[[Audit], str]", result: "Audit") -> None:
    if path is None:
        return
    try:
        with replacing(path) as stream:
            stream.write(render(result).encode())
    except OSError as error:
        raise _Refusal(f"cannot write {path}: {error.strerror}") from None


def main() -> None:
    """Start over in an interpreter of our own if this one would weaken or vary the checks."""
    is_as_wanted = all(os.environ.get(key, "") == value for key, value in _ENVIRONMENT.items())
    if sys.flags.optimize or not (is_as_wanted and sys.flags.safe_path):
        # Python puts the script's folder or the working one first, unless it is told not to.
        path = sys.path if sys.flags.safe_path else sys.path[1:]
        environment = os.environ | _ENVIRONMENT | {"PYTHONPATH": os.pathsep.join(path)}
        command = [sys.executable, "-P", "-m", "equisum_proofs", *sys.argv[1:]]
        if os.name == "posix":
            os.execve(sys.executable, command, environment)
        sys.exit(subprocess.call(command, env=environment))
    # For the workers: CrossHair reads some source files in the default encoding.
    os.environ["PYTHONUTF8"] = "1"
    exits.run(cli, "equisum-audit")
