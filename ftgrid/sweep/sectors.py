"""From a definition to finite integrals: sectors, their divergent rays, and the faces that these leave."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import product

import numpy as np
from flint import fmpq_mpoly

from ftgrid.definition.model import Definition
from ftgrid.engine import MAX_ORDER
from ftgrid.errors import InputError
from ftgrid.schwinger.form import Form, sector_polynomials
from ftgrid.schwinger.prefactor import Linear, Prefactor
from ftgrid.schwinger.reduce import reduced_forms
from ftgrid.schwinger.symmetry import symmetries
from ftgrid.sectors.decomposition import Integers, decompose, exponents
from ftgrid.sweep.kernel import Divergence, kernel
from ftgrid.sweep.lattices import MAX_DIMENSION
from ftgrid.sweep.problem import Axis, Cube, Kernel, Part, Problem


def analyse(definition: Definition) -> Problem:
    """All symbolic work of the engine. The result serves every order in ε."""
    kernels: dict[Kernel, int] = {}
    parts = []
    for form in reduced_forms(definition):
        if len(form.variables) > MAX_DIMENSION + 1:
            raise InputError(
                f"{definition.name} has too many lines and flow times for the sweep engine: "
                f"{len(form.variables)} Schwinger parameters, of at most {MAX_DIMENSION + 1}"
            )
        masses = [
            float(form.damping.X[x.monomial(0)]) if form.damping else 0.0
            for x in form.numerator.context().gens()[:-1]
        ]
        for divergences, poles, cubes in _finite_pieces(form, definition.name):
            prefactor = form.prefactor * Prefactor.ratio(1, Linear(0, 1).rising(1) ** poles)
            for divergence in divergences:
                prefactor *= Prefactor.ratio(1, divergence.omega.rising(divergence.steps))
            index = kernels.setdefault(kernel(form, divergences), len(kernels))
            leading = prefactor.leading_order
            series = prefactor.series(MAX_ORDER - leading + 1)
            parts.append(Part(index, leading, series, float(form.z_power), form.z_eps, masses, cubes))
    return Problem(list(kernels), parts)


def _finite_pieces(form: Form, name: str) -> Iterator[tuple[tuple[Divergence, ...], int, list[Cube]]]:
    """Cubes that share a kernel, with the number of further poles 1/ε in front of them."""
    fan = decompose(sector_polynomials(form), len(form.variables), symmetries(form))
    omegas, axes = _power_counting(form, fan.rays)
    # Where X/T grows, exp(−zX/T) overcomes any power.
    divergent = [axis.power <= 0 and axis.mass_power >= 0 for axis in axes]
    if any(diverges and not omega.eps for diverges, omega in zip(divergent, omegas, strict=True)):
        raise InputError(f"{name} has a divergence that dimensional regularisation does not regulate")
    rays = [tuple(ray) for ray in fan.rays.tolist()]

    pieces: dict[tuple[tuple[Divergence, ...], int], dict[tuple[Axis, ...], Fraction]] = {}
    for cone, copies in zip(fan.cones.tolist(), fan.weights.tolist(), strict=True):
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
