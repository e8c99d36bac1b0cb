"""`check` says what is wrong with a wrong answer."""

import pytest
from test_layouts import TABLE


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
