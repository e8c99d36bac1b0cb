"""Plants one-token faults in the trusted tools, and runs the tests on generated programs.

python tests/mutation/trusted.py [--sample 60] [PATTERN]
"""

import argparse
import ast
import os
import re
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from random import Random

sys.path.insert(0, str(Path(__file__).parents[1]))

from mutation.mutants import ROOT, Mutant, every_token_change, functions_of, token_mutants
from mutation.run import python_with

TRUSTED = ROOT / "proofs/equisum_proofs/trusted"
TESTS = ROOT / "tests/verification/test_generated_programs.py"
# Each file that says what a program means, and the tests that speak of it.
SUBJECTS = {
    "coq/terms.py": "coq_computes",
    "coq/definitions.py": "coq_computes",
    "language/rewriting.py": "rewriting_and",
    "crosshair/transform/comprehensions.py": "one_set",
    "crosshair/transform/invariants.py": "by_invariants",
    "crosshair/transform/lemmas.py": "rewriting_and or one_iteration",
    "crosshair/transform/loops.py": "composition or one_iteration",
    "crosshair/transform/scans.py": "composition or one_iteration",
}
# The tools write code as text, so a wrong operator can stand in a string.
IN_TEXT = [(" + ", " - "), (" - ", " + "), (" == ", " != "), (" < ", " <= "), (" && ", " || ")]
IN_TEXT += [(" <= ", " < "), ("not ", ""), ("negb ", ""), ("true", "false"), ("false", "true")]
IN_TEXT += [("Z.min", "Z.max"), ("Z.max", "Z.min"), ("rev ", ""), ("max(", "min(")]
SECONDS = 120


def changes(node):
    yield from every_token_change(node)
    if isinstance(node, ast.Constant) and isinstance(text := node.value, str):
        is_prose = len(re.findall(r"\b[a-z]{2,} [a-z]{2,}\b", text)) > 1
        swaps = () if is_prose else IN_TEXT
        yield from (("value", text.replace(old, new, 1)) for old, new in swaps if old in text)


def mutants():
    for file in SUBJECTS:
        tree = ast.parse((TRUSTED / file).read_text("utf-8"))
        for _, function in functions_of(tree):
            for change, source in token_mutants(tree, function, changes):
                yield Mutant(f"{file} {function.name}: {change}", "", TRUSTED / file, source)


def is_caught(mutant):
    tests = SUBJECTS[mutant.path.relative_to(TRUSTED).as_posix()]
    words = ["-m", "pytest", TESTS, "-x", "-n0", "--require-coq", "--long", "-k", tests]
    with python_with(mutant) as python:
        try:
            return python(*words, "-p", "no:cacheprovider", timeout=SECONDS).returncode != 0
        except subprocess.TimeoutExpired:
            return False


def judged(mutant):
    result = "caught" if is_caught(mutant) else "SURVIVED"
    print(f"{result:<9}{mutant.name}", flush=True)
    return result


def main(pattern, sample, workers):
    for path in (TRUSTED / each for each in {x: file for file, x in SUBJECTS.items()}.values()):
        assert not is_caught(Mutant("", "", path, path.read_text("utf-8"))), "it fails unchanged"
    chosen = [each for each in mutants() if re.search(pattern, each.name)]
    print(f"{sample or 'all'} of {len(chosen)} mutants")
    with ThreadPoolExecutor(workers) as pool:
        print(Counter(pool.map(judged, Random(0).sample(chosen, sample or len(chosen)))))


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("pattern", nargs="?", default="")
    parser.add_argument("--sample", type=int)
    parser.add_argument("--workers", type=int, default=os.cpu_count())
    main(**vars(parser.parse_args()))
