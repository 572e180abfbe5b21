"""This module turns sampling tasks into Laurent coefficients, which is step 4 of docs/method.md."""

import ctypes
import hashlib
import threading
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from math import factorial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.definition.model import Definition
from ftgrid.engine import Context, Request
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.problem import problem_of
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.bare import bare_sums
from ftgrid.sweep.sampling.batches import Sampled, SamplingTask
from ftgrid.sweep.sampling.bins import Bins, bin_layout
from ftgrid.sweep.sampling.blocks import Block, Blocks
from ftgrid.sweep.sampling.compilation import load_runtime
from ftgrid.sweep.sampling.dispatch import Dispatcher
from ftgrid.sweep.sampling.native import BIAS, MAGNITUDE, LatticeRules
from ftgrid.sweep.sampling.nodes import Nodes
from ftgrid.sweep.sampling.transforms import Transforms, apex_of, cut_off_scale, sides_of

_MOST_BYTES_OF_BINS = 2**29  # that a sampler keeps
_SCOUT_LEVEL = 2  # the largest lattice that fits into one block of the runtime


class Sampler:
    """The blocks, nodes and transforms of one definition and request.

    A task's result depends on nothing else, and in particular not on the number of workers.
    """

    def __init__(self, definition: Definition, request: Request, context: Context) -> None:
        self.request, self.context, self.name = request, context, definition.name
        self.origin = int(definition.digest[:12], 16)  # of its random numbers; a float holds it exactly
        self.problem = problem_of(definition, context, request.m2t, request.order)
        self.strategy = self.problem.strategy
        self.nodes = Nodes.for_points(request.m2t, self.problem.steepness)
        self.orders = np.arange(min(self.problem.leading_order, request.order), request.order + 1)
        self.blocks = Blocks.of(self.problem, self.nodes.z, request.order)
        self.tasks_done, self.work_done = 0, 0.0  # the latter in the units of `cost`
        self.code_paths: set[str] = set()  # of the results that were handed out, but for the pilots'
        self._bins: dict[tuple[object, ...], Bins] = {}
        self._identities: dict[tuple[int, int, int | None], str] = {}
        self._rows = np.arange(len(self.blocks.block_of))
        self._lock = threading.Lock()

    @cached_property
    def probes(self) -> Integers:
        """The few nodes at which pilots measure: the ends of the bands, and one in each octave or two."""
        octaves = np.log2(self.nodes.z) // self.strategy.probe_octaves
        ends = {end for block in self.blocks.members for end in (block.band.start, block.band.stop - 1)}
        return np.array(sorted({*np.unique(octaves, return_index=True)[1].tolist(), *ends}))

    def probes_of(self, block: Block) -> slice:
        """Give the probes that lie in a block's band."""
        return slice(self._probes_before[block.band.start], self._probes_before[block.band.stop])

    @cached_property
    def _probes_before(self) -> list[int]:
        """The number of probes before each node."""
        return np.searchsorted(self.probes, np.arange(len(self.nodes.z) + 1)).tolist()

    @cached_property
    def transforms(self) -> Transforms:
        """The transforms of all rows."""
        blocks = self.blocks
        sides = sides_of(blocks.axes)
        cut_offs, spans = np.zeros((2, len(blocks.members)))
        for number, block in enumerate(blocks.members):
            z = self.nodes.z[block.band]
            cut_offs[number] = cut_off_scale(blocks.integrand(block), sides[block.rows.start], z)
            spans[number] = z[-1] / z[0]
        by_row = cut_offs[blocks.block_of], spans[blocks.block_of]
        return Transforms(blocks.axes, blocks.dimension, *by_row, blocks.in_regions)

    def cost(self, levels: Integers, rows: slice = slice(None)) -> Floats:
        """Give the cost of one shift of each row's lattice, roughly in nanoseconds."""
        return self.blocks.cost[rows] * lattices.points(levels, self.blocks.dimension[rows])

    def cost_of(self, task: SamplingTask) -> float:
        """Give the cost of a task, roughly in nanoseconds."""
        return float(self.cost(task.levels, task.block.rows).sum()) * len(task.shifts) / task.part[1]

    def identity(self, block: Block) -> str:
        """Give a digest of what a block integrates, which is the same whichever sum it is in."""
        place = block.rows.start, block.rows.stop, block.rows.step
        if place not in self._identities:
            self._identities[place] = self._identity(block)
        return self._identities[place]

    def _identity(self, block: Block) -> str:
        """Work out a block's `identity`."""
        summand, z = self.problem.summands[block.summand], self.nodes.z[block.band]
        return _digest(f"{summand.identity} {self.blocks.orders(block)}", block.cubes, z)

    def seed(self, task: SamplingTask) -> int:
        """Give a task's seed. It comes from content alone, so that no name in the code decides a number."""
        content = f"{self.request.seed} {task.stream} {self.identity(task.block)}"
        return int(_digest(content, task.levels)[:15], 16)

    def key(self, task: SamplingTask) -> str:
        """Give the key of a task's result in the journal."""
        dimension = self.blocks.dimension[task.block.rows].max()
        weights = [] if task.weights is None else [task.weights]
        sampled = _digest(f"{self.seed(task)} {task.moments}", task.log_odds[:, :dimension], *weights)
        return f"{sampled}/{task.shifts.start}-{task.shifts.stop}/{task.part[0]}-{task.part[1]}"

    def results(
        self, tasks: Iterable[SamplingTask], waiting: Callable[[], None], keep: bool = True
    ) -> Iterator[Floats]:
        """Give the tasks' results in order, from the journal or from threads. `waiting` may raise."""
        return Dispatcher(self, waiting, keep).results(tasks)

    def prepare(self) -> None:
        """Load the runtime and make the transforms, which several threads must not do at once."""
        _ = self._runtime, self.transforms

    def laurent(self, block: Block, bare: Floats, z: Floats) -> Floats:
        """Supply the prefactor and z^(z_eps ε) to bare[…, quantity, order, z], which gives all K orders."""
        summand, terms = self.problem.summands[block.summand], bare.shape[-2]
        slope: Floats = summand.z_eps * np.log(z)
        result = np.zeros((*bare.shape[:-2], len(self.orders), len(z)))
        for shift in range(terms):
            logs = range(1, shift + 1 if summand.z_eps else 1)
            parts: list[Any] = [
                summand.series[shift],
                *(summand.series[shift - n] * slope**n / factorial(n) for n in logs),
            ]
            # The parts may cancel, and the n-th power of the logarithm has n times its rounding.
            factor, size = sum(parts), sum(abs(part) * (1 + n) for n, part in enumerate(parts))
            start = len(self.orders) - terms + shift
            result[..., :BIAS, start:, :] += factor * bare[..., :BIAS, : terms - shift, :]
            result[..., BIAS:, start:, :] += size * bare[..., BIAS:, : terms - shift, :]
        return result

    @cached_property
    def _runtime(self) -> Callable[..., int]:
        """The runtime's function, compiled if need be."""
        return load_runtime(self.context.cache)

    def run(self, tasks: list[SamplingTask], stop: ctypes.c_int64) -> list[Sampled]:
        """Sample a batch, and give each task's sums without the prefactor as [shifts, quantity, order, z].

        A pilot's result is packed into one array, for `unpacked_pilot`.
        """
        task, counts = tasks[0], [len(each.levels) for each in tasks]
        rows = np.concatenate([self._rows[each.block.rows] for each in tasks])
        levels = np.concatenate([each.levels for each in tasks])
        log_odds = np.concatenate([each.log_odds for each in tasks])
        seeds = np.repeat([*map(self.seed, tasks)], counts)
        axes = self.transforms.axes(rows, lattices.points(levels, self.blocks.dimension[rows]), log_odds)
        rules = self._rules(rows, levels, axes, seeds, [1] * len(rows) if task.pilot else counts)
        if task.generator is not None:
            rules.generators[:, : len(task.generator)] = task.generator
        z = self.nodes.z[self.probes[self.probes_of(task.block)] if task.pilot else task.block.band]
        summand, bins = self.problem.summands[task.block.summand], self._bins_of(task.block, z, task.moments)
        found = bare_sums(self._runtime, summand, rules, z, bins, task.shifts, stop, task.part, task.weights)
        if task.pilot:
            return [(np.append(found.sums, found.centres), found.code_path)]
        return [(each, found.code_path) for each in found.sums.swapaxes(0, 1)]

    def scouted_weights(self, rows: Integers, places: Floats) -> Floats:
        """Give the integral of |integrand| around these places as [rows, probes], for its largest order in ε.

        The rows are of one summand and band, and the places are log-odds.
        """
        block = self.blocks.members[self.blocks.block_of[rows[0]]]
        summand, probes = self.problem.summands[block.summand], self.probes_of(block)
        z, levels = self.nodes.z[self.probes[probes]], np.full(len(rows), _SCOUT_LEVEL)
        seeds = np.full(len(rows), int(_digest(f"{self.request.seed} {summand.identity}", z)[:15], 16))
        rules = self._rules(rows, levels, self.transforms.only_tilted(rows, places), seeds, [1] * len(rows))
        bins, never = self._bins_of(block, z, moments=8), ctypes.c_int64(0)
        (bare,) = bare_sums(
            self._runtime, summand, rules._replace(absolute=True), z, bins, range(1), never
        ).sums
        found = np.zeros((len(rows), len(self.probes)))
        found[:, probes] = self.laurent(block, bare, z)[:, MAGNITUDE].max(axis=1)
        return found

    def _rules(
        self, rows: Integers, levels: Integers, axes: NDArray[np.void], seeds: Integers, groups: list[int]
    ) -> LatticeRules:
        """Give the lattices and transforms of some rows of one summand and band."""
        block, dimensions = self.blocks.members[self.blocks.block_of[rows[0]]], self.blocks.dimension[rows]
        integrand, points = self.blocks.integrand(block), lattices.points(levels, dimensions)
        return LatticeRules(
            integrand=integrand,
            orders=self.blocks.orders(block),
            cubes=self.blocks.cubes[rows],
            points=points,
            generators=lattices.generators(levels, dimensions),
            axes=axes,
            apex=apex_of(integrand, self.nodes.z[block.band.start]),
            seeds=seeds,
            groups=groups,
        )

    def unpacked_pilot(self, task: SamplingTask, result: Floats) -> tuple[Floats, Floats]:
        """Give a pilot's sums as [shifts, cubes, quantity, order, probes], and the cubes' centres."""
        block, width = task.block, task.log_odds.shape[1]
        z = self.nodes.z[self.probes[self.probes_of(block)]]
        bare, centres = np.split(result, [len(result) - len(block.cubes) * (width + 1)])
        bare = bare.reshape(len(task.shifts), len(block.cubes), 4, -1, len(z))
        return self.laurent(block, bare, z), centres.reshape(-1, width + 1)

    def _bins_of(self, block: Block, z: Floats, moments: int) -> Bins | None:
        """Give the bins for the nodes or the probes of a block, or None if it has no damping."""
        integrand = self.blocks.integrand(block)
        if not integrand.damped:
            return None
        layout = bin_layout(integrand.steepness)
        key = block.band.start, block.band.stop, len(z), moments, layout
        with self._lock:
            if key not in self._bins:
                if sum(bins.basis.nbytes for bins in self._bins.values()) > _MOST_BYTES_OF_BINS:
                    self._bins.clear()
                    _recent_bins.cache_clear()
                self._bins[key] = _recent_bins(z.tobytes(), moments, layout)
            return self._bins[key]


@lru_cache(maxsize=32)
def _recent_bins(z: bytes, moments: int, layout: tuple[int, float]) -> Bins:
    """Give the bins for these z, and keep them, since the integrals of a run mostly have the same bands."""
    return Bins.for_points(np.frombuffer(z), moments, layout)


def _digest(text: str, *arrays: Floats | Integers) -> str:
    """Give a digest of a text and some arrays, which is the same on every machine."""
    parts = [text.encode(), *(array.astype("<f8").tobytes() for array in arrays)]
    return hashlib.sha256(b"|".join(parts)).hexdigest()[:24]
