"""This module defines a plan: the lattices, transforms and shifts with which every block is sampled.

It makes the plan of "How many samples" of docs/method.md from the pilot's variances.
"""

from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.engine import Journal
from ftgrid.sweep.allocation.optimum import best_levels, gain
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.batches import SamplingTask
from ftgrid.sweep.sampling.blocks import Blocks
from ftgrid.sweep.sampling.sampler import Sampler
from ftgrid.sweep.strategy import FEW_DIMENSIONS, REPLICAS

_LEAST_ROOM = 0.3  # of the variance allowed, for the blocks that are not fixed
# For a cube that is cut by regions, one lattice can be a hundred times worse than planned. It then decides
# the error, and a few shifts would agree by chance too often.
_LEAST_SHIFTS_IN_REGIONS = 12


@dataclass(frozen=True, eq=False)
class Plan:
    """The settings for a stage of the pilot, or for the result. Rows are those of `Blocks`."""

    levels: Integers  # [rows]
    log_odds: Floats  # [rows, axes]: see `Transforms`
    shifts: Integers  # [blocks]
    pieces: Integers  # [blocks]: into which each is cut, so that its few shifts give more differences
    origins: Integers  # [blocks]: whose random numbers they take
    expected: Floats  # [rows]: the variance of one shift, added up over the probes with `weights`
    weights: Floats  # [probes]: one over the error that counts as 1
    shares: Floats  # [blocks, probes]: each block's expected variance, with these weights
    unseen: Floats  # [probes]: the weight that the lattices miss; see `coverage`
    moments: int = 8
    rate: float = 1.0  # of convergence: see `gain`
    fall: float = 0.0  # the logarithm of the variance in the stage before, over the expected one
    stage: int = 0  # how many stages of the pilot went before
    error: float = np.nan  # relative, of the last of them
    last: bool = False  # whether a stage is meant to be the pilot's last

    @classmethod
    def smallest(cls, sampler: Sampler, level: int, shifts: int) -> Self:
        """Give a plan that knows nothing yet, with one level and one number of shifts for all."""
        rows, blocks, probes = len(sampler.blocks.block_of), len(sampler.blocks.members), len(sampler.probes)
        return cls(
            levels=np.full(rows, level),
            log_odds=sampler.transforms.first_log_odds,
            shifts=np.full(blocks, shifts),
            pieces=np.ones(blocks, np.int64),
            origins=np.full(blocks, sampler.origin),
            expected=np.ones(rows),
            weights=np.zeros(probes),
            shares=np.ones((blocks, probes)),
            unseen=np.zeros(probes),
            rate=sampler.strategy.first_rate,
        )

    @property
    def known_error(self) -> float | None:
        """The relative error of the pilot's last stage, or None if none has run."""
        return None if np.isnan(self.error) else self.error

    def raised(self, steps: Integers | int, rows: slice = slice(None)) -> Integers:
        """Give the rows' levels moved by so many steps, within the ladder."""
        return np.clip(self.levels[rows] + steps, 0, len(lattices.sizes()) - 1)

    def costs(self, sampler: Sampler) -> Floats:
        """Give the cost of each block with all its shifts."""
        return sampler.blocks.total(sampler.cost(self.raised(0))) * self.shifts

    def outlook(self, sampler: Sampler, steps: Integers) -> tuple[Floats, Floats]:
        """Give each block's cost with its levels moved by each of the steps, and its variance's fall.

        Both are [blocks, steps].
        """
        blocks, levels = sampler.blocks, self.raised(steps[:, None])
        weight = self.expected / np.maximum(blocks.total(self.expected), 1e-300)[blocks.block_of] + 1e-12
        left = weight * np.exp(-gain(blocks.dimension, self.levels, levels, self.rate))
        costs = blocks.total(sampler.cost(levels).T) * self.shifts[:, None]
        return costs, blocks.total(weight)[:, None] / blocks.total(left.T)

    def rules(self, sampler: Sampler, number: int, stream: str, steps: int = 0) -> list[SamplingTask]:
        """Give a task with all shifts for each piece of a block, with its levels moved by so many steps."""
        shifts = range(self.shifts[number])
        return [
            SamplingTask(
                piece, stream, self.raised(steps, piece.rows), self.log_odds[piece.rows], self.moments, shifts
            )
            for piece in sampler.blocks.members[number].pieces(self.pieces[number])
        ]

    def store(self, journal: Journal, key: str) -> None:
        """Put the plan into the journal as one entry, in which each field follows its shape."""
        parts = []
        for field in fields(self):
            array = np.asarray(getattr(self, field.name), float)
            parts += [np.array([array.ndim, *array.shape]), array.ravel()]
        journal[key] = np.concatenate(parts)

    @classmethod
    def stored(cls, journal: Journal, key: str) -> Self | None:
        """Give the plan that the journal holds under this key, or None."""
        if (rest := journal.get(key)) is None:
            return None
        found: dict[str, Any] = {}
        for field in fields(cls):
            shape = rest[1 : 1 + int(rest[0])].astype(int)
            value, rest = np.split(rest[1 + len(shape) :], [shape.prod()])
            value = value.reshape(shape).astype(np.int64 if field.type in (Integers, int, bool) else float)
            found[field.name] = value if value.ndim else value.item()
        return cls(**found)


