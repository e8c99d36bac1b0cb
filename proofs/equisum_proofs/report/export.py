"""Writes the Coq project into a folder of the user's."""

import shutil
from pathlib import Path

from equisum_proofs.claims.steps.walk import INFERENCES
from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted.coq import project
from equisum_proofs.trusted.language.decorators import place_among_postconditions
from equisum_proofs.trusted.theorems import coq_project


def export_to(folder: Path) -> None:
    """Raises `OSError` or `Rejected`, and then leaves no file behind."""
    if folder.exists() and any(folder.iterdir()):
        raise FileExistsError(0, "it is not empty")
    for decorator in (each for claim in CLAIMS.values() for each in claim.decorators):
        place_among_postconditions(decorator)
    whole = coq_project([*CLAIMS.values(), *INFERENCES])
    stated = project.theorems_in(whole.statements)
    files = project.files_of(whole._replace(theorems=[*whole.theorems, *stated]))
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        project.write(files, folder)
    except BaseException:
        for each in [folder] if is_new else list(folder.iterdir()):
            shutil.rmtree(each) if each.is_dir() else each.unlink()
        raise
