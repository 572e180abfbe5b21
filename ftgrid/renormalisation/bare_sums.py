"""Renormalised parts from any bare grids, with the correlations of their errors."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import factorial, prod
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.grid.model import Samples
from ftgrid.renormalisation.counterterms import measured_terms, terms
from ftgrid.renormalisation.vevs import Vev

IDENTITY, THETA = Polynomial([1]), Polynomial([0, 1])  # θ = z d/dz


class ValueWithError(NamedTuple):
    """Values with their numerical errors.

    Attributes:
        value: The values.
        error: One standard deviation of each.
    """

    value: Floats
    error: Floats


@dataclass(frozen=True, eq=False)
class Correlated:
    """Values at N points, with a shift for each replica such that shiftsᵀ shifts is their covariance.

    Sums add the shifts of equal index. That is right whether or not two grids share their samples.
    """

    value: Floats  # [N]
    shifts: Floats  # [R, N]
    systematic: Floats  # [N]

    @classmethod
    def of(cls, samples: Samples, row: int) -> "Correlated":
        value, count = samples.value[row], len(samples.replicas)
        shifts = (samples.replicas[:, row] - value) / np.sqrt(count * (count - 1))
        return cls(value, shifts, samples.systematic[row])

    @classmethod
    def uncorrelated(cls, value: Floats, error: Floats) -> "Correlated":
        return cls(value, np.zeros((0, *value.shape)), error)

    @property
    def error(self) -> Floats:
        return np.hypot(np.linalg.norm(self.shifts, axis=0), self.systematic)

    def __add__(self, other: "Correlated") -> "Correlated":
        value = self.value + other.value
        shifts = np.zeros((max(len(self.shifts), len(other.shifts)), *value.shape))
        for each in self.shifts, other.shifts:
            shifts[: len(each)] += each
        return Correlated(value, shifts, np.hypot(self.systematic, other.systematic))

    def __mul__(self, factor: Floats | float) -> "Correlated":
        return Correlated(self.value * factor, self.shifts * factor, self.systematic * np.abs(factor))


class BareSums:
    """The bare grids of a VEV, by colour structure, at fixed points. None stands for a sum of no diagrams.

    An operator that is not gauge invariant also needs `gauge_grids`, G + ∂G/∂ξ for its lower orders.
    """

    def __init__(
        self,
        vev: Vev,
        grids: Mapping[str, InterpolatedGrid | None],
        m2t: ArrayLike,
        gauge_grids: Mapping[str, InterpolatedGrid | None] | None = None,
    ) -> None:
        self.vev, self.grids = vev, grids
        self.m2t = np.atleast_1d(np.asarray(m2t, dtype=float))
        self.zero = Correlated.uncorrelated(np.zeros_like(self.m2t), np.zeros_like(self.m2t))
        self._derivatives: dict[tuple[str, int], Samples] = {}
        self._gauge_sums = BareSums(vev, gauge_grids, m2t) if gauge_grids else None

    def part(self, structure: str, operator: Polynomial = IDENTITY, eps_order: int = 0) -> list[Correlated]:
        """A polynomial in θ applied to a renormalised part, or to its pole; by power of L_t."""
        found = self._part(structure, operator, eps_order)
        for measured in measured_terms(self.vev, structure):
            for k, shifted in enumerate(self._part(structure, operator, eps_order, measured)):
                found[k] += Correlated.uncorrelated(self.zero.value, abs(shifted.value - found[k].value))
        return found

    def _part(
        self, structure: str, operator: Polynomial, eps_order: int, shifted: str | None = None
    ) -> list[Correlated]:
        """Add up the counterterms of a part, with the errors of the grids alone."""
        power = self.vev.power_of_mass / 2
        outer = operator(THETA - power)  # θ z^−p = z^−p (θ − p)
        found = [self.zero] * (self.vev.order_of(structure) + 1)
        for term in terms(self.vev, structure, eps_order, shifted=shifted):
            found[term.log_power] += self.bare(term.structure, term.eps_order, outer * Polynomial(term.theta))
        if self._gauge_sums:
            for term in terms(self.vev, structure, eps_order, of_gauge_slope=True):
                wanted = term.structure, term.eps_order, outer * Polynomial(term.theta)
                found[term.log_power] += self._gauge_sums.bare(*wanted) + self.bare(*wanted) * -1
        return [each * self.m2t**-power for each in found]

    def poles(self, structure: str) -> dict[int, Correlated]:
        """What is left of each pole of a part. One deeper than any counterterm must vanish by itself."""
        order, grid = self.vev.order_of(structure), self.grids[structure]
        unit = self.vev.normalisation / 4**order * self.m2t ** (-self.vev.power_of_mass / 2)
        deeper = range(grid.eps_order[0] if grid else 0, -order)
        found = {k: self.bare(structure, k) * unit for k in deeper}
        return found | {k: self.part(structure, eps_order=k)[0] for k in range(-order, 0)}

    def derivative(self, structure: str, n: int, Lt: ArrayLike) -> Correlated:
        """dⁿ/dzⁿ of a renormalised part, at fixed L_t."""
        operator = prod((THETA - k for k in range(n)), start=IDENTITY)
        return at_scale(self.part(structure, operator), Lt) * self.m2t**-n

    def bare(self, structure: str, eps_order: int, operator: Polynomial = IDENTITY) -> Correlated:
        """A polynomial in θ applied to one Laurent coefficient of a grid."""
        grid, total = self.grids[structure], self.zero
        if grid is None:
            return total
        lowest, highest = grid.eps_order[[0, -1]]
        if eps_order > highest:
            raise InputError(
                f"the grid of {grid.name} ends at order ε^{highest}, but renormalisation needs "
                f"ε^{eps_order}; compute it with --order {eps_order}"
            )
        if eps_order < lowest:
            return total
        # Forward differences expand the polynomial in zᵏ dᵏ/dzᵏ = θ(θ − 1)…(θ − k + 1).
        power = np.array([self.vev.power_of_mass / 2])
        table = operator(power if self.vev.is_massless(structure) else np.arange(operator.degree() + 1))
        for k in range(len(table)):
            if weight := np.diff(table, k)[0] / factorial(k):
                row = Correlated.of(self._derivative(structure, grid, k), eps_order - lowest)
                total += row * (weight * self.m2t**k)
        return total

    def _derivative(self, structure: str, grid: InterpolatedGrid, k: int) -> Samples:
        if (structure, k) not in self._derivatives:
            m2t = np.full_like(self.m2t, grid.range[0]) if self.vev.is_massless(structure) else self.m2t
            self._derivatives[structure, k] = grid.at(m2t, k)
        return self._derivatives[structure, k]


def at_scale(by_power: list[Correlated], Lt: ArrayLike) -> Correlated:
    """Σ_k by_power[k] L_tᵏ."""
    logs = np.asarray(Lt, dtype=float)
    return sum((each * logs**k for k, each in enumerate(by_power) if k), start=by_power[0])
