"""The renormalisation scale, and the coupling and the masses at that scale, across flavour thresholds."""

import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import isnan, log
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.renormalisation.orders import NNLO
from ftgrid.theory.evolution import MAX_ALPHA_S, Evolution, evolution
from ftgrid.theory.setup import LIGHT_SCALE, VALENCE, Z_MASS, Setup

# SWIG's types warn as they load, and crash the interpreter if warnings are errors.
with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
    import rundec

PRECISION = 1e-10  # relative, of the numerical solution for αs and of a mass that is run with it
LOWEST_REFERENCE_SCALE = 1.0  # GeV
HEAVY_FLAVOURS = {"c": 4, "b": 5}  # the flavours of the theory in which each m̄(m̄) is quoted


@dataclass(frozen=True, eq=False)
class Point:
    """Flow times with the scale of each: arrays of one shape, in powers of GeV.

    Attributes:
        t, mu: The flow time, and the renormalisation scale μ.
        alpha_s, mass: αs(μ) and m̄(μ).
        m2t, Lt: z = m̄²(μ) t, and L_t = log(2μ²t) + γ.
        sea: m̄(μ) of each sea flavour, from NNLO on.
        reference: The same for a massive denominator of r_b, or None.
    """

    t: Floats
    mu: Floats
    alpha_s: Floats
    mass: Floats
    sea: tuple[Floats | float, ...] = field(default=(), repr=False)
    reference: "Point | None" = field(default=None, repr=False)

    @cached_property
    def m2t(self) -> Floats:
        return self.mass**2 * self.t

    @cached_property
    def Lt(self) -> Floats:
        """Takaura et al. (2025), eq. 3.11."""
        return 2 * np.log(self.mu / flow_scale(self.t))


def flow_scale(t: Floats) -> Floats:
    """μ_t, at which L_t = 0: Takaura et al. (2025), eq. 3.17."""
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


def tentative_point(setup: Setup, t: ArrayLike, mass: ArrayLike, mu: Floats | None = None) -> Point:
    """Like `central_point`, or at scales `mu`, with a NaN for the mass wherever the running fails."""
    given = np.asarray(mass, dtype=float)
    times, masses = np.broadcast_arrays(np.asarray(t, dtype=float), given)
    mu = _central_scale(setup, times, masses) if mu is None else mu
    theories = _Theories(setup)
    valence = theories[setup.mass_nf].invariant(given, setup.mass_scale or given)
    sea = [
        valence if quoted == VALENCE else theories.invariant(flavour, float(quoted))
        for flavour, quoted in setup.sea_masses.items()
        if setup.order >= NNLO
    ]

    def point_at(scale: Floats, invariant: Floats | float) -> Point:
        alpha_s = theories[setup.sea_nf].alpha_s(scale)
        factor = theories[setup.sea_nf].mass_factor(alpha_s)
        return Point(times, scale, alpha_s, factor * invariant, _scaled(sea, factor))

    point = point_at(mu, valence)
    if not (setup.reference_mass or setup.reference_ratio):
        return point
    own_scale = _central_scale(setup, times, setup.reference_mass + setup.reference_ratio * masses)
    light = theories.invariant("s", setup.reference_mass) + setup.reference_ratio * valence
    reference = point_at(_reference_scale(own_scale, mu), light)
    return replace(point, mass=np.where(np.isnan(reference.mass), np.nan, point.mass), reference=reference)


def lowest_factor(point: Point, nf: int, loops: tuple[int, int]) -> Floats:
    """The multiple of μ at which αs reaches MAX_ALPHA_S."""
    equations = evolution(nf, *loops)
    return np.exp((equations.log_scale(MAX_ALPHA_S) - equations.log_scale(point.alpha_s)) / 2)


def varied_point(
    point: Point, factor: ArrayLike, nf: int, loops: tuple[int, int], always_expand: bool = False
) -> Point:
    """Move to factor × μ, with these numbers of loops in the running of αs and of the masses."""
    equations = evolution(nf, *loops, always_expand)
    alpha_s = equations.alpha_s(equations.log_scale(point.alpha_s) + 2 * np.log(factor))
    t, mu = np.broadcast_arrays(point.t, np.multiply(factor, point.mu))
    if (failed := np.isnan(alpha_s)).any():
        raise InputError(
            f"the scale variation reaches μ = {mu[failed].max():.3g} GeV, where αs exceeds {MAX_ALPHA_S:g}"
        )
    if reference := point.reference:
        own_factor = _reference_scale(np.multiply(factor, reference.mu), mu) / reference.mu
        own_factor = np.maximum(own_factor, lowest_factor(reference, nf, loops))
        reference = varied_point(reference, own_factor, nf, loops, always_expand)
    change = equations.mass_factor(alpha_s) / equations.mass_factor(point.alpha_s)
    return Point(t, mu, alpha_s, change * point.mass, _scaled(point.sea, change), reference)


def mass_at(setup: Setup, point: Point, mu: float) -> Floats:
    """The mass of a point at μ, with the flavours of the sea; at most that where αs is MAX_ALPHA_S."""
    theory = _Theories(setup)[setup.sea_nf]
    alpha_s = np.nan_to_num(theory.alpha_s(mu), nan=MAX_ALPHA_S)
    return point.mass * theory.mass_factor(alpha_s) / theory.mass_factor(point.alpha_s)


