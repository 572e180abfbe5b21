"""MS-bar renormalisation of S and R, from their bare one- and two-loop grids G₁ and G₂.

With a = CF αs/(4π), Z_χ = 1 + 3a/ε and Z_m = 1 − 3a/ε, and with θ = z d/dz, the renormalised VEV at t = 1 is

    Nc/(4π)^(d/2) × [G₁ + a ((e^L_t/2)^ε G₂ + (3/ε)(1 − 2θ) G₁)].
"""

from dataclasses import dataclass
from math import factorial, log, prod
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import ArrayLike

from ftgrid.errors import InputError
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.grid.model import Floats, Samples

POWER_OF_Z = {"S": 0.5, "R": 0.0}  # what is divided out to give t S̄/m̄ and t² R̄
IDENTITY, THETA = Polynomial([1]), Polynomial([0, 1])
COUNTERTERM = 3 * (1 - 2 * THETA)


@dataclass(frozen=True, eq=False)
class Coefficients:
    """t S̄/m̄ or t² R̄ = −Nc/(8π²) × (lo + CF αs/π × nlo), at z = m̄²(μ) t and a given L_t = log(2μ²t) + γ."""

    m2t: Floats
    lo: Floats
    nlo: Floats
    lo_error: Floats
    nlo_error: Floats

    def summed(self, alpha_s: ArrayLike, Nc: float = 3, CF: float | None = None) -> "Part":
        """t S̄/m̄ or t² R̄ through O(αs). CF defaults to that of SU(Nc)."""
        size = Nc / (8 * np.pi**2)
        a = ((Nc - 1 / Nc) / 2 if CF is None else CF) * np.asarray(alpha_s) / np.pi
        return Part(-size * (self.lo + a * self.nlo), size * np.hypot(self.lo_error, a * self.nlo_error))


class Part(NamedTuple):
    """Values with their numerical errors."""

    value: Floats
    error: Floats


def vev_name(name: str) -> str:
    """`S` or `R`, from either letter case."""
    if name.upper() not in POWER_OF_Z:
        raise InputError(f"the VEV must be S or R, not {name!r}")
    return name.upper()


def renormalise(
    name: str,
    one_loop: InterpolatedGrid,
    two_loop: InterpolatedGrid,
    m2t: ArrayLike,
    Lt: ArrayLike = 0.0,
    derivative: int = 0,
) -> Coefficients:
    """The coefficients, or dⁿ/dzⁿ of them at fixed L_t. The one-loop grid must reach order ε¹."""
    first, second = _Bare(name, one_loop, m2t), _Bare(name, two_loop, m2t)
    power = POWER_OF_Z[vev_name(name)]
    # zⁿ dⁿ/dzⁿ z^−p = z^−p (θ − p)(θ − p − 1)…(θ − p − n + 1)
    outer = prod((THETA - power - k for k in range(derivative)), start=IDENTITY)
    lo = first.apply(outer, {0: 1})
    nlo = _sum(
        first.apply(outer * COUNTERTERM, {1: 1 / 4}),
        second.apply(outer, {0: 1 / 4, -1: (np.asarray(Lt) - log(2)) / 4}),
    )
    parts = lo.value, nlo.value, lo.error, nlo.error
    return Coefficients(first.m2t, *(part / first.m2t**derivative for part in parts))


def log_coefficient(name: str, two_loop: InterpolatedGrid, m2t: ArrayLike) -> Part:
    """d nlo/d L_t at fixed z, which is also the 1/ε pole of `nlo` before renormalisation."""
    return _Bare(name, two_loop, m2t).apply(IDENTITY, {-1: 1 / 4})


def leftover_pole(name: str, one_loop: InterpolatedGrid, two_loop: InterpolatedGrid, m2t: ArrayLike) -> Part:
    """The 1/ε pole of `nlo` after renormalisation: zero within its error. Grids to order ε⁰ are enough."""
    counterterm = _Bare(name, one_loop, m2t).apply(COUNTERTERM, {0: 1 / 4})
    return _sum(counterterm, log_coefficient(name, two_loop, m2t))


def _sum(first: Part, second: Part) -> Part:
    return Part(first.value + second.value, np.hypot(first.error, second.error))


class _Bare:
    """A bare grid G at fixed points."""

    def __init__(self, name: str, grid: InterpolatedGrid, m2t: ArrayLike) -> None:
        self.grid, self.power = grid, POWER_OF_Z[vev_name(name)]
        self.m2t = np.atleast_1d(np.asarray(m2t, dtype=float))
        self.derivatives = [grid.at(self.m2t)]

    def apply(self, operator: Polynomial, weights: dict[int, float | Floats]) -> Part:
        """−P(θ) Σ_n weights[n] G_n/(2 z^p), with G_n the coefficient of εⁿ."""
        rows = self._rows(weights)
        replicas = np.zeros_like(self.derivatives[0].replicas[:, 0])
        variance = np.zeros_like(self.m2t)
        # Forward differences expand P in zᵏ dᵏ/dzᵏ = θ(θ − 1)…(θ − k + 1).
        table = operator(np.arange(operator.degree() + 1))
        for k in range(len(table)):
            if k == len(self.derivatives):
                self.derivatives.append(self.grid.at(self.m2t, k))
            factor = -np.diff(table, k)[0] / factorial(k) * self.m2t ** (k - self.power) / 2
            for row, weight in rows.items():
                replicas += factor * weight * self.derivatives[k].replicas[:, row]
                variance += (factor * weight * self.derivatives[k].systematic[row]) ** 2
        total = Samples(replicas, np.sqrt(variance))
        return Part(total.value, total.error)

    def _rows(self, weights: dict[int, float | Floats]) -> dict[int, float | Floats]:
        lowest, highest = self.grid.eps_order[[0, -1]]
        if max(weights) > highest:
            raise InputError(
                f"the grid of {self.grid.name} ends at order ε^{highest}, but renormalisation needs "
                f"ε^{max(weights)}; compute it with --order {max(weights)}"
            )
        return {order - lowest: weight for order, weight in weights.items() if order >= lowest}
