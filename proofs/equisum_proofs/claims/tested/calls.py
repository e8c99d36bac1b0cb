"""The other public calls against the spec and the core. These are tests, not proofs."""

import re
from functools import partial
from itertools import chain, cycle, product
from math import prod

from icontract import ensure

import equisum
from equisum._cli.team_formats import Teams
from equisum_proofs.claims.tested import mistakes
from equisum_proofs.claims.tested.classes import refuses
from equisum_proofs.claims.tested.drawing import ALL_SIZES, Draw, judge_draws
from equisum_proofs.claims.tested.ladder import ladder
from equisum_proofs.claims.tested.specimens import between, drawn_instance
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.language.marks import tested
from equisum_spec.instance import is_instance, triangle
from equisum_spec.partition import splits
from equisum_spec.variants import (
    has_same_size_partition,
    is_packable,
    keep_the_tiers,
    least_spread,
    spread,
)


def _assert_is_printed(places: list[list[int]]) -> None:
    """Each format shows every player once, in the order of the teams."""
    printed = Teams([f"P{at}" for at in range(sum(map(len, places)))], places, [], "", False)
    for text in (printed.as_text(False), printed.as_json(), printed.as_csv()):
        assert list(map(int, re.findall(r"P(\d+)", text))) == list(chain(*places))


def has_even_teams(draw: Draw) -> None:
    """The items are their own weights."""
    n, k = draw.n, draw.k
    teams = equisum.teams(range(n, 0, -1), k)
    assert len(teams) == k and splits(n, teams) and spread(teams) == least_spread(n, k)
    assert max(map(len, teams)) - min(map(len, teams)) <= 1
    assert teams == sorted((sorted(team, reverse=True) for team in teams), reverse=True)
    assert keep_the_tiers(n, k, [team[::-1] for team in teams])
    _assert_is_printed(equisum.teams(range(n), k))
    assert refuses(equisum.Infeasible, equisum.teams, range(n), n + 1)


