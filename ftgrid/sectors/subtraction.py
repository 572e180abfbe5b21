"""Extracting the poles in ε from each sector, by integration by parts.

Along a ray the integrand is y^ω F(y), and with n steps

    ∫ dy/y y^ω F = Σ_{k<n} (−1)^k F^(k)(1)/(ω)_{k+1} + (−1)^n/(ω)_n ∫ dy/y y^ω yⁿ F^(n).
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

import numpy as np
from flint import fmpq_mpoly, fmpq_poly

from ftgrid.errors import InputError
from ftgrid.schwinger.form import Form, sector_polynomials
from ftgrid.schwinger.prefactor import Linear
from ftgrid.schwinger.symmetry import symmetries
from ftgrid.sectors.cubes import Axis, Cube
from ftgrid.sectors.decomposition import Integers, decompose, exponents


@dataclass(frozen=True, order=True)
class Divergence:
    """A ray along which the integrand goes as y^omega, and which of the two terms above is meant."""

    ray: tuple[int, ...]
    omega: Linear
    at_boundary: bool

    @property
    def steps(self) -> int:
        return 1 - self.omega.const

    def terms(self) -> list[tuple[int, fmpq_poly]]:
        """The orders of the derivatives, and their coefficients times (ω)_n."""
        if not self.at_boundary:
            return [(self.steps, fmpq_poly((-1) ** self.steps))]
        rest = (self.omega.plus(Linear(k + 1)).rising(self.steps - k - 1) for k in range(self.steps))
        return [(k, (-1) ** k * factor) for k, factor in enumerate(rest)]


def finite_pieces(form: Form, name: str) -> Iterator[tuple[tuple[Divergence, ...], int, list[Cube]]]:
    """Cubes that share a kernel, with the number of further poles 1/ε in front of them."""
    decomposition = decompose(sector_polynomials(form), len(form.variables), symmetries(form))
    omegas, axes = _power_counting(form, decomposition.rays)
    # Where X/T grows, exp(−zX/T) overcomes any power.
    divergent = [axis.power <= 0 and axis.mass_power >= 0 for axis in axes]
    if any(diverges and not omega.eps for diverges, omega in zip(divergent, omegas, strict=True)):
        raise InputError(f"{name} has a divergence that dimensional regularisation does not regulate")
    rays = [tuple(ray) for ray in decomposition.rays.tolist()]

    pieces: dict[tuple[tuple[Divergence, ...], int], dict[tuple[Axis, ...], Fraction]] = {}
    for cone, copies in zip(decomposition.cones.tolist(), decomposition.weights.tolist(), strict=True):
        singular = [ray for ray in cone if divergent[ray]]
        for choice in product((False, True), repeat=len(singular)):
            boundary = {ray for ray, at_boundary in zip(singular, choice, strict=True) if at_boundary}
            # A logarithmic divergence leaves the undifferentiated integrand on its face, times 1/(cε).
            plain = [ray for ray in boundary if omegas[ray].const == 0]
            weight = Fraction(copies, int(np.prod([omegas[ray].eps for ray in plain])))
            divergences = tuple(
                Divergence(rays[r], omegas[r], r in boundary) for r in singular if r not in plain
            )
            cubes = pieces.setdefault((divergences, len(plain)), defaultdict(Fraction))
            cubes[tuple(axes[ray] for ray in cone if ray not in boundary)] += weight
    for (divergences, poles), cubes in pieces.items():
        if left := [Cube(float(weight), spanned) for spanned, weight in cubes.items() if weight]:
            yield divergences, poles, left


def _power_counting(form: Form, rays: Integers) -> tuple[list[Linear], list[Axis]]:
    """How the integrand and X/T scale along each ray."""

    def lowest(polynomial: fmpq_mpoly) -> Integers:
        return (exponents(polynomial, rays.shape[1]) @ rays.T).min(axis=0)

    omega = np.outer(lowest(form.numerator), (1, 0))
    for base, power in form.factors:
        omega += np.outer(lowest(base), power)
    mass_powers = lowest(form.damping.X) - lowest(form.damping.T) if form.damping else 0 * omega[:, 0]
    bits = rays @ (1 << np.arange(rays.shape[1]))
    axes = [Axis(*row) for row in np.column_stack([bits, omega[:, 0], mass_powers]).tolist()]
    return [Linear(*row) for row in omega.tolist()], axes
