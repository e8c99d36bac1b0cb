"""A roster written from a known list gives that list, or a question."""

import re
import shlex
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from roster_writers import UNCLEAR, WRITERS
from test_rosters import ranking

TEAMS = ["teams", "-", 2, "--format", "csv"]
WITH_A_VALUE = r"""--(?:column|lines|lowest|highest|decimal-mark) (?:"[^"]+"|[\w#-]+)"""
OPTION = rf"--(?:no-)?header|--in-order|{WITH_A_VALUE}"


def advice_in(question):
    """Each run of options that it offers, also together with one that a further question offers."""
    first, *further = question.splitlines()
    runs = rf"(?:{OPTION})(?: (?:{OPTION}))*"
    found = re.findall(runs, first)
    for taken, *more in filter(None, (re.findall(runs, line) for line in further)):
        found += [f"{taken} {each}" for each in more]
    return list(map(shlex.split, found))


def is_settled_by_its_advice(run, roster, question):
    results = (run([*TEAMS, *roster.flags, *each], roster.data) for each in advice_in(question))
    return any(each.exit_code == 0 and ranking(each) == roster.names for each in results)


@pytest.mark.parametrize("writer", WRITERS, ids=lambda each: each.__name__)
def test_the_players_or_rarely_a_question(run, writer):
    asked = []

    @settings(max_examples=3 * settings().max_examples)
    @given(seed=st.integers(0, 10**9))
    def read(seed):
        roster = writer(Random(seed))
        result = run([*TEAMS, *roster.flags], roster.data)
        asked.append(result.exit_code == 2)
        if asked[-1]:
            assert is_settled_by_its_advice(run, roster, result.stderr), (
                roster.data,
                result.stderr,
            )
        else:
            assert ranking(result) == roster.names, roster.data

    read()
    assert 20 * sum(asked) <= len(asked)


@pytest.mark.parametrize("writer", UNCLEAR, ids=lambda each: each.__name__)
@given(seed=st.integers(0, 10**9))
def test_two_readings_get_a_question_that_one_more_run_settles(run, writer, seed):
    roster = writer(Random(seed))
    result = run([*TEAMS, *roster.flags], roster.data)
    assert result.exit_code == 2, roster.data
    assert is_settled_by_its_advice(run, roster, result.stderr), (roster.data, result.stderr)
