"""`check` refuses what it cannot read, quickly and by its cause."""

import pytest
from test_layouts import TABLE

from equisum._reading.answers import limits
from equisum._reading.text import decoding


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
