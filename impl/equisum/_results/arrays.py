"""Keeps NumPy from changing a number in silence."""

from typing import TYPE_CHECKING, Any

from equisum._inputs import brief

if TYPE_CHECKING:
    from numpy.typing import DTypeLike


def must_hold(dtype: "DTypeLike | None", largest: int) -> None:
    """Raise `OverflowError` for a dtype of integers that is too narrow. A cast would wrap."""
    import numpy as np

    kind: Any = np.dtype(dtype)
    if kind.kind in "iu" and largest > np.iinfo(kind).max:
        raise OverflowError(f"Python integer {brief(largest)} out of bounds for {kind}")
