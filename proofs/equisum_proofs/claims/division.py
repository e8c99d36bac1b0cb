"""Facts about // and % with a symbolic divisor, which Z3 finds slowly amid other facts."""

from icontract import ensure, require


@require(lambda a, b, quotient: quotient >= 0 and 0 <= a - b * quotient < b)
@ensure(lambda a, b, quotient: a // b == quotient)
@ensure(lambda a, b, quotient: a % b == a - b * quotient)
def division_is_unique(a: int, b: int, quotient: int) -> None:
    """A quotient that leaves a remainder in range is the quotient."""
    # crosshair: specs_complete=True
    assert a // b == quotient
