"""Grids of known functions, made without an engine."""

from math import factorial

import numpy as np

from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.grid.model import Provenance, Samples

DEFAULT_POINTS = np.geomspace(2.0**-11, 2.0**11, 200)
REPLICAS = 32
PROVENANCE = Provenance("name: F\n", "0", 1, 3, "sweep", {"epsrel": 1e-10, "seed": 0}, "1", "1", "today")

_LOGS, _STEP = np.linspace(-45, 4, 491, retstep=True)


def tadpole(z, power=1):
    """(4π)² ∫_p exp(−2p²)/(p² + z)^power in four dimensions; the trapezoidal rule is exact to rounding."""
    y = np.exp(_LOGS)
    return _STEP * (y**2 * np.exp(-2 * y) / (y + np.asarray(z)[..., None]) ** power).sum(axis=-1)


def derivative_of(function, z, n):
    """By Cauchy's formula, on a circle that stays well clear of the cut."""
    if n == 0:
        return function(z)
    turns = np.exp(2j * np.pi * np.arange(32) / 32)
    values = function(z[:, None] * (1 + turns / 5))
    return factorial(n) * (values / turns**n).mean(axis=1).real / (z / 5) ** n


def made_grid(functions, m2t=DEFAULT_POINTS, *, noise=0.0, bands=None, slopes=False, seed=0):
    """One function an order. The relative `noise` is independent per point, or shared within `bands`."""
    m2t = np.asarray(m2t, dtype=float)
    draws = np.random.default_rng(seed).normal(size=(REPLICAS, len(functions), bands or len(m2t)))
    if bands:
        draws = draws[:, :, np.argsort(np.argsort(m2t)) * bands // len(m2t)]
    factor = 1 + noise * np.sqrt(REPLICAS) * draws

    def sampled(n):
        exact = np.array([m2t**n * derivative_of(function, m2t, n) for function in functions])
        rounding = 1e-15 * (abs(exact) + abs(np.array([function(m2t) for function in functions])))
        return Samples(factor * exact, 4**n * rounding)

    samples = sampled(0)
    return InterpolatedGrid(
        name="F",
        m2t=m2t,
        eps_order=np.arange(1 - len(functions), 1),
        value=samples.value,
        error=samples.error,
        converged=np.ones(len(m2t), dtype=bool),
        samples=samples,
        slopes=sampled(1) if slopes else None,
        provenance=PROVENANCE,
    )
