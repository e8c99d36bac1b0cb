"""The public calls and `equisum.paper`, run on small inputs with their contracts on."""

from itertools import combinations_with_replacement

from icontract import ensure, require

import equisum
from equisum import paper
from equisum_proofs.claims.statements.errata import run_of
from equisum_proofs.evidence.comparisons.listings import assert_reads_as
from equisum_proofs.trusted.language.marks import bounded, tested
from equisum_spec.instance import Instance, is_instance, triangle
from equisum_spec.partition import is_partition, splits
from equisum_spec.runs import word
from equisum_spec.variants import is_packable, least_spread, meets_sums, spread

EXAMPLE_4_1 = {
    (1337, 3): "m",
    (1337, 7): "s^94 go m",
    (1337, 21): "s^30 go s ge m",
    (1337, 191): "s^2 go m",
    (1337, 223): "m",
    (1337, 573): "go m",
    (1337, 669): "m",
    (9999, 4444): "ge s^3 ge^4 go m",
    (9999, 4040): "go s^4 go s^4 go s ge m",
    (9999, 3960): "go s^3 ge go s^8 go m",
    (9999, 3333): "ge^3 go m",
    (9999, 12): "s^415 go s ge^2 m",
}


def checked_listing(split: equisum.Split) -> list[list[int]]:
    """`tolist`, after every other way to read the split has been compared with it."""
    assert_reads_as(split, lists := split.tolist())
    return lists


def instances(n: int) -> list[Instance]:
    """Every instance with this n, by the spec alone."""
    candidates = (Instance(n, k, triangle(n) // k) for k in range(1, n + 1))
    return [each for each in candidates if is_instance(*each)]


@bounded
@require(lambda n: n >= 1)
@ensure(lambda result: result == [], "no k fails")
def figures_give_a_partition(n: int) -> list[int]:
    """Run `pi_solve`, and under it every contracted step of `equisum.paper`, for each k."""
    failing = []
    for _, k, t in instances(n):
        subsets = [sorted(subset) for subset in paper.pi_solve(n, k, t)]
        if not is_partition(n, k, t, subsets) or subsets != equisum.partition(n, k, t).tolist():
            failing.append(k)
    return failing


@bounded
@require(lambda n: n >= 1)
@ensure(lambda result: result == [], "no k fails")
def calls_keep_their_promises(n: int) -> list[int]:
    """List `partition`, `balanced` and `pack` for each k, and judge the lists by the spec."""
    assert equisum.feasible_ks(n) == [each.k for each in instances(n)]
    failing = []
    for _, k, t in instances(n):
        found = equisum.partition(n, k, t)
        run = word((case, 1) for case in run_of(n, k, t))
        if found.run != run or not is_partition(n, k, t, checked_listing(found)):
            failing.append(k)
    for k in range(1, n + 1):
        for same_size in {False, n % k == 0}:
            subsets = equisum.balanced(n, k, same_size=same_size).tolist()
            if not (
                len(subsets) == k and splits(n, subsets) and spread(subsets) == least_spread(n, k)
            ):
                failing.append(k)
        for t in (t for t in (2 * k - 1, n + k, triangle(n) // k) if is_packable(n, k, t)):
            if not meets_sums(n, [t] * k, equisum.pack(n, k, t).tolist()):
                failing.append(k)
    return failing


@tested
@ensure(lambda result: result == [(run, run) for run in EXAMPLE_4_1.values()])
def twelve_runs() -> list[tuple[str, str]]:
    """Each run of Example 4.1 by phases, and step by step."""
    found = [equisum.partition(n, k) for n, k in EXAMPLE_4_1]
    return [(p.run, word((case, 1) for case in run_of(p.n, p.k, p.t))) for p in found]


@tested
@ensure(lambda result: result == [1] + [k for n, k in EXAMPLE_4_1 if n == 1337])
def ways_to_split_1337() -> list[int]:
    """Every k for which 1..1337 is an instance."""
    return [each.k for each in instances(1337)]


@tested
@ensure(lambda result: result > 0)
def hardest_lists_are_answered() -> int:
    """Every list of sums between n and 2n that totals Δn, for n ≤ 10; and how many there were."""
    count = 0
    for n in range(1, 11):
        for k in range(1, (n + 1) // 2 + 1):
            for sums in combinations_with_replacement(range(n, 2 * n + 1), k):
                if sum(sums) == triangle(n):
                    assert meets_sums(n, sums, checked_listing(equisum.prescribed(sums)))
                    count += 1
    return count
