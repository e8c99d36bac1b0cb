"""Rosters are read by their structure, and ranked by a column."""

import csv
import io
import json

import pytest

from processes import python

FOUR = ["Ida Rook", "Max Fenn", "Lou Tern", "Eve Lark"]
CLUB = "Name;Index\nLou Tern;-0,5\nIda Rook;+12,25\nEve Lark;−3\nMax Fenn;-0,50\n"


def each(form, joint="\n"):
    rows = zip(range(1, 5), FOUR, (1900, 1750, 1640, 1310), strict=True)
    return joint.join(form.format(*row) for row in rows)


def ranking(result):
    assert result.exit_code == 0, result.output
    rows = sorted(csv.DictReader(io.StringIO(result.stdout)), key=lambda row: int(row["rank"]))
    return [row["name"] for row in rows]


# Each with what stderr must quote.
KINDS = {
    "a form's export": (
        "Sent,What do we call you,Side\n" + each("5/{0}/2026 8:10,{1},Left"),
        "Sent",
    ),
    "foreign headings": ("Pelaaja,Vahvuus\n" + each("{1},{2}"), "Pelaaja"),
    "a dated title": ("Season,2026\nName,Elo\n" + each("{1},{2}"), "Season"),
    "numbered headings": ("Who,Round 1\n" + each("{1},{2}"), "Who"),
    "no header": (each("{0},{1},{2}"), "column 2"),
    "a name that repeats": ("Bowler,Team Name,Par\n" + each("{1},Bees,{0}"), "Bowler"),
    "a role like a heading": (each("{1}\tPlayer").replace("Tern\tPlayer", "Tern\tCoach"), ""),
    "a row that parts tiers": (
        "Pick,Band,Name\n" + each("{0},1,{1}").replace("\n3", "\n,2\n3"),
        "'2'",
    ),
    "totals": ("Name,Elo\n" + each("{1},{2}") + "\nAll Together,6600", "All Together"),
    "marked thousands": ("Name;Elo\n" + each("{1};{2}") + "\nSumma;6.600,0", "Summa"),
    "a mean": ("Name,Elo\n" + each("{1},{2}") + "\nAverage,1650", "Average"),
    "a header twice": (
        "Name,Elo\n" + each("{1},{2}").replace("\nLou", "\nName,Elo\nLou"),
        "repeated",
    ),
    "an empty place": ("No,Name\n" + each("{0},{1}") + "\n5,", "'5'"),
    "a chat": ("Sunday 9am\n10 euros each\n\n" + each("{0}. {1}") + "\n5.\n6. ?", "10 euros"),
    "headings in a list": (
        "Starters:\n" + each("{1}").replace("\nLou", "\n-----\nLou"),
        "Starters",
    ),
    "aligned by spaces": ("Who        Elo\n" + each("{1}   {2}"), "Who"),
    "JSON": (json.dumps(FOUR, indent=2), ""),
    "JSON objects": (json.dumps({"day": 3, "all": [{"id": 7, "who": x} for x in FOUR]}), "day"),
    "a quoted line break": ("Name\n" + each("{1}").replace("Max Fenn", '"Max\nFenn"'), ""),
}


@pytest.mark.parametrize("kind", KINDS)
def test_the_names_are_found_and_the_rest_is_quoted(run, kind):
    text, told = KINDS[kind]
    result = run("teams - 2 --format csv", text)
    assert ranking(result) == FOUR
    assert told in result.stderr and "read 4 names, from 'Ida Rook' to 'Eve Lark'" in result.stderr
    assert "--highest" not in result.stderr