def converted_mass(setup: Setup, mass: ArrayLike, mu: float | None) -> Floats:
    """From `setup.mass_name` to m̄(μ) with the same flavours, or to the RGI mass if `mu` is None.

    That is the limit of m̄(μ) (2 b0 g²)^(−d0/2b0) at large μ, with the flavours of the sea.
    """
    theories, given = _Theories(setup), np.asarray(mass, dtype=float)
    theory = theories[setup.mass_nf]
    invariant = theory.invariant(given, setup.mass_scale or given)
    if mu is None:
        equations, _, normalisation = theories[setup.sea_nf]
        return invariant * normalisation * (2 * equations.beta[0]) ** -equations.mass_exponent
    if np.isnan(alpha_s := theory.alpha_s(mu)):
        raise InputError(f"αs exceeds {MAX_ALPHA_S:g} at μ = {mu:g} GeV, so no mass can be given there")
    return invariant * theory.mass_factor(alpha_s)


def weaker_coupling(setup: Setup, step: float) -> tuple[Setup, float]:
    """The set-up with αs(M_Z) or Λ lower by the fraction `step`, and how many such steps make its error."""
    if setup.lambda_msbar is None:
        return replace(setup, alpha_s=setup.alpha_s * (1 - step)), setup.alpha_s_error / (
            setup.alpha_s * step
        )
    weaker = replace(setup, lambda_msbar=setup.lambda_msbar * (1 - step), lambda_msbar_error=0.0)
    return weaker, setup.lambda_msbar_error / (setup.lambda_msbar * step)


def _central_scale(setup: Setup, t: Floats, mass: Floats) -> Floats:
    if setup.scale == "int":  # Takaura et al. (2025), eq. 3.16
        return setup.scale_factor * np.hypot(flow_scale(t), mass)
    return setup.scale_factor * (
        flow_scale(t) if setup.scale == "t" else np.full(t.shape, float(setup.scale))
    )


def _reference_scale(own: Floats, mu: Floats) -> Floats:
    """A light quark's own scale, kept perturbative wherever the numerator's μ is."""
    return np.maximum(own, np.minimum(mu, LOWEST_REFERENCE_SCALE))


def _scaled(masses: Iterable[Floats | float], factor: Floats) -> tuple[Floats | float, ...]:
    return tuple(factor * mass if np.any(mass) else 0.0 for mass in masses)


class _Theory(NamedTuple):
    """QCD with a fixed number of flavours. A mass is `invariant` × `mass_factor` in all that are matched."""

    equations: Evolution
    log_lambda2: float
    normalisation: float = 1.0

    def alpha_s(self, mu: ArrayLike) -> Floats:
        return self.equations.alpha_s(2 * np.log(mu) - self.log_lambda2)

    def mass_factor(self, alpha_s: ArrayLike) -> Floats:
        return self.normalisation * self.equations.mass_factor(alpha_s)

    def invariant(self, mass: ArrayLike, mu: ArrayLike) -> Floats:
        return np.asarray(mass) / self.mass_factor(self.alpha_s(mu))


class _Theories(dict[int, _Theory]):
    """The theories of a set-up by their number of flavours, matched at the m̄(m̄) of charm and bottom.

    The thresholds are inputs, so none moves with the mass that is sought.
    """

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.first = 5 if setup.lambda_msbar is None else setup.sea_nf
        if setup.lambda_msbar is None:
            self[5] = self._through(5, setup.alpha_s, Z_MASS)
        else:
            self[self.first] = _Theory(self._equations(self.first), 2 * log(setup.lambda_msbar))

    def invariant(self, flavour: str, mass: float) -> float:
        """Of a sea or reference quark, from its m̄(2 GeV) with three flavours or from its m̄(m̄)."""
        if not mass:
            return 0.0
        nf = HEAVY_FLAVOURS.get(flavour, min(3, self.setup.sea_nf))
        found = float(self[nf].invariant(mass, mass if flavour in HEAVY_FLAVOURS else LIGHT_SCALE))
        if isnan(found):
            raise InputError(f"αs exceeds {MAX_ALPHA_S:g} where the mass {flavour} = {mass:g} GeV is given")
        return found

    def __missing__(self, nf: int) -> _Theory:
        """Decouple a quark, or add it: Herren and Steinhauser (2018)."""
        down, setup = nf < self.first, self.setup
        known, lighter = self[nf + 1 if down else nf - 1], nf if down else nf - 1
        threshold = {3: setup.charm_threshold, 4: setup.bottom_threshold}[lighter]
        if isnan(before := float(known.alpha_s(threshold))):
            raise InputError(f"αs exceeds {MAX_ALPHA_S:g} at the threshold of {threshold:g} GeV")
        library, where = rundec.CRunDec(), (threshold, threshold, lighter)
        after = (library.DecAsDownSI if down else library.DecAsUpSI)(before, *where, setup.alpha_s_loops)
        jump = (library.DecMqDownSI if down else library.DecMqUpSI)(1.0, before, *where, setup.mass_loops)
        theory = self._through(nf, after, threshold)
        self[nf] = theory._replace(
            normalisation=float(jump * known.mass_factor(before) / theory.mass_factor(after))
        )
        return self[nf]

    def _equations(self, nf: int) -> Evolution:
        return evolution(nf, self.setup.alpha_s_loops, self.setup.mass_loops)

    def _through(self, nf: int, alpha_s: float, mu: float) -> _Theory:
        equations = self._equations(nf)
        return _Theory(equations, 2 * log(mu) - float(equations.log_scale(alpha_s)))
