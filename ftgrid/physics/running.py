"""The renormalisation scale, and the coupling and the mass at that scale."""

import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from math import isnan, log, nan

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.physics.setup import Z_MASS, Setup

# SWIG's types warn as they load, and crash the interpreter if warnings are errors.
with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
    import rundec

MAX_ALPHA_S = 1.0
PRECISION = 1e-8  # relative, of a mass that is run with rundec's numerical solution for αs
SHORTEST_RUN = 1e-3  # in log μ


@dataclass(frozen=True, eq=False)
class Point:
    """Flow times t with a scale μ, αs(μ) and m̄(μ) for each: arrays of one shape, in powers of GeV."""

    t: Floats
    mu: Floats
    alpha_s: Floats
    mass: Floats

    @property
    def m2t(self) -> Floats:
        return self.mass**2 * self.t

    @property
    def Lt(self) -> Floats:
        return 2 * np.log(self.mu / flow_scale(self.t))


def flow_scale(t: Floats) -> Floats:
    """μ_t, at which L_t = 0."""
    return np.exp(-np.euler_gamma / 2) / np.sqrt(2 * t)


def central_point(setup: Setup, t: ArrayLike, mass: ArrayLike) -> Point:
    """Run to the central scale of each t and input mass. Refuses scales that are not perturbative."""
    point = tentative_point(setup, t, mass)
    failed = np.isnan(point.mass)
    if not failed.any():
        return point
    limit = f"αs exceeds {MAX_ALPHA_S:g}, and perturbation theory fails,"
    if np.isnan(point.alpha_s).any():
        lowest = np.where(np.isnan(point.alpha_s), point.t, np.inf).argmin()
        raise InputError(
            f"{limit} at μ = {point.mu.flat[lowest]:.3g} GeV of t = {point.t.flat[lowest]:g} /GeV²; "
            "keep to a² ≪ 8t ≪ 1/Λ², or choose a higher scale"
        )
    raise InputError(f"{limit} at the scale where {setup.mass_name} = {np.min(mass):g} GeV is given")


def tentative_point(setup: Setup, t: ArrayLike, mass: ArrayLike) -> Point:
    """Like `central_point`, with a NaN for the mass wherever the running fails."""
    times, masses = np.broadcast_arrays(np.asarray(t, dtype=float), np.asarray(mass, dtype=float))
    mu = setup.scale_factor * _central_scale(setup, times, masses)
    with _silenced():
        running = _Running(setup)
        alpha_s = [running.alpha_s(scale) for scale in mu.flat]
        run = [running.mass(given, alpha) for given, alpha in zip(masses.flat, alpha_s, strict=True)]
    return Point(times, mu, np.reshape(alpha_s, mu.shape), np.reshape(run, mu.shape))


def varied_point(point: Point, factor: float, nf: int, loops: tuple[int, int]) -> Point:
    """Move to factor × μ, with these numbers of loops in the running of αs and of the mass."""
    with _silenced():
        theory = _Theory(nf, *loops)
        pairs = zip(point.alpha_s.flat, point.mu.flat, strict=True)
        alpha_s = np.reshape([theory.alpha_s(alpha, mu, factor * mu) for alpha, mu in pairs], point.mu.shape)
        if (failed := ~(alpha_s <= 2 * MAX_ALPHA_S)).any():
            lowest = factor * point.mu[failed].max()
            raise InputError(f"the scale variation reaches μ = {lowest:.3g} GeV, where αs diverges")
        mass = list(map(theory.mass, point.mass.flat, point.alpha_s.flat, alpha_s.flat))
    return Point(point.t, factor * point.mu, alpha_s, np.reshape(mass, point.mu.shape))


def _central_scale(setup: Setup, t: Floats, mass: Floats) -> Floats:
    if setup.scale == "int":
        return np.hypot(flow_scale(t), mass)
    return flow_scale(t) if setup.scale == "t" else np.full(t.shape, setup.scale, dtype=float)


class _Theory:
    """rundec with fixed numbers of flavours and loops, and with NaN for its failures."""

    def __init__(self, nf: int, alpha_s_loops: int, mass_loops: int) -> None:
        self.nf, self.alpha_s_loops, self.mass_loops = nf, alpha_s_loops, mass_loops
        self.rundec = rundec.CRunDec()

    def alpha_s(self, alpha_s: float, start: float, end: float) -> float:
        if abs(log(end / start)) < SHORTEST_RUN:
            # rundec always takes a step of 1e-4 in log μ, even beyond its goal, so make a detour.
            alpha_s, start = self.alpha_s(alpha_s, start, 2 * end), 2 * end
        found = self.rundec.AlphasExact(alpha_s, start, end, self.nf, self.alpha_s_loops)
        return found if found > 0 else nan  # rundec returns 0 near the Landau pole

    def mass(self, mass: float, alpha_s_start: float, alpha_s_end: float) -> float:
        if isnan(alpha_s_start + alpha_s_end):
            return nan
        return self.rundec.mMS2mMS(mass, alpha_s_start, alpha_s_end, self.nf, self.mass_loops)


class _Running:
    """The theory of a set-up, with the heavier quarks decoupled at their m̄(m̄).

    The quark in question is always active, so no threshold moves with its mass.
    """

    def __init__(self, setup: Setup) -> None:
        self.mass_scale, loops = setup.mass_scale, (setup.alpha_s_loops, setup.mass_loops)
        self.theory, self.start = _Theory(5, *loops), (setup.alpha_s, Z_MASS)
        for threshold in (setup.bottom_threshold, setup.charm_threshold)[: 5 - setup.nf]:
            above, nf = self.alpha_s(threshold), self.theory.nf - 1
            if isnan(above):
                raise InputError(f"αs exceeds {MAX_ALPHA_S:g} at the threshold of {threshold:g} GeV")
            below = self.theory.rundec.DecAsDownSI(above, threshold, threshold, nf, setup.alpha_s_loops)
            self.theory, self.start = _Theory(nf, *loops), (below, threshold)

    def alpha_s(self, mu: float) -> float:
        alpha_s = self.theory.alpha_s(*self.start, mu)
        return alpha_s if alpha_s <= MAX_ALPHA_S else nan

    def mass(self, given: float, alpha_s: float) -> float:
        return self.theory.mass(given, self.alpha_s(self.mass_scale or given), alpha_s)


@contextmanager
def _silenced() -> Iterator[None]:
    """rundec's C++ code complains on the standard output, where our results go."""
    saved = os.dup(1)
    sink = os.open(os.devnull, os.O_WRONLY)
    try:
        os.dup2(sink, 1)
        yield
    finally:
        os.dup2(saved, 1)
        os.close(saved)
        os.close(sink)
