"""`equisum.paper` against the core, on large inputs."""

from itertools import cycle

from icontract import ensure

from equisum import paper
from equisum._core.choices import Choice, plan_for
from equisum._core.lookups import owner_of
from equisum._core.phases import phase_of
from equisum_proofs.claims.tested.classes import refuses
from equisum_proofs.claims.tested.drawing import Draw, judge_draws
from equisum_proofs.claims.tested.ladder import ladder
from equisum_proofs.claims.tested.specimens import drawn_instance
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.marks import tested
from equisum_spec.cases import case_of
from equisum_spec.instance import is_instance
from equisum_spec.partition import hold_once, is_partition


def has_the_sets_of_the_core(draw: Draw) -> None:
    """`pi_solve`, and each function for one case."""
    n, k, t = drawn_instance(draw)
    sets, plan = paper.pi_solve(n, k, t), plan_for(Choice("equal", n, k, t))
    assert is_partition(n, k, t, sets) and {type(each) for each in sets} == {set}
    assert all(owner_of(plan, k, x) == j for j, each in enumerate(sets) for x in each)
    case = case_of(n, k, t)
    right = f"meander_{'odd' if n % 2 else 'even'}" if case == "m" else f"reduce_{case}"
    for name in filter(str.islower, paper.__all__):
        assert refuses(paper.NoInstance, getattr(paper, name), n, k, t + 1)
        assert name in (right, "pi_solve") or refuses(
            paper.WrongCase, getattr(paper, name), n, k, t
        )
    found = getattr(paper, right)(n, k, t)
    if case == "m":
        assert found == sets
    else:
        assert type(found) is paper.Reduction
        assert found.case == case and hold_once(found.placed, found.rest.n + 1, n)
        assert all(each <= whole for each, whole in zip(found.placed, sets, strict=False))
        assert is_instance(*found.rest) and (case == "s" or found.rest == phase_of(n, k, t).rest)


@tested
@ensure(lambda result: result > 0)
def the_paper_follows_the_core() -> int:
    """The cases take turns. How many instances were solved."""
    sizes = zip(ladder(2**15), cycle([(2, 0), (2, 1), (3, 0), (5, 0)]))
    odd_ks = ((n // times | 1, times, less) for n, (times, less) in sizes)
    given = [Draw("", times * k - less, k, 0) for k, times, less in odd_ks]
    given += [Draw("", n, 1 + 2 * (n % 3 != 1), 0) for n in ladder(2**12)]
    given += [Draw("", 4**8 - 1, (4**8 - 1) // 3, 0)]
    return judge_draws(
        has_the_sets_of_the_core,
        lambda draw: f"equisum.paper.pi_solve{drawn_instance(draw)[:]}",
        [""],
        (1, 100, 3000),
        6,
        given,
    )


PAPER_SETS = Claim(
    "paper-sets",
    "equisum.paper hands its lists on as sets",
    "Each of its functions returns the sets of the proved core, and refuses what is no instance"
    " or belongs to another case.",
    (the_paper_follows_the_core,),
    "tested",
)
