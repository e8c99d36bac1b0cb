"""The four rules of `check`, and the flags that show or forbid its guess."""

import re
from random import Random

import pytest
import writers
from hypothesis import given
from hypothesis import strategies as st
from test_never_a_false_verdict import shuffled_partition

from equisum._reading.answers.guessing import layouts, verdict

ROWS = "Set 1: {}\nSet 2: {}\nSet 3: {}\nTotals: 15 15 15"
RIGHT_ROWS, RIGHT_COLUMNS = ("2 4 9", "1 6 8", "3 5 7"), ("2 1 3", "4 6 5", "9 8 7")


@pytest.mark.parametrize(
    ("text", "flags", "code", "said"),
    [
        (ROWS.format(*RIGHT_ROWS), "", 0, "ok"),
        ("X: 2, 3, 5 ✓\nY: 1, 4, 8 ✗", "", 2, "5 in '5 ✓'"),
        ("2, 3, 6 e 8\n1, 4, 6 e 7", "", 2, "may be a member"),
        ("a,b,c\n1,4,7 ✓\n2,3,9 ✓", "", 2, "7 in '7 ✓'"),
        ("✓ 8, 1, 4\n✓ 9, 2, 3", "", 2, "8 in '✓ 8'"),
        ("✓ 1, 4\n✓ 2, 3", "", 2, "the 1 in a label is a member"),
        ("Pool 1, 1, 4\nPool 2, 2, 3", "", 0, "ok"),
        ("Apollo 11,1,4\nGemini,2,3", "", 0, "ok"),
        ("1 + 4 = 5 → fine\n5 = 5 → fine\n2 + 3 = 5 → fine", "", 0, "'→ fine' on line 2"),
        ("1 + 4 = 5 ✓\n2 + 3 = 6 ✓", "", 1, "said to have a sum of 6"),
        ("1 + 4 = 5 ...\n2 + 3 = 5", "", 2, "'...'"),
        ("Crate 1,1,5\nCrate 2,2,6\nCrate 3,3,4", "", 1, "subset Crate 1 (line 1) sums to 6"),
        (
            "Side,Total,Picks\nP,7,1,6\nQ,7,2,5\nR,7,3,4",
            "",
            2,
            "first number of a subset is its sum",
        ),
        ("9 - 4,5\n3 - 1,2", "--sums 9,3", 2, "its sum, as 9"),
        ("1 2 1\n3 4 2", "--packing", 1, "repeated"),
        ("[1, 6, 2]\n[2, 5, 2]\n[3, 4, 2]", "", 2, "last number of a subset is its size"),
        ("6: 6 1 6 3\n5: 6 2 5 3\n4: 6 3 4 3", "", 2, "is n, as 6, and the last number"),
        ("3,4,7,14,3\n1,2,5,6,14,4", "", 2, "second last number of a subset is its sum"),
        ("1 3 14 3 4 7\n2 4 14 1 2 5 6", "", 2, "third number of a subset is its sum"),
        ("1 3 13 3 4 6\n2 4 15 1 2 5 7", "", 1, "outside"),
        ("(14) 3, 4, 7\n(14) 1, 2, 5, 6", "", 2, "first number of a subset is its sum"),
        ("3 4 7\n1 2 5 6\n14", "", 2, "or the t of the others"),
        ("5\n1 4\n2 3", "--same-size", 1, "has 2 numbers"),
        ("3 4 7\n1 2 5 6\n13", "", 1, "13 in subset 3"),
        ("3 4 7 0\n1 2 5 6 0", "", 2, "to mark their ends"),
        ("5 1 4\n5 2 3", "--layout lines", 1, "5 is repeated"),
        ("A: 1+4+6+7 = 5+13 = 18\nB: 2+3+5+8 = 18", "", 2, "[5, 13] only works out a sum"),
        ("Green: 21 (checked)\nRed: 1, 6\nBlue: 2, 5\nGrey: 3, 4", "", 2, "may be a title or"),
        ("0\n1\n1\nso far 0", "", 2, "may be a title or"),
        ("A: 4 → fine, 1\nB: 2 → fine, 3", "", 2, "'fine'"),
        ('"y 38","2, 3","1, 4"', "", 2, "38 in"),
        ("Reds\t1\nBlues\t2\nBlues\t3\nReds\t4\nOwls\t(checked) 47", "", 2, "line 5"),
        ("Gruppe;Zahl 977\n1;1\n2;2\n2;3\n1;4", "", 0, "Zahl 977"),
        ("Pitch 21\n1 4\n2 3", "", 0, "taken for a title"),
        ("9" * 400 + "\n" + "8" * 400, "", 2, "far above the count of numbers"),
        ("{ok 1, 4}, {5}, {2, 3}", "", 2, "'ok' may be a remark"),
        ("4 3\n1 2 5 6\n3 4 7", "--n 7 --k 2", 2, "the sizes of the others"),
        ("1 4\n2 3\n5 5", "--k 2 --n 4", 2, "the sums of the others"),
        ("2) : :", "", 2, ""),
        ("1**2 3", "--packing", 2, "stands within markup"),
        (ROWS.format(*RIGHT_COLUMNS), "", 1, "sums to 6"),
        (ROWS.format(*RIGHT_COLUMNS).replace(":", "").replace("Set ", "S"), "", 1, "sums to 6"),
        (ROWS.format(*RIGHT_COLUMNS).replace("Set", "Round"), "", 0, "a subset a column"),
        ("[{}]\n[{}]\n[{}]\nSum: 15 15 15".format(*RIGHT_COLUMNS), "", 1, "sums to 6"),
        ("Parts: [[5], [1, 4], [2, 3]]\nSums: [5, 5, 5]", "", 0, "ok"),
        ("Parts: [[5], [1, 4], [2, 3]]\nSums: [5, 5, 6]", "", 1, "said to have a sum of 6"),
        ("team,a,b\nA,1,4\nB,2,3\nTotal,3,7", "", 0, "ok"),
        ("List(List(5), List(1, 4), List(2, 3))", "", 0, "ok"),
        ("Seq(Seq(5), Seq(1, 4), Seq(2, 3))", "", 2, "call"),
        ("[range(1, 4), range(2, 3)]", "", 2, "call"),
        ("[1, 4, ...]\n[2, 3, ...]", "", 2, "line 1: '...'"),
        ("1 4\n2 3\n…", "", 2, "line 3"),
        ("{5}\n{1,4}\n{2,3}\n∅", "", 2, "line 4"),
        ('{"sets": [[1, 4], [2, 3]], "left": [5, 6]}', "", 2, '"left": [5, 6]'),
        ('{"subsets": [[1, 4], [2, 3]], "more": {"x": "5, 6"}}', "", 2, "may hold a subset"),
        ('{"sets": [[1, 4], [2, 3]], "seed": 7, "each": [2, 2], "ms": [0.5]}', "", 0, '"seed": 7'),
        ("# 5 is left\n1 4\n2 3", "", 0, "5 is left"),
        ("1 4 (sum 6)\n2 3 (sum 6)", "--layout blocks", 2, "'6' is no member"),
        ("Red,Blue\nabout 1,2\n4,3", "", 2, "line 2"),
        ("0110", "", 2, "digits"),
        ("0001", "--layout labels", 2, "0001"),
        ("5 0 0\n1 4 0\n2 3 0", "", 2, "pad"),
        ("Blue 1 4\nPink 2 3\nRed", "", 2, "Red"),
        ("1\n5\n2\n1 4\n2\n2 3", "--n 5 --k 3", 0, "after its size"),
        ("1\n5\n2\n1 4\n2\n2 3", "", 2, "--layout sizes-first"),
        ("1 2 3\n6 5 4", "--k 3", 0, "a subset a column"),
        ("1 2 3\n6 5 4", "--sum 7", 0, "a subset a column"),
        ("1 2 3\n6 5 4", "--k 2", 1, "not a partition"),
        ("[1 2 3]\n[6 5 4]", "--k 3", 1, "not a partition"),
        ("[[2, 1, 4], [2, 2, 3]]", "--n 4", 2, "ambiguous"),
        ('{"k": 2, "n": 4, "subsets": [[1, 1], [2, 2], [3, 2], [4, 1]]}', "", 2, "ambiguous"),
        ("list(c(1L, 4L), c(2L, 3L))", "", 2, "'1L'"),
        ("Any[Any[5], Any[1, 4], Any[2, 3]]", "", 0, "3 subsets"),
        ("Any[Any[5], Any[1, 3], Any[2, 4]]", "", 1, "3 subsets"),
        ("Team: {Team 1: [1, 4], Team 2: [2, 3]}", "", 0, "2 subsets"),
        ("Team:\nTeam 1: 1 4\nTeam 2: 2 3", "", 2, "only a word"),
        ("Team 1: 1 4\nTeam 2: 2 3\nTeam 3:", "", 1, "sums to 0"),
        ("Set,a,b,Sum\nP,1,4,5\nQ,2,3,5\n,,,10", "", 0, "grand total"),
        ("Set,a,b,Sum\nP,1,4,5\nQ,2,3,5\n,,,11", "", 1, "11, not 10"),
        ("1+4=5\n2+3=5\n10", "", 2, "may be a grand total"),
        ("1+4=2+3=5", "--k 3", 0, "1..5 in 3 subsets"),
        ("5=1+4=2+3", "--n 5", 0, "1..5 in 3 subsets"),
        ("1+4=2+3=5", "", 0, "1..4 in 2 subsets"),
        ("1+4=5\n2+3=5", "--k 3", 1, "2 subsets, not 3"),
        ("element,subset\n1,1\n2,2\n3,n/a\n4,1", "", 2, "line 4: 'n/a'"),
        ("element,subset\n1,1\n2,2\n3,later\n4,1", "", 2, "line 4: 'later'"),
        ("Red,Blue\n1,n/a\n4,n/a", "", 2, "line 2: 'n/a'"),
        ("{5}, {1,4}, {2,3}.", "", 0, "ok"),
        ("1 7\n3 5", "--numbers 1,3,...,7", 0, "ok: 1,3,...,7 in 2 subsets of sum 8"),
        ("2 6\n3 5", "--numbers 1,3,...,7", 1, "2 in subset 1 (line 1) is outside"),
    ],
)
def test_the_verdict_and_its_reason(run, text, flags, code, said):
    result = run(f"check - {flags}", text)
    assert (result.exit_code, said in result.output) == (code, True), result.output


