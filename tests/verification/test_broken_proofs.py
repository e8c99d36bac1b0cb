"""A proof that no longer fits the code names the cause, and does so first."""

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


def test_a_broken_precondition_is_named_in_words_with_the_shipped_functions():
    fault = rewritten("_core/index_maps.py", "", "offset * inner.scale", "offset * outer.scale")
    process, report = audit_with(fault, "main-theorem")
    assert report["wrong_call"] and 'Precondition ""' not in process.stdout
    assert "a broken precondition of" in process.stdout
    assert any("about:" in line and "compose" in line for line in process.stdout.splitlines())
    assert "  proved " not in process.stdout
