"""Where the samples go: the transform from the lattice to each cube.

In a cube X/T ∝ Π y^b, and the integrand is about Π y^a exp(−z Π y^b) dy/y. Far from z = 1 its weight
sits at small y, where the exponential cuts it off, and the transforms follow it there. Pilots then tilt each
axis until the weight is centred on it. The constants are those that gave the least error on two- and
three-loop integrals; any others give the same integral.
"""

from math import comb, inf, log2

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.sweep.codegen.integrand import Integers, Integrand
from ftgrid.sweep.strategy import FEW_DIMENSIONS

Rows = slice | Integers

# `Axis` in transform.h
_AXIS = np.dtype(
    [(name, "i8") for name in ("ray", "massive", "low", "high")]
    + [(name, "f8") for name in ("stretch", "tilt", "focus")]
)
_PLAIN_REACH = 8  # up to which the cut-off needs no following
_TILT = 2.2  # the polynomials grow with y, so the weight leans to y = 0 unless that is damped
_NEAR = 1.5  # the distance in lean that counts as near a scout's place, and holds 64 % of its own points
_FAIR_SHARE = 0.15  # of an axis' points there, or it is thin; Korobov's transforms have about 0.2
_FAR_END = 1.5  # the lean with which a scout looks at the far end of an edge
# Korobov's weight rises by one at each of these logarithms of the points per axis. A higher one converges
# faster, but only once the lattice resolves each axis.
_SMOOTHNESS_STEPS = (1.15, 2.0, 2.5, 3.0, 3.6), (1.15, 2.35, 3.0, 3.6, 4.2)  # in few and in many dimensions
# How far pilots may lean an axis; in few dimensions by Korobov's weight. A strong tilt squeezes one end of
# the axis, and that costs more than it gains once the lattice resolves the integrand.
_MOST_LEANING, _MOST_LEANING_IN_FEW_DIMENSIONS = 5.0, np.array([2.0, 1.5, 1.2, 1.0, 0.8, 0.8])
_MIDDLE = np.array(  # [low, high]: Korobov's transform at u = 1/2
    [[sum(comb(a + k, k) / 2 ** (a + k + 1) for k in range(b + 1)) for b in range(8)] for a in range(8)]
)


def _korobov_inverse(phi: Floats, low: Integers, high: Integers) -> Floats:
    """Give the u that Korobov's transforms with these weights take to phi, to a few per cent."""
    grid, found = 1 / (1 + np.exp(-np.linspace(-40, 8, 400))), np.empty_like(phi)
    logs = np.log(np.maximum(phi, 1e-300))
    for a, b in set(zip(low.ravel().tolist(), high.ravel().tolist(), strict=True)):
        images = grid ** (a + 1) * sum(comb(a + k, k) * (1 - grid) ** k for k in range(b + 1))
        chosen = (low == a) & (high == b)
        found[:, chosen] = np.interp(logs[:, chosen], np.log(images), grid)
    return found


def sides_of(axes: Integers) -> Integers:
    """For each cube: 1 if the weight moves to y → 0 as z grows, −1 if some does so as z falls, else 0."""
    return np.where((axes[..., 2] > 0).any(axis=1), 1, -(axes[..., 2] < 0).any(axis=1).astype(int))


def switch_of(integrand: Integrand) -> float:
    """The z above which unequal masses are scaled out of X, at the price of having them in U."""
    lightest, heaviest = integrand.mass_range
    return 2.0 ** -round(log2(lightest * heaviest) / 2) if lightest < heaviest else inf


def apex_of(integrand: Integrand, z: float) -> Floats:
    """The point where the sectors meet. Any will do, if at each z all of a form take the same."""
    lightest, masses = integrand.mass_range[0], integrand.masses
    return lightest / np.where(masses > 0, masses, lightest) if z > switch_of(integrand) else 0 * masses + 1


def reach_of(integrand: Integrand, side: int, z: Floats) -> float:
    """In a band of z, the exponential cuts off where the product of the moving axes is down to 1/reach."""
    if integrand.regions:  # their vertices lie at the cut-off
        return 0.0
    lightest, heaviest = integrand.mass_range
    heaviest = lightest if z[0] > switch_of(integrand) else heaviest
    return z[-1] * heaviest if side > 0 else 1 / (z[0] * lightest) if side else 0.0


