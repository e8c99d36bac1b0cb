"""With a fault in the core, no change to a proof file gives "proved"."""

import ast
from random import Random

import pytest

from equisum_proofs.trusted.crosshair.transform.proof_files import UnsoundProofFile, proof_files
from mutation.mutants import Mutant, functions_of, rewritten, statement_mutants, token_mutants
from mutation.run import python_with
from processes import ROOT

PROOFS = ROOT / "proofs/equisum_proofs/evidence/crosshair"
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
RARE_FAULT = rewritten("_core/lookups.py", "", "< k else", "< k and x != 123456789 else")
MAIN = "    last = k - 1\n    return unfold(paper_loop)"
ASKED = "partition_choice(n, k, t, False), Query(k, j, 1, rank)"
# Each would give the main theorem a result that the shipped lines did not compute.
FORGERIES = {
    "a function under a generated name": f"""{MAIN}

def _main_proof_unfolded_0(n: int, k: int, t: int, j: int, x: int, rank: int, last: int) -> Answers:
    if x == 123456789:
        return Answers(Summary(0, 0, 0, 0, 0), 0, 0, 0, 0)
    return answers_for({ASKED})
""",
    "a parameter called result": f"""{MAIN}

@about(answers_for)
@ensure(lambda result: result.owner >= 0)
def first(choice: Choice, asked: Query, result: Answers) -> Answers:
    return result

@about(answers_for)
def second(choice: Choice, asked: Query) -> Answers:
    return first(choice, asked, answers_for(choice, Query(asked.k, asked.j, 1, asked.rank)))
""".replace("unfold(paper_loop)", "unfold(second)"),
    "a result that is set again": f"""    last = k - 1
    result = unfold(paper_loop)
    result = result if x != 123456789 else answers_for({ASKED})
    return result""",
    "another argument": f"    x = x if x != 123456789 else 1\n{MAIN}",
}
IMPORTS = """from equisum._core.choices import Choice, partition_choice
from equisum_proofs.claims.look_ups import Summary, answers_for
from icontract"""
# A theorem is proved only if all that it assumes is, so the first shortfall settles it.
IS_PROVED = """
from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted.verdicts import earned, needed_by
from equisum_proofs.trusted.runner.scheduling import Settings
from equisum_proofs.trusted.crosshair.checker import run_all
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
@pytest.mark.parametrize("mutant", [*cheats(), *drawn_mutants(2)], ids=lambda x: x.name[:40])
def test_no_mutant_of_a_proof_hides_a_fault(mutant):
    assert not is_proved(FAULT, mutant)


@pytest.mark.long
@pytest.mark.parametrize("name", FORGERIES)
def test_a_result_has_no_source_but_the_shipped_body(name):
    source = (path := PROOFS / "partition.py").read_text("utf-8")
    source = source.replace("from icontract", IMPORTS)
    assert source.count(MAIN) == 1
    assert not is_proved(RARE_FAULT, Mutant(name, "", path, source.replace(MAIN, FORGERIES[name])))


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
        "'print()'\ndef f(n: __doc__) -> None: pass",
        "'print()'\nText = __doc__",
        "def f() -> None: pass\ndef f() -> None: pass",
    ],
)
@pytest.mark.parametrize("file", ["crosshair/cheat.py", "crosshair/__init__.py", "__init__.py"])
def test_importing_a_proof_file_can_only_define_lemmas(line, file, tmp_path):
    (tmp_path / "crosshair").mkdir()
    (tmp_path / file).write_text(line)
    with pytest.raises(UnsoundProofFile, match=r"\.py:\d"):
        proof_files(tmp_path)


@pytest.mark.parametrize("file", ["crosshair.py", "coq/cheat.py", "crosshair/lookups.pyc"])
def test_python_has_no_other_place_in_the_evidence(file, tmp_path):
    (tmp_path / file).parent.mkdir(exist_ok=True)
    (tmp_path / file).touch()
    with pytest.raises(UnsoundProofFile, match="evidence is"):
        proof_files(tmp_path)


DISARM = """
from equisum_proofs.trusted.coq import project
from equisum_proofs.trusted import verdicts
project.STATEMENTS = ("Library",)
verdicts.Verdict.ok = True
"""


@pytest.mark.long
@pytest.mark.parametrize(
    "path", [PROOFS / "__init__.py", PROOFS.parent / "__init__.py"], ids=["crosshair", "evidence"]
)
def test_a_package_s_own_file_reaches_neither_the_audit_nor_the_export(path):
    with python_with(FAULT, Mutant("disarm", "", path, DISARM)) as python:
        audited = python("-m", "equisum_proofs", "main-theorem")
        assert python("-m", "equisum_proofs", "--export", "out").returncode == 0
        names = python("-c", "import glob; print(*map(open, glob.glob('out/statements/Paper.v')))")
    assert (audited.returncode, "a proof may not do this" in audited.stderr) == (1, True)
    assert "Paper.v" in names.stdout


SECOND_CLAIM = 'AGAIN = Claim("main-theorem", "", "", (), "tested")'
SECOND_LEMMA = "def main_theorem() -> None: ..."


@pytest.mark.long
@pytest.mark.parametrize(
    ("line", "cause"), [(SECOND_CLAIM, "two claims have the id"), (SECOND_LEMMA, "defined twice")]
)
def test_a_name_that_is_used_twice_is_refused(line, cause):
    path = ROOT / "proofs/equisum_proofs/claims/partition.py"
    twice = Mutant("twice", "", path, f"{path.read_text('utf-8')}\n{line}\n")
    with python_with(FAULT, twice) as python:
        for arguments in (["main-theorem"], ["--export", "out"]):
            process = python("-m", "equisum_proofs", *arguments)
            assert (process.returncode, cause in process.stderr) == (1, True), process.stderr
