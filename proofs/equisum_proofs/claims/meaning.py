"""The words of the contracts mean what the paper means. `Spec.v` states that for Coq."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, groupby, pairwise, product
from typing import Any

from icontract import ensure

from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.coq.project import shipped_functions
from equisum_proofs.trusted.language.decorators import predicates_in
from equisum_proofs.trusted.language.functions import checked
from equisum_proofs.trusted.language.marks import Function, tested
from equisum_proofs.trusted.language.reflection import has_contract
from equisum_proofs.trusted.language.signatures import Rejected
from equisum_spec import cases, instance, partition, runs, variants


def predicates_in_contracts() -> list[Function]:
    """Read from the code, so that a new one fails this claim until it has a statement."""
    found = []
    for function in filter(has_contract, shipped_functions()):
        with suppress(Rejected):
            code = checked(function)
            found += predicates_in(code, [*code.conditions["require"], *code.postconditions])
    return list(dict.fromkeys(found))


def _lists_of(items: Sequence[Any], longest: int) -> list[list[Any]]:
    return [list(each) for length in range(longest + 1) for each in product(items, repeat=length)]


def _on_numbers() -> Iterator[tuple[Function, tuple[Any, ...], object]]:
    for n, k, t in product(range(-1, 22), range(1, 9), range(-1, 40)):
        agree = k * t == sum(range(n + 1))
        yield instance.totals_agree, (n, k, t), agree
        yield instance.is_instance, (n, k, t), agree and t >= n >= 1
        multiples = range(0, n + 2, 2 * k)
        yield cases.even_meander_applies, (n, k), n in multiples
        yield cases.odd_meander_applies, (n, k), n + 1 in multiples
        case = "s" if t >= 2 * n else "go" if t % 2 else "ge"
        yield cases.case_of, (n, k, t), "m" if n in multiples or n + 1 in multiples else case


def _on_sets() -> Iterator[tuple[Function, tuple[Any, ...], object]]:
    for sets in _lists_of(_lists_of(range(4), 2), 2):
        numbers, sums = sorted(chain.from_iterable(sets)), list(map(sum, sets))
        for first, last in product(range(3), range(-1, 5)):
            wanted = list(range(first, last + 1)) if first <= last + 1 else None
            yield partition.cover, (sets, first, last), sorted(set(numbers)) == wanted
            yield partition.hold_once, (sets, first, last), numbers == wanted
        for n, t in product(range(5), range(7)):
            holds_all = numbers == list(range(1, n + 1))
            yield partition.splits, (n, sets), holds_all
            yield partition.each_sums_to, (sets, t), set(sums) <= {t}
            yield partition.is_partition, (n, 2, t, sets), holds_all and sums == [t, t]


def _on_variants() -> Iterator[tuple[Function, tuple[Any, ...], object]]:
    for sets in _lists_of(_lists_of(range(5), 2), 2):
        numbers, sums = list(chain.from_iterable(sets)), list(map(sum, sets))
        are_apart = all(numbers.count(x) == 1 for x in numbers)
        yield partition.are_disjoint, (sets,), are_apart
        for n in range(1, 5):
            yield (
                variants.are_apart_within,
                (sets, 1, n),
                are_apart and {*numbers} <= {*range(1, n + 1)},
            )
            yield variants.each_sums_near, (sets, n), set(sums) <= {n, n + 1}
            yield variants.have_consecutive_sums, (sets, n), sums == [n, n + 1][: len(sets)]
            tiers = [{n, n - 1}, {n - 2, n - 3}]
            fit = (x in tier for each in sets for x, tier in zip(each[::-1], tiers, strict=False))
            yield variants.keep_the_tiers, (n, 2, sets), all(fit)


def _on_runs() -> Iterator[tuple[Function, tuple[Any, ...], object]]:
    for run in _lists_of(("m", "s", "ge", "go"), 5):
        pairs = set(pairwise(run))
        steps = next((len(list(each)) for x, each in groupby(run) if x == run[0] == "s"), 0)
        yield runs.ends_in_its_only_meander, (run,), run.count("m") == 1 and run[-1] == "m"
        yield runs.no_s_before_meander, (run,), ("s", "m") not in pairs
        yield runs.go_leads_to_s_or_meander, (run,), not pairs & {("go", "ge"), ("go", "go")}
        yield runs.leading_s_steps, (run,), steps
        for n in range(1, 9):
            yield runs.opens_with_few_s, (instance.Instance(n, 1, n), run), steps <= n / 2
            yield runs.are_few_phases, (n, run), 2 ** ((len(run) - 1) // 2) <= n


@tested
@ensure(lambda result: result == [], "each predicate agrees with its standard statement")
def predicates_agree_on_small_inputs() -> list[str]:
    """The first few calls at which one does not."""
    expected = chain(_on_numbers(), _on_sets(), _on_variants(), _on_runs())
    return [f"{f.__name__}{given}" for f, given, value in expected if f(*given) != value][:3]


SPEC_MEANING = Claim(
    "spec-meaning",
    "The contracts mean what the paper means",
    "Each predicate in a contract of the proved code is true exactly when the standard statement"
    " is. For example, hold_once says that the sets, joined, are a permutation of a range.",
    (predicates_agree_on_small_inputs,),
    "tested",
    theorems=tuple(f"meaning_of_{each.__name__}" for each in predicates_in_contracts()),
    coq_alone="The proof for all inputs, which are lists of any length.",
    coq_proves=True,
)
