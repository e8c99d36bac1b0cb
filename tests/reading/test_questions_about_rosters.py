"""A line or an order that is in doubt gets a question, with an option for each reading."""

import json

import pytest
from test_never_a_lost_player import advice_in
from test_rosters import FOUR, each, ranking

LIST, NUMBERED, TABLE = each("{1}"), each("{0}. {1}"), "Name;Elo\n" + each("{1};{2}")
MIXED = [FOUR[at] for at in (2, 0, 3, 1)]


def readings(run, text, flags=""):
    """The ranking that each option of the question gives."""
    command = f"teams - 1 --format csv {flags}".split()
    asked = run(command, text)
    assert (asked.exit_code, asked.stdout) == (2, "")
    results = (run([*command, *each], text) for each in advice_in(asked.stderr))
    return {tuple(ranking(each)) for each in results if each.exit_code == 0}


@pytest.mark.parametrize("late", ["Kai (reserve)", "Count Kai", "Kai Total-Lee", "Kai", "(Kai)"])
@pytest.mark.parametrize("above", [LIST, NUMBERED])
def test_a_late_entry_is_a_player(run, above, late):
    assert ranking(run("teams - 2 --format csv", f"{above}\n\n{late}")) == [*FOUR, late]


@pytest.mark.parametrize(
    "late",
    [
        "Kai Fenn paid £5",
        "kai van der berg",
        "Reserve: Kai",
        "Reserves: Kai Fenn and Jo Gold",
        "Ana de la Torre y del Valle",
        "Kai will be there at ten.",
        "Average Joe",
        "Thanks!",
        "5 euros each",
        "Team B",
        "TBD",
    ],
)
@pytest.mark.parametrize("above", [LIST, NUMBERED])
@pytest.mark.parametrize("flags", ["", "--no-header"])
def test_an_odd_last_line_is_dealt_or_left_out_as_the_user_says(run, above, late, flags):
    assert readings(run, f"{above}\n\n{late}", flags) == {(*FOUR,), (*FOUR, late)}


@pytest.mark.parametrize(
    "above", ["Friday netball", "Pelé", "Court 2\n", "Hello Team\n\nThese are in:", "Kai:"]
)
def test_so_are_odd_first_lines(run, above):
    lines = tuple(filter(None, above.split("\n")))
    assert readings(run, f"{above}\n{LIST}") >= {(*FOUR,), (*lines, *FOUR)}


def test_so_is_all_above_an_underlined_title(run):
    assert readings(run, f"Hello Team\n\nCup\n===\n{LIST}") == {(*FOUR,), ("Hello Team", *FOUR)}


@pytest.mark.parametrize("row", ["Snitt;1650", "Zusammen;6600", "Total;1", "Average Joe;1200"])
def test_so_is_a_row_that_may_be_a_total(run, row):
    name = row.split(";")[0]
    assert readings(run, f"{TABLE}\n{row}", "--in-order") == {(*FOUR,), (*FOUR, name)}


@pytest.mark.parametrize("row", ["Saved;2026-03-01", "Source;ECF"])
def test_so_is_a_row_after_a_gap_that_has_no_number_where_the_players_do(run, row):
    assert readings(run, f"{TABLE}\n\n{row}") == {(*FOUR,), (*FOUR, row.split(";")[0])}


def test_what_stands_below_an_odd_last_line_may_go_with_it(run):
    players = (*FOUR, "Kai Gold")
    found = readings(run, "\n".join([*players, "", "Kind regards", "Pat Wren"]))
    assert found == {players, (*players, "Pat Wren"), (*players, "Kind regards", "Pat Wren")}


def test_the_lines_of_json_are_its_items(run):
    assert readings(run, json.dumps([*FOUR, "TBD"], indent=1)) == {(*FOUR,), (*FOUR, "TBD")}


def test_a_span_starts_where_its_first_row_does(run):
    text = 'Friday netball\n"Ida\nRook"\n' + "\n".join(FOUR[1:])
    assert readings(run, text) == {(*FOUR,), ("Friday netball", *FOUR)}


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("Name,Rating\n", "{1},{2}"),
        ("Seed,Name\n", "{0},{1}"),
        ("Name,Level\n", "{1},{0}"),
        ("Name,Time\n", "{1},{0}:30"),
        ("Name,DWZ\n", "{1},{2}"),
        ("", "{1},{2}"),
        ("", "{0}. {1}"),
    ],
)
def test_the_order_is_the_file_s_or_a_column_s_as_the_user_says(run, header, form):
    lines = each(form).split("\n")
    text = header + "\n".join(lines[FOUR.index(name)] for name in MIXED)
    assert readings(run, text) == {(*FOUR,), (*FOUR[::-1],), (*MIXED,)}


def test_a_rating_that_rises_is_out_of_order(run):
    assert (*FOUR[::-1],) in readings(run, "Name,Points\n" + each("{1},{0}"))


@pytest.mark.parametrize("text", ['Name,Elo\nA,"2,500"\nB,5', "Name;Elo\nA;2.500\nB;5"])
def test_a_decimal_mark_on_which_the_order_depends(run, text):
    assert readings(run, text, "--highest Elo") == {("A", "B"), ("B", "A")}


def test_a_star_before_a_few_names_is_no_bullet(run):
    names = ["Ida", "*Max", "Lou", "*Eve", "Kai"]
    assert ranking(run("teams - 2 --format csv", "\n".join(names))) == names


@pytest.mark.parametrize(
    ("text", "flags", "names"),
    [
        ("Monday\nSam\n" + each("{1}") + "\nKit", "--lines 3-6", FOUR),
        ('"Cup\nName,Elo\n' + each("{1},{2}") + "\nx,y,z", "--lines 3-6 --lowest Elo", FOUR[::-1]),
        ("Name,Elo\n" + each("{1},{2}"), "--lines 1-2 --lines 4-99", [FOUR[0], *FOUR[2:]]),
        (each("{0}. {1}") + "\n\nTotal", "--lines 1-6", [*FOUR, "Total"]),
        ("Tier 1\nIda\nTier 2\nMax\nSam", "--lines 2-4", ["Ida", "Max"]),
    ],
)
def test_the_lines_can_be_given(run, text, flags, names):
    assert ranking(run(f"teams - 2 --format csv {flags}", text)) == names
