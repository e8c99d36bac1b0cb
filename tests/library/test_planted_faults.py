"""A fault in any unproved listing stops the call, and fails a check of the default audit."""

import re
from typing import NamedTuple

import pytest

from equisum_proofs.claims.register import CLAIMS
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
    "a long slice with no step": Fault(
        "_results/sequence.py",
        "list(map(self._item, places))",
        "list(map(self._item, range(places.start, places.stop) if places[1000:] else places))",
        "partition(10**4, 1)[0][::2]",
        "slices_follow_the_core",
    ),
    "trial division stops early": Fault(
        "_calls/factors.py",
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
        "_listing/blocks.py",
        "lists[-1] += rows[0].tolist()",
        "lists[-1] = rows[0].tolist()",
        "partition(10**6, 2).tolist()",
        "raised_listings_follow_the_core",
    ),
    "iteration skips rows": Fault(
        "_listing/members.py",
        "row + height, 8 * height",
        "row + height + (row > 100), 8 * height",
        "list(partition(10**5, 2)[0])",
        "whole_listings_meet_the_spec",
    ),
    "an array in 32 bits": Fault(
        "_results/subset.py",
        "return array if dtype is None",
        "return (array.astype(np.int32) if fits else array) if dtype is None",
        "np.array(partition(2**32, 2**31)[0])",
        "searches_meet_the_spec",
    ),
    "rows with owners in 16 bits": Fault(
        "_listing/table.py",
        "owners + 1)",
        "owners.astype(np.uint16).astype(np.int64) + 1)",
        "printed(balanced(10**6, 10**5, same_size=True), 'csv')",
        "windows_follow_the_core",
    ),
    "JSON loses a comma": Fault(
        "_sources/tabled.py",
        "self._table.members(j), separator, separator)",
        "self._table.members(j), separator, separator * (j < 2))",
        "printed(balanced(100, 3, near_size=True), 'json')",
        "searches_meet_the_spec",
    ),
    "a set loses a number": Fault(
        "paper.py",
        "return list(map(set, lists))",
        "return [set(each[:1000]) for each in lists]",
        "paper.pi_solve(2000, 1, 2001000)",
        "the_paper_follows_the_core",
    ),
    "teams loses a player": Fault(
        "_calls/teams.py",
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
@pytest.mark.parametrize("fault", [*FAULTS.values(), SWAPPED_ROUNDS], ids=[*FAULTS, "rounds"])
def test_a_check_of_the_audit_fails(fault):
    obligations = (each for claim in CLAIMS.values() for each in claim.obligations)
    check = next(each for each in obligations if each.__name__ == fault.obligation)
    with python_with(fault.mutant) as python:
        errors = python("-c", f"import {check.__module__} as m; m.{check.__name__}()").stderr
    assert re.search("Falsified|AssertionError|ViolationError", errors)


def test_the_command_says_one_line_and_keeps_the_old_file(tmp_path):
    (old := tmp_path / "old").write_text("old")
    with python_with(FAULTS["digits in 32 bits"].mutant) as python:
        process = python("-m", "equisum", "solve", "4e9", "2e9")
    assert (process.returncode, process.stdout, process.stderr.count("\n")) == (70, "", 1)
    loses_a_line = rewritten("_listing/blocks.py", "", "rows[: high - j]", "rows[: high - j - 1]")
    with python_with(loses_a_line) as python:
        assert python("-m", "equisum", "solve", "1e5", "5e4", "-o", old).returncode == 70
    assert (old.read_text(), list(tmp_path.iterdir())) == ("old", [old])


@pytest.mark.parametrize(("setting", "is_caught"), [("true", True), ("false", False), ("", False)])
def test_only_the_full_checks_see_every_place(setting, is_caught, monkeypatch):
    monkeypatch.setenv("ICONTRACT_SLOW", setting)
    old, new = "        return window\n", "        window[5] += 1\n        return window\n"
    with python_with(rewritten("_results/split.py", "", old, new)) as python:
        process = python("-O", "-c", PRELUDE + "partition(1000, 5).labels()")
    assert ("ViolationError" in process.stderr, process.returncode) == (is_caught, is_caught)


def test_the_full_checks_accept_right_listings(monkeypatch):
    monkeypatch.setenv("ICONTRACT_SLOW", "1")
    script = (
        "from equisum_proofs.claims.comparisons.listings import assert_reads_as\n"
        "for p in partition(20, 6), pack(30, 3, 41), balanced(100, 3, near_size=True):\n"
        "    assert_reads_as(p, p.tolist())"
    )
    with python_with() as python:
        assert python("-c", PRELUDE + script).stderr == ""
