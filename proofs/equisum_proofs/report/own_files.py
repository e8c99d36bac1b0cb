"""Runs `--file`. Each of several files gets a process, since their modules may share names."""

import multiprocessing
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from equisum_proofs.questions import answering, loading
from equisum_proofs.report import provenance
from equisum_proofs.report.record import Record, Result
from equisum_proofs.report.recording import record_of
from equisum_proofs.report.summary import summary_of_files
from equisum_proofs.trusted.audit import Progress
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.outcome import Status
from equisum_proofs.trusted.runner.scheduling import Settings

T = TypeVar("T")


class OwnFile(NamedTuple):
    """With the functions to check, or none for all of them."""

    path: Path
    only: list[str]
    accepted: Status


def chosen(paths: Sequence[str], names: Sequence[str], accepted: Status) -> list[OwnFile]:
    """With `names`, just the files that define any. Raises `UnusableFile`."""
    distinct = {Path(each).resolve(): Path(each) for each in paths}.values()
    if not names:
        return [OwnFile(path, [], accepted) for path in distinct]
    defined = {path: _of_a_file(loading.function_names, path) for path in distinct}
    if unknown := [x for x in names if not any(x in each for each in defined.values())]:
        raise loading.UnusableFile(f"no function of {', '.join(paths)} is called {unknown[0]!r}")
    files = (OwnFile(x, [name for name in names if name in defined[x]], accepted) for x in distinct)
    return [each for each in files if each.only]


def _of_a_file(load: Callable[..., T], path: Path, *arguments: Any) -> T:
    try:
        return load(path, *arguments)
    except loading.UnusableFile as error:
        raise loading.UnusableFile(f"cannot check {path}: {error}") from None


def _each_apart(job: Callable[..., T], files: Sequence[OwnFile], *arguments: Any) -> list[T]:
    if len(files) == 1:
        return [job(files[0], *arguments)]
    found = []
    for file in files:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            try:
                found.append(pool.submit(job, file, *arguments).result())
            except BrokenProcessPool:
                raise loading.UnusableFile(f"importing {file.path} crashed Python") from None
    return found


def claims_of(files: Sequence[OwnFile]) -> list[Claim]:
    """Without their functions. Raises `UnusableFile`."""
    return [claim for each in _each_apart(_claims, files) for claim in each]


def _claims(file: OwnFile) -> list[Claim]:
    claims, _ = _of_a_file(loading.claims_in, file.path, file.accepted, file.only)
    return [replace(each, obligations=()) for each in claims]


def record_of_all(
    files: Sequence[OwnFile], settings: Settings, progress: Progress, coq: bool
) -> Record:
    """One for all the files. Raises `UnusableFile`."""
    records = _each_apart(_record, files, settings, progress, coq)
    uses = Counter(result.claim.id for each in records for result in each.results)
    results = [
        _with_its_file(result, file) if uses[result.claim.id] > 1 else result
        for file, record in zip(files, records, strict=True)
        for result in record.results
    ]
    whole = replace(
        records[0],
        ok=all(each.ok for each in records),
        seconds=sum(each.seconds for each in records),
        results=results,
        obligations=[x for each in records for x in each.obligations],
        gaps=[x for each in records for x in each.gaps],
        shortfalls=[x for each in records for x in each.shortfalls],
        coq_failures={x: ids for each in records for x, ids in each.coq_failures.items()},
        sources={name: x for each in records for name, x in each.sources.items()},
        only=[name for each in files for name in each.only],
    )
    return replace(whole, summary=summary_of_files(whole))


def _with_its_file(result: Result, file: OwnFile) -> Result:
    id = f"{file.path.as_posix()}:{result.claim.id}"
    return replace(result, claim=replace(result.claim, id=id))


def _record(file: OwnFile, settings: Settings, progress: Progress, coq: bool) -> Record:
    claims, missed = _of_a_file(loading.claims_in, file.path, file.accepted, file.only)
    # The hashes are kept from now, since a file may be edited while the checks run.
    sources = provenance.sources_read() | provenance.own_sources()
    result = replace(answering.answer(claims, settings, progress, coq), gaps=missed)
    return replace(record_of(result), sources=sources)
