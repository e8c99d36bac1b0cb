"""Subsets as arrays, in which NumPy changes no number in silence.

A dtype that is not one of integers rounds as NumPy does, since the caller asked for that.
"""

from collections.abc import Iterable
from itertools import chain
from typing import TYPE_CHECKING, Any

from equisum._support.contracts import ensure
from equisum._support.inputs import brief

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

_EXACT_KINDS = "iuO"


def _holds(array: "NDArray[Any]", dtype: "DTypeLike | None", size: int, total: int) -> bool:
    """Whether it has that many numbers, and their sum, up to multiples of 2^64."""
    if array.dtype.kind not in _EXACT_KINDS:
        return dtype is not None and array.size == size
    found = array.sum() if array.dtype.kind == "O" else array.sum(dtype="uint64")
    return array.size == size and (int(found) - total) % 2**64 == 0 and array.min() >= 1


@ensure(
    lambda dtype, size, total, result: _holds(result, dtype, size, total),
    "the array holds the subset",
)
def as_array(
    members: Iterable[int], size: int, total: int, largest: int, dtype: "DTypeLike | None"
) -> "NDArray[Any]":
    """The members of a subset with that size, sum and largest member."""
    import numpy as np

    _must_hold(dtype, largest)
    array = np.fromiter(members, np.int64 if largest <= np.iinfo(np.int64).max else object, size)
    return array if dtype is None else array.astype(dtype, copy=False)


def _holds_lists(array: "NDArray[Any]", dtype: "DTypeLike | None", lists: list[list[int]]) -> bool:
    has_a_row_for_each = array.shape == (len(lists), len(lists[0]))
    return has_a_row_for_each and _holds(array, dtype, array.size, sum(map(sum, lists)))


@ensure(
    lambda lists, dtype, result: _holds_lists(result, dtype, lists), "the array holds the lists"
)
def as_matrix(
    lists: list[list[int]], dtype: "DTypeLike | None", copy: bool | None
) -> "NDArray[Any]":
    """A row for each of some lists of one length."""
    import numpy as np

    if dtype is not None:
        _must_hold(dtype, max(chain.from_iterable(lists)))
    array = np.array(lists, dtype, copy=True if copy is None else copy)
    # NumPy would round a mix of numbers below and above 2^63 to floats.
    return np.array(lists, object) if dtype is None and array.dtype.kind == "f" else array


def _must_hold(dtype: "DTypeLike | None", largest: int) -> None:
    """Raise `OverflowError` for a dtype of integers that is too narrow. A cast would wrap."""
    import numpy as np

    kind: Any = np.dtype(dtype)
    if kind.kind in "iu" and largest > np.iinfo(kind).max:
        raise OverflowError(f"Python integer {brief(largest)} out of bounds for {kind}")
