"""Rosters are read by their structure, and ranked by a column."""

import csv
import io
import json
from random import Random

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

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
    "tiers by name": (
        "Name,Elo\nGold,\n" + each("{1},{2}").replace("\nLou", "\nSilver,\nLou"),
        "Silver",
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
        ("Spring Ladder\n\n" + each("{1}"), "--header or --no-header"),
        (each("{1},{2}").replace("1900", "unrated"), "--header or --no-header"),
        (each("{1},Pat {1}"), "--column"),
        ("Wer,Verein\n" + each("{1},Bees"), "--header or --no-header"),
        ('["Ida Rook", "Max Fenn"', "broken JSON"),
    ],
)
def test_two_readings_stop_with_the_option(run, text, option):
    result = run("teams - 2", text)
    assert (result.exit_code, result.stdout, option in result.stderr) == (2, "", True), (
        result.output
    )


def test_one_word_above_full_names_stays_a_player_and_is_told(run):
    result = run("teams - 2 --format csv", "Pelé\n" + each("{1}"))
    assert ranking(result) == ["Pelé", *FOUR] and "add --header" in result.stderr


def written(names, chance):
    """A list or a table, with things around the names."""
    if chance.random() < 0.3:
        form = chance.choice(["{1}", "{0}. {1}", "{0}) {1}", "- {1}", "{0} {1}", '"{1}"'])
        lines = [form.format(*item) for item in enumerate(names, 1)]
        above = chance.choice([[], ["Name"], ["Squad:"], ["Who plays today?", ""]])
        return chance.choice(["\n".join(above + lines)] * 4 + [json.dumps(names, indent=1)])
    ratings = [chance.randint(800, 2400) for _ in names]
    columns = {
        chance.choice(["Name", "Jogador", "Your full name", "Golfer"]): names,
        chance.choice(["Elo", "Força", "Level"]): ratings,
        "Sija": range(1, len(names) + 1),
        "Team Name": ["Owls"] * len(names),
        "Joined": [f"2026-03-{chance.randint(10, 28)}" for _ in names],
        "Contact": [f"p{at}@example.org" for at in range(len(names))],
    }
    name, rating, *others = columns
    kept = [name, rating, *chance.sample(others, chance.randint(0, 4))]
    chance.shuffle(kept)
    rows = [list(row) for row in zip(*(columns[key] for key in kept), strict=True)]
    for extra in chance.sample([kept, ["Group 2"], []], chance.randint(0, 1)):
        rows.insert(len(rows) // 2, extra)
    if chance.random() < 0.3:
        rows.append([{name: "Yhteensä", rating: sum(ratings)}.get(key, "") for key in kept])
    if kept in rows or chance.random() < 0.8:
        rows[:0] = [*chance.choice([[], [["Spring ladder"]], [["Spring ladder"], []]]), kept]
    stream = io.StringIO()
    quoting = chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    csv.writer(stream, delimiter=chance.choice(",;\t"), quoting=quoting).writerows(rows)
    return stream.getvalue()


@settings(max_examples=5 * settings().max_examples)
@given(seed=st.integers(0, 10**9))
def test_any_shape_gives_the_names_or_stops(run, seed):
    chance = Random(seed)
    firsts = chance.sample(
        ["Ida", "Max", "Lou", "Eve", "Zoë", "Kai", "Jo", "Åsa", "Tom"], chance.randint(4, 9)
    )
    names = [f"{first} {chance.choice(['Rook', 'Fenn', 'de Wit', 'O’Tern'])}" for first in firsts]
    text = written(names, chance)
    result = run(
        "teams - 2 --format csv", text.encode(chance.choice(["utf-8", "utf-8-sig", "utf-16"]))
    )
    assert ("--" in result.stderr and result.exit_code == 2) or ranking(result) == names, text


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


def test_ratings_out_of_order_get_a_warning(run):
    result = run("teams - 2 --format csv", CLUB)
    assert ranking(result)[0] == "Lou Tern" and "--highest 'Index'" in result.stderr
    assert "--highest" not in run("teams - 2", CLUB.replace("Index", "Shirt number")).stderr


@pytest.mark.parametrize(
    ("cell", "cause"), [("", "no value"), ("good", "'good'"), ("#N/A", "#N/A"), ("NaN", "'NaN'")]
)
def test_a_value_that_cannot_rank_names_its_line(run, cell, cause):
    result = run("teams - 2 --highest Index", CLUB.replace("−3", cell))
    assert (result.exit_code, "line 4" in result.stderr, cause in result.stderr) == (2, True, True)


@pytest.mark.parametrize(
    ("values", "best"),
    [
        (("1.050,5", "980"), "A"),
        (("1 050", "980"), "A"),
        (("1,050", "2"), "B"),
        (("1,050", "980"), None),
    ],
)
def test_thousands_marks_are_never_guessed(run, values, best):
    result = run("teams - 1 --highest 2 --format csv", "Name;Elo\nA;{}\nB;{}".format(*values))
    assert ranking(result)[0] == best if best else "thousands" in result.stderr


@pytest.mark.parametrize(("size", "sizes"), [(3, [2, 2]), (1, [1] * 4), (4, [4]), (99, [4])])
def test_a_size_stands_in_place_of_k(run, size, sizes):
    found = json.loads(run(f"teams - --size {size} --format json", each("{1}")).stdout)
    assert list(map(len, found["teams"])) == sizes


@pytest.mark.parametrize("flags", ["", "2 --size 2", "2 --highest 2 --lowest 2", "2 --highest Elo"])
def test_bad_usage(run, flags):
    assert run(f"teams - {flags}", CLUB).exit_code == 2


@pytest.mark.parametrize(("cell", "named"), [("#N/A", "#N/A"), ("=A1", "FORMULA_WITHOUT_VALUE")])
def test_a_workbook_s_error_is_named(run, tmp_path, cell, named):
    def saved(command, *rows):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([None, *row])
        book.save(tmp_path / "book.xlsx")
        result = run(command, (tmp_path / "book.xlsx").read_bytes())
        assert named in result.stderr
        return result.exit_code

    assert saved("teams - 1", ["Name"], ["Ida"], ["Max"], [cell]) == 2
    assert saved("teams - 1", ["Name", "Elo"], ["Ida", 9], ["Max", cell], ["Lou", 3]) == 0
    assert saved("check -", [1, 4, cell], [2, 3]) == saved("check -", [1, 4], [2, 3], [cell]) == 2
    assert saved("check -", ["Red", "Blue", "Pink"], [1, 2, cell], [4, 3, cell]) == 2
