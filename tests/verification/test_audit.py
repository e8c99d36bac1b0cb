"""Runs the audit once, as a user would, and reads all that it writes."""

import hashlib
import html
import json
import re
from dataclasses import replace
from html.parser import HTMLParser
from itertools import pairwise, takewhile

import pytest

import equisum
from equisum_proofs.claims.depth import family, printed_depth_bound
from equisum_proofs.claims.slips import SLIPS
from equisum_proofs.claims.steps.walk import INFERENCES
from equisum_proofs.register import CLAIMS
from equisum_proofs.report import terminal
from equisum_proofs.report.latex import as_unicode
from equisum_proofs.report.page import as_html
from equisum_proofs.report.recording import record_of
from equisum_proofs.trusted import audit, theorems, verdicts
from equisum_proofs.trusted.coq import tools
from equisum_proofs.trusted.coq.checker import CoqRun, Failure
from equisum_proofs.trusted.language.reflection import resolve
from equisum_proofs.trusted.outcome import Outcome
from equisum_proofs.trusted.runner.scheduling import Settings
from processes import ROOT, audit_command, python

# Written out, so that no claim can be dropped or weakened in the register alone.
PROVED = """lemma-2.1 lemma-2.2 lemma-2.3 lemma-2.4 theorem-2.1 theorem-2.2 reduction-ge
reduction-go reduction-s main-theorem lemma-4.1 lemma-4.2 corollary-4.1 lemma-4.3 ge-count
s-closed-form lemma-4.4 theorem-4.1b corollary-4.2-repaired theorem-4.1a-repaired lemma-4.4-exact
phase-count same-size balanced-same-size balanced packing section-3.1 section-3.2 section-4.2
section-4.3 run-word listing-tiles theorem-4.1b-copying"""
OF_THE_PAPER = list(takewhile(lambda id: id != "phase-count", CLAIMS))
ARXIV = "https://arxiv.org/abs/1811.04014"
BY_BOTH = f"{PROVED} corollary-4.2 theorem-4.1a"
BY_COQ_ALONE = ["figure-3-mended", "spec-meaning", "tiers", "consecutive-sums"]
FINDINGS = {
    "false": "corollary-4.2 theorem-4.1a",
    "misprint": "figure-2 lemma-2.4-proof figure-3",
    "gap": "section-3.1 section-3.2 theorem-4.1b",
    "remark": "example-4.1a section-4.2 section-4.3",
}


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.ids, self.links = set(), [], []
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids += [value for key, value in attributes if key == "id"]
        self.links += [value for key, value in attributes if key.endswith(("href", "src"))]


@pytest.fixture(scope="module")
def with_coq(pytestconfig):
    return bool(tools.compiler()) and pytestconfig.getoption("--long")


@pytest.fixture(scope="module")
def audited(tmp_path_factory, pytestconfig, with_coq):
    """The paper's claims and steps. With --long it is the whole audit, which includes them."""
    folder = tmp_path_factory.mktemp("audit")
    chosen = [] if pytestconfig.getoption("--long") else ["--steps", *OF_THE_PAPER]
    outputs = ["--json", "a.json", "--html", "a.html"]
    process = audit_command(*chosen, *outputs, *["--coq"] * with_coq, cwd=folder)
    assert (process.returncode, process.stderr) == (0, ""), process.stdout
    report = json.loads((folder / "a.json").read_text())
    return process.stdout, report, (folder / "a.html").read_text(encoding="utf-8")


def test_the_paper_s_claims_are_proved_or_refuted(audited):
    statuses = {claim["id"]: claim["status"] for claim in audited[1]["claims"]}
    assert {statuses[id] for id in OF_THE_PAPER if id in PROVED.split()} == {"proved"}
    assert statuses["corollary-4.2"] == statuses["theorem-4.1a"] == "refuted"
    assert "main-theorem" in OF_THE_PAPER


@pytest.mark.long
def test_every_claim_reaches_its_status(audited, with_coq):
    text, report, _ = audited
    statuses = {claim["id"]: claim["status"] for claim in report["claims"]}
    assert report["ok"] is True and list(statuses) == list(CLAIMS)
    assert {id for id, status in statuses.items() if status == "proved"} == {
        *PROVED.split(),
        *BY_COQ_ALONE * with_coq,
    }
    assert statuses["corollary-4.2"] == statuses["theorem-4.1a"] == "refuted"
    assert statuses["example-4.1"] == "tested"
    assert all(re.search(rf"^{id} +{status} ", text, re.M) for id, status in statuses.items())
    assert re.search(r"^theorem-4.1b .*on a model", text, re.M)
    assert text.splitlines()[-1].startswith("PASSED")


def test_a_proved_claim_rests_on_proofs_alone(audited):
    for claim in audited[1]["claims"]:
        if claim["status"] == "proved" and claim["checkers"] != ["coq"]:
            assert {each["status"] for each in claim["obligations"]} == {"proved"}
            assert all(each["conditions"] >= 1 for each in claim["obligations"])


