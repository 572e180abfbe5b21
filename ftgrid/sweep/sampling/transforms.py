"""This module chooses the transform from the lattice to each cube: "Where the samples go" of docs/method.md.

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
_PLAIN_CUT_OFF = 8  # the `cut_off_scale` up to which the cut-off needs no following
_TILT = 2.2  # the polynomials grow with y, so the weight lies nearer to y = 0 unless that is damped
_STRETCH_POWER = 16  # of the stretch (1 + cφ)^16 − 1: 2^SQUARINGS in transform.h
_LEAST_STRETCH = 1e-9  # stands for none where a formula would give 0/0
_ABOVE_ANY_POWER = 10**6  # marks the axes that take no part in a comparison of powers
_NEAR = 1.5  # the distance in log-odds that counts as near a scout's place, and holds 64 % of its own points
_FAIR_SHARE = 0.15  # of an axis' points there, or it is thin; Korobov's transforms have about 0.2
_FAR_END = 1.5  # the log-odds with which a scout looks at the far end of an edge
# Korobov's weight rises by one at each of these logarithms of the points per axis. A higher one converges
# faster, but only once the lattice resolves each axis.
_SMOOTHNESS_STEPS = (1.15, 2.0, 2.5, 3.0, 3.6), (1.15, 2.35, 3.0, 3.6, 4.2)  # in few and in many dimensions
# How far pilots may move an axis' log-odds; in few dimensions by Korobov's weight. A strong tilt squeezes one
# end of the axis, and that costs more than it gains once the lattice resolves the integrand.
_LARGEST_MOVE, _LARGEST_MOVE_IN_FEW_DIMENSIONS = 5.0, np.array([2.0, 1.5, 1.2, 1.0, 0.8, 0.8])
_OVERSHOOT = 1.2  # of a step towards the measured centre, which undershoots as the weight has a width
_CENTRE_LIMITS = 0.03, 0.97  # a measured centre nearer to an end than this rests on single samples


def _korobov(u: Floats | float, low: int, high: int) -> Floats:
    """Give Korobov's transform of u, whose Jacobian is proportional to u^low (1 − u)^high."""
    return np.asarray(u ** (low + 1) * sum(comb(low + k, k) * (1 - u) ** k for k in range(high + 1)))


# [low, high]: Korobov's transform at u = 1/2
_MIDDLE = np.array([[_korobov(0.5, low, high) for high in range(8)] for low in range(8)])


def _stretched(c: Floats, phi: Floats | float = 1.0) -> Floats:
    """Give the stretch of phi with the constant c, before it is normalised."""
    return np.expm1(_STRETCH_POWER * np.log1p(c * phi))


def _korobov_inverse(phi: Floats, low: Integers, high: Integers) -> Floats:
    """Give the u that Korobov's transforms with these weights take to phi, to a few per cent."""
    grid, found = 1 / (1 + np.exp(-np.linspace(-40, 8, 400))), np.empty_like(phi)
    logs = np.log(np.maximum(phi, 1e-300))
    for a, b in set(zip(low.ravel().tolist(), high.ravel().tolist(), strict=True)):
        chosen = (low == a) & (high == b)
        found[:, chosen] = np.interp(logs[:, chosen], np.log(_korobov(grid, a, b)), grid)
    return found


def sides_of(axes: Integers) -> Integers:
    """Give each cube's side: 1 if its weight moves to y → 0 as z grows, −1 if some does as z falls, or 0."""
    mass_powers = axes[..., 2]
    follows_large_z, follows_small_z = (mass_powers > 0).any(axis=1), (mass_powers < 0).any(axis=1)
    return np.where(follows_large_z, 1, -follows_small_z.astype(int))


def switch_of(integrand: Integrand) -> float:
    """Give the z above which unequal masses are scaled out of X, at the price of having them in U."""
    lightest, heaviest = integrand.mass_range
    return 2.0 ** -round(log2(lightest * heaviest) / 2) if lightest < heaviest else inf


def apex_of(integrand: Integrand, z: float) -> Floats:
    """Give the point where the sectors meet. Any will do, if at each z all those of a form take the same."""
    lightest, masses = integrand.mass_range[0], integrand.masses
    if z > switch_of(integrand):
        return lightest / np.where(masses > 0, masses, lightest)
    return np.ones_like(masses)


def cut_off_scale(integrand: Integrand, side: int, z: Floats) -> float:
    """Give the R such that, in a band of z, exp(−zρ) cuts off where Π y over the moving axes is 1/R."""
    if integrand.regions:  # their vertices lie at the cut-off
        return 0.0
    lightest, heaviest = integrand.mass_range
    if side > 0:
        return z[-1] * (lightest if z[0] > switch_of(integrand) else heaviest)
    return 1 / (z[0] * lightest) if side else 0.0