@tested
@ensure(lambda result: result > 0)
def teams_are_even() -> int:
    """How many rankings were dealt."""
    given = [Draw("", n, n // 9 + 2, 0) for n in ladder(2**15)]
    given += [Draw("", 5 * k // 2, k, 0) for k in (*ladder(2**8), 2**15 + 1)]
    return judge_draws(
        has_even_teams,
        lambda draw: f"equisum.teams(range({draw.n}, 0, -1), {draw.k})",
        [""],
        (1, 100, 3000),
        10,
        given,
    )


TEAMS = Claim(
    "teams",
    "Teams",
    "teams deals each item once, into teams whose sizes are within 1 and whose weights are as"
    " close as they can be. The best k lead the k teams, and each team gets one of each tier.",
    (teams_are_even,),
    "tested",
)


def _request(draw: Draw) -> tuple[int, int]:
    return drawn_instance(draw)[:2] if draw.kind == "feasible" else (draw.n, draw.k)


def is_refused_as_the_spec_says(draw: Draw) -> None:
    """Each call, on both sides of its criterion."""
    (n, k), rng = _request(draw), draw.rng
    t, refused = triangle(n) // k, partial(refuses, equisum.Infeasible)
    assert equisum.feasible(n, k) == is_instance(n, k, t) != refused(equisum.partition, n, k)
    assert refused(equisum.partition, n, k, t + 1) and refused(equisum.balanced, n, n + 1)
    assert refused(equisum.partition, n, None, t) != is_instance(n, triangle(n) // t, t)
    assert refused(partial(equisum.partition, same_size=True), n, k) != has_same_size_partition(
        n, k
    )
    assert refused(partial(equisum.balanced, same_size=True), n, k) == (n % k > 0)
    for each in (max(2 * k - 2, 1), 2 * k - 1, between(1, t, rng), t, t + 1):
        assert refused(equisum.pack, n, k, each) != is_packable(n, k, each)
    assert refused(equisum.prescribed, [triangle(n) + 1], n) and refused(
        equisum.prescribed, [1, 1], n
    )
    assert n == 1 or refused(equisum.prescribed, [triangle(n) + 1])
    for call in (equisum.feasible, equisum.partition, equisum.balanced):
        assert refuses(ValueError, call, n, 0) and refuses(TypeError, call, float(n), k)
    if n < 10**6:
        ks = equisum.feasible_ks(n)
        assert ks == [k for k in range(1, (n + 3) // 2) if triangle(n) % k == 0]
    elif n < 10**9:
        assert (k in equisum.feasible_ks(n)) == is_instance(n, k, t)


@tested
@ensure(lambda result: result > 0)
def refusals_follow_the_spec() -> int:
    """How many requests were made."""
    assert refuses(equisum.Undecided, partial(equisum.prescribed, max_wait=0), [11, 14, 20])
    # A refusal between 10^9 and 10^12 factors n for its advice, which takes long.
    sizes = [*ladder(10**9), *ladder(lowest=10**13)]
    given = [Draw(("any", "feasible")[n % 2], n, n // 5 + 1, 0) for n in sizes]

    def call_of(draw: Draw) -> str:
        return "a call with n = {} and k = {}".format(*_request(draw))

    kinds = ["any", "feasible"]
    return judge_draws(is_refused_as_the_spec_says, call_of, kinds, ALL_SIZES[:5], 4, given)


# A prime on either side of rungs up to 10^7, the root of the limit on n.
_PRIMES = [
    (251, 257),
    (997, 1009),
    (9973, 10007),
    (32749, 32771),
    (65521, 65537),
    (99991, 100003),
    (100003, 100019),
    (1048573, 1048583),
    (9999973, 9999991),
]


@tested
@ensure(lambda result: result > 0)
def large_prime_factors_are_found() -> int:
    """`feasible_ks`, where n or n + 1 is a product of large primes. How many n were tried."""
    products = [*_PRIMES, *((p, p) for p, _ in _PRIMES[:-1]), (2, 251, 65537, 1048583)]
    for primes, less in zip(products, cycle([0, 1])):
        n = prod(primes) - less
        divisors = map(prod, product(*((1, each) for each in primes)))
        due = {k for k in divisors if is_instance(n, k, triangle(n) // k)}
        assert due <= set(equisum.feasible_ks(n)), f"equisum.feasible_ks({n}) is not complete"
    return len(products)


def tells_right_from_wrong(draw: Draw) -> None:
    """A partition in several forms, and then with a number lost, repeated, foreign or moved."""
    n, k, _ = drawn_instance(draw)
    split, closest = equisum.partition(n, k), partial(equisum.check, balanced=True)
    first, *others = lists = split.tolist()
    for subsets in (split, lists, map(set, lists)):
        equisum.check(n, subsets)
    spoiled = [[first[1:], *others], [[*first, n], *others], [[*first, 0], *others], []]
    if others:
        spoiled += [[first[1:], [*others[0], first[0]], *others[1:]]]
    assert all(refuses(equisum.InvalidPartition, equisum.check, n, each) for each in spoiled)
    assert all(refuses(equisum.InvalidPartition, closest, n, each) for each in spoiled[:4])
    closest(n + 1, equisum.balanced(n + 1, k))
    assert refuses(TypeError, equisum.check, n, [list(map(float, chain(*lists)))])


@tested
@ensure(lambda result: result > 0)
def check_follows_the_spec() -> int:
    """How many partitions were checked, after every way to deal 1..6 to three subsets."""
    for owners in product(range(3), repeat=6):
        lists = [[x for x in range(1, 7) if owners[x - 1] == j] for j in range(3)]
        for n, subsets in ((6, lists), (7, [[7, *lists[0]], *lists[1:]])):
            is_refused = refuses(
                equisum.InvalidPartition, partial(equisum.check, balanced=True), n, subsets
            )
            assert is_refused == (spread(subsets) > n - 6), subsets
    return judge_draws(
        tells_right_from_wrong,
        lambda draw: "equisum.check({0}, equisum.partition({0}, {1}))".format(
            *drawn_instance(draw)
        ),
        [""],
        (1, 100, 3000),
        6,
        [Draw("", n, n // 3, 0) for n in (*ladder(1000), 2**15 + 1)],
    )


REFUSALS = Claim(
    "refusals",
    "feasible, check and the refusals",
    "feasible and feasible_ks follow the spec. Each call raises Infeasible exactly where the"
    " spec has no answer, and check accepts a partition and no spoiled one. Bad input is"
    " refused.",
    (
        refusals_follow_the_spec,
        large_prime_factors_are_found,
        check_follows_the_spec,
        mistakes.bad_input_is_refused,
    ),
    "tested",
)
