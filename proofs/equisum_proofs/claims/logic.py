"""Connectives for conditions.

CrossHair forks at every `and`, `or` and chained comparison, and checks each branch apart.
On booleans, & and | mean the same and make one formula.
"""

from equisum_spec.instance import Instance


def fails(condition: bool) -> bool:
    """`not`, at which CrossHair forks from Python 3.13 on."""
    return condition == False  # noqa: E712


def implies(premise: bool, conclusion: bool) -> bool:
    """If the premise holds, so does the conclusion."""
    return (premise == False) | conclusion  # noqa: E712


def within(start: int, x: int, stop: int) -> bool:
    """start ≤ x < stop."""
    return (start <= x) & (x < stop)


def one_if(count: int, condition: bool) -> bool:
    """The count is 1 if the condition holds, and 0 if not."""
    return implies(condition, count == 1) & (condition | (count == 0))


def same_instance(a: Instance, b: Instance) -> bool:
    """a == b, as one formula."""
    return (a.n == b.n) & (a.k == b.k) & (a.t == b.t)
