"""Renormalised parts from the bare grids that ship with ftgrid, and their limit below those grids."""

from functools import cache
from math import log

import numpy as np

from ftgrid.errors import InputError
from ftgrid.grid.hdf5 import read_grid
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.grid.model import Floats
from ftgrid.physics.renormalisation import THETA, BareSums, Correlated
from ftgrid.renormalisation.counterterms import terms
from ftgrid.renormalisation.vevs import VEVS
from ftgrid.system.resources import shipped

NEGLIGIBLE_M2T = 1e-100  # stands for z = 0


@cache
def shipped_grid(name: str) -> InterpolatedGrid:
    """A bare sum such as `S2` or `R3_CACF`."""
    return InterpolatedGrid.of(read_grid(shipped("grids/vev") / f"{name}.h5"), use_unconverged=True)


def grids_for(name: str, *structures: str) -> dict[str, InterpolatedGrid]:
    """The shipped grids that some parts of a VEV are made of, by colour structure."""
    needed = {term.structure for structure in structures for term in terms(name, structure)}
    return {structure: shipped_grid(VEVS[name].grid_name(structure)) for structure in sorted(needed)}


@cache
def tabulated_range(name: str, *structures: str) -> tuple[float, float]:
    """The z at which all grids of these parts have values."""
    grids = grids_for(name, *structures)
    ends = [grid.range for structure, grid in grids.items() if not VEVS[name].is_massless(structure)]
    return max((low for low, _ in ends), default=0.0), min((high for _, high in ends), default=np.inf)


def tabulated_points(name: str, order: int) -> Floats:
    """The points of the grids that decide a VEV at this order."""
    vev = VEVS[name]
    structures = vev.structures[max(order, 1)]
    low, high = tabulated_range(name, *structures)
    points = shipped_grid(vev.grid_name(next(each for each in structures if not vev.is_massless(each)))).m2t
    return points[(low <= points) & (points <= high)]


def require_tabulated(name: str, structures: tuple[str, ...], m2t: Floats) -> None:
    """Refuse points above the grids, where no limit is known."""
    highest = tabulated_range(name, *structures)[1]
    if (m2t > highest).any():
        order = ("LO", "NLO", "NNLO")[max(map(VEVS[name].order_of, structures))]
        advice = "use a smaller flow time, or NLO" if VEVS[name].quark_bilinear else "decouple this quark"
        raise InputError(
            f"m²t = {m2t.max():.6g} lies above {highest:g}, where {name} at {order} ends; {advice}"
        )


def shipped_parts(
    name: str, structures: tuple[str, ...], m2t: Floats, theta: int = 0
) -> dict[str, list[Correlated]]:
    """Parts at a list of z ≥ 0, or z d/dz of them if `theta` is 1; each by power of L_t."""
    require_tabulated(name, structures, m2t)
    vev, grids = VEVS[name], grids_for(name, *structures)
    lowest = tabulated_range(name, *structures)[0] or NEGLIGIBLE_M2T
    sums = BareSums(vev, grids, np.maximum(m2t, lowest))
    found = {structure: sums.part(structure, THETA**theta) for structure in structures}
    if (m2t < lowest).any():
        edge, x = BareSums(vev, grids, lowest), np.clip(m2t / lowest, NEGLIGIBLE_M2T, 1)
        for structure, powers in found.items():
            rows = zip(powers, edge.part(structure, THETA), edge.part(structure, THETA**2), strict=True)
            found[structure] = [
                part + _tangent(first, second, x, lowest, theta) for part, first, second in rows
            ]
    return found


def _tangent(first: Correlated, second: Correlated, x: Floats, lowest: float, theta: int) -> Correlated:
    """The change from z₀ = `lowest` to x z₀ along the tangent, given θf and θ²f at z₀.

    Near zero f = f(0) + z P(log z) with a polynomial P. The tangent misses f(0) by z₀ P′, which is about
    θ²f − θf; twice that is its error, or twice what a single logarithm would give, if that is more.
    """
    missed = 2 * np.maximum(abs(second.value - first.value), abs(first.value / log(lowest)))
    shape = x * -np.log(x) * (1 - np.log(x)) if theta else 1 - x
    return first * (x - 1) + Correlated.uncorrelated(np.zeros_like(x), missed * shape)
