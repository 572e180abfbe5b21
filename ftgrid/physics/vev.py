"""Renormalised S̄ and R̄ at NLO, from the shipped grids."""

from functools import cache

from numpy.typing import ArrayLike

from ftgrid.grid.hdf5 import read_grid
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.physics.renormalisation import (
    Coefficients,
    leftover_pole,
    log_coefficient,
    renormalise,
    vev_name,
)
from ftgrid.system.resources import shipped

__all__ = ["Coefficients", "coefficients", "leftover_pole", "log_coefficient", "renormalise", "shipped_grids"]


@cache
def shipped_grids(name: str) -> tuple[InterpolatedGrid, InterpolatedGrid]:
    """The bare one- and two-loop grids of S or R."""
    one, two = (read_grid(shipped("grids/vev") / f"{vev_name(name)}{loops}.h5") for loops in (1, 2))
    return InterpolatedGrid.of(one), InterpolatedGrid.of(two)


def coefficients(name: str, m2t: ArrayLike, Lt: ArrayLike = 0.0, derivative: int = 0) -> Coefficients:
    """The coefficients of S̄ or R̄, or (z d/dz)ⁿ of them at fixed L_t."""
    return renormalise(name, *shipped_grids(name), m2t, Lt, derivative)
