"""The objects that the library returns."""

from collections.abc import Callable, Iterator
from operator import index, itemgetter
from typing import TYPE_CHECKING, Any, SupportsIndex, cast

from equisum._contracts import ensure
from equisum._core.lookups import NOBODY
from equisum._inputs import brief, integer
from equisum._memory import must_fit
from equisum._results.arrays import must_hold
from equisum._results.postconditions import holds_split, labels_window, lists_split
from equisum._results.sequence import LazySequence
from equisum._results.subset import BYTES_PER_LISTED_NUMBER, Subset
from equisum._sampling import IS_FULL
from equisum._sources.source import Source
from equisum_spec.partition import are_disjoint, each_sums_to, splits

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import DTypeLike, NDArray

    from equisum._pictures.picture import Picture

# The kind of split and its arguments: all that a pickle holds. See `equisum._stored`.
Recipe = tuple[Any, ...]

_BYTES_PER_LIST = 72
_LAZY_CALLS = "use the lazy calls: owner(x), x in p[j], p[j].size, p[j].sum or labels(start, stop)"


def _meets_the_spec(split: "Split", subsets: list[list[int]]) -> bool:
    """This goes through every number, so it is left to the full checks."""
    if not IS_FULL:
        return True
    uses_all = source_of(split).placed == split.n
    is_split = splits(split.n, subsets) if uses_all else are_disjoint(subsets)
    return is_split and (split.t is None or each_sums_to(subsets, split.t))


def _labels_agree(split: "Split", start: Any, stop: Any, labels: "NDArray[Any]") -> bool:
    stop = split.n + 1 if stop is None else index(stop)
    return labels_window(source_of(split), index(start), stop, labels)


class Split(LazySequence[Subset]):
    """k disjoint subsets of 1..n, computed on demand. Every solver returns one."""

    __slots__ = ("_n", "_recipe", "_source", "_t")
    _ITEM, _LENGTH, _LISTING = "subset", "k", "tolist()"
    _BYTES_PER_ITEM = _BYTES_PER_LIST

    def __init__(self, n: int, t: int | None, source: Source, recipe: Recipe) -> None:
        self._n, self._t, self._source, self._recipe = n, t, source, recipe

    @property
    def n(self) -> int:
        """The largest number on offer."""
        return self._n

    @property
    def k(self) -> int:
        """How many subsets there are. Unlike `len`, this cannot overflow."""
        return self._source.k

    @property
    def t(self) -> int | None:
        """The sum of every subset, or None if the sums differ."""
        return self._t

    def owner(self, x: SupportsIndex) -> int | None:
        """The index of the subset that holds x, or None if `pack` or `prescribed` left x unused."""
        x = integer("x", x)
        if not 1 <= x <= self._n:
            raise ValueError(f"x must lie in 1..{brief(self._n)}, and {brief(x)} does not")
        owner = self._source.owner(x)
        return None if owner == NOBODY else owner

    @ensure(lambda self, result: _meets_the_spec(self, result), "conditions (1) to (3)")
    @ensure(
        lambda self, result: lists_split(self._source, result), "the lists agree with the look-ups"
    )
    def tolist(self) -> list[list[int]]:
        """Every subset as an ascending list. Refused if that cannot fit in memory."""
        placed = self._source.placed
        must_fit(placed, BYTES_PER_LISTED_NUMBER + _BYTES_PER_LIST * self.k // placed, _LAZY_CALLS)
        return self._source.lists()

    @ensure(
        lambda self, start, stop, result: _labels_agree(self, start, stop, result),
        "the labels agree with the look-ups",
    )
    def labels(
        self, start: SupportsIndex = 1, stop: SupportsIndex | None = None
    ) -> "NDArray[np.signedinteger[Any]]":
        """`owner(x)` for start ≤ x < stop, in the smallest signed dtype that holds k − 1.

        An unused number gets -1. Time and memory follow the window's width, whatever n and k are.
        """
        start = integer("start", start)
        stop = self._n + 1 if stop is None else integer("stop", stop)
        if not 1 <= start <= stop <= self._n + 1:
            raise ValueError(
                f"a window needs 1 <= start <= stop <= {brief(self._n + 1)},"
                f" not start={brief(start)} and stop={brief(stop)}"
            )
        from equisum._listing.labels import empty_window

        window = empty_window(self.k, stop - start)
        self._source.fill(window, start)
        return window

    def _length(self) -> int:
        return self.k

    def _item(self, place: int) -> Subset:
        return Subset(self, self._source, place)

    def __iter__(self) -> Iterator[Subset]:
        return map(self._item, range(self.k))

    def __contains__(self, value: object) -> bool:
        return isinstance(value, Subset) and value == self._item(self._source.owner(value[0]))

    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        """The index of one of this split's own subsets."""
        if value in self and (j := self._source.owner(value[0])) in range(self.k)[start:stop]:
            return j
        raise ValueError("the value is not a subset of this split")

    @ensure(
        lambda self, result: holds_split(self._source, result), "the array agrees with the look-ups"
    )
    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        import numpy as np

        lists = self.tolist()
        if len(set(map(len, lists))) == 1:
            if dtype is not None:
                must_hold(dtype, max(map(itemgetter(-1), lists)))
            array = np.array(lists, dtype, copy=True if copy is None else copy)
            # NumPy would round a mix of numbers below and above 2^63 to floats.
            return np.array(lists, object) if dtype is None and array.dtype.kind == "f" else array
        # pandas asks without a copy or a dtype, and keeps each subset as one value.
        if dtype == np.dtype(object) or (dtype is None and copy is None):
            return np.fromiter(self, object, self.k)
        raise ValueError(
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
        from equisum._pictures.picture import can_draw
        from equisum._pictures.svg import svg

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
        self, n: int, t: int, source: Source, recipe: Recipe, run: Callable[[], str]
    ) -> None:
        super().__init__(n, t, source, recipe)
        self._run = run

    @property
    def t(self) -> int:
        """The sum of every subset."""
        return cast("int", self._t)

    @property
    def run(self) -> str:
        """The cases that the paper's algorithm takes, as 'ge^2 m'; empty if it was not used."""
        return self._run()


def source_of(split: Split) -> Source:
    """For the command, which prints straight from the source."""
    return split._source


def recipe_of(split: Split) -> Recipe:
    """For pickles."""
    return split._recipe


def picture_of(split: Split) -> "Picture":
    """The shapes that show a split."""
    from equisum._pictures.picture import must_be_drawable, picture

    must_be_drawable(split.n, split.k)
    return picture(split.n, split.tolist(), split._source.parts())
