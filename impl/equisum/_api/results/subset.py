"""One subset of a split."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any

from equisum._api.backings.backing import Backing
from equisum._api.results.arrays import as_array
from equisum._api.results.sequence import LazySequence
from equisum._support.contracts import ensure
from equisum._support.errors import bad_input
from equisum._support.inputs import brief, equal_integer
from equisum._support.memory import if_it_fits

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

BYTES_PER_LISTED_NUMBER = 40
_SHOWN = 8


class Subset(LazySequence[int]):
    """The numbers of one subset, ascending and computed on demand. Index a split to get one."""

    __slots__ = ("_backing", "_index", "_size", "_whole")
    _ITEM, _LENGTH, _LISTING = "member", "size", "list(subset)"
    _BYTES_PER_ITEM = BYTES_PER_LISTED_NUMBER

    def __init__(self, whole: Hashable, backing: Backing, index: int) -> None:
        self._whole, self._backing, self._index = whole, backing, index

    @property
    def size(self) -> int:
        """How many numbers it holds. Unlike `len`, this cannot overflow."""
        if not hasattr(self, "_size"):
            self._size = self._backing.size(self._index)
        return self._size

    @property
    def sum(self) -> int:
        """The sum of its numbers, found without listing them."""
        return self._backing.total(self._index)

    def _length(self) -> int:
        return self.size

    def _item(self, place: int) -> int:
        return self._backing.member(self._index, place)

    def _items(self, places: Iterable[int]) -> Iterator[int]:
        return self._backing.members_at(self._index, places)

    def __iter__(self) -> Iterator[int]:
        return self._backing.members(self._index)

    def __contains__(self, value: object) -> bool:
        x = equal_integer(value)
        return x is not None and self._backing.owner(x) == self._index

    @ensure(lambda self, value, result: self._item(result) == value, "that rank has the member")
    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        """The rank of a member."""
        x = equal_integer(value)
        if x is not None and x in self:
            rank = self._backing.rank(self._index, x)
            if rank in range(self.size)[start:stop]:
                return rank
        raise bad_input("the value is not in the subset")

    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        if copy is False:
            raise bad_input("a subset holds no array, so NumPy must copy it")
        each = 8 if self[-1] < 2**63 else BYTES_PER_LISTED_NUMBER
        advice = "use .size, .sum, `in`, or a slice such as subset[:1000]"
        listing = partial(as_array, self, self.size, self.sum, self[-1], dtype)
        return if_it_fits(listing, self.size, each, advice)

    def __array_function__(
        self, function: Callable[..., Any], types: Any, args: Any, kwargs: dict[str, Any]
    ) -> Any:
        """NumPy would call `sum`, which is a number here. A plain np.sum is exact and at once."""
        import numpy as np

        def converted(value: Any) -> Any:
            if type(value) in (list, tuple):
                return type(value)(map(converted, value))
            return np.asarray(value) if isinstance(value, Subset) else value

        if function in (np.sum, np.size) and len(args) == 1 and not kwargs:
            return self.sum if function is np.sum else self.size
        # Subsets inside other containers stay as they are, and would send NumPy back here.
        plain = getattr(function, "__wrapped__", function)
        return plain(*converted(args), **{key: converted(v) for key, v in kwargs.items()})

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Subset):
            return NotImplemented
        return self._index == other._index and self._whole == other._whole

    def __hash__(self) -> int:
        return hash((self._whole, self._index))

    def __repr__(self) -> str:
        shown = ", ".join(map(brief, islice(self, _SHOWN)))
        if self.size <= _SHOWN and len(shown) < 100:
            return f"<Subset {{{shown}}}>"
        return f"<Subset of {brief(self.size)} numbers, {brief(self[0])} to {brief(self[-1])}>"


def place_of(subset: Subset) -> tuple[Hashable, int]:
    """Its split and its index there, for pickles."""
    return subset._whole, subset._index
