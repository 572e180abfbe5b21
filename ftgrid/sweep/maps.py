"""Where the samples go: the map from the lattice to each cube."""

import os
from collections.abc import Sequence
from math import log

import numpy as np
from numpy.typing import NDArray

from ftgrid.grid.model import Floats
from ftgrid.sweep.problem import Axis, Cube, Part

AXIS = np.dtype([("ray", "i8"), ("fold", "i8"), ("low", "i8"), ("high", "i8"), ("stretch", "f8")])


def T(name, default):
    return float(os.environ.get("T_" + name, default))


PLAIN_OCTAVES = 3  # from z = 1, in which no axis is stretched


def side_of(cube: Cube) -> int:
    """1 if the weight moves to y → 0 as z grows, −1 if it does so as z falls, else 0."""
    if any(axis.mass_power > 0 for axis in cube.axes):
        return 1
    return -1 if any(axis.mass_power < 0 and axis.power <= T("OUTER", 0) for axis in cube.axes) else 0


def axis_maps(part: Part, cubes: Sequence[Cube], z: Floats, lattice: int) -> NDArray[np.void]:
    """The maps of all axes of all cubes, as the runtime takes them."""
    smoothness = _smoothness(part.dimension, lattice)
    rows = []
    for cube in cubes:
        side = side_of(cube)
        # exp(−z y^b) cuts off at y = 1/reach.
        reach = (z[-1] * part.masses[-1]) if side > 0 else 1 / (z[0] * part.masses[0]) if side else 0
        moving = reach > 2 ** T("PLAIN", PLAIN_OCTAVES)
        least = min((axis.power for axis in cube.axes if axis.mass_power == side), default=0)
        for axis in cube.axes:
            power, stretch = axis.power, 0.0
            if moving and axis.mass_power == side:
                # The axis with the least power takes the weight to the cut-off, and lowers that of the others.
                excess = power - (least if side > 0 else min(least, 0))
                if excess <= (T("EXCESS", 0) if side > 0 else T("OUTER", 0)):
                    stretch = (reach * T("REACH", 1)) ** (1 / 16) - 1
                else:
                    power = min(power, excess)
            rows.append(_axis_map(axis, max(1, power), smoothness, stretch))
    return np.array(rows, AXIS)


def _axis_map(axis: Axis, power: int, smoothness: int, stretch: float) -> tuple[int, int, int, int, float]:
    """Make the integrand vanish as u^smoothness at both ends; y^(power − 1) already does part of that."""
    low = -(-(smoothness + 1 + int(T("LOW", 0))) // power) - 1
    return axis.ray, smoothness == 0, low, smoothness, stretch


def _smoothness(dimension: int, lattice: int) -> int:
    """Korobov's weight: a higher one converges faster, but only once the lattice resolves each axis."""
    if T("R", -1) >= 0:
        return int(T("R", -1))
    return min(6, int(log(lattice) / max(1, dimension) * 1.3))
