"""Interpolation in flow time and in the valence mass, as weights, so that it carries all correlations."""

from typing import NamedTuple

import numpy as np

from ftgrid.grid.model import Floats

DEGREE = 5
REACH = 0.15  # in log t: all measurements this near take part
MASSES = 4


class TimeWeights(NamedTuple):
    """Matrices [wanted, measured]."""

    value: Floats
    slope: Floats  # by log t
    change: Floats  # with one degree fewer, as an estimate of the error


def time_weights(measured: Floats, wanted: Floats) -> TimeWeights:
    """A polynomial in log t around each wanted time. On a dense grid it is fitted, and averages the noise.

    >>> t = np.arange(1.0, 9.0)
    >>> print((time_weights(t, np.array([3.5])).value @ t**-2).round(4), round(3.5**-2, 4))
    [0.0816] 0.0816
    """
    degree = min(DEGREE, len(measured) - 1)
    value, slope, change = np.zeros((3, len(wanted), len(measured)))
    for i, time in enumerate(wanted):
        offset = np.log(measured / time)
        near = np.argsort(abs(offset))[: max(degree + 1, np.count_nonzero(abs(offset) <= REACH))]
        width = abs(offset[near]).max()
        powers = np.vander(offset[near] / width, degree + 1, increasing=True)
        solution = np.linalg.pinv(powers)
        value[i, near], slope[i, near] = solution[0], solution[1] / width
        change[i, near] = np.linalg.pinv(powers[:, :-1])[0] - solution[0]
    return TimeWeights(value, slope, change)


def mass_weights(masses: Floats, derivative: bool) -> Floats:
    """The value at m = 1, or m d/dm there, of the polynomial through the four nearest `masses`.

    >>> print(mass_weights(np.array([0.9, 1.1]), derivative=True).round(9))
    [-5.  5.]
    """
    near, weights = np.argsort(abs(masses - 1))[:MASSES], np.zeros(len(masses))
    weights[near] = np.linalg.inv(np.vander(masses[near] - 1, increasing=True))[int(derivative)]
    return weights
