"""S̄/m̄, R̄ and E without masses, in the form in which Artz et al. (2019) give them."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial.polynomial import polyval

from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.physics.renormalisation import Correlated, ValueWithError
from ftgrid.physics.shipped import shipped_grid
from ftgrid.renormalisation.counterterms import terms
from ftgrid.renormalisation.vevs import VEVS


def massless_grid_name(name: str, structure: str) -> str:
    """Where a massless sum is kept. Those of E are among its usual ones."""
    return "massless/" * VEVS[name].quark_bilinear + VEVS[name].grid_name(structure)


def massless_part(
    name: str, structure: str, eps_order: int = 0, load: Callable[[str], InterpolatedGrid] = shipped_grid
) -> Correlated:
    """A renormalised part at L_t = 0, or its pole, from grids at z = 1 of sums that are a power of m."""
    total = Correlated.uncorrelated(np.zeros(1), np.zeros(1))
    for term in terms(name, structure, eps_order):
        grid = load(massless_grid_name(name, term.structure))
        if not term.log_power and term.eps_order >= grid.eps_order[0]:
            weight = float(polyval(VEVS[name].power_of_mass / 2, term.theta))
            total += Correlated.of(grid.samples, term.eps_order - grid.eps_order[0]) * weight
    return total


def massless_coefficients() -> dict[tuple[str, str], ValueWithError]:
    """C₂, s₂₀ and e₂₀ by colour structure: Artz et al. (2019), eqs. 75, 79 and 84.

    They multiply (αs/4π)² at L_t = 0 in R̄(LO)/R̄, in S̄/R̄ over its LO, and in E over its LO.
    """
    s1, r1 = (massless_part(name, "CF") for name in ("S", "R"))
    found = {}
    for structure in ("CF*CF", "CA*CF", "CF*TF*nl"):
        squared = r1.value * (structure == "CF*CF")
        found["C2", structure] = r1 * squared + massless_part("R", structure) * -1
        found["s20", structure] = found["C2", structure] + massless_part("S", structure) + s1 * -squared
    for structure in filter(VEVS["E"].is_massless, VEVS["E"].structures[2]):
        found["e20", structure] = massless_part("E", structure)
    return {key: ValueWithError(16 * each.value[0], 16 * each.error[0]) for key, each in found.items()}
