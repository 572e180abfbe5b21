"""This module finds the cheapest lattices that meet a tolerance at several z, by Lagrange multipliers.

This is the plan of "How many samples" of docs/method.md.
"""

from functools import cache

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.sweep.codegen.integrand import MAX_DIMENSION, Integers
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.strategy import FEW_DIMENSIONS

_ITERATIONS = 30  # for the multipliers, which then meet the tolerances to a few per cent
# The power of a lattice's size with which errors fall, as a function of the logarithm of its points per axis
_RATE_PER_LOG, _RATE_AT_ONE_POINT, _RATE_LIMITS = 1.1, 0.05, (1.05, 4.5)
_SPARE = 0.1  # of the mean effort, which every cube gets, lest bad luck in its pilot spoil the result
_BELOW = 4  # levels; in few dimensions a step down can cost any number of digits
_APART = 1e4  # more than any logarithm here: keeps the tables of different dimensions apart in one array


@cache
def _gains() -> Floats:
    """Give the fall of the logarithm of a typical error since level 0, as [dimension, level].

    The error falls as a power of the lattice's size, which grows with the points per axis. The figures were
    measured on the three-loop diagrams of S and R.
    """
    logs = np.log(lattices.sizes())
    per_axis = (logs[1:] + logs[:-1]) / 2 / np.maximum(1, np.arange(MAX_DIMENSION + 1))[:, None]
    rates = np.clip(_RATE_PER_LOG * per_axis + _RATE_AT_ONE_POINT, *_RATE_LIMITS)
    return np.pad((rates * np.diff(logs)).cumsum(axis=1), ((0, 0), (1, 0)))


def gain(dimension: Integers, start: Integers, end: Integers, rate: Floats | float) -> Floats:
    """Give the fall of the logarithm of a variance between two levels, at `rate` times the typical rate."""
    return 2 * rate * (_gains()[dimension, end] - _gains()[dimension, start])


def best_levels(
    variances: Floats, cost: Floats, dimension: Integers, levels: Integers, rate: float
) -> Integers:
    """Give the cheapest levels at which each column of variances[cubes, z] adds up to 1.

    They start from about the present `levels`.

    `cost` is that of one lattice point of each cube. With a multiplier μ for each z, the optimum has the
    least cost + Σ μ variance for each cube.
    """
    sizes, gains = lattices.sizes().astype(float), 2 * rate * _gains()
    top = len(sizes) - 1
    # A level pays once Σ μ variance/cost, referred to level 0, has reached its price.
    prices = np.log(np.gradient(sizes) / np.gradient(gains, axis=1)) + gains
    prices = np.maximum.accumulate(prices, axis=1) + 1e-6 * np.arange(top + 1)
    apart = _APART * np.arange(len(gains))[:, None]
    offset = gains[dimension, levels] - np.log(cost) + apart[dimension, 0]
    least = np.maximum(0, levels - _BELOW * (dimension > FEW_DIMENSIONS))
    lowest, highest = prices[dimension, least] + apart[dimension, 0], (prices + apart)[dimension, top]
    table = (prices + apart).ravel()

    def at_price(values: Floats, multipliers: Floats) -> Floats:
        """Give each cube's entry of a table [dimension, level], at the level that these multipliers buy."""
        worth = np.log(np.einsum("cz,z->c", variances, multipliers) + 1e-300) + offset
        return np.interp(np.minimum(np.maximum(worth, lowest), highest), table, values.ravel())

    multipliers = np.full(variances.shape[1], (cost * sizes[levels]).sum() / variances.shape[1])
    present = gains[dimension, levels]
    for _ in range(_ITERATIONS):
        # A z whose variances add up to more than 1 gets a higher multiplier. The limits keep that stable.
        load = np.einsum("cz,c->z", variances, np.exp(present - at_price(gains, multipliers)))
        multipliers = (multipliers * load.clip(1e-3, 1e6) ** 1.2).clip(1e-100, 1e100)
    points = at_price(np.tile(sizes, len(gains)), multipliers)
    points = np.maximum(points, _SPARE * (points * cost).mean() / cost)
    # The ladder's steps are √2, so this rounds to the nearest one.
    return np.clip(np.searchsorted(sizes, points / 2**0.25), least, top)


def best_choices(variances: Floats, remaining: Floats, costs: Floats) -> Integers | None:
    """Give the cheapest choice for each block with which each column of the variances adds up to 1.

    Choice j costs costs[block, j], and leaves the share remaining[block, j] of variances[block, z].
    None if even the last choices, which leave least, are not enough.
    """
    blocks = np.arange(len(variances))

    def load(choices: Integers) -> Floats:
        """Give the variance that these choices leave at each z."""
        return np.einsum("bz,b->z", variances, remaining[blocks, choices])

    def choices(multipliers: Floats) -> Integers:
        """Give each block's choice with the least cost + Σ multiplier × variance."""
        return (costs + remaining * np.einsum("bz,z->b", variances, multipliers)[:, None]).argmin(axis=1)

    if (load(np.full(len(blocks), costs.shape[1] - 1)) > 1).any():
        return None
    multipliers = np.full(variances.shape[1], costs[:, 1].sum() / variances.shape[1])
    for iteration in range(2 * _ITERATIONS):
        # The choices are discrete, so the steps must shrink.
        multipliers *= np.clip(load(choices(multipliers)), 0.1, 1e3) ** (1 / (1 + iteration / 10))
    while (missed := load(choices(multipliers)) > 1).any():
        multipliers[missed] *= 1.1
    return choices(multipliers)
