"""The four look-up loops, run layer by layer beside the listing of a subset.

No lemma holds a whole plan. A view stands for its lowest layers: it holds the state in which
those leave each loop. `stack` puts one more layer on top, by one turn of each shipped loop.
"""

from typing import NamedTuple

from icontract import ensure, require

from equisum._core.bands import band_base, band_first
from equisum._core.layers import Layer, layer_member, layer_owner, layer_size
from equisum._core.lookups import NOBODY, member_of, owner_of, size_of, sum_of
from equisum_proofs.claims.library.bands import lies_within
from equisum_proofs.claims.library.layers import doubled_share, is_layer, places_for, tally_layer
from equisum_proofs.claims.logic import fails, implies, one_if, within
from equisum_proofs.claims.tally import NOTHING, Tally, add
from equisum_proofs.trusted.language.loops import cut_scan


class OwnerScan(NamedTuple):
    """The variables of `owner_of`."""

    k: int
    x: int
    owner: int
    stopped: bool


class SizeScan(NamedTuple):
    """The variables of `size_of`."""

    j: int
    size: int
    stopped: bool


class SumScan(NamedTuple):
    """The variables of `sum_of`."""

    j: int
    total: int
    stopped: bool


class MemberScan(NamedTuple):
    """The variables of `member_of`."""

    j: int
    rank: int
    member: int
    stopped: bool


start_owner, turn_owner, finish_owner = cut_scan(owner_of, OwnerScan)
start_size, turn_size, finish_size = cut_scan(size_of, SizeScan)
start_sum, turn_sum, finish_sum = cut_scan(sum_of, SumScan)
start_member, turn_member, finish_member = cut_scan(member_of, MemberScan)


class Question(NamedTuple):
    """The arguments of the look-ups, and the last subset that any layer may serve."""

    k: int
    j: int
    x: int
    rank: int
    last: int


class View(NamedTuple):
    """The layers that cover 1..top: what they list for subset j, and where they leave each loop."""

    top: int
    listed: Tally
    owner: OwnerScan
    size: SizeScan
    sum: SumScan
    member: MemberScan


class Answers(NamedTuple):
    """What the four look-ups return, and a tally of the numbers listed for subset j."""

    owner: int
    size: int
    sum: int
    member: int
    listed: Tally


def is_sound(view: View, asked: Question) -> bool:
    """The invariant of all four loops."""
    top, listed, owner, size, total, member = view
    k, j, x, rank, last = asked
    inside = within(1, x, top + 1)
    return (
        (top >= 0)
        & (rank >= 0)
        & lies_within(listed, 0, top + 1, x)
        & one_if(listed.copies, inside & (owner.owner == j))
        & ((owner.k == k) & (owner.x == x) & implies(x >= 1, owner.stopped == inside))
        & (owner.stopped | (owner.owner == NOBODY))
        & implies(inside, within(0, owner.owner, last + 1))
        & ((size.j == j) & (size.size == listed.size) & fails(size.stopped))
        & ((total.j == j) & (total.total == listed.total) & fails(total.stopped))
        & ((member.j == j) & (member.stopped == (rank < listed.size)))
        & (member.stopped | (member.rank == rank - listed.size))
        & implies((listed.copies == 1) & (listed.below == rank), member.member == x)
    )


def empty_view(asked: Question) -> View:
    """Before the first layer."""
    k, j, x, rank, _ = asked
    return View(0, NOTHING, start_owner(k, x), start_size(j), start_sum(j), start_member(j, rank))


@require(lambda layer: is_layer(layer))
@ensure(lambda scan, result: (result.k == scan.k) & (result.x == scan.x))
@ensure(lambda scan, layer, result: result.stopped == scan.stopped | (scan.x <= layer.band.top))
@ensure(lambda scan, result: implies(result.stopped == scan.stopped, result.owner == scan.owner))
@ensure(
    lambda scan, layer, result: (
        (result.stopped == scan.stopped) | (result.owner == layer_owner(layer, scan.x))
    )
)
def owner_turn(scan: OwnerScan, layer: Layer) -> OwnerScan:
    """`owner_of` stops at the first layer that reaches x, and asks it."""
    # crosshair: specs_complete=True
    return turn_owner(scan, layer)


@require(
    lambda scan, layer, part, x: part.copies == 0 or layer_member(layer, scan.j, part.below) == x
)
@require(lambda scan, layer, part: part.size == layer_size(layer, scan.j))
@require(lambda part: (part.copies == 0) | (part.size >= 1))
@require(lambda scan, layer, part: is_layer(layer) & (scan.stopped | (scan.rank >= 0)))
@ensure(lambda scan, result: result.j == scan.j)
@ensure(lambda scan, part, result: result.stopped == scan.stopped | (scan.rank < part.size))
@ensure(lambda scan, part, result: result.stopped | (result.rank == scan.rank - part.size))
@ensure(lambda scan, result: implies(scan.stopped, result.member == scan.member))
@ensure(
    lambda scan, part, x, result: implies(
        (result.stopped != scan.stopped) & (part.copies != 0) & (part.below == scan.rank),
        result.member == x,
    )
)
def member_turn(scan: MemberScan, layer: Layer, part: Tally, x: int) -> MemberScan:
    """`member_of` passes over whole layers, and stops at the one that holds its rank."""
    # crosshair: specs_complete=True
    return turn_member(scan, layer)


@require(lambda view, layer: is_layer(layer) & (band_first(layer.band) == view.top + 1))
@require(lambda view, layer, asked: is_sound(view, asked) & (layer.last <= asked.last))
@ensure(lambda layer, asked, result: is_sound(result, asked) & (result.top == layer.band.top))
@ensure(
    lambda view, layer, asked, result: (
        2 * result.listed.total == 2 * view.listed.total + doubled_share(layer, asked.j)
    )
)
@ensure(
    lambda view, layer, asked, result: implies(
        band_base(layer.band) >= 1,
        result.listed.size == view.listed.size + places_for(layer, asked.j),
    )
)
def stack(view: View, layer: Layer, asked: Question) -> View:
    """One more layer, which starts where the others end."""
    # crosshair: specs_complete=True
    part = tally_layer(layer, asked.j, asked.x)
    return View(
        layer.band.top,
        add(view.listed, part),
        owner_turn(view.owner, layer),
        turn_size(view.size, layer),
        turn_sum(view.sum, layer),
        member_turn(view.member, layer, part, asked.x),
    )


def stack_all(view: View, layers: list[Layer], asked: Question) -> View:
    """For a list whose length is known."""
    for layer in layers:
        view = stack(view, layer, asked)
    return view


def answers(view: View) -> Answers:
    """What follows each loop."""
    owner, member = finish_owner(view.owner), finish_member(view.member)
    return Answers(owner, finish_size(view.size), finish_sum(view.sum), member, view.listed)
