"""Writes the Coq project into a folder of the user's."""

from pathlib import Path

from equisum_proofs.claims.steps.walk import QUESTIONS
from equisum_proofs.trusted.audit import contracts_of
from equisum_proofs.trusted.coq import sources


def export_to(folder: Path) -> None:
    """Raises `OSError` or `Rejected`, and then leaves no file behind."""
    if folder.exists() and any(folder.iterdir()):
        raise FileExistsError(0, "it is not empty")
    modules, is_new = sources.project(contracts_of(QUESTIONS)), not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        sources.export(modules, folder)
    except BaseException:
        for each in folder.iterdir():
            each.unlink()
        if is_new:
            folder.rmdir()
        raise
