"""This module lists the cubes of a problem, once for each band of z, in blocks that are sampled together.

The bands are those of "Where the samples go" in docs/method.md. A *row* is one cube in one band.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product
from math import ceil

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.sweep.codegen.bands import band_width
from ftgrid.sweep.codegen.integrand import MAX_DIMENSION, Integers, Integrand, Summand, octaves_of
from ftgrid.sweep.problem import Problem
from ftgrid.sweep.sampling.transforms import sides_of, switch_of
from ftgrid.sweep.strategy import strategy_for

# Measured nanoseconds of one sample: for itself, for each axis, for each instruction of its kernel, and for
# each channel where there are no bins.
_COST_OF_SAMPLE, _COST_OF_AXIS, _COST_OF_INSTRUCTION, _COST_WITHOUT_BINS = 3, 1.2, 0.036, 0.5
_SMALL_REMAINDER = 0.3  # of a band's width; so few octaves are not worth samples of their own


@dataclass(frozen=True, eq=False)
class Block:
    """Cubes of one summand and one dimension, for a band of nodes."""

    summand: int
    cubes: Integers
    band: slice
    rows: slice  # its place in arrays that have a row for each cube of each block

    def pieces(self, count: int) -> list["Block"]:
        """Give `count` blocks, to which its cubes are dealt out in turn."""
        start, stop = self.rows.start, self.rows.stop
        return [
            Block(self.summand, self.cubes[i::count], self.band, slice(start + i, stop, count))
            for i in range(count)
        ]


@dataclass(frozen=True, eq=False)
class Blocks:
    """All blocks of a problem for one order in ε, with arrays that have an entry for each row."""

    problem: Problem
    order: int
    members: list[Block]

    @classmethod
    def of(cls, problem: Problem, z: Floats, order: int) -> "Blocks":
        """Cut a problem into blocks for the nodes z. The more cubes it has, the larger the blocks are."""
        strategy = problem.strategy
        size = next(size for most, size in strategy.block_sizes.items() if problem.cubes <= most)
        members: list[Block] = []
        rows = 0
        for number, summand in enumerate(problem.summands):
            for side, groups in _groups_by_side(summand, order, strategy.by_kernel, size):
                for band, cubes in product(_bands(summand.integrand, side, z), groups):
                    members.append(Block(number, cubes, band, slice(rows, rows + len(cubes))))
                    rows += len(cubes)
        return cls(problem, order, members)

    def joined(self, numbers: range) -> Block:
        """Give consecutive blocks of one summand and band as one, whose cubes may differ in dimension."""
        parts = self.members[numbers.start : numbers.stop]
        rows = slice(parts[0].rows.start, parts[-1].rows.stop)
        return replace(parts[0], cubes=np.concatenate([part.cubes for part in parts]), rows=rows)

    def integrand(self, block: Block) -> Integrand:
        """Give the integrand that a block's cubes belong to."""
        return self.problem.summands[block.summand].integrand

    def orders(self, block: Block) -> int:
        """Give the number of orders in ε that a block's summand has."""
        return self.order - self.problem.summands[block.summand].leading_order + 1

    @cached_property
    def starts(self) -> Integers:
        """The first row of each block."""
        return np.array([block.rows.start for block in self.members], int)

    @cached_property
    def block_of(self) -> Integers:
        """The number of each row's block."""
        return np.repeat(np.arange(len(self.members)), np.array([len(b.cubes) for b in self.members], int))

    @cached_property
    def cubes(self) -> Integers:
        """The number of each row's cube in its integrand."""
        return np.concatenate([block.cubes for block in self.members])

    @cached_property
    def dimension(self) -> Integers:
        """The dimension of each row's cube."""
        return np.array([self.integrand(b).dimension[b.cubes[0]] for b in self.members], int)[self.block_of]

    @cached_property
    def axes(self) -> Integers:
        """The axes of each row's cube, as [rows, largest dimension, fields of `Axis`], padded with zeros."""
        axes = np.zeros((len(self.block_of), self.dimension.max(initial=0), 3), np.int64)
        for block in self.members:
            own = self.integrand(block).axes[block.cubes, : axes.shape[1]]
            axes[block.rows, : own.shape[1]] = own
        return axes

    @cached_property
    def in_regions(self) -> NDArray[np.bool_]:
        """Whether each row's cube is cut by regions."""
        return np.array([bool(self.integrand(block).regions) for block in self.members], bool)[self.block_of]

    @cached_property
    def cost(self) -> Floats:
        """The cost of one sample of each row, in nanoseconds on a core with AVX-512."""
        cost = _COST_OF_SAMPLE + _COST_OF_AXIS * self.dimension
        by_summand: dict[int, Floats] = {}
        for block in self.members:
            integrand = self.integrand(block)
            if block.summand not in by_summand:
                by_summand[block.summand] = self._kernel_costs(block)
            cost[block.rows] += by_summand[block.summand][integrand.subtraction[block.cubes]]
            if integrand.regions:
                cost[block.rows] += len(integrand.masses)  # an exponential for each variable
        return cost

    def _kernel_costs(self, block: Block) -> Floats:
        """Give the cost of evaluating and binning one sample, for each kernel of the block's summand."""
        integrand = self.integrand(block)
        of_channel = self.problem.strategy.binning_cost if integrand.damped else _COST_WITHOUT_BINS
        costs = np.zeros(len(integrand.subtractions))
        for number, (kernel, poles, _) in enumerate(integrand.subtractions):
            if (orders := self.orders(block) - integrand.poles + poles) > 0:
                instructions = kernel.lengths[:orders][-1]
                costs[number] = _COST_OF_INSTRUCTION * instructions + of_channel * kernel.z_terms * orders
        return costs

    def total(self, by_row: Floats) -> Floats:
        """Give the sum over the rows of each block."""
        return np.add.reduceat(by_row, self.starts, axis=0)


def _groups_by_side(
    summand: Summand, order: int, by_kernel: bool, size: int
) -> Iterator[tuple[int, list[Integers]]]:
    """Give each side of `sides_of` with groups of up to `size` like cubes, of those that reach this order."""
    integrand = summand.integrand
    poles = np.array([term.poles for term in integrand.subtractions])[integrand.subtraction]
    needed = summand.leading_order + integrand.poles - poles <= order
    sides = sides_of(integrand.axes) * (integrand.regions is None)
    kinds = integrand.subtraction if by_kernel else poles * (MAX_DIMENSION + 1) + integrand.dimension
    for side in sorted(set(sides[needed].tolist())):
        groups = []
        for kind in sorted(set(kinds[needed & (sides == side)].tolist())):
            alike = np.flatnonzero((sides == side) & (kinds == kind))
            groups += np.array_split(alike, ceil(len(alike) / size))
        yield side, groups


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
    band = np.clip(np.ceil(distance), 0, max(1, np.ceil(distance.max() - _SMALL_REMAINDER)))
    is_end = (np.diff(band) != 0) | np.diff(z > switch_of(integrand))
    if (most := band_width(integrand.steepness)) < band_width(0):
        is_end |= np.diff(octave // most) != 0
    return [slice(*pair) for pair in pairwise([start, *(start + 1 + np.flatnonzero(is_end)).tolist(), stop])]
