"""The cubes of a problem, once for each band of z, in blocks that are sampled together."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.sweep.codegen.bands import band_width
from ftgrid.sweep.codegen.integrand import Integers, Integrand, octaves_of
from ftgrid.sweep.problem import Problem
from ftgrid.sweep.sampling.transforms import sides_of, switch_of
from ftgrid.sweep.strategy import strategy_for


@dataclass(frozen=True, eq=False)
class Block:
    """Cubes of one summand and one dimension, for a band of nodes."""

    summand: int
    cubes: Integers
    band: slice
    rows: slice  # its place in arrays that have a row for each cube of each block

    def pieces(self, count: int) -> list["Block"]:
        """Its cubes, dealt out in turn."""
        start, stop = self.rows.start, self.rows.stop
        return [
            Block(self.summand, self.cubes[i::count], self.band, slice(start + i, stop, count))
            for i in range(count)
        ]


@dataclass(frozen=True, eq=False)
class Blocks:
    problem: Problem
    order: int
    members: list[Block]

    @classmethod
    def of(cls, problem: Problem, z: Floats, order: int) -> "Blocks":
        strategy = problem.strategy
        size = next(size for most, size in strategy.block_sizes.items() if problem.cubes <= most)
        members: list[Block] = []
        rows = 0
        for number, summand in enumerate(problem.summands):
            integrand = summand.integrand
            poles = np.array([term.poles for term in integrand.subtractions])[integrand.subtraction]
            needed = summand.leading_order + integrand.poles - poles <= order
            sides = sides_of(integrand.axes) * (integrand.regions is None)
            kinds = integrand.subtraction if strategy.by_kernel else poles * 100 + integrand.dimension
            for side in sorted(set(sides[needed].tolist())):
                groups = []
                for kind in sorted(set(kinds[needed & (sides == side)].tolist())):
                    alike = np.flatnonzero((sides == side) & (kinds == kind))
                    groups += np.array_split(alike, -(-len(alike) // size))
                for band, cubes in product(_bands(integrand, side, z), groups):
                    members.append(Block(number, cubes, band, slice(rows, rows + len(cubes))))
                    rows += len(cubes)
        return cls(problem, order, members)

    def joined(self, numbers: range) -> Block:
        """Consecutive blocks of one summand and band as one, whose cubes may differ in dimension."""
        parts = self.members[numbers.start : numbers.stop]
        rows = slice(parts[0].rows.start, parts[-1].rows.stop)
        return replace(parts[0], cubes=np.concatenate([part.cubes for part in parts]), rows=rows)

    def integrand(self, block: Block) -> Integrand:
        return self.problem.summands[block.summand].integrand

    def orders(self, block: Block) -> int:
        """How many orders in ε its summand has."""
        return self.order - self.problem.summands[block.summand].leading_order + 1

    @cached_property
    def starts(self) -> Integers:
        """[blocks]: the first row of each."""
        return np.array([block.rows.start for block in self.members], int)

    @cached_property
    def block_of(self) -> Integers:
        """[rows]"""
        return np.repeat(np.arange(len(self.members)), np.array([len(b.cubes) for b in self.members], int))

    @cached_property
    def cubes(self) -> Integers:
        """[rows]: the number of each row's cube in its integrand."""
        return np.concatenate([block.cubes for block in self.members])

    @cached_property
    def dimension(self) -> Integers:
        """[rows]"""
        return np.array([self.integrand(b).dimension[b.cubes[0]] for b in self.members], int)[self.block_of]

    @cached_property
    def axes(self) -> Integers:
        """[rows, largest dimension, the fields of `Axis`], padded with zeros."""
        axes = np.zeros((len(self.block_of), self.dimension.max(initial=0), 3), np.int64)
        for block in self.members:
            own = self.integrand(block).axes[block.cubes, : axes.shape[1]]
            axes[block.rows, : own.shape[1]] = own
        return axes

    @cached_property
    def in_regions(self) -> NDArray[np.bool_]:
        """[rows]"""
        return np.array([bool(self.integrand(block).regions) for block in self.members], bool)[self.block_of]

    @cached_property
    def cost(self) -> Floats:
        """[rows]: of one sample, in nanoseconds on a core with AVX-512."""
        cost = 3 + 1.2 * self.dimension
        tables: dict[int, Floats] = {}
        for block in self.members:
            integrand = self.integrand(block)
            if block.summand not in tables:
                binning = self.problem.strategy.binning_cost if integrand.damped else 0.5
                tables[block.summand] = table = np.zeros(len(integrand.subtractions))
                for number, term in enumerate(integrand.subtractions):
                    if (orders := self.orders(block) - integrand.poles + term.poles) > 0:
                        instructions = term.kernel.lengths[:orders][-1]
                        table[number] = 0.036 * instructions + binning * term.kernel.z_terms * orders
            cost[block.rows] += tables[block.summand][integrand.subtraction[block.cubes]]
            if integrand.regions:
                cost[block.rows] += len(integrand.masses)  # an exponential for each variable
        return cost

    def total(self, by_row: Floats) -> Floats:
        """Sums over the rows of each block."""
        return np.add.reduceat(by_row, self.starts, axis=0)


def _bands(integrand: Integrand, side: int, z: Floats) -> list[slice]:
    """Give the bands of the nodes z in which the integrand's cubes of one side are sampled."""
    if not integrand.band:
        return [slice(0, len(z))]
    start, stop = np.searchsorted(octaves_of(z), [integrand.band.first, integrand.band.last + 1]).tolist()
    if integrand.regions or start == stop:
        return [slice(start, stop)] * (start < stop)
    z = z[start:stop]
    first, width = strategy_for(integrand.axes.shape[1]).bands[side]
    octave = octaves_of(z) + round(np.log2(integrand.mass_range[0]))
    distance = (side * octave + (side < 0) - first) / width
    # A small remainder joins the band before it.
    band = np.clip(np.ceil(distance), 0, max(1, np.ceil(distance.max() - 0.3)))
    is_end = (np.diff(band) != 0) | np.diff(z > switch_of(integrand))
    if (most := band_width(integrand.steepness)) < band_width(0):
        is_end |= np.diff(octave // most) != 0
    return [slice(*pair) for pair in pairwise([start, *(start + 1 + np.flatnonzero(is_end)).tolist(), stop])]
