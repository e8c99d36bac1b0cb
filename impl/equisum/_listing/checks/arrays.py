"""What the checks ask of an array."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

WORD = 1 << 64
# NumPy sums slowly along a shorter row, and more differences leave the processor's cache.
_SHORTEST_ROW, _AT_ONCE = 1 << 14, 1 << 15


def sums_to(numbers: NDArray[np.int64], total: int) -> bool:
    """Up to multiples of 2^64, by which no single wrong int64 can be off."""
    return (int(numbers.sum()) - total) % WORD == 0


def advances(values: NDArray[Any], lag: int, step: int) -> bool:
    """Whether each value exceeds the one `lag` places before it by `step`.

    Set out in rows of whole lags, the first row and the start of the last are tried place by place.
    Each row must have the right sum, which one wrong value changes.
    """
    if len(values) <= lag:
        return True
    # An odd count, so that an error in every value of a row does not wrap around to nothing.
    lags = _SHORTEST_ROW // lag | 1
    height, rest = divmod(len(values), lags * lag)
    if height < 2:
        return _differ_by(values[lag:], values[:-lag], step)
    rows, rise = values[: height * lags * lag].reshape(height, -1), lags * step
    return (
        _differ_by(rows[0, lag:], rows[0, :-lag], step)
        and _differ_by(rows[-1, :_AT_ONCE], rows[0, :_AT_ONCE], rise * (height - 1))
        and _differ_by(values[len(values) - rest :], rows[-1, :rest], rise)
        and _sums_rise(rows, rise)
    )


def _differ_by(later: NDArray[Any], earlier: NDArray[Any], step: int) -> bool:
    for at in range(0, len(later), _AT_ONCE):
        expected = earlier[at : at + _AT_ONCE] + step if step else earlier[at : at + _AT_ONCE]
        if not (later[at : at + _AT_ONCE] == expected).all():
            return False
    return True


def _sums_rise(rows: NDArray[Any], rise: int) -> bool:
    """By sums in the rows' own width of integer, which wrap around."""
    words = rows.view(f"u{rows.itemsize}")
    sums = words.sum(axis=1, dtype=words.dtype)
    return bool((sums[1:] - sums[:-1] == rise * rows.shape[1] % 256**rows.itemsize).all())
