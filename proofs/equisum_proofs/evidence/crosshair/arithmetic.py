"""Facts about // and % with a symbolic divisor, which Z3 finds slowly amid other facts."""

from icontract import ensure, require

from equisum_proofs.trusted.language.marks import induction
from equisum_spec.instance import triangle


@require(lambda a, b, quotient: quotient >= 0 and 0 <= a - b * quotient < b)
@ensure(lambda a, b, quotient: a // b == quotient)
@ensure(lambda a, b, quotient: a % b == a - b * quotient)
def division_is_unique(a: int, b: int, quotient: int) -> None:
    """A quotient that leaves a remainder in range is the quotient."""
    # crosshair: specs_complete=True
    assert a // b == quotient


@induction(lambda n: n)
@require(lambda n: n >= 0)
@ensure(lambda n: 2 * triangle(n) == n * (n + 1))
def triangle_is_exact(n: int) -> None:
    """n(n + 1) is even."""
    # crosshair: specs_complete=True
    if n > 0:
        triangle_is_exact(n - 1)