@pytest.mark.parametrize(
    ("text", "option"),
    [
        ("Ida Rook, Max Fenn, Lou Tern,\nEve Lark", "--column"),
        ("Ida Rook, Max Fenn\nLou Tern, Eve Lark", "--column"),
        ("Spring Ladder\n\n" + each("{1}"), "--header to leave it out, or --no-header"),
        (each("{1},{2}").replace("1900", "injured"), "--header to leave it out, or --no-header"),
        (each("{1},Pat {1}"), "--column"),
        ("Wer,Wo\n" + each("{1},Bees"), "--header to leave it out, or --no-header"),
        ("Ida,9\nName,Elo\nMax,7\nLou,3", "--no-header"),
        ("Ida\nMax\nLou\nReserves:\n1. Eve\n2. Kai", "--no-header"),
        ("Rank,Name\n1,Ida\n2,Max\nLou", "no name"),
        ("Name,Elo\nGold,\nIda,9\nSilver,\nLou,3", "--lines 1-5 to deal them"),
        ("Name,Surname\nIda,Rook\nMax,Fenn", "--column Name --column Surname"),
        ("First name,Surname\nIda,Rook\nMax,Fenn", '--column "First name" --column Surname'),
        ("Name,Name\nIda,Rook\nMax,Fenn", "--column 1 for names like 'Ida', or --column 2"),
        ("Name,Vem\nOwls,Ida\nOwls,Max\nBees,Lou\nBees,Eve", "--column Vem"),
        ("Nome;Sobrenome\nIda;Rook\nMax;Fenn", "--column Nome --column Sobrenome"),
        ("Mon 18:22 Kit: Ida\n2. Max\n3. Lou", "--lines 1-3 to deal it"),
        ("Name,Elo\n,9\n,7", "'Name' holds no names"),
        ("Player,Plats\n101,Ida\n102,Max", "--column Plats"),
        ('["Ida Rook", "Max Fenn"', "broken JSON"),
        ('[["Ida Rook"], [["Max Fenn"]]]', "one list"),
        ("Ida\nMax\nName\nLou\nEve", "--no-header"),
        ("Ida\nMax\n2. Lou\n3. Eve", "--no-header"),
        ("Ida\n- Max\n- Lou\n- Eve", "--no-header"),
        ("Ida,Player,Left\nMax,Coach,Left\nLou,Guest,Right", "--no-header"),
    ],
)
def test_two_readings_stop_with_the_option(run, text, option):
    result = run("teams - 2", text)
    assert (result.exit_code, result.stdout, option in result.stderr) == (2, "", True), (
        result.output
    )


@pytest.mark.parametrize("heading", ["Surname", "First name"])
def test_a_full_name_is_never_joined_to_a_part_of_it(run, heading):
    text = f"Name,{heading}\nida rook,rook\nmax fenn,fenn"
    assert "join" not in run("teams - 2", text).stderr


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Name,Paid\nAda,\nBo,yes\nCy,\nDi,yes", "Ada Bo Cy Di"),
        ("Ada,\nBo,yes\nCy,\nDi,yes", "Ada Bo Cy Di"),
        ("Ada,No\nBo,Yes\nCy,Yes\nDi,Yes", "Ada Bo Cy Di"),
        ("Ada,unrated\nBo,1900\nCy,1800", "Ada Bo Cy"),
        ("1st Ada\n2nd Bo\n2nd Cy\n4th Di", "Ada Bo Cy Di"),
        ("1 Ada\n=2 Bo\n=2 Cy\n5 Di\nEd", "Ada Bo Cy Di Ed"),
        ("Ada\n2. Bo\n3. Cy", "Ada Bo Cy"),
        ("Ada\nBo\n\nCy\nDi\nEd", "Ada Bo Cy Di Ed"),
        ("No,Name,Elo\n1,Ada,9\n2,Bo,8\n3,Cy,7\n,Di,", "Ada Bo Cy Di"),
        ("Name,Elo\nAda,900\nSuma,\nCy,300\nMax,100", "Ada Suma Cy Max"),
        ("Ada\nBO\ncy\nDi2\nEd", "Ada BO cy Di2 Ed"),
        ("ada\nbo\ncy", "ada bo cy"),
        ("Name,Height,Shirt\nAda,170,4\nBo,185,9\nCy,162,7", "Ada Bo Cy"),
        ("Name,Points,Goals\nAda,9,1\nBo,6,5\nCy,6,2", "Ada Bo Cy"),
        ("Name,Handicap\nAda,+4\nBo,+2\nCy,1\nDi,5", "Ada Bo Cy Di"),
        ("1. Ada\n1. Bo\n1. Cy", "Ada Bo Cy"),
        ("1. Ada\n2. Bo\n3. Cy\n(3 so far)", "Ada Bo Cy"),
        ("Ladder\n---\nAda\nBo\n---\nCy\n\nDi\n---", "Ada Bo Cy Di"),
        ("Ada\nBo\nCy\nTotal: 3 players", "Ada Bo Cy"),
        ("1. \u2060Ada\u200e\n\u200f2. \u202aBo\u202c", "Ada Bo"),
        ("Tier 1\nAda\nTier 2\nBo\nReserves:\nCy", "Ada Bo Cy"),
        ("Team A:\nAda\nBo\nTeam B:\nCy\nDi", "Ada Bo Cy Di"),
        ("1. Ada\n2. Bo\n3. Cy\n\nBackups\n1. Di", "Ada Bo Cy Di"),
        ("No,Name,Level\n1,Ada,5\n2,Bo,4\n3,Cy,2\n4,Di,1\n,Ed,1", "Ada Bo Cy Di Ed"),
    ],
)
def test_what_is_no_evidence_against_a_player(run, text, names):
    assert ranking(run("teams - 2 --format csv", text)) == names.split()


