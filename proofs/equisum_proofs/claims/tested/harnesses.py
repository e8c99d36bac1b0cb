"""The public calls and `equisum.paper`, run on small inputs with their contracts on."""

from icontract import ensure, require

import equisum
from equisum_proofs.claims import stock
from equisum_proofs.claims.recursion import figures_give_a_partition, instances
from equisum_proofs.claims.runs import run_of
from equisum_proofs.claims.tested.listings import assert_reads_as
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.marks import bounded
from equisum_spec.instance import triangle
from equisum_spec.partition import is_partition, splits
from equisum_spec.runs import word
from equisum_spec.variants import is_packable, least_spread, meets_sums, spread

PAPER_DRIVER = Claim(
    "paper-driver",
    "The contracts of equisum.paper",
    "pi_solve keeps every contract at every step, and gives the same subsets in the same"
    " order as equisum.partition.",
    (figures_give_a_partition, stock.meanders, stock.reductions, stock.pi_solve),
    "bounded",
)


def checked_listing(split: equisum.Split) -> list[list[int]]:
    """`tolist`, after every other way to read the split has been compared with it."""
    assert_reads_as(split, lists := split.tolist())
    return lists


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


LAZY_LISTING = Claim(
    "lazy-listing",
    "The calls, judged by the spec",
    "Listed in full, partition, balanced and pack meet the spec's predicates, and a"
    " partition's run is that of the paper's steps.",
    (calls_keep_their_promises,),
    "bounded",
)
