"""Arrays of floats, and users' numbers as such arrays."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ftgrid.errors import InputError

Floats = NDArray[np.float64]


def finite_array(name: str, values: ArrayLike, positive: bool = False) -> Floats:
    """A user's number or numbers as an array of at least one dimension."""
    try:
        array = np.atleast_1d(np.asarray(values, dtype=float))
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number or an array of numbers, not {values!r}") from None
    good = np.isfinite(array) & ((array > 0) | (not positive))
    if not good.all():
        raise InputError(f"{name} must be {'positive and ' * positive}finite, not {array[~good][0]:g}")
    return array


def broadcast(**arrays: Floats) -> tuple[Floats, ...]:
    """A user's arrays, by the names of their arguments, in one shape."""
    try:
        return tuple(np.broadcast_arrays(*arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InputError(f"the shapes do not match: {shapes}") from None


def not_negative(name: str, values: ArrayLike) -> Floats:
    """Like `finite_array`, for numbers that may be zero."""
    array = finite_array(name, values)
    if (array < 0).any():
        raise InputError(f"{name} must not be negative, but is {array.min():g}")
    return array


def distinct_rows(table: NDArray[np.int64]) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The order that sorts the rows, and the places in it at which a new row begins.

    >>> [part.tolist() for part in distinct_rows(np.array([[1, 0], [0, 2], [1, 0]]))]
    [[1, 0, 2], [0, 1]]
    """
    order = np.lexsort(table.T[::-1])
    return order, np.flatnonzero(np.append(True, np.diff(table[order], axis=0).any(axis=1)))