def test_each_unreadable_rating_is_listed_with_its_player(run):
    result = run("teams - 2 --highest Elo", "Name,Elo\nIda,new\nMax,900\nLou,")
    assert result.exit_code == 2
    assert "line 2, 'Ida': 'new'" in result.stderr and "line 4, 'Lou'" in result.stderr


def test_no_column_of_bare_ids_is_advised(run):
    result = run("teams - 2", "ID,Name\n1,\n2,")
    assert result.exit_code == 2 and "--column" not in result.stderr


def test_a_column_ranks_and_ties_keep_their_order(run):
    highest, lowest = (
        run(f"teams - 2 --format csv --{x} index", CLUB) for x in ("highest", "lowest")
    )
    assert ranking(highest) == ["Ida Rook", "Lou Tern", "Max Fenn", "Eve Lark"]
    assert ranking(lowest) == ["Eve Lark", "Lou Tern", "Max Fenn", "Ida Rook"]
    assert run("check - --near-size", highest.stdout).exit_code == 0


def test_each_team_shows_its_total_and_mean(run):
    assert "Team 1: Index total 9.25, mean 4.625\n" in run("teams - 2 --highest Index", CLUB).stdout
    found = json.loads(run("teams - 2 --highest 2 --format json", CLUB).stdout)
    assert (found["totals"], found["means"]) == ([9.25, -1], [4.625, -0.5])


@pytest.mark.parametrize(
    ("cell", "cause"), [("", "no value"), ("good", "'good'"), ("#N/A", "#N/A"), ("NaN", "'NaN'")]
)
def test_a_value_that_cannot_rank_names_its_line(run, cell, cause):
    result = run("teams - 2 --highest Index", CLUB.replace("−3", cell))
    assert (result.exit_code, "line 4" in result.stderr, cause in result.stderr) == (2, True, True)


