"""The units among which effort is shared: cubes of one part, for one band of z."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ftgrid.grid.model import Floats
from ftgrid.sweep.problem import Problem
from ftgrid.sweep.sampling.transforms import side_of, switch_of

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
    for number, part in enumerate(problem.parts):
        octave = np.ceil(np.log2(z)) + round(np.log2(part.mass_range[0]))
        switches = np.diff(z > switch_of(part))
        for side, width in _BAND_OCTAVES.items():
            cubes = tuple(i for i, cube in enumerate(part.cubes) if side_of(cube) == side)
            distance = (side * octave + (side < 0) - _FIRST_OCTAVES) / width
            # A small remainder joins the band before it.
            band = np.clip(np.ceil(distance), 0, max(1, np.ceil(distance.max() - 0.3)))
            edges = [0, *(1 + np.flatnonzero((np.diff(band) != 0) | switches)).tolist(), len(z)]
            if cubes and part.leading_order <= order:
                groups += [Group(number, cubes, *pair) for pair in pairwise(edges)]
    return groups