@pytest.mark.parametrize("writer", writers.CLEAR + writers.UNCLEAR, ids=lambda each: each.__name__)
@given(seed=st.integers(0, 10**9))
def test_a_foreign_token_is_never_lost(run, writer, seed):
    rng = Random(seed)
    clean, layout = writer(shuffled_partition(rng), rng)
    command = f"check - --layout {layout}" if writer in writers.UNCLEAR else "check -"
    assert run(command, clean).exit_code == 0, clean
    token = rng.choice(["zqx", "977", "...", "#REF!", "∅", "7.5", "?", "x9y"])
    remarked = run(command, f"# see {token}\n{clean}")
    assert (remarked.exit_code, token in remarked.output) == (0, True), clean
    at = rng.choice([0, len(clean), *(each.start() for each in re.finditer(r"\W", clean))])
    # The space keeps the token from merging with a label that follows.
    added = rng.choice([" {} ", ",{} ", "\n{}\n", " ({})"]).format(token)
    result = run(command, text := clean[:at] + added + clean[at:])
    assert result.exit_code != 0 or token in result.output, text


EASY = (
    '{"n": 9, "k": 2, "t": null, "kind": "prescribed", "sums": [1, 2], "subsets": [\n[1],\n[2]\n]}'
)


@pytest.mark.parametrize("mode", ["", "--strict", "in bulk"])
@pytest.mark.parametrize(
    ("flags", "code"),
    [
        ("", 0),
        ("--sums 1,2", 0),
        ("--sums 1,2 --n 9 --k 2 --same-size", 0),
        *((each, 1) for each in ("--n 9", "--k 2", "--sum 1", "--same-size", "--sizes 1,1")),
        *((each, 1) for each in ("--packing", "--balanced", "--numbers 1..2", "--sums 2,1")),
        *((f"--sums 1,2 {each}", 1) for each in ("--k 3", "--n 8", "--sizes 1,2")),
    ],
)
def test_once_a_flag_states_a_goal_the_file_does_not(run, monkeypatch, mode, flags, code):
    if mode == "in bulk":
        monkeypatch.setattr(verdict, "BULK_FROM", 0)
    assert run(f"check - {flags} {mode.replace('in bulk', '')}", EASY).exit_code == code


