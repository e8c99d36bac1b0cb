"""Calls that open a loop's body, and state what a proof needs to know about the loop."""


def invariant(holds: bool) -> None:
    """The condition holds each time the loop is about to decide whether it goes on."""
    if not holds:
        raise AssertionError("a loop's invariant is false")


def decreases(measure: int) -> None:
    """The `while` loop ends: the measure is ≥ 0 when an iteration starts, and then it falls."""
