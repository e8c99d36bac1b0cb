"""The forms that `check` has read, failed or refused since its first release."""

import pytest

from equisum._reading.answers import limits
from equisum._reading.text import decoding

OK = "ok: 1..7 in 2 subsets of sum 14\n"
TABLE = "element,subset\n1,2\n2,2\n3,1\n4,1\n5,2\n6,2\n7,1\n"
LAYOUTS = [
    "3 4 7\n1 2 5 6",
    "3,4,7,\n\n,,,\n1,2,5,6\n",
    "3; 4; 7\n1;2;5;6\n",
    "3\t4\t7\t\n1\t2\t5\t6\n",
    "  3   4  7\n  1, 2 5, 6\n",
    "{3, 4, 7}\n[1, 2, 5, 6],\n",
    "{{3, 4, 7}, {1, 2, 5, 6}}",
    "[3,4,7] [1,2,5,6]",
    "T1: 3 4 7\nT2 = {1, 2, 5, 6}\n",
    "T_1={3,4,7}\nT_2={1,2,5,6}\n",
    "1: 3, 4, 7\n2: 1, 2, 5, 6\n",
    "1. 3 4 7\n2) 1 2 5 6\n",
    "Team 1,3,4,7,\nTeam 2,1,2,5,6\n",
    "T1 3 4 7\nT2 1 2 5 6\n",
    "Équipe A: 3 4 7\nÉquipe B: 1 2 5 6\n",
    '"3","4","7",""\n"1","2","5","6"\n',
    '"3, 4, 7"\n"1, 2, 5, 6"\n',
    'A,"3,4,7"\nB,"1,2,5,6"\n',
    "3.0,4.0,7.0,\n1.0,2.0,5.0,6.0\n",
    "sep=;\n3;4;7\n# the rest\n1;2;5;6\n",
    "[[3, 4, 7],\n [1, 2, 5.0, 6]]",
    '{"subsets": [[3,4,7],[1,2,5,6]], "n": 7, "k": 2, "t": 14}',
    "```json\n[[3,4,7],[1,2,5,6]]\n```\n",
    TABLE,
    TABLE.replace(",", ";").replace("\n", ";;\n").title(),
    TABLE.replace(",", "\t").replace("element", '"element"'),
    TABLE.replace(",1\n", ",red\n").replace("2,2", "2.0, 02"),
    "subset,element,note\n2,1\n2,2,x\n1,3\n1,4\n2,5\n2,6\n1,7\n",
]


