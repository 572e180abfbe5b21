"""This module extracts the poles in ε from each sector by integration by parts: step 3 of docs/method.md.

Along a ray the integrand is y^ω F(y), and with n steps

    ∫ dy/y y^ω F = Σ_{k<n} (−1)^k F^(k)(1)/(ω)_{k+1} + (−1)^n/(ω)_n ∫ dy/y y^ω yⁿ F^(n).

Each term of a numerator takes only the steps that its own power of y asks for, and most take none.
"""

from collections import defaultdict
from dataclasses import dataclass
from itertools import product
from math import floor

import numpy as np
from flint import fmpq_poly

from ftgrid.definition.model import Linear
from ftgrid.errors import InputError
from ftgrid.schwinger.form import Form, lowest_degrees, powers_along, sector_polynomials
from ftgrid.schwinger.prefactor import rising
from ftgrid.schwinger.symmetry import symmetries
from ftgrid.sectors.cubes import Axis, Cube
from ftgrid.sectors.decomposition import Cells, Integers, decompose


@dataclass(frozen=True, order=True)
class Divergence:
    """A ray along which the integrand goes as y^omega, and which of the two terms above is meant."""

    ray: tuple[int, ...]
    omega: Linear
    at_boundary: bool

    @property
    def steps(self) -> int:
        """The number of integrations by parts that make the ray's leading term converge."""
        return 1 - floor(self.omega.const)

    def terms(self, excess: int) -> list[tuple[int, fmpq_poly]]:
        """Give each derivative's order and coefficient times (ω)_n, for a term in y^(ω + excess)."""
        steps, spare = self.steps - excess, rising(self.omega, excess)
        if not self.at_boundary:
            return [(steps, (-1) ** steps * spare)]
        rest = (rising(self.omega.plus(Linear(excess + k + 1)), steps - k - 1) for k in range(steps))
        return [(k, (-1) ** k * spare * factor) for k, factor in enumerate(rest)]


def sector_cells(form: Form) -> Cells:
    """Give the usual sectors of a form, which are blind to its coefficients."""
    return Cells.of(decompose(sector_polynomials(form), len(form.variables), symmetries(form)))


def finite_pieces(form: Form, cells: Cells, name: str) -> dict[tuple[Divergence, ...], list[Cube]]:
    """Give the cubes that integration by parts leaves, by the divergences that make their kernel."""
    omegas, axes = _power_counting(form, cells.rays)
    # Where X/T grows, exp(−zX/T) overcomes any power. A root of y is integrated by parts like a divergence.
    divergent = [axis.power <= 0 and axis.mass_power >= 0 for axis in axes]
    if any(diverges and w.is_pole and not w.eps for diverges, w in zip(divergent, omegas, strict=True)):
        raise InputError(f"{name} has a divergence that dimensional regularisation does not regulate")
    choices = []  # for each ray: the integral that is left, and the term at the boundary
    for vector, omega in zip(cells.rays.tolist(), omegas, strict=True):
        choices.append([Divergence(tuple(vector), omega, at_boundary) for at_boundary in (False, True)])
    pieces: dict[tuple[tuple[int, bool], ...], list[Cube]] = defaultdict(list)
    for cell in cells.members:
        alternatives = [((ray, False), (ray, True)) for ray in cell.rays if divergent[ray]]
        for choice in product(*alternatives):
            own = tuple(axes[ray] for ray in cell.rays if (ray, True) not in choice)
            pieces[choice].append(Cube(float(cell.weight), own, cell.vertices))
    return {tuple(choices[ray][face] for ray, face in choice): cubes for choice, cubes in pieces.items()}


def _power_counting(form: Form, rays: Integers) -> tuple[list[Linear], list[Axis]]:
    """Give the power ω of the integrand along each ray, and the axis that the ray makes."""
    omegas, mass_powers = powers_along(form, rays), 0 * rays[:, 0]
    if form.damping:
        mass_powers = np.subtract(*lowest_degrees(form, rays)[-2:])
    bits = rays @ (1 << np.arange(rays.shape[1]))
    fields = zip(bits.tolist(), (floor(omega.const) for omega in omegas), mass_powers.tolist(), strict=True)
    return omegas, [Axis(*row) for row in fields]