def test_a_packing_may_state_an_n_above_its_members(run):
    text = run("pack 30 2 9 --format json").stdout
    assert run("check - --packing", text).stdout.startswith("ok: 1..30 holds")


def test_the_accounting_stops_a_stage_that_loses_a_number(run, monkeypatch):
    monkeypatch.setattr(layouts, "_members", lambda line: line.cells[:2])
    assert "line 2: '9' is no member" in run("check -", "1 4\n2 3 9").stderr


@pytest.mark.parametrize("flags", ["", "--strict"])
@pytest.mark.parametrize("form", ["text", "json", "csv"])
@pytest.mark.parametrize("n", [15, 30_000])
def test_show_prints_the_subsets_before_the_verdict(run, n, form, flags):
    shown = run(f"check - --show {flags}", run(f"solve {n} 5 --format {form}").stdout).stdout
    assert shown.startswith(run(f"solve {n} 5").stdout + "ok: ")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("1 4\r\n 2\t3\r\n\r\n", 0),
        ("1 2\n4 3", 1),
        ('{"t": 6, "subsets": [[1, 4], [2, 3]]}', 1),
        ("element,subset\n1,1\n2,1\n3,2\n3,2", 1),
        *((each, 2) for each in ("", "A: 1 4\nB: 2 3", "# x\n1 4\n2 3", "1,4\n2,3", "1 04\n2 3")),
        *((each, 2) for each in ("1 4.0\n2 3", "[[1, 4], [2, 3]]", "1 ٤\n2 3", "```\n1\n```")),
        ('{"subsets": [[1, 4], [2, 3]], "x": 1}', 2),
        ('{"subsets": [[1, 4], [2, 3]], "sums": [9]}', 2),
        ('{"subsets": [[true, 4], [2, 3]]}', 2),
        ('{"subsets": [[1.0, "4"], [2, 3]]}', 2),
        ("element,subset\n1,A", 2),
    ],
)
def test_strict_guesses_nothing(run, text, code):
    assert run("check - --strict", text).exit_code == code


