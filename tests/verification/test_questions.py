"""`--file` answers a user's own contracts, with the status that each has earned."""

import hashlib
import json
import shutil
from contextlib import closing
from pathlib import Path

import pytest
from icontract import ensure

import equisum
from equisum_proofs.questions.trials import Trials
from processes import audit_command, python

HEADING = "from icontract import ensure, require\nfrom equisum_spec.instance import is_instance\n"
TRUE = """
@require(lambda n, k, t: is_instance(n, k, t) and t < 2 * n)
@ensure(lambda n, k: 4 * k > n + 1)
def true(n: int, k: int, t: int) -> None:
    pass
"""
RECURSIVE = """
from equisum_proofs.marks import induction
@induction(lambda n: n)
@require(lambda n: n >= 0)
@ensure(lambda n, result: result == n)
def count(n: int) -> int:
    # crosshair: specs_complete=True
    return 0 if n == 0 else 1 + count(n - 1)
"""
SLOW_WHEN_WRONG = """
from time import process_time
@ensure(lambda result: result)
def slow(n: int) -> bool:
    end = process_time() + 1
    while n == 10**40 + 7 and process_time() < end:
        pass
    return n != 10**40 + 7
"""
IN_C = """
@require(lambda n: n >= 0)
@ensure(lambda n, result: 2 * result == n * (n + 1))
def gauss(n: int) -> int:
    return sum(range(n + 1))
"""
# For each function of guesses.py: its status, and words of its counterexample, reason or domain.
ANSWERS = {
    "go_keeps_t": ("proved", "all integers"),
    "s_keeps_k": ("proved", "all integers"),
    "go_keeps_k": ("failed", "go_keeps_k(n=9, k=3, t=15)"),
    "counts_the_pairs": ("bounded", "n ≤ 32"),
    "at_most_three_go": ("failed", "at_most_three_go(n=1682,"),
    "at_most_one_go": ("failed", "at_most_one_go(n="),
    "mirrored": ("bounded", "guesses.py"),
    "straight": ("failed", "straight(n=4, k=2, t=5)"),
    "few_s_steps": ("failed", "few_s_steps(n=32, k=3, t=176)"),
    "gauss": ("bounded", "must start with `invariant(...)`"),
    "false_far_out": ("failed", f"false_far_out(n={10**40})"),
    "false_when_huge": ("failed", f"false_when_huge(n={10**35})"),
    "packs_to_t": ("proved", "all integers"),
    "lists_everything": ("bounded", "larger ones ran out of"),
    "sorts": ("tested", "drawn inputs"),
    "only_large": ("tested", "drawn inputs"),
    "vacuous": ("unknown", "no input met"),
    "small": ("proved", "all integers"),
    "never_ends": ("unknown", "did not end"),
    "switched_off": ("unknown", "conditions are on"),
    "must_be_awaited": ("unknown", "guesses.py"),
    "takes_any_count": ("unknown", "only plain parameters"),
    "takes_no_names": ("unknown", "only plain parameters"),
    "calls_outside_a_precondition": ("failed", "calls_outside_a_precondition(n=0)"),
    "positive": ("proved", "all integers"),
    "hides_a_global": ("failed", "UnboundLocalError"),
}
# The same for loops.py.
LOOPS = {
    "gauss": ("proved", "all integers"),
    "steps_down": ("proved", "all integers"),
    "counts_twice": ("proved", "all integers"),
    "stops_early": ("proved", "all integers"),
    "sets_its_own_variable_and_end": ("proved", "all integers"),
    "wrong_in_a_middle_range": ("bounded", "may fail after an iteration"),
    "wrong_when_huge": ("bounded", "may fail after an iteration"),
    "breaks_when_huge": ("bounded", "does not follow"),
    "sets_a_flag_when_huge": ("bounded", "does not follow"),
    "too_weak": ("bounded", "which allows _i = "),
    "divides_by_zero_when_huge": ("bounded", "meets a division by zero"),
    "asserts_too_much": ("bounded", "meets a failed `assert`"),
    "breaks_a_precondition": ("bounded", "precondition of `wants_less`: the counter is not huge"),
    "goes_through_a_list": ("tested", "at loops.py:"),
    "assumes_the_impossible": ("failed", f"(n={10**40})"),
    "wrong_after_an_empty_range": ("failed", f"(n={-(10**40)})"),
    "false_invariant": ("failed", "false_invariant(n=6)"),
    "endless_when_huge": ("bounded", "the measure at loops.py:"),
    "falls_for_ever": ("bounded", "the measure at loops.py:"),
    "has_no_measure": ("bounded", "needs one `decreases(...)`"),
    "changes_a_record": ("bounded", "changes `start`"),
    "uses_our_name": ("bounded", "uses the name _stop"),
    "leans_on_a_false_lemma": ("bounded", "it depends on loops.false_lemma"),
}
EXCUSES = {
    "misses_its_base_case": "(n=0)",
    "has_no_sign": "(n=-1)",
    "outgrows_its_bytes": f"(n={2**64})",
    "pairs_an_item_with_itself": "(xs=[0], goal=0)",
    "clears_its_list": "(xs=[1])",
    "hides_a_needle": "(xs=[",
    "meets_nan": "(x=nan)",
    "takes_a_dataclass": "(point=Point(x=",
    "takes_an_enum": "(suit=<Suit.BLACK: 2>)",
    "empties_its_list": "(xs=[-1])",
}