@pytest.mark.parametrize("text", LAYOUTS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_layouts_and_encodings(run, text, encoding):
    for line_end in ("\n", "\r\n", "\r"):
        result = run("check -", text.replace("\n", line_end).encode(encoding))
        assert (result.exit_code, result.stdout) == (0, OK)


@pytest.mark.parametrize("body", ["3 4 7\n1 2 5 6\n", "T1: 3 4 7\nT2: 1 2 5 6\n", TABLE])
@pytest.mark.parametrize(
    "title",
    [
        "Partition of 1..7 into 2 subsets",
        "a,b,c,d",
        "Draft 2026",
        "n = 7, k = 2",
        "n = 7",
        "Teams:",
        "7 numbers in two teams",
        "Title: my split",
        "Exported 2026-12-21 10:30",
    ],
)
def test_a_title_is_skipped_and_named(run, title, body):
    result = run("check -", f"{title}\n\n{body}")
    assert result.stdout.startswith(f"{OK}note: line 1 was taken for a title")


@pytest.mark.parametrize("form", ["text", "json", "csv"])
def test_reads_our_own_output(run, tmp_path, form):
    path = tmp_path / "out"
    run(["solve", 99999, 44444, "--format", form, "-o", path])
    assert run(["check", path]).stdout == "ok: 1..99999 in 44444 subsets of sum 112500\n"


@pytest.mark.parametrize(
    ("options", "text", "faults"),
    [
        ("", "3 4 7\n1 2 6\n", ["5 is missing", "subset 2 (line 2) sums to 9, not 14"]),
        (
            "",
            "A: 3 4 7\nB: 1 2 4 7\n",
            ["4 is repeated", "in subset A (line 1) and subset B"],
        ),
        ("", "3 4 7\n1 2 5 6 900\n", ["900 in subset 2 (line 2) is outside 1..7"]),
        ("", "3 4 7 0\n1 2 5 6\n", ["0 in subset 1 (line 1) is outside"]),
        ("", "3 4 7\n1 2 5 6\n{}\n", ["subset 3 (line 3) sums to 0"]),
        ("", f"{10**30} 1\n", [f"{10**30} in subset 1"]),
        ("--n 8", "3 4 7\n1 2 5 6\n", ["8 is missing"]),
        ("--k 4", "3 4 7\n1 2 5 6\n", ["2 subsets, not 4"]),
        ("", '{"t": 15, "subsets": [[3,4,7],[1,2,5,6]]}', ['says "t": 15, not 14']),
        ("", '{"n": 8, "subsets": [[3,4,7],[1,2,5,6]]}', ["8 is missing"]),
        ("", TABLE + "7,2\n", ["7 is repeated"]),
    ],
)
def test_says_what_is_wrong(run, options, text, faults):
    result = run(f"check - {options}", text)
    assert result.exit_code == 1
    assert all(fault in result.stdout for fault in faults), result.stdout


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no subset"),
        ("only words\n", "no subset"),
        ("3 4 7\n1 2 5 b\n", "line 2: 'b' is not a whole number"),
        ("7x\n3\n1 2\n", "line 1: '7x'"),
        ("T1: 9 x\nT2: 3\nT3: 1 2\n", "line 1: 'x'"),
        ("3 4 7\n1 2 5 6.5\n", "line 2: '6.5'"),
        ("3 4 7\n1-2 5 6\n", "line 2: '1-2'"),
        ("1\n1,234 5\n", "line 2: '1,234' is ambiguous"),
        ("1\n1,5;2\n", "line 2: '1,5' is ambiguous"),
        ("1\n1.000 5\n", "line 2: '1.000' is ambiguous"),
        ("1\n1,005\n", "line 2: '1,005' is ambiguous"),
        ("1\n1 234;5\n", "line 2: '1 234' is ambiguous"),
        ('1\n"1,234",5\n', "line 2: '1,234' is ambiguous"),
        ("{3, 4, 7\n{1, 2, 5, 6}\n", "line 1: '{': brackets"),
        ("{3, 4} 7\n", "line 1: '{3, 4} 7': text outside"),
        (TABLE.partition("\n")[2], "--layout number-group"),
        ("id,a,b\n1,1,4\n2,2,3\n", "--layout lines"),
        ("1 4 5\n2 3 5\n", "its sum"),
        ("name,a,b,c\nT1,n/a,4,7\nT2,1,2,5,6\n", "line 2: 'n/a'"),
        ("T1 3 4 7x\nT2 1 2 5 6\n", "line 1: '7x'"),
        ("3 4 7\n#REF!,1\n", "line 2: '#REF!'"),
        (TABLE + "#DIV/0!,1\n", "line 9: '#DIV/0!'"),
        (TABLE + "1.2E+07,1\n", "may have been rounded"),
        (TABLE + "8\n", "line 9: this row needs both"),
        (TABLE + "1,234,1\n", "line 9: this row has more cells"),
        ("[[3, 4, 7],\n[1, 2", "line 2: '[': brackets"),
        ("3 4 7\n1 2 5 6\nMean: 4\n", "line 3: this line has a label"),
        ('{"subsets": [[3, 4, 7],\n[1, 2', "line 2: broken JSON"),
        ("[[true, 2], [3]]", "subset 1 holds True"),
        ("[[1.5]]", "subset 1 holds '1.5'"),
        ("[[1e999999999]]", "subset 1 holds"),
        ("[[[1]]]", "two deep"),
        pytest.param("[" * 200_000, "two deep", id="deep"),
        pytest.param(f"[[{'9' * 5000}]]", "digits", id="long in JSON"),
        pytest.param("9" * 5000, "limit of 4001 digits", id="long"),
        ('{"sets": []}', 'key "subsets"'),
        ('{"subsets": [[2]], "subsets": [[1]]}', "occurs 2 times"),
        (b"PK\x03\x04\0\0", "workbook"),
        (b"\xff\xfe1", "not valid utf-16"),
        (b"1 2\0\0\0\0\0", "binary"),
    ],
)
def test_what_cannot_be_read_names_the_cause(run, text, cause):
    result = run("check -", text)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_limits_and_missing_files(run, tmp_path, monkeypatch):
    path = tmp_path / "large"
    assert "cannot read" in run(["check", path]).stderr
    with path.open("wb") as stream:
        stream.truncate(decoding.MAX_BYTES + 1)
    assert "limit of 256 MiB" in run(["check", path]).stderr
    monkeypatch.setattr(limits, "MAX_NUMBERS", 3)
    assert "limit of 3 numbers" in run("check -", "3 4 7\n1 2 5 6").stderr


@pytest.mark.parametrize("filler", ["9", "\t", " ", ", ", '"', "{"])
@pytest.mark.long
def test_long_junk_is_refused_without_backtracking(run, filler):
    for end in ("x", " 2x"):
        assert run("check -", f"1\n1, {filler * 300_000}{end}").exit_code == 2


@pytest.mark.long
def test_a_long_word_in_a_title_is_read_in_one_pass(run):
    assert run("check -", f"Draft x{'9' * 10**6}x\n1 4\n2 3\n").exit_code == 0


def test_a_label_cannot_drive_the_terminal(run):
    assert "\x1b" not in run("check -", "a\x1b[2J: 1\nb: 2\n").output
    assert "\x07" not in run("check -", "a\x07: 1\nb\x07: 2\n").output
