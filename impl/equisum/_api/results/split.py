"""The objects that the library returns."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import repeat
from operator import index
from typing import TYPE_CHECKING, Any, SupportsIndex, cast

from equisum._api.backings.backing import Backing
from equisum._api.results.arrays import as_matrix
from equisum._api.results.sequence import LazySequence
from equisum._api.results.subset import BYTES_PER_LISTED_NUMBER, Subset
from equisum._core.lookups import NOBODY
from equisum._support.contracts import ensure
from equisum._support.errors import bad_input
from equisum._support.inputs import brief, integer
from equisum._support.memory import if_it_fits

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import DTypeLike, NDArray

    from equisum._api.pictures.picture import Picture

# The kind of split and its arguments: all that a pickle holds. See `equisum._stored`.
Recipe = tuple[Any, ...]

_UNUSED = {NOBODY: None}
_BYTES_PER_LIST, _BYTES_PER_CELL = 80, 8
_LAZY_CALLS = "use the lazy calls: owner(x), x in p[j], p[j].size, p[j].sum or labels(start, stop)"


def _are_its_labels(split: "Split", start: Any, stop: Any, labels: "NDArray[Any]") -> bool:
    import numpy as np

    last = split.n if stop is None else index(stop) - 1
    has_room = split.k - 1 <= np.iinfo(labels.dtype).max
    is_the_window = index(start) + len(labels) - 1 == last
    return has_room and is_the_window and backing_of(split).has_labels(labels, index(start))


class Split(LazySequence[Subset]):
    """k disjoint subsets of 1..n, computed on demand. Every solver returns one."""

    __slots__ = ("_backing", "_n", "_recipe", "_t")
    _ITEM, _LENGTH, _LISTING = "subset", "k", "tolist()"
    _BYTES_PER_ITEM = _BYTES_PER_LIST

    def __init__(self, n: int, t: int | None, backing: Backing, recipe: Recipe) -> None:
        self._n, self._t, self._backing, self._recipe = n, t, backing, recipe

    @property
    def n(self) -> int:
        """The largest number on offer."""
        return self._n

    @property
    def k(self) -> int:
        """How many subsets there are. Unlike `len`, this cannot overflow."""
        return self._backing.k

    @property
    def t(self) -> int | None:
        """The sum of every subset, or None if the sums differ."""
        return self._t

    def owner(self, x: SupportsIndex) -> int | None:
        """The index of the subset that holds x, or None if `pack` or `prescribed` left x unused."""
        if getattr(x, "ndim", 0) or isinstance(x, list | tuple | range):
            raise TypeError("x must be an integer. For the owners of many numbers, use labels()")
        x = integer("x", x)
        if not 1 <= x <= self._n:
            raise bad_input(f"x must lie in 1..{brief(self._n)}, and {brief(x)} does not")
        owner = self._backing.owner(x)
        return _UNUSED.get(owner, owner)

    def tolist(self) -> list[list[int]]:
        """Every subset as an ascending list. Refused if that cannot fit in memory."""
        placed = self._backing.placed
        each = BYTES_PER_LISTED_NUMBER + _BYTES_PER_LIST * self.k // placed
        return if_it_fits(self._backing.lists, placed, each, _LAZY_CALLS)

    @ensure(
        lambda self, start, stop, result: _are_its_labels(self, start, stop, result),
        "the labels are the owners",
    )
    def labels(
        self,
        start: SupportsIndex = 1,
        stop: SupportsIndex | None = None,
        *,
        dtype: "DTypeLike" = "int64",
    ) -> "NDArray[np.signedinteger[Any]]":
        """`owner(x)` for start ≤ x < stop, in a signed integer dtype that must hold k − 1.

        An unused number gets -1. Time and memory follow the window's width, whatever n and k are.
        """
        start = integer("start", start)
        stop = self._n + 1 if stop is None else integer("stop", stop)
        if not 1 <= start <= stop <= self._n + 1:
            raise bad_input(
                f"a window needs 1 <= start <= stop <= {brief(self._n + 1)},"
                f" not start={brief(start)} and stop={brief(stop)}"
            )
        from equisum._listing.labels import empty_window

        window = empty_window(self.k, stop - start, dtype)
        self._backing.fill(window, start)
        return window

    def _length(self) -> int:
        return self.k

    def _item(self, place: int) -> Subset:
        return Subset(self, self._backing, place)

    def _items(self, places: Iterable[int]) -> Iterator[Subset]:
        return map(Subset, repeat(self), repeat(self._backing), places)

    def __iter__(self) -> Iterator[Subset]:
        return self._items(range(self.k))

    def __contains__(self, value: object) -> bool:
        return isinstance(value, Subset) and value == self._item(self._backing.owner(value[0]))

    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        """The index of one of this split's own subsets."""
        if value in self and (j := self._backing.owner(value[0])) in range(self.k)[start:stop]:
            return j
        raise bad_input("the value is not a subset of this split")

    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        import numpy as np

        lists = self.tolist()
        if len(set(map(len, lists))) == 1:
            matrix = partial(as_matrix, lists, dtype, copy)
            return if_it_fits(matrix, self._backing.placed, _BYTES_PER_CELL, _LAZY_CALLS)
        # pandas asks without a copy or a dtype, and keeps each subset as one value.
        if dtype == np.dtype(object) or (dtype is None and copy is None):
            return np.fromiter(self, object, self.k)
        raise bad_input(
            "subsets of different sizes make no array: use labels(), or tolist() for lists"
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Split):
            return NotImplemented
        return self._recipe == other._recipe

    def __hash__(self) -> int:
        return hash((self._n, self.k, self._t))

    def __repr__(self) -> str:
        sums = "" if self._t is None else f", t={brief(self._t)}"
        return f"<{type(self).__name__} n={brief(self._n)}, k={brief(self.k)}{sums}>"

    def _repr_svg_(self) -> str | None:
        """A notebook shows the picture, or the plain repr if the split is too large to draw."""
        from equisum._api.pictures.picture import can_draw
        from equisum._api.pictures.svg import svg

        return svg(picture_of(self)) if can_draw(self._n, self.k) else None


if TYPE_CHECKING:

    class WholeSplit(Split):
        """To a type checker, a split that uses every number."""

        def owner(self, x: SupportsIndex) -> int: ...

else:
    WholeSplit = Split


class Partition(WholeSplit):
    """A split of all of 1..n into equal sums. `partition` returns one."""

    __slots__ = ("_run",)

    def __init__(
        self, n: int, t: int, backing: Backing, recipe: Recipe, run: Callable[[], str]
    ) -> None:
        super().__init__(n, t, backing, recipe)
        self._run = run

    @property
    def t(self) -> int:
        """The sum of every subset."""
        return cast("int", self._t)

    @property
    def run(self) -> str:
        """The cases that the paper's algorithm takes, as 'ge^2 m'; empty if it was not used."""
        return self._run()


def backing_of(split: Split) -> Backing:
    """For the command, which prints straight from the backing."""
    return split._backing


def recipe_of(split: Split) -> Recipe:
    """For pickles."""
    return split._recipe


def picture_of(split: Split) -> "Picture":
    """The shapes that show a split."""
    from equisum._api.pictures.picture import must_be_drawable, picture

    must_be_drawable(split.n, split.k)
    return picture(split.n, split.tolist(), split._backing.parts())
