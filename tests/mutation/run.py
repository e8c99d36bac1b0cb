"""Runs the audit alone against each mutant, in a scratch copy of the three packages.

python tests/mutation/run.py [PATTERN]          # all mutants, or those whose name matches
python tests/mutation/run.py --coq [PATTERN]    # those of the core, against Coq alone
python tests/mutation/run.py --sample 100 'dropped|\\+= .* = |10\\^4'    # a seeded sample of those
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import tomllib
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from random import Random

sys.path.insert(0, str(Path(__file__).parents[1]))

from mutation.mutants import ROOT, mutants

FOLDERS = ("spec", "impl", "proofs")
GROUPS = tomllib.loads((Path(__file__).parent / "equivalent.toml").read_text("utf-8"))["group"]
EQUIVALENT = {name: group["reason"] for group in GROUPS for name in group["mutants"]}
# What caught a function's earlier mutants goes first for its later ones.
CATCHERS = defaultdict(Counter)

COQ_ALONE = """
import json, sys
from equisum_proofs.trusted.coq import checker, tools
# To tell whether a proof goes through, the kernel need not read it a second time.
make = tools.make
tools.make = lambda folder, *words: make(folder, *["--dry-run"] * ("recheck" in words), *words)
from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted.theorems import coq_project
whole = coq_project(CLAIMS.values())
chosen = whole._replace(theorems=sys.argv[2:] or whole.theorems)
failures = checker.check(chosen, int(sys.argv[1])).theorems.values()
print(json.dumps([vars(each) for each in failures if each]))
"""


@contextmanager
def python_with(*changes):
    """Runs Python on a copy of the packages, in which each change replaces one file."""
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        for folder in FOLDERS:
            shutil.copytree(ROOT / folder, scratch / folder)
        for change in changes:
            path = scratch / change.path.relative_to(ROOT)
            path.write_text(change.source, encoding="utf-8")
        paths = {"PYTHONPATH": os.pathsep.join(str(scratch / folder) for folder in FOLDERS)}
        # As in the audit, so that Z3 takes the same course.
        paths["PYTHONHASHSEED"] = "0"
        options = {"cwd": scratch, "env": os.environ | paths, "encoding": "utf-8"}
        yield lambda *words, **more: subprocess.run(
            [sys.executable, *words], capture_output=True, **options, **more
        )


def audit_with(mutant, *arguments):
    """The audit's process and its JSON."""
    with tempfile.TemporaryDirectory() as folder, python_with(mutant) as python:
        report = Path(folder, "audit.json")
        process = python("-m", "equisum_proofs", "--json", report, *arguments)
        # Without the JSON, an exit code of 1 would be a crash and no verdict.
        assert report.exists(), process.stderr
        return process, json.loads(report.read_text())


def fate(mutant, jobs=2):
    """How the audit caught a mutant, or 'SURVIVED', and which function it blames."""
    suspect = mutant.function if mutant.in_core else "outside the core"
    catchers = CATCHERS[mutant.path, mutant.function]
    quickest = () if mutant.in_core else ("old_pickles_open", "bad_input_is_refused")
    favourites = (*(name for name, _ in catchers.most_common()), *quickest)
    with python_with(mutant) as python:
        if python("-c", "import equisum.paper").returncode:
            return "the library cannot be imported", ""
        process = python(
            Path(__file__).with_name("first_failure.py"), str(jobs), suspect, *favourites
        )
    assert process.returncode == 0, process.stderr
    if (blamed := json.loads(process.stdout)) is None:
        return "SURVIVED", ""
    kind, name = "a proof" if blamed["is_proof"] else "a concrete check", blamed["name"]
    how = "has a counterexample" if blamed["status"] == "failed" else "is not confirmed"
    # In the core, the concrete checks stay last, so that the proofs run first.
    if kind == "a proof" or not mutant.in_core:
        catchers[name] += 1
    return f"{kind} {how}", name


def coq_failures(changes, jobs=2, theorems=()):
    """Where Coq stops on the changed code, with CrossHair left out."""
    with python_with(*changes) as python:
        process = python("-c", COQ_ALONE, str(jobs), *theorems)
    assert process.returncode == 0, process.stderr
    return json.loads(process.stdout)


def fate_with_coq(mutant, jobs=2):
    """How Coq alone refused a mutant, or 'SURVIVED', and where."""
    found = [each for each in coq_failures([mutant], jobs) if "timed out" not in each["message"]]
    return ("Coq refuses it", found[0]["place"]) if found else ("SURVIVED", "")


def main(pattern, with_coq, sample, workers):
    chosen = [m for m in mutants() if re.search(pattern, m.name) and (m.in_core or not with_coq)]
    if sample:
        drawn = set(Random(0).sample(range(len(chosen)), sample))
        print(f"a sample of {sample} out of {len(chosen)}")
        chosen = [mutant for place, mutant in enumerate(chosen) if place in drawn]
    if with_coq:
        assert coq_failures([]) == [], "the unchanged code must pass the same way"

    def judged(mutant):
        if mutant.name in EQUIVALENT:
            return "equivalent"
        start = time.monotonic()
        result, blamed = (fate_with_coq if with_coq else fate)(mutant, jobs=1)
        print(
            f"{result:<38} {mutant.name}  [{blamed}, {time.monotonic() - start:.0f} s]", flush=True
        )
        return result

    with ThreadPoolExecutor(workers) as pool:
        parts = ("core" if mutant.in_core else "outside" for mutant in chosen)
        counts = Counter(zip(parts, pool.map(judged, chosen), strict=True))
    for (part, result), count in sorted(counts.items()):
        print(f"{count:>5}  {part}: {result}")
    return 1 if any(result == "SURVIVED" for _, result in counts) or not counts else 0


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("pattern", nargs="?", default="")
    parser.add_argument("--coq", dest="with_coq", action="store_true")
    parser.add_argument("--sample", type=int)
    parser.add_argument("--workers", type=int, default=os.cpu_count())
    sys.exit(main(**vars(parser.parse_args())))
