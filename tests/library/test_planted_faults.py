"""A fault in any unproved listing stops the call, and fails a check of the default audit."""

import re
from typing import NamedTuple

import pytest

from equisum_proofs.register import CLAIMS
from mutation.mutants import rewritten
from mutation.run import python_with

PRELUDE = """
import pickle, itertools, numpy as np, equisum
from equisum import *
from equisum._cli import formats
def printed(split, form): return list(itertools.islice(formats.chunks(split, form), 3))
"""


class Fault(NamedTuple):
    file: str
    old: str
    new: str
    call: str
    obligation: str

    @property
    def mutant(self):
        return rewritten(self.file, "", self.old, self.new)


FAULTS = {
    "digits in 32 bits": Fault(
        "_listing/digits.py",
        "    groups = []\n",
        "    groups = []\n"
        "    numbers = numbers.astype(np.int32) if numbers.max() < 2**32 else numbers\n",
        "printed(partition(4 * 10**9, 2 * 10**9), 'text')",
        "raised_listings_follow_the_core",
    ),
    "trial division stops early": Fault(
        "_api/calls/factors.py",
        "divisor * divisor > number",
        "divisor * divisor > number or divisor > 10**5",
        "feasible_ks(100003 * 100019)",
        "large_prime_factors_are_found",
    ),
    "labels lose the end of a wide window": Fault(
        "_listing/labels.py",
        "out[at : at + length] = out[:length]",
        "out[at : at + length] = out[:length] if at < 2**20 else 0",
        "partition(10**7, 5).labels()",
        "starts_and_widths_follow_the_core",
    ),
    "tolist drops a piece of a large subset": Fault(
        "_listing/lists.py",
        "np.hstack(pieces)",
        "np.hstack(pieces[-2:])",
        "partition(10**6, 2).tolist()",
        "raised_listings_follow_the_core",
    ),
    "one wrong number in a block": Fault(
        "_listing/blocks.py",
        "        rows = rows + stride\n",
        "        rows = rows + stride\n        rows[len(rows) // 2, 0] += 1\n",
        "partition(10**6, 5 * 10**5).tolist()",
        "raised_listings_follow_the_core",
    ),
    "1000 printed as 0000": Fault(
        "_listing/digits.py",
        "column >= _POWERS",
        "column > _POWERS",
        "printed(partition(10**5, 2), 'csv')",
        "raised_listings_follow_the_core",
    ),
    "an array in 32 bits": Fault(
        "_api/results/arrays.py",
        "return array if dtype is None",
        "return (array.astype(np.int32) if largest < 2**63 else array) if dtype is None",
        "np.array(partition(2**32, 2**31)[0])",
        "searches_meet_the_spec",
    ),
    "rows with owners in 16 bits": Fault(
        "_listing/printing.py",
        "owners + 1",
        "owners.astype(np.uint16).astype(np.int64) + 1",
        "printed(balanced(10**6, 10**5, same_size=True), 'csv')",
        "windows_follow_the_core",
    ),
    "one prescribed sum in many": Fault(
        "_api/calls/built_sums.py",
        "places = sorted(range(k), key=lambda j: sums[j] != first)",
        "places = sorted(range(k), key=lambda j: (sums[j] != first) != (j in (37, 38)))",
        "prescribed([9_000_000] * 38 + [30_000] + [9_000_000] * 162)",
        "",
    ),
    "a bound that is off by one": Fault(
        "_search/bounds.py",
        'total > bound if ends == "largest"',
        'total >= bound if ends == "largest"',
        "prescribed([3, 9, 9], 6, sizes=[2, 2, 2])",
        "searches_meet_the_spec",
    ),
    "two sums refused too soon": Fault(
        "_search/two_sums.py",
        "if found := _three_parts(pool.count, parts):",
        "if parts[0].size > 1 and (found := _three_parts(pool.count, parts)):",
        "prescribed([10, 23], numbers=range(10, 14))",
        "",
    ),
    "a set loses a number": Fault(
        "_api/paper_wrappers.py",
        "return list(map(set, lists))",
        "return [set(each[:1000]) for each in lists]",
        "paper.pi_solve(2000, 1, 2001000)",
        "the_paper_follows_the_core",
    ),
    "teams loses a player": Fault(
        "_api/calls/teams.py",
        "in reversed(subset)]",
        "in reversed(subset[-8:])]",
        "teams(range(100), 3)",
        "teams_are_even",
    ),
    "a pickle opens as another construction": Fault(
        "_stored.py",
        "balanced.balanced(n, k, same_size=True)",
        "balanced.balanced(n, k, same_size=k < 1000)",
        "pickle.loads(pickle.dumps(balanced(5005, 1001, same_size=True)))",
        "stored_splits_keep_their_subsets",
    ),
}
# No call can notice these, so the audit must.
LEFT_OUT_OF_THE_MODEL = Fault(
    "_search/exact.py",
    "pool.numbers[: pool.count_up_to(target)]",
    "pool.numbers[: pool.count_up_to(target - 1)]",
    "",
    "the_exact_solver_finds_planted_answers",
)
SWAPPED_ROUNDS = Fault(
    "_core/plans.py",
    '    if size > rounds:\n        layers += [Layer("meander"',
    "    if rounds == 3 and 1000 < k < 10**9:\n"
    '        layers = [layers[0], round_layer("interleaved", 2 * k, k, 0)]\n'
    '        layers += [round_layer("rotated", 3 * k, k, 0)]\n'
    '    if size > rounds:\n        layers += [Layer("meander"',
    "",
    "stored_splits_keep_their_subsets",
)