@pytest.mark.coq
@pytest.mark.long
def test_each_claim_lists_its_checkers(audited):
    text, report, page = audited
    checkers = {claim["id"]: claim["checkers"] for claim in report["claims"]}
    assert {id for id in checkers if checkers[id] == ["crosshair", "coq"]} == set(BY_BOTH.split())
    assert (checkers["figure-3-mended"], checkers["example-4.1"]) == (["coq"], [])
    assert re.search(r"^main-theorem .*\(crosshair, coq\)$", text, re.M)
    assert "Definition main_theorem : Prop" in page
    inferences = [each for each in report["steps"] if ".steps." in each["function"]]
    assert {tuple(each["checkers"]) for each in inferences if each["status"] != "definition"} == {
        ("crosshair", "coq")
    }


def test_either_checker_alone_makes_a_claim_fail():
    claim = CLAIMS["phase-count"]
    outcomes = dict.fromkeys(verdicts.functions_of(claim), Outcome("proved"))
    trials = dict.fromkeys(verdicts.trials_of(claim), Outcome("tested"))
    passed = dict.fromkeys(theorems.theorems_of(claim))
    failure = Failure("few_turns at Partition.v:7", "Cannot find witness")
    coq = CoqRun("8", passed | {"phase_count": failure})
    verdict = verdicts.judge(claim, outcomes, coq, trials)
    assert (verdict.status, verdict.checkers) == ("unknown", ("crosshair",))
    result = audit.Audit([verdict], [], Settings(), 0, coq)
    for text in (
        "\n".join(terminal.report(record_of(result), in_full=False)),
        as_html(record_of(result)),
    ):
        assert all(each in text for each in ("phase-count", "few_turns", "Cannot find witness"))
    outcomes[claim.obligations[0]] = Outcome("failed")
    assert verdicts.judge(claim, outcomes, CoqRun("8", passed), trials).status == "failed"


def test_the_kinds_of_finding_are_counted_apart(audited):
    text, report, page = audited
    for kind, ids in FINDINGS.items():
        assert [
            each["id"] for each in report["claims"] if each["finding_kind"] == kind
        ] == ids.split()
    refuted = {each["finding_kind"] for each in report["claims"] if each["status"] == "refuted"}
    assert refuted == {"false", "misprint"}
    tally = "2 false results, 3 misprints, 3 gaps whose conclusion holds, 3 remarks"
    assert tally in text and tally in page
    assert page.count("<dt>Should read</dt>") == 2 * len(FINDINGS["misprint"].split())


def test_every_formula_of_the_paper_is_accounted_for(audited):
    steps = audited[1]["steps"]
    assert {number for each in steps for number in each["formulas"]} == set(range(1, 51))
    assert [each["section"] for each in steps] == sorted(each["section"] for each in steps)
    assert all(callable(resolve(each["function"])) for each in steps)
    assert {each["status"] for each in steps if each["formulas"] == [4]} == {"definition"}
    assert audited[2].count('<section class="step ') == len(steps)


def test_a_step_that_does_not_follow_has_a_counterexample_and_a_repair(audited):
    pairs = pairwise(audited[1]["steps"])
    flawed = [
        (a, b)
        for a, b in pairs
        if (a["remark"] or "").startswith("does not follow from the premises")
    ]
    assert [(a["section"], a["status"], b["status"]) for a, b in flawed] == [
        (section, "gap", "proved") for section in ("3.2",)
    ]
    assert flawed[0][0]["counterexample"]["call"] == "subtraction(n=4, k=1, t=8)"


def test_a_step_that_falls_short_fails_the_audit():
    claim, step = CLAIMS["ge-count"], INFERENCES[0]
    outcomes = dict.fromkeys(verdicts.needed_by(claim.obligations), Outcome("proved"))
    for status in ("proved", "bounded"):
        walked = verdicts.judge(step, {step.obligations[0]: Outcome(status)}, None)
        result = audit.Audit(
            [verdicts.judge(claim, outcomes, None)], [], Settings(), 0, None, [walked]
        )
        assert result.ok == (status == "proved")


def test_a_lemma_opens_with_its_decorator_and_says_what_each_checker_did(audited, with_coq):
    _, report, page = audited
    (claim,) = [each for each in report["claims"] if each["id"] == "lemma-4.4"]
    first = claim["decorators"][0]
    lines = (ROOT / "impl" / first["file"]).read_text("utf-8").splitlines()
    assert first["source"].splitlines()[0] == lines[first["line"] - 1]
    assert "def opens_with_few_s" in first["predicates"][0]["source"]
    assert [(x["checker"], x["status"]) for x in first["checks"]] == [
        ("coq", "proved" if with_coq else "not run"),
        ("crosshair", "bounded"),
        ("hypothesis", "tested"),
        ("crosshair", "proved"),
    ]
    assert "opens_with_few_s" in page and "as written, for every n ≤ 32" in page