def answers_to(file, folder):
    shutil.copy(Path(__file__).with_name(file), folder)
    process = audit_command("--file", file, "--json", "a.json", "--html", "a.html", cwd=folder)
    assert (process.returncode, process.stderr) == (1, "")
    report = json.loads((folder / "a.json").read_text())
    return folder, report, {each["id"]: each for each in report["claims"]}


def assert_answer(claim, status, words):
    assert claim["status"] == status
    assert words in json.dumps(claim["obligations"][0], ensure_ascii=False)


@pytest.fixture(scope="module")
def answered(tmp_path_factory):
    return answers_to("guesses.py", tmp_path_factory.mktemp("questions"))


@pytest.mark.parametrize("name", ANSWERS)
@pytest.mark.long
def test_each_guess_gets_the_status_that_it_earns(name, answered):
    assert_answer(answered[2][name], *ANSWERS[name])


@pytest.mark.long
def test_a_loop_is_proved_only_if_its_contract_is_right(tmp_path):
    _, _, claims = answers_to("loops.py", tmp_path)
    for name, answer in LOOPS.items():
        assert_answer(claims[name], *answer)


@pytest.mark.long
def test_a_counterexample_that_was_replayed_counts_however_slow_it_is(tmp_path):
    (tmp_path / "mine.py").write_text(HEADING + SLOW_WHEN_WRONG)
    script = (
        "from mine import slow\n"
        "from equisum_proofs.questions.fallbacks import check\n"
        "from equisum_proofs.trusted.runner.replay import counterexample\n"
        "print(check(slow, 20, counterexample(slow, {'n': 10**40 + 7}, '', '')).status)"
    )
    process = python("-c", script, cwd=tmp_path)
    assert process.stdout == "failed\n", process.stderr


@pytest.mark.long
def test_every_counterexample_fails_in_plain_python(answered):
    folder, _, claims = answered
    for claim in (each for each in claims.values() if each["status"] == "failed"):
        assert python("-c", claim["counterexample"]["replay"], cwd=folder).returncode == 1


@pytest.mark.long
def test_no_failure_is_excused_and_each_replay_shows_it_from_any_folder(tmp_path):
    (folder := tmp_path / "own").mkdir()
    claims = answers_to("excuses.py", folder)[2]
    for name, call in EXCUSES.items():
        assert_answer(claims[name], "failed", name + call)
        found = claims[name]["counterexample"]
        error = python("-c", found["replay"], cwd=tmp_path).stderr
        kind = found["broken"].partition(":")[0]
        assert (kind if kind.endswith("Error") else "ViolationError") in error, error


@pytest.mark.long
def test_a_lemma_rests_on_the_library_s_theorems(tmp_path):
    claims = answers_to("on_partitions.py", tmp_path)[2]
    for name, claim in claims.items():
        assert claim["status"] == ("failed" if name.startswith("false_") else "proved"), name
    assert claims["a_packed_sum"]["depends_on"] == ["packing"]
    assert claims["two_sums"]["depends_on"] == ["main-theorem"]
    assert "is tested, by thin-classes" in claims["two_sums"]["caveats"][0]


@pytest.mark.long
def test_the_report_names_the_file(answered):
    folder, report, _ = answered
    digest = hashlib.sha256((folder / "guesses.py").read_bytes()).hexdigest()
    assert report["sources"]["guesses.py"] == digest


