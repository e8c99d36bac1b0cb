"""The wheel, unpacked away from the checkout."""

import configparser
import re
import zipfile

import pytest

from processes import ROOT, python

USER_CODE = """
import numpy as np
import equisum
from equisum import paper

p = equisum.partition(np.int32(15), t=24)
t: int = p.t + p.owner(8) + p[3].size + p[3].sum + p[3][0]
lists: list[list[int]] = equisum.balanced(10, 4).tolist()
sets: list[set[int]] = paper.pi_solve(n=15, k=5, t=24)
equisum.check(15, p, balanced=True)
step: paper.Reduction = paper.reduce_ge(8, 3, 12)
placed: list[set[int]] = step.placed
owner: int = equisum.balanced(10, 4).owner(3)
names: list[list[str]] = equisum.teams(["a", "b"], 2)
unused: int = equisum.pack(11, 4, 16).owner(2)  # wrong
equisum.partition("15", 5)  # wrong
equisum.prescribed([1], size=3)  # wrong
paper.meander_even(8, 2)  # wrong
ks: str = equisum.feasible_ks(15)  # wrong
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    assert python("-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT).returncode == 0
    zipfile.ZipFile(next(folder.glob("*.whl"))).extractall(folder / "site")
    return folder / "site"


def test_holds_three_typed_packages(site):
    packages = {each.name for each in site.iterdir() if each.suffix != ".dist-info"}
    assert packages == {"equisum", "equisum_spec", "equisum_proofs"}
    assert all((site / package / "py.typed").exists() for package in packages)
    coq = "equisum_proofs/evidence/coq"
    names = [
        sorted(each.name for each in (root / coq).iterdir()) for root in (site, ROOT / "proofs")
    ]
    assert names[0] == names[1]


@pytest.mark.parametrize(
    ("command", "arguments", "expected"),
    [
        ("equisum", ["solve", 3, 2], "3\n1 2\n"),
        pytest.param(
            "equisum-audit",
            ["lemma-2.2", "--html", "report.html"],
            "PASSED",
            marks=pytest.mark.long,
        ),
    ],
)
def test_both_commands_run_from_the_wheel(site, tmp_path, command, arguments, expected):
    entry_points = configparser.ConfigParser()
    entry_points.read(next(site.glob("*.dist-info/entry_points.txt")))
    module, function = entry_points["console_scripts"][command].split(":")
    script = f"import {module} as m; assert m.__file__.startswith({str(site)!r}); m.{function}()"
    process = python("-c", script, *arguments, cwd=tmp_path, env={"PYTHONPATH": str(site)})
    assert process.returncode == 0, process.stderr
    assert expected in process.stdout


@pytest.mark.long
def test_mypy_sees_the_real_signatures(site, tmp_path):
    (tmp_path / "user.py").write_text(USER_CODE)
    process = python(
        "-m", "mypy", "--strict", "user.py", cwd=tmp_path, env={"PYTHONPATH": str(site)}
    )
    flagged = {int(line.split(":")[1]) for line in process.stdout.splitlines() if ": error" in line}
    lines = enumerate(USER_CODE.splitlines(), 1)
    assert flagged == {number for number, line in lines if line.endswith("# wrong")}


def test_no_pattern_repeats_a_group_possessively():
    """Debian 12's Python 3.11.2 matches those wrongly. An atomic group does the same job."""
    possessive = re.compile(r"(?<!\\)\)(?:[*+?]|\{+[\d,]+\}+)\+")
    assert possessive.search("(?:ab)*+")
    sources = [*ROOT.glob("impl/**/*.py"), *ROOT.glob("proofs/**/*.py")]
    assert [path.name for path in sources if possessive.search(path.read_text("utf-8"))] == []
