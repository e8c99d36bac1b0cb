"""The `equisum-audit` command."""

import gc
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
from equisum._cli.files import replacing
from equisum._cli.paths import InputFile, OutputFile
from equisum_proofs.trusted.language.names import Collision
from equisum_proofs.trusted.language.source_loader import SWITCH

if TYPE_CHECKING:
    from equisum_proofs.claims.steps.walk import WalkEntry
    from equisum_proofs.report.record import Record
    from equisum_proofs.trusted.audit import Audit
    from equisum_proofs.trusted.claim import Claim
    from equisum_proofs.trusted.outcome import Status
    from equisum_proofs.trusted.runner.scheduling import Settings

# The same hash seed gives Z3 the same course. Any value switches on the contracts that a user has
# marked as slow.
_ENVIRONMENT = {"PYTHONHASHSEED": "0", "ICONTRACT_SLOW": "off", "PYTHONOPTIMIZE": "", SWITCH: "1"}
_EXTRA = (
    "crosshair",
    "z3",
    "hypothesis",
    "jinja2",
    "latex2mathml",
    "matplotlib",
    "pygments",
)
_LARGEST_LISTED_SEARCH = 48
_FILE = OutputFile(dir_okay=False, readable=False)


class _Refusal(click.ClickException):
    exit_code = 2


@click.command(
    cls=exits.Program,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="\b\nExamples:\n  equisum-audit\n  equisum-audit lemma-4.4\n"
    "  equisum-audit --coq --html report.html\n  equisum-audit --steps 3.2\n"
    "  equisum-audit --file mine.py\n  equisum-audit --export coq-project",
)
@click.argument("ids", metavar="[CLAIM or FUNCTION]...", nargs=-1)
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
@click.option(
    "--steps",
    is_flag=True,
    help="Walk through the paper's proofs: all steps, or the sections, steps or equations named.",
)
@click.option(
    "--file",
    "own",
    type=InputFile(exists=True, dir_okay=False),
    multiple=True,
    help="Check a Python file of your own: each function with contracts, or those named.",
)
@click.option(
    "--accept",
    type=click.Choice(["proved", "bounded", "tested"]),
    help="With --file, the weakest status that passes.  [default: proved]",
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
    own: tuple[str, ...],
    accept: "Status | None",
    export: str | None,
) -> None:
    """Check the claims of the paper and the library with CrossHair: all, or those named.

    Exits 0 only if each true claim is confirmed, and each false one refuted.
    """
    _register()
    if accept and not own:
        raise _Refusal("--accept goes with --file: the built-in claims have fixed statuses")
    if export is not None:
        if ids or json_path or html_path or coq or only_list or steps or own:
            raise _Refusal("--export runs no check, so it takes no claim and no other mode")
        return _export(export)
    from equisum_proofs.questions.loading import UnusableFile
    from equisum_proofs.report import data, own_files, terminal
    from equisum_proofs.trusted.crosshair.transform.proof_files import UnsoundProofFile
    from equisum_proofs.trusted.runner.scheduling import Settings

    if own and steps:
        raise _Refusal("--file checks that file alone, with no --steps")
    settings = Settings(bound or Settings.bound, jobs or _cores())
    try:
        files = own_files.chosen(own, ids, accept or "proved") if own else []
        claims, entries = ([], []) if own else _chosen(ids, steps)
        if only_list:
            return click.echo("\n".join(terminal.listing(claims or own_files.claims_of(files))))
        _must_be_able_to_run([path for path in (json_path, html_path) if path], coq)
        if own:
            record = own_files.record_of_all(files, settings, _show_progress, coq)
        else:
            record = _audited(claims, entries, settings, not (ids or steps), coq)
    except UnusableFile as error:
        raise _Refusal(str(error)) from None
    except (Collision, UnsoundProofFile) as error:
        raise click.ClickException(f"FAILED: {error}") from None
    finally:
        _show_progress(0, 0)
    try:
        _save(json_path, data.as_json, record)
        _save(html_path, _as_html, record)
    finally:
        click.echo("\n".join(terminal.report(record, bool(ids) and not steps, as_walk=steps)))
    sys.exit(0 if record.ok else 1)