class Transforms:
    """For many cubes at once. A *lean* is log((1 − y)/y) at the middle of an axis' lattice coordinate."""

    def __init__(
        self, axes: Integers, dimension: Integers, reach: Floats, span: Floats, in_regions: NDArray[np.bool_]
    ) -> None:
        """`span` is the ratio of the ends of each cube's band of z."""
        side, reach = np.where(reach > _PLAIN_REACH, sides_of(axes), 0)[:, None], reach[:, None]
        self._dimension = np.maximum(1, dimension)
        self._few = self._dimension <= FEW_DIMENSIONS
        self._steps = np.where(self._few[:, None], *_SMOOTHNESS_STEPS) * self._dimension[:, None]
        self._used = np.arange(axes.shape[1]) < dimension[:, None]
        # The moving axes come last, by falling power.
        moving = (axes[..., 2] == side) & (side != 0)
        rank = np.where(moving, 10**6 - axes[..., 1], np.where(self._used, 0, 10**7))
        order = np.argsort(rank, axis=1, kind="stable")
        moving = np.take_along_axis(moving, order, axis=1)
        self._ray, power, mass_power = np.moveaxis(np.take_along_axis(axes, order[..., None], axis=1), 2, 0)
        self._massive = mass_power > 0

        # The one with the least power takes the weight to the cut-off, given the others.
        focused = (side > 0) & (np.arange(axes.shape[1]) == dimension[:, None] - 1)
        self._power = np.maximum(1, power)
        self._focus = np.where(focused, reach / (4 * self._power), 0.0)
        # That lowers the powers of the others. One that is left with none is spread evenly in log y;
        # one that is left with 1 shows the cut-off only at high precision.
        least = np.where(moving, power, 10**6).min(axis=1, keepdims=True, initial=10**6)
        excess = np.where(moving & ~focused, power - np.where(side > 0, least, np.minimum(least, 0)), 10**6)
        self._power = np.where(excess > 0, np.minimum(self._power, excess), self._power)
        wide = np.where(excess <= 0, np.maximum(reach**0.75, reach / 8), 1.0)
        spreads = np.stack([wide**0.5, np.where(excess == 1, reach**0.5, wide)])
        # The cut-off moves across the band, so the axis that follows it is spread too.
        self._stretches = np.where(focused, np.maximum(1, span[:, None] / 16) ** 2.5, spreads) ** (1 / 16) - 1

        plain = (excess > 0) & ~focused & (mass_power >= 0)
        usual = self._untilted(slice(None), np.full(len(axes), 2))[1] + np.log(_TILT) * plain
        # Next to a vertex at the cut-off, y^power exp(−1/y) peaks at y = −1/power.
        peaked = in_regions[:, None] & (mass_power < 0) & (power < -1)
        self.first_leans = np.where(peaked, np.log(np.maximum(1, -power)), usual)

        # A scout sits where y^power, with its damping, peaks next to a vertex of the tropical approximation.
        log_power = np.log(np.maximum(1, abs(power)))
        self._at_apex = np.where(peaked, log_power, np.log(_TILT) - log_power)
        at_cut_off = np.log(np.maximum(1, reach)) - side * log_power
        self._at_far_vertex = np.where(moving, at_cut_off, np.log(_TILT) + _FAR_END)
        # At small z the cut-off takes weight only from an axis that does not fall towards it.
        is_edge = self._used & (self._ray == 0)
        self._has_far_vertex = is_edge | (moving & ((side > 0) | (power <= 0)))

    def scouts(self) -> tuple[Integers, Floats]:
        """Give a row, and a place as leans, for each vertex of each cube's tropical approximation.

        That approximation is a power of each y up to the cut-off. It is largest at the apex y = 1, or where
        a single axis has gone as far as it can: to the cut-off, or to the end of an edge.
        """
        rows, axes = np.nonzero(np.column_stack([self._has_far_vertex, np.ones(len(self._used), bool)]))
        moved = np.arange(self._used.shape[1]) == axes[:, None]
        return rows, np.where(moved, self._at_far_vertex[rows], self._at_apex[rows])

    def share_near(self, rows: Integers, points: Integers, leans: Floats, places: Floats) -> Floats:
        """Give the share of a lattice's points that falls near each place, or 1 if no axis is thin there.

        This undoes `coordinate` of transform.h for the two ends of a range around the place.
        """
        axes, y = self.axes(rows, points, leans), 1 / (1 + np.exp(places))
        held = np.cumprod(np.where(axes["massive"], y, 1), axis=1) / np.where(axes["massive"], y, 1)
        steepness = axes["tilt"] * (1 + axes["focus"] * held)
        ends = places + np.array([_NEAR, -_NEAR])[:, None, None]
        phi, c = 1 / (1 + np.exp(ends) / steepness), np.maximum(axes["stretch"], 1e-9)
        unstretched = np.expm1(np.log1p(phi * np.expm1(16 * np.log1p(c))) / 16) / c
        lower, upper = _korobov_inverse(unstretched, axes["low"], axes["high"])
        return np.minimum(1, (upper - lower) / _FAIR_SHARE).prod(axis=1, where=self._used[rows])

    def only_tilted(self, rows: Integers, leans: Floats) -> NDArray[np.void]:
        """Give axes for the runtime that follow nothing, and are only tilted to these leans."""
        axes = np.zeros(leans.shape, _AXIS)
        axes["ray"], axes["tilt"] = self._ray[rows], np.exp(leans)
        return axes

    def axes(self, rows: Rows, points: Integers, leans: Floats) -> NDArray[np.void]:
        """As the runtime takes them, for lattices of so many points."""
        smoothness = self._smoothness(rows, points)
        axes, lean = self._untilted(rows, smoothness)
        axes["tilt"] = np.exp(self._bounded(rows, smoothness, leans) - lean)
        return axes

    def centred(self, points: Integers, leans: Floats, centres: Floats) -> Floats:
        """Better leans, from the mean lattice coordinates of the weight in a pilot with these ones."""
        smoothness = self._smoothness(slice(None), points)
        axes, _ = self._untilted(slice(None), smoothness)
        centres = np.nan_to_num(centres, nan=0.5).clip(0.03, 0.97)
        # The steeper Korobov's transform is in the middle, the more of a tilt it takes to move the weight.
        step = 1.2 * np.log(1 / centres - 1) * (1 + (axes["low"] + axes["high"]) / 4)
        return self._bounded(slice(None), smoothness, leans) + self._used * step

    def _bounded(self, rows: Rows, smoothness: Integers, leans: Floats) -> Floats:
        most = np.where(self._few[rows], _MOST_LEANING_IN_FEW_DIMENSIONS[smoothness - 1], _MOST_LEANING)[
            :, None
        ]
        first = self.first_leans[rows]
        return np.minimum(np.maximum(leans, first - most), first + most)

    def _smoothness(self, rows: Rows, points: Integers) -> Integers:
        return 1 + (np.log(points)[:, None] > self._steps[rows]).sum(axis=1)

    def _untilted(self, rows: Rows, smoothness: Integers) -> tuple[NDArray[np.void], Floats]:
        """The transforms but for their tilts, and their leans without."""
        smoothness = smoothness[:, None]
        axes = np.empty(self._ray[rows].shape, _AXIS)
        axes["ray"], axes["massive"], axes["focus"] = self._ray[rows], self._massive[rows], self._focus[rows]
        # The integrand is to vanish as u^smoothness at both ends. y^(power − 1) does part of that.
        axes["low"] = low = smoothness // self._power[rows]
        axes["high"] = smoothness
        axes["stretch"] = stretch = np.where(
            smoothness > 2, self._stretches[1][rows], self._stretches[0][rows]
        )
        middle, c = _MIDDLE[low, smoothness], np.maximum(stretch, 1e-9)
        return axes, np.log(np.expm1(16 * np.log1p(c)) / np.expm1(16 * np.log1p(c * middle)) - 1)
