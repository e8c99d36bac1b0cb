"""Runs: the cases that ΠSolve takes, in order (Section 4)."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from equisum_spec.cases import Case
from equisum_spec.instance import Instance

Run = Sequence[Case]


def word(powers: Iterable[tuple[Case, int]]) -> str:
    """Write (case, repeats) pairs as the paper does, for example 'go s^3 ge^2 m'."""
    merged = (
        (case, sum(repeats for _, repeats in group))
        for case, group in groupby(powers, key=lambda power: power[0])
    )
    return " ".join(case if repeats == 1 else f"{case}^{repeats}" for case, repeats in merged)


def ends_in_its_only_meander(run: Run) -> bool:
    """Lemma 4.1."""
    return len(run) >= 1 and run[len(run) - 1] == "m" and all(case != "m" for case in run[:-1])


def no_s_before_meander(run: Run) -> bool:
    """Lemma 4.2 and Corollary 4.1."""
    return all(run[i - 1] != "s" or run[i] != "m" for i in range(1, len(run)))


def go_leads_to_s_or_meander(run: Run) -> bool:
    """Lemma 4.3."""
    return all(run[i - 1] != "go" or run[i] == "s" or run[i] == "m" for i in range(1, len(run)))


def leading_s_steps(run: Run) -> int:
    """The ℓ of Lemma 4.4: how many steps s open a run."""
    steps = 0
    for case in run:
        if case != "s":
            break
        steps += 1
    return steps


def opens_with_few_s(instance: Instance, run: Run) -> bool:
    """Lemma 4.4: ℓ ≤ n/2k."""
    return 2 * instance.k * leading_s_steps(run) <= instance.n


def are_few_phases(t: int, phases: Run) -> bool:
    """At most 2·log₂t + 2, where a whole run of s is one phase."""
    return len(phases) <= 2 * t.bit_length()
