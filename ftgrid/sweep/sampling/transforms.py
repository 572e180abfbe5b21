"""Where the samples go: the map from the lattice to each cube.

In a cube X/T ∝ Π y^b, and the integrand is about Π y^a exp(−z Π y^b) dy/y. Far from z = 1 its weight
sits at small y, where the exponential cuts it off, and the maps follow it there. The constants are those
that gave the least error on two- and three-loop integrals; any others give the same integral.
"""

from collections.abc import Iterator, Sequence
from math import inf, log, log2

import numpy as np
from numpy.typing import NDArray

from ftgrid.grid.model import Floats
from ftgrid.sectors.cubes import Cube
from ftgrid.sweep.problem import SectorSum

# `Axis` in runtime.c
_AXIS = np.dtype(
    [(name, "i8") for name in ("ray", "massive", "low", "high")] + [("stretch", "f8"), ("focus", "f8")]
)
_PLAIN_REACH = 8  # up to which the cut-off needs no following
_TILT = 5.0  # the polynomials grow with y, so the weight leans to y = 0 unless that is damped
_MAX_SMOOTHNESS = 6


def side_of(cube: Cube) -> int:
    """1 if the weight moves to y → 0 as z grows, −1 if some does so as z falls, else 0."""
    if any(axis.mass_power > 0 for axis in cube.axes):
        return 1
    return -1 if any(axis.mass_power < 0 for axis in cube.axes) else 0


def switch_of(part: SectorSum) -> float:
    """The z above which unequal masses are scaled out of X, at the price of having them in U."""
    lightest, heaviest = part.mass_range
    return 2.0 ** -round(log2(lightest * heaviest) / 2) if lightest < heaviest else inf


def apex_of(part: SectorSum, z: float) -> list[float]:
    """The point where the sectors meet. Any will do, if at each z all of a form take the same."""
    lightest, _ = part.mass_range
    return [lightest / mass if mass and z > switch_of(part) else 1.0 for mass in part.masses]


def axis_transforms(part: SectorSum, cubes: Sequence[Cube], z: Floats, lattice: int) -> NDArray[np.void]:
    """The maps of all axes of all cubes for a band of z, as the runtime takes them."""
    # Korobov's weight: a higher one converges faster, but only once the lattice resolves each axis.
    smoothness = min(_MAX_SMOOTHNESS, max(1, round(1.6 * log(lattice) / max(1, part.dimension) - 1.1)))
    lightest, heaviest = part.mass_range
    heaviest = lightest if z[0] > switch_of(part) else heaviest
    rows: list[tuple[float, ...]] = []
    for cube in cubes:
        side = side_of(cube)
        reach = z[-1] * heaviest if side > 0 else 1 / (z[0] * lightest) if side else 0
        rows += _cube_transforms(cube, side if reach > _PLAIN_REACH else 0, reach, smoothness)
    return np.array(rows, _AXIS)


def _cube_transforms(cube: Cube, side: int, reach: float, smoothness: int) -> Iterator[tuple[float, ...]]:
    """The exponential cuts off where the product of the moving axes is 1/reach."""
    moving = sorted((axis for axis in cube.axes if side and axis.mass_power == side), key=lambda a: -a.power)
    least = min([axis.power for axis in moving] + ([] if side > 0 else [0]))
    for axis in [axis for axis in cube.axes if axis not in moving] + moving:
        power, spread, focus = max(1, axis.power), _TILT if axis.mass_power >= 0 else 1.0, 0.0
        if side > 0 and axis == moving[-1]:
            # The axis with the least power takes the weight to the cut-off, given the others.
            spread, focus = 1, reach / ((4 if smoothness > 2 else 1.5) * power)
        elif axis in moving:
            # That lowers the powers of the others. One that is left with none is spread evenly in log y;
            # one that is left with 1 shows the cut-off only at high precision.
            excess, spread = axis.power - least, _TILT
            if excess <= 0:
                spread = max(spread, reach**0.75, reach / 8)
            else:
                power = min(power, excess)
                spread = max(spread, reach**0.5) if excess == 1 and smoothness > 2 else spread
        # The integrand is to vanish as u^smoothness at both ends, and y^(power − 1) does part of that.
        low = -(-(smoothness + 1) // power) - 1
        yield axis.ray, axis.mass_power > 0, low, smoothness, spread ** (1 / 16) - 1, focus