def test_numbers_with_a_step(run):
    text = run("sticks --k 3 --numbers 1,3,...,17 --format json").stdout
    for flags in ("", "--strict"):
        assert "1,3,...,17 holds 3 subsets of sum 27" in run(f"check - {flags}", text).stdout
    assert run("sticks 4 --numbers 1,3,...,10^100+1").stdout == "1 3\n"
    assert run("sticks 21 --numbers 5,3,...,1,2,10").stdout == "1 2 3 5 10\n"
    for numbers, cause in (
        ("1,3,...,18", "do not reach 18"),
        ("1,2,4,...,16", "evenly spaced"),
        ("1,3,...", "evenly spaced"),
        ("1,3,...,7,5", "prtpy"),
        ("1.5,2.5", "prtpy"),
    ):
        result = run(f"sticks --k 2 --numbers {numbers}")
        assert (result.exit_code, cause in result.stderr) == (2, True)
    assert "prtpy" in run("solve 3,1,4,1,5 2").stderr


@pytest.mark.parametrize("request_", ["20 3 --sum 50 --pack", "300 --sticks 700 --sticks 31"])
def test_a_picture_says_what_it_leaves_out(run, request_):
    svg = run(f"draw {request_}").stdout
    n, *_ = request_.split()
    listed = re.findall(r"(\d+)(?:\.\.(\d+))?", re.search(r"unused: ([^<]*)", svg)[1])
    unused = sum(int(last or first) - int(first) + 1 for first, last in listed)
    assert f"{int(n) - unused} numbers of 1..{n} in" in svg


@pytest.mark.parametrize(
    "text",
    [
        ",Reds,Blues\nRound 1,1,2\n977\nRound 2,4,3",
        "21 ok\n2 3\n4 1",
        "Reds: [3, 2]\nBlues: [4, 1]\nTeam Green: [13] (checked)",
        "6,? 34,5\n1,3,2",
        "team\trank\nA\t1 so far\nB\t1\nA\t2\nA\t3\nB\t4",
        ",0,1,2\n0,1,4,\n1,2,3,4.0 (checked)",
        "Reds\n1\n8\nBlues\n2\n7\nOwls\n3\n6\nFoxes\n→ fine 4\n5",
        "0+->0(1) ",
    ],
)
def test_a_number_in_the_place_of_a_title_or_a_label_needs_a_role(run, text):
    assert run("check -", text).exit_code == 2


@pytest.mark.parametrize("text", [',0\n0,"[1, 4]"\n1,"[2, 3]"', "Reds,2024\n1,2\n4,3"])
def test_a_year_or_a_lone_0_may_head_a_right_answer(run, text):
    assert run("check -", text).exit_code == 0
