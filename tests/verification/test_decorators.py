"""The contract that runs is the one that is proved: spoil a predicate or a decorator, and see."""

import ast
import inspect
import json
import re
from itertools import cycle, repeat
from pathlib import Path

import pytest

from equisum_proofs.claims.meaning import predicates_in_contracts
from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted.language.reflection import written_definition
from mutation.mutants import Mutant
from mutation.run import audit_with, coq_failures, python_with

pytestmark = pytest.mark.long

# Each predicate's claim, what measures its input, and a size at which the claim's inputs meet it.
PREDICATES = {
    "each_sums_to": ("lemma-2.2", "t", 21),
    "hold_once": ("lemma-2.1", "last", 12),
    "cover": ("lemma-2.3", "last", 11),
    "splits": ("theorem-2.2", "n", 11),
    "is_partition": ("theorem-2.1", "n", 12),
    "totals_agree": ("reduction-go", "n", 5),
    "ends_in_its_only_meander": ("lemma-4.1", "len(run)", 3),
    "no_s_before_meander": ("lemma-4.2", "len(run)", 3),
    "go_leads_to_s_or_meander": ("lemma-4.3", "len(run)", 3),
    "opens_with_few_s": ("lemma-4.4", "instance.n", 20),
    "leading_s_steps": ("lemma-4.4", "len(run)", 3),
    "are_few_phases": ("phase-count", "t", 35),
    "are_disjoint": ("consecutive-sums", "len(subsets)", 3),
    "are_apart_within": ("consecutive-sums", "last", 8),
    "have_consecutive_sums": ("consecutive-sums", "lowest", 8),
    "each_sums_near": ("tiers", "t", 14),
    "keep_the_tiers": ("tiers", "n", 7),
    # These stand only in preconditions.
    "is_instance": ("spec-meaning", "n", 8),
    "even_meander_applies": ("spec-meaning", "n", 8),
    "odd_meander_applies": ("spec-meaning", "n", 7),
    "case_of": ("spec-meaning", "n", 8),
}
# What stands for False and for True where the result is no boolean.
VALUES = {"leading_s_steps": (1000, 0), "case_of": ("go", "m")}
FUNCTIONS = {each.__name__: each for each in predicates_in_contracts()}
DECORATORS = [(id, each) for id, claim in CLAIMS.items() for each in claim.decorators]

# The first counterexample settles it, so the proofs behind the restatement need not run.
HAS_A_COUNTEREXAMPLE = """
import sys
from equisum_proofs.register import CLAIMS
from equisum_proofs.trusted import verdicts
from equisum_proofs.trusted.crosshair.checker import run_all
from equisum_proofs.trusted.outcome import Outcome
from equisum_proofs.trusted.runner.scheduling import Settings
claim = CLAIMS[sys.argv[1]]
outcomes = dict.fromkeys(verdicts.functions_of(claim), Outcome("proved"))
trials = dict.fromkeys(verdicts.trials_of(claim), Outcome("tested"))
own = verdicts.proved_as_written(claim) if claim.decorators else claim.obligations
for key, outcome in run_all(own, Settings(), trials=trials) if sys.argv[2:] else ():
    (trials if key in trials else outcomes)[key] = outcome
    if outcome.status == "failed":
        break
print(verdicts.judge(claim, outcomes, None, trials).status)
"""


def status_of(claim, *changes, runs=True):
    with python_with(*changes) as python:
        process = python("-c", HAS_A_COUNTEREXAMPLE, claim, *["run"] * runs)
    assert process.returncode == 0, process.stderr
    return process.stdout.strip()


def answering(name, answer, where):
    """The predicate gives that answer wherever the size of its input is so."""
    function, size = FUNCTIONS[name], PREDICATES[name][1]
    path, value = Path(inspect.getfile(function)), VALUES.get(name, (False, True))[answer]
    lines = path.read_text("utf-8").splitlines(keepends=True)
    first = written_definition(function).body[1].lineno - 1
    lines.insert(first, f"    if {size} {where}:\n        return {value!r}\n")
    return Mutant(name, name, path, "".join(lines))