def _audited(
    claims: "list[Claim]", entries: "list[WalkEntry]", settings: "Settings", whole: bool, coq: bool
) -> "Record":
    from equisum_proofs.report import provenance
    from equisum_proofs.report.recording import record_of
    from equisum_proofs.trusted import audit

    # The hashes are kept from now, since a file may be edited while the checks run.
    provenance.sources_read()
    steps = [each.inference for each in entries if each.inference]
    result = audit.run(claims, settings, _show_progress, steps=steps, whole=whole, with_coq=coq)
    return record_of(_with_a_wrong_call(result), entries)


def _with_a_wrong_call(result: "Audit") -> "Audit":
    """If a claim has failed, look for a public call that shows it."""
    from equisum_proofs.report.wrong_call import search
    from equisum_proofs.trusted.language.reflection import name_of
    from equisum_proofs.trusted.runner.scheduling import Task, run_tasks

    if all(each.ok for each in result.verdicts):
        return result
    bound = min(result.settings.bound, _LARGEST_LISTED_SEARCH)
    task = Task(search, name_of(search), (bound,), result.settings.seconds)
    ((_, found),) = run_tasks([task], result.settings)
    return replace(result, wrong_call=found)


def _export(folder: str) -> None:
    from equisum_proofs.report.export import export_to
    from equisum_proofs.trusted.language.signatures import Rejected

    try:
        export_to(Path(folder))
    except (OSError, Rejected) as error:
        raise _Refusal(f"cannot export to {folder}: {getattr(error, 'strerror', error)}") from None
    click.echo(f"Wrote the Coq project. Check it with: make -j2 -C {shlex.quote(folder)}")


def _chosen(words: tuple[str, ...], steps: bool) -> "tuple[list[Claim], list[WalkEntry]]":
    """The claims to check, and the paper's steps to walk through."""
    from equisum_proofs.claims.steps.walk import WALK, steps_named

    register = _register()
    ids = [each for each in words if each in register]
    places = [each for each in words if each not in register]
    for unknown in (each for each in places if not (steps and steps_named(each))):
        if steps:
            names = [name for each in WALK for name in (each.name, each.step.section)]
            raise _unknown("step, section or claim is called", unknown, names, "--steps")
        raise _unknown("claim has the id", unknown, list(register), "--list")
    if not steps:
        return [register[each] for each in dict.fromkeys(ids or register)], [] if ids else WALK
    entries = [x for x in WALK if not places or any(x in steps_named(each) for each in places)]
    ids += [each.step.claim for each in entries if each.function is None]
    # The whole walk ends with the same count of findings as the whole audit.
    ids += [claim.id for claim in register.values() if claim.finding and not places]
    return [register[each] for each in dict.fromkeys(ids)], entries


def _register() -> "dict[str, Claim]":
    try:
        from equisum_proofs.register import CLAIMS
    except Collision as error:
        raise click.ClickException(f"FAILED: {error}") from None
    return CLAIMS


def _unknown(what: str, word: str, known: list[str], flag: str) -> _Refusal:
    nearest = ", ".join(get_close_matches(word.lower(), dict.fromkeys(known), n=4, cutoff=0.3))
    hint = f"The nearest ids are {nearest}; " if nearest else ""
    return _Refusal(f"no {what} {word!r}. {hint}{flag} shows them all")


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


def _as_html(record: "Record") -> str:
    from equisum_proofs.report.page import as_html

    return as_html(record)


def _save(path: str | None, render: "Callable[[Record], str]", record: "Record") -> None:
    if path is None:
        return
    try:
        with replacing(path) as stream:
            stream.write(render(record).encode())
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
    # Loading the proofs makes many syntax trees, and collecting so often would find no garbage.
    gc.set_threshold(100_000)
    # For the workers: CrossHair reads some source files in the default encoding.
    os.environ["PYTHONUTF8"] = "1"
    exits.run(cli, "equisum-audit")
