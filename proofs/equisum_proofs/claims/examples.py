"""Example 4.1, run again."""

from icontract import ensure

import equisum
from equisum_proofs.claims.recursion import instances
from equisum_proofs.claims.runs import run_of
from equisum_proofs.trusted.claim import Claim, Finding
from equisum_proofs.trusted.language.marks import tested
from equisum_spec.runs import word

PRINTED_RUNS = {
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


@tested
@ensure(lambda result: result == [(run, run) for run in PRINTED_RUNS.values()])
def twelve_runs() -> list[tuple[str, str]]:
    """Each run of Example 4.1 by phases, and step by step."""
    found = [equisum.partition(n, k) for n, k in PRINTED_RUNS]
    return [(p.run, word((case, 1) for case in run_of(p.n, p.k, p.t))) for p in found]


EXAMPLE_4_1 = Claim(
    "example-4.1",
    "The twelve runs",
    "The runs that the paper lists for n = 1337 and n = 9999 are the ones computed.",
    (twelve_runs,),
    "tested",
)


@tested
@ensure(lambda result: result == [1] + [k for n, k in PRINTED_RUNS if n == 1337])
def ways_to_split_1337() -> list[int]:
    """Every k for which 1..1337 is an instance."""
    return [each.k for each in instances(1337)]


EXAMPLE_4_1A = Claim(
    "example-4.1a",
    "The list for 1337",
    "The seven values of k in Example 4.1(a) are all that split 1..1337 into several subsets.",
    (ways_to_split_1337,),
    "tested",
    finding=Finding(
        "remark",
        "Example 4.1(a) gives seven runs as those of all partitions of 1..1337.",
        "The trivial k = 1 is an instance too. We read the example as leaving it aside.",
        "The seven are all the others.",
        "example-4.1",
    ),
)
