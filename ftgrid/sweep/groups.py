"""The units among which effort is shared: cubes of one part, for one band of z."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ftgrid.grid.model import Floats
from ftgrid.sweep.maps import side_of
from ftgrid.sweep.problem import Problem

# For the cubes that move with large z, and for those that move with small z: the octaves from z = 1 that
# the first band takes in, and the width of the others.
_FIRST_OCTAVES = 3
_BAND_OCTAVES = {1: 4, 0: 1, -1: 10}


@dataclass(frozen=True)
class Group:
    """Cubes that are sampled on one lattice, for the nodes from `start` to `stop`."""

    part: int
    cubes: tuple[int, ...]
    start: int
    stop: int

    @property
    def band(self) -> slice:
        return slice(self.start, self.stop)


def whole_groups(problem: Problem, z: Floats, order: int) -> list[Group]:
    """Cut the nodes into bands for the cubes whose weight moves with z; one band serves the others."""
    groups = []
    for side in (1, 0, -1):
        distance = side * np.ceil(np.log2(z)) + (side < 0) - _FIRST_OCTAVES
        band = np.maximum(0, np.ceil(distance / _BAND_OCTAVES[side]))
        edges = [0, *(1 + np.flatnonzero(np.diff(band))).tolist(), len(z)]
        for number, part in enumerate(problem.parts):
            cubes = tuple(i for i, cube in enumerate(part.cubes) if side_of(cube) == side)
            if cubes and part.leading_order <= order:
                groups += [Group(number, cubes, *pair) for pair in pairwise(edges)]
    return groups
