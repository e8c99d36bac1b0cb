"""Right and subtly wrong partitions, in every layout, with random separators and encodings."""

import re
from random import Random

import pytest
import writers
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import equisum
from equisum._reading.answers.guessing import bulk, templates, verdict
from equisum_spec.instance import triangle
from equisum_spec.partition import is_partition
from strategies import all_instances

INSTANCES = [each for each in all_instances(40) if 2 <= each.k <= 9 and each.n > 4]
ENCODINGS = ["utf-8", "utf-8", "utf-8-sig", "utf-16", "cp1252"]
REMARKS = ["✓", "✗", "y", "ok", "und", "(checked)", "so far", "→ fine", "!", "?"]
TWO_READINGS = "may be a grand total|its mark may group thousands|the (sizes|t|n|k) of the others"
WITH_MEMBERS = [each for each in writers.CLEAR + writers.UNCLEAR if each is not writers.labels]


def shuffled_partition(rng):
    subsets = equisum.partition(*rng.choice(INSTANCES)).tolist()
    for each in (subsets, *subsets):
        rng.shuffle(each)
    return subsets


def spoiled(subsets, rng, renumbers=True):
    """Two numbers swapped, or one moved, changed, repeated or dropped."""
    a, b = rng.sample(subsets, 2)
    fault = rng.randrange(5 if renumbers else 2)
    if fault == 0 or len(a) == 1:
        a[0], b[0] = b[0], a[0]
    elif fault == 1:
        b.append(a.pop())
    elif fault == 2:
        a[0] += 1
    elif fault == 3:
        a.append(b[0])
    else:
        a.pop()
    n = sum(map(len, subsets))
    assert not is_partition(n, len(subsets), triangle(n) // len(subsets), subsets)
    return subsets


def rows_are_a_partition(grid):
    rows = [list(map(int, re.findall(r"\d+", line))) for line in grid.splitlines()]
    return is_partition(sum(map(len, rows)), len(rows), sum(rows[0]), rows)


def verdict_after_any_question(run, data, layout):
    """A refusal detects nothing, so the layout is then given. A file that can be
    read in two ways is no example. Hypothesis fails a test that is left with too few."""
    result = run("check -", data)
    if result.exit_code == 2:
        result = run(f"check - --layout {layout}", data)
    assume(not re.search(TWO_READINGS, result.stderr))
    return result.exit_code


def saved(text, rng):
    title = "" if re.match(r'\s*[{["]', text) else rng.choice(writers.TITLES)
    whole = title + text + rng.choice(["", "\n", "\n\n"])
    return whole.replace("\n", rng.choice(["\n", "\r\n"])).encode(rng.choice(ENCODINGS))


@pytest.mark.parametrize("writer", writers.CLEAR + writers.UNCLEAR, ids=lambda each: each.__name__)
@given(seed=st.integers(0, 10**9))
def test_a_right_one_never_fails_and_a_wrong_one_never_passes(run, writer, seed):
    rng = Random(seed)
    subsets = shuffled_partition(rng)
    text, layout = writer(subsets, rng)
    data = saved(text, rng)
    result = run("check -", data)
    if writer in writers.UNCLEAR:
        # By chance, a grid can be right by rows as well as by columns.
        assert result.exit_code == 0 or "--layout" in result.stderr, text
        result = run(f"check - --layout {layout}", data)
    assert result.exit_code == 0, f"{text}\n{result.output}"
    assert f"1..{sum(map(len, subsets))} in {len(subsets)} subsets" in result.stdout, text

    text, layout = writer(spoiled(subsets, rng, writer is not writers.labels), rng)
    data = saved(text, rng)
    if writer is writers.bare_columns and rows_are_a_partition(text):
        assert run(f"check - --layout {layout}", data).exit_code == 1, text
    else:
        assert verdict_after_any_question(run, data, layout) == 1, text


@pytest.mark.parametrize("writer", writers.CLEAR, ids=lambda each: each.__name__)
@given(seed=st.integers(0, 10**9))
def test_one_subset_too_many_is_never_lost(run, writer, seed):
    rng = Random(seed)
    subsets = shuffled_partition(rng)
    extra = rng.sample(range(10, 60), rng.randint(1, 3))
    assume(sum(extra) != sum(subsets[0]))
    subsets.insert(rng.choice([0, len(subsets)]), extra)
    text, layout = writer(subsets, rng)
    assert verdict_after_any_question(run, saved(text, rng), layout) == 1, text


def with_remarks(text, rng):
    """A text without digits, beside a number or at a line's end, on one line or on all."""
    remark, lines = rng.choice(REMARKS), text.split("\n")
    way, nth = rng.randrange(3), rng.randrange(-2, 2)
    for at in range(len(lines)) if rng.random() < 0.5 else [rng.randrange(len(lines))]:
        numbers = list(re.finditer(r"(?<![\w.])\d+(?:\.\d+)?", lines[at]))
        if numbers:
            start, end = numbers[nth % len(numbers)].span()
            cut = (start, end, len(lines[at]))[way]
            added = f"{remark} " if way == 0 else f" {remark}"
            lines[at] = lines[at][:cut] + added + lines[at][cut:]
    return "\n".join(lines)


@pytest.mark.parametrize("writer", writers.CLEAR + writers.UNCLEAR, ids=lambda each: each.__name__)
@given(seed=st.integers(0, 10**9))
def test_text_without_digits_leaves_the_verdict_or_is_refused(run, writer, seed):
    rng = Random(seed)
    subsets, is_right = shuffled_partition(rng), rng.random() < 0.5
    if not is_right:
        subsets = spoiled(subsets, rng, writer is not writers.labels)
    text, layout = writer(subsets, rng)
    before, changed = run("check -", text), with_remarks(text, rng)
    if before.exit_code == 2:
        assert verdict_after_any_question(run, text, layout) == (0 if is_right else 1), text
    elif (after := run("check -", changed)).exit_code != 2:
        assert after.exit_code == before.exit_code, changed
        assert after.exit_code or after.stdout.split("\n")[0] in before.stdout, changed


@pytest.mark.parametrize("writer", WITH_MEMBERS, ids=lambda each: each.__name__)
@given(seed=st.integers(0, 10**9))
def test_one_changed_member_is_never_ok(run, writer, seed):
    rng = Random(seed)
    subsets = shuffled_partition(rng)
    members = rng.choice(subsets)
    at = rng.randrange(len(members))
    members[at] = rng.choice([x for x in range(60) if x != members[at]])
    text, layout = writer(subsets, rng)
    assert verdict_after_any_question(run, text, layout) == 1, text
    for each in (text, with_remarks(text, rng)):
        assert run("check -", each).exit_code != 0, each


@pytest.mark.parametrize("form", ["text", "json", "csv"])
@given(seed=st.integers(0, 10**9), chunk=st.sampled_from([1, 7, 1000]))
def test_the_bulk_path_equals_the_general_one(run, form, seed, chunk):
    rng = Random(seed)
    n, k, t = rng.choice(INSTANCES)
    request, flags = rng.choice(
        [
            (f"solve {n} {k}", ""),
            (f"solve {n} {k}", f"--k {k + 1}"),
            (f"solve {n} {k}", "--same-size"),
            (f"solve {n + 1} {k} --balanced", "--balanced"),
            (f"pack {n + 5} {k} {t}", "--packing"),
        ]
    )
    text = run(f"{request} --format {form}").stdout
    at = rng.randrange(len(text))
    text = rng.choice(
        [
            text,
            text.replace("\n", "\r\n"),
            text[:at] + rng.choice("0179 ,\n]") + text[at + 1 :],
            text[:at] + text[at + 1 :],
        ]
    )
    general = run(f"check - {flags}", text)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(verdict, "BULK_FROM", 0)
        patch.setattr(bulk, "CHUNK", chunk)
        fast = run(f"check - {flags}", text)
    assert (fast.exit_code, fast.output) == (general.exit_code, general.output), text


@pytest.mark.parametrize(
    "writer", [writers.labelled_lines, writers.marked_lines, writers.tight_lines, writers.with_sums]
)
@given(seed=st.integers(0, 10**9))
def test_labelled_lines_read_the_same_in_bulk(run, writer, seed):
    rng = Random(seed)
    text, _ = writer(shuffled_partition(rng), rng)
    at = rng.randrange(len(text))
    text = rng.choice([text, text[:at] + rng.choice(["", *"0179 ,:\nx"]) + text[at + 1 :]])
    general = run("check -", text)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(verdict, "BULK_FROM", 0)
        fast = run("check -", text)
    assert (fast.exit_code, fast.output) == (general.exit_code, general.output), text


@given(seed=st.integers(0, 10**9))
def test_a_long_bare_file_gets_the_same_verdict_in_bulk(run, seed):
    rng = Random(seed)
    n, k = rng.choice([(399, 200), (400, 100), (399, 3), (120, 12)])
    subsets = equisum.partition(n, k, same_size=n % k == 0).tolist()
    if rng.random() < 0.6:
        rng.choice(subsets)[rng.choice([0, 0, -1])] = rng.randint(1, n + 2)
    if rng.random() < 0.3:
        subsets = [[j, *each, len(each), sum(each)] for j, each in enumerate(subsets, 1)]
    writer = rng.choice([writers.lines, writers.bare_columns, *writers.UNCLEAR[-3:]])
    text = writer(subsets, rng)[0] + rng.choice(["", "", f"\n{triangle(n)}"])
    general = run("check -", text)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(verdict, "BULK_FROM", 0)
        fast = run("check -", text)
    assert (fast.exit_code, fast.output) == (general.exit_code, general.output), text


@pytest.mark.parametrize("form", ["Team {}: {}", "T{} = {{{}}}", "{}. {}", "- {1}", "[{1}]"])
def test_a_template_is_taken_off_at_once(form):
    text = "\n".join(form.format(j, f"{j}, {99 - j}") for j in range(1, 50))
    assert templates.without_template(text.encode()).data.startswith(b"1,98\n2,97\n")


@pytest.mark.parametrize("form", ["text", "json", "csv"])
def test_our_own_output_takes_the_bulk_path(run, form):
    found = bulk.read_bulk(run(f"solve 15 5 --format {form}").stdout.encode())
    assert found.subsets()[0] == equisum.partition(15, 5).tolist()


PIECES = [
    *"0123456789,;|:=+-./()[]{}\"'#*$\\\t\n\n\n  é",
    *("12", "1,000", "1e3", "sum", "total", "Team ", "element,subset\n", '"subsets":', "NaN", "->"),
    *("n = ", "- ", "1. ", "and", "array(", "size", "\xa0", "²", "٣", '"n":', "null", "&"),
    *("// ", "1:12", " - ", "(1) ", "(2) ", "10/11/12", "1-4", " am", " has "),
    *("dtype: ", "int8", "np.int64(", "sep=", "**"),
]


@settings(max_examples=5 * settings().max_examples)
@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join) | st.binary(max_size=30))
def test_junk_gives_no_traceback(run, data):
    assert run("check -", data).exit_code in (0, 1, 2)
    assert run("teams - 1", data).exit_code in (0, 1, 2)