def test_the_report_names_its_sources(audited):
    digests = audited[1]["sources"]
    plans = hashlib.sha256((ROOT / "impl/equisum/_core/plans.py").read_bytes()).hexdigest()
    assert digests["equisum/_core/plans.py"] == plans and plans in audited[2]
    assert {"equisum_spec/cases.py", "equisum_proofs/claims/Paper.v"} < digests.keys()


def test_a_claim_that_rests_on_a_model_says_so(audited):
    _, report, page = audited
    assert [each["id"] for each in report["claims"] if each["model"]] == ["theorem-4.1b"]
    assert "Rests on a model" in page


@pytest.mark.long
def test_the_report_shows_what_a_hypothesis_adds(audited):
    (claim,) = [each for each in audited[1]["claims"] if each["id"] == "same-size"]
    assert claim["obligations"][0]["hypothesis"] == {
        "domain": "every instance, by the spec's is_instance(n, k, t)",
        "additions": ["n % k == 0", "0 <= j < k", "rank >= 0"],
    }
    assert "It adds: n % k == 0; " in audited[2]


@pytest.mark.long
def test_every_refutation_replays(audited):
    found = [
        claim["counterexample"] for claim in audited[1]["claims"] if claim["status"] == "refuted"
    ]
    assert len(found) == sum(claim.expected == "refuted" for claim in CLAIMS.values())
    for each in found:
        error = python("-c", each["replay"]).stderr
        assert "ViolationError" in error
        assert each["broken"] in error


def test_the_page_is_whole_and_offline(audited):
    page = Page(audited[2])
    assert {"math", "svg", "pre"} <= page.tags
    assert not {"script", "link", "img"} & page.tags
    assert [id for id in page.ids if id in CLAIMS] == [x["id"] for x in audited[1]["claims"]]
    assert {link.removeprefix("#") for link in page.links} - set(page.ids) == {ARXIV}
    assert str(ROOT) not in audited[2] + json.dumps(audited[1])


def test_text_on_the_page_stays_text():
    claim = replace(CLAIMS["lemma-2.1"], title="<script>", statement="<iframe>", expected="tested")
    text = as_html(record_of(audit.run([claim], Settings())))
    assert "&lt;script&gt;" in text
    assert "FAILED" in text
    assert not {"script", "iframe"} & Page(text).tags


@pytest.mark.parametrize("a", [2, 3, 10, 1000, 50_000, 10**40])
def test_members_of_the_family_run_as_claimed(a):
    assert equisum.partition(*family(a)).run == f"go s^{2 * a - 1} ge m"


def test_the_figures_quoted_for_the_family():
    assert round(printed_depth_bound(family(50_000)), 1) == 36.8


def test_an_untried_python_is_named(monkeypatch):
    result = audit.Audit([], [], Settings(), 0, None)
    for minor, count in (("11", 0), ("99", 1)):
        monkeypatch.setattr("platform.python_version_tuple", lambda m=minor: ("3", m, "0"))
        lines = list(terminal.report(record_of(result), in_full=False))
        assert sum(f"CPython 3.{minor} is untried" in line for line in lines) == count


@pytest.mark.long
def test_each_bounded_obligation_reports_its_own_bound(audited):
    (claim,) = [each for each in audited[1]["claims"] if each["id"] == "paper-driver"]
    bounds = [re.search(r"n ≤ (\d+)", each["domain"])[1] for each in claim["obligations"]]
    assert bounds == ["32", "15", "15", "15"]


def test_the_tally_of_steps_accounts_for_every_refuted_one(audited):
    text, report, page = audited
    refuted = sum(each["status"] == "refuted" for each in report["steps"])
    tally = "5 refuted (2 false results, 3 misprints), 1 that does not follow from the premises"
    assert refuted == 5 and tally in " ".join(text.split()) and tally in page


def test_the_steps_are_in_the_paper_s_notation(audited):
    assert not any("\\" in each["formula"] for each in audited[1]["steps"])
    conditions = re.findall(r'<span class="condition">(.*?)</span>', audited[2])
    assert "k′t′ = k(t − 2(n − k) − 1)" in conditions
    assert not [each for each in conditions if re.search(r"result|low\(|_", each)]


def test_a_fraction_keeps_its_meaning_in_unicode():
    assert as_unicode(r"\frac{2n-t+1}{2} \le \frac{n(n+1)}{2k}") == "(2n − t + 1)/2 ≤ n(n + 1)/2k"


@pytest.mark.long
def test_the_steps_are_found_by_an_equation_s_number(audited):
    names = [each["name"] for each in audited[1]["steps"] if 36 in each["formulas"]]
    text = audit_command("--steps", "36").stdout
    assert names and all(f" {name}" in text for name in names)
    assert set(re.findall(r"^§(\S+)", text, re.M)) == {"3.2"}


def test_the_page_can_be_sent_as_it_stands(audited):
    page = " ".join(html.unescape(audited[2]).split())
    assert "once the misprints are corrected" in page and "5,000n" not in page
    assert all(slip in page for slip in SLIPS)
