"""What a plan answers. A plan lists layers that cover 1..n without a gap, the lowest first."""

from equisum._core.layers import Layer, layer_member, layer_owner, layer_size, layer_sum

NOBODY = -1


def owner_of(plan: list[Layer], k: int, x: int) -> int:
    """Which of the first k subsets holds the integer x, or NOBODY."""
    owner = NOBODY
    for layer in plan:
        if x <= layer.band.top:
            owner = layer_owner(layer, x)
            break
    return owner if x >= 1 and owner < k else NOBODY


def size_of(plan: list[Layer], j: int) -> int:
    """How many numbers subset j holds."""
    size = 0
    for layer in plan:
        size += layer_size(layer, j)
    return size


def sum_of(plan: list[Layer], j: int) -> int:
    """The sum of subset j."""
    total = 0
    for layer in plan:
        total += layer_sum(layer, j)
    return total


def member_of(plan: list[Layer], j: int, rank: int) -> int:
    """The rank-th smallest number of subset j, for a rank from 0 and below the subset's size."""
    member = NOBODY
    for layer in plan:
        size = layer_size(layer, j)
        if rank < size:
            member = layer_member(layer, j, rank)
            break
        rank -= size
    return member
