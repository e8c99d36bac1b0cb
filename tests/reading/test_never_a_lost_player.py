"""A roster written from a known list gives that list, or a question."""

from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from roster_writers import WRITERS
from test_rosters import ranking

TEAMS = ["teams", "-", 2, "--format", "csv"]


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
            assert "dd --" in result.stderr, roster.data
        else:
            assert ranking(result) == roster.names, roster.data

    read()
    assert 20 * sum(asked) <= len(asked)


@pytest.mark.parametrize("writer", WRITERS, ids=lambda each: each.__name__)
@given(seed=st.integers(0, 10**9))
def test_the_options_leave_nothing_to_guess(run, writer, seed):
    roster = writer(Random(seed))
    result = run([*TEAMS, *roster.flags, *roster.settling], roster.data)
    assert ranking(result) == roster.names, roster.data
