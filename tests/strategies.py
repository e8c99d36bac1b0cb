"""Valid instances, built and not filtered: almost no random pair (n, k) is feasible."""

from math import gcd

from hypothesis import strategies as st

from equisum import feasible_ks
from equisum_proofs.claims.depth import family
from equisum_spec.instance import Instance, triangle


def instance(n, k):
    return Instance(n, k, triangle(n) // k)


def all_instances(largest_n):
    return [instance(n, k) for n in range(1, largest_n + 1) for k in feasible_ks(n)]


def filled(n, targets):
    """Sums from `targets` until they total Δn; the last may be short."""
    sums, left = [], triangle(n)
    while left:
        sums.append(min(next(targets), left))
        left -= sums[-1]
    return sums


def by_divisor(largest_n):
    def with_k(n):
        return st.sampled_from(feasible_ks(n)).map(lambda k: instance(n, k))

    return st.integers(1, largest_n).flatmap(with_k)


@st.composite
def by_remainders(draw, digits):
    """Split 2k into coprime parts, and let one divide n and the other n + 1."""
    factor = st.integers(1, digits // 2).flatmap(lambda d: st.integers(1, 10**d))
    a, b = draw(factor), draw(factor)
    while (common := gcd(a, b)) > 1:
        b //= common
    if a * b % 2:
        a *= 2
    rows = draw(st.integers(1, 3) | st.integers(1, max(10**digits // (a * b), 1)))
    return instance(a * (-pow(a, -1, b) % b) + a * b * rows, a * b // 2)


def many_phases(largest_exponent):
    exponents = st.integers(1, largest_exponent // 2).map(lambda half: 2 * half)
    return exponents.map(lambda e: instance(2**e - 1, (2**e - 1) // 3))


def long_late_run(largest_a):
    return st.integers(1, largest_a).map(family)


listable = by_divisor(10**5) | by_remainders(4) | many_phases(16) | long_late_run(64)
huge = by_remainders(100) | many_phases(332) | long_late_run(10**49)
