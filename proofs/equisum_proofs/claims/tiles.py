"""What the core hands to the listings agrees with its look-ups, on every plan that it makes.

A listing repeats tiles, and follows stretches. The functions here read one number off them in the
same way, and each theorem sets that number beside the answer of `member_of` or `owner_of`.
"""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.choices import balanced_choice, packing_choice, partition_choice, plan_for
from equisum._core.layers import Layer
from equisum._core.lookups import NOBODY, member_of, owner_of, size_of
from equisum._core.stretches import label_period, label_stride, layer_ends, owner_along, stretch_at
from equisum._core.tiles import Tile, next_break, tile_stop, tile_width, tiles_of
from equisum._core.well_formed import is_plan
from equisum_proofs.claims.logic import fails, implies, within
from equisum_proofs.trusted.claim import Claim
from equisum_proofs.trusted.crosshair.transform.loops import composed
from equisum_proofs.trusted.language.marks import only_cases
from equisum_spec.instance import is_instance
from equisum_spec.variants import is_packable


class InGroup(NamedTuple):
    """Subset j + i, where j opens a group that ends by `stop`."""

    j: int
    i: int
    stop: int


class InStretch(NamedTuple):
    """The owner of y, if that is the i-th number of the stretch at x, some periods higher."""

    k: int
    x: int
    i: int
    periods: int
    y: int


class Tiled(NamedTuple):
    """How many numbers some tiles list, and which of them has a given rank."""

    size: int
    member: int


def tile_number(tile: Tile, i: int, rank: int) -> int:
    """Row by row, and in each row the first run and then the second."""
    row, column = rank // tile_width(tile), rank % tile_width(tile)
    if column < tile.b - tile.a:
        return tile.a + i * tile.step + row * tile.stride + column
    return tile.c - i * tile.step + row * tile.stride + column - (tile.b - tile.a)


def is_tile(tile: Tile) -> bool:
    """The runs ascend within one stride, and each column ends at `tile_stop`."""
    runs = (tile.a <= tile.b) & (tile.b <= tile.c) & (tile.c <= tile.d)
    rows = (tile.rows >= 1) & (tile_stop(tile) == tile.a + tile.rows * tile.stride)
    return runs & rows & (tile.stride >= 1) & (tile.d <= tile.a + tile.stride)


def layer_tiled(layer: Layer, j: int, i: int, rank: int) -> Tiled:
    """What the layer's tiles at j list for subset j + i."""
    size, member = 0, NOBODY
    for tile in tiles_of(layer, j):
        assert is_tile(tile)
        if within(size, rank, size + tile.rows * tile_width(tile)):
            member = tile_number(tile, i, rank - size)
        size += tile.rows * tile_width(tile)
    return Tiled(size, member)


def tiled(plan: list[Layer], j: int, i: int, rank: int) -> Tiled:
    """What all the tiles at j list for subset j + i, one layer after the other."""
    size, member = 0, NOBODY
    for layer in plan:
        part = layer_tiled(layer, j, i, rank - size)
        if within(size, rank, size + part.size):
            member = part.member
        size += part.size
    return Tiled(size, member)


class Label(NamedTuple):
    """What a stretch says of the owner of y, if it speaks of y at all."""

    is_said: bool
    owner: int


def layer_label(layer: Layer, asked: InStretch) -> Label:
    """A stretch holds its own first number and stays in its layer, so a listing gets through."""
    k, x, i, periods, y = asked
    start, stop = layer_ends(layer)
    if not within(start, x, stop) & (i >= 0) & (periods >= 0) & (y < stop):
        return Label(False, NOBODY)
    stretch, along = stretch_at(layer, k, x), x + i * label_stride(layer)
    assert within(x + 1, stretch.stop, stop + 1) & within(0, stretch.lead, stretch.hold)
    is_said = (along < stretch.stop) & (y == along + periods * label_period(layer))
    return Label(is_said, owner_along(stretch, i))


def labelled(plan: list[Layer], asked: InStretch) -> Label:
    """The first layer that speaks of y. No other can, since the layers do not overlap."""
    label = Label(False, NOBODY)
    for layer in plan:
        if not label.is_said:
            label = layer_label(layer, asked)
    return label


class Members(NamedTuple):
    """Where the group ends, what its tiles list for subset j + i, and what the look-ups say."""

    until: int
    tiled: Tiled
    size: int
    member: int