@pytest.mark.parametrize(
    ("separator", "cells", "values"),
    [
        (",", ['"2,500"', "0"], "2500 0"),
        (",", ['"2,105"', '"1,980"'], "2105 1980"),
        (",", ["2.105", "1.980"], "2.105 1.980"),
        (",", ['"2,5"', '"1,250"'], "2.5 1.250"),
        (",", ['"1,00,000.5"', "7"], "100000.5 7"),
        (",", ['"$1,200"', "$950.50", "0", "-$5"], "1200 950.50 0 -5"),
        (";", ["1.200,50 €", "80 €"], "1200.50 80"),
        (";", ["2.500", "1.980"], "2500 1980"),
        (";", ["1,050", "1"], "1.050 1"),
        (";", ["2.100E+03", "9.000E+02"], "2100 900.0"),
        (",", ['"2,100E+03"', '"9,000E+02"'], "2100 900.0"),
        (",", ["+3", "0", "-1"], "3 0 -1"),
        (";", ["1 050 kr", "980 kr"], "1050 980"),
        ("\t", ["1'050", "980"], "1050 980"),
        ("\t", ["8.5", "7,5"], "8.5 7.5"),
        ("\t", ["11th", "T3", "=3", "2.", "1st"], "11 3 3 2 1"),
        (",", ["1:02:44", "58:30", "0:41:05.5"], "3764 3510 2465.5"),
        (",", ["1:02.44", "0:58.31"], "62.44 58.31"),
    ],
)
def test_values_are_read_as_sheets_hold_them(run, separator, cells, values):
    rows = [f"P{chr(97 + at)}{separator}{cell}" for at, cell in enumerate(reversed(cells))]
    result = run("teams - 1 --highest 2 --format csv", "\n".join([f"Name{separator}Score", *rows]))
    assert [row["score"] for row in csv.DictReader(io.StringIO(result.stdout))] == values.split()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Name;Elo\nA;1,050\nB;980", "--decimal-mark point for 1050, or --decimal-mark comma"),
        ("Name\tElo\nA\t2,500\nB\t5", "--decimal-mark"),
        ("Name,Elo\nA,1.050\nB,980", "--decimal-mark"),
        ("Name,Elo\nA,+1\nB,3", "'+1' has a + and '3' has none"),
        ('[{"Name": "A", "Elo": "1.050"}, {"Name": "B", "Elo": 980}]', "--decimal-mark"),
        ("Name,Elo\nA,$5\nB,€4", "one unit"),
        ("Name,Elo\nA,2k\nB,900", "one unit"),
        ("Name,Elo\nA,41:05\nB,45", "no time"),
        ("Name,Elo\nA,1½\nB,1", "'1½' is no number"),
        ("Name,Elo\nA,1½\nB,2½", "'1½' is no number"),
        ("Name,Elo\nA,10²\nB,50", "'10²' is no number"),
        ("Name,Elo\nA,50¢\nB,2", "'50¢' is no number"),
        ("Name,Elo\nA,9:14 pm\nB,21:30", "'9:14 pm' is no time"),
        ("Name;Elo\nA;1,5\nB;2.500\nC;1.5", "notation"),
    ],
)
def test_a_column_with_two_readings_is_asked_about(run, text, cause):
    result = run("teams - 1 --highest Elo", text)
    assert (result.exit_code, cause in result.stderr) == (2, True), result.output


@pytest.mark.parametrize(("mark", "best"), [("point", "A"), ("comma", "B")])
def test_the_decimal_mark_settles_it(run, mark, best):
    flags = f"--highest 2 --decimal-mark {mark} --format csv"
    assert ranking(run(f"teams - 1 {flags}", "Name;Elo\nA;1,050\nB;980"))[0] == best


@pytest.mark.parametrize("name", ["club.csv", "sub/../club.csv", "linked.csv"])
def test_the_roster_is_never_overwritten(run, tmp_path, name):
    (roster := tmp_path / "club.csv").write_text(each("{1}"))
    (tmp_path / "sub").mkdir()
    (tmp_path / "linked.csv").hardlink_to(roster)
    result = run(["teams", roster, 2, "-o", tmp_path / name])
    assert (result.exit_code, "is the input" in result.stderr) == (2, True)
    with roster.open() as stdin:
        assert python("-m", "equisum", "teams", "-", 2, "-o", roster, stdin=stdin).returncode == 2
    assert roster.read_text() == each("{1}")


@pytest.mark.parametrize("form", ["text", "csv", "json"])
def test_a_name_cannot_drive_a_terminal(run, monkeypatch, form):
    monkeypatch.setattr("equisum._cli.output.may_be_a_terminal", lambda _: True)
    result = run(f"teams - 1 --format {form}", "Ida\nM\x1b[Ka\x9bx\x7f\nLou")
    assert result.exit_code == 0 and result.output.replace("\n", "").isprintable()


def test_no_workbook_is_written(run, tmp_path):
    result = run(["teams", "-", 2, "-o", tmp_path / "teams.XLSX"], each("{1}"))
    assert (result.exit_code, "--format csv" in result.stderr) == (2, True)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(("size", "sizes"), [(3, [2, 2]), (1, [1] * 4), (4, [4]), (99, [4])])
def test_a_size_stands_in_place_of_k(run, size, sizes):
    found = json.loads(run(f"teams - --size {size} --format json", each("{1}")).stdout)
    assert list(map(len, found["teams"])) == sizes


@pytest.mark.parametrize(
    "flags",
    [
        "",
        "2 --size 2",
        "2 --highest 2 --lowest 2",
        "2 --highest 2 --highest Index",
        "2 --lowest 2 --lowest 2",
        "2 --lowest 2 --in-order",
        "2 --highest Elo",
        "2 --lines 3-2",
        "2 --lines 0-2",
        "2 --lines 9-12",
    ],
)
def test_bad_usage(run, flags):
    assert run(f"teams - {flags}", CLUB).exit_code == 2