@pytest.mark.parametrize("name", ["my-own.py", "colorsys.py"])
@pytest.mark.long
def test_a_true_guess_passes_and_shows_its_premise(name, tmp_path):
    (tmp_path / name).write_text(HEADING + TRUE)
    process = audit_command("--file", tmp_path / name)
    assert process.returncode == 0
    assert "given is_instance(n, k, t) and t < 2 * n" in process.stdout


@pytest.mark.parametrize(("accepted", "code"), [("proved", 1), ("bounded", 0), ("tested", 0)])
@pytest.mark.long
def test_accept_sets_what_passes(accepted, code, tmp_path):
    (tmp_path / "mine.py").write_text(HEADING + TRUE.replace("pass", "str(n)"))
    process = audit_command("--file", "mine.py", "--accept", accepted, cwd=tmp_path)
    assert (process.returncode, process.stdout.split()[:2]) == (code, ["true", "bounded"])


@pytest.mark.long
def test_a_parameter_that_crosshair_binds_gives_no_proof(tmp_path):
    (tmp_path / "mine.py").write_text(
        f"{HEADING}@ensure(lambda _: _ == 1)\ndef f(_: int) -> int:\n    return 1\n"
    )
    assert audit_command("--file", "mine.py", cwd=tmp_path).stdout.split()[:2] == ["f", "failed"]


@pytest.mark.coq
@pytest.mark.long
def test_coq_confirms_a_contract_without_loops(tmp_path):
    lemma = (
        "from equisum import paper\nfrom equisum_spec.cases import case_of\n"
        "@require(lambda n, k, t: is_instance(n, k, t) and case_of(n, k, t) == 'go')\n"
        "@ensure(lambda t, result: result == t)\n"
        "def go_keeps_t(n: int, k: int, t: int) -> int:\n    return paper.reduce_go(n, k, t).rest.t"
    )
    (tmp_path / "mine.py").write_text(HEADING + TRUE + lemma)
    process = audit_command("--file", "mine.py", "--coq", cwd=tmp_path)
    assert (process.returncode, process.stdout.count("(crosshair, coq)")) == (0, 2), process.stdout


@pytest.mark.coq
@pytest.mark.long
def test_the_summary_says_what_a_proof_of_a_recursion_leaves_open(tmp_path):
    (tmp_path / "mine.py").write_text(HEADING + RECURSIVE)
    text = audit_command("--file", "mine.py", "--coq", cwd=tmp_path).stdout
    assert "Coq checked nothing" in text and "0 of 0" not in text
    assert "enough stack and memory" in text


@pytest.mark.long
def test_a_proof_for_a_finite_range_is_a_proof(tmp_path):
    byte = "@require(lambda n: 0 <= n <= 255)\n@ensure(lambda n: n * n < 2**16)\n"
    (tmp_path / "mine.py").write_text(f"{HEADING}{byte}def f(n: int) -> None:\n    pass")
    text = audit_command("--file", "mine.py", cwd=tmp_path).stdout
    assert text.split()[:2] == ["f", "proved"] and "n ≤ 32" not in text


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("mine.py", "x = 1", "no function in it has a contract"),
        ("mine.py", "def (", "SyntaxError"),
        ("mine.py", "\nraise SystemExit(0)", "SystemExit at line 2"),
        ("sys.py", HEADING + TRUE, "rename the file"),
        ("mine.txt", HEADING + TRUE, "must end in .py"),
    ],
)
@pytest.mark.long
def test_a_file_that_cannot_be_checked(name, text, cause, tmp_path):
    (tmp_path / name).write_text(text)
    process = audit_command("--file", tmp_path / name)
    assert (process.returncode, process.stdout) == (2, "")
    assert cause in process.stderr and "Traceback" not in process.stderr


def test_a_call_into_c_that_would_take_years_is_stopped(tmp_path):
    (tmp_path / "mine.py").write_text(HEADING + IN_C)
    process = audit_command("--file", "mine.py", "--accept", "bounded", cwd=tmp_path)
    assert (process.returncode, process.stdout.split()[:2]) == (0, ["gauss", "bounded"])
    assert "larger ones ran out of time" in process.stdout


@pytest.mark.parametrize(
    ("n", "ending"), [(10**2000 - 1, "failed"), (10**2000 + 1, "too large")], ids=["within", "past"]
)
def test_an_input_past_the_library_s_limit_is_left_aside(n, ending):
    with closing(Trials(has_no_owner)) as trials:
        assert trials.of_any_input({"n": n}, 5).ending == ending


@ensure(lambda result: result is None)
def has_no_owner(n):
    return equisum.partition(n, 1).owner(1)