def allocated(
    sampler: Sampler, pilot: Plan, variances: Floats, fixed: tuple[Plan, NDArray[np.bool_]] | None = None
) -> Plan:
    """Give the cheapest plan in which the pilot's variances [rows, order, probes] fall to a sum of 1.

    `fixed` holds a plan, and the blocks that are to be taken from it.

    The error falls faster with the size of a lattice than with the number of shifts. Where thousands of cubes
    add to the error, two shifts of each are enough to measure it.
    """
    blocks, strategy, worst = sampler.blocks, sampler.strategy, variances.max(axis=1)
    least = np.where(blocks.dimension[blocks.starts] > FEW_DIMENSIONS, 2, strategy.least_shifts)
    least = np.maximum(least, _LEAST_SHIFTS_IN_REGIONS * blocks.in_regions[blocks.starts])
    given, taken = fixed or (pilot, np.zeros(len(least), bool))
    room = np.maximum(1 - given.shares[taken].sum(axis=0), _LEAST_ROOM)
    free = ~taken[blocks.block_of]
    levels, shifts = given.levels.copy(), np.where(taken, given.shifts, least)
    pieces = given.pieces
    # The levels are chosen twice: for the least shifts, and then for the shifts that the errors need.
    for is_final in (False, True):
        each = shifts[blocks.block_of]
        if free.any():
            levels[free] = best_levels(
                (worst / each[:, None] / room)[free],
                (blocks.cost * each)[free],
                blocks.dimension[free],
                pilot.levels[free],
                pilot.rate,
            )
        levels = np.maximum(levels, np.take(strategy.least_levels, blocks.dimension, mode="clip"))
        left = np.exp(-gain(blocks.dimension, pilot.levels, levels, pilot.rate))
        if is_final:
            break
        wanted = _measurable(blocks, variances * (left / each)[:, None, None])
        pieces = np.where(taken, pieces, wanted[0])
        shifts = np.where(taken, shifts, np.clip(wanted[1], least, REPLICAS))
    return replace(
        pilot,
        levels=levels,
        log_odds=np.where(free[:, None], pilot.log_odds, given.log_odds),
        shifts=shifts,
        pieces=pieces,
        origins=given.origins,
        expected=worst.sum(axis=1) * left,
        shares=blocks.total(worst * (left / each)[:, None]),
    )


def _measurable(blocks: Blocks, variances: Floats) -> tuple[Integers, Integers]:
    """Give each block's pieces and shifts with which the error of every coefficient can be measured.

    Pieces with the shares f of a variance, and n shifts, give it 1/Σ f²/(n − 1) degrees of freedom.
    """
    shares, freedom = variances.reshape(len(variances), -1), blocks.problem.strategy.freedom
    shares = shares / (shares.sum(axis=0) + 1e-300)
    cubes = np.bincount(blocks.block_of)
    pieces = np.clip(np.ceil(2 * freedom * blocks.total(shares).max(axis=1)), 1, cubes).astype(np.int64)
    first = blocks.starts[blocks.block_of]
    piece = first + (np.arange(len(shares)) - first) % pieces[blocks.block_of]  # by its first row
    differences = np.ones(len(pieces))
    for column in shares.T:
        share = np.bincount(piece, column, len(piece))
        large = np.flatnonzero(share > 0.5 / freedom)
        of_small_pieces = (share**2).sum() - (share[large] ** 2).sum()
        share, holders = share[large], blocks.block_of[large]
        # The large pieces get differences in proportion to their shares, step by step until that is enough.
        for per_share in freedom * np.array([1 / 8, 1 / 4, 1 / 2, 3 / 4, 1]):
            if of_small_pieces + (share**2 / differences[holders]).sum() < 1 / freedom:
                break
            np.maximum.at(differences, holders, np.round(per_share * share))
    return pieces, 1 + differences.astype(np.int64)
