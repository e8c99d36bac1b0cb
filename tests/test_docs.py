"""The manual's examples run, and its tables follow the code."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import equisum
from equisum_proofs.claims.slips import SLIPS
from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted.claim import KINDS
from equisum_proofs.trusted.crosshair.transform import library
from equisum_proofs.trusted.language.reflection import resolve
from mutation.mutants import rewritten
from mutation.run import audit_with
from processes import ROOT, python, user_environment

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
SUBSET_HEADING = """
from math import isqrt
from icontract import ensure, require
from equisum import feasible, paper, partition
from equisum_proofs.marks import invariant
from equisum_spec.instance import Instance, triangle
"""
# With this contract, a proof says that the row is in the subset and that it never raises.
SUBSET_ROW = (
    "@ensure(lambda result: result - 1 < result)\ndef row_{}(a: int, b: int) -> int:\n    {}\n"
)


def is_an_audit(block):
    return "$ equisum-audit" in block


def examples(language):
    return [
        pytest.param(
            block, id=f"{page.name}-{place}", marks=[pytest.mark.long] * is_an_audit(block)
        )
        for page in PAGES
        for place, block in enumerate(
            re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)
        )
    ]


def assert_doctest_passes(text):
    test = doctest.DocTestParser().get_doctest(text, {"equisum": equisum}, "docs", None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert attempted and not failed


@pytest.mark.parametrize("block", [*examples("pycon"), pytest.param(equisum.__doc__, id="package")])
def test_python_sessions(block):
    assert_doctest_passes(block)


@pytest.mark.parametrize("block", examples("python"))
def test_scripts(block, tmp_path):
    (tmp_path / "example.py").write_text(block, encoding="utf-8")
    process = python("example.py", cwd=tmp_path)
    assert process.returncode == 0, process.stderr


@pytest.mark.parametrize("block", examples("console"))
def test_shell_sessions(block, tmp_path):
    if os.name != "posix":
        pytest.skip("the sessions are written for a POSIX shell")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
        command, _, expected = step.partition("\n")
        shown = subprocess.run(
            ["bash", "-c", f"exec 2>&1; {command}"],
            cwd=tmp_path,
            env=user_environment(PATH=path),
            stdout=subprocess.PIPE,
            encoding="utf-8",
        ).stdout
        assert doctest.OutputChecker().check_output(expected, shown, doctest.ELLIPSIS), shown


def block_with(language, words):
    (block,) = [each.values[0] for each in examples(language) if words in each.values[0]]
    return block


@pytest.mark.parametrize(
    ("function", "command"), [("a_true", "--file"), ("count_of", "$ crosshair")]
)
@pytest.mark.long
def test_the_questions_in_the_manual(function, command, tmp_path):
    (tmp_path / "mine.py").write_text(block_with("python", f"def {function}"), encoding="utf-8")
    test_shell_sessions(block_with("text", command), tmp_path)


@pytest.mark.long
def test_the_manual_s_caller_is_confirmed_once_it_is_corrected(tmp_path):
    code = block_with("python", "def count_of").replace("<= 6", "<= 6 and n % 2 == 0")
    (tmp_path / "mine.py").write_text(code, encoding="utf-8")
    command = block_with("text", "$ crosshair").partition("\n")[0]
    test_shell_sessions(f"{command}\n...: info: Confirmed over all paths.\n", tmp_path)


@pytest.mark.parametrize("function", ["go_keeps_t", "gauss", "sum_of_odds"])
@pytest.mark.long
def test_the_lemmas_in_the_manual_are_proved(function, tmp_path):
    (tmp_path / "lemma.py").write_text(block_with("python", f"def {function}"), encoding="utf-8")
    process = python("-m", "equisum_proofs", "--file", "lemma.py", cwd=tmp_path)
    assert process.stdout.split()[:2] == [function, "proved"]


@pytest.mark.long
def test_each_row_of_the_subset_is_proved(tmp_path):
    section = (ROOT / "docs/verification.md").read_text("utf-8").split("## The subset of Python")[1]
    rows = re.findall(r"^\|.*\| `(.*)` \|$", section.split("###")[0], re.M)
    lemmas = (SUBSET_ROW.format(at, row.replace("; ", "\n    ")) for at, row in enumerate(rows))
    # This example needs the main theorem too, so the two share one run.
    example = block_with("python", "def owner_is_a_subset").partition("@")[2]
    (tmp_path / "rows.py").write_text(f"{SUBSET_HEADING}{''.join(lemmas)}@{example}")
    process = python("-m", "equisum_proofs", "--file", "rows.py", cwd=tmp_path)
    assert len(re.findall(r"^row_\d+ +proved", process.stdout, re.M)) == len(rows) == 18, (
        process.stdout
    )
    assert re.search(r"^owner_is_a_subset +proved", process.stdout, re.M)


def test_the_table_of_stand_ins_follows_the_code():
    page = (ROOT / "docs/verification.md").read_text("utf-8")
    for public, keyword, _, theorems in library.CALLS.values():
        used = {resolve(name) for each in theorems.values() for name in each}
        proved = (claim for claim in CLAIMS.values() if claim.expected == "proved")
        ids = [f"`{claim.id}`" for claim in proved if used & {*claim.obligations}]
        cells = (f"`{public.__name__}`", keyword and f"`{keyword}`", ", ".join(ids))
        assert " ".join(f"| {' | '.join(cells)} |".split()) in page


def test_the_readme_quotes_a_shipped_contract():
    (line,) = re.findall(r"^@ensure.*\n", (ROOT / "README.md").read_text("utf-8"), re.M)
    assert line in (ROOT / "impl/equisum/paper.py").read_text("utf-8")


def test_the_tutorial_quotes_the_shipped_lines():
    lines = block_with("text", "def _meander_even").splitlines()
    source = (ROOT / "impl/equisum/paper.py").read_text("utf-8").splitlines()
    assert set(lines) - set(source) == {"..."}


@pytest.mark.long
def test_the_tutorial_s_fault_gives_the_output_shown():
    fault = rewritten("paper.py", "", "2 * k * i - (j - 1)", "2 * k * i - j")
    expected = block_with("text", "is wrong").partition("\n")[2]
    shown = audit_with(fault, "lemma-2.2")[0].stdout
    assert doctest.OutputChecker().check_output(expected, shown, doctest.ELLIPSIS), shown


def test_the_errata_follow_the_register():
    page = " ".join((ROOT / "docs/errata.md").read_text("utf-8").split())
    readme = " ".join((ROOT / "README.md").read_text("utf-8").split())
    assert all(slip in page for slip in SLIPS)
    for kind, (_, plural) in KINDS.items():
        findings = {
            id: x.finding for id, x in CLAIMS.items() if x.finding and x.finding.kind == kind
        }
        section = page.split(f" ## {plural.capitalize()} ")[1].split(" ## ")[0]
        assert re.findall(r"### [^`]*`(\S+)`", section) == list(findings)
        assert all(x in section for f in findings.values() for x in (f.says, f.reading, f.holds))
        assert all(f"{len(findings)} {plural}" in text for text in (page, readme))


@pytest.mark.parametrize(
    ("name", "split"),
    [
        ("partition", equisum.partition(20, 6)),
        ("nearest", equisum.balanced(30, 12)),
        ("packing", equisum.pack(26, 3, 109)),
    ],
)
def test_the_pictures_are_current(name, split):
    assert (ROOT / f"docs/{name}.svg").read_text("utf-8") == split._repr_svg_()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_public_names_are_the_documented_ones():
    manual = (ROOT / "docs/library.md").read_text("utf-8")
    assert [name for name in equisum.__all__ + equisum.paper.__all__ if name not in manual] == []
