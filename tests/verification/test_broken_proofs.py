"""A proof that no longer fits the code names the cause, and does so first."""

import re

import pytest

from mutation.mutants import LIBRARY, Mutant, rewritten
from mutation.run import audit_with

pytestmark = pytest.mark.long


def test_a_renamed_local_opens_the_report():
    source = (path := LIBRARY / "_core/lookups.py").read_text("utf-8")
    for old in ("owner = ", "return owner if", "and owner <"):
        source = source.replace(old, old.replace("owner", "holder"))
    text = audit_with(Mutant("holder", "", path, source), "main-theorem")[0].stdout
    assert "this proof speaks of a local that `owner_of` no longer has" in text.splitlines()[0]


def test_a_failure_starts_with_the_wrong_call_and_names_the_broken_precondition():
    fault = rewritten("_core/index_maps.py", "", "offset * inner.scale", "offset * outer.scale")
    process, report = audit_with(fault, "main-theorem")
    assert process.stdout.startswith(
        "equisum.balanced(11, 4) is wrong: subset 1 sums to 25, not 16 to 17\n  returns: ["
    )
    assert report["wrong_call"]["call"] == "equisum.balanced(11, 4)"
    assert "a broken precondition of `phase_keeps_sums`" in process.stdout
    assert "compose" in process.stdout.partition("about:")[2].partition("breaks:")[0]
    assert not re.search(r"  proved |Holds for", process.stdout)
