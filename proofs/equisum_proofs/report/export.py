"""Writes the Coq project into a folder of the user's."""

from pathlib import Path

from equisum_proofs.claims.steps.walk import INFERENCES
from equisum_proofs.trusted.audit import contracts_of
from equisum_proofs.trusted.coq import project


def export_to(folder: Path) -> None:
    """Raises `OSError` or `Rejected`, and then leaves no file behind."""
    if folder.exists() and any(folder.iterdir()):
        raise FileExistsError(0, "it is not empty")
    modules, is_new = project.modules(contracts_of(INFERENCES)), not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        project.export(modules, folder)
    except BaseException:
        for each in folder.iterdir():
            each.unlink()
        if is_new:
            folder.rmdir()
        raise
