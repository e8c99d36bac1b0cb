"""One sign never drops a player, and `--lines` overrules the signs."""

import pytest
from test_rosters import FOUR, each, ranking


@pytest.mark.parametrize(
    "late",
    [
        "Kai Fenn (if there is room)",
        "Kai Fenn paid £5",
        "Kai (reserve)",
        "Count Kai",
        "Kai Total-Lee",
        "kai van der berg",
        "Reserve: Kai",
    ],
)
def test_a_late_entry_with_a_remark_is_never_dropped(run, late):
    result = run("teams - 2 --format csv --no-header", each("{0}. {1}") + f"\n\n{late}")
    assert ranking(result) == [*FOUR, late]


def test_a_mean_under_an_unknown_word_is_one_sign(run):
    result = run("teams - 2 --format csv", "Name;Elo\n" + each("{1};{2}") + "\nSnitt;1650")
    assert ranking(result) == [*FOUR, "Snitt"] and "'Snitt'; it holds the sum" in result.stderr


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
