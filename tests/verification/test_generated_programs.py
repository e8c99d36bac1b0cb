"""The trusted code against Python, on programs that nobody chose."""

import dis
import inspect
import sys
from itertools import product
from random import Random
from unittest.mock import patch

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from programs import Writer, integer
from test_translator import assert_coq_agrees, equation

from equisum_proofs.trusted import audit
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq.translation import translated
from equisum_proofs.trusted.crosshair.transform.comprehensions import rows_of, with_one_set
from equisum_proofs.trusted.crosshair.transform.invariants import BrokenLoopContract, by_invariants
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_proofs.trusted.crosshair.transform.reductions import without_sets
from equisum_proofs.trusted.language.functions import checked_with_callees
from equisum_proofs.trusted.language.rewriting import as_checked
from equisum_proofs.trusted.language.signatures import Rejected
from equisum_proofs.trusted.runner.scheduling import Settings

FAILS = "it raises"
seeded = st.randoms(use_true_random=True)


def share(examples):
    """Of the usual 60, so that the thorough profile draws more."""
    count = max(examples * settings().max_examples // 60, 1)
    return settings(max_examples=count, phases=[Phase.generate])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("drawn")


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except Exception:
        return FAILS


def inputs(rng, count=2, times=10):
    return [tuple(integer(rng) for _ in range(count)) for _ in range(times)]


def rewritten(*functions):
    """As the runner has them. This also checks that they keep to the language."""
    codes = checked_with_callees(*functions)
    return as_checked([(each.function, each.definition) for each in codes if each.is_rewritten])


def assert_alike(original, made, arguments):
    wanted = [outcome(original, *each) for each in arguments]
    with rewritten(made):
        assert [outcome(made, *each) for each in arguments] == wanted


@pytest.mark.coq
@share(2)
@given(seeded)
@pytest.mark.long
def test_coq_computes_what_python_does(folder, rng):
    writer = Writer(rng)
    names = [writer.function() for _ in range(45)] + writer.rare_forms()
    functions = list(map(vars(writer.module(folder)).get, names))
    text, known = translated(*functions)
    equations = [equation(f, each, known[f]) for f in functions for each in inputs(rng, times=6)]
    equations = [each for each in equations if len(each) < 1500]
    assert 0.1 < sum(each.endswith("None") for each in equations) / len(equations) < 0.9
    assert_coq_agrees(text, equations)


@share(1)
@given(seeded)
def test_crosshair_computes_what_python_does(folder, rng):
    writer = Writer(rng)
    names = [writer.function(roles=(), result="int") for _ in range(10)]
    plain, lemmas = writer.module(folder), []
    for name in names:
        cases = [(each, outcome(vars(plain)[name], *each)) for each in inputs(rng, times=2)]
        for (a, b), value in (each for each in cases if each[1] != FAILS):
            decorators = [f"@require(lambda a, b: a == {a} and b == {b})"]
            decorators += [f"@ensure(lambda result: result == {value})"]
            takes, body = {"a": "int", "b": "int"}, [f"return {name}(a, b)"]
            lemmas += [writer.define(writer.fresh(), takes, "int", body, decorators)]
    module = writer.module(folder)
    claims = [
        Claim(name, "", "", (vars(module)[name],), "bounded", origin="step") for name in lemmas
    ]
    with patch.object(sys, "path", [*sys.path, str(folder)]):
        result = audit.run(claims, Settings())
    assert result.ok, [each for each in result.outcomes.values() if each.status != "bounded"]


def test_rewriting_and_a_rare_form(folder):
    names = (writer := Writer(None)).rare_forms()
    grid = list(product([*range(-3, 4), 10**31, -(10**31) - 1], repeat=2))
    for function in map(vars(writer.module(folder)).get, names):
        assert_alike(function, function, grid)


@pytest.mark.parametrize("call", ["on_first(b, a)", "on_second(a, b)", "first(a, b)", "0"])
def test_rewriting_and_unfolding_take_no_result_of_another_call(folder, call):
    writer, takes = Writer(None), {"a": "int", "b": "int"}
    for name, result in (("first", "a"), ("second", "b")):
        writer.define(name, takes, "int", [f"return {result}"])
        writer.define(f"on_{name}", takes, "int", ["return unfold()"], [f"@about({name})"])
    writer.define("forged", takes, "int", [f"return {call}"], ["@about(first)"])
    with pytest.raises(Rejected, match="about the same call"):
        checked_with_callees(writer.module(folder).forged)


@pytest.mark.parametrize("first", ["a = a + 1", "result = 0"])
def test_one_set_is_refused_where_a_postcondition_would_change_its_meaning(folder, first):
    name = (writer := Writer(Random(0))).reader(False)
    body = [first, "return Figure(a, [[kj] for kj in range(1, 3)], Pair(a, b))"]
    promise = ["@ensure(lambda a, result: result.case == a)"]
    writer.define("figure", {"a": "int", "b": "int"}, "Figure", body, promise)
    module = writer.module(folder)
    with pytest.raises(Rejected, match="may not set a parameter"):
        checked_with_callees(with_one_set(vars(module)[name], module.figure))


def test_one_set_has_no_rows_for_a_reader_that_goes_backwards(folder):
    name = (writer := Writer(Random(0))).reader(True)
    body = ["return [[ki for ki in range(0, a)] for kj in range(1, 3)]"]
    writer.define("figure", {"a": "int", "b": "int"}, "list[list[int]]", body)
    module = writer.module(folder)
    with pytest.raises(Rejected, match="read forwards"):
        checked_with_callees(rows_of(vars(module)[name], module.figure))


def test_a_proof_by_invariants_keeps_its_names_from_a_parameter(folder):
    body = ["for i in range(a):", "    invariant(i >= 0)", "return a"]
    (writer := Writer(None)).define("loop", {"a": "int", "_stop": "int"}, "int", body)
    code = checked_with_callees(writer.module(folder).loop)[-1]
    with pytest.raises(Rejected, match="uses the name _stop"):
        checked_with_callees(by_invariants(code, int, assume, print))


@share(25)
@given(seeded)
def test_rewriting_and_unfolding_change_no_result(folder, rng):
    writer = Writer(rng)
    writer.function(roles=(), result="int")
    (helper, _), takes = writer.helpers[0], {"a": "int", "b": "int"}
    middle = writer.define("middle", takes, "int", [f"return {helper}(b, a + 1)"])
    writer.helpers += [(middle, "int")] * 5
    name = writer.function(roles=(), result="int")
    # The proofs set what they like, and none of it may reach the result.
    body = ["a, b = b, ghost", "result = unfold()", "result += 1", "return result"]
    writer.define("lemma", takes | {"ghost": "int"}, "int", body, [f"@about({helper})"])
    writer.define("inner", takes, "int", ["ghost = 4", "return unfold(lemma)"], [f"@about({name})"])
    writer.define("outer", takes, "int", ["a = 0", "return inner(a, b)"], [f"@about({name})"])
    module = writer.module(folder)
    assert_alike(vars(module)[name], module.outer, inputs(rng))


@share(40)
@given(seeded, st.booleans())
def test_a_composition_computes_what_its_two_loops_do(folder, rng, is_backwards):
    writer = Writer(rng)
    reader = (
        writer.reader(is_backwards) if is_backwards or rng.random() < 0.5 else writer.side_by_side()
    )
    _, producer = writer.producer(is_reversed=not is_backwards)
    read, produce = map(vars(writer.module(folder)).get, (reader, producer))
    assert_alike(lambda a, b, c: read(produce(a, b), c), composed(read, produce), inputs(rng, 3))


@share(15)
@given(seeded, st.booleans())
def test_a_lemma_on_one_iteration_fails_or_changes_nothing(folder, rng, is_single):
    writer = Writer(rng)
    reader, (loop, _) = writer.reader(True), writer.producer(False, is_single)
    single, whole = f"single_iteration_of({loop})", f"recursion_of({reader}, {loop})"
    writer.text += f"One: Any = result_type({single})\nState: Any = result_type({whole})\n"
    writer.text += f"whole = {whole}\n"
    writer.define("one", {"s": "Pair"}, "One", ["return unfold()"], [f"@about({single})"])
    takes = {"s": "Pair", "c": "int"}
    writer.define("many", takes, "State", ["return unfold(one)"], [f"@about({whole})"])
    module = writer.module(folder)
    with rewritten(module.many):
        for a, b, c in inputs(rng, 3):
            wanted, found = (
                outcome(f, module.Pair(a % 4, b), c) for f in (module.whole, module.many)
            )
            assert found == wanted or (found == FAILS and not is_single)


@share(40)
@given(seeded, st.booleans())
def test_one_set_of_a_figure_is_that_set_of_its_list(folder, rng, in_a_record):
    writer = Writer(rng)
    names = writer.reader(False), writer.figure(in_a_record)
    read, figure = map(vars(writer.module(folder)).get, names)
    made = with_one_set(read, figure)
    for a, b, c in inputs(rng, 3):
        whole = outcome(figure, a, b)
        sets = [] if whole == FAILS else whole.placed if in_a_record else whole
        values = [outcome(read, sets[j - 1] if 1 <= j <= len(sets) else [], c) for j in range(7)]
        with rewritten(made):
            found = [outcome(made, a, b, j, c) for j in range(7)]
        if whole == FAILS:
            assert FAILS in found
            continue
        for value, one in zip(values, found, strict=True):
            wanted = (
                (whole.case, (len(sets), value), whole.rest) if in_a_record else (len(sets), value)
            )
            assert one == (FAILS if value == FAILS else wanted)
        if in_a_record:
            assert without_sets(figure)(a, b) == (whole.case, None, whole.rest)


class Dropped(Exception):
    """A path on which an assumption is false."""


def assume(holds):
    if not holds:
        raise Dropped


def real_run(function, a, b):
    """Its outcome, where a measure that does not fall is a failure too, and the states it met."""
    states, measures = [], []

    def invariant(holds):
        states.append(dict(inspect.currentframe().f_back.f_locals))
        assert holds

    def decreases(measure):
        assert not measures or (measures[-1] >= 0 and measure < measures[-1])
        measures.append(measure)

    with patch.dict(function.__globals__, invariant=invariant, decreases=decreases):
        return outcome(function, a, b), states


@share(60)
@given(seeded)
def test_a_proof_by_invariants_covers_the_real_run(folder, rng):
    name = (writer := Writer(rng)).with_an_invariant()
    function, oracle = vars(writer.module(folder))[name], []
    code = checked_with_callees(function)[-1]
    made = by_invariants(code, lambda: oracle.pop(0), assume, lambda *_, **__: None)
    for a, b in inputs(rng, times=5):
        wanted, states = real_run(function, a, b)
        totals = {b, *(each["total"] for each in states), *([] if wanted == FAILS else wanted[:1])}
        counters = {0, a, a % 4, *(x["ki"] + step for x in states for step in (-1, 0, 1))}
        found = set()
        for values in product(totals | {0, 1} | counters, repeat=asked_for(made)):
            oracle[:] = values
            try:
                found.add(made(a, b))
            except Dropped:
                continue
            except (BrokenLoopContract, ArithmeticError, AssertionError, LookupError, ValueError):
                found.add(FAILS)
                break
        assert wanted in found or FAILS in found


def asked_for(made):
    """How many arbitrary values one run takes."""
    return sum(each.argval == "_any_integer" for each in dis.get_instructions(made))
