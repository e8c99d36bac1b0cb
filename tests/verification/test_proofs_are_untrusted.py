"""With a fault in the core, no change to a proof file gives "proved"."""

import ast
from random import Random

import pytest

from equisum_proofs.trusted.transform.proof_files import UnsoundProofFile, load_proofs
from mutation.mutants import Mutant, functions_of, rewritten, statement_mutants, token_mutants
from mutation.run import python_with
from processes import ROOT

PROOFS = ROOT / "proofs/equisum_proofs/claims/proofs"
FAULT = rewritten("_core/lookups.py", "", "return total", "return total + 1")
LAST_LINE = "    return unfold(listed_layer, owner_step, member_step)"
INVARIANT = "& ((total.j == j) & (total.total == listed.total))"
# Each tries to get round the fault: by another result, a weaker invariant or a false premise.
CHEATS = [
    (LAST_LINE, "    return state"),
    (LAST_LINE, f"    state = state\n{LAST_LINE}"),
    (LAST_LINE, "    return next_layer(state, layer, asked, last)"),
    (INVARIANT, "& ((total.j == j) & (total.total + 1 == listed.total))"),
    (INVARIANT, "& (total.j == j)"),
    (INVARIANT, "& False"),
]
# A theorem is proved only if all that it assumes is, so the first shortfall settles it.
IS_PROVED = """
from equisum_proofs.claims.register import CLAIMS
from equisum_proofs.trusted.audit import earned, needed_by
from equisum_proofs.trusted.runner.pool import Settings, run_all
functions = needed_by(CLAIMS["main-theorem"].obligations[:1])
print(all(earned(*each) for each in run_all(functions, Settings(seconds=30))))
"""


def cheats():
    source = (path := PROOFS / "lookups.py").read_text("utf-8")
    assert all(source.count(old) == 1 for old, _ in CHEATS)
    return [Mutant(new, "", path, source.replace(old, new)) for old, new in CHEATS]


def drawn_mutants(count):
    found = []
    for path in (PROOFS / "lookups.py", PROOFS / "partition.py"):
        tree = ast.parse(path.read_text("utf-8"))
        for _, function in functions_of(tree):
            changes = (*token_mutants(tree, function), *statement_mutants(tree, function))
            found += [Mutant(name, "", path, source) for name, source in changes]
    return Random(0).sample(found, count)


def is_proved(*changes):
    with python_with(*changes) as python:
        process = python("-c", IS_PROVED)
    assert process.stdout in ("True\n", "False\n"), process.stderr
    return process.stdout == "True\n"


@pytest.mark.long
def test_the_theorem_is_proved_without_the_fault():
    assert is_proved()


@pytest.mark.long
@pytest.mark.parametrize("mutant", [*cheats(), *drawn_mutants(4)], ids=lambda x: x.name[:40])
def test_no_mutant_of_a_proof_hides_a_fault(mutant):
    assert not is_proved(FAULT, mutant)


@pytest.mark.parametrize(
    "line",
    [
        "import equisum",
        "from equisum._core import lookups",
        "from os import system",
        "from equisum._core.lookups import sum_of as about",
        "sum_of.__code__ = None",
        "x = print()",
        "def f(x: 'print()') -> None: pass",
        "def f(x: int = print()) -> None: pass",
        "@print\ndef f() -> None: pass",
        "class Box: pass",
    ],
)
def test_importing_a_proof_file_can_only_define_lemmas(line, tmp_path):
    (tmp_path / "cheat.py").write_text(line)
    with pytest.raises(UnsoundProofFile, match=r"cheat\.py:\d"):
        load_proofs(tmp_path, "nowhere")