def _stretches(excess: Integers, focused: NDArray[np.bool_], cut_off: Floats, span: Floats) -> Floats:
    """Give each axis' constant c of the stretch, as [for coarse lattices, for fine ones].

    An axis that is left with no power is spread evenly in log y, nearly down to the cut-off. One that is left
    with the power 1 shows the cut-off only at high precision. The cut-off moves across the band, so the axis
    that follows it is spread too.
    """
    full_range = np.where(excess <= 0, np.maximum(cut_off**0.75, cut_off / 8), 1.0)
    ranges = np.stack([full_range**0.5, np.where(excess == 1, cut_off**0.5, full_range)])
    across_band = np.maximum(1, span / 16) ** 2.5
    return np.where(focused, across_band, ranges) ** (1 / _STRETCH_POWER) - 1


class Transforms:
    """The transforms of many cubes, each for its band of z.

    On each axis, Korobov's transform is followed by a stretch, which spreads the points in log y, and by a
    tilt. The tilt is given as the *log-odds*, log((1 − y)/y), at the middle of the lattice coordinate. An
    axis is *moving* if the weight goes to its end y = 0 as z leaves 1.
    """

    def __init__(
        self,
        axes: Integers,
        dimension: Integers,
        cut_off: Floats,
        span: Floats,
        in_regions: NDArray[np.bool_],
    ) -> None:
        """Take each cube's `cut_off_scale`, and as `span` the ratio of the ends of its band of z."""
        side, cut_off = np.where(cut_off > _PLAIN_CUT_OFF, sides_of(axes), 0)[:, None], cut_off[:, None]
        self._dimension = np.maximum(1, dimension)
        self._few = self._dimension <= FEW_DIMENSIONS
        self._steps = np.where(self._few[:, None], *_SMOOTHNESS_STEPS) * self._dimension[:, None]
        self._used = np.arange(axes.shape[1]) < dimension[:, None]

        # The moving axes come last, by falling power, and only the padding follows them.
        moving = (axes[..., 2] == side) & (side != 0)
        rank = np.where(
            moving, _ABOVE_ANY_POWER - axes[..., 1], np.where(self._used, 0, 10 * _ABOVE_ANY_POWER)
        )
        order = np.argsort(rank, axis=1, kind="stable")
        moving = np.take_along_axis(moving, order, axis=1)
        self._ray, power, mass_power = np.moveaxis(np.take_along_axis(axes, order[..., None], axis=1), 2, 0)
        self._massive = mass_power > 0

        # At large z the last one, with the least power, takes the weight to the cut-off, given the others.
        focused = (side > 0) & (np.arange(axes.shape[1]) == dimension[:, None] - 1)
        self._power = np.maximum(1, power)
        self._focus = np.where(focused, cut_off / (4 * self._power), 0.0)
        # That lowers the powers of the others to their excess over its own.
        least = np.where(moving, power, _ABOVE_ANY_POWER).min(axis=1, keepdims=True, initial=_ABOVE_ANY_POWER)
        lowered = power - np.where(side > 0, least, np.minimum(least, 0))
        excess = np.where(moving & ~focused, lowered, _ABOVE_ANY_POWER)
        self._power = np.where(excess > 0, np.minimum(self._power, excess), self._power)
        self._stretches = _stretches(excess, focused, cut_off, span[:, None])

        is_plain = (excess > 0) & ~focused & (mass_power >= 0)
        usual = self._untilted(slice(None), np.full(len(axes), 2))[1] + np.log(_TILT) * is_plain
        # Next to a vertex at the cut-off, y^power exp(−1/y) peaks at y = −1/power.
        peaked = in_regions[:, None] & (mass_power < 0) & (power < -1)
        self.first_log_odds = np.where(peaked, np.log(np.maximum(1, -power)), usual)

        # A scout sits where y^power, with its damping, peaks next to a vertex of the tropical approximation.
        log_power = np.log(np.maximum(1, abs(power)))
        self._at_apex = np.where(peaked, log_power, np.log(_TILT) - log_power)
        at_cut_off = np.log(np.maximum(1, cut_off)) - side * log_power
        self._at_far_vertex = np.where(moving, at_cut_off, np.log(_TILT) + _FAR_END)
        # At small z the cut-off takes weight only from an axis that does not fall towards it.
        is_edge = self._used & (self._ray == 0)
        self._has_far_vertex = is_edge | (moving & ((side > 0) | (power <= 0)))

    def scouts(self) -> tuple[Integers, Floats]:
        """Give a row and log-odds for each vertex of each cube's tropical approximation.

        That approximation is a power of each y up to the cut-off. It is largest at the apex y = 1, or where
        a single axis has gone as far as it can: to the cut-off, or to the end of an edge.
        """
        rows, axes = np.nonzero(np.column_stack([self._has_far_vertex, np.ones(len(self._used), bool)]))
        moved = np.arange(self._used.shape[1]) == axes[:, None]
        return rows, np.where(moved, self._at_far_vertex[rows], self._at_apex[rows])

    def share_near(self, rows: Integers, points: Integers, log_odds: Floats, places: Floats) -> Floats:
        """Give the share of a lattice's points that falls near each place, or 1 if no axis is thin there.

        This undoes `coordinate` of transform.h for the two ends of a range around the place.
        """
        axes, y = self.axes(rows, points, log_odds), 1 / (1 + np.exp(places))
        held = np.cumprod(np.where(axes["massive"], y, 1), axis=1) / np.where(axes["massive"], y, 1)
        steepness = axes["tilt"] * (1 + axes["focus"] * held)
        ends = places + np.array([_NEAR, -_NEAR])[:, None, None]
        phi, c = 1 / (1 + np.exp(ends) / steepness), np.maximum(axes["stretch"], _LEAST_STRETCH)
        unstretched = np.expm1(np.log1p(phi * _stretched(c)) / _STRETCH_POWER) / c
        lower, upper = _korobov_inverse(unstretched, axes["low"], axes["high"])
        return np.minimum(1, (upper - lower) / _FAIR_SHARE).prod(axis=1, where=self._used[rows])

    def only_tilted(self, rows: Integers, log_odds: Floats) -> NDArray[np.void]:
        """Give axes for the runtime that follow nothing, and are only tilted to these log-odds."""
        axes = np.zeros(log_odds.shape, _AXIS)
        axes["ray"], axes["tilt"] = self._ray[rows], np.exp(log_odds)
        return axes

    def axes(self, rows: Rows, points: Integers, log_odds: Floats) -> NDArray[np.void]:
        """Give the rows' axes as the runtime takes them, for lattices of so many points."""
        smoothness = self._smoothness(rows, points)
        axes, untilted = self._untilted(rows, smoothness)
        axes["tilt"] = np.exp(self._bounded(rows, smoothness, log_odds) - untilted)
        return axes

    def centred(self, points: Integers, log_odds: Floats, centres: Floats) -> Floats:
        """Give better log-odds, from the weight's mean lattice coordinates in a pilot with these ones."""
        smoothness = self._smoothness(slice(None), points)
        axes, _ = self._untilted(slice(None), smoothness)
        centres = np.nan_to_num(centres, nan=0.5).clip(*_CENTRE_LIMITS)
        # The steeper Korobov's transform is in the middle, the more of a tilt it takes to move the weight.
        step = _OVERSHOOT * np.log(1 / centres - 1) * (1 + (axes["low"] + axes["high"]) / 4)
        return self._bounded(slice(None), smoothness, log_odds) + self._used * step

    def _bounded(self, rows: Rows, smoothness: Integers, log_odds: Floats) -> Floats:
        """Give the log-odds, held to the largest move from the first ones."""
        in_few = _LARGEST_MOVE_IN_FEW_DIMENSIONS[smoothness - 1]
        most = np.where(self._few[rows], in_few, _LARGEST_MOVE)[:, None]
        first = self.first_log_odds[rows]
        return np.minimum(np.maximum(log_odds, first - most), first + most)

    def _smoothness(self, rows: Rows, points: Integers) -> Integers:
        """Give the weight of Korobov's transform for lattices of so many points."""
        return 1 + (np.log(points)[:, None] > self._steps[rows]).sum(axis=1)

    def _untilted(self, rows: Rows, smoothness: Integers) -> tuple[NDArray[np.void], Floats]:
        """Give the axes but for their tilts, and the log-odds that they have without one."""
        smoothness = smoothness[:, None]
        axes = np.empty(self._ray[rows].shape, _AXIS)
        axes["ray"], axes["massive"], axes["focus"] = self._ray[rows], self._massive[rows], self._focus[rows]
        # The integrand is to vanish as u^smoothness at both ends. y^(power − 1) does part of that.
        axes["low"] = low = smoothness // self._power[rows]
        axes["high"] = smoothness
        axes["stretch"] = stretch = np.where(
            smoothness > 2, self._stretches[1][rows], self._stretches[0][rows]
        )
        middle, c = _MIDDLE[low, smoothness], np.maximum(stretch, _LEAST_STRETCH)
        return axes, np.log(_stretched(c) / _stretched(c, middle) - 1)