def edited(decorator, weaken):
    """Without the decorator, or with one that always holds."""
    path = Path(inspect.getfile(inspect.unwrap(decorator.function)))
    tree, wanted = ast.parse(path.read_text("utf-8")), ast.unparse(ast.parse(decorator.condition))
    (function,) = [x for x in tree.body if getattr(x, "name", "") == decorator.function.__name__]
    for call in function.decorator_list[:]:
        if call.func.id == "ensure" and ast.unparse(call.args[0].body) == wanted:
            call.args[0].body = ast.parse(f"({wanted}) or 1 > 0", mode="eval").body
            if not weaken:
                function.decorator_list.remove(call)
    return Mutant(wanted, "", path, ast.unparse(tree))


def test_the_table_has_every_predicate():
    assert PREDICATES.keys() == FUNCTIONS.keys()


@pytest.mark.parametrize("claim", dict.fromkeys(each[0] for each in PREDICATES.values()))
def test_the_unchanged_code_passes_the_same_way(claim):
    assert status_of(claim) in ("proved", "tested")


@pytest.mark.parametrize("name", PREDICATES)
def test_false_at_one_small_input_fails_its_claim_without_coq(name):
    claim, _, size = PREDICATES[name]
    assert status_of(claim, answering(name, False, f"== {size}")) == "failed"


@pytest.mark.parametrize("name", PREDICATES)
def test_accepting_a_small_wrong_answer_fails_spec_meaning_without_coq(name):
    assert (
        status_of("spec-meaning", answering(name, True, f"== {2 if name == 'are_disjoint' else 3}"))
        == "failed"
    )


@pytest.mark.coq
def test_coq_proves_the_meanings_of_the_unchanged_code():
    assert coq_failures([], theorems=CLAIMS["spec-meaning"].theorems) == []


@pytest.mark.coq
@pytest.mark.parametrize(
    ("name", "answer", "where"),
    [
        *zip(PREDICATES, repeat(False), cycle(["== 12345", "> 10**30"])),
        ("each_sums_to", True, "== 12345"),
        ("hold_once", True, "> 10**30"),
        ("no_s_before_meander", True, "== 12345"),
    ],
)
def test_coq_refuses_a_predicate_that_is_wrong_at_a_large_input(name, answer, where):
    (failure,) = coq_failures([answering(name, answer, where)], 1, [f"meaning_of_{name}"])
    assert (
        re.search(r" at (Meaning|Sets|Cases)\.v:", failure["place"])
        and "Error" in failure["message"]
    )


@pytest.mark.coq
@pytest.mark.parametrize(
    ("name", "where"), [("each_sums_to", "== 123455"), ("opens_with_few_s", "> 10**30")]
)
def test_a_lemma_fails_with_coq_where_only_its_decorator_is_false(name, where):
    claim = PREDICATES[name][0]
    process, report = audit_with(answering(name, False, where), claim, "--coq")
    assert (process.returncode, report["claims"][0]["status"]) == (1, "unknown")


@pytest.mark.parametrize("weaken", [False, True], ids=["deleted", "weakened"])
def test_each_decorator_that_is_deleted_or_weakened_fails_its_claim(weaken):
    statuses = {
        (id, each.condition): status_of(id, edited(each, weaken), runs=False)
        for id, each in DECORATORS
        if id.startswith(("lemma", "theorem", "corollary"))
    }
    assert set(statuses.values()) == {"failed"} and len(statuses) > 12, statuses


def test_the_audit_names_a_decorator_that_is_gone():
    process, report = audit_with(edited(CLAIMS["lemma-2.4"].decorators[0], False), "lemma-2.4")
    assert (process.returncode, report["claims"][0]["status"]) == (1, "failed")
    assert "_meander_odd no longer ensures `each_sums_to(result, t)`" in process.stdout
    assert "no longer ensures" in json.dumps(report)