def members(plan: list[Layer], asked: InGroup, rank: int) -> Members:
    """Put the query to the tiles, and to the look-ups."""
    return Members(
        next_break(plan, asked.j, asked.stop),
        tiled(plan, asked.j, asked.i, rank),
        size_of(plan, asked.j + asked.i),
        member_of(plan, asked.j + asked.i, rank),
    )


class Owners(NamedTuple):
    """What the stretches say of y, and what the look-up says."""

    label: Label
    owner: int


def owners(plan: list[Layer], asked: InStretch) -> Owners:
    """Put the query to the stretches, and to the look-up."""
    return Owners(labelled(plan, asked), owner_of(plan, asked.k, asked.y))


class Listings(NamedTuple):
    """Whether a plan is well formed, and its answers to both questions."""

    is_plan: bool
    members: Members
    owners: Owners


def listings(plan: list[Layer], n: int, group: InGroup, rank: int, stretch: InStretch) -> Listings:
    """Put both questions to a plan for 1..n."""
    return Listings(is_plan(plan, n), members(plan, group, rank), owners(plan, stretch))


listings_for = composed(listings, plan_for)


def tiles_agree(found: Members, asked: InGroup, rank: int) -> bool:
    """A group is not empty. Each subset in it has the size and the members that the tiles list."""
    j, i, stop = asked
    same_member = implies(within(0, rank, found.size), found.tiled.member == found.member)
    return implies(j < stop, within(j + 1, found.until, stop + 1)) & implies(
        within(j, j + i, found.until), (found.tiled.size == found.size) & same_member
    )


def stretches_agree(found: Owners) -> bool:
    """Whatever a stretch says of an owner is so."""
    return fails(found.label.is_said) | (found.label.owner == found.owner)


def all_agree(found: Listings, group: InGroup, rank: int) -> bool:
    """The plan is well formed, and both its tiles and its stretches agree with its look-ups."""
    return found.is_plan & tiles_agree(found.members, group, rank) & stretches_agree(found.owners)


@require(lambda n, k, t, rank: is_instance(n, k, t) and rank >= 0)
@ensure(lambda group, rank, result: all_agree(result, group, rank))
def partition_tiles(
    n: int, k: int, t: int, group: InGroup, rank: int, stretch: InStretch
) -> Listings:
    """The plan of `partition`."""
    return listings_for(partition_choice(n, k, t, False), n, group, rank, stretch)


@only_cases("even m", "s", "ge", "go")
@require(lambda n, k, t, rank: is_instance(n, k, t) and n % k == 0 and rank >= 0)
@ensure(lambda group, rank, result: all_agree(result, group, rank))
def same_size_tiles(
    n: int, k: int, t: int, group: InGroup, rank: int, stretch: InStretch
) -> Listings:
    """The plan of `partition` with `same_size`."""
    return listings_for(partition_choice(n, k, t, True), n, group, rank, stretch)


@require(lambda n, k, t, rank: is_packable(n, k, t) and rank >= 0)
@ensure(lambda group, rank, result: all_agree(result, group, rank))
def packing_tiles(
    n: int, k: int, t: int, group: InGroup, rank: int, stretch: InStretch
) -> Listings:
    """The plan of `pack`."""
    return listings_for(packing_choice(n, k, t), n, group, rank, stretch)


@require(lambda n, k, rank: 1 <= k <= n and rank >= 0)
@ensure(lambda group, rank, result: all_agree(result, group, rank))
def balanced_tiles(n: int, k: int, group: InGroup, rank: int, stretch: InStretch) -> Listings:
    """The plan of `balanced`."""
    return listings_for(balanced_choice(n, k, False, False), n, group, rank, stretch)


@require(lambda n, k, rank: 1 <= k <= n and n % k == 0 and rank >= 0)
@ensure(lambda group, rank, result: all_agree(result, group, rank))
def deal_tiles(n: int, k: int, group: InGroup, rank: int, stretch: InStretch) -> Listings:
    """The plan of `balanced` with `same_size`."""
    return listings_for(balanced_choice(n, k, True, False), n, group, rank, stretch)


LISTING_TILES = Claim(
    "listing-tiles",
    "What the listings repeat agrees with the look-ups",
    "On each plan that the core makes, the tiles of a group list the members that member_of"
    " gives, and the stretches and their period give the owners that owner_of gives.",
    (
        partition_tiles,
        same_size_tiles,
        packing_tiles,
        balanced_tiles,
        deal_tiles,
    ),
    theorems=("listing_tiles", "guarded_plans"),
    coq_alone="The same holds for any list of layers that passes is_plan, as the two kinds of"
    " plan that are put together outside the core must. CrossHair shows it for each layer in"
    " turn, since it cannot take any list.",
)
