"""Lifts: how the subsets of a smaller instance join those of a larger one.

Case s keeps the numbering, go skips the subsets it closed, and ge also joins the rest two by
two. Each map is i ↦ (i + offset) // scale, and so is any chain of them. One lift therefore takes
a phase of any depth straight to the final numbering.
"""

from typing import NamedTuple


class Lift(NamedTuple):
    """The map i ↦ (i + offset) // scale."""

    offset: int
    scale: int


IDENTITY = Lift(0, 1)


def parent(lift: Lift, i: int) -> int:
    """The subset that child i joins."""
    return (i + lift.offset) // lift.scale


def first_child(lift: Lift, j: int) -> int:
    """The first child that joins subset j or a later one."""
    return max(j * lift.scale - lift.offset, 0)


def compose(outer: Lift, inner: Lift) -> Lift:
    """`inner`, then `outer`."""
    return Lift(inner.offset + outer.offset * inner.scale, outer.scale * inner.scale)
