"""What a split and a subset share: a sequence that, like `range`, may be too long for `len`."""

import sys
from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, SupportsIndex, TypeVar, overload

from equisum._support.inputs import brief, length_of, position
from equisum._support.memory import if_it_fits

Item = TypeVar("Item")


class LazySequence(Sequence[Item]):
    """Distinct items, each computed from its place."""

    __slots__ = ()

    # For messages: what an item is, what stands in for `len`, and what gives plain lists.
    _ITEM: ClassVar[str]
    _LENGTH: ClassVar[str]
    _LISTING: ClassVar[str]
    _BYTES_PER_ITEM: ClassVar[int]

    @abstractmethod
    def _length(self) -> int: ...

    @abstractmethod
    def _item(self, place: int) -> Item: ...

    @abstractmethod
    def _items(self, places: Iterable[int]) -> Iterator[Item]: ...

    def __len__(self) -> int:
        length = self._length()
        if length > sys.maxsize:
            raise OverflowError(
                f"len() cannot hold {brief(length)}: use .{self._LENGTH}, and"
                f" random.randrange(x.{self._LENGTH}) to draw an index"
            )
        return length

    def __bool__(self) -> bool:
        return True

    def __reversed__(self) -> Iterator[Item]:
        return self._items(reversed(range(self._length())))

    @overload
    def __getitem__(self, index: SupportsIndex) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> list[Item]: ...
    def __getitem__(self, index: SupportsIndex | slice) -> Item | list[Item]:
        if not isinstance(index, slice):
            return self._item(position(self._ITEM, index, self._length()))
        places, advice = range(self._length())[index], "iterate, or take a shorter slice"
        return if_it_fits(
            lambda: list(self._items(places)), length_of(places), self._BYTES_PER_ITEM, advice
        )

    def count(self, value: Any) -> int:
        """1 for an item, else 0."""
        return int(value in self)

    if not TYPE_CHECKING:

        def __setitem__(self, index, value):
            raise TypeError(
                f"this sequence cannot be changed; {self._LISTING} gives a copy that can"
            )
