"""Renormalised S̄ and R̄ through NLO, as `lo` and `nlo`: the shipped ones, or from grids of your own."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats, broadcast, finite_array, not_negative
from ftgrid.errors import InputError
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.renormalisation.bare_sums import BareSums, ValueWithError
from ftgrid.renormalisation.group import Group
from ftgrid.renormalisation.vevs import BILINEARS, LO, find_vev
from ftgrid.vev.core import from_series, scale_logarithms, through_nlo, vev_name


@dataclass(frozen=True, eq=False)
class Coefficients:
    """t S̄/m̄ or t² R̄ = −Nc/(8π²) × (lo + CF αs/π × nlo), at a given L_t = log(2μ²t) + γ.

    Attributes:
        m2t: z = m̄²(μ) t.
        lo, nlo: The coefficients at each z.
        lo_error, nlo_error: Their numerical errors.
    """

    m2t: Floats
    lo: Floats
    nlo: Floats
    lo_error: Floats
    nlo_error: Floats

    def summed(
        self,
        alpha_s: ArrayLike,
        Nc: float | None = None,
        CF: float | None = None,
        *,
        TF: float | None = None,
        CA: float | None = None,
    ) -> ValueWithError:
        """t S̄/m̄ or t² R̄ at the coupling `alpha_s`, by default in QCD.

        `Nc`, `CF`, `TF` and `CA` choose another group or representation, as in `Group.of`.
        """
        group = Group.of(Nc, CF, TF, CA)
        size, a = group.dimension / (8 * np.pi**2), group.CF * np.asarray(alpha_s) / np.pi
        return ValueWithError(
            -size * (self.lo + a * self.nlo), size * np.hypot(self.lo_error, a * self.nlo_error)
        )


def coefficients(name: str, m2t: ArrayLike, Lt: ArrayLike = 0.0, derivative: int = 0) -> Coefficients:
    """The coefficients of S̄ or R̄ through NLO: Takaura et al. (2025), eq. 3.5.

        t S̄/m̄  or  t² R̄  =  −Nc/(8π²) × (lo + CF αs/π × nlo)

    >>> print(coefficients("S", 1).nlo.round(8))
    [0.4782134]

    Args:
        name: "S" or "R".
        m2t: z = m̄²(μ) t, at any z ≥ 0.
        Lt: L_t = log(2μ²t) + γ.
        derivative: n, for dⁿ/dzⁿ of the coefficients at fixed L_t.
    """
    z, logs = broadcast(m2t=not_negative("m2t", m2t), Lt=scale_logarithms(Lt))
    if derivative and not z.all():
        raise InputError("a derivative needs m2t > 0, since the coefficients have terms z log z")
    return Coefficients(z, *through_nlo(vev_name(name), z, logs, derivative))


def evaluate(
    name: str,
    t: ArrayLike,
    mass: ArrayLike,
    mu: ArrayLike,
    alpha_s: ArrayLike,
    Nc: float | None = None,
    CF: float | None = None,
    *,
    TF: float | None = None,
    CA: float | None = None,
) -> ValueWithError:
    """S̄ or R̄ through O(αs), for m̄(μ) and αs(μ), in the units of the arguments.

    >>> print(evaluate("R", t=0.1, mass=4.13, mu=4.5, alpha_s=0.22).value.round(3))
    [-1.212]

    Args:
        name: "S" or "R".
        t: The flow time.
        mass: m̄(μ).
        mu: The renormalisation scale μ.
        alpha_s: αs(μ).
        Nc: The number of colours; by default `CA`, or 3. `Group.of` says how these four go together.
        CF: The quarks' Casimir; by default that of the representation with this `TF`.
        TF: The index of their representation; by default 1/2.
        CA: The gluons' Casimir; by default `Nc`.
    """
    times, masses, scales, coupling = broadcast(
        **{key: finite_array(key, value, True) for key, value in {"t": t, "mass": mass, "mu": mu}.items()},
        alpha_s=finite_array("alpha_s", alpha_s),
    )
    found = coefficients(name, masses**2 * times, np.log(2 * scales**2 * times) + np.euler_gamma)
    value, error = found.summed(coupling, Nc, CF, TF=TF, CA=CA)
    unit = (masses * times) ** find_vev(name, BILINEARS).power_of_mass / times**2
    return ValueWithError(unit * value, unit * error)


def massless(name: str, Lt: Floats) -> Coefficients:
    """The coefficients at z = 0."""
    return coefficients(name, 0.0, Lt)


def expansion(
    name: str, limit: str, m2t: Floats, Lt: Floats, derivative: int = 0, terms: int | None = None
) -> Coefficients:
    """The coefficients from the series for "small" or "large" z, truncated optimally or after `terms`."""
    return Coefficients(m2t, *from_series(vev_name(name), limit, m2t, Lt, derivative, terms))


def renormalise(
    name: str,
    one_loop: InterpolatedGrid,
    two_loop: InterpolatedGrid,
    m2t: ArrayLike,
    Lt: ArrayLike = 0.0,
    derivative: int = 0,
) -> Coefficients:
    """S̄ or R̄ at NLO from grids of your own: Takaura et al. (2025), eqs. 3.1–3.5.

    >>> from ftgrid.vev.core import shipped_grids
    >>> print(renormalise("S", *shipped_grids("S"), 1).nlo.round(8))
    [0.4782134]

    Args:
        name: "S" or "R".
        one_loop: The grid of S1 or R1, through order ε¹.
        two_loop: The grid of S2 or R2.
        m2t: z = m̄²(μ) t.
        Lt: L_t = log(2μ²t) + γ.
        derivative: n, for dⁿ/dzⁿ of the coefficients at fixed L_t.
    """
    sums = BareSums(find_vev(name, BILINEARS), {LO: one_loop, "CF": two_loop}, m2t)
    lo, nlo = (sums.derivative(structure, derivative, Lt) for structure in (LO, "CF"))
    return Coefficients(sums.m2t, lo.value, nlo.value, lo.error, nlo.error)


def log_coefficient(name: str, two_loop: InterpolatedGrid, m2t: ArrayLike) -> ValueWithError:
    """d nlo/d L_t at fixed z, which is also the 1/ε pole of `nlo` before renormalisation."""
    vev = find_vev(name, BILINEARS)
    sums = BareSums(vev, {"CF": two_loop}, m2t)
    pole = sums.bare("CF", -1) * (vev.normalisation / 4 * sums.m2t ** (-vev.power_of_mass / 2))
    return ValueWithError(pole.value, pole.error)


def leftover_pole(
    name: str, one_loop: InterpolatedGrid, two_loop: InterpolatedGrid, m2t: ArrayLike
) -> ValueWithError:
    """The 1/ε pole of `nlo` after renormalisation: zero within its error. Grids to order ε⁰ are enough.

    >>> from ftgrid.vev.core import shipped_grids
    >>> print(abs(leftover_pole("R", *shipped_grids("R"), 1).value) < 1e-12)
    [ True]

    Args:
        name: "S" or "R".
        one_loop: The grid of S1 or R1.
        two_loop: The grid of S2 or R2.
        m2t: z = m̄²(μ) t.
    """
    sums = BareSums(find_vev(name, BILINEARS), {LO: one_loop, "CF": two_loop}, m2t)
    pole = sums.part("CF", eps_order=-1)[0]
    return ValueWithError(pole.value, pole.error)
