import csv
import io
import json
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from click.testing import CliRunner
from PIL import Image

import equisum
from equisum._cli.main import cli
from equisum._cli.numbers import read_number
from equisum._listing import digits
from processes import python

SVG = "{http://www.w3.org/2000/svg}"


def parsed(text, form):
    if form == "json":
        return json.loads(text)["subsets"]
    if form == "text":
        return [list(map(int, line.split(" "))) for line in text.splitlines()]
    subsets = {}
    for row in csv.DictReader(io.StringIO(text)):
        subsets.setdefault(int(row["subset"]), []).append(int(row["element"]))
    return [subsets[j] for j in range(1, len(subsets) + 1)]


@pytest.mark.parametrize("form", ["text", "json", "csv"])
@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("solve 1 1", lambda: equisum.partition(1, 1)),
        ("solve 9999 4444", lambda: equisum.partition(9999, 4444)),
        ("solve 8192 1", lambda: equisum.partition(8192, 1)),
        ("solve 100,004 3", lambda: equisum.partition(100_004, 3)),
        ("solve 99999 --sum 112500", lambda: equisum.partition(99999, 44444)),
        ("solve 60003 20001 --same-size", lambda: equisum.partition(60003, 20001, same_size=True)),
        ("solve 6e4 7 --balanced", lambda: equisum.balanced(60000, 7)),
        ("solve 6e4 4e4 --balanced", lambda: equisum.balanced(60000, 40000)),
        ("solve 6e4 7 --near-size", lambda: equisum.balanced(60000, 7, near_size=True)),
        ("pack 1e5 900 4e6", lambda: equisum.pack(10**5, 900, 4 * 10**6)),
        ("pack 1e100 2 1e101", lambda: equisum.pack(10**100, 2, 10**101)),
        ("sticks 9e8 30000 9e8 --n 6e4", lambda: equisum.prescribed([9 * 10**8, 30000, 9 * 10**8])),
        (
            "sticks --k 2 --numbers 10..21",
            lambda: equisum.prescribed([93, 93], numbers=range(10, 22)),
        ),
        ("sticks 16 16 16 16 --n 10^100", lambda: equisum.prescribed([16] * 4, 10**100)),
        ("sticks 1e9 5e8 --n 6e4", lambda: equisum.prescribed([10**9, 5 * 10**8], 60000)),
    ],
)
def test_every_format_holds_the_library_s_answer(run, command, expected, form):
    result = run(f"{command} --format {form}")
    assert (result.exit_code, result.stderr) == (0, "")
    assert parsed(result.stdout, form) == expected().tolist()


def test_the_json_object(run):
    document = json.loads(run("solve 3 2 --format json").stdout)
    assert document == {"n": 3, "k": 2, "t": 3, "subsets": [[3], [1, 2]]}
    assert json.loads(run("sticks 1 2 --format json").stdout)["t"] is None


def test_digits_are_right_at_every_length():
    numbers = [10**power + step for power in range(19) for step in (-1, 0, 1) if power or step >= 0]
    text = digits.lines(np.array([numbers]), b" ", b"\n")
    assert text.decode().split() == list(map(str, numbers))
    table = digits.pairs(np.array(numbers), np.array(numbers[::-1])).replace(b"\0", b"").decode()
    assert table.split() == [f"{a},{b}" for a, b in zip(numbers, numbers[::-1], strict=True)]


@pytest.mark.parametrize(
    "text", ["1000000", "1_000_000", "1,000,000", "1e6", "1E+6", "10^6", "10**6", "0.1e7", "1e6+0"]
)
def test_a_million(text):
    assert read_number(text) == 10**6


def test_numbers_are_exact():
    assert read_number("1e100") == 10**100
    assert read_number("1.23456789012345678901e20") == 123456789012345678901
    assert read_number("2^332-1") == 2**332 - 1


@pytest.mark.parametrize(
    ("command", "code", "message"),
    [
        ("solve 51 39", 1, "would be 34, too small to hold 51. Nearby k that work: 17, 26"),
        ("solve 15 7", 1, "does not divide"),
        ("solve 15 5 --sum 30", 1, "disagree"),
        ("solve 96 32 --same-size", 1, "does not divide"),
        ("solve 15 4 --same-size", 1, "same size"),
        ("explain 15 7", 1, "does not divide"),
        ("sticks 1 1 4", 1, "smallest sums"),
        ("sticks 1 4 4 6 --time-limit 0", 3, "undecided"),
        ("sticks 3 --time-limit -1", 2, "time limit"),
        ("solve 31 4 --same-size --balanced", 1, "--near-size"),
        ("pack 11 4 17", 1, "nearest t that works is 16"),
        ("sticks --k 2 --numbers 50..59", 1, "total 545, which is odd"),
        ("sticks --k 2 --numbers 100..104", 1, "the 2 largest total only 207"),
        ("sticks --numbers 1..100 --sizes 71,29", 1, "the 29 largest total 2494"),
        ("sticks 11 14 20 --max-wait 0", 3, "undecided"),
        ("sticks 100,110", 1, "read as the one sum 100110; for several, write 100 110"),
        ("sticks 11,12,13", 2, "give each sum apart"),
        ("sticks 5 --numbers 1..1,000", 2, "not 1,000"),
        ("sticks 5 --numbers 1..5,3", 2, "3 is given twice"),
        ("sticks 5 --numbers 5..1", 2, "smaller end"),
        ("sticks --k 2", 2, "give the sums"),
        ("check - --layout sideways", 2, "There are lines"),
        ("check - --packing --balanced", 2, "do not go together"),
        ("solve 15", 2, "give K"),
        ("solve 0 1", 2, "at least 1"),
        ("solve -15 5", 2, "at least 1"),
        ("solve -15 --sun 5", 2, "at least 1"),
        ("solve 15 --sun -5", 2, "--sum"),
        ("solve 15.5 5", 2, "not a whole number"),
        ("solve 1.55e1 5", 2, "not a whole number"),
        ("solve 1,5 5", 2, "not a whole number"),
        ("solve 15-1 5", 2, "not a whole number"),
        ("solve True 5", 2, "not a whole number"),
        ("solve 9^9^9 5", 2, "not a whole number"),
        ("solve 9^999999999 5", 2, "limit"),
        ("solve 1e999999999 5", 2, "limit"),
        ("owner 1e2001 5 1", 2, "limit"),
        ("solve 10^100 5", 2, "`owner`"),
        ("solve 15 --sum 24 --balanced", 2, "takes K"),
        ("list 10^20", 2, "limit"),
        ("owner 15 5 16", 2, "1..15"),
        ("subset 15 5 6", 2, "1..5"),
        ("subset 15 5 0", 2, "at least 1"),
        ("draw 10^6 5", 2, "limited to n = 2000"),
        ("draw 1000 --sum 1001", 2, "k = 250"),
        ("solve 15 5 -o no/such/folder", 2, "cannot write"),
    ],
)
def test_refusals(run, command, code, message):
    result = run(command)
    assert (result.exit_code, result.stdout) == (code, "")
    assert message in result.stderr


