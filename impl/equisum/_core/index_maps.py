"""Index maps: how the subsets of a smaller instance join those of a larger one.

Case s keeps the numbering, go skips the subsets it closed, and ge also joins the rest two by
two. Each map is i ↦ (i + offset) // scale, and so is any chain of them. One index map therefore
takes a phase of any depth straight to the final numbering.
"""

from typing import NamedTuple


class IndexMap(NamedTuple):
    """The map i ↦ (i + offset) // scale."""

    offset: int
    scale: int


IDENTITY = IndexMap(0, 1)


def parent(index_map: IndexMap, i: int) -> int:
    """The subset that child i joins."""
    return (i + index_map.offset) // index_map.scale


def first_child(index_map: IndexMap, j: int) -> int:
    """The first child that joins subset j or a later one."""
    return max(j * index_map.scale - index_map.offset, 0)


def compose(outer: IndexMap, inner: IndexMap) -> IndexMap:
    """`inner`, then `outer`."""
    return IndexMap(inner.offset + outer.offset * inner.scale, outer.scale * inner.scale)
