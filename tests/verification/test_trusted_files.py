"""The page on trust lists the files that each route really runs."""

import re
from itertools import product

import pytest

from processes import ROOT, audit_command

pytestmark = pytest.mark.long

PACKAGE = ROOT / "proofs/equisum_proofs"
# Every process of the run notes each module that it executes.
WATCHER = """
import os, sys
def note(event, details):
    if event == "exec" and getattr(details[0], "co_name", "") == "<module>":
        with open(os.environ["NOTES"], "a") as notes:
            print(details[0].co_filename, file=notes)
sys.addaudithook(note)
"""


def listed(heading):
    """For each pattern in the first column of that section's table, its files."""
    section = (ROOT / "docs/trust.md").read_text("utf-8").split(f"### {heading}")[1].split("\n#")[0]
    cells = " ".join(re.findall(r"^\| (`.*?) \|", section, re.M))
    for pattern in re.findall(r"`(.*?)`", cells):
        for parts in product(*(each.split(",") for each in re.split("[{}]", pattern))):
            found = PACKAGE.glob("".join(parts).replace("**", "**/*"))
            yield {each for each in found if each.is_file() and each.suffix != ".pyc"}


def modules(paths):
    return {each for each in paths if each.suffix == ".py" and each.name != "__init__.py"}


def run_by(folder, *arguments):
    (folder / "sitecustomize.py").write_text(WATCHER)
    environment = {"PYTHONPATH": str(folder), "NOTES": str(notes := folder / "notes")}
    assert audit_command(*arguments, cwd=folder, env=environment).returncode == 0
    return set(PACKAGE.rglob("*.py")) & set(map(type(ROOT), notes.read_text().splitlines()))


def test_the_export_runs_exactly_what_is_listed_and_no_evidence(tmp_path):
    ran = run_by(tmp_path, "--export", "out")
    assert all(listed("For Coq"))
    expected = modules(set().union(*listed("For Coq"))) | {PACKAGE / "__main__.py"}
    assert modules(ran) ^ expected == {PACKAGE / each for each in LOADED_ON_DEMAND}
    assert not [each for each in ran if "evidence" in each.parts]


# By the page of the report, and by the stand-ins for a user's loops.
LOADED_ON_DEMAND = ["claims/slips.py", "trusted/language/dependencies.py"]


def test_the_audit_runs_nothing_that_is_not_listed(tmp_path):
    ran, own = run_by(tmp_path, "lemma-2.2"), list(listed("For CrossHair"))
    assert modules(ran) <= set().union(*listed("For Coq"), *own)
    assert all(each & ran for each in own)