@pytest.mark.parametrize(("k", "code"), [("0", 2), ("2.5", 2), ("7", 1), ("5", 0)])
def test_exit_codes_under_dash_o(k, code):
    result = python("-OO", "-m", "equisum", "solve", 15, k)
    assert result.returncode == code
    assert "Traceback" not in result.stderr


def test_look_ups(run):
    assert run("owner 15 5 8").stdout == "4\n"
    assert run("owner 10^100 5 123456789").stdout == "2\n"
    assert run("subset 15 5 4").stdout == "4 8 12\n"
    assert run("subset 2e100 1e100 3").stdout == f"3 {2 * 10**100 - 2}\n"
    assert f"\nsize {2 * 10**99}\n" in run("subset 10^100 5 2").stdout
    assert run("subset 9 3 1 --same-size").stdout == "1 5 9\n"
    assert "s^" in run("explain 10^1000-1 3").stdout


@pytest.mark.parametrize("name", cli.commands)
def test_help_has_examples(run, name):
    assert f"equisum {name}" in run(f"{name} --help").stdout.partition("Examples:")[2]


def test_version(run):
    assert run("--version").stdout == f"equisum {equisum.__version__}\n"


@pytest.mark.parametrize(
    ("request_", "n", "k"),
    [
        ("90 35", 90, 35),
        ("15 5 --same-size", 15, 5),
        ("20 4 --balanced", 20, 4),
        ("31 4 --near-size", 31, 4),
        ("20 6 --pack --sum 35", 20, 6),
        ("8 --sticks 11 --sticks 25", 8, 2),
    ],
)
def test_a_picture_holds_every_number_in_proportion(run, request_, n, k):
    picture = ElementTree.fromstring(run(f"draw {request_}").stdout)
    boxes = {int(box[0].text): box.attrib for box in picture.iter(f"{SVG}rect") if len(box)}
    assert sorted(boxes) == list(range(1, n + 1))
    assert len({box["y"] for box in boxes.values()}) == k
    unit = float(boxes[n]["width"]) / n
    assert all(abs(float(box["width"]) - x * unit) < 0.02 for x, box in boxes.items())


def test_a_notebook_shows_the_same_picture(run):
    assert equisum.partition(20, 6)._repr_svg_() == run("draw 20 6").stdout
    assert equisum.partition(10**100, 5)._repr_svg_() is None


def test_a_png_is_a_png(run, tmp_path, monkeypatch):
    assert run(["draw", 20, 6, "-o", tmp_path / "x.PNG"]).stderr == ""
    picture = Image.open(tmp_path / "x.PNG")
    assert picture.format == "PNG"
    assert (0x00, 0x72, 0xB2) in {colour for _, colour in picture.getcolors(10**5)}
    monkeypatch.setitem(sys.modules, "PIL", None)
    assert "[png]" in run(["draw", 20, 6, "-o", tmp_path / "y.png"]).stderr
    assert not (tmp_path / "y.png").exists()


def test_a_suffix_that_the_format_does_not_match_is_pointed_out(run, tmp_path):
    for name in ("x.json", "x.CSV"):
        assert "--format" in run(["solve", 3, 2, "-o", tmp_path / name]).stderr
        assert (tmp_path / name).read_text() == "3\n1 2\n"
        assert run(["solve", 3, 2, "--format", "text", "-o", tmp_path / name]).stderr == ""
    assert "will hold SVG" in run(["draw", 3, 2, "-o", tmp_path / "x.pdf"]).stderr


def test_a_number_that_cannot_be_a_list_gets_no_warning(run):
    assert run("sticks 1,035").stderr == ""


def test_an_accidental_value_error_is_a_bug_and_no_refusal(monkeypatch):
    monkeypatch.setattr("equisum._reading.answers.guessing.verdict.guess_from", lambda *_: int("x"))
    result = CliRunner().invoke(cli, ["check", "-"], input="1 2\n3")
    assert result.exit_code == 70 and "a bug of ours: ValueError" in result.output