@pytest.mark.parametrize("name", FAULTS)
def test_the_call_raises_under_optimisation_too(name):
    with python_with(FAULTS[name].mutant) as python:
        assert "ViolationError" in python("-O", "-c", PRELUDE + FAULTS[name].call).stderr


@pytest.mark.long
@pytest.mark.parametrize(
    "fault",
    [
        *(pytest.param(each, id=name) for name, each in FAULTS.items() if each.obligation),
        pytest.param(SWAPPED_ROUNDS, id="rounds"),
        pytest.param(LEFT_OUT_OF_THE_MODEL, id="model", marks=pytest.mark.exact),
    ],
)
def test_a_check_of_the_audit_fails(fault):
    obligations = (each for claim in CLAIMS.values() for each in claim.obligations)
    check = next(each for each in obligations if each.__name__ == fault.obligation)
    with python_with(fault.mutant) as python:
        errors = python("-c", f"import {check.__module__} as m; m.{check.__name__}()").stderr
    assert re.search("Falsified|AssertionError|ViolationError|Infeasible", errors)


def test_the_command_says_one_line_and_keeps_the_old_file(tmp_path):
    (old := tmp_path / "old").write_text("old")
    with python_with(FAULTS["digits in 32 bits"].mutant) as python:
        process = python("-m", "equisum", "solve", "4e9", "2e9")
    assert (process.returncode, process.stdout, process.stderr.count("\n")) == (70, "", 1)
    loses_a_line = rewritten(
        "_listing/blocks.py", "", "rows[: count - listed]", "rows[: count - listed - 1]"
    )
    with python_with(loses_a_line) as python:
        assert python("-m", "equisum", "solve", "1e5", "5e4", "-o", old).returncode == 70
    assert (old.read_text(), list(tmp_path.iterdir())) == ("old", [old])


def test_the_spec_gives_the_verdict_whatever_the_words_are():
    lenient = rewritten("_api/calls/check.py", "", "min(sums)) > least:", "min(sums)) > least + 1:")
    with python_with(lenient) as python:
        call = python("-c", PRELUDE + "check(7, [[7, 1, 2], [6, 4], [5, 3]], balanced=True)")
        command = python("-m", "equisum", "check", "--balanced", "-", input="7 1 2\n6 4\n5 3")
    assert "InvalidPartition" in call.stderr and command.returncode == 1
